//! What is valid in a file but looks like a slip.

use crate::{
    model::{dated::add_day, tariff::Tariff},
    numbers::exact::{Exact, decimal},
    reading::{diagnostic::Fault, toml::node::Node},
    review::changes,
    sections::{Section, asked_of_anyone},
};
use varmepris_words::{
    Date, figures, say,
    typed::{self, Mark, Reading},
};

pub(super) fn warnings(tariff: &Tariff, file: &Node<'_>, today: Option<Date>) -> Vec<Fault> {
    let lang = file.lang;
    let mut warnings = Vec::new();
    if let (Some(today), Some(end), Some(node)) =
        (today, tariff.about.valid_to, file.get("valid_to"))
        && end < today
    {
        warnings.push(node.fault(say!(lang, WARN_PERIOD_PASSED, end)));
    }
    if tariff.file.examples.is_empty() {
        warnings.push(file.get("format").unwrap_or(*file).fault(say!(lang, WARN_NO_EXAMPLE)));
    }
    if let (Some(assumed), Some(node)) = (&tariff.file.switch, file.get("switch")) {
        if today.is_some_and(|today| assumed.is_stale(today)) {
            warnings.push(node.get("as_of").unwrap_or(node).fault(say!(
                lang,
                WARN_STALE_ASSUMPTIONS,
                assumed.as_of
            )));
        }
        inspect(tariff, &node, &node, &mut warnings);
    }
    let asked = asked_of_anyone(tariff, Section::ALL);
    for node in file.listed("question") {
        if tariff.file.questions.find(node.key).is_some_and(|id| !asked[id]) {
            warnings.push(node.fault(say!(lang, WARN_UNUSED_QUESTION, node.key)));
        }
    }
    for (versions, node) in changes::charges(tariff, file) {
        let mut days = versions.days.clone();
        tariff.file.vat_percent.days.iter().for_each(|day| add_day(&mut days, *day));
        for day in days.into_iter().filter(|day| versions.on(*day).is_some()) {
            inspect(&tariff.at(day), &node.on(day), &node.on(day), &mut warnings);
        }
    }
    warnings
}

/// Looks at every number under `node`.
fn inspect(tariff: &Tariff, charge: &Node<'_>, node: &Node<'_>, warnings: &mut Vec<Fault>) {
    let lang = node.lang;
    if let (Some(Ok(excl)), Some(Ok(incl))) =
        (node.get("excl").map(|n| n.number()), node.get("incl").map(|n| n.number()))
    {
        let vat_free = charge.is_set("vat_free").unwrap_or_default();
        let factor = if vat_free { Exact::ONE } else { tariff.about.vat_factor() };
        // Each column may be half a unit of its last place from the true price, and sheets
        // round twice now and then: Køge prints 564.46 and 705.57.
        let slack = Exact::of(decimal(12, excl.scale().min(incl.scale()).max(2) + 1));
        if let Ok(expected) = Exact::of(excl).times(factor)
            && expected.minus(Exact::of(incl)).is_ok_and(|gap| gap.abs() > slack)
        {
            let [excl, incl, expected] = [excl, incl, expected.round(2)].map(figures::plain);
            warnings.push(node.fault(say!(lang, WARN_COLUMNS_DIFFER, excl, incl, expected)));
        }
    }
    let per_kwh = charge.get("per").is_some_and(|per| per.as_str() == Some("heat_kwh"));
    if let Some(digits) = node.digits().filter(|_| !(per_kwh && node.key != "up_to"))
        && let Ok((Reading::Either { mark: Mark::Point, thousands, .. }, _)) = typed::number(digits)
    {
        warnings.push(node.fault(say!(lang, WARN_THOUSANDS, digits, figures::plain(thousands))));
    }
    for child in node.below() {
        inspect(tariff, charge, &child, warnings);
    }
}
