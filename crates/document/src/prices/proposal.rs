//! New prices that are not yet in the file.

use crate::prices::figure::Figure;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use varmepris::{Date, Decimal, Tariff};
use varmepris_present::field::plain_number;
use varmepris_words::{DateArithmetic, figures::plain};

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
    /// These values change as they are written here, each as TOML under its path. Empty fields are
    /// not stored, because the steps to undo in older drafts are patches on JSON without them.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub written: BTreeMap<String, String>,
    /// These are the paths of charges that begin with the new prices.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub new_charges: Vec<String>,
    /// This says why the prices change. Until it is typed, any reason that the file has stays.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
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

    /// Starts a proposal for the next prices. If the file has some that have not begun by `today`,
    /// it is those that are changed. `figures` are all of the file's.
    pub fn next(tariff: &Tariff, figures: &[Figure], today: Option<Date>) -> Self {
        let begun = today.max(Some(tariff.periods().first().unwrap_or(tariff).about().valid_from));
        let is_announced = |figure: &&Figure| {
            let has_earlier =
                || figure.counterpart(figures, figures, figure.first.day_before()).is_some();
            figure.is_yearly()
                && figure.is_money()
                && today.is_some()
                && Some(figure.first) > begun
                && has_earlier()
        };
        match figures.iter().filter(is_announced).map(|figure| figure.first).min() {
            Some(first) => Self::within(tariff, first),
            None => Self::after(tariff),
        }
    }

    /// Starts a proposal from one of the tariff's own days, and leaves its last day as it is.
    pub fn within(tariff: &Tariff, first: Date) -> Self {
        Self {
            first: Some(first.iso()),
            last: tariff.about().valid_to.map(Date::iso),
            ..Self::default()
        }
    }

    /// Gives the figure that has `figure`'s place on the first day this value, as if it were typed.
    /// `own` are the figures that it is among, and `in_file` those of the file that is to change.
    pub fn set_value(
        &mut self,
        figure: &Figure,
        value: Decimal,
        own: &[Figure],
        in_file: &[Figure],
    ) {
        if let Some(target) = self.first().and_then(|day| figure.counterpart(own, in_file, day)) {
            self.values.insert(target.path.clone(), plain(value));
        }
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

    /// Tells whether the percentage goes for this figure.
    pub(super) fn raises(&self, figure: &Figure) -> bool {
        figure.is_money() && (self.raises_fees || figure.is_yearly())
    }

    /// Moves the first day. If the proposal was for exactly a year, its last day keeps its day and
    /// month, and moves to the year in which it follows the new first day.
    ///
    /// What has been typed goes along, although another version of its figure may hold on the new day.
    pub fn move_to(&mut self, first: Option<Date>, figures: &[Figure]) {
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
        let Some(day) = first else { return };
        for figure in figures {
            if !figure.holds_on(day)
                && let Some(target) = figure.counterpart(figures, figures, day)
                && let Some(value) = self.values.remove(&figure.path)
            {
                self.values.insert(target.path.clone(), value);
                self.written.remove(&figure.path);
            }
        }
    }
}
