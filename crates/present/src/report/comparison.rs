//! One home under several tariffs.

use crate::{
    catalogue::Standing,
    report::{
        blocks::{Block, Row, Table},
        caveats::{is_copied_from_sheet, period_of},
        reporter::{Reporter, cell, cell_or_dash},
    },
};
use varmepris::{
    About, Bill, Column, Comparison, Date, Lang, LineKind, Money,
    internal::{HasRemarks, Remark, Weight},
};
use varmepris_words::{join, list, messages as m, say};

/// Returns the tariffs' totals, followed by their bills side by side: by kind, and line by line.
pub fn comparison(comparison: &Comparison, today: Option<Date>, lang: Lang) -> Vec<Block> {
    let columns = &comparison.columns;
    let mut blocks = Vec::new();
    if columns.windows(2).any(|pair| are_years_apart(&pair[0].tariff, &pair[1].tariff)) {
        blocks.push(Block::Warning(say!(lang, DIFFERENT_YEARS)));
    }
    let shared = shared_warnings(columns);
    blocks.push(Block::Table(totals(columns, &shared, today, lang)));
    blocks.extend(shared.iter().map(|warning| Block::Text(warning.text.clone())));
    blocks.push(Block::Table(by_kind(columns, lang)));
    blocks.push(Block::Table(by_line(comparison, lang)));
    if columns.iter().any(|column| is_copied_from_sheet(&column.tariff)) {
        blocks.push(Block::Text(say!(lang, TRANSCRIPTION)));
    }
    blocks
}

/// Whether these are two utilities' prices from different years, which makes comparing them unfair.
/// They are not if both are known to hold on some same day.
fn are_years_apart(one: &About, other: &About) -> bool {
    let ends = one.valid_to.zip(other.valid_to);
    let do_overlap = ends.is_some_and(|(one_end, other_end)| {
        one_end >= other.valid_from && other_end >= one.valid_from
    });
    one.utility != other.utility && one.valid_from.year() != other.valid_from.year() && !do_overlap
}

fn warnings(column: &Column) -> impl Iterator<Item = &Remark> {
    let remarks = column.bill.iter().flat_map(|bill| bill.remarks());
    remarks.filter(|remark| remark.weight == Weight::Warning)
}

/// Whether showing both remarks would only repeat a sentence. Their subjects cannot decide this,
/// because each subject is a charge or a note in its own tariff.
fn are_alike(one: &Remark, other: &Remark) -> bool {
    one.kind == other.kind && one.text == other.text
}

/// Returns the warnings that every column has, which are said only once.
fn shared_warnings(columns: &[Column]) -> Vec<&Remark> {
    let Some(first) = columns.first() else { return Vec::new() };
    let is_in_every_column = |warning: &&Remark| {
        columns.iter().all(|column| warnings(column).any(|own| are_alike(own, warning)))
    };
    warnings(first).filter(is_in_every_column).collect()
}

fn own_warnings<'a>(column: &'a Column, shared: &'a [&Remark]) -> impl Iterator<Item = &'a String> {
    let is_own = |warning: &&Remark| !shared.iter().any(|other| are_alike(warning, other));
    warnings(column).filter(is_own).map(|warning| &warning.text)
}

/// Returns a table with a row for each tariff.
fn totals(columns: &[Column], shared: &[&Remark], today: Option<Date>, lang: Lang) -> Table {
    let rows = columns.iter().map(|column| tariff_row(column, shared, today, lang));
    let head = vec![say!(lang, TARIFF), say!(lang, YEAR_IS)];
    Table { caption: say!(lang, COMPARED), head, rows: rows.collect() }
}

fn tariff_row(column: &Column, shared: &[&Remark], today: Option<Date>, lang: Lang) -> Row {
    let about = &column.tariff;
    let is_estimate = column.bill.as_ref().is_some_and(|bill| bill.estimate.is_some());
    let reporter = Reporter::new(about, lang).rough_if(is_estimate);
    let total = column.bill.as_ref().map(|bill| reporter.money(bill.total));
    let difference = column.difference.map(|difference| {
        let phrase =
            if difference < Money::ZERO { &m::LESS_THAN_FIRST } else { &m::MORE_THAN_FIRST };
        phrase.fill(lang, &[&reporter.unsigned_money(difference)])
    });
    let mut period = period_of(about, lang);
    if today.is_some_and(|today| Standing::of(about, today) == Standing::Expired) {
        period = join!(lang, period, m::EXPIRED);
    }
    let problems = list(lang, column.problems.iter().map(|problem| &problem.message), " ");
    Row::new(about.utility.clone(), cell_or_dash(total, lang))
        .detail(&period)
        .detail(&difference.unwrap_or_default())
        .detail(&problems)
        .detail(&list(lang, own_warnings(column, shared), " "))
}

/// Returns the bills summed by kind of charge. Utilities name their charges differently and differ
/// on VAT, so this is often the only table in which their figures can be compared.
fn by_kind(columns: &[Column], lang: Lang) -> Table {
    let kinds = [
        (LineKind::Use, &m::KIND_USE),
        (LineKind::Fixed, &m::KIND_FIXED),
        (LineKind::Temperature, &m::KIND_TEMPERATURE),
    ];
    let mut rows = Vec::new();
    for (kind, label) in kinds {
        let sums = columns.iter().map(|column| sum_of_kind(column, kind));
        let row = row_of_amounts(join!(lang, label), sums, lang);
        if has_amounts(&row) {
            rows.push(row);
        }
    }
    rows.push(total_row(columns, lang));

    let mut head = vec![say!(lang, LINE)];
    head.extend(columns.iter().map(|column| column_name(column, columns, lang)));
    Table { caption: say!(lang, BY_KIND), head, rows }
}

/// Returns `None` if the column has no charge of this kind.
fn sum_of_kind(column: &Column, kind: LineKind) -> Option<Money> {
    let mut amounts = column.parts.iter().filter(|part| part.kind == kind).map(|part| part.amount);
    let first = amounts.next()?;
    amounts.try_fold(first, Money::checked_add)
}

fn by_line(comparison: &Comparison, lang: Lang) -> Table {
    let columns = &comparison.columns;
    let mut rows = Vec::new();
    for line in &comparison.rows {
        rows.push(row_of_amounts(line.label.clone(), line.amounts.iter().copied(), lang));
    }
    let vat = columns.iter().map(|column| column.bill.as_ref().and_then(added_vat));
    let vat_row = row_of_amounts(say!(lang, VAT_ADDED), vat, lang);
    if has_amounts(&vat_row) {
        rows.push(vat_row);
    }
    rows.push(total_row(columns, lang));

    let mut head = vec![say!(lang, LINE)];
    for column in columns {
        let vat = if column.tariff.prices_include_vat { &m::INCL_VAT } else { &m::EXCL_VAT };
        head.push(join!(lang, column_name(column, columns, lang), ", ", vat));
    }
    Table { caption: say!(lang, LINE_BY_LINE), head, rows }
}

fn added_vat(bill: &Bill) -> Option<Money> {
    if bill.prices_include_vat { None } else { Some(bill.vat) }
}

fn has_amounts(row: &Row) -> bool {
    row.cells.iter().any(|cell| !cell.is_empty())
}

fn total_row(columns: &[Column], lang: Lang) -> Row {
    let totals = columns.iter().map(|column| column.bill.as_ref().map(|bill| bill.total));
    row_of_amounts(say!(lang, TOTAL_INCL_VAT), totals, lang).total()
}

fn row_of_amounts(label: String, amounts: impl Iterator<Item = Option<Money>>, lang: Lang) -> Row {
    Row::with_cells(label, amounts.map(|amount| cell(amount, lang)).collect())
}

/// Returns the utility and the year, or the full date if another column has both the same.
fn column_name(column: &Column, all: &[Column], lang: Lang) -> String {
    let About { utility, valid_from, .. } = &column.tariff;
    let has_same_name = |other: &&Column| {
        other.tariff.utility == *utility && other.tariff.valid_from.year() == valid_from.year()
    };
    match all.iter().filter(has_same_name).count() {
        1 => join!(lang, utility, " ", valid_from.year() as usize),
        _ => join!(lang, utility, " ", valid_from),
    }
}
