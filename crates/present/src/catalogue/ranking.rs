//! Prices one home under every current tariff, and ranks them from the cheapest.

use super::{
    file::{TariffFile, known_to},
    index::Standing,
    ranked_bars::{Outline, Priced, Ranking, draw},
};
use crate::{
    answer::{ESTIMATE_FROM, NO_ESTIMATE},
    field::SelectOption,
    report::{Block, Reporter},
};
use std::sync::Arc;
use varmepris::{Answers, Date, Lang, Tariff};
use varmepris_words::{DateArithmetic, join, list, messages as m, say};

/// The note about tariffs that could not be priced names at most this many.
const MOST_NAMED: usize = 8;

/// The tariffs that hold on one day, at that day's prices.
#[derive(PartialEq)]
pub struct Contenders {
    today: Date,
    /// The day to rank by.
    day: Date,
    current: Vec<TariffFile>,
    /// The first New Year's Day after today, if any tariff holds then.
    next_year: Option<Date>,
    /// The number of tariffs that do not hold on `day`.
    not_current: usize,
}

fn on(file: &TariffFile, day: Date) -> TariffFile {
    TariffFile { id: file.id.clone(), tariff: Arc::new(file.tariff.on(day)) }
}

fn holds_on(file: &TariffFile, day: Date) -> bool {
    Standing::of(file.tariff.about(), day) == Standing::Current
}

impl Contenders {
    /// Selects the tariffs that hold on the picked day, or else today. A day in the past counts as
    /// today, so that expired tariffs are never ranked.
    pub fn new(files: &[TariffFile], picked: Option<Date>, today: Date) -> Self {
        let day = picked.map_or(today, |picked| picked.max(today));
        let holding = files.iter().filter(|file| holds_on(file, day));
        let current: Vec<_> = holding.map(|file| on(file, day)).collect();
        let new_year = Date::new(today.year() + 1, 1, 1);
        let next_year = new_year.filter(|day| files.iter().any(|file| holds_on(file, *day)));
        Self { today, day, not_current: files.len() - current.len(), current, next_year }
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

    /// Ranks the tariffs for the visitor's home.
    ///
    /// The visitor's `own` tariff is given every answer that it knows. The others are given only
    /// the answers that `home` asks for, since a special agreement with one utility says nothing
    /// about another.
    pub fn rank(
        &self,
        own: Option<&TariffFile>,
        answers: &Answers<'_>,
        home: &Tariff,
        lang: Lang,
    ) -> Ranking {
        let about_home = known_to(home, answers);
        let unlisted = own.and_then(|own| self.unlisted(own));
        let mut priced = Vec::new();
        let mut unpriced = Vec::new();
        for (index, file) in self.current.iter().chain(&unlisted).enumerate() {
            let is_own = own.is_some_and(|own| own.id == file.id);
            let is_counted = index < self.current.len();
            let outline = if file.tariff.about().currency != home.about().currency {
                None
            } else if is_own {
                Outline::of(&file.tariff, &known_to(&file.tariff, answers), lang)
            } else {
                Outline::of(&file.tariff, &about_home, lang)
            };
            match outline {
                Some(outline) => priced.push(Priced { file, outline, is_own, is_counted }),
                None => unpriced.push(file),
            }
        }
        priced.sort_by_key(|one| one.outline.total);

        let reporter = Reporter::new(home.about(), lang).rough_if(is_estimate(answers));
        let mut ranking = draw(&priced, self.day, &reporter);
        if let Some(own) = own
            && !priced.iter().any(|one| one.is_own)
        {
            ranking.summary.insert(0, Block::Warning(self.why_not_ranked(own, lang)));
        }
        ranking.notes = self.notes(&priced, &unpriced, lang);
        ranking
    }

    /// Returns the visitor's tariff at the day's prices if it holds then but is not a contender, as
    /// when they have typed in their own prices.
    fn unlisted(&self, own: &TariffFile) -> Option<TariffFile> {
        let is_listed = self.current.iter().any(|file| file.id == own.id);
        if is_listed || !holds_on(own, self.day) { None } else { Some(on(own, self.day)) }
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
        if !unpriced.is_empty() {
            let named = unpriced.iter().take(MOST_NAMED);
            let mut names: Vec<&str> = named.map(|file| &*file.tariff.about().utility).collect();
            if unpriced.len() > MOST_NAMED {
                names.push("…");
            }
            notes.push(say!(lang, UNRANKED_UNPRICED, list(lang, names, ", ")));
        }
        if self.not_current > 0 {
            notes.push(say!(lang, UNRANKED_NOT_CURRENT, self.not_current, self.day));
        }
        notes
    }
}

fn is_estimate(answers: &Answers<'_>) -> bool {
    answers.iter().any(|&(name, source)| name == ESTIMATE_FROM && source != NO_ESTIMATE)
}
