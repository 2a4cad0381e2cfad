//! One home's price over the years.

use crate::{
    chart,
    report::{
        blocks::{Row, Table},
        reporter::{Reporter, cell_or_dash, in_steps_of, percent_of},
    },
};
use varmepris::{Date, Money, PeriodPrice};
use varmepris_words::{DateArithmetic, capitalised, join, messages as m, say};

/// At most this many coming changes are announced under the total.
const MOST_ANNOUNCED: usize = 2;
/// The widget's chart is kept to this many bars, so that it stays small.
const MOST_BARS: usize = 10;

impl Reporter<'_> {
    /// Returns a sentence for each of the next changes to this home's price. If later periods
    /// leave the price as it is, one sentence says so.
    pub fn announced(&self, periods: &[PeriodPrice]) -> Vec<String> {
        let mut before = None;
        let mut sentences = Vec::new();
        let mut no_change = None;
        for period in periods {
            let is_later = period.valid_from > self.about.valid_from;
            if is_later && period.total == before {
                no_change = no_change.or(Some(period));
            } else if is_later && sentences.len() < MOST_ANNOUNCED {
                sentences.push(self.announcement(period, before));
            }
            before = period.total;
        }
        match no_change {
            Some(next) if sentences.is_empty() => vec![self.announcement(next, next.total)],
            _ => sentences,
        }
    }

    /// Says what a period's prices mean each month, against the total of the period `before` it.
    fn announcement(&self, period: &PeriodPrice, before: Option<Money>) -> String {
        let lang = self.lang;
        let day = period.valid_from;
        let Some(total) = period.total else { return say!(lang, ANNOUNCED_UNKNOWN, day) };
        let new_total = say!(lang, ANNOUNCED_TOTAL, day, self.money(total));
        let Some((before, rise)) = before.zip(before.and_then(|before| total.checked_sub(before)))
        else {
            return new_total;
        };
        let size = rise.decimal().abs();
        let each_month = size.checked_div(12.into()).unwrap_or_default();
        let percent =
            match percent_of(size, before.decimal()).map(|percent| in_steps_of(percent, 1)) {
                Some(percent) if !percent.is_zero() => join!(lang, " (", percent, "\u{a0}%)"),
                _ => String::new(),
            };
        let phrase = match rise {
            Money::ZERO => &m::ANNOUNCED_SAME,
            _ if in_steps_of(each_month, 1).is_zero() => &m::ANNOUNCED_NEARLY_SAME,
            _ if rise < Money::ZERO => &m::ANNOUNCED_LESS,
            _ => &m::ANNOUNCED_MORE,
        };
        let change = phrase.fill(lang, &[&day, &self.for_page().in_words(each_month), &percent]);
        // The page has each period's total in its chart, which the command lacks.
        if self.is_for_page {
            change
        } else {
            say!(lang, ANNOUNCED_WITH_TOTAL, change, self.money(total))
        }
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
    is_new_year(start) || next_start.is_none_or(|next| next.day_before().year() > start.year())
}

pub(crate) fn is_new_year(day: Date) -> bool {
    day.month() == 1 && day.day() == 1
}
