//! The editor: write a tariff, try it, publish it.

mod publish;
mod source;
mod trial;

use crate::{
    parts::{self, show},
    state::Site,
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Date, Diagnostic, ExampleOutcome, Group, Lang, Tariff};
use varmepris_present::{draft::Draft, form::Form, starter::Starter};
use varmepris_widget::{
    Inputs, among,
    view::{View, button, group, live, nothing, paragraph},
};
use varmepris_words::messages as m;

/// The file as it stands.
#[derive(Clone, Default)]
struct Checked {
    text: String,
    tariff: Option<Arc<Tariff>>,
    diagnostics: Vec<Diagnostic>,
    examples: Vec<ExampleOutcome>,
    /// It has no errors.
    passed: bool,
    /// What the short form still needs before there is a file.
    lacking: Option<String>,
}

/// The rest follows from these.
impl PartialEq for Checked {
    fn eq(&self, other: &Self) -> bool {
        (&self.text, &self.lacking) == (&other.text, &other.lacking)
    }
}

#[derive(Clone, Copy)]
struct Editor {
    site: Site,
    lang: Lang,
    draft: RwSignal<Draft>,
    answers: RwSignal<Form>,
    checked: Memo<Checked>,
}

impl Editor {
    fn edit(self, text: String) {
        self.draft.update(|draft| draft.text = Some(text));
    }

    /// A file is read after a wait, in which the visitor may have left the editor.
    fn start(self, text: Option<String>) {
        let tariffs = self.site.tariffs.read_untracked();
        let originals: Vec<&str> = tariffs.iter().map(|entry| &*entry.source).collect();
        self.draft.try_update(|draft| draft.start(text, &originals));
    }
}

pub(crate) fn page(site: Site, lang: Lang) -> View {
    let (stored, today) = (Draft::read(&site.browser().stored_draft()), site.today());
    let (form, answers) =
        (RwSignal::new(stored.starter.clone()), RwSignal::new(stored.answers.clone()));
    let (draft, is_kept) = (RwSignal::new(stored), RwSignal::new(true));
    Effect::new(move |earlier: Option<()>| {
        let whole = Draft { starter: form.get(), answers: answers.get(), ..draft.get() };
        if earlier.is_some() {
            is_kept.set(site.browser().store_draft(&whole.write()).is_ok());
        }
    });
    let starter =
        Memo::new(move |_| Starter::new(&form.read(), today.map_or(2027, Date::year), lang));
    let checked = Memo::new(move |_| {
        match draft.read().text.clone().map_or_else(|| starter.read().file.clone(), Ok) {
            Err(lacking) => Checked { lacking: Some(lacking), ..Checked::default() },
            Ok(text) => {
                let review = Tariff::check(&text, today, lang);
                let (passed, tariff) = (review.passed(), review.tariff.map(Arc::new));
                Checked {
                    text,
                    tariff,
                    diagnostics: review.diagnostics,
                    examples: review.examples,
                    passed,
                    lacking: None,
                }
            }
        }
    });
    let editor = Editor { site, lang, draft, answers, checked };

    let inputs = Inputs::new(form, lang, "starter");
    let short_form = live(move || match draft.read().text {
        None => group("starter", vec![inputs.list(&among(&starter.read().fields, &[Group::Main]))]),
        Some(_) => nothing(),
    });
    let write = parts::card(
        Some(m::EDITOR_PRICES.get(lang)),
        vec![short_form, other_starts(editor), source::view(editor)],
    );
    let rest = group("", vec![trial::view(editor), publish::view(editor)]);
    group(
        "",
        vec![
            paragraph("intro", m::EDITOR_INTRO.get(lang)),
            live(move || {
                paragraph(
                    "warning notice",
                    if is_kept.get() { "" } else { m::DRAFT_NOT_KEPT.get(lang) },
                )
            }),
            group("columns", vec![write, rest]),
        ],
    )
}

fn other_starts(editor: Editor) -> View {
    let Editor { site, lang, draft, .. } = editor;
    let bundled = move |id: String| {
        site.entry(&id).into_iter().for_each(|entry| editor.start(Some(entry.source)))
    };
    let undo = move || editor.start(draft.get_untracked().replaced);
    group(
        "",
        vec![
            group(
                "field",
                vec![parts::tariff_select(
                    site,
                    lang,
                    ("bundled", &m::START_BUNDLED),
                    None,
                    bundled,
                )],
            ),
            // A text area has no carriage returns, so its lines would not match the file's.
            parts::file_field(m::START_FILE.get(lang), move |_, text| {
                editor.start(Some(text.replace("\r\n", "\n")))
            }),
            group(
                "buttons",
                vec![
                    show(
                        move || draft.read().text.is_some(),
                        move || button(m::START_FORM.get(lang), move || editor.start(None)),
                    ),
                    show(
                        move || draft.read().replaced.is_some(),
                        move || button(m::UNDO_START.get(lang), undo),
                    ),
                ],
            ),
        ],
    )
}
