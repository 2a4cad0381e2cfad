//! All that the editor's page shows of the draft.

use crate::{
    context::Context,
    control::{Control, ControlDiagnostic, Field, GroupKind, flattened, trail},
    diagnostics::{self, ListedDiagnostic},
    draft::work::{Typed, Work},
    event::Event,
    form::{self, kit::setting::Setting},
};
use std::sync::Arc;
use varmepris::{Diagnostic, Lang, Severity, Tariff, internal::inspect};
use varmepris_document::Document;
use varmepris_words::{join, say};

#[derive(Clone, Default)]
pub struct Screen {
    /// There are no controls while the text is not TOML.
    pub controls: Vec<Control>,
    pub text: String,
    /// These say what is missing or wrong in the form's words, with the errors first.
    pub listed: Vec<ListedDiagnostic>,
    /// These say the same in the engine's words, for the lines of the text.
    pub diagnostics: Vec<Diagnostic>,
    /// This is `None` if the file cannot be priced, or lacks something that a field shows.
    pub tariff: Option<Arc<Tariff>>,
    /// The file holds all that was typed.
    pub is_whole: bool,
    /// The file is whole, and has no errors.
    pub is_publishable: bool,
    /// The file has a format that the calculator on the utility's website may be too old to read.
    pub needs_newer_widget: bool,
}

/// How to bring a control into sight.
pub struct Way {
    /// These groups must be folded out.
    pub open: Vec<String>,
    /// The focus belongs on the control with this id.
    pub focus: String,
}

impl Screen {
    pub(crate) fn new(
        work: &Work,
        proven: Option<&str>,
        typing: Option<Event<'_>>,
        context: Context,
    ) -> Self {
        let inspection = inspect(&work.text, context.today);
        let is_whole = !work.has_refused() && work.extras.proposal.is_none();
        let diagnostics = inspection.diagnostics.iter().map(|typed| typed.in_words(context.lang));
        let mut screen = Self {
            text: work.text.clone(),
            diagnostics: diagnostics.collect(),
            is_whole,
            is_publishable: is_whole && inspection.passed(),
            ..Self::default()
        };
        let doc = Document::parse(&work.text);
        if let Some(doc) = &doc {
            let setting = Setting::new(doc, work, &inspection, proven, context);
            screen.controls = form::controls(&setting);
            screen.needs_newer_widget = doc.at("format").scalar() == Some("3");
            if !work.has_refused() {
                screen.tariff = setting.tariff;
            }
        }
        show_typed(&mut screen.controls, work, typing);
        screen.listed = diagnostics::list_all(
            &mut screen.controls,
            &inspection.diagnostics,
            doc.as_ref(),
            context.lang,
        );
        screen
    }

    /// Returns the way to a control, or to the group that it was in if it is gone. For an entry or
    /// a row, the way leads on to its first missing field.
    pub fn way_to(&self, mut id: &str) -> Way {
        while trail(&self.controls, id).is_empty()
            && let Some((owner, _)) = id.rsplit_once('/')
        {
            id = owner;
        }
        let mut way = trail(&self.controls, id);
        if let Some(Control::Group(group)) = way.last().copied()
            && group.kind != GroupKind::Section
            && let Some(missing) = flattened(&group.controls).iter().find(|one| one.is_missing())
        {
            way = trail(&self.controls, missing.id());
        }
        let open: Vec<String> = way.iter().map(|control| control.id().to_owned()).collect();
        let focus = open.last().cloned().unwrap_or_default();
        Way { open, focus }
    }

    /// Says in one sentence how much is left to do.
    pub fn verdict(&self, lang: Lang) -> String {
        match self.listed.iter().filter(|found| found.severity == Severity::Error).count() {
            0 if self.is_whole => say!(lang, E_NO_ERRORS),
            0 => say!(lang, E_NOT_ADDED_YET),
            errors => say!(lang, E_LEFT_TO_DO, errors),
        }
    }

    /// Returns the margin of the text: each line's number, with a mark if the line has a diagnostic.
    pub fn line_numbers(&self, lang: Lang) -> String {
        let number = |line: usize| {
            let is_marked = self.diagnostics.iter().any(|diagnostic| diagnostic.line == line);
            join!(lang, if is_marked { "▶ " } else { "" }, line, "\n")
        };
        (1..=self.text.split('\n').count()).map(number).collect()
    }
}

/// The form is drawn from the file, but a field shows the clerk's own text for as long as the
/// typing goes on, or the text cannot be read.
fn show_typed(controls: &mut [Control], work: &Work, typing: Option<Event<'_>>) {
    for control in controls {
        match control {
            Control::Field(field) => show_typed_in(field, work, typing),
            Control::Group(group) => show_typed(&mut group.controls, work, typing),
            Control::Action(_) | Control::Kept(_) | Control::Report(..) => {}
        }
    }
}

fn show_typed_in(field: &mut Field, work: &Work, typing: Option<Event<'_>>) {
    match work.extras.typed.get(&field.id).cloned() {
        Some(Typed::Refused { text, why }) => {
            field.text = text;
            field.is_missing = false;
            field.diagnostics = vec![ControlDiagnostic { severity: Severity::Error, message: why }];
        }
        Some(Typed::Read(message)) => {
            field.diagnostics.push(ControlDiagnostic { severity: Severity::Hint, message });
        }
        None => {}
    }
    if let Some(keystroke) = typing.filter(|keystroke| keystroke.id == field.id) {
        field.text = keystroke.text.to_owned();
    }
}
