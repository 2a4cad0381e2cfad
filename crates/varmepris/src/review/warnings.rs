//! Warns of what is valid in a file but looks like a slip.

use crate::{
    model::{dated::add_day, tariff::Tariff},
    numbers::exact::{Exact, decimal},
    reading::{diagnostic_kind::DiagnosticKind, raw_diagnostic::RawDiagnostic, toml::node::Node},
    review::{diagnostics::Diagnostics, written_charge::WrittenCharges},
    sections::{Section, asked_of_anyone, lacking_for_connection},
};
use varmepris_words::{
    Date,
    typed::{self, Mark, Reading},
};

pub(super) fn check(
    tariff: &Tariff,
    file: &Node<'_>,
    charges: &WrittenCharges<'_>,
    today: Option<Date>,
    diagnostics: &mut Diagnostics,
) {
    let warnings = &mut diagnostics.warnings;
    if let Some(today) = today {
        warnings.extend(passed_period(tariff, file, today));
        warnings.extend(stale_assumptions(tariff, file, today));
    }
    if tariff.file.examples.is_empty() {
        let top = file.get("format").unwrap_or(*file);
        warnings.push(top.diagnostic(DiagnosticKind::NoExample));
    }
    let is_asked = asked_of_anyone(tariff, Section::ALL);
    for node in file.listed("question") {
        if tariff.file.questions.find(node.key).is_some_and(|id| !is_asked[id]) {
            warnings.push(node.diagnostic(DiagnosticKind::UnusedQuestion));
        }
    }
    if let Some(switch) = file.get("switch") {
        check_numbers(tariff, &switch, &switch, warnings);
        for question in lacking_for_connection(tariff) {
            let name = question.name.clone();
            let label = question.label.clone();
            warnings.push(switch.diagnostic(DiagnosticKind::ConnectionNeedsAnswer { name, label }));
        }
    }
    for charge in charges.all() {
        // A new VAT rate can make two columns disagree on a day when the charge does not change.
        let mut days = charge.dated.days.clone();
        for day in &tariff.file.vat_percent.days {
            add_day(&mut days, *day);
        }
        for day in days.into_iter().filter(|day| charge.dated.on(*day).is_some()) {
            let node = charge.node.on(day);
            check_numbers(&tariff.at(day), &node, &node, warnings);
        }
    }
}

fn passed_period(tariff: &Tariff, file: &Node<'_>, today: Date) -> Option<RawDiagnostic> {
    let last = tariff.about.valid_to?;
    let node = file.get("valid_to")?;
    (last < today).then(|| node.diagnostic(DiagnosticKind::PeriodPassed { last }))
}

fn stale_assumptions(tariff: &Tariff, file: &Node<'_>, today: Date) -> Option<RawDiagnostic> {
    let assumptions = tariff.file.switch.as_ref()?;
    let node = file.get("switch")?.get("as_of")?;
    let stale = DiagnosticKind::StaleAssumptions { as_of: assumptions.as_of };
    assumptions.is_stale(today).then(|| node.diagnostic(stale))
}

/// Looks at every number at or under `node`, which is a piece of `charge`.
fn check_numbers(
    tariff: &Tariff,
    charge: &Node<'_>,
    node: &Node<'_>,
    warnings: &mut Vec<RawDiagnostic>,
) {
    warnings.extend(differing_columns(tariff, charge, node));
    warnings.extend(possible_thousands(charge, node));
    for child in node.below() {
        check_numbers(tariff, charge, &child, warnings);
    }
}

/// Warns if `node` is `{ excl, incl }` and the VAT does not turn the one into the other.
fn differing_columns(tariff: &Tariff, charge: &Node<'_>, node: &Node<'_>) -> Option<RawDiagnostic> {
    let excl = node.get("excl")?.number().ok()?;
    let incl = node.get("incl")?.number().ok()?;
    let is_vat_free = charge.is_set("vat_free").unwrap_or_default();
    let vat_factor = if is_vat_free { Exact::ONE } else { tariff.about.vat_factor() };
    let expected = Exact::of(excl).times(vat_factor).ok()?;
    // Each column may be half a unit of its last decimal place from the true price, and sheets
    // round twice now and then: Køge prints 564.46 and 705.57. So 1.2 such units are let through.
    let places = excl.scale().min(incl.scale()).max(2);
    let slack = Exact::of(decimal(12, places + 1));
    if expected.minus(Exact::of(incl)).ok()?.abs() <= slack {
        return None;
    }
    Some(node.diagnostic(DiagnosticKind::ColumnsDiffer { excl, incl, expected: expected.round(2) }))
}

/// Warns of a number such as 1.250, which a Danish author may well mean as 1250.
fn possible_thousands(charge: &Node<'_>, node: &Node<'_>) -> Option<RawDiagnostic> {
    let digits = node.digits()?;
    // Three decimals are usual in a price per kWh, but not in the limits of its tiers.
    let is_per_kwh = charge.get("per").is_some_and(|per| per.as_str() == Some("heat_kwh"));
    if is_per_kwh && node.key != "up_to" {
        return None;
    }
    let (Reading::Either { mark: Mark::Point, thousands, .. }, _) = typed::number(digits).ok()?
    else {
        return None;
    };
    let written = digits.to_owned();
    Some(node.diagnostic(DiagnosticKind::PointMayMarkThousands { written, thousands }))
}
