//! The prices that a list can be priced by. They are the periods of the editor's draft, of files
//! that have been opened, and of the site's own tariffs.

use crate::{
    editor::state::EditorState,
    office::{Office, TariffFile},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::{Date, Lang, Severity, Tariff, internal::TariffInternals};
use varmepris_present::list_job::Prices;
use varmepris_words::{DateArithmetic, join, list, say};

/// The editor's draft has this id among the tariff files.
const DRAFT: &str = "#draft";

#[derive(Clone)]
pub(super) struct PriceOption {
    pub key: String,
    pub label: String,
    pub prices: Prices,
    pub tariff: Arc<Tariff>,
}

/// The tariff is not compared, since it follows from the prices.
impl PartialEq for PriceOption {
    fn eq(&self, other: &Self) -> bool {
        (&self.key, &self.label, &self.prices) == (&other.key, &other.label, &other.prices)
    }
}

/// One value for the prices before a change, and one for the prices after it.
#[derive(Clone, Default, PartialEq)]
pub(super) struct BeforeAndAfter<T> {
    pub before: T,
    pub after: T,
}

#[derive(Clone, Copy)]
pub(super) enum When {
    Before,
    After,
}

impl<T> BeforeAndAfter<T> {
    pub(super) fn get(&self, when: When) -> &T {
        match when {
            When::Before => &self.before,
            When::After => &self.after,
        }
    }

    pub(super) fn set(&mut self, when: When, value: T) {
        match when {
            When::Before => self.before = value,
            When::After => self.after = value,
        }
    }
}

/// Returns the key of a file's first option.
pub(super) fn key_for_today(file_id: &str) -> String {
    format!("{file_id}@today")
}

/// Returns a file's options. The first takes the file as the command does: a year has today's
/// prices, and a statement has those of its own days. A dated file has one more for each period.
fn options(file: &TariffFile, today: Option<Date>, lang: Lang) -> Vec<PriceOption> {
    let today = today.unwrap_or(file.tariff.about().valid_from);
    let is_dated = file.tariff.is_dated();
    let mut options = vec![PriceOption {
        key: key_for_today(&file.id),
        label: if is_dated { say!(lang, LISTS_TODAY, file.name) } else { file.name.clone() },
        prices: Prices { source: file.source.clone(), day: today.iso(), is_fixed: false },
        tariff: Arc::new(file.tariff.on(today)),
    }];
    if is_dated {
        for period in file.tariff.periods() {
            let first = period.about().valid_from;
            options.push(PriceOption {
                key: format!("{}@{}", file.id, first.iso()),
                label: join!(lang, file.name, ", ", period.about().period(lang)),
                prices: Prices { source: file.source.clone(), day: first.iso(), is_fixed: true },
                tariff: Arc::new(file.tariff.on(first)),
            });
        }
    }
    options
}

pub(super) fn all_options(
    office: Office,
    editor: EditorState,
    opened: &[TariffFile],
) -> Vec<PriceOption> {
    let lang = office.lang.get();
    let today = office.context().today;
    let screen = editor.screen.read();
    let draft_tariff = if screen.is_publishable { screen.tariff.clone() } else { None };
    let draft = draft_tariff.map(|tariff| TariffFile {
        id: DRAFT.to_owned(),
        name: say!(lang, LISTS_DRAFT, tariff.about().utility),
        source: screen.text.clone(),
        tariff,
    });
    let bundled = office.bundled.read_value();
    let files = draft.iter().chain(opened).chain(bundled.iter());
    files.flat_map(|file| options(file, today, lang)).collect()
}

/// Returns the prices that the clerk has picked. Until then it suggests the draft's two newest
/// periods, or its only one.
pub(super) fn chosen(
    options: &[PriceOption],
    picked: &BeforeAndAfter<Option<String>>,
) -> BeforeAndAfter<Option<PriceOption>> {
    let of_draft: Vec<_> = options.iter().filter(|option| option.key.starts_with(DRAFT)).collect();
    let suggested = match of_draft[..] {
        [.., before, after] if picked.before.is_none() => {
            BeforeAndAfter { before: Some(before), after: Some(after) }
        }
        _ => BeforeAndAfter { before: of_draft.first().copied(), after: None },
    };
    let in_use = |key: &Option<String>, suggested: Option<&PriceOption>| match key {
        Some(key) => options.iter().find(|option| option.key == *key).cloned(),
        None => suggested.cloned(),
    };
    BeforeAndAfter {
        before: in_use(&picked.before, suggested.before),
        after: in_use(&picked.after, suggested.after),
    }
}

/// Says why a list has no prices to go by. It is usually that the draft is unfinished.
pub(super) fn why_none(editor: EditorState, lang: Lang) -> String {
    let screen = editor.screen.read();
    let is_begun = editor.editor.read().draft().can_undo();
    if screen.is_publishable || !is_begun {
        return say!(lang, LISTS_CHOOSE_PRICES);
    }
    let reason = match screen.listed.iter().find(|found| found.severity == Severity::Error) {
        Some(found) if found.message.is_empty() => say!(lang, LISTS_DRAFT_LACKS, found.title),
        Some(found) => list(lang, [&found.title, &found.message], ": "),
        None => screen.verdict(lang),
    };
    say!(lang, LISTS_DRAFT_UNFINISHED, reason)
}
