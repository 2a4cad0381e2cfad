//! Finds what looks wrong in the way that a file's prices change over time.

use crate::{
    model::{
        charge::{Charge, LineKind},
        tariff::Tariff,
    },
    numbers::exact::Exact,
    reading::{diagnostic_kind::DiagnosticKind, raw_diagnostic::RawDiagnostic, toml::node::Node},
    review::{
        diagnostics::Diagnostics,
        figures::{self, Figure, Figures},
        written_charge::{WrittenCharge, WrittenCharges},
    },
};
use rust_decimal::Decimal;
use std::collections::BTreeMap;
use varmepris_words::{Date, DateArithmetic, Lang};

/// A misplaced point makes a price ten times too large or too small. The price may have changed
/// for real at the same time, so half of that is suspect already.
const SUSPECT_FACTOR: Exact = Exact::whole(5);

pub(super) fn check(
    tariff: &Tariff,
    file: &Node<'_>,
    charges: &WrittenCharges<'_>,
    diagnostics: &mut Diagnostics,
) {
    if !tariff.has_periods() {
        return;
    }
    for WrittenCharge { dated, node } in charges.all() {
        let mut days_in_force = dated.days.clone();
        days_in_force.retain(|day| dated.on(*day).is_some());
        check_moves(tariff, node, &days_in_force, diagnostics);
    }
    for value in file.listed("value") {
        let entries = value.listed("formula");
        let days: Vec<_> = entries.iter().filter_map(|entry| Date::parse(entry.key)).collect();
        check_moves(tariff, &value, &days, diagnostics);
    }
    for schedule in [&charges.yearly, &charges.connection, &charges.fees] {
        check_successions(schedule, diagnostics);
    }
    check_coverage(tariff, &charges.yearly, diagnostics);
    diagnostics.hints.extend(left_behind(tariff, &charges.yearly));
}

/// `Neighbours` are the prices under one key of a charge. So a tier's neighbours are the other
/// tiers, and not the charge's minimum or its bonus.
#[derive(Default)]
struct Neighbours<'a> {
    any_has_moved: bool,
    unmoved: Vec<Figure<'a>>,
}

/// Compares the numbers under `owner` on each of the `days` with those on the day before it.
fn check_moves(tariff: &Tariff, owner: &Node<'_>, days: &[Date], diagnostics: &mut Diagnostics) {
    let mut before = Figures::new();
    for &day in days {
        let now = figures::under(tariff, &owner.on(day));
        let mut by_key: BTreeMap<_, Neighbours<'_>> = BTreeMap::new();
        for (path, figure) in &now {
            let Some(old) = before.get(path).map(|earlier| earlier.number) else { continue };
            let new = figure.number;
            // A price that is dropped to zero is no slip of the point.
            if new.is_zero() {
                continue;
            }
            if is_leap(old, new) {
                let leap = DiagnosticKind::TenfoldChange { old, new, day };
                diagnostics.warnings.push(figure.node.diagnostic(leap));
            }
            if figure.is_price {
                let neighbours = by_key.entry(path.first()).or_default();
                if old == new {
                    neighbours.unmoved.push(*figure);
                } else {
                    neighbours.any_has_moved = true;
                }
            }
        }
        for neighbours in by_key.into_values().filter(|neighbours| neighbours.any_has_moved) {
            for figure in neighbours.unmoved {
                let unmoved = DiagnosticKind::PriceUnmoved { price: figure.number, day };
                diagnostics.warnings.push(figure.node.diagnostic(unmoved));
            }
        }
        before = now;
    }
}

fn is_leap(old: Decimal, new: Decimal) -> bool {
    let old = Exact::of(old).abs();
    let new = Exact::of(new).abs();
    let least_suspect = old.min(new).times(SUSPECT_FACTOR);
    !old.is_zero() && least_suspect.is_ok_and(|least| least <= old.max(new))
}

/// A `Lifetime` is the days on which a charge holds.
struct Lifetime<'a> {
    first: Date,
    /// This is the day after its last, if it ends before the file does.
    end: Option<Date>,
    /// This is the charge as it is on its first day.
    charge: &'a Charge,
    node: Node<'a>,
}

impl<'a> Lifetime<'a> {
    fn of(written: &WrittenCharge<'a>) -> Option<Self> {
        let dated = written.dated;
        let index = dated.versions.iter().position(Option::is_some)?;
        let has_ended = dated.versions.last()?.is_none();
        Some(Self {
            first: dated.days[index],
            end: if has_ended { dated.days.last().copied() } else { None },
            charge: dated.versions[index].as_ref()?,
            node: written.node,
        })
    }
}

/// An author who gives two charges one label and condition means them to follow one another, so
/// their days must meet exactly. Their keys cannot tell, since only charges that do meet share one.
fn check_successions(schedule: &[WrittenCharge<'_>], diagnostics: &mut Diagnostics) {
    let mut by_name: BTreeMap<_, Vec<Lifetime<'_>>> = BTreeMap::new();
    for lifetime in schedule.iter().filter_map(Lifetime::of) {
        let label = lifetime.charge.label.get(Lang::Da);
        let condition = lifetime.node.on(lifetime.first).get("when").and_then(|when| when.as_str());
        by_name.entry((label, condition)).or_default().push(lifetime);
    }
    for mut namesakes in by_name.into_values() {
        namesakes.sort_by_key(|lifetime| lifetime.first);
        for (earlier, later) in namesakes.iter().zip(&namesakes[1..]) {
            let blamed = later.node.get("valid_from").unwrap_or(later.node);
            let label = later.charge.label.clone();
            match earlier.end {
                Some(end) if end == later.first => {}
                Some(end) if end < later.first => {
                    let last = later.first.day_before();
                    let gap = DiagnosticKind::ChargeGap { label, first: end, last };
                    diagnostics.errors.push(blamed.diagnostic(gap));
                }
                // Two that start on the same day are meant to stand side by side.
                _ if earlier.first == later.first => {}
                _ => {
                    let overlap = DiagnosticKind::ChargesOverlap { label, first: later.first };
                    diagnostics.warnings.push(blamed.diagnostic(overlap));
                }
            }
        }
    }
}

/// Every period needs a yearly charge. If any period has a charge for use, they all should.
fn check_coverage(tariff: &Tariff, yearly: &[WrittenCharge<'_>], diagnostics: &mut Diagnostics) {
    let is_for_use = |version: &Option<Charge>| {
        version.as_ref().is_some_and(|charge| charge.kind == LineKind::Use)
    };
    let first_for_use = yearly.iter().find(|charge| charge.dated.versions.iter().any(is_for_use));
    let Some(blamed) = first_for_use.or(yearly.first()) else { return };
    for &day in &tariff.file.yearly_days {
        let versions = || yearly.iter().map(|charge| charge.dated.on(day));
        if versions().all(Option::is_none) {
            diagnostics.errors.push(blamed.node.diagnostic(DiagnosticKind::NoChargeFrom { day }));
        } else if first_for_use.is_some() && !versions().any(is_for_use) {
            diagnostics.warnings.push(blamed.node.diagnostic(DiagnosticKind::FreeHeatFrom { day }));
        }
    }
}

/// Finds the one priced charge that stays as it was while all the others get the newest prices.
/// That is often meant, so it is only a hint.
fn left_behind(tariff: &Tariff, yearly: &[WrittenCharge<'_>]) -> Option<RawDiagnostic> {
    let day = *tariff.file.yearly_days[1..].last()?;
    let mut moved_count = 0;
    let mut unmoved = Vec::new();
    for WrittenCharge { dated, node } in yearly {
        let (Some(_), Some(charge)) = (dated.on(day.day_before()), dated.on(day)) else {
            continue;
        };
        let before = prices(tariff, &node.on(day.day_before()));
        let now = prices(tariff, &node.on(day));
        if before != now {
            moved_count += 1;
        } else if !now.is_empty() && charge.incentive().is_none() {
            unmoved.push((charge, node));
        }
    }
    let [(charge, node)] = unmoved[..] else { return None };
    if moved_count < 2 {
        return None;
    }
    Some(node.diagnostic(DiagnosticKind::ChargeLeftBehind { label: charge.label.clone(), day }))
}

/// Lists a charge's prices that are not zero.
fn prices(tariff: &Tariff, charge: &Node<'_>) -> Vec<Decimal> {
    let figures = figures::under(tariff, charge).into_values();
    let prices = figures.filter(|figure| figure.is_price && !figure.number.is_zero());
    prices.map(|figure| figure.number).collect()
}
