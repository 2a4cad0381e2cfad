//! One customer's bill, charge by charge, at the old and the new prices.

use varmepris::{
    Lang, Money,
    internal::{ChargeTable, PricedYear, Quantities},
};
use varmepris_present::report::{Reporter, Row, Table, change_cells, to_nearest_kwh};
use varmepris_words::{and_list, join, messages as m, say, with_unit};

/// Says which heat and areas the customer is priced with.
pub(super) fn basis(quantities: Quantities, lang: Lang) -> String {
    let heat = to_nearest_kwh(quantities.heat_mwh);
    let mut figures = vec![with_unit(&heat, "MWh", lang)];
    for (area, phrase) in [
        (quantities.living_area_m2, &m::LETTER_LIVING_AREA),
        (quantities.business_area_m2, &m::LETTER_BUSINESS_AREA),
    ] {
        if !area.is_zero() {
            figures.push(phrase.fill(lang, &[&area.normalize()]));
        }
    }
    say!(lang, LETTER_BASIS, and_list(lang, figures))
}

/// Names the choices that every customer is asked, such as the district. A list may lack them, and
/// the customer is then the only one who can see that the default is not theirs.
pub(super) fn main_choices(year: &PricedYear<'_>, lang: Lang) -> Vec<String> {
    year.main_choices().iter().map(|choice| say!(lang, SENTENCE, choice)).collect()
}

/// `years` are priced under the two tariffs of `charges`, in that order. Returns `None` if a sum
/// overflows.
pub(super) fn table(
    charges: &ChargeTable<'_>,
    years: [&PricedYear<'_>; 2],
    reporter: &Reporter<'_>,
) -> Option<Table> {
    let lang = reporter.lang;
    let mut sums = vec![[Money::ZERO; 2]; charges.row_count()];
    for (column, year) in years.iter().enumerate() {
        for line in year.amounts() {
            let sum = &mut sums[charges.row(column, line.charge)?][column];
            *sum = sum.checked_add(line.amount)?;
        }
    }
    let row = |label: String, amounts: [Money; 2]| {
        let [old, new] = amounts.map(Money::decimal);
        Row { label, cells: change_cells(old, new, lang), ..Row::default() }
    };
    let paid = sums.into_iter().enumerate().filter(|(_, amounts)| *amounts != [Money::ZERO; 2]);
    let mut rows: Vec<Row> =
        paid.map(|(index, amounts)| row(charges.label(index, lang), amounts)).collect();
    let totals = years.map(PricedYear::totals);
    if !reporter.about.prices_include_vat {
        rows.push(row(say!(lang, ADDED_VAT), totals.map(|totals| totals.vat)));
    }
    let total = row(say!(lang, TOTAL_INCL_VAT), totals.map(|totals| totals.total));
    rows.push(Row { is_total: true, ..total });

    let head = [&m::LINE, &m::LETTER_OLD, &m::LETTER_NEW, &m::CHANGE];
    Some(Table {
        caption: join!(lang, m::LETTER_BILL, " (", reporter.about.currency_symbol(), ")"),
        head: head.map(|heading| join!(lang, heading)).into(),
        rows,
    })
}
