//! All that the editor's page shows of the draft.

use crate::{
    control::{Control, ControlDiagnostic, GroupKind, flattened, trail},
    document::Document,
    draft::{Typed, Work},
    editor::Context,
    findings::{self, Finding},
    form::{self, Builder, Setting},
};
use std::sync::Arc;
use varmepris::{Diagnostic, Lang, Severity, Tariff, internal::inspect};
use varmepris_words::{join, say};

#[derive(Clone, Default)]
pub struct Screen {
    /// Empty while the text is not TOML.
    pub controls: Vec<Control>,
    pub text: String,
    /// What is missing or wrong, in the form's words. Errors first.
    pub findings: Vec<Finding>,
    /// The same for the text, by line.
    pub diagnostics: Vec<Diagnostic>,
    /// `None` unless it is all that the form shows.
    pub tariff: Option<Arc<Tariff>>,
    /// The file holds all that was typed.
    pub is_whole: bool,
    /// And it has no errors.
    pub is_publishable: bool,
}

impl Screen {
    pub(crate) fn new(
        work: &Work,
        proven: Option<&str>,
        typing: Option<(&str, &str)>,
        context: Context,
    ) -> Self {
        let review = inspect(&work.text, context.today);
        let is_whole = !work.has_refused() && work.extras.proposal.is_none();
        let mut screen = Self {
            text: work.text.clone(),
            diagnostics: review
                .diagnostics
                .iter()
                .map(|typed| typed.in_words(context.lang))
                .collect(),
            is_whole,
            is_publishable: is_whole && review.passed(),
            ..Self::default()
        };
        let doc = Document::parse(&work.text);
        if let Some(doc) = &doc {
            let setting = Setting::new(doc, work, &review, proven, context);
            let mut ui = Builder::new(&setting, None);
            form::draw(&mut ui);
            screen.controls = ui.controls;
            screen.tariff = setting.tariff.filter(|_| !work.has_refused());
        }
        show_typed(&mut screen.controls, work, typing);
        screen.findings =
            findings::place(&mut screen.controls, &review.diagnostics, doc.as_ref(), context.lang);
        screen
    }

    /// The groups to fold out to get to a control, and the id to put the focus on. In a new entry or
    /// row that is the first field to fill in. A control that is gone gives way to what it was in.
    pub fn way_to(&self, id: &str) -> (Vec<String>, String) {
        let mut id = id;
        while trail(&self.controls, id).is_empty()
            && let Some((owner, _)) = id.rsplit_once('/')
        {
            id = owner;
        }
        let mut way = trail(&self.controls, id);
        if let Some(Control::Group(group)) = way.last().copied()
            && group.kind != GroupKind::Section
            && let Some(missing) =
                flattened(&group.controls).into_iter().find(|control| control.is_missing())
        {
            way = trail(&self.controls, missing.id());
        }
        let ids: Vec<String> = way.iter().map(|control| control.id().to_owned()).collect();
        let last = ids.last().cloned().unwrap_or_default();
        (ids, last)
    }

    pub fn verdict(&self, lang: Lang) -> String {
        match self.findings.iter().filter(|found| found.severity == Severity::Error).count() {
            0 if self.is_whole => say!(lang, E_NO_ERRORS),
            0 => say!(lang, E_NOT_ADDED_YET),
            errors => say!(lang, E_LEFT_TO_DO, errors),
        }
    }

    /// One on each line, with a mark where there is a finding.
    pub fn line_numbers(&self, lang: Lang) -> String {
        let number = |line: usize| {
            let is_marked = self.diagnostics.iter().any(|found| found.line == line);
            join!(lang, if is_marked { "▶ " } else { "" }, line, "\n")
        };
        (1..=self.text.split('\n').count()).map(number).collect()
    }
}

/// A field shows what was typed in it for as long as that goes on, or cannot be read.
fn show_typed(controls: &mut [Control], work: &Work, typing: Option<(&str, &str)>) {
    for control in controls {
        let field = match control {
            Control::Field(field) => field,
            Control::Group(group) => {
                show_typed(&mut group.controls, work, typing);
                continue;
            }
            _ => continue,
        };
        match work.extras.typed.get(&field.id).cloned() {
            Some(Typed::Refused { text, why }) => {
                (field.text, field.is_missing) = (text, false);
                field.diagnostics =
                    vec![ControlDiagnostic { severity: Severity::Error, message: why }];
            }
            Some(Typed::Read(message)) => {
                field.diagnostics.push(ControlDiagnostic { severity: Severity::Hint, message })
            }
            None => {}
        }
        if let Some((_, text)) = typing.filter(|(id, _)| *id == field.id) {
            field.text = text.to_owned();
        }
    }
}
