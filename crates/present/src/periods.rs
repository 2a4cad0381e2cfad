//! Which of a tariff's periods the calculator shows, and what it says of the others.

use crate::{
    calculator::{BLANK_LINE, Setup},
    field::SelectOption,
    form::Form,
    report::{blocks::Table, lists},
    year::YearState,
};
use varmepris::{About, PeriodPrice, Tariff, internal::period_prices};
use varmepris_words::{capitalised, say};

/// The same home at other periods' prices.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OverTime {
    /// One line for each announced change. May be empty.
    pub announced: String,
    pub chart: Option<Table>,
}

impl Setup {
    /// The periods to pick from, if there are several. Today's has no day for its value, so that a
    /// link to it follows the prices.
    pub fn period_options(&self, shown: &About) -> Vec<SelectOption> {
        let (lang, periods, now) = (self.lang, self.tariff.periods(), self.prices(None));
        let mut options = Vec::new();
        for about in periods.iter().filter(|_| periods.len() > 1).map(Tariff::about) {
            let is_default = about.valid_from == now.about().valid_from;
            let holds = self.today.is_some_and(|today| about.period_warning(today, lang).is_none());
            let days = capitalised(&say!(lang, PERIOD_OPEN, about.valid_from));
            options.push(SelectOption {
                value: if is_default { String::new() } else { about.valid_from.iso() },
                label: if holds { say!(lang, PERIOD_NOW, days) } else { days },
                is_selected: about.valid_from == shown.valid_from,
            });
        }
        options
    }

    /// Which prices are shown, and any warning that they are not today's.
    pub fn heading(&self, shown: &About) -> (String, String) {
        let period = match shown.valid_to {
            Some(_) => say!(self.lang, PRICES_FOR, shown.period(self.lang)),
            None => say!(self.lang, PRICES_FROM, shown.valid_from),
        };
        let warning = lists::period_warning(self.tariff.about(), shown, self.today, self.lang);
        (period, warning.unwrap_or_default())
    }

    pub fn over_time(&self, year: &YearState, form: &Form) -> OverTime {
        let (all, shown) = (self.tariff.about(), &year.about);
        let (has_earlier, has_later) =
            (all.valid_from != shown.valid_from, all.valid_to != shown.valid_to);
        let Some(history) = (has_earlier || has_later).then(|| self.history(year, form)).flatten()
        else {
            return OverTime {
                announced: if has_later { BLANK_LINE } else { "" }.to_owned(),
                chart: None,
            };
        };
        let reporter = self.reporter(year);
        OverTime {
            announced: reporter.announced(&history).join("\n"),
            chart: self.shows("history").then(|| reporter.history_in_short(&history)),
        }
    }

    /// An answer that is out of sight now may be asked for in another period, so it counts if it can.
    fn history(&self, year: &YearState, form: &Form) -> Option<Vec<PeriodPrice>> {
        let total = year.bill()?.total;
        let (tariff, asked) = (self.prices(form.prices_on), year.questionnaire.answers());
        let mut all = form.answers();
        all.retain(|(name, value)| {
            year.questionnaire.field(name).is_none() && tariff.accepts(name, value)
        });
        all.extend_from_slice(&asked);
        // Answers out of sight may be at odds with those in sight, and are then left out.
        let do_agree = all.len() == asked.len() || tariff.totals(&all, self.lang).is_ok();
        Some(period_prices(&tariff, total, if do_agree { &all } else { &asked }, self.lang))
    }
}
