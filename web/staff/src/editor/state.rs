//! The editor's draft, kept in step with the browser's storage and so with other tabs.

use crate::office::Office;
use leptos::{ev, prelude::*};
use std::time::Duration;
use varmepris::{Lang, Tariff};
use varmepris_editor::{Editor, FoundPrice, Response, Screen, read_draft};
use varmepris_present::{calculator::Setup, form::Form, link::Link};
use varmepris_publish::{Logo, Looks};
use varmepris_widget::memo;
use wasm_bindgen::JsCast;

/// A half-typed value gets no diagnostics for this long after a keystroke.
const PATIENCE: Duration = Duration::from_millis(900);

#[derive(Clone, Copy)]
pub(crate) struct EditorState {
    pub office: Office,
    pub editor: RwSignal<Editor>,
    pub screen: Memo<Screen>,
    /// These are the answers in the calculator beside the form.
    pub answers: RwSignal<Form>,
    /// These are the answers in the preview, which starts as a visitor finds it.
    pub preview_answers: RwSignal<Form>,
    /// This is false when the browser refuses to store the draft.
    pub is_kept: RwSignal<bool>,
    pub refusal: RwSignal<Option<Refusal>>,
    /// This says what the last step has replaced or removed.
    pub notice: RwSignal<String>,
    /// This is the file's text as it was last downloaded.
    pub downloaded: StoredValue<Option<String>>,
    pub shows_text: RwSignal<bool>,
    pub shows_publishing: RwSignal<bool>,
    pub shows_papers: RwSignal<bool>,
    /// This counts the keystrokes that are younger than [`PATIENCE`].
    recent_keystrokes: RwSignal<usize>,
    /// This is what the storage held when this tab last looked.
    stored: StoredValue<String>,
}

/// Why a button did nothing.
#[derive(Clone)]
pub(crate) struct Refusal {
    pub button: String,
    pub why: String,
}

/// Returns the id of a control's element.
pub(super) fn element_id(id: &str) -> String {
    format!("part-{}", id.replace(char::is_whitespace, "_"))
}

/// Runs `then` on an element once the page has been redrawn.
pub(super) fn when_drawn(id: String, then: impl FnOnce(web_sys::HtmlElement) + 'static) {
    let run = move || {
        if let Some(element) = document().get_element_by_id(&id) {
            then(element.unchecked_into());
        }
    };
    set_timeout(run, Duration::ZERO);
}

impl EditorState {
    pub(crate) fn new(office: Office) -> Self {
        let stored = office.browser().stored_draft();
        let draft = read_draft(&stored, office.context());
        let answers = RwSignal::new(Link::read(&draft.answers).link.form);
        let editor = RwSignal::new(Editor::new(draft));
        // The screen follows only this much of the editor, so that folding an entry out does not
        // draw the form anew.
        let basis = Memo::new(move |_| {
            let editor = editor.read();
            let typing = editor.typing().map(|event| (event.id.to_owned(), event.text.to_owned()));
            (editor.draft().work().clone(), typing, office.lang.get())
        });
        let draw = move |_: Option<&Screen>| {
            // A memo is lazy, so it must be read and not only tracked.
            basis.with(|_| ());
            editor.read_untracked().screen(office.context())
        };
        let state = Self {
            office,
            editor,
            screen: Memo::new_with_compare(draw, |_, _| true),
            answers,
            preview_answers: RwSignal::default(),
            is_kept: RwSignal::new(true),
            refusal: RwSignal::new(None),
            notice: RwSignal::default(),
            downloaded: StoredValue::new(None),
            shows_text: RwSignal::new(false),
            shows_publishing: RwSignal::new(false),
            shows_papers: RwSignal::new(false),
            recent_keystrokes: RwSignal::new(0),
            stored: StoredValue::new(stored),
        };
        window_event_listener(ev::storage, move |_| state.catch_up());
        window_event_listener(ev::beforeunload, move |event| {
            if state.would_be_lost() {
                event.prevent_default();
            }
        });
        Effect::watch(
            move || Link { form: answers.get(), ..Link::default() }.write(),
            move |answers, _, _| state.change(|editor| editor.set_answers(answers.clone())),
            false,
        );
        state
    }

    /// Returns whether the work is neither in the browser's storage nor in a downloaded file.
    fn would_be_lost(self) -> bool {
        let screen = self.screen.read_untracked();
        let is_downloaded =
            screen.is_whole && self.downloaded.read_value().as_ref() == Some(&screen.text);
        !self.is_kept.get_untracked() && !is_downloaded
    }

    /// Notes that the clerk now has the file with this text.
    pub(super) fn note_download(self, text: String) {
        if self.screen.read_untracked().text == text {
            self.change(Editor::mark_saved);
        }
        self.downloaded.set_value(Some(text));
    }

    /// Takes over the stored draft, if another tab has changed it.
    fn catch_up(self) {
        let stored = self.office.browser().stored_draft();
        // Storage that has been cleared is no reason to drop the work.
        if !stored.is_empty() && stored != *self.stored.read_value() {
            let draft = read_draft(&stored, self.office.context());
            if draft.answers != self.editor.read_untracked().draft().answers {
                self.answers.set(Link::read(&draft.answers).link.form);
            }
            self.editor.write().adopt(draft);
            self.stored.set_value(stored);
        }
    }

    /// Every change to the draft goes through here, and is stored.
    pub(super) fn change<T>(self, change: impl FnOnce(&mut Editor) -> T) -> T {
        self.catch_up();
        let before = self.editor.read_untracked().draft().clone();
        let result = change(&mut self.editor.write());
        if *self.editor.read_untracked().draft() != before {
            let draft = self.editor.read_untracked().draft().write();
            let is_kept = self.office.browser().store_draft(&draft).is_ok();
            if is_kept {
                self.stored.set_value(draft);
            }
            self.is_kept.set(is_kept);
        }
        self.refusal.set(None);
        self.notice.set(String::new());
        result
    }

    /// Starts on a file, or on a blank tariff. Returns false if the file is no tariff.
    pub(super) fn start(self, file: Option<&[u8]>) -> bool {
        let response = self.change(|editor| editor.start(file, self.office.context()));
        response.map(|response| self.follow(response, "")).is_some()
    }

    /// Starts on one of the site's tariffs.
    pub(super) fn open_bundled(self, id: &str) {
        if let Some(file) = self.office.bundled_file(id) {
            self.start(Some(file.source.as_bytes()));
        }
    }

    pub(crate) fn take_price(self, found: &FoundPrice<'_>) {
        let notice = self.change(|editor| editor.take_price(found, self.office.context()));
        self.notice.set(notice);
    }

    /// Starts on one of the site's tariffs, unless the draft is already work on that tariff.
    pub(crate) fn resume_or_open(self, id: &str) {
        let key = |tariff: &Tariff| (tariff.about().utility.clone(), tariff.about().valid_from);
        let draft = self.screen.read_untracked().tariff.as_deref().map(key);
        if self.office.bundled_file(id).is_some_and(|file| draft != Some(key(&file.tariff))) {
            self.open_bundled(id);
        }
    }

    pub(super) fn act(self, id: &str, text: &str) {
        let response = self.change(|editor| editor.act(id, text, self.office.context()));
        self.follow(response, id);
    }

    /// Shows what came of an event in the control with this id.
    fn follow(self, response: Response, id: &str) {
        self.refusal.set(response.refusal.map(|why| Refusal { button: id.to_owned(), why }));
        self.notice.set(response.notice.unwrap_or_default());
        if let Some(id) = response.focus {
            self.go_to(&id);
        }
    }

    /// Returns the setup for a calculator with the draft's prices. It tracks the tariff's text, and
    /// nothing else that is edited.
    pub(super) fn setup(self, lang: Lang) -> impl Fn() -> Option<Setup> {
        let Self { office, screen, .. } = self;
        let priced_text = memo(move |_| {
            screen.with(|screen| screen.tariff.as_ref().map(|_| screen.text.clone()))
        });
        move || {
            priced_text.read().as_ref()?;
            Some(Setup::new(screen.read_untracked().tariff.clone()?, lang, office.context().today))
        }
    }

    /// Returns the colour and the logo, which papers share with the published calculator.
    pub(crate) fn letterhead(self) -> Looks {
        let editor = self.editor.read();
        let work = editor.draft().work();
        Looks::new(work.accent(), None).with_logo(work.logo().and_then(Logo::of_address))
    }

    /// Follows why a button has just done nothing. The text is empty at all other times.
    pub(super) fn refusal_of(self, id: &str) -> ArcMemo<String> {
        let id = id.to_owned();
        memo(move |_| match self.refusal.get() {
            Some(refusal) if refusal.button == id => refusal.why,
            _ => String::new(),
        })
    }

    pub(super) fn type_in(self, id: &str, text: &str) {
        self.act(id, text);
        self.be_patient();
    }

    /// Counts a keystroke as recent for a while.
    pub(super) fn be_patient(self) {
        *self.recent_keystrokes.write() += 1;
        set_timeout(move || *self.recent_keystrokes.write() -= 1, PATIENCE);
    }

    pub(super) fn is_typing(self) -> bool {
        self.recent_keystrokes.get() > 0 && self.editor.read().typing().is_some()
    }

    /// Ends the typing in a field that loses the focus. It goes on if the whole window has lost the
    /// focus, since the clerk may only be looking at the sheet in another.
    pub(super) fn leave(self, id: &str) {
        if document().has_focus().unwrap_or(true)
            && self.editor.read_untracked().typing().is_some_and(|keystroke| keystroke.id == id)
        {
            self.editor.write().settle();
        }
    }

    /// Brings a control into sight, and gives it the focus.
    pub(super) fn go_to(self, id: &str) {
        let way = self.screen.read_untracked().way_to(id);
        self.editor.write().open_only(way.open);
        when_drawn(element_id(&way.focus), |element| element.focus().unwrap_or_default());
    }
}
