//! One home's price over the years.

use crate::chart;
use crate::report::{
    blocks::{Row, Table},
    reporter::Reporter,
};
use varmepris::{Money, PeriodPrice};
use varmepris_words::{capitalised, join, messages as m, say};

const MOST_ANNOUNCED: usize = 2;
/// What still makes a small chart.
const MOST_BARS: usize = 10;

impl Reporter<'_> {
    /// A sentence for each of the next changes to this home's price, or one that there is none.
    pub fn announced(&self, periods: &[PeriodPrice]) -> Vec<String> {
        let (lang, mut sentences) = (self.lang, Vec::new());
        let later = || periods.iter().filter(|period| period.valid_from > self.about.valid_from);
        let (mut before, mut changes) = (Some(Money::ZERO), Vec::new());
        for period in later() {
            changes.extend((period.difference != before).then_some(period));
            before = period.difference;
        }
        changes.extend(later().next().filter(|_| changes.is_empty()));
        for PeriodPrice { valid_from, total, difference, .. } in
            changes.into_iter().take(MOST_ANNOUNCED)
        {
            let Some((total, difference)) = total.zip(*difference) else {
                sentences.push(say!(lang, ANNOUNCED_UNKNOWN, valid_from));
                continue;
            };
            let phrase = match difference {
                Money::ZERO => &m::ANNOUNCED_SAME,
                _ if difference < Money::ZERO => &m::ANNOUNCED_LESS,
                _ => &m::ANNOUNCED_MORE,
            };
            sentences
                .push(phrase.fill(lang, &[valid_from, &self.money(total), &self.size(difference)]));
        }
        sentences
    }

    /// [`Self::history`], thinned to the period of each New Year where there are many.
    pub(crate) fn history_in_short(&self, periods: &[PeriodPrice]) -> Table {
        let mut kept = Vec::new();
        for (place, period) in periods.iter().enumerate().rev() {
            let first = period.valid_from;
            let has_new_year = (first.month(), first.day()) == (1, 1)
                || periods
                    .get(place + 1)
                    .is_none_or(|next| next.valid_from.day_before().year() > first.year());
            let is_wanted = (periods.len() <= MOST_BARS || has_new_year) && kept.len() < MOST_BARS;
            if is_wanted || first == self.about.valid_from {
                kept.insert(0, period.clone());
            }
        }
        self.history(&kept)
    }

    /// A bar for each period, with the one that is being shown marked.
    pub fn history(&self, periods: &[PeriodPrice]) -> Table {
        let lang = self.lang;
        let amounts: Vec<Money> =
            periods.iter().map(|period| period.total.unwrap_or_default()).collect();
        let mut rows = Vec::new();
        for (period, bar) in periods.iter().zip(chart::bars(&amounts)) {
            let label = capitalised(&say!(lang, PERIOD_OPEN, period.valid_from));
            let total = period
                .total
                .map_or_else(|| "–".to_owned(), |total| join!(lang, self.figure(total.decimal())));
            let is_marked = period.valid_from == self.about.valid_from;
            rows.push(Row { bar: period.total.map(|_| bar), is_marked, ..Row::new(label, total) });
        }
        let head = vec![say!(lang, PRICES), self.with_vat()];
        Table { caption: say!(lang, OVER_THE_YEARS), head, rows }
    }
}
