//! What looks wrong in the way that a file's prices change over time.

use crate::{
    model::{
        charge::{Charge, LineKind},
        dated::Dated,
        tariff::Tariff,
    },
    numbers::exact::Exact,
    reading::{diagnostic::Fault, toml::node::Node},
};
use rust_decimal::Decimal;
use std::collections::BTreeMap;
use varmepris_words::{Date, Lang, figures, say};

/// A misplaced point makes a price ten times too large or small, give or take its true change.
const SUSPECT_FACTOR: Exact = Exact::whole(5);

type DatedCharge<'t, 'a> = (&'t Dated<Option<Charge>>, Node<'a>);

/// Every charge, connection and fee, with its place in the file.
pub(super) fn charges<'t, 'a>(tariff: &'t Tariff, file: &Node<'a>) -> Vec<DatedCharge<'t, 'a>> {
    let read = &tariff.file;
    let schedules =
        [("charge", &read.yearly), ("connection", &read.connection), ("fee", &read.fees)];
    schedules
        .iter()
        .flat_map(|(key, schedule)| schedule.charges.iter().zip(file.listed(key)))
        .collect()
}

#[derive(Default)]
pub(super) struct Findings {
    pub errors: Vec<Fault>,
    pub warnings: Vec<Fault>,
    pub hints: Vec<Fault>,
}

pub(super) fn review(tariff: &Tariff, file: &Node<'_>, findings: &mut Findings) {
    if !tariff.has_periods() {
        return;
    }
    let all = charges(tariff, file);
    for (versions, node) in &all {
        let in_force = versions.days.iter().copied().filter(|day| versions.on(*day).is_some());
        moves(tariff, node, &in_force.collect::<Vec<_>>(), findings);
    }
    for node in file.listed("value") {
        let days = node
            .get("formula")
            .filter(Node::is_dated)
            .map(|dated| dated.below())
            .unwrap_or_default();
        moves(
            tariff,
            &node,
            &days.iter().filter_map(|day| Date::parse(day.key)).collect::<Vec<_>>(),
            findings,
        );
    }
    let (yearly, others) = all.split_at(tariff.file.yearly.charges.len());
    let (connection, fees) = others.split_at(tariff.file.connection.charges.len());
    [yearly, connection, fees].into_iter().for_each(|schedule| successions(schedule, findings));
    coverage(tariff, yearly, findings);
    findings.hints.extend(left_behind(tariff, yearly));
}

/// Each number under `node` by its way there, and whether it is a price. Of two columns, the billed one.
fn numbers<'a>(
    tariff: &Tariff,
    node: &Node<'a>,
    (path, is_price): (&str, bool),
    found: &mut BTreeMap<String, (Node<'a>, Decimal, bool)>,
) {
    let billed = node.get(if tariff.about.prices_include_vat { "incl" } else { "excl" });
    let node = billed.as_ref().unwrap_or(node);
    if let Ok(number) = node.number() {
        found.insert(path.to_owned(), (*node, number, is_price));
    }
    for (place, inner) in node.below().iter().enumerate().filter(|(_, inner)| inner.key != "months")
    {
        let step = if node.is_table() { inner.key.to_owned() } else { place.to_string() };
        let is_price = is_price || (node.is_table() && ["price", "amount"].contains(&inner.key));
        numbers(tariff, inner, (&format!("{path}/{step}"), is_price), found);
    }
}

/// Compares the numbers on each of `days` with those on the one before.
fn moves(tariff: &Tariff, node: &Node<'_>, days: &[Date], findings: &mut Findings) {
    let (lang, mut before) = (node.lang, BTreeMap::new());
    for &day in days {
        let mut now = BTreeMap::new();
        numbers(tariff, &node.on(day), ("", false), &mut now);
        // A tier's neighbours are the other tiers, and not the charge's minimum or its bonus.
        let mut groups: BTreeMap<&str, (bool, Vec<_>)> = BTreeMap::new();
        for (path, &(place, new, is_price)) in &now {
            let Some(&(_, old, _)) = before.get(path).filter(|_| !new.is_zero()) else { continue };
            if is_leap(old, new) {
                let [old, new] = [old, new].map(figures::plain);
                findings.warnings.push(place.fault(say!(lang, WARN_TENFOLD, old, new, day)));
            }
            let (has_moved, unmoved) =
                groups.entry(path.split('/').nth(1).unwrap_or_default()).or_default();
            *has_moved |= is_price && old != new;
            unmoved.extend((is_price && old == new).then_some((place, new)));
        }
        for (place, price) in groups.into_values().filter(|group| group.0).flat_map(|group| group.1)
        {
            findings.warnings.push(place.fault(say!(
                lang,
                WARN_UNMOVED,
                figures::plain(price),
                day
            )));
        }
        before = now;
    }
}

fn is_leap(old: Decimal, new: Decimal) -> bool {
    let [old, new] = [old, new].map(|price| Exact::of(price).abs());
    !old.is_zero() && old.min(new).times(SUSPECT_FACTOR).is_ok_and(|least| least <= old.max(new))
}

/// Its first day, and the day after its last.
fn lifetime(versions: &Dated<Option<Charge>>) -> Option<(Date, Option<Date>, &Charge)> {
    let first = versions.versions.iter().position(Option::is_some)?;
    let end = versions.days.last().filter(|_| matches!(versions.versions.last(), Some(None)));
    Some((versions.days[first], end.copied(), versions.versions[first].as_ref()?))
}

/// An author who gives two charges one label and condition means them to follow one another, so
/// their days must meet exactly. Their keys cannot tell, since only charges that do meet share one.
fn successions(schedule: &[DatedCharge<'_, '_>], findings: &mut Findings) {
    let mut by_name: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (versions, node) in schedule {
        let Some((first, end, charge)) = lifetime(versions) else { continue };
        let when = node.on(first).get("when").and_then(|when| when.as_str());
        by_name
            .entry((charge.label.get(Lang::Da), when))
            .or_default()
            .push((first, end, charge, node));
    }
    for mut namesakes in by_name.into_values() {
        namesakes.sort_by_key(|(first, ..)| *first);
        for (&(began, end, ..), &(first, _, charge, node)) in namesakes.iter().zip(&namesakes[1..])
        {
            let (lang, at) = (node.lang, node.get("valid_from").unwrap_or(*node));
            match end {
                Some(end) if end == first => {}
                Some(end) if end < first => {
                    let gap = say!(lang, FILE_CHARGE_GAP, charge.label, end, first.day_before());
                    findings.errors.push(at.fault(gap));
                }
                _ if began < first => {
                    let overlap =
                        say!(lang, WARN_OVERLAP, charge.label, first, first.day_before().iso());
                    findings.warnings.push(at.fault(overlap));
                }
                _ => {}
            }
        }
    }
}

/// Every period needs a yearly charge, and one for use if any has.
fn coverage(tariff: &Tariff, yearly: &[DatedCharge<'_, '_>], findings: &mut Findings) {
    let is_use = |charge: &Option<Charge>| {
        charge.as_ref().is_some_and(|charge| charge.kind == LineKind::Use)
    };
    let for_use = yearly.iter().find(|(versions, _)| versions.versions.iter().any(is_use));
    let Some((_, node)) = for_use.or(yearly.first()) else { return };
    for &day in &tariff.file.yearly_days {
        let mut in_force = yearly.iter().map(|(versions, _)| versions.on(day));
        if in_force.clone().all(Option::is_none) {
            findings.errors.push(node.fault(say!(node.lang, FILE_NO_CHARGE_FROM, day)));
        } else if for_use.is_some() && !in_force.any(is_use) {
            findings.warnings.push(node.fault(say!(node.lang, WARN_FREE_HEAT, day)));
        }
    }
}

/// The one priced charge that stays as it was while all the others get the newest prices. That is
/// often meant, so it is only a hint.
fn left_behind(tariff: &Tariff, yearly: &[DatedCharge<'_, '_>]) -> Option<Fault> {
    let day = *tariff.file.yearly_days[1..].last()?;
    let (mut moved, mut unmoved) = (0, Vec::new());
    for (versions, node) in yearly {
        let (Some(_), Some(charge)) = (versions.on(day.day_before()), versions.on(day)) else {
            continue;
        };
        let [before, now] = [day.day_before(), day].map(|day| {
            let mut found = BTreeMap::new();
            numbers(tariff, &node.on(day), ("", false), &mut found);
            let prices =
                found.into_values().filter(|(_, price, is_price)| *is_price && !price.is_zero());
            prices.map(|(_, price, _)| price).collect::<Vec<_>>()
        });
        moved += usize::from(before != now);
        if before == now && !now.is_empty() && charge.incentive().is_none() {
            unmoved.push((charge, node));
        }
    }
    let [(charge, node)] = unmoved[..] else { return None };
    (moved > 1).then(|| node.fault(say!(node.lang, HINT_LEFT_BEHIND, charge.label, day)))
}
