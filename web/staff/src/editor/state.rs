//! The editor's draft, kept in step with the browser's storage and so with other tabs.

use crate::office::Office;
use leptos::{ev, prelude::*};
use std::time::Duration;
use varmepris::{Lang, Tariff};
use varmepris_editor::{Draft, Editor, Screen};
use varmepris_present::{calculator::Setup, form::Form, link::Link};
use varmepris_widget::memo;
use wasm_bindgen::JsCast;

/// How long a half-typed value is left in peace.
const PATIENCE: Duration = Duration::from_millis(900);

#[derive(Clone, Copy)]
pub(crate) struct EditorState {
    pub office: Office,
    pub editor: RwSignal<Editor>,
    pub screen: Memo<Screen>,
    /// The answers in the calculator.
    pub answers: RwSignal<Form>,
    /// Those in the preview, which starts as a visitor finds it.
    pub preview_answers: RwSignal<Form>,
    /// False when the browser refuses to store the draft.
    pub is_kept: RwSignal<bool>,
    /// A button's id, and why it did nothing.
    pub refusal: RwSignal<Option<(String, String)>>,
    pub shows_text: RwSignal<bool>,
    pub shows_publishing: RwSignal<bool>,
    /// The keystrokes that are younger than [`PATIENCE`].
    recent_keystrokes: RwSignal<usize>,
    /// What storage held when this tab last looked.
    stored: StoredValue<String>,
}

/// A control's id on the page.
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
        let draft = Draft::read(&stored, office.context());
        let answers = RwSignal::new(Link::read(&draft.answers).link.form);
        let editor = RwSignal::new(Editor::new(draft));
        // Folding an entry out does not draw the form anew.
        let basis = Memo::new(move |_| {
            let editor = editor.read();
            let typing = editor.typing().map(|(id, text)| (id.to_owned(), text.to_owned()));
            (editor.draft().work().clone(), typing, office.lang.get())
        });
        let draw = move |_: Option<&Screen>| {
            // Tracking alone would never work it out.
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
            shows_text: RwSignal::new(false),
            shows_publishing: RwSignal::new(false),
            recent_keystrokes: RwSignal::new(0),
            stored: StoredValue::new(stored),
        };
        window_event_listener(ev::storage, move |_| state.catch_up());
        Effect::watch(
            move || Link { form: answers.get(), ..Link::default() }.write(),
            move |answers, _, _| state.change(|editor| editor.set_answers(answers.clone())),
            false,
        );
        state
    }

    fn catch_up(self) {
        let stored = self.office.browser().stored_draft();
        // Storage that has been cleared is no reason to drop the work.
        if !stored.is_empty() && stored != *self.stored.read_value() {
            let draft = Draft::read(&stored, self.office.context());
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
        result
    }

    /// Starts on one of the site's tariffs.
    pub(super) fn open_bundled(self, id: &str) {
        if let Some(file) = self.office.bundled_file(id) {
            let today = self.office.context().today;
            self.change(|editor| editor.start(Some(file.source.as_bytes()), today));
        }
    }

    /// Keeps the draft if it is already work on that tariff.
    pub(crate) fn resume_or_open(self, id: &str) {
        let key = |tariff: &Tariff| (tariff.about().utility.clone(), tariff.about().valid_from);
        let draft = self.screen.read_untracked().tariff.as_deref().map(key);
        if self.office.bundled_file(id).is_some_and(|file| draft != Some(key(&file.tariff))) {
            self.open_bundled(id);
        }
    }

    pub(super) fn act(self, id: &str, text: &str) {
        let response = self.change(|editor| editor.act(id, text, self.office.context()));
        self.refusal.set(response.refusal.map(|why| (id.to_owned(), why)));
        if let Some(id) = response.focus {
            self.go_to(&id);
        }
    }

    /// For a calculator of the draft. It tracks the tariff's text, and nothing else that is edited.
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

    /// Empty unless that button has just refused.
    pub(super) fn refusal_of(self, id: &str) -> ArcMemo<String> {
        let id = id.to_owned();
        memo(move |_| {
            self.refusal.get().filter(|(refused, _)| *refused == id).unwrap_or_default().1
        })
    }

    pub(super) fn type_in(self, id: &str, text: &str) {
        self.act(id, text);
        self.be_patient();
    }

    pub(super) fn be_patient(self) {
        *self.recent_keystrokes.write() += 1;
        set_timeout(move || *self.recent_keystrokes.write() -= 1, PATIENCE);
    }

    pub(super) fn is_typing(self) -> bool {
        self.recent_keystrokes.get() > 0 && self.editor.read().typing().is_some()
    }

    /// A look at the sheet in another window is not the end of the typing.
    pub(super) fn leave(self, id: &str) {
        if document().has_focus().unwrap_or(true)
            && self.editor.read_untracked().typing().is_some_and(|(typed, _)| typed == id)
        {
            self.editor.write().settle();
        }
    }

    pub(super) fn go_to(self, id: &str) {
        let (way, target) = self.screen.read_untracked().way_to(id);
        self.editor.write().open_only(way);
        when_drawn(element_id(&target), |element| element.focus().unwrap_or_default());
    }
}
