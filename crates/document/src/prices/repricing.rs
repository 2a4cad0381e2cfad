//! What a proposal makes of each figure in a file.

use crate::{
    prices::{figure::Figure, listing::figures, proposal::Proposal},
    tariff::{validity::Validity, vat::factor_of_rise},
    text::{
        document::{Assignment, Document},
        key_path::parent,
        toml,
    },
};
use std::collections::BTreeMap;
use varmepris::{Date, Decimal, Lang};
use varmepris_present::field::plain_number;
use varmepris_words::{DateArithmetic, say};

pub struct Repricing<'a> {
    proposal: &'a Proposal,
    /// These are the figures that hold on the proposal's first day.
    pub figures: Vec<RepricedFigure<'a>>,
}

pub struct RepricedFigure<'a> {
    pub figure: &'a Figure,
    /// This is its value on the day before, or `None` if it had none.
    pub before: Option<Decimal>,
    /// The file already gives the figure a value of its own from the proposal's first day.
    pub is_announced: bool,
    /// This is as it was typed, or else the value before with the rise, or else as the file has it.
    pub new: Decimal,
}

impl RepricedFigure<'_> {
    pub fn changes(&self) -> bool {
        self.new != self.figure.value
    }
}

/// Returns whether a rise of this many percent leaves any price.
pub fn is_possible_rise(percent: Decimal) -> bool {
    percent > -Decimal::ONE_HUNDRED
}

/// Returns the document that a rise is applied to, with the paths that it has changed.
///
/// An announced price may be built otherwise than the one before it, as when two districts get one
/// price. No figure is then its predecessor, so the earlier price takes its place as a whole.
pub fn ground_for_rise(doc: &Document, proposal: &Proposal, lang: Lang) -> (Document, Vec<String>) {
    let mut ground = doc.clone();
    let Some(day) = proposal.first().filter(|_| proposal.percent.is_some()) else {
        return (ground, Vec::new());
    };
    let all = figures(doc, lang);
    let is_typed_in = |version: &str| {
        all.iter().any(|figure| {
            figure.path.starts_with(version) && proposal.values.contains_key(&figure.path)
        })
    };
    let mut earlier = BTreeMap::new();
    for RepricedFigure { figure, before, .. } in Repricing::new(proposal, &all).figures {
        if before.is_none()
            && proposal.raises(figure)
            && let Some((dated, _)) = figure.path.split_once(&format!("/{day}"))
            && let Some(versions) = doc.at(dated).versions()
            && let Some(previous) = versions.iter().find(|version| version.end == Some(day))
            && !is_typed_in(&format!("{dated}/{day}"))
        {
            earlier.insert(format!("{dated}/{day}"), previous.path.toml());
        }
    }
    let assignments = earlier.iter().map(|(path, toml)| Assignment::new(path, toml));
    ground.set_all(&assignments.collect::<Vec<_>>());
    (ground, earlier.into_keys().collect())
}

impl<'a> Repricing<'a> {
    /// `all` are the file's figures.
    pub fn new(proposal: &'a Proposal, all: &'a [Figure]) -> Self {
        let Some(day) = proposal.first() else { return Self { proposal, figures: Vec::new() } };
        let factor = proposal.percent().and_then(factor_of_rise);
        let repriced = |figure: &'a Figure| {
            let is_announced = figure.first == day;
            // A rise is from the prices before it. On top of announced prices, it would count twice.
            let before = if is_announced {
                figure.counterpart(all, all, day.day_before())
            } else {
                Some(figure)
            };
            let raised = || if proposal.raises(figure) { before?.times(factor?) } else { None };
            let typed = proposal.values.get(&figure.path).and_then(|value| plain_number(value));
            let new = typed.or_else(raised).unwrap_or(figure.value);
            RepricedFigure { figure, before: before.map(|before| before.value), is_announced, new }
        };
        // What changes as it is written takes its figures with it.
        let is_settled = |figure: &Figure| {
            let mut wholes = proposal.written.keys().chain(&proposal.new_charges);
            wholes.any(|whole| {
                figure.path.strip_prefix(whole).is_some_and(|rest| rest.starts_with('/'))
            })
        };
        let in_force = all.iter().filter(|figure| figure.holds_on(day) && !is_settled(figure));
        Self { proposal, figures: in_force.map(repriced).collect() }
    }

    /// Returns the document with the new prices beside the old, or else what is wrong with the proposal.
    pub fn applied(&self, doc: &Document, lang: Lang) -> Result<Document, String> {
        let proposal = self.proposal;
        let file_first = doc.at("valid_from").date();
        let Some(day) = proposal.first().filter(|day| Some(*day) > file_first) else {
            return Err(say!(lang, E_NEW_TOO_EARLY));
        };
        if proposal.last().is_some_and(|last| last < day) {
            return Err(say!(lang, E_ENDS_BEFORE_START));
        }
        if !proposal.percent().is_none_or(is_possible_rise) {
            return Err(say!(lang, E_FALL_TOO_LARGE));
        }
        let mut new = doc.clone();
        // The VAT comes first, because the other column of each price is worked out from it.
        let changed = self.figures.iter().filter(|one| one.changes());
        let changed = changed.filter(|one| !proposal.written.contains_key(&one.figure.path));
        let (vat, of_charges): (Vec<_>, _) = changed.partition(|one| one.figure.schedule.is_none());
        for group in [vat, of_charges] {
            let assignment = |one: &RepricedFigure<'_>| {
                dated(&new, &one.figure.path, one.figure.written(one.new, &new, day), day)
            };
            new.set_all(&group.into_iter().map(assignment).collect::<Vec<_>>());
        }
        for (path, toml) in &proposal.written {
            new.set_all(&[dated(&new, path, toml.clone(), day)]);
        }
        for charge in &proposal.new_charges {
            new.set(&format!("{charge}/valid_from"), &day.iso());
        }
        // Prices that change within the file's days do not cut the file short.
        let file_last = doc.at("valid_to").date();
        let last = proposal.last().map(|last| file_last.map_or(last, |old| old.max(last)));
        new.set_or_remove("valid_to", last.map(Date::iso).as_deref());
        if doc.at("format").scalar() != Some("3") {
            new.set("format", "2");
        }
        Ok(new)
    }
}

/// Returns the assignment that gives the value at `path` a new version from `day`.
fn dated(doc: &Document, path: &str, new: String, day: Date) -> Assignment {
    let old = doc.at(path);
    let first = Validity::of_path(doc, path).first.unwrap_or(day);
    if first == day {
        Assignment::new(path, new)
    } else if old.is_version() {
        Assignment::new(format!("{}/{day}", parent(path)), new)
    } else {
        Assignment::new(path, toml::table([(&*first.iso(), old.toml()), (&*day.iso(), new)]))
    }
}
