//! Which of a tariff's periods the calculator shows, and what it says of the others.

use crate::{
    calculator::{BLANK_LINE, Setup},
    field::SelectOption,
    folds::HISTORY,
    form::Form,
    report::{blocks::Table, caveats::period_warning, history::is_new_year},
    year::YearState,
};
use varmepris::{
    About, PeriodPrice,
    internal::{TariffInternals, period_prices},
};
use varmepris_words::{DateArithmetic, capitalised, join, list, lowered, messages as m, say};

/// The lines at the top of the calculator that say which prices it shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Heading {
    pub period: String,
    /// A warning that these are not today's prices. It is empty if they are.
    pub warning: String,
    /// The periods to pick from. There may be none.
    pub options: Vec<SelectOption>,
}

/// Which of the tariff's periods an answer goes by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Span {
    /// It goes by one period, which the visitor can pick.
    PickedPeriod,
    /// It goes by one period, and there is no room to pick another.
    ShownPeriod,
    AllPeriods,
}

/// What the same home costs at the prices of the tariff's other periods.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OverTime {
    /// One line for each announced change of prices. It may be empty.
    pub announced: String,
    pub chart: Option<Table>,
}

impl Setup {
    /// Returns the periods to pick from, or nothing if there is only one.
    ///
    /// Today's period has an empty value, so that a link to it moves on when new prices take over.
    pub fn period_options(&self, shown: &About) -> Vec<SelectOption> {
        let lang = self.lang;
        let periods = self.tariff.periods();
        if periods.len() < 2 {
            return Vec::new();
        }
        let default_start = self.prices(None).about().valid_from;
        let mut options = Vec::new();
        for period in &periods {
            let about = period.about();
            let start = about.valid_from;
            let holds_today =
                self.today.is_some_and(|today| about.period_warning(today, lang).is_none());
            let days = capitalised(&say!(lang, PERIOD_OPEN, start));
            options.push(SelectOption {
                value: if start == default_start { String::new() } else { start.iso() },
                label: if holds_today { say!(lang, PERIOD_NOW, days) } else { days },
                is_selected: start == shown.valid_from,
            });
        }
        options
    }

    /// A visitor's own prices have no period, so the heading says when they were typed.
    fn own_heading(&self, form: &Form) -> Heading {
        let lang = self.lang;
        let (period, warning) = match form.typed_on {
            _ if !form.has_own_heat_price() => (String::new(), &m::NOTHING),
            None => (String::new(), &m::PRICES_UNDATED),
            Some(day) if self.today.is_some_and(|today| today.year() != day.year()) => {
                (say!(lang, PRICES_TYPED, day), &m::PRICES_TYPED_EARLIER)
            }
            Some(day) => (say!(lang, PRICES_TYPED, day), &m::NOTHING),
        };
        Heading { period, warning: join!(lang, warning), options: Vec::new() }
    }

    /// Returns the lines under the title. `shown` is the period that the yearly price is for.
    pub fn heading(&self, shown: &About, form: &Form, span: Span) -> Heading {
        let whole = self.tariff.about();
        let mut heading = match span {
            _ if self.tariff.is_customers_own() => self.own_heading(form),
            Span::PickedPeriod => {
                Heading { options: self.period_options(shown), ..self.heading_for(shown) }
            }
            Span::ShownPeriod => self.heading_for(shown),
            Span::AllPeriods => self.heading_for(whole),
        };
        if self.tool.is_some() {
            heading.period = list(self.lang, [&whole.utility, &lowered(&heading.period)], " · ");
        }
        heading
    }

    fn heading_for(&self, shown: &About) -> Heading {
        let lang = self.lang;
        let first = shown.valid_from;
        let period = match shown.valid_to {
            _ if shown.estimate => say!(lang, PRICES_ESTIMATED, first),
            None => say!(lang, PRICES_FROM, first),
            Some(last) if !is_new_year(first) || !is_new_year(last.day_after()) => {
                // A tool has the utility's name on the same line, and warns once the prices have expired.
                if self.tool.is_some() {
                    say!(lang, PRICES_FROM, first)
                } else {
                    say!(lang, PRICES_FOR, shown.period(lang))
                }
            }
            Some(last) if last.year() == first.year() => {
                say!(lang, PRICES_FOR, first.year() as usize)
            }
            Some(last) => say!(lang, PRICES_FOR_YEARS, first.year() as usize, last.year() as usize),
        };
        let warning = period_warning(self.tariff.about(), shown, self.today, lang);
        Heading { period, warning: warning.unwrap_or_default(), options: Vec::new() }
    }

    pub fn over_time(&self, year: &YearState, form: &Form) -> OverTime {
        let whole = self.tariff.about();
        let has_earlier = whole.valid_from != year.about.valid_from;
        let has_later = whole.valid_to != year.about.valid_to;
        if !has_earlier && !has_later {
            return OverTime::default();
        }
        let Some(history) = self.history(year, form) else {
            // The announcement returns with the next good answer, so its line is kept open.
            let announced = if has_later { BLANK_LINE } else { "" };
            return OverTime { announced: announced.to_owned(), chart: None };
        };
        let reporter = self.reporter(year);
        OverTime {
            announced: reporter.announced(&history).join("\n"),
            chart: self.shows(HISTORY).then(|| reporter.history_in_short(&history)),
        }
    }

    /// Prices the home in every period, or returns `None` if the shown period has no result.
    ///
    /// Another period may ask for an answer that has no field now, so such answers are passed on
    /// too, unless they contradict the answers in sight.
    fn history(&self, year: &YearState, form: &Form) -> Option<Vec<PeriodPrice>> {
        let total = year.bill()?.total;
        let tariff = self.prices(form.prices_on);
        let in_sight = year.questionnaire.answers();
        let mut all = form.answers();
        all.retain(|(name, value)| {
            year.questionnaire.field(name).is_none() && tariff.accepts(name, value)
        });
        all.extend_from_slice(&in_sight);
        let all_agree = all.len() == in_sight.len() || tariff.totals(&all, self.lang).is_ok();
        let answers = if all_agree { &all } else { &in_sight };
        Some(period_prices(&tariff, total, answers, self.lang))
    }
}
