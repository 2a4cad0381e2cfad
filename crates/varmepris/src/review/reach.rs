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
    reading::{diagnostic::Fault, toml::node::Node},
    review::changes::charges,
    sections::Section,
};
use std::collections::BTreeSet;
use varmepris_words::{Lang, list, say};

/// Of the newest prices. A file with no example at all has a warning of its own.
pub(super) fn unreached_steps(tariff: &Tariff, file: &Node<'_>) -> Vec<Fault> {
    let (lang, mut hints, read) = (file.lang, Vec::new(), &tariff.file);
    let reached: BTreeSet<_> =
        read.examples.iter().flat_map(|one| steps_of(tariff, one)).flatten().collect();
    for (versions, node) in charges(tariff, file).into_iter().filter(|_| !read.examples.is_empty())
    {
        let Some(Some(charge)) = versions.versions.last() else { continue };
        let (Shape::Tiers(_, steps) | Shape::Bands { steps, .. }) = &charge.shape else {
            continue;
        };
        let missed = steps.iter().filter(|step| !reached.contains(&std::ptr::from_ref(*step)));
        let ranges = list(lang, missed.map(|step| &step.range), "; ");
        if !ranges.is_empty() {
            let at = node.get("tiers").or(node.get("bands")).unwrap_or(node);
            hints.push(at.fault(say!(lang, HINT_UNREACHED, charge.label, ranges)));
        }
    }
    hints
}

/// Says so when there are examples, but none at the newest yearly prices.
pub(super) fn unguarded_prices(tariff: &Tariff, file: &Node<'_>) -> Option<Fault> {
    let newest = *tariff.file.yearly_days[1..].last()?;
    let is_guard = |example: &Example| match (example.topic, example.on) {
        (Topic::Bill, Some(day)) => newest <= day,
        (Topic::Statement | Topic::Instalments, day) => {
            newest <= tariff.heating_year(day.unwrap_or(tariff.day())).last
        }
        _ => false,
    };
    let last =
        file.listed("example").pop().filter(|_| !tariff.file.examples.iter().any(is_guard))?;
    Some(last.fault(say!(file.lang, HINT_NO_NEW_EXAMPLE, newest, newest.iso())))
}

fn steps_of(tariff: &Tariff, example: &Example) -> Option<Vec<*const Step>> {
    let mut sections = Section::ALL.iter().map(|section| section.definition());
    let section = sections.find(|section| section.topic == Some(example.topic))?;
    let tariff = &tariff.at(example.on.unwrap_or(tariff.day()));
    let schedule = match example.topic {
        Topic::Instalments | Topic::Statement => &tariff.file.yearly,
        topic => tariff.schedule(topic)?,
    };
    let (customer, outcome) = section.read(tariff, &example.answers(), Lang::En);
    let lines = outcome.ok().and(price(&customer, schedule, Coverage::WHOLE).ok())?.lines;
    let steps = lines.iter().filter_map(|line| match line.source {
        LineSource::Tier(step) | LineSource::Band(step, _) => Some(std::ptr::from_ref(step)),
        _ => None,
    });
    Some(steps.collect())
}
