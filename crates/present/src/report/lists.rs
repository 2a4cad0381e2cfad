//! Reports that are not one section's result.

use super::{Block, Reporter, Row, Table};
use crate::field::{Control, Field};
use varmepris::{
    About, Bill, Column, Comparison, Date, Group, Lang, ListedPrice, Money, PriceList,
};
use varmepris_words::{Show, join, list, messages as m, say};

fn cell(figure: Option<impl Show>, lang: Lang) -> String {
    figure.map(|figure| join!(lang, figure)).unwrap_or_default()
}

/// Where the file comes from, and whether it is the utility's own.
pub fn provenance(about: &About, lang: Lang) -> String {
    let source = (!about.source.is_empty()).then(|| say!(lang, SOURCE, about.source));
    let caveat = about.transcription.then(|| say!(lang, TRANSCRIPTION));
    list(lang, [caveat, source].iter().flatten(), " ")
}

pub fn price_list(prices: &PriceList, about: &About, lang: Lang) -> Vec<Block> {
    let mut blocks = Vec::new();
    for group in &prices.groups {
        let head =
            [&m::EXCL_VAT, &m::INCL_VAT].map(|vat| join!(lang, about.currency_symbol(), " ", vat));
        let mut rows = Vec::new();
        for charge in &group.charges {
            let heading =
                Row { label: charge.label.clone(), ..Row::default() }.detail(&charge.terms);
            let cells = |price: &ListedPrice| {
                vec![join!(lang, price.excl_vat), join!(lang, price.incl_vat)]
            };
            rows.push(heading);
            for price in &charge.prices {
                let label = if price.label.is_empty() {
                    say!(lang, THE_AMOUNT)
                } else {
                    price.label.clone()
                };
                rows.push(Row { label, cells: cells(price), ..Row::default() });
            }
        }
        let head = [say!(lang, LINE)].into_iter().chain(head).collect();
        blocks.push(Block::Table(Table { caption: group.title.clone(), head, rows }));
        blocks.push(Block::Notes(group.notes.clone()));
    }
    blocks
}

/// The answers behind a result, for paper.
pub fn answers(fields: &[Field], lang: Lang) -> Block {
    let shown = fields.iter().filter(|field| field.answered || field.group == Group::Main);
    let rows = shown.map(|field| {
        let value = match &field.control {
            Control::Flag if field.effective() == "true" => say!(lang, YES),
            Control::Flag => say!(lang, NO),
            Control::Choice(choices) => {
                cell(choices.iter().find(|one| one.0 == field.effective()).map(|one| &one.1), lang)
            }
            _ if field.text.contains(|c: char| c.is_ascii_alphabetic()) => field.text.clone(),
            _ => field.with_unit(&field.effective(), lang),
        };
        let example =
            if field.is_example { join!(lang, " (", m::EXAMPLE_TAG, ")") } else { String::new() };
        Row::new(field.label.clone(), join!(lang, value, example))
    });
    Block::Table(Table {
        caption: say!(lang, YOUR_ANSWERS),
        head: Vec::new(),
        rows: rows.collect(),
    })
}

pub fn comparison(comparison: &Comparison, today: Option<Date>, lang: Lang) -> Vec<Block> {
    let columns = &comparison.columns;
    let name = |column: &Column| {
        join!(lang, column.tariff.utility, " ", column.tariff.valid_from.year() as usize)
    };
    let totals = columns.iter().map(|column| {
        let reporter = Reporter { about: &column.tariff, lang };
        let total = column.bill.as_ref().map(|bill| reporter.money(bill.total));
        let difference = column.difference.map(|difference| match difference < Money::ZERO {
            true => say!(lang, LESS_THAN_FIRST, reporter.size(difference)),
            false => say!(lang, MORE_THAN_FIRST, reporter.size(difference)),
        });
        let expired = today.zip(column.tariff.valid_to).is_some_and(|(today, end)| end < today);
        let period =
            join!(lang, column.tariff.period(lang), cell(expired.then_some(&m::EXPIRED), lang));
        Row::new(column.tariff.utility.clone(), total.unwrap_or_else(|| "–".to_owned()))
            .detail(&period)
            .detail(&difference.unwrap_or_default())
            .detail(&list(lang, column.problems.iter().map(|problem| &problem.message), " "))
            .detail(&list(lang, column.bill.iter().flat_map(|bill| &bill.warnings), " "))
    });
    let head = vec![say!(lang, TARIFF), say!(lang, YEAR_IS)];
    let totals = Table { caption: say!(lang, COMPARED), head, rows: totals.collect() };

    let across = |label: String, figure: fn(&Bill) -> Option<Money>| Row {
        label,
        cells: columns
            .iter()
            .map(|column| cell(column.bill.as_ref().and_then(figure), lang))
            .collect(),
        ..Row::default()
    };
    let lines = comparison.rows.iter().map(|row| Row {
        label: row.label.clone(),
        cells: row.amounts.iter().map(|amount| cell(*amount, lang)).collect(),
        ..Row::default()
    });
    let vat = across(say!(lang, VAT_ADDED), |bill| (!bill.prices_include_vat).then_some(bill.vat));
    let total = across(say!(lang, TOTAL_INCL_VAT), |bill| Some(bill.total)).total();
    let head = columns.iter().map(|column| {
        join!(
            lang,
            name(column),
            ", ",
            if column.tariff.prices_include_vat { &m::INCL_VAT } else { &m::EXCL_VAT }
        )
    });
    let head = [say!(lang, LINE)].into_iter().chain(head).collect();
    let lines = Table {
        caption: say!(lang, LINE_BY_LINE),
        head,
        rows: lines.chain([vat, total]).collect(),
    };

    let mut blocks = Vec::new();
    if columns
        .windows(2)
        .any(|pair| pair[0].tariff.valid_from.year() != pair[1].tariff.valid_from.year())
    {
        blocks.push(Block::Warning(say!(lang, DIFFERENT_YEARS)));
    }
    blocks.extend([Block::Table(totals), Block::Table(lines)]);
    blocks.extend(
        columns
            .iter()
            .any(|column| column.tariff.transcription)
            .then(|| Block::Text(say!(lang, TRANSCRIPTION))),
    );
    blocks
}
