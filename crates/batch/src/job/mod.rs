//! Carries out what the customer-list page asks.

mod papers;

use crate::{
    letters::Mailing,
    preview::preview,
    request::{Batch, Format, Listener},
    solve::Goal,
};
use std::io::Cursor;
use varmepris::{Date, Lang, Tariff, internal::TariffInternals};
use varmepris_document::{adjustable_charges, read_amount};
use varmepris_papers::Letters;
use varmepris_present::{
    calculator::on,
    list_job::{Job, Prices, Reply, Task},
};
use varmepris_words::{figures, say, typed::Mark};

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
            let change = papers::change_of(job, &batch)?;
            let looks = papers::looks(letterhead);
            let paper = papers::paper(&change.after, letterhead, &looks, lang);
            let mailing = Mailing {
                letters: &Letters::new(paper, &change),
                recipients: &by_number(recipients),
                only_substantial: *only_substantial,
                as_workbook: *as_workbook,
            };
            papers::letters(&batch, list, &mailing, output, listener)
        }
        Task::BoardPaper { letterhead, by } => {
            let by = by.map(column_number);
            papers::board(&batch, list, letterhead, by.as_deref(), output, listener)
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
