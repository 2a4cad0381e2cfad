//! Puts the engine's findings at the fields that they are about, and lists all that is left to do.

mod refusal;
mod rewording;

pub(crate) use refusal::{is_no_tariff_file, needs_format_2};

use crate::control::{Control, ControlDiagnostic, GroupKind, flattened, trail};
use varmepris::{Lang, Severity, internal::TypedDiagnostic};
use varmepris_document::{Document, parent};
use varmepris_words::{list, say};

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub severity: Severity,
    /// The control that it stands at. `None` if it is only to be found in the text.
    pub id: Option<String>,
    pub line: usize,
    /// The charge and field, or the line.
    pub place: String,
    pub message: String,
}

pub(crate) fn place(
    controls: &mut [Control],
    diagnostics: &[TypedDiagnostic],
    doc: Option<&Document>,
    lang: Lang,
) -> Vec<Finding> {
    let (mut in_text, mut at_controls) = (Vec::new(), Vec::new());
    let is_unfinished = |control: &Control| {
        let is_wrong = |control: &&Control| {
            control.diagnostics().iter().any(|diagnostic| diagnostic.severity == Severity::Error)
        };
        flattened(std::slice::from_ref(control))
            .iter()
            .any(|control| control.is_missing() || is_wrong(control))
    };
    for typed in diagnostics {
        let TypedDiagnostic { severity, line, .. } = *typed;
        let message = typed.message(lang);
        let path = rewording::path_in_form(typed);
        let is_error = severity == Severity::Error;
        let way = target(controls, &path).map(|id| trail(controls, id)).unwrap_or_default();
        // The form has already said what is lacking there, in its own words.
        let is_entry = |control: &&&Control| matches!(control, Control::Group(group) if group.kind == GroupKind::Entry);
        let is_said = match way.iter().find(is_entry).or(way.last()) {
            Some(owner) => is_unfinished(owner),
            None => {
                doc.and_then(|doc| doc.at(&path).text()).is_some_and(|text| text.contains('?'))
                    && controls.iter().any(is_unfinished)
            }
        };
        match way.last() {
            _ if is_error && is_said => {}
            Some(control) => {
                let message = if matches!(control, Control::Kept(_)) {
                    message
                } else {
                    rewording::for_the_form(typed, lang)
                };
                at_controls
                    .push((control.id().to_owned(), ControlDiagnostic { severity, message }));
            }
            // While new prices are being typed, the rest of the form is out of sight.
            None if !is_error && controls.len() == 1 => {}
            None => in_text.push(Finding {
                severity,
                id: None,
                line,
                place: say!(lang, AT_LINE, line),
                message,
            }),
        }
    }
    let mut findings = Vec::new();
    gather(controls, &at_controls, "", lang, &mut findings);
    findings.append(&mut in_text);
    findings.sort_by_key(|found| {
        [Severity::Error, Severity::Warning].map(|severity| found.severity != severity)
    });
    findings
}

/// The control for that path, else the first field under it, else the same for what it is in.
/// What is said of all the tiers is for their charge.
fn target<'a>(controls: &'a [Control], path: &str) -> Option<&'a str> {
    let (all, under) = (flattened(controls), format!("{path}/"));
    let is_list = ["/tiers", "/bands", "/seasons"].iter().any(|key| path.ends_with(key));
    let own = all.iter().find(|control| control.id() == path);
    let inner = || {
        all.iter().find(|control| {
            !is_list
                && matches!(control, Control::Field(_) | Control::Kept(_))
                && control.id().starts_with(&under)
        })
    };
    let found = own.or_else(inner).map(|control| control.id());
    found.or_else(|| target(controls, Some(parent(path)).filter(|owner| !owner.is_empty())?))
}

/// Gives each control its diagnostics, and lists them. Returns whether anything is wrong or missing.
fn gather(
    controls: &mut [Control],
    more: &[(String, ControlDiagnostic)],
    owner: &str,
    lang: Lang,
    findings: &mut Vec<Finding>,
) -> bool {
    let mut needs_work = false;
    for control in controls {
        let (id, is_missing) = (control.id().to_owned(), control.is_missing());
        let (name, diagnostics) = match control {
            Control::Field(field) => (&field.label, &mut field.diagnostics),
            Control::Kept(kept) => (&kept.label, &mut kept.diagnostics),
            Control::Group(group) => (&group.title, &mut group.diagnostics),
            Control::Action(_) | Control::Report(..) => continue,
        };
        // How a figure was read is for its field alone.
        let own =
            diagnostics.iter().filter(|diagnostic| diagnostic.severity != Severity::Hint).cloned();
        let from_engine: Vec<_> = more
            .iter()
            .filter(|(at, _)| *at == id)
            .map(|(_, diagnostic)| diagnostic.clone())
            .collect();
        let missing = is_missing
            .then(|| ControlDiagnostic { severity: Severity::Error, message: String::new() });
        let place = list(lang, [owner, name], " – ");
        let mut is_wrong = false;
        for ControlDiagnostic { severity, message } in
            missing.into_iter().chain(own).chain(from_engine.clone())
        {
            is_wrong |= severity == Severity::Error;
            findings.push(Finding {
                severity,
                id: Some(id.clone()),
                line: 0,
                place: place.clone(),
                message,
            });
        }
        diagnostics.extend(from_engine);
        if let Control::Group(group) = control {
            let is_named = !matches!(group.kind, GroupKind::Section | GroupKind::Fold);
            is_wrong |= gather(
                &mut group.controls,
                more,
                if is_named { &place } else { owner },
                lang,
                findings,
            );
            group.needs_work = is_wrong;
        }
        needs_work |= is_wrong;
    }
    needs_work
}
