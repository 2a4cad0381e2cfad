//! New prices that are not yet in the file.

use crate::{
    document::{Document, parent, toml},
    repricing::{Figure, Role, Vat},
};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use varmepris::{Date, Decimal, Lang, Tariff};
use varmepris_present::field::plain_number;
use varmepris_words::say;

/// Dates and numbers are text here, as the draft stores them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Proposal {
    pub first: Option<String>,
    pub last: Option<String>,
    pub percent: Option<String>,
    /// The percentage goes for connection charges and fees too.
    pub raises_fees: bool,
    /// Those that were typed one by one, by their figure's path.
    pub values: BTreeMap<String, String>,
}

fn year_end(first: Date) -> Date {
    first.plus_months(12).day_before()
}

impl Proposal {
    /// For the year after the tariff's last.
    pub(crate) fn after(tariff: &Tariff) -> Self {
        let (start, end) = (tariff.about().valid_from, tariff.about().valid_to);
        let newest = tariff.periods().pop().map_or(start, |period| period.about().valid_from);
        let first = end.map_or(newest.plus_months(12), Date::day_after);
        Self {
            first: Some(first.iso()),
            last: end.map(|_| year_end(first).iso()),
            ..Self::default()
        }
    }

    pub(crate) fn first(&self) -> Option<Date> {
        Date::parse(self.first.as_ref()?)
    }

    pub(crate) fn last(&self) -> Option<Date> {
        Date::parse(self.last.as_ref()?)
    }

    pub(crate) fn percent(&self) -> Option<Decimal> {
        plain_number(self.percent.as_ref()?)
    }

    /// A last day that was only the year's end follows the first, to that day's own year.
    pub(crate) fn move_to(&mut self, first: Option<Date>) {
        if let Some((old, new)) =
            self.first().zip(first).filter(|(old, _)| self.last() == Some(year_end(*old)))
        {
            let mut starts = (-300..300).map(|years| old.plus_months(12 * years));
            self.last = starts.find(|start| new < *start).map(|start| start.day_before().iso());
        }
        self.first = first.map(Date::iso);
    }

    pub(crate) fn value_of(&self, figure: &Figure) -> Decimal {
        let raised = || {
            let is_raised = figure.role != Role::Other && (self.raises_fees || figure.is_yearly());
            let percent = self.percent().filter(|_| is_raised)?;
            figure.times(percent.checked_div(Decimal::ONE_HUNDRED)?.checked_add(Decimal::ONE)?)
        };
        let typed = self.values.get(&figure.path).and_then(|value| plain_number(value));
        typed.or_else(raised).unwrap_or(figure.value)
    }

    /// The document with the new prices beside the old. `figures` are those that hold on the first day.
    pub(crate) fn applied(
        &self,
        doc: &Document,
        figures: &[&Figure],
        lang: Lang,
    ) -> Result<Document, String> {
        let start = doc.at("valid_from").date();
        let day = self
            .first()
            .filter(|day| Some(*day) > start)
            .ok_or_else(|| say!(lang, E_NEW_TOO_EARLY))?;
        if self.last().is_some_and(|last| last < day) {
            return Err(say!(lang, E_ENDS_BEFORE_START));
        }
        let mut new = doc.clone();
        // The VAT comes first, since the prices' other column follows it.
        let (vat, prices): (Vec<&Figure>, _) =
            figures.iter().partition(|figure| figure.entry.is_empty());
        for figures in [vat, prices] {
            let changed = figures.iter().filter(|figure| self.value_of(figure) != figure.value);
            let values: Vec<_> = changed.map(|figure| self.dated(figure, day, &new)).collect();
            new.set_all(&values);
        }
        // Prices that change inside the file's period do not cut it short.
        let last =
            self.last().map(|last| doc.at("valid_to").date().map_or(last, |old| old.max(last)));
        new.set_or_remove("valid_to", last.map(Date::iso).as_deref());
        new.set("format", "2");
        Ok(new)
    }

    /// A path, and the TOML that gives the figure its new value from `day`.
    fn dated(&self, figure: &Figure, day: Date, doc: &Document) -> (String, String) {
        let new =
            figure.written(self.value_of(figure), doc, Vat::of(doc, &figure.entry, Some(day)));
        let place = doc.at(&figure.path);
        if figure.first == day {
            (place.path, new)
        } else if Date::parse(place.key()).is_some() {
            (format!("{}/{day}", parent(&place.path)), new)
        } else {
            let both = toml::table([(&*figure.first.iso(), place.toml()), (&*day.iso(), new)]);
            (place.path, both)
        }
    }
}
