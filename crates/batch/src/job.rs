//! Carries out what the customer-list page asks.

use crate::{
    board::BoardPaper,
    impact::tally::LISTED_ROWS,
    letters::Mailing,
    preview::preview,
    request::{Batch, Format, Listener},
    solve::Goal,
};
use std::io::Cursor;
use varmepris::{Date, Decimal, Lang, Tariff, internal::TariffInternals};
use varmepris_document::{adjustable_charges, read_amount};
use varmepris_papers::{Letters, Paper, PriceChange};
use varmepris_present::{
    calculator::on,
    list_job::{Job, Letterhead, Prices, Reply, Task},
    report::Block,
};
use varmepris_publish::{Logo, Looks};
use varmepris_words::{DateArithmetic, figures, say, typed::Mark};

/// Does the job on the list. The file that it makes, if any, goes to `output`.
pub fn carry_out(
    job: &Job,
    list: &[u8],
    output: &mut Vec<u8>,
    listener: &mut dyn Listener,
) -> Reply {
    reply(job, list, output, listener).unwrap_or_else(Reply::Failed)
}

fn reply(
    job: &Job,
    list: &[u8],
    output: &mut Vec<u8>,
    listener: &mut dyn Listener,
) -> Result<Reply, String> {
    let lang = Lang::from_tag(&job.lang).unwrap_or(Lang::Da);
    let tariff = load(&job.tariff, job)?;
    let against = job.against.as_ref().map(|prices| load(prices, job)).transpose()?;
    if against.as_ref().is_some_and(|other| other.about().currency != tariff.about().currency) {
        return Err(say!(lang, COMPARE_CURRENCIES));
    }
    let columns = by_number(&job.columns);
    let batch = Batch {
        against: against.as_ref(),
        decimal: job.decimal.map(|mark| if mark == ',' { Mark::Comma } else { Mark::Point }),
        columns: &columns,
        sheet: job.sheet.as_deref(),
        rows: &job.rows,
        wants_one_set_of_prices: true,
        with_impact: true,
        is_on_page: true,
        ..Batch::new(&tariff, lang)
    };
    match &job.task {
        Task::Preview => preview(&batch, Cursor::new(list))
            .map(Reply::Preview)
            .map_err(|error| error.to_string()),
        Task::Price { as_workbook } => {
            let format = if *as_workbook { Format::Workbook } else { Format::MarkedText };
            let batch = Batch { format, ..batch };
            let summary = batch.run(Cursor::new(list), output, listener)?;
            let impact = summary.impact.unwrap_or_default();
            let report = impact.report(tariff.about().currency_symbol(), lang);
            Ok(Reply::Priced { report, rows: summary.account.review })
        }
        Task::Solve { charge, revenue } => solve(job, batch, *charge, revenue, list, listener),
        Task::Letters { letterhead, recipients, only_substantial, as_workbook } => {
            let change = change_of(job, &batch)?;
            let looks = looks(letterhead);
            let today = Date::parse(&letterhead.today);
            let letters =
                Letters::new(Paper { tariff: &change.after, looks: &looks, today, lang }, &change);
            let mailing = Mailing {
                letters: &letters,
                recipients: &by_number(recipients),
                only_substantial: *only_substantial,
                as_workbook: *as_workbook,
            };
            let summary = batch.letters(Cursor::new(list), output, &mailing, listener)?;
            let ending = if *as_workbook { ".xlsx" } else { ".html" };
            Ok(Reply::Made {
                name: letters.file_stem() + ending,
                report: summary.report(LISTED_ROWS),
            })
        }
        Task::BoardPaper { letterhead, by } => {
            let looks = looks(letterhead);
            let today = Date::parse(&letterhead.today);
            let paper =
                Paper { tariff: batch.against.unwrap_or(&tariff), looks: &looks, today, lang };
            let by = by.map(column_number);
            let BoardPaper { made, customers, .. } =
                batch.board_paper(Cursor::new(list), &paper, by.as_deref(), listener)?;
            output.extend_from_slice(made.html.as_bytes());
            let mut report = vec![Block::Text(say!(lang, BOARD_DONE, Decimal::from(customers)))];
            report.extend(made.warnings.into_iter().map(Block::Warning));
            Ok(Reply::Made { name: made.name, report })
        }
    }
}

fn column_number(index: usize) -> String {
    format!("#{}", index + 1)
}

/// Calls each column by its number, as the command can.
fn by_number(columns: &[(usize, String)]) -> Vec<(String, String)> {
    columns.iter().map(|(index, name)| (column_number(*index), name.clone())).collect()
}

fn looks(letterhead: &Letterhead) -> Looks {
    let logo = letterhead.logo.as_deref().and_then(Logo::of_address);
    Looks::new(letterhead.accent.as_deref(), None).with_logo(logo)
}

/// A letter says what changes on one day, so the job's two prices must follow one another in one file.
fn change_of(job: &Job, batch: &Batch<'_>) -> Result<PriceChange, String> {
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

fn load(prices: &Prices, job: &Job) -> Result<Tariff, String> {
    let whole = Tariff::parse(&prices.source).map_err(|error| error.to_string())?;
    let tariff = on(&whole, Date::parse(&prices.day));
    // When two days are set against each other, a row with dates of its own must not pick the prices.
    let is_fixed = prices.is_fixed || job.against.is_some();
    Ok(if is_fixed { tariff.fixed() } else { tariff })
}

/// Solves for a charge in the proposed tariff if there is one, and otherwise in the only tariff.
fn solve(
    job: &Job,
    batch: Batch<'_>,
    charge_index: usize,
    revenue: &str,
    list: &[u8],
    listener: &mut dyn Listener,
) -> Result<Reply, String> {
    let lang = batch.lang;
    let symbol = batch.tariff.about().currency_symbol();
    let tariff = batch.against.unwrap_or(batch.tariff);
    let source = &job.against.as_ref().unwrap_or(&job.tariff).source;
    let charges = adjustable_charges(source, tariff.about().valid_from, lang);
    let charge = charges.get(charge_index).ok_or_else(|| say!(lang, SOLVE_NO_CHARGE))?;
    let goal = Goal { charge, revenue: read_amount(revenue, symbol, lang)? };
    // Both tariffs stay in the batch, so that the columns are read as they were confirmed.
    let batch = Batch { tariff, against: Some(batch.tariff), ..batch };
    let solution = batch.solve(Cursor::new(list), &goal, listener)?;
    let report = solution.report(symbol, lang);
    Ok(Reply::Solved {
        report,
        price: figures::plain(solution.lead),
        rows: solution.account.review,
    })
}
