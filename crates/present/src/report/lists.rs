//! Reports that are not one section's result.

use crate::field::{Control, Field};
use crate::report::{
    blocks::{Block, Row, Table},
    reporter::cell,
};
use varmepris::{About, Date, Group, Lang, ListedCharge, ListedTable, PriceList, Section};
use varmepris_words::{join, list, messages as m, say};

/// Where the file comes from, and whether it is the utility's own.
pub fn provenance(about: &About, lang: Lang) -> String {
    let source = (!about.source.is_empty()).then(|| say!(lang, SOURCE, about.source));
    let caveat = about.transcription.then(|| say!(lang, TRANSCRIPTION));
    list(lang, [caveat, source].iter().flatten(), " ")
}

/// Warns if the prices that are `shown` do not hold today. `all` is about the whole file.
pub fn period_warning(
    all: &About,
    shown: &About,
    today: Option<Date>,
    lang: Lang,
) -> Option<String> {
    let warning = shown.period_warning(today?, lang)?;
    let has_later = shown.valid_to != all.valid_to && Some(shown.valid_from) < today;
    Some(if has_later { say!(lang, PERIOD_EARLIER) } else { warning })
}

pub fn price_list(prices: &PriceList, about: &About, lang: Lang) -> Vec<Block> {
    let mut blocks = Vec::new();
    for group in &prices.groups {
        let head =
            [&m::EXCL_VAT, &m::INCL_VAT].map(|vat| join!(lang, about.currency_symbol(), " ", vat));
        let is_flat = group.section == Section::Fees
            || group.charges.iter().all(|charge| charge.prices.len() == 1);
        let mut rows = Vec::new();
        for charge in &group.charges {
            add_prices(&mut rows, charge, is_flat, lang);
        }
        let head = [say!(lang, LINE)].into_iter().chain(head).collect();
        blocks.push(Block::Table(Table { caption: group.title.clone(), head, rows }));
        for ListedTable { label, head, rows, terms, .. } in &group.tables {
            let rows =
                rows.iter().map(|[key, found]| Row::new(key.clone(), found.clone())).collect();
            blocks.push(Block::Table(Table { caption: label.clone(), head: head.to_vec(), rows }));
            blocks.push(Block::Text(terms.clone()));
        }
        blocks.push(Block::Notes(group.notes.clone()));
    }
    blocks
}

/// A heading with a row for each price. If `is_flat`, each row has the charge's name in its place.
fn add_prices(rows: &mut Vec<Row>, charge: &ListedCharge, is_flat: bool, lang: Lang) {
    let first = rows.len();
    if !is_flat || charge.prices.is_empty() {
        let cells = vec!["–".to_owned(); if is_flat { 2 } else { 0 }];
        rows.push(Row { label: charge.label.clone(), cells, ..Row::default() });
    }
    for price in &charge.prices {
        let label = match &*price.label {
            own if is_flat => list(lang, [&charge.label, own], ", "),
            "" => say!(lang, THE_AMOUNT),
            own => own.to_owned(),
        };
        let cells = vec![join!(lang, price.excl_vat), join!(lang, price.incl_vat)];
        rows.push(Row { label, cells, ..Row::default() });
    }
    rows[first].details.extend((!charge.terms.is_empty()).then(|| charge.terms.clone()));
}

/// The answers behind a result, for paper.
pub fn answers(fields: &[Field], lang: Lang) -> Table {
    let shown = fields.iter().filter(|field| field.answered || field.group == Group::Main);
    let rows = shown.map(|field| Row::new(field.label.clone(), answer(field, lang)));
    Table { caption: say!(lang, YOUR_ANSWERS), head: Vec::new(), rows: rows.collect() }
}

/// What a field is answered with, in words.
pub(crate) fn answer(field: &Field, lang: Lang) -> String {
    let value = match &field.control {
        Control::Flag if field.effective() == "true" => say!(lang, YES),
        Control::Flag => say!(lang, NO),
        Control::Choice(choices) => {
            cell(choices.iter().find(|one| one.0 == field.effective()).map(|one| &one.1), lang)
        }
        _ if field.text.contains(|c: char| c.is_ascii_alphabetic()) => field.text.clone(),
        _ => field.with_unit(&field.effective(), lang),
    };
    if field.is_example { join!(lang, value, " (", m::EXAMPLE_TAG, ")") } else { value }
}
