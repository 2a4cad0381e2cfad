//! Collects the form's controls, and carries out the one event that it is drawn for.

use crate::{
    control::{Action, Control, ControlDiagnostic, Field, FieldKind, Group, GroupKind, Kept},
    document::{Document, Place},
    form::{ask::Ask, setting::Setting, subjects},
    repricing::{Figure, Proposal},
};
use std::{collections::BTreeSet, mem};
use varmepris::{Date, Lang, Severity};
use varmepris_present::report::Block;
use varmepris_words::{Phrase, list, messages as m, say};

/// The error is what is wrong with the typed text, or why a button does nothing.
pub(crate) type Applied = Result<(), String>;

/// What a control has made of an event.
pub(crate) struct Change {
    pub doc: Document,
    pub proposal: Option<Proposal>,
    /// How the typed text was understood, where that is not plain.
    pub reading: Option<String>,
    /// The control to go on from.
    pub focus: Option<String>,
}

pub(crate) struct Outcome {
    /// It is a field that is typed in.
    pub is_typed: bool,
    pub change: Result<Change, String>,
}

/// Where in the tariff the controls that are being drawn belong.
#[derive(Clone, Default)]
pub(super) struct Scope {
    /// The entry's path, and its name.
    pub entry: String,
    pub title: String,
    /// The tier, choice or side.
    pub detail: String,
    /// The first day that the values hold, and the first that they do not.
    pub first: Option<Date>,
    pub end: Option<Date>,
    /// They are one of several dated versions.
    pub is_version: bool,
    /// A later version takes over.
    pub is_superseded: bool,
}

pub(crate) struct Builder<'a> {
    pub(super) setting: &'a Setting<'a>,
    pub(super) doc: &'a Document,
    pub(super) lang: Lang,
    pub(super) scope: Scope,
    /// The figures beside the entry's name.
    pub(super) headline: Vec<String>,
    /// The entry's texts, by path and label, which may each have a translation.
    pub(super) texts: Vec<(String, String)>,
    pub(super) figures: Vec<Figure>,
    /// The paths that something in the form stands for.
    claimed: BTreeSet<String>,
    /// A control's id, and what was typed or chosen.
    event: Option<(&'a str, &'a str)>,
    pub controls: Vec<Control>,
    pub outcome: Option<Outcome>,
}

impl<'a> Builder<'a> {
    pub(crate) fn new(setting: &'a Setting<'a>, event: Option<(&'a str, &'a str)>) -> Self {
        Self {
            setting,
            doc: setting.doc,
            lang: setting.context.lang,
            scope: Scope { first: setting.doc.at("valid_from").date(), ..Scope::default() },
            headline: Vec::new(),
            texts: Vec::new(),
            figures: Vec::new(),
            claimed: BTreeSet::new(),
            event,
            controls: Vec::new(),
            outcome: None,
        }
    }

    pub(super) fn say(&self, phrase: &Phrase) -> &'static str {
        phrase.get(self.lang)
    }

    pub(super) fn ask(&self, label: &Phrase) -> Ask {
        Ask::new(self.say(label))
    }

    pub(super) fn ask_with_help(&self, label: &Phrase, help: &Phrase) -> Ask {
        self.ask(label).help(self.say(help))
    }

    pub(super) fn within(&mut self, scope: Scope, draw: impl FnOnce(&mut Self)) {
        let outer = mem::replace(&mut self.scope, scope);
        draw(self);
        self.scope = outer;
    }

    fn offer(
        &mut self,
        id: &str,
        is_typed: bool,
        apply: impl FnOnce(&mut Change, &str) -> Applied,
    ) {
        let Some((_, text)) = self.event.take_if(|(wanted, _)| *wanted == id) else { return };
        let (doc, proposal) = (self.doc.clone(), self.setting.proposal.cloned());
        let mut change = Change { doc, proposal, reading: None, focus: None };
        let change = apply(&mut change, text.trim()).and_then(|()| match change.doc.has_failed {
            true => Err(say!(self.lang, E_CANNOT_CHANGE)),
            false => Ok(change),
        });
        self.outcome = Some(Outcome { is_typed, change });
    }

    /// It is missing if it is required and `text` is empty. `apply` gets the text trimmed.
    pub(super) fn field(
        &mut self,
        id: &str,
        ask: &Ask,
        kind: FieldKind,
        text: String,
        apply: impl FnOnce(&mut Change, &str) -> Applied,
    ) {
        self.offer(id, kind.is_typed(), apply);
        let since = self.scope.first.filter(|_| self.scope.is_version);
        let label = since.map_or(ask.label.clone(), |day| say!(self.lang, E_SINCE, ask.label, day));
        self.controls.push(Control::Field(Field {
            id: id.to_owned(),
            label: if ask.unit.is_empty() { label } else { format!("{label} ({})", ask.unit) },
            help: ask.help.clone(),
            kind,
            is_missing: ask.is_required && text.is_empty(),
            text,
            diagnostics: Vec::new(),
        }));
    }

    pub(super) fn button(
        &mut self,
        id: &str,
        ask: Ask,
        apply: impl FnOnce(&mut Change) -> Applied,
    ) {
        self.offer(id, false, |change, _| apply(change));
        self.controls.push(Control::Action(Action {
            id: id.to_owned(),
            label: ask.label,
            help: ask.help,
        }));
    }

    pub(super) fn report(&mut self, id: &str, blocks: Vec<Block>) {
        self.controls.push(Control::Report(id.to_owned(), blocks));
    }

    pub(super) fn explain(&mut self, id: &str, text: &Phrase) {
        self.report(id, vec![Block::Text(self.say(text).to_owned())]);
    }

    /// It is left out if nothing is drawn in it.
    pub(super) fn group(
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
            let (id, title, summary) = (id.to_owned(), title.to_owned(), String::new());
            let group = Group {
                id,
                kind,
                title,
                summary,
                controls,
                diagnostics: Vec::new(),
                needs_work: false,
            };
            self.controls.push(Control::Group(group));
        }
    }

    /// A group that says which of a charge's figures these are, such as a tier.
    pub(super) fn detail(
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

    /// On the group that was drawn last.
    pub(super) fn summarise(&mut self, summary: String) {
        if let Some(Control::Group(group)) = self.controls.last_mut() {
            group.summary = summary;
        }
    }

    /// On the control that was drawn last.
    pub(super) fn diagnostic(&mut self, severity: Severity, message: String) {
        if let Some(
            Control::Field(Field { diagnostics, .. }) | Control::Group(Group { diagnostics, .. }),
        ) = self.controls.last_mut()
        {
            diagnostics.push(ControlDiagnostic { severity, message });
        }
    }

    pub(super) fn claim(&mut self, place: &Place<'_>) {
        self.claimed.insert(place.path.clone());
    }

    /// Shows a value that no control fits.
    pub(super) fn keep(&mut self, place: &Place<'_>, label: &str) {
        self.claim(place);
        let start = place.everything().iter().find_map(Place::start).unwrap_or_default();
        let before = self.doc.text().get(..start).unwrap_or_default();
        let mut keys = ["formula", "require", "rows"].into_iter();
        let gist = keys.find(|key| place.has(key)).map_or(place.clone(), |key| place.at(key));
        self.controls.push(Control::Kept(Kept {
            id: place.path.clone(),
            label: label.to_owned(),
            text: gist.text().map_or_else(|| gist.toml(), str::to_owned),
            line: before.matches('\n').count() + 1,
            diagnostics: Vec::new(),
        }));
    }

    /// What stands under `place` with nothing in the form for it.
    pub(super) fn unclaimed(&self, place: &Place<'a>) -> Vec<Place<'a>> {
        let open = place.below().into_iter().filter(|inner| !self.claimed.contains(&inner.path));
        let look = |inner: Place<'a>| {
            let under = inner.join("");
            let next = self.claimed.range(under.clone()..).next();
            let is_shared = next.is_some_and(|claimed| claimed.starts_with(&under));
            let is_list_of_things = ["table", "value", "rule"].contains(&&*inner.path);
            if is_shared || is_list_of_things { self.unclaimed(&inner) } else { vec![inner] }
        };
        open.flat_map(look).collect()
    }

    pub(super) fn keep_the_rest(&mut self, place: &Place<'a>) {
        for rest in self.unclaimed(place) {
            let name = [rest.at("label"), rest.at("message")].map(|text| text.words(self.lang));
            let name = name.into_iter().find(|name| !name.is_empty()).unwrap_or(rest.key());
            // A rule's message goes on from the name of its field.
            let field = rest.at("field").text();
            let field = field.and_then(|name| subjects::find(&self.setting.subjects, name));
            let name = list(self.lang, [field.map_or("", |field| &field.label), name], " ");
            self.keep(&rest, &[self.say(&m::E_IN_THE_FILE), &name].concat());
        }
    }
}
