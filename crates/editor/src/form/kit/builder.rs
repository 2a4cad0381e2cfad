//! Collects the form's controls, and carries out the one event that the form is drawn for.

use crate::{
    control::{
        Action, Control, ControlDiagnostic, Field, FieldKind, FieldOption, Group, GroupKind,
    },
    event::Event,
    form::kit::{ask::Ask, setting::Setting},
};
use std::{collections::BTreeSet, mem};
use varmepris::{Lang, Severity};
use varmepris_document::{Document, KeyPath, Proposal, Validity};
use varmepris_present::report::Block;
use varmepris_words::{Phrase, list, messages as m, say};

/// The error says what is wrong with a typed text, or why a button does nothing.
pub(crate) type Applied = Result<(), String>;

/// What a control has made of an event. It starts as a copy of the work.
pub(crate) struct Change {
    pub doc: Document,
    pub proposal: Option<Proposal>,
    /// This says how the typed text was understood, where that is not obvious.
    pub reading: Option<String>,
    /// The focus should move to the control with this id.
    pub focus: Option<String>,
    /// This tells the clerk what has been replaced or removed.
    pub notice: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Gesture {
    Typing,
    Choice,
    Press,
}

pub(crate) struct Outcome {
    pub gesture: Gesture,
    pub change: Result<Change, String>,
}

/// Where in the tariff the controls that are being drawn belong.
#[derive(Clone, Default)]
pub(crate) struct Scope {
    /// This is the path of the entry.
    pub entry: String,
    /// This names the tier, choice or side within the entry.
    pub detail: String,
    pub days: Validity,
    /// The values are one of several dated versions.
    pub is_version: bool,
    /// A later version takes over from them.
    pub is_superseded: bool,
}

/// A text that has been drawn in the page's language, and may have a translation.
pub(crate) struct Translatable {
    pub path: String,
    pub label: String,
}

pub(crate) struct Builder<'a> {
    pub setting: &'a Setting<'a>,
    pub doc: &'a Document,
    pub lang: Lang,
    pub scope: Scope,
    /// These figures will stand beside the title of the entry that is being drawn.
    pub headline: Vec<String>,
    /// These texts have not yet had their translations drawn.
    pub translatable: Vec<Translatable>,
    /// These are the paths that some control stands for. The rest are shown as they are written.
    pub claimed: BTreeSet<String>,
    event: Option<Event<'a>>,
    /// These are the controls so far of the group that is being drawn.
    pub controls: Vec<Control>,
    pub outcome: Option<Outcome>,
}

impl<'a> Builder<'a> {
    pub(crate) fn new(setting: &'a Setting<'a>, event: Option<Event<'a>>) -> Self {
        Self {
            setting,
            doc: setting.doc,
            lang: setting.context.lang,
            scope: Scope { days: Validity::of_file(setting.doc), ..Scope::default() },
            headline: Vec::new(),
            translatable: Vec::new(),
            claimed: BTreeSet::new(),
            event,
            controls: Vec::new(),
            outcome: None,
        }
    }

    pub(crate) fn say(&self, phrase: &Phrase) -> &'static str {
        phrase.get(self.lang)
    }

    pub(crate) fn ask(&self, label: &Phrase) -> Ask {
        Ask::new(self.say(label))
    }

    pub(crate) fn ask_with_help(&self, label: &Phrase, help: &Phrase) -> Ask {
        self.ask(label).help(self.say(help))
    }

    /// Turns values and their labels into the options of a choice.
    pub(crate) fn options(&self, labelled: &[(&str, &Phrase)]) -> Vec<FieldOption> {
        labelled.iter().map(|(value, label)| FieldOption::new(*value, self.say(label))).collect()
    }

    pub(crate) fn within(&mut self, scope: Scope, draw: impl FnOnce(&mut Self)) {
        let outer = mem::replace(&mut self.scope, scope);
        draw(self);
        self.scope = outer;
    }

    /// Notes that the form stands for a path, and for all that is under it.
    pub(crate) fn claim(&mut self, path: &KeyPath<'_>) {
        self.claimed.insert(path.to_string());
    }

    /// Draws a field that shows `text`. If the event is for it, `apply` gets what was typed, trimmed.
    pub(crate) fn field(
        &mut self,
        id: &str,
        ask: &Ask,
        kind: FieldKind,
        text: String,
        apply: impl FnOnce(&mut Change, &str) -> Applied,
    ) {
        if let Some(change) = self.change_if_addressed(id, apply) {
            let gesture = if kind.is_typed() { Gesture::Typing } else { Gesture::Choice };
            self.outcome = Some(Outcome { gesture, change });
        }
        let mut label = match self.scope.days.first {
            Some(day) if self.scope.is_version => say!(self.lang, E_SINCE, ask.label, day),
            _ => ask.label.clone(),
        };
        if !ask.unit.is_empty() {
            label = format!("{label} ({})", ask.unit);
        }
        self.controls.push(Control::Field(Field {
            id: id.to_owned(),
            label,
            help: ask.help.clone(),
            kind,
            is_missing: ask.is_required && text.is_empty(),
            text,
            diagnostics: Vec::new(),
        }));
    }

    pub(crate) fn checkbox(
        &mut self,
        id: &str,
        ask: &Ask,
        is_on: bool,
        apply: impl FnOnce(&mut Change, bool),
    ) {
        self.field(id, ask, FieldKind::Flag, is_on.to_string(), |change, typed| {
            apply(change, typed == "true");
            Ok(())
        });
    }

    /// Draws a choice. `apply` is called only when another of `options` is chosen.
    pub(crate) fn select(
        &mut self,
        id: &str,
        ask: &Ask,
        options: &[FieldOption],
        chosen: &str,
        apply: impl FnOnce(&mut Change, &str),
    ) {
        let is_offered = |value: &str| options.iter().any(|option| option.value == value);
        let mut shown = options.to_vec();
        if !is_offered(chosen) {
            let label = if chosen.is_empty() { self.say(&m::CHOOSE) } else { chosen };
            shown.insert(0, FieldOption::new(chosen, label));
        }
        self.field(id, ask, FieldKind::Choice(shown), chosen.to_owned(), |change, value| {
            if value != chosen && is_offered(value) {
                apply(change, value);
            }
            Ok(())
        });
    }

    pub(crate) fn button(
        &mut self,
        id: &str,
        ask: Ask,
        apply: impl FnOnce(&mut Change) -> Applied,
    ) {
        if let Some(change) = self.change_if_addressed(id, |change, _| apply(change)) {
            self.outcome = Some(Outcome { gesture: Gesture::Press, change });
        }
        let action = Action { id: id.to_owned(), label: ask.label, help: ask.help };
        self.controls.push(Control::Action(action));
    }

    /// Draws a button that adds something. `add` returns the id that the focus should move to.
    pub(crate) fn add_button(
        &mut self,
        id: &str,
        ask: Ask,
        add: impl FnOnce(&mut Document) -> String,
    ) {
        self.button(id, ask, |change| {
            change.focus = Some(add(&mut change.doc));
            Ok(())
        });
    }

    pub(crate) fn report(&mut self, id: &str, blocks: Vec<Block>) {
        self.controls.push(Control::Report(id.to_owned(), blocks));
    }

    pub(crate) fn explain(&mut self, id: &str, text: &Phrase) {
        self.report(id, vec![Block::Text(self.say(text).to_owned())]);
    }

    /// Draws a group, unless `draw` puts nothing in it.
    pub(crate) fn group(
        &mut self,
        kind: GroupKind,
        id: &str,
        title: &str,
        draw: impl FnOnce(&mut Self),
    ) {
        let outer = mem::take(&mut self.controls);
        draw(self);
        let controls = mem::replace(&mut self.controls, outer);
        if !controls.is_empty() {
            self.controls.push(Control::Group(Group {
                id: id.to_owned(),
                kind,
                title: title.to_owned(),
                summary: String::new(),
                controls,
                diagnostics: Vec::new(),
                needs_work: false,
            }));
        }
    }

    /// Draws controls side by side, with no title.
    pub(crate) fn row(&mut self, id: &str, draw: impl FnOnce(&mut Self)) {
        self.group(GroupKind::Row, id, "", draw);
    }

    /// Draws a group whose title says which of a charge's figures are in it, such as "Tier 2".
    pub(crate) fn detail(
        &mut self,
        kind: GroupKind,
        id: &str,
        title: &str,
        draw: impl FnOnce(&mut Self),
    ) {
        let detail = list(self.lang, [&*self.scope.detail, title], ", ");
        let scope = Scope { detail, ..self.scope.clone() };
        self.group(kind, id, title, |ui| ui.within(scope, draw));
    }

    /// Gives a summary to the group that was drawn last.
    pub(crate) fn summarise_last(&mut self, summary: String) {
        if let Some(Control::Group(group)) = self.controls.last_mut() {
            group.summary = summary;
        }
    }

    /// Says something beside the field or group that was drawn last.
    pub(crate) fn diagnose_last(&mut self, severity: Severity, message: String) {
        let diagnostics = match self.controls.last_mut() {
            Some(Control::Field(field)) => &mut field.diagnostics,
            Some(Control::Group(group)) => &mut group.diagnostics,
            _ => return,
        };
        diagnostics.push(ControlDiagnostic { severity, message });
    }

    /// Applies the event to a copy of the work, if the event is for the control with this id.
    fn change_if_addressed(
        &mut self,
        id: &str,
        apply: impl FnOnce(&mut Change, &str) -> Applied,
    ) -> Option<Result<Change, String>> {
        let event = self.event.take_if(|event| event.id == id)?;
        let mut change = Change {
            doc: self.doc.clone(),
            proposal: self.setting.proposal.cloned(),
            reading: None,
            focus: None,
            notice: None,
        };
        Some(match apply(&mut change, event.text.trim()) {
            Ok(()) if change.doc.has_failed() => Err(say!(self.lang, E_CANNOT_CHANGE)),
            Ok(()) => Ok(change),
            Err(why) => Err(why),
        })
    }
}
