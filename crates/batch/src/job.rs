//! Carries out what the customer-list page asks.

use crate::{
    request::{Batch, Format, Listener},
    solve::Goal,
};
use varmepris::{Date, Lang, Tariff, internal::TariffInternals};
use varmepris_document::{adjustable_charges, read_amount};
use varmepris_present::{
    calculator::on,
    list_job::{Job, Prices, Reply, Task},
};
use varmepris_words::{say, typed::Mark};

/// A priced list goes to `output`.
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
    let load = |prices: &Prices| {
        let whole = Tariff::parse(&prices.source).map_err(|error| error.to_string())?;
        let tariff = on(&whole, Date::parse(&prices.day));
        Ok::<_, String>(if prices.is_fixed || job.against.is_some() {
            tariff.fixed()
        } else {
            tariff
        })
    };
    let (tariff, against) = (load(&job.tariff)?, job.against.as_ref().map(load).transpose()?);
    if against.as_ref().is_some_and(|other| other.about().currency != tariff.about().currency) {
        return Err(say!(lang, COMPARE_CURRENCIES));
    }
    let batch = Batch {
        against: against.as_ref(),
        decimal: job.decimal.map(|mark| if mark == ',' { Mark::Comma } else { Mark::Point }),
        columns: &job.columns,
        with_impact: true,
        is_on_page: true,
        ..Batch::new(&tariff, lang)
    };
    let symbol = tariff.about().currency_symbol();
    Ok(match &job.task {
        Task::Preview => Reply::Preview(batch.preview(list).map_err(|error| error.to_string())?),
        Task::Price { as_workbook } => {
            let format = if *as_workbook { Format::Workbook } else { Format::MarkedText };
            let summary = Batch { format, ..batch }
                .run(list, output, listener)
                .map_err(|error| error.to_string())?;
            Reply::Report(summary.impact.unwrap_or_default().report(symbol, lang))
        }
        Task::Solve { charge, revenue } => {
            let (last, source) = (
                against.as_ref().unwrap_or(&tariff),
                &job.against.as_ref().unwrap_or(&job.tariff).source,
            );
            let charges = adjustable_charges(source, last.about().valid_from, lang);
            let charge = charges.get(*charge).ok_or_else(|| say!(lang, SOLVE_NO_CHARGE))?;
            let goal = Goal { charge, revenue: read_amount(revenue, symbol, lang)? };
            // Both tariffs stay in the batch, so that the columns are read as they were confirmed.
            let batch = Batch { tariff: last, against: Some(&tariff), ..batch };
            Reply::Report(batch.solve(list, &goal, listener)?.report(symbol, lang))
        }
    })
}
