//! Reports that are not one section's result.

use super::{Block, Row, Table, cell};
use crate::field::{Control, Field};
use varmepris::{About, ExampleOutcome, Group, Lang, ListedPrice, PriceList};
use varmepris_words::{join, list, messages as m, say};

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
pub fn answers(fields: &[Field], lang: Lang) -> Table {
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
    Table { caption: say!(lang, YOUR_ANSWERS), head: Vec::new(), rows: rows.collect() }
}

/// How a file's worked examples came out.
pub fn examples(outcomes: &[ExampleOutcome], lang: Lang) -> Vec<Block> {
    if outcomes.is_empty() {
        return Vec::new();
    }
    let rows = outcomes.iter().map(|example| {
        let (mark, verdict) = if example.passed {
            ("✓ ", &m::EXAMPLE_PASSES)
        } else {
            ("✗ ", &m::EXAMPLE_FAILED)
        };
        Row::new(example.name.clone(), join!(lang, mark, verdict))
            .detail(&join!(lang, example.expected))
    });
    vec![Block::Table(Table {
        caption: say!(lang, EXAMPLES),
        head: Vec::new(),
        rows: rows.collect(),
    })]
}
