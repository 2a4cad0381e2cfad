//! Writes a group of the price list as tables and notes, with or without the earlier prices.

use crate::comparison::{ComparedCharge, ComparedGroup, Pair};
use varmepris::{About, Decimal, Lang, ListedPrice, ListedTable, Section};
use varmepris_html::Html;
use varmepris_present::report::{NO_FIGURE, Row, look_up_table, signed_percent};
use varmepris_words::{capitalised, join, list, messages as m, say};

/// Says which parts of a group are written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    Everything,
    /// The tables and notes that stay the same are left out.
    ChargesAndChanges,
    Changes,
}

pub(crate) struct PriceRows<'a> {
    /// The earlier prices are shown if this is set.
    pub before: Option<&'a About>,
    pub after: &'a About,
    pub lang: Lang,
}

impl PriceRows<'_> {
    /// Returns the sentences that say how to read the tables.
    pub(crate) fn legend(&self) -> String {
        let lang = self.lang;
        let amounts =
            say!(lang, SHEET_AMOUNTS, self.after.currency_symbol(), self.after.vat_percent);
        let last_day = self.before.and_then(|before| before.valid_to);
        let before = last_day.map(|day| say!(lang, SHEET_BEFORE_IS, day)).unwrap_or_default();
        list(lang, [amounts, before], " ")
    }

    pub(crate) fn write(&self, html: &mut Html, group: &ComparedGroup, extent: Extent) {
        if extent == Extent::Changes && !group.has_changed() {
            return;
        }
        html.heading(&group.title);
        let is_shown = |charge: &&ComparedCharge| extent != Extent::Changes || charge.has_changed();
        let charges = group.charges.iter().filter(is_shown);
        let rows: Vec<_> = charges.map(|charge| self.rows(charge)).collect();
        html.grouped_table(&self.head(group.section), &rows);

        let shows_all = extent == Extent::Everything;
        for table in group.tables.iter().filter(|table| shows_all || table.has_changed()) {
            self.write_table(html, table);
        }
        let notes = group.notes.iter().filter(|note| shows_all || note.has_changed());
        html.notes(&notes.filter_map(|note| self.note(note)).collect::<Vec<_>>());
    }

    /// The first heading names the kind of charge, since it is all that a further page shows of that.
    fn head(&self, section: Section) -> Vec<String> {
        let lang = self.lang;
        let columns = [&m::EXCL_VAT, &m::INCL_VAT];
        let mut head = vec![match section {
            Section::Connect => say!(lang, SHEET_CONNECTION_CHARGE),
            Section::Fees => say!(lang, SHEET_FEE),
            _ => say!(lang, SHEET_YEARLY_CHARGE),
        }];
        if self.before.is_some() {
            head.extend(columns.map(|column| say!(lang, SHEET_OLD, column)));
            head.extend(columns.map(|column| say!(lang, SHEET_NEW, column)));
            head.push(say!(lang, CHANGE));
        } else {
            head.extend(columns.map(|column| capitalised(column.get(lang))));
        }
        head
    }

    /// A charge with one price has one row. Any other is a heading, with a row for each price.
    fn rows(&self, charge: &ComparedCharge) -> Vec<Row> {
        let details = self.terms(charge);
        if let [only] = &charge.prices[..] {
            let label = list(self.lang, [&*charge.label, label_of(only)], ", ");
            return vec![Row { label, details, cells: self.cells(only), ..Row::default() }];
        }
        let row = |price: &Pair<ListedPrice>| {
            let label = match label_of(price) {
                "" => m::THE_AMOUNT.get(self.lang),
                label => label,
            };
            Row { label: capitalised(label), cells: self.cells(price), ..Row::default() }
        };
        let heading = Row { label: charge.label.clone(), details, ..Row::default() };
        [heading].into_iter().chain(charge.prices.iter().map(row)).collect()
    }

    fn terms(&self, charge: &ComparedCharge) -> Vec<String> {
        let lang = self.lang;
        let mut terms = match (&charge.terms.old, &charge.terms.new) {
            (Some(old), Some(new)) if old.is_empty() && !new.is_empty() => {
                vec![new.clone(), say!(lang, SHEET_NO_OLD_TERMS)]
            }
            (Some(old), Some(new)) if old != new => {
                vec![new.clone(), say!(lang, SHEET_OLD_TERMS, old)]
            }
            // With no price, nothing in the columns can say that the charge begins or ends.
            _ if charge.prices.is_empty() => Vec::from_iter(self.note(&charge.terms)),
            _ => Vec::from_iter(charge.terms.newest().cloned()),
        };
        terms.retain(|text| !text.is_empty());
        terms
    }

    fn cells(&self, price: &Pair<ListedPrice>) -> Vec<String> {
        let columns = |price: &Option<ListedPrice>| match price {
            Some(price) => [price.excl_vat, price.incl_vat].map(|figure| join!(self.lang, figure)),
            None => [NO_FIGURE; 2].map(str::to_owned),
        };
        if self.before.is_none() {
            return columns(&price.new).into();
        }
        let change = match (&price.old, &price.new) {
            (None, _) => say!(self.lang, SHEET_IS_NEW),
            (_, None) => say!(self.lang, SHEET_IS_GONE),
            (Some(old), Some(new)) => {
                signed_percent(self.compared(old), self.compared(new), self.lang)
            }
        };
        columns(&price.old).into_iter().chain(columns(&price.new)).chain([change]).collect()
    }

    /// Returns the column that a change is measured in. That is the billed one, since the other is
    /// rounded, unless the VAT itself changes.
    pub(crate) fn compared(&self, price: &ListedPrice) -> Decimal {
        let has_new_vat = self.before.is_some_and(|old| old.vat_percent != self.after.vat_percent);
        if self.after.prices_include_vat || has_new_vat { price.incl_vat } else { price.excl_vat }
    }

    fn write_table(&self, html: &mut Html, table: &Pair<ListedTable>) {
        if let Some(new) = &table.new {
            html.table(&look_up_table(new));
            html.paragraph("small", &new.terms);
        }
        if let Some(old) = table.old.as_ref().filter(|_| table.has_changed()) {
            let mut old = look_up_table(old);
            old.caption = say!(self.lang, SHEET_TABLE_BEFORE, old.caption);
            html.table(&old);
        }
    }

    fn note(&self, note: &Pair<String>) -> Option<String> {
        Some(match (&note.old, &note.new) {
            (None, Some(new)) if self.before.is_some() => say!(self.lang, SHEET_FROM_NOW, new),
            (_, Some(new)) => new.clone(),
            (old, None) => say!(self.lang, SHEET_NO_LONGER, old.as_ref()?),
        })
    }
}

fn label_of(price: &Pair<ListedPrice>) -> &str {
    price.newest().map_or("", |price| &price.label)
}
