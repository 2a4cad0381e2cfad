//! What the clerk does to the draft.

use crate::{
    document::Document,
    draft::{Draft, Typed, Work},
    findings,
    form::{self, Builder, Setting, blank_tariff},
    screen::Screen,
};
use std::{collections::BTreeSet, mem};
use varmepris::{Date, Lang, Tariff, internal::inspect};

#[derive(Clone, Copy)]
pub struct Context {
    pub lang: Lang,
    pub today: Option<Date>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Editor {
    draft: Draft,
    run: Option<Run>,
    /// The ids of the groups that are folded out.
    open: BTreeSet<String>,
}

/// Typing in one field. Each keystroke is applied to the work as it was before the first, so a
/// half-typed value leaves no trace, and the whole is one step to undo.
#[derive(Clone, PartialEq)]
struct Run {
    id: String,
    text: String,
    has_step: bool,
}

#[derive(Default)]
pub struct Response {
    /// The control to go on from.
    pub focus: Option<String>,
    /// Why a button did nothing.
    pub refusal: Option<String>,
}

/// What a control made of an event.
struct Attempt {
    work: Work,
    /// It knows where entries have moved.
    doc: Document,
    is_typed: bool,
    response: Response,
}

impl Editor {
    pub fn new(draft: Draft) -> Self {
        Self { draft, ..Self::default() }
    }

    pub fn draft(&self) -> &Draft {
        &self.draft
    }

    /// Takes over what another tab has stored.
    pub fn adopt(&mut self, draft: Draft) {
        (self.draft, self.run) = (draft, None);
    }

    pub fn set_answers(&mut self, answers: String) {
        self.draft.answers = answers;
    }

    /// The field that is being typed in, and its text.
    pub fn typing(&self) -> Option<(&str, &str)> {
        self.run.as_ref().map(|run| (&*run.id, &*run.text))
    }

    pub fn screen(&self, context: Context) -> Screen {
        Screen::new(&self.draft.work, self.draft.proven.as_deref(), self.typing(), context)
    }

    /// Types `text` in a field, chooses it, or presses a button.
    pub fn act(&mut self, id: &str, text: &str, context: Context) -> Response {
        self.resume(id);
        let proven = self.draft.proven.as_deref();
        let Some(Attempt { mut work, doc, is_typed, response }) =
            attempt(&self.draft.work, proven, id, text, context)
        else {
            return Response::default();
        };
        if response.refusal.is_none() {
            // What was refused may fit now, as a price per kWh does once that is the unit.
            for (other, typed) in
                work.extras.typed.clone().into_iter().filter(|(other, _)| other != id)
            {
                if let Typed::Refused { text, .. } = typed {
                    match attempt(&work, proven, &other, &text, context) {
                        Some(again) => work = again.work,
                        None => drop(work.extras.typed.remove(&other)),
                    }
                }
            }
            self.open = self.open.iter().filter_map(|id| doc.follow(id)).collect();
            self.step(work, is_typed.then_some((id, text)));
        }
        response
    }

    /// The file's text, as it is typed.
    pub fn write_text(&mut self, text: &str) {
        self.resume("#text");
        let mut work = Work { text: text.to_owned(), ..self.draft.work.clone() };
        // Their ids are places in the text, which may now be others.
        work.extras.typed.clear();
        self.step(work, Some(("#text", "")));
    }

    pub fn set_accent(&mut self, colour: &str) {
        self.resume("#accent");
        let mut work = self.draft.work.clone();
        work.extras.accent = Some(colour.to_owned());
        self.step(work, Some(("#accent", colour)));
    }

    pub fn show_section(&mut self, name: &str, is_shown: bool) {
        let mut work = self.draft.work.clone();
        let hidden = &mut work.extras.hidden_sections;
        _ = if is_shown { hidden.remove(name) } else { hidden.insert(name.to_owned()) };
        self.step(work, None);
    }

    /// Starts on a file, or on a blank tariff. Undo leads back. Returns false, and keeps the draft,
    /// for what is another sort of file altogether, such as the sheet as a PDF.
    pub fn start(&mut self, file: Option<&[u8]>, today: Option<Date>) -> bool {
        let mut work = file.map_or_else(|| Work::of_text(blank_tariff(today)), Work::of_file);
        if findings::is_no_tariff_file(&work.text) {
            return false;
        }
        work.extras.accent = self.draft.work.extras.accent.clone();
        work.extras.hidden_sections = self.draft.work.extras.hidden_sections.clone();
        self.step(work, None);
        (self.draft.proven, self.open) = (None, BTreeSet::new());
        true
    }

    /// The field was left, and now shows how it was read.
    pub fn settle(&mut self) {
        self.run = None;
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

    pub fn set_open(&mut self, id: &str, is_open: bool) {
        match is_open {
            true => self.open.insert(id.to_owned()),
            false => self.open.remove(id),
        };
    }

    /// Folds out these groups, and folds in all others.
    pub fn open_only(&mut self, ids: Vec<String>) {
        self.open = ids.into_iter().collect();
    }

    fn resume(&mut self, id: &str) {
        if self.run.take().is_some_and(|run| run.id == id && run.has_step) {
            return self.draft.take_back();
        }
        let text = &self.draft.work.text;
        let examples = Tariff::check(text, None, Lang::En).examples;
        if !examples.is_empty() && examples.iter().all(|example| example.passed) {
            self.draft.proven = Some(text.clone());
        }
    }

    fn step(&mut self, work: Work, typing: Option<(&str, &str)>) {
        let has_step = self.draft.advance(work);
        self.run =
            typing.map(|(id, text)| Run { id: id.to_owned(), text: text.to_owned(), has_step });
    }
}

/// `None` if the form has no such control.
fn attempt(
    work: &Work,
    proven: Option<&str>,
    id: &str,
    text: &str,
    context: Context,
) -> Option<Attempt> {
    let (doc, review) = (Document::parse(&work.text)?, inspect(&work.text, context.today));
    let setting = Setting::new(&doc, work, &review, proven, context);
    let mut ui = Builder::new(&setting, Some((id, text)));
    form::draw(&mut ui);
    let outcome = ui.outcome?;
    let mut attempt = Attempt {
        work: work.clone(),
        doc: doc.clone(),
        is_typed: outcome.is_typed,
        response: Response::default(),
    };
    let extras = &mut attempt.work.extras;
    match outcome.change {
        Err(why) if outcome.is_typed => {
            drop(extras.typed.insert(id.to_owned(), Typed::Refused { text: text.to_owned(), why }))
        }
        Err(why) => attempt.response.refusal = Some(why),
        Ok(mut change) => {
            // How a figure was read is said until something other than typing may have outdated it.
            extras.typed.retain(|other, typed| {
                other != id && (outcome.is_typed || matches!(typed, Typed::Refused { .. }))
            });
            extras
                .typed
                .extend(change.reading.map(|reading| (id.to_owned(), Typed::Read(reading))));
            let followed = mem::take(&mut extras.typed).into_iter();
            extras.typed =
                followed.filter_map(|(id, typed)| Some((change.doc.follow(&id)?, typed))).collect();
            raise_format(&mut change.doc);
            (extras.proposal, attempt.response.focus) = (change.proposal, change.focus);
            (attempt.work.text, attempt.doc) = (change.doc.text().to_owned(), change.doc);
        }
    }
    Some(attempt)
}

/// A file keeps its format until it uses something that came later.
fn raise_format(doc: &mut Document) {
    if doc.at("format").scalar() == Some("1") && findings::needs_format_2(doc.text()) {
        doc.set("format", "2");
    }
}
