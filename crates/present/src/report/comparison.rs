//! One home under several tariffs.

use crate::catalogue::Standing;
use crate::report::{
    blocks::{Block, Row, Table},
    reporter::{Reporter, cell},
};
use varmepris::{
    About, Bill, Column, Comparison, Date, Lang, LineKind, Money,
    internal::{HasRemarks, Remark, Weight},
};
use varmepris_words::{join, list, messages as m, say};

pub fn comparison(comparison: &Comparison, today: Option<Date>, lang: Lang) -> Vec<Block> {
    let columns = &comparison.columns;
    let mut blocks = Vec::new();
    if columns.windows(2).any(|pair| are_years_apart(&pair[0].tariff, &pair[1].tariff)) {
        blocks.push(Block::Warning(say!(lang, DIFFERENT_YEARS)));
    }
    let shared = shared_warnings(columns);
    blocks.push(Block::Table(totals(columns, &shared, today, lang)));
    blocks.extend(shared.iter().map(|warning| Block::Text(warning.text.clone())));
    blocks.extend([by_kind(columns, lang), by_line(comparison, lang)].map(Block::Table));
    if columns.iter().any(|column| column.tariff.transcription) {
        blocks.push(Block::Text(say!(lang, TRANSCRIPTION)));
    }
    blocks
}

/// Two utilities' prices from different years, unless both are known to hold on some day.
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

/// Two tariffs have no charge or note in common, so their remarks are alike when they read alike.
fn are_alike(one: &Remark, other: &Remark) -> bool {
    one.kind == other.kind && one.text == other.text
}

/// Returns the warnings that every column has, which are said only once.
fn shared_warnings(columns: &[Column]) -> Vec<&Remark> {
    let all_have = |one: &&Remark| {
        columns.iter().all(|column| warnings(column).any(|own| are_alike(own, one)))
    };
    columns.iter().take(1).flat_map(warnings).filter(all_have).collect()
}

fn own_warnings<'a>(column: &'a Column, shared: &'a [&Remark]) -> impl Iterator<Item = &'a String> {
    let is_own = |warning: &&Remark| !shared.iter().any(|other| are_alike(warning, other));
    warnings(column).filter(is_own).map(|warning| &warning.text)
}

fn totals(columns: &[Column], shared: &[&Remark], today: Option<Date>, lang: Lang) -> Table {
    let rows = columns.iter().map(|column| {
        let reporter = Reporter::new(&column.tariff, lang)
            .rough_if(column.bill.as_ref().is_some_and(|bill| bill.estimate.is_some()));
        let total = column.bill.as_ref().map(|bill| reporter.money(bill.total));
        let difference = column.difference.map(|difference| match difference < Money::ZERO {
            true => say!(lang, LESS_THAN_FIRST, reporter.size(difference)),
            false => say!(lang, MORE_THAN_FIRST, reporter.size(difference)),
        });
        let expired =
            today.is_some_and(|day| Standing::of(&column.tariff, day) == Standing::Expired);
        let period =
            join!(lang, column.tariff.period(lang), cell(expired.then_some(&m::EXPIRED), lang));
        Row::new(column.tariff.utility.clone(), total.unwrap_or_else(|| "–".to_owned()))
            .detail(&period)
            .detail(&difference.unwrap_or_default())
            .detail(&list(lang, column.problems.iter().map(|problem| &problem.message), " "))
            .detail(&list(lang, own_warnings(column, shared), " "))
    });
    let head = vec![say!(lang, TARIFF), say!(lang, YEAR_IS)];
    Table { caption: say!(lang, COMPARED), head, rows: rows.collect() }
}

/// Utilities name their charges differently and differ on VAT, so their lines rarely meet.
fn by_kind(columns: &[Column], lang: Lang) -> Table {
    let kinds = [
        (LineKind::Use, &m::KIND_USE),
        (LineKind::Fixed, &m::KIND_FIXED),
        (LineKind::Temperature, &m::KIND_TEMPERATURE),
    ];
    let rows = kinds.into_iter().map(|(kind, label)| {
        let sums = columns.iter().map(|column| {
            let mut amounts =
                column.parts.iter().filter(|part| part.kind == kind).map(|part| part.amount);
            let first = amounts.next()?;
            amounts.try_fold(first, Money::checked_add)
        });
        across(join!(lang, label), sums, lang)
    });
    let rows = rows.filter(has_amounts);
    let names = columns.iter().map(|column| name(column, columns, lang));
    Table {
        caption: say!(lang, BY_KIND),
        head: [say!(lang, LINE)].into_iter().chain(names).collect(),
        rows: rows.chain([total(columns, lang)]).collect(),
    }
}

fn by_line(Comparison { columns, rows, .. }: &Comparison, lang: Lang) -> Table {
    let lines = rows.iter().map(|row| across(row.label.clone(), row.amounts.iter().copied(), lang));
    let added = |bill: &Bill| (!bill.prices_include_vat).then_some(bill.vat);
    let vat = columns.iter().map(|column| column.bill.as_ref().and_then(added));
    let vat = Some(across(say!(lang, VAT_ADDED), vat, lang)).filter(has_amounts);
    let names = columns.iter().map(|column| {
        let order = if column.tariff.prices_include_vat { &m::INCL_VAT } else { &m::EXCL_VAT };
        join!(lang, name(column, columns, lang), ", ", order)
    });
    Table {
        caption: say!(lang, LINE_BY_LINE),
        head: [say!(lang, LINE)].into_iter().chain(names).collect(),
        rows: lines.chain(vat).chain([total(columns, lang)]).collect(),
    }
}

fn has_amounts(row: &Row) -> bool {
    row.cells.iter().any(|cell| !cell.is_empty())
}

fn total(columns: &[Column], lang: Lang) -> Row {
    let totals = columns.iter().map(|column| column.bill.as_ref().map(|bill| bill.total));
    across(say!(lang, TOTAL_INCL_VAT), totals, lang).total()
}

fn across(label: String, amounts: impl Iterator<Item = Option<Money>>, lang: Lang) -> Row {
    Row { label, cells: amounts.map(|amount| cell(amount, lang)).collect(), ..Row::default() }
}

/// With its year, or its first day where that does not tell it from another.
fn name(column: &Column, all: &[Column], lang: Lang) -> String {
    let About { utility, valid_from, .. } = &column.tariff;
    let is_twin = |other: &&Column| {
        other.tariff.utility == *utility && other.tariff.valid_from.year() == valid_from.year()
    };
    match all.iter().filter(is_twin).count() {
        1 => join!(lang, utility, " ", valid_from.year() as usize),
        _ => join!(lang, utility, " ", valid_from),
    }
}
