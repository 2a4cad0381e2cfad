//! New prices that are not yet in the file.

use crate::{
    prices::figure::Figure,
    tariff::vat::factor_of_rise,
    text::{
        document::{Assignment, Document},
        key_path::parent,
        toml,
    },
};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use varmepris::{Date, Decimal, Lang, Tariff};
use varmepris_present::field::plain_number;
use varmepris_words::{DateArithmetic, say};

/// When its first day is moved, a proposal's last day is looked for this many years either way.
const YEARS_SEARCHED: i32 = 300;

/// The editor's drafts store this as JSON, so its dates and numbers are text, and its fields must
/// keep their names and their order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Proposal {
    pub first: Option<String>,
    pub last: Option<String>,
    /// Every yearly price rises by this much, unless it is in `values`.
    pub percent: Option<String>,
    /// The percentage goes for connection charges and fees too.
    pub raises_fees: bool,
    /// These are the figures that were typed one by one, each under its path.
    pub values: BTreeMap<String, String>,
}

/// Returns the last day of the year that starts on `first`.
fn year_end(first: Date) -> Date {
    first.plus_months(12).day_before()
}

impl Proposal {
    /// Starts a proposal for the year after the tariff's last.
    pub fn after(tariff: &Tariff) -> Self {
        if let Some(old_last) = tariff.about().valid_to {
            let first = old_last.day_after();
            let last = year_end(first);
            return Self { first: Some(first.iso()), last: Some(last.iso()), ..Self::default() };
        }
        let newest = tariff.periods().pop();
        let newest_first = newest.as_ref().unwrap_or(tariff).about().valid_from;
        Self { first: Some(newest_first.plus_months(12).iso()), ..Self::default() }
    }

    pub fn first(&self) -> Option<Date> {
        Date::parse(self.first.as_ref()?)
    }

    pub fn last(&self) -> Option<Date> {
        Date::parse(self.last.as_ref()?)
    }

    pub fn percent(&self) -> Option<Decimal> {
        plain_number(self.percent.as_ref()?)
    }

    /// Moves the first day. If the proposal was for exactly a year, its last day keeps its day and
    /// month, and moves to the year in which it follows the new first day.
    pub fn move_to(&mut self, first: Option<Date>) {
        if let Some(old) = self.first()
            && let Some(new) = first
            && self.last() == Some(year_end(old))
        {
            let mut starts =
                (-YEARS_SEARCHED..YEARS_SEARCHED).map(|years| old.plus_months(12 * years));
            let next_start = starts.find(|start| new < *start);
            self.last = next_start.map(|start| start.day_before().iso());
        }
        self.first = first.map(Date::iso);
    }

    /// Returns what a figure will be: as it was typed, or else raised, or else as it is.
    pub fn value_of(&self, figure: &Figure) -> Decimal {
        let typed = self.values.get(&figure.path).and_then(|value| plain_number(value));
        typed.or_else(|| self.raised(figure)).unwrap_or(figure.value)
    }

    fn raised(&self, figure: &Figure) -> Option<Decimal> {
        let is_raised = figure.is_money() && (self.raises_fees || figure.is_yearly());
        if is_raised { figure.times(factor_of_rise(self.percent()?)?) } else { None }
    }

    /// Returns the document with the new prices beside the old, or else what is wrong with the
    /// proposal's dates. `figures` are those that hold on the proposal's first day.
    pub fn applied(
        &self,
        doc: &Document,
        figures: &[&Figure],
        lang: Lang,
    ) -> Result<Document, String> {
        let file_first = doc.at("valid_from").date();
        let Some(day) = self.first().filter(|day| Some(*day) > file_first) else {
            return Err(say!(lang, E_NEW_TOO_EARLY));
        };
        if self.last().is_some_and(|last| last < day) {
            return Err(say!(lang, E_ENDS_BEFORE_START));
        }
        let mut new = doc.clone();
        // The VAT comes first, because the other column of each price is worked out from it.
        let (vat, of_charges): (Vec<&Figure>, _) =
            figures.iter().partition(|figure| figure.schedule.is_none());
        for figures in [vat, of_charges] {
            let changed = figures.iter().filter(|figure| self.value_of(figure) != figure.value);
            let assignments: Vec<_> = changed.map(|figure| self.dated(figure, day, &new)).collect();
            new.set_all(&assignments);
        }
        // Prices that change within the file's days do not cut the file short.
        let file_last = doc.at("valid_to").date();
        let last = self.last().map(|last| file_last.map_or(last, |old| old.max(last)));
        new.set_or_remove("valid_to", last.map(Date::iso).as_deref());
        new.set("format", "2");
        Ok(new)
    }

    /// Returns the assignment that gives a figure its new value from `day`.
    fn dated(&self, figure: &Figure, day: Date, doc: &Document) -> Assignment {
        let new = figure.written(self.value_of(figure), doc, day);
        let old = doc.at(&figure.path);
        if figure.first == day {
            Assignment::new(&figure.path, new)
        } else if old.is_version() {
            Assignment::new(format!("{}/{day}", parent(&figure.path)), new)
        } else {
            let both = toml::table([(&*figure.first.iso(), old.toml()), (&*day.iso(), new)]);
            Assignment::new(&figure.path, both)
        }
    }
}
