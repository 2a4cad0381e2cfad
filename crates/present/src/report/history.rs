//! One home's price over the years.

use crate::{
    chart,
    report::{
        blocks::{Row, Table},
        reporter::{Reporter, cell_or_dash},
    },
};
use varmepris::{Date, Money, PeriodPrice};
use varmepris_words::{DateArithmetic, capitalised, messages as m, say};

/// At most this many coming changes are announced under the total.
const MOST_ANNOUNCED: usize = 2;
/// The widget's chart is kept to this many bars, so that it stays small.
const MOST_BARS: usize = 10;

impl Reporter<'_> {
    /// Returns a sentence for each of the next changes to this home's price. If later periods
    /// leave the price as it is, one sentence says so.
    pub fn announced(&self, periods: &[PeriodPrice]) -> Vec<String> {
        let mut later = periods.iter().filter(|period| period.valid_from > self.about.valid_from);
        let mut sentences = Vec::new();
        let mut last_difference = Some(Money::ZERO);
        for period in later.clone() {
            if period.difference != last_difference && sentences.len() < MOST_ANNOUNCED {
                sentences.push(self.announcement(period));
            }
            last_difference = period.difference;
        }
        if sentences.is_empty()
            && let Some(next) = later.next()
        {
            sentences.push(self.announcement(next));
        }
        sentences
    }

    fn announcement(&self, period: &PeriodPrice) -> String {
        let Some((total, difference)) = period.total.zip(period.difference) else {
            return say!(self.lang, ANNOUNCED_UNKNOWN, period.valid_from);
        };
        let phrase = match difference {
            Money::ZERO => &m::ANNOUNCED_SAME,
            _ if difference < Money::ZERO => &m::ANNOUNCED_LESS,
            _ => &m::ANNOUNCED_MORE,
        };
        let total = self.money(total);
        let difference = self.unsigned_money(difference);
        phrase.fill(self.lang, &[&period.valid_from, &total, &difference])
    }

    /// Returns a short [`Self::history`]. Of too many periods it keeps the latest that include a
    /// New Year's Day, and always the one that is being shown.
    pub(crate) fn history_in_short(&self, periods: &[PeriodPrice]) -> Table {
        let all_fit = periods.len() <= MOST_BARS;
        let mut kept = Vec::new();
        for (index, period) in periods.iter().enumerate().rev() {
            let next_start = periods.get(index + 1).map(|next| next.valid_from);
            let is_wanted = all_fit || includes_new_year(period.valid_from, next_start);
            let is_shown = period.valid_from == self.about.valid_from;
            if is_shown || (is_wanted && kept.len() < MOST_BARS) {
                kept.insert(0, period.clone());
            }
        }
        self.history(&kept)
    }

    /// Returns a table with a bar for each period, in which the one that is being shown is marked.
    pub fn history(&self, periods: &[PeriodPrice]) -> Table {
        let lang = self.lang;
        let amounts: Vec<Money> =
            periods.iter().map(|period| period.total.unwrap_or_default()).collect();
        let mut rows = Vec::new();
        for (period, bar) in periods.iter().zip(chart::bars(&amounts)) {
            let label = capitalised(&say!(lang, PERIOD_OPEN, period.valid_from));
            let total = period.total.map(|total| self.figure(total.decimal()));
            let mut row = Row::new(label, cell_or_dash(total, lang));
            row.is_marked = period.valid_from == self.about.valid_from;
            if total.is_some() {
                row.bar = Some(bar);
            }
            rows.push(row);
        }
        let head = vec![say!(lang, PRICES), self.incl_vat_heading()];
        Table { caption: say!(lang, OVER_THE_YEARS), head, rows }
    }
}

/// Whether a period includes a 1 January. The last period is taken to go on for ever.
fn includes_new_year(start: Date, next_start: Option<Date>) -> bool {
    let starts_on_new_year = start.month() == 1 && start.day() == 1;
    starts_on_new_year || next_start.is_none_or(|next| next.day_before().year() > start.year())
}
