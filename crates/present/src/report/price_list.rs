//! A tariff's price list, as tables with the prices before and after VAT.

use crate::report::blocks::{Block, NO_FIGURE, Row, Table};
use varmepris::{About, Lang, ListedCharge, ListedTable, PriceList, Section};
use varmepris_words::{join, list, messages as m, say};

/// How the charges of a table are turned into rows.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Layout {
    /// Each price is one row, whose label begins with the name of its charge.
    Flat,
    /// Each charge is a heading, with a row under it for each of its prices.
    UnderHeadings,
}

/// Returns a table of charges for each group of the list, followed by its look-up tables and notes.
pub fn price_list(prices: &PriceList, about: &About, lang: Lang) -> Vec<Block> {
    let mut blocks = Vec::new();
    for group in &prices.groups {
        let has_one_price_each = group.charges.iter().all(|charge| charge.prices.len() == 1);
        let layout = if group.section == Section::Fees || has_one_price_each {
            Layout::Flat
        } else {
            Layout::UnderHeadings
        };
        let mut rows = Vec::new();
        for charge in &group.charges {
            add_charge(&mut rows, charge, layout, lang);
        }
        let head = vec![
            say!(lang, LINE),
            join!(lang, about.currency_symbol(), " ", m::EXCL_VAT),
            join!(lang, about.currency_symbol(), " ", m::INCL_VAT),
        ];
        blocks.push(Block::Table(Table { caption: group.title.clone(), head, rows }));
        for table in &group.tables {
            blocks.push(Block::Table(look_up_table(table)));
            blocks.push(Block::Text(table.terms.clone()));
        }
        blocks.push(Block::Notes(group.notes.clone()));
    }
    blocks
}

/// Adds at least one row for the charge, and puts its terms under the first.
fn add_charge(rows: &mut Vec<Row>, charge: &ListedCharge, layout: Layout, lang: Lang) {
    let first = rows.len();
    if layout == Layout::UnderHeadings {
        rows.push(Row::with_cells(charge.label.clone(), Vec::new()));
    } else if charge.prices.is_empty() {
        let cells = vec![NO_FIGURE.to_owned(), NO_FIGURE.to_owned()];
        rows.push(Row::with_cells(charge.label.clone(), cells));
    }
    for price in &charge.prices {
        let label = match layout {
            Layout::Flat => list(lang, [&*charge.label, &*price.label], ", "),
            Layout::UnderHeadings if price.label.is_empty() => say!(lang, THE_AMOUNT),
            Layout::UnderHeadings => price.label.clone(),
        };
        let cells = vec![join!(lang, price.excl_vat), join!(lang, price.incl_vat)];
        rows.push(Row::with_cells(label, cells));
    }
    if !charge.terms.is_empty() {
        rows[first].details.push(charge.terms.clone());
    }
}

pub fn look_up_table(table: &ListedTable) -> Table {
    let rows = table.rows.iter().map(|[key, found]| Row::new(key.clone(), found.clone()));
    Table { caption: table.label.clone(), head: table.head.to_vec(), rows: rows.collect() }
}
