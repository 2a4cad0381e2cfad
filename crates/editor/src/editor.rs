//! Carries out what the clerk does to the draft.

use crate::{
    baseline,
    context::Context,
    diagnostics,
    draft::{
        Draft,
        work::{Typed, Work},
    },
    edits::presets::blank_tariff,
    event::{Event, Response},
    file_format,
    form::{
        self,
        kit::{
            builder::{Gesture, Outcome},
            setting::Setting,
        },
    },
    found_price::FoundPrice,
    losses, reason,
    screen::Screen,
};
use std::{collections::BTreeSet, mem};
use varmepris::{
    Date, Lang,
    internal::{Tool, inspect},
};
use varmepris_document::Document;
use varmepris_words::say;

/// This is the id by which [`Editor::typing`] names the file's own text.
pub const TEXT_AREA: &str = "#text";
const ACCENT_PICKER: &str = "#accent";
const REASON_FIELD: &str = "#reason";

#[derive(Clone, Default, PartialEq)]
pub struct Editor {
    draft: Draft,
    typing: Option<Typing>,
    /// These are the ids of the groups that are folded out.
    open: BTreeSet<String>,
}

/// A run of keystrokes in one field. Each is applied to the work as it was before the first, so a
/// half-typed value leaves no trace, and the whole run is one step to undo.
///
/// A choice that costs the file some figures starts such a run too, because the arrow keys make every
/// choice on the way to the one that is wanted.
#[derive(Clone, PartialEq)]
struct Typing {
    id: String,
    text: String,
    /// The last keystroke changed the work, so the next must take that step back first.
    has_step: bool,
}

/// What an event would make of the work.
struct Attempt {
    work: Work,
    /// The changed document knows where its entries have moved to.
    doc: Document,
    /// The next event in the same control takes this one's place.
    is_provisional: bool,
    response: Response,
}

impl Editor {
    pub fn new(draft: Draft) -> Self {
        Self { draft, ..Self::default() }
    }

    pub fn draft(&self) -> &Draft {
        &self.draft
    }

    /// Takes over a draft that another tab has stored.
    pub fn adopt(&mut self, draft: Draft) {
        self.draft = draft;
        self.typing = None;
    }

    pub fn set_answers(&mut self, answers: String) {
        self.draft.answers = answers;
    }

    /// Returns the last keystroke's event, for as long as the clerk stays in that field.
    pub fn typing(&self) -> Option<Event<'_>> {
        self.typing.as_ref().map(|typing| Event { id: &typing.id, text: &typing.text })
    }

    pub fn screen(&self, context: Context) -> Screen {
        Screen::new(&self.draft.work, self.draft.proven.as_deref(), self.typing(), context)
    }

    /// Types `text` in a field, chooses it, or presses a button.
    pub fn act(&mut self, id: &str, text: &str, context: Context) -> Response {
        self.prepare_for(id);
        let event = Event { id, text };
        let Some(attempt) = self.attempt(&self.draft.work, event, context) else {
            return Response::default();
        };
        if attempt.response.refusal.is_none() {
            let work = self.retry_refused(attempt.work, id, context);
            self.open = self.open.iter().filter_map(|id| attempt.doc.follow(id)).collect();
            // Once new prices are in, they are the ones that a later change is measured from.
            if self.draft.work.extras.proposal.is_some() && work.text != self.draft.work.text {
                self.draft.proven = None;
            }
            self.step(work, attempt.is_provisional.then_some(event));
        }
        attempt.response
    }

    /// Replaces the file's text with what has been typed in the text area.
    pub fn write_text(&mut self, text: &str) {
        self.prepare_for(TEXT_AREA);
        let mut work = Work { text: text.to_owned(), ..self.draft.work.clone() };
        // What was typed in the fields is kept by path, and the paths may now lead elsewhere.
        work.extras.typed.clear();
        self.step(work, Some(Event { id: TEXT_AREA, text: "" }));
    }

    pub fn set_accent(&mut self, colour: &str) {
        self.prepare_for(ACCENT_PICKER);
        let mut work = self.draft.work.clone();
        work.extras.accent = Some(colour.to_owned());
        self.step(work, Some(Event { id: ACCENT_PICKER, text: colour }));
    }

    /// Returns the file's reason for the prices that begin on `day`, as it was typed.
    pub fn reason(&self, day: Date, lang: Lang) -> String {
        let doc = Document::parse(&self.draft.work.text);
        doc.map(|doc| reason::read(&doc, day, lang)).unwrap_or_default()
    }

    /// Types the reason for the prices that begin on `day`.
    pub fn set_reason(&mut self, day: Date, text: &str, lang: Lang) {
        let id = format!("{REASON_FIELD}/{day}");
        self.prepare_for(&id);
        let Some(mut doc) = Document::parse(&self.draft.work.text) else { return };
        reason::write(&mut doc, day, text, lang);
        file_format::raise_if_needed(&mut doc, lang);
        let work = Work { text: doc.text().to_owned(), ..self.draft.work.clone() };
        self.step(work, Some(Event { id: &id, text }));
    }

    /// Says whether the published calculator is to have a section.
    pub fn show_section(&mut self, name: &str, is_shown: bool) {
        let mut work = self.draft.work.clone();
        if is_shown {
            work.extras.hidden_sections.remove(name);
        } else {
            work.extras.hidden_sections.insert(name.to_owned());
        }
        self.step(work, None);
    }

    /// Chooses the tool to publish alone, or the whole calculator.
    pub fn set_tool(&mut self, tool: Option<Tool>) {
        let mut work = self.draft.work.clone();
        work.extras.tool = tool.map(|tool| tool.name().to_owned());
        self.step(work, None);
    }

    pub fn set_logo(&mut self, address: Option<&str>) {
        let mut work = self.draft.work.clone();
        work.extras.logo = address.map(str::to_owned);
        self.step(work, None);
    }

    /// Starts on a file, or on a blank tariff, as a step that can be undone.
    ///
    /// Returns `None`, and keeps the draft, if the file is of another sort altogether, such as a PDF.
    pub fn start(&mut self, file: Option<&[u8]>, context: Context) -> Option<Response> {
        let blank = blank_tariff(context.today);
        let mut work = file.map_or_else(|| Work::of_text(blank.clone()), Work::of_file);
        if diagnostics::is_no_tariff_file(&work.text) {
            return None;
        }
        let old = &self.draft.work;
        let is_untouched = old.extras.proposal.is_none() && !old.has_refused();
        let is_nothing_lost = is_untouched && (old.text == blank || old.text == work.text);
        let notice = (!is_nothing_lost).then(|| losses::draft_set_aside(&old.text, context.lang));
        work.extras.take_looks_from(&old.extras);
        self.step(work, None);
        self.draft.proven = None;
        self.open.clear();
        Some(Response { notice, ..Response::default() })
    }

    /// Puts a price that was found for a revenue into the draft's new prices, as one step. If it was
    /// found under another file than the draft, that file becomes the draft. Returns what to
    /// tell the clerk.
    pub fn take_price(&mut self, found: &FoundPrice<'_>, context: Context) -> String {
        let lang = context.lang;
        let old = &self.draft.work;
        let of_source = Work::of_file(found.source.as_bytes());
        let is_draft =
            old.text == of_source.text && old.extras.proposal.is_none() && !old.has_refused();
        let mut work = if is_draft { old.clone() } else { of_source };
        let Some(mut notice) = found.put_in(&mut work, context) else {
            return say!(lang, E_CANNOT_CHANGE);
        };
        if !is_draft && old.text != blank_tariff(context.today) {
            notice = format!("{notice} {}", losses::draft_set_aside(&old.text, lang));
        }
        work.extras.take_looks_from(&old.extras);
        self.step(work, None);
        self.draft.proven = None;
        notice
    }

    /// Notes that the file has been handed over as it is, so its prices are no longer mere corrections.
    pub fn mark_saved(&mut self) {
        if baseline::is_proven(&self.draft.work.text) {
            self.draft.proven = Some(self.draft.work.text.clone());
        }
    }

    /// Ends the typing, so that the field shows how its text was read.
    pub fn settle(&mut self) {
        self.typing = None;
    }

    pub fn undo(&mut self) {
        self.settle();
        self.draft.undo();
    }

    pub fn redo(&mut self) {
        self.settle();
        self.draft.redo();
    }

    pub fn is_open(&self, id: &str) -> bool {
        self.open.contains(id)
    }

    /// Folds a group out if it is folded in, and in if it is folded out.
    pub fn toggle(&mut self, id: &str) {
        if !self.open.remove(id) {
            self.open.insert(id.to_owned());
        }
    }

    /// Folds out these groups, and folds in all others.
    pub fn open_only(&mut self, ids: Vec<String>) {
        self.open = ids.into_iter().collect();
    }

    /// Takes back the last keystroke if the typing goes on in the same control. Otherwise the text
    /// has come to rest, and may be remembered as what the prices were.
    fn prepare_for(&mut self, id: &str) {
        if self.typing.take().is_some_and(|typing| typing.id == id && typing.has_step) {
            return self.draft.take_back();
        }
        let text = &self.draft.work.text;
        if baseline::follows(self.draft.proven.as_deref(), text) {
            self.draft.proven = Some(text.clone());
        }
    }

    fn step(&mut self, work: Work, keystroke: Option<Event<'_>>) {
        let has_step = self.draft.advance(work);
        self.typing = keystroke.map(|Event { id, text }| Typing {
            id: id.to_owned(),
            text: text.to_owned(),
            has_step,
        });
    }

    /// Tries again what other fields have refused. It may fit after a change, as a price for a kWh
    /// does once that is the charge's unit.
    fn retry_refused(&self, mut work: Work, changed_id: &str, context: Context) -> Work {
        for (id, typed) in work.extras.typed.clone() {
            let Typed::Refused { text, .. } = typed else { continue };
            if id == changed_id {
                continue;
            }
            if let Some(attempt) = self.attempt(&work, Event { id: &id, text: &text }, context) {
                work = attempt.work;
            } else {
                work.extras.typed.remove(&id);
            }
        }
        work
    }

    /// Returns `None` if the form has no control with the event's id.
    fn attempt(&self, work: &Work, event: Event<'_>, context: Context) -> Option<Attempt> {
        let doc = Document::parse(&work.text)?;
        let inspection = inspect(&work.text, context.today);
        let setting = Setting::new(&doc, work, &inspection, self.draft.proven.as_deref(), context);
        let Outcome { gesture, change } = form::carry_out(&setting, event)?;
        let is_typed = gesture == Gesture::Typing;

        let mut work = work.clone();
        let mut response = Response::default();
        let mut change = match change {
            Ok(change) => change,
            Err(why) => {
                if is_typed {
                    let refused = Typed::Refused { text: event.text.to_owned(), why };
                    work.extras.typed.insert(event.id.to_owned(), refused);
                } else {
                    response.refusal = Some(why);
                }
                return Some(Attempt { work, doc, is_provisional: is_typed, response });
            }
        };

        let mut typed = mem::take(&mut work.extras.typed);
        typed.remove(event.id);
        if !is_typed {
            // A choice or a button may change a field's unit, and so outdate how it was read.
            typed.retain(|_, typed| typed.is_refused());
        }
        if let Some(reading) = change.reading {
            typed.insert(event.id.to_owned(), Typed::Read(reading));
        }
        let followed = |(id, typed): (String, Typed)| Some((change.doc.follow(&id)?, typed));
        work.extras.typed = typed.into_iter().filter_map(followed).collect();

        let format_notice = file_format::raise_if_needed(&mut change.doc, context.lang);
        work.text = change.doc.text().to_owned();
        work.extras.proposal = change.proposal;
        response.focus = change.focus;
        response.notice = change.notice;
        let mut is_provisional = is_typed;
        if gesture == Gesture::Choice {
            response.notice = losses::figures_removed(&doc, &change.doc, context.lang);
            is_provisional = response.notice.is_some();
        }
        response.notice = response.notice.or(format_notice);
        Some(Attempt { work, doc: change.doc, is_provisional, response })
    }
}
