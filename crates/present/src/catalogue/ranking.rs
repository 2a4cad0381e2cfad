//! Prices one home under every current tariff, and ranks them from the cheapest.

use super::{
    file::{TariffFile, known_to},
    index::{RANKED_CURRENCY, Standing, is_ranked},
    ranked_bars::{Priced, Ranking, Rows, draw},
    register::Register,
};
use crate::{
    answer::{ESTIMATE_FROM, NO_ESTIMATE},
    comparing::questionnaire_for,
    field::SelectOption,
    form::Form,
    questionnaire::Questionnaire,
    report::{Block, Reporter},
};
use std::sync::Arc;
use varmepris::{Answers, Date, Lang, Tariff};
use varmepris_words::{DateArithmetic, Phrase, join, list, messages as m, say};

/// A note about tariffs that are not ranked names at most this many.
const MOST_NAMED: usize = 8;

/// The tariffs that speak for their utilities on one day, at that day's prices.
#[derive(PartialEq)]
pub struct Contenders {
    today: Date,
    /// The day to rank by.
    day: Date,
    ranked: Vec<TariffFile>,
    /// The tariffs that hold, but [get no place](is_ranked).
    doubted: Vec<TariffFile>,
    /// The first New Year's Day after today, if any tariff holds then.
    next_year: Option<Date>,
    /// The number of utilities that have no prices for `day`.
    without_prices: usize,
}

/// The visitor's home as the ranking sees it. What else is on the page plays no part, so an
/// example that another tariff asks for changes nobody's place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RankedHome {
    /// The answers that every tariff gets. A special agreement with one utility says nothing about
    /// another, so these are only about the home.
    for_all: Questionnaire,
    /// The answers that the visitor's own tariff gets.
    for_own: Questionnaire,
}

impl RankedHome {
    /// `home` is [the tariff](super::home) that asks the ranking's questions.
    pub fn new(home: &Tariff, own: Option<&Tariff>, form: &Form, lang: Lang) -> Self {
        let for_all = questionnaire_for(&[home], form, lang);
        let for_own = match own {
            Some(own) => questionnaire_for(&[home, own], form, lang),
            None => for_all.clone(),
        };
        Self { for_all, for_own }
    }

    /// Returns a sentence that says which of the ranked figures are examples, if any of them is.
    pub fn example_note(&self, lang: Lang) -> Option<String> {
        self.for_own.example_note(lang)
    }
}

fn on(file: &TariffFile, day: Date) -> TariffFile {
    TariffFile { id: file.id.clone(), tariff: Arc::new(file.tariff.on(day)) }
}

fn holds_on(file: &TariffFile, day: Date) -> bool {
    Standing::of(file.tariff.about(), day) == Standing::Current
}

impl Contenders {
    /// Selects the tariffs for the picked day, or else for today. A day in the past counts as
    /// today, so that expired tariffs are never ranked.
    pub fn new(files: &[TariffFile], register: &Register, picked: Option<Date>) -> Self {
        let today = register.today;
        let day = picked.map_or(today, |picked| picked.max(today));
        let on_day = Register::new(register.entries().to_vec(), day);
        let mut listed: Vec<&str> = on_day.listed().map(|entry| &*entry.id).collect();
        listed.sort_unstable();
        let contends =
            |file: &&TariffFile| holds_on(file, day) && listed.binary_search(&&*file.id).is_ok();
        let current: Vec<_> = files.iter().filter(contends).map(|file| on(file, day)).collect();
        let without_prices = listed.len().saturating_sub(current.len());
        let (ranked, doubted) = current.into_iter().partition(|file| is_ranked(&file.tariff));
        // An estimate lasts into next year, but knows nothing of next year's prices.
        let has_prices_on = |day: &Date| {
            files.iter().any(|file| !file.tariff.about().estimate && holds_on(file, *day))
        };
        let next_year = Date::new(today.year() + 1, 1, 1).filter(has_prices_on);
        Self { today, day, ranked, doubted, next_year, without_prices }
    }

    /// Returns the days that the visitor can rank by, or nothing if there is only one. Today has an
    /// empty value, as it has in the calculator.
    pub fn day_options(&self, lang: Lang) -> Vec<SelectOption> {
        let mut days = vec![self.today, self.day];
        days.extend(self.next_year);
        days.sort();
        days.dedup();
        if days.len() < 2 {
            return Vec::new();
        }
        let option = |day: Date| SelectOption {
            value: if day == self.today { String::new() } else { day.iso() },
            label: if day == self.today { say!(lang, TODAY) } else { join!(lang, day) },
            is_selected: day == self.day,
        };
        days.into_iter().map(option).collect()
    }

    /// Ranks the tariffs for the visitor's home. `home` is the tariff that `answers` was made with.
    pub fn rank(
        &self,
        own: Option<&TariffFile>,
        answers: &RankedHome,
        home: &Tariff,
        rows: Rows,
        lang: Lang,
    ) -> Ranking {
        let about_home = answers.for_all.answers();
        let own_answers = own.map(|own| known_to(&own.tariff, &answers.for_own.answers()));
        let unranked_own = own.and_then(|own| self.unranked(own));
        let mut priced = Vec::new();
        let mut unpriced = Vec::new();
        for (index, file) in self.ranked.iter().chain(&unranked_own).enumerate() {
            let is_own = own.is_some_and(|own| own.id == file.id);
            let answers = match &own_answers {
                Some(own_answers) if is_own => own_answers,
                _ => &about_home,
            };
            let is_counted = index < self.ranked.len();
            match file.tariff.totals(answers, lang) {
                Ok(totals) => {
                    let total = totals.total.decimal();
                    priced.push(Priced { file, answers, total, is_own, is_counted });
                }
                Err(_) => unpriced.push(file),
            }
        }
        priced.sort_by_key(|one| one.total);

        let reporter = Reporter::new(home.about(), lang).for_page();
        let mut ranking =
            draw(&priced, self.day, rows, &reporter.rough_if(is_estimate(&about_home)));
        if let Some(own) = own
            && !priced.iter().any(|one| one.is_own)
        {
            ranking.summary.insert(0, Block::Warning(self.why_not_ranked(own, lang)));
        }
        ranking.notes = self.notes(&priced, &unpriced, lang);
        ranking
    }

    /// Returns the visitor's tariff at the day's prices, if it holds then but gets no place. That
    /// is so for a doubted tariff, and for prices that they have typed in.
    fn unranked(&self, own: &TariffFile) -> Option<TariffFile> {
        let has_place = self.ranked.iter().any(|file| file.id == own.id);
        let is_comparable = own.tariff.about().currency == RANKED_CURRENCY;
        (!has_place && is_comparable && holds_on(own, self.day)).then(|| on(own, self.day))
    }

    fn why_not_ranked(&self, own: &TariffFile, lang: Lang) -> String {
        let phrase = if holds_on(own, self.day) { &m::OWN_UNPRICED } else { &m::OWN_NOT_CURRENT };
        phrase.fill(lang, &[&own.tariff.about().utility, &self.day])
    }

    fn notes(&self, priced: &[Priced<'_>], unpriced: &[&TariffFile], lang: Lang) -> Vec<String> {
        let mut notes = Vec::new();
        if !priced.is_empty() {
            notes.push(say!(lang, RANKED_LEFT_OUT));
            notes.push(say!(lang, RANKED_USE));
        }
        notes.extend(naming(&m::UNRANKED_UNPRICED, unpriced, lang));
        notes.extend(naming(&m::UNRANKED_DOUBTED, &Vec::from_iter(&self.doubted), lang));
        if self.without_prices > 0 {
            notes.push(say!(lang, UNRANKED_NOT_CURRENT, self.without_prices, self.day));
        }
        notes
    }
}

/// Fills in the phrase with the utilities' names, or returns `None` if there are none.
fn naming(phrase: &Phrase, files: &[&TariffFile], lang: Lang) -> Option<String> {
    let named = files.iter().take(MOST_NAMED);
    let mut names: Vec<&str> = named.map(|file| &*file.tariff.about().utility).collect();
    if files.len() > MOST_NAMED {
        names.push("…");
    }
    (!files.is_empty()).then(|| phrase.fill(lang, &[&list(lang, names, ", ")]))
}

fn is_estimate(answers: &Answers<'_>) -> bool {
    answers.iter().any(|&(name, source)| name == ESTIMATE_FROM && source != NO_ESTIMATE)
}
