//! What a reader should know about the prices behind any result.

use varmepris::{About, Date, Lang};
use varmepris_words::{list, say};

/// Says whether someone other than the utility wrote the tariff file, and what its source is.
pub fn provenance(about: &About, lang: Lang) -> String {
    let mut sentences = Vec::new();
    if is_copied_from_sheet(about) {
        sentences.push(say!(lang, TRANSCRIPTION));
    }
    if !about.source.is_empty() {
        sentences.push(say!(lang, SOURCE, about.source));
    }
    list(lang, sentences, " ")
}

/// Returns a warning if the period that is `shown` does not include today.
///
/// `whole` describes the whole file. If that goes on after a period in the past, the warning says
/// that these are earlier prices, rather than that the tariff has expired.
pub fn period_warning(
    whole: &About,
    shown: &About,
    today: Option<Date>,
    lang: Lang,
) -> Option<String> {
    let today = today?;
    let warning = shown.period_warning(today, lang)?;
    let is_superseded = shown.valid_to != whole.valid_to && shown.valid_from < today;
    Some(if is_superseded { say!(lang, PERIOD_EARLIER) } else { warning })
}

/// Says when the prices are for. An estimate is for one day, and its last day only says how long
/// it is shown.
pub fn period_of(about: &About, lang: Lang) -> String {
    if about.estimate { say!(lang, PERIOD_ESTIMATED, about.valid_from) } else { about.period(lang) }
}

/// Whether someone other than the utility has copied the prices. An estimate is not the utility's
/// own either, but no sheet lies behind it.
pub fn is_copied_from_sheet(about: &About) -> bool {
    about.transcription && !about.estimate
}
