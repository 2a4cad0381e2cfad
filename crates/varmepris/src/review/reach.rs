//! Finds the tiers and bands that no example reaches, where a stale price would go unnoticed.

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
    sections::Section,
};
use std::collections::BTreeSet;
use varmepris_words::{Lang, list, say};

/// A file with no example at all has a warning of its own.
pub(super) fn unreached_steps(tariff: &Tariff, file: &Node<'_>) -> Vec<Fault> {
    let (lang, mut hints) = (file.lang, Vec::new());
    let examples = tariff.examples.iter();
    let reached: BTreeSet<_> = examples.flat_map(|one| steps_of(tariff, one)).flatten().collect();
    let schedules =
        [("charge", &tariff.yearly), ("connection", &tariff.connection), ("fee", &tariff.fees)];
    for (key, schedule) in schedules.into_iter().filter(|_| !tariff.examples.is_empty()) {
        let nodes = file.optional(key, Node::items).ok().flatten().unwrap_or_default();
        for (charge, node) in schedule.charges.iter().zip(nodes) {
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
    }
    hints
}

fn steps_of(tariff: &Tariff, example: &Example) -> Option<Vec<*const Step>> {
    let mut sections = Section::ALL.iter().map(|section| section.definition());
    let section = sections.find(|section| section.topic == Some(example.topic))?;
    let schedule = match example.topic {
        Topic::Instalments | Topic::Statement => &tariff.yearly,
        topic => tariff.schedule(topic)?,
    };
    let customer = section.customer(tariff, &example.answers(), Lang::En).ok()?;
    let lines = price(&customer, schedule, Coverage::WHOLE).ok()?.lines;
    let steps = lines.iter().filter_map(|line| match line.source {
        LineSource::Tier(step) | LineSource::Band(step, _) => Some(std::ptr::from_ref(step)),
        _ => None,
    });
    Some(steps.collect())
}
