//! Finds the prices that no example reaches, where a slip would go unnoticed.

use crate::{
    model::{
        charge::{Shape, Step},
        tariff::Tariff,
        terms::{Example, Topic},
    },
    pricing::{
        line::LineSource,
        schedule::{Coverage, price},
    },
    reading::{diagnostic_kind::DiagnosticKind, raw_diagnostic::RawDiagnostic, toml::node::Node},
    review::{
        diagnostics::Diagnostics,
        written_charge::{WrittenCharge, WrittenCharges},
    },
    sections::Section,
};
use std::collections::BTreeSet;
use varmepris_words::{Lang, Text};

pub(super) fn check(
    tariff: &Tariff,
    file: &Node<'_>,
    charges: &WrittenCharges<'_>,
    diagnostics: &mut Diagnostics,
) {
    // A file with no example at all gets one warning for that, in place of all these hints.
    if tariff.file.examples.is_empty() {
        return;
    }
    let mut reached = BTreeSet::new();
    for example in &tariff.file.examples {
        reached.extend(steps_of(tariff, example).unwrap_or_default());
    }
    for charge in charges.all() {
        diagnostics.hints.extend(unreached_steps(charge, &reached));
    }
    diagnostics.hints.extend(unguarded_prices(tariff, file));
}

/// Hints at the tiers or bands of a charge's newest version that no example is priced by.
fn unreached_steps(
    written: &WrittenCharge<'_>,
    reached: &BTreeSet<*const Step>,
) -> Option<RawDiagnostic> {
    let charge = written.dated.versions.last()?.as_ref()?;
    let (Shape::Tiers(_, steps) | Shape::Bands { steps, .. }) = &charge.shape else { return None };
    let missed = steps.iter().filter(|step| !reached.contains(&std::ptr::from_ref(*step)));
    // A step with no limit on either side is the charge's only one, and has no range to name.
    let ranges = missed.map(|step| step.range.clone()).filter(|range| *range != Text::default());
    let ranges: Vec<_> = ranges.collect();
    if ranges.is_empty() {
        return None;
    }
    let node = written.node;
    let list = node.get("tiers").or(node.get("bands")).unwrap_or(node);
    Some(list.diagnostic(DiagnosticKind::StepsUnreached { label: charge.label.clone(), ranges }))
}

/// Hints that the yearly prices have changed since the days that the examples are about.
fn unguarded_prices(tariff: &Tariff, file: &Node<'_>) -> Option<RawDiagnostic> {
    let newest = *tariff.file.yearly_days[1..].last()?;
    let uses_newest = |example: &Example| match (example.topic, example.on) {
        (Topic::Bill, Some(day)) => newest <= day,
        (Topic::Statement | Topic::Instalments, day) => {
            newest <= tariff.heating_year(day.unwrap_or(tariff.day())).last
        }
        _ => false,
    };
    if tariff.file.examples.iter().any(uses_newest) {
        return None;
    }
    let last_example = file.listed("example").pop()?;
    Some(last_example.diagnostic(DiagnosticKind::NoExampleOfNewPrices { day: newest }))
}

/// Lists the tiers and bands that an example is priced by, or returns `None` if it cannot be
/// priced. A step is known by its address, since two steps can be equal in all else.
fn steps_of(tariff: &Tariff, example: &Example) -> Option<Vec<*const Step>> {
    let mut sections = Section::ALL.iter().map(|section| section.definition());
    let section = sections.find(|section| section.topic == Some(example.topic))?;
    let tariff = &tariff.at(example.on.unwrap_or(tariff.day()));
    let schedule = match example.topic {
        Topic::Instalments | Topic::Statement => &tariff.file.yearly,
        topic => tariff.schedule(topic)?,
    };
    let (customer, outcome) = section.read(tariff, &example.answers(), Lang::En);
    outcome.ok()?;
    let lines = price(&customer, schedule, Coverage::WHOLE).ok()?.lines;
    let steps = lines.iter().filter_map(|line| match line.source {
        LineSource::Tier(step) | LineSource::Band(step, _) => Some(std::ptr::from_ref(step)),
        _ => None,
    });
    Some(steps.collect())
}
