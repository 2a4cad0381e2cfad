//! The editor's draft, and what follows from it.

use crate::state::Site;
use leptos::prelude::*;
use varmepris::{Date, Lang};
use varmepris_present::{draft::Draft, form::Form, reviewed::ReviewedDraft, starter::Starter};

/// Its signals last as long as the page.
#[derive(Clone, Copy)]
pub(super) struct Editor {
    pub site: Site,
    pub lang: Lang,
    pub draft: RwSignal<Draft>,
    /// The answers in the short form.
    pub starter_form: RwSignal<Form>,
    pub starter: Memo<Starter>,
    /// The answers in the calculator.
    pub answers: RwSignal<Form>,
    pub reviewed: Memo<ReviewedDraft>,
    /// False when the browser refuses to store the draft.
    pub is_kept: RwSignal<bool>,
}

impl Editor {
    /// Opens the stored draft, and stores every change.
    pub(super) fn new(site: Site, lang: Lang) -> Self {
        let (stored, today) = (Draft::read(&site.browser().stored_draft()), site.today());
        let (starter_form, answers) =
            (RwSignal::new(stored.starter.clone()), RwSignal::new(stored.answers.clone()));
        let (draft, is_kept) = (RwSignal::new(stored), RwSignal::new(true));
        Effect::new(move |earlier: Option<()>| {
            let whole =
                Draft { starter: starter_form.get(), answers: answers.get(), ..draft.get() };
            if earlier.is_some() {
                is_kept.set(site.browser().store_draft(&whole.write()).is_ok());
            }
        });
        let year = today.map_or(2027, Date::year);
        let starter = Memo::new(move |_| Starter::new(&starter_form.read(), year, lang));
        let reviewed = Memo::new(move |_| {
            let file = draft.read().text.clone().map_or_else(|| starter.read().file.clone(), Ok);
            ReviewedDraft::new(file, today, lang)
        });
        Self { site, lang, draft, starter_form, starter, answers, reviewed, is_kept }
    }

    pub(super) fn edit(self, text: String) {
        self.draft.write().text = Some(text);
    }

    /// A file is read after a wait, in which the visitor may have left the editor.
    pub(super) fn start(self, text: Option<String>) {
        let tariffs = self.site.tariffs.read_untracked();
        let originals: Vec<&str> = tariffs.iter().map(|file| &*file.source).collect();
        self.draft.try_update(|draft| draft.start(text, &originals));
    }
}
