//! One home under every current tariff, from the cheapest.

use super::{TariffFile, index::Standing, known_to};
use crate::{
    chart::Axis,
    field::SelectOption,
    report::{Block, Headline, Reporter},
};
use std::sync::Arc;
use varmepris::{
    Answers, Date, Decimal, Lang, Money, Tariff,
    internal::{PricedYear, TariffInternals},
};
use varmepris_words::{join, list, messages as m, say};

/// The most tariffs that a sentence names.
const MOST_NAMED: usize = 8;

/// The tariffs that hold on one day, at that day's prices.
#[derive(PartialEq)]
pub struct Contenders {
    today: Date,
    day: Date,
    current: Vec<TariffFile>,
    /// The first New Year after today, if any tariff holds then.
    next_year: Option<Date>,
    others: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ranking {
    pub summary: Vec<Block>,
    /// Stands by the summary, if any of the prices is second-hand.
    pub caveat: String,
    pub caption: String,
    /// Evenly spaced from zero to the end of the longest possible bar.
    pub ticks: Vec<String>,
    /// In thousandths of the axis, as every length here is.
    pub median_at: usize,
    pub bars: Vec<RankedBar>,
    pub notes: Vec<String>,
}

/// A tariff, or the median among them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RankedBar {
    /// Empty for the median.
    pub id: String,
    /// Empty for what is not counted: the median, and the visitor's own prices.
    pub place: String,
    pub name: String,
    pub total: String,
    /// The bar's two parts in words.
    pub detail: String,
    pub use_length: usize,
    pub fixed_length: usize,
    pub is_own: bool,
}

/// What a bar shows of one tariff's year.
#[derive(Clone, Copy)]
struct Outline {
    total: Money,
    /// This much of the total follows neither the use nor the temperatures.
    fixed: Money,
    has_warning: bool,
}

impl Outline {
    fn of(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Option<Self> {
        let year = PricedYear::new(tariff, answers, lang).ok()?;
        Some(Self {
            total: year.totals().total,
            fixed: year.fixed_total().ok()?,
            has_warning: year.has_tariff_warning().ok()?,
        })
    }
}

struct Priced<'a> {
    file: &'a TariffFile,
    outline: Outline,
    is_own: bool,
    is_counted: bool,
}

impl Priced<'_> {
    fn total(&self) -> Decimal {
        self.outline.total.decimal()
    }
}

fn on(file: &TariffFile, day: Date) -> TariffFile {
    TariffFile { id: file.id.clone(), tariff: Arc::new(file.tariff.on(day)) }
}

fn holds_on(file: &TariffFile, day: Date) -> bool {
    Standing::of(file.tariff.about(), day) == Standing::Current
}

impl Contenders {
    /// A day that has passed is not taken, since it would rank tariffs that have expired.
    pub fn new(files: &[TariffFile], picked: Option<Date>, today: Date) -> Self {
        let day = picked.map_or(today, |picked| picked.max(today));
        let holding = |day: Date| files.iter().filter(move |file| holds_on(file, day));
        let current: Vec<_> = holding(day).map(|file| on(file, day)).collect();
        let next_year =
            Date::new(today.year() + 1, 1, 1).filter(|day| holding(*day).next().is_some());
        Self { today, day, others: files.len() - current.len(), current, next_year }
    }

    /// The days to rank by, if there are several. Today's has no value, as in the calculator.
    pub fn day_options(&self, lang: Lang) -> Vec<SelectOption> {
        let mut days: Vec<Date> =
            [self.today, self.day].into_iter().chain(self.next_year).collect();
        days.sort();
        days.dedup();
        let option = |day: &Date| SelectOption {
            value: if *day == self.today { String::new() } else { day.iso() },
            label: if *day == self.today { say!(lang, TODAY) } else { join!(lang, day) },
            is_selected: *day == self.day,
        };
        days.iter().filter(|_| days.len() > 1).map(option).collect()
    }

    /// The visitor's `own` tariff gets every answer that it knows, and the others those about the `home`.
    pub fn rank(
        &self,
        own: Option<&TariffFile>,
        answers: &Answers<'_>,
        home: &Tariff,
        lang: Lang,
    ) -> Ranking {
        let (mut priced, mut unpriced, about_home) =
            (Vec::new(), Vec::new(), known_to(home, answers));
        let is_own = |file: &TariffFile| own.is_some_and(|own| own.id == file.id);
        let unlisted =
            own.filter(|own| holds_on(own, self.day) && !self.current.iter().any(is_own));
        let unlisted = unlisted.map(|own| on(own, self.day));
        for (place, file) in self.current.iter().chain(&unlisted).enumerate() {
            let (is_own, is_counted) = (is_own(file), place < self.current.len());
            let outline = match is_own {
                true => Outline::of(&file.tariff, &known_to(&file.tariff, answers), lang),
                false => Outline::of(&file.tariff, &about_home, lang),
            };
            match outline.filter(|_| file.tariff.about().currency == home.about().currency) {
                Some(outline) => priced.push(Priced { file, outline, is_own, is_counted }),
                None => unpriced.push(file),
            }
        }
        priced.sort_by_key(|one| one.outline.total);

        let is_estimate =
            answers.iter().any(|(name, source)| *name == "estimate_from" && *source != "none");
        let words = Reporter::new(home.about(), lang).rough_if(is_estimate);
        let mut ranking = self.chart(&priced, words);
        if let Some(own) = own.filter(|_| !priced.iter().any(|one| one.is_own)) {
            let why = if holds_on(own, self.day) { &m::OWN_UNPRICED } else { &m::OWN_NOT_CURRENT };
            let why = why.fill(lang, &[&own.tariff.about().utility, &self.day]);
            ranking.summary.insert(0, Block::Warning(why));
        }
        ranking.notes = self.notes(&priced, &unpriced, lang);
        ranking
    }

    fn chart(&self, priced: &[Priced<'_>], words: Reporter<'_>) -> Ranking {
        let (lang, currency) = (words.lang, words.about.currency_symbol());
        let counted = priced.iter().filter(|one| one.is_counted);
        let totals: Vec<Decimal> = counted.map(Priced::total).collect();
        let (Some(median), Some(dearest)) = (median(&totals), priced.last()) else {
            let summary = vec![Block::Text(say!(lang, NOTHING_TO_RANK, self.day))];
            return Ranking { summary, ..Ranking::default() };
        };
        let axis = Axis::spanning(Decimal::ZERO, dearest.total(), 4);
        let money = |amount: Decimal| words.in_words(amount);
        // Equal totals share a place.
        let place = |one: &Priced<'_>| totals.partition_point(|total| *total < one.total()) + 1;
        let bar = |one: &Priced<'_>| {
            let Outline { total, fixed, has_warning } = one.outline;
            let used = total.checked_sub(fixed).unwrap_or_default();
            let split = if has_warning { &m::SPLIT_WITH_CAVEAT } else { &m::SPLIT };
            RankedBar {
                id: one.file.id.clone(),
                place: if one.is_counted { join!(lang, place(one), ".") } else { String::new() },
                name: one.file.tariff.about().utility.clone(),
                total: join!(lang, words.figure(total.decimal())),
                detail: split
                    .fill(lang, &[&words.figure(used.decimal()), &words.figure(fixed.decimal())]),
                use_length: axis.place(used.decimal(), 1000),
                fixed_length: axis.place(fixed.decimal(), 1000),
                is_own: one.is_own,
            }
        };
        let mut bars: Vec<RankedBar> = priced.iter().map(bar).collect();
        let name = say!(lang, MEDIAN_OF, totals.len());
        bars.insert(
            priced.partition_point(|one| one.total() <= median),
            RankedBar {
                name: name.clone(),
                total: join!(lang, words.figure(median)),
                ..RankedBar::default()
            },
        );

        let headline = match priced.iter().find(|one| one.is_own) {
            None => {
                Headline { label: name, figure: money(median), detail: say!(lang, MEDIAN_MEANS) }
            }
            Some(own) => {
                let gap = own.total().checked_sub(median).unwrap_or_default();
                let side = match gap {
                    _ if gap.is_zero() => &m::AT_MEDIAN,
                    _ if gap < Decimal::ZERO => &m::UNDER_MEDIAN,
                    _ => &m::OVER_MEDIAN,
                };
                let place = own.is_counted.then(|| say!(lang, PLACE_OF, place(own), totals.len()));
                let side = side.fill(lang, &[&money(median), &money(gap.abs())]);
                Headline {
                    label: say!(lang, YOUR_HOME_AT, own.file.tariff.about().utility),
                    figure: money(own.total()),
                    detail: list(lang, [side].into_iter().chain(place), " "),
                }
            }
        };
        let is_second_hand = priced.iter().any(|one| one.file.tariff.second_hand().is_some());
        Ranking {
            summary: vec![Block::Headline(headline)],
            caveat: if is_second_hand { say!(lang, RANKED_SECOND_HAND) } else { String::new() },
            caption: say!(lang, RANKING_CAPTION, currency, self.day),
            ticks: axis.ticks().map(|tick| join!(lang, tick)).collect(),
            median_at: axis.place(median, 1000),
            bars,
            notes: Vec::new(),
        }
    }

    fn notes(&self, priced: &[Priced<'_>], unpriced: &[&TariffFile], lang: Lang) -> Vec<String> {
        let names = unpriced.iter().take(MOST_NAMED).map(|file| &*file.tariff.about().utility);
        let names = list(lang, names.chain((unpriced.len() > MOST_NAMED).then_some("…")), ", ");
        let notes = [
            (!priced.is_empty()).then(|| say!(lang, RANKED_LEFT_OUT)),
            (!priced.is_empty()).then(|| say!(lang, RANKED_USE)),
            (!unpriced.is_empty()).then(|| say!(lang, UNRANKED_UNPRICED, names)),
            (self.others > 0).then(|| say!(lang, UNRANKED_NOT_CURRENT, self.others, self.day)),
        ];
        notes.into_iter().flatten().collect()
    }
}

/// Of rising amounts, to the øre.
fn median(amounts: &[Decimal]) -> Option<Decimal> {
    let (low, high) = (amounts.get(amounts.len().checked_sub(1)? / 2)?, amounts[amounts.len() / 2]);
    let mut median = low.checked_add(high)?.checked_div(Decimal::TWO)?;
    // This takes halves away from zero.
    median.rescale(2);
    Some(median)
}
