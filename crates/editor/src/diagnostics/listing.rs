//! Gives the controls their diagnostics, and gathers everything into one list.

use crate::{
    control::{Control, ControlDiagnostic, GroupKind},
    diagnostics::{
        rewording::for_the_form,
        routing::{Route, route},
    },
};
use varmepris::{Lang, Severity, internal::TypedDiagnostic};
use varmepris_document::Document;
use varmepris_words::{list, say};

/// A `ListedDiagnostic` is one item in the list of what is left to fill in or correct.
#[derive(Clone, Debug, PartialEq)]
pub struct ListedDiagnostic {
    pub severity: Severity,
    /// This is the id of the control that it stands at, or `None` if the form has none for it.
    pub id: Option<String>,
    /// This is its line in the text if it has no control, and otherwise 0.
    pub line: usize,
    /// The title names its charge and field, or else its line.
    pub title: String,
    /// The message is empty for a field that only needs to be filled in.
    pub message: String,
}

/// Adds the engine's diagnostics to the controls that they are about, and lists them together with
/// the form's own. Errors come first and hints last.
pub(crate) fn list_all(
    controls: &mut [Control],
    from_engine: &[TypedDiagnostic],
    document: Option<&Document>,
    lang: Lang,
) -> Vec<ListedDiagnostic> {
    let mut lister = Lister { routed: Vec::new(), listed: Vec::new(), lang };
    let mut in_text = Vec::new();
    for diagnostic in from_engine {
        let TypedDiagnostic { severity, line, .. } = *diagnostic;
        match route(diagnostic, controls, document) {
            Route::Nowhere => {}
            Route::InText => {
                let title = say!(lang, AT_LINE, line);
                let message = diagnostic.message(lang);
                in_text.push(ListedDiagnostic { severity, id: None, line, title, message });
            }
            Route::AtControl(control) => {
                // What the form only keeps is shown as text, and must be mended as text.
                let message = match control {
                    Control::Kept(_) => diagnostic.message(lang),
                    _ => for_the_form(diagnostic, lang),
                };
                let diagnostic = ControlDiagnostic { severity, message };
                lister.routed.push(Routed { id: control.id().to_owned(), diagnostic });
            }
        }
    }
    lister.visit_all(controls, "");
    let mut listed = lister.listed;
    listed.append(&mut in_text);
    listed.sort_by_key(|diagnostic| match diagnostic.severity {
        Severity::Error => 0,
        Severity::Warning => 1,
        _ => 2,
    });
    listed
}

/// A `Routed` is one of the engine's diagnostics, on its way to the control with this id.
struct Routed {
    id: String,
    diagnostic: ControlDiagnostic,
}

/// A `Lister` walks the form from top to bottom, so that the list has the form's order.
struct Lister {
    routed: Vec<Routed>,
    listed: Vec<ListedDiagnostic>,
    lang: Lang,
}

impl Lister {
    /// `outer_title` names the groups that the controls are in.
    fn visit_all(&mut self, controls: &mut [Control], outer_title: &str) {
        for control in controls {
            self.visit(control, outer_title);
        }
    }

    fn visit(&mut self, control: &mut Control, outer_title: &str) {
        let id = control.id().to_owned();
        let is_missing = control.is_missing();
        let (label, diagnostics) = match control {
            Control::Field(field) => (&field.label, &mut field.diagnostics),
            Control::Kept(kept) => (&kept.label, &mut kept.diagnostics),
            Control::Group(group) => (&group.title, &mut group.diagnostics),
            Control::Action(_) | Control::Report(..) => return,
        };
        let title = list(self.lang, [outer_title, label], " – ");

        let mut to_list = Vec::new();
        if is_missing {
            to_list.push(ControlDiagnostic { severity: Severity::Error, message: String::new() });
        }
        // The form's own hints only say how a figure was read, so they stay at their field.
        to_list.extend(diagnostics.iter().filter(|own| own.severity != Severity::Hint).cloned());
        for routed in self.routed.iter().filter(|routed| routed.id == id) {
            to_list.push(routed.diagnostic.clone());
            diagnostics.push(routed.diagnostic.clone());
        }
        let first_index = self.listed.len();
        for ControlDiagnostic { severity, message } in to_list {
            let id = Some(id.clone());
            self.listed.push(ListedDiagnostic {
                severity,
                id,
                line: 0,
                title: title.clone(),
                message,
            });
        }

        if let Control::Group(group) = control {
            // The title of a section or a fold would not help anyone to find a field.
            let is_named = !matches!(group.kind, GroupKind::Section | GroupKind::Fold);
            self.visit_all(&mut group.controls, if is_named { &title } else { outer_title });
            let of_group = &self.listed[first_index..];
            group.needs_work = of_group.iter().any(|listed| listed.severity == Severity::Error);
        }
    }
}
