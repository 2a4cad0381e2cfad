//! The jobs that make a paper from the list.

use crate::{
    board::BoardPaper,
    impact::tally::LISTED_ROWS,
    letters::Mailing,
    request::{Batch, Listener},
};
use std::io::Cursor;
use varmepris::{Date, Decimal, Lang, Tariff};
use varmepris_papers::{Paper, PriceChange};
use varmepris_present::{
    list_job::{Job, Letterhead, Reply},
    report::Block,
};
use varmepris_publish::{Logo, Looks};
use varmepris_words::{DateArithmetic, say};

pub(super) fn letters(
    batch: &Batch<'_>,
    list: &[u8],
    mailing: &Mailing<'_>,
    output: &mut Vec<u8>,
    listener: &mut dyn Listener,
) -> Result<Reply, String> {
    let summary = batch.letters(Cursor::new(list), output, mailing, listener)?;
    let ending = if mailing.as_workbook { ".xlsx" } else { ".html" };
    Ok(Reply::Made {
        name: mailing.letters.file_stem() + ending,
        report: summary.report(LISTED_ROWS),
    })
}

pub(super) fn board(
    batch: &Batch<'_>,
    list: &[u8],
    letterhead: &Letterhead,
    by: Option<&str>,
    output: &mut Vec<u8>,
    listener: &mut dyn Listener,
) -> Result<Reply, String> {
    let lang = batch.lang;
    let looks = looks(letterhead);
    let paper = paper(batch.against.unwrap_or(batch.tariff), letterhead, &looks, lang);
    let BoardPaper { made, customers, .. } =
        batch.board_paper(Cursor::new(list), &paper, by, listener)?;
    output.extend_from_slice(made.html.as_bytes());
    let mut report = vec![Block::Text(say!(lang, BOARD_DONE, Decimal::from(customers)))];
    report.extend(made.warnings.into_iter().map(Block::Warning));
    Ok(Reply::Made { name: made.name, report })
}

pub(super) fn paper<'a>(
    tariff: &'a Tariff,
    letterhead: &Letterhead,
    looks: &'a Looks,
    lang: Lang,
) -> Paper<'a> {
    Paper { tariff, looks, today: Date::parse(&letterhead.today), lang }
}

pub(super) fn looks(letterhead: &Letterhead) -> Looks {
    let logo = letterhead.logo.as_deref().and_then(Logo::of_address);
    Looks::new(letterhead.accent.as_deref(), None).with_logo(logo)
}

/// A letter says what changes on one day, so the job's two prices must follow one another in one file.
pub(super) fn change_of(job: &Job, batch: &Batch<'_>) -> Result<PriceChange, String> {
    let lang = batch.lang;
    let other_prices = || say!(lang, LETTERS_WHICH_PRICES);
    let is_same_file = job.against.as_ref().is_some_and(|new| new.source == job.tariff.source);
    let day = batch.against.filter(|_| is_same_file).ok_or_else(other_prices)?.about().valid_from;
    if batch.tariff.about().valid_to != Some(day.day_before()) {
        return Err(other_prices());
    }
    // The batch's tariffs keep one day's prices all year, and instalments must follow any later change.
    let whole = Tariff::parse(&job.tariff.source).map_err(|error| error.to_string())?;
    PriceChange::to_announce(&whole, day, lang)
}
