//! Turns priced tariffs into the ranking's headline and bars.

use super::file::TariffFile;
use crate::{
    chart::Axis,
    report::{Block, Headline, Reporter},
};
use std::cmp::Ordering;
use varmepris::{
    Answers, Date, Decimal, Lang, Money, Tariff,
    internal::{PricedYear, TariffInternals},
};
use varmepris_words::{join, messages as m, say};

/// Every length in a ranking is given in thousandths of its axis.
const AXIS_LENGTH: usize = 1000;
const MOST_AXIS_STEPS: i128 = 4;

/// All that the page shows of a ranking.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ranking {
    pub summary: Vec<Block>,
    /// A line under the summary that says that some prices are second-hand. It is empty if none is.
    pub caveat: String,
    pub caption: String,
    /// The labels of the axis, to be spaced evenly from zero to its end.
    pub ticks: Vec<String>,
    /// The position of the median, in thousandths of the axis.
    pub median_at: usize,
    pub bars: Vec<RankedBar>,
    pub notes: Vec<String>,
}

/// One row of the ranking, which is either a tariff or the median of them all.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RankedBar {
    /// The tariff's id. It is empty for the median.
    pub id: String,
    /// The rank, such as "3.". It is empty for the median and for prices that the visitor typed in.
    pub rank: String,
    pub name: String,
    pub total: String,
    /// The cost of the use and the fixed cost, in words.
    pub detail: String,
    /// The length of the bar for the use, in thousandths of the axis.
    pub use_length: usize,
    /// The length of the bar for the fixed cost, in thousandths of the axis.
    pub fixed_length: usize,
    /// Whether this is the visitor's own tariff.
    pub is_own: bool,
}

/// What a bar shows of one tariff's year.
#[derive(Clone, Copy)]
pub(super) struct Outline {
    pub total: Money,
    /// The share of the total that depends on neither the use nor the temperatures.
    fixed: Money,
    has_warning: bool,
}

impl Outline {
    /// Returns `None` if the answers are not enough to price the year.
    pub(super) fn of(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Option<Self> {
        let year = PricedYear::new(tariff, answers, lang).ok()?;
        Some(Self {
            total: year.totals().total,
            fixed: year.fixed_total().ok()?,
            has_warning: year.has_tariff_warning().ok()?,
        })
    }
}

/// A tariff that has given a price for the home.
pub(super) struct Priced<'a> {
    pub file: &'a TariffFile,
    pub outline: Outline,
    pub is_own: bool,
    /// Whether it has a rank and counts towards the median. The visitor's typed prices do not.
    pub is_counted: bool,
}

impl Priced<'_> {
    fn total(&self) -> Decimal {
        self.outline.total.decimal()
    }
}

/// What each tariff is measured against.
struct Scale {
    /// The totals of the tariffs that are counted, from the cheapest.
    totals: Vec<Decimal>,
    median: Decimal,
    axis: Axis,
}

/// Returns the ranking, without its notes, of tariffs that are sorted from the cheapest.
pub(super) fn draw(priced: &[Priced<'_>], day: Date, reporter: &Reporter<'_>) -> Ranking {
    let lang = reporter.lang;
    let Some(scale) = Scale::of(priced) else {
        let summary = vec![Block::Text(say!(lang, NOTHING_TO_RANK, day))];
        return Ranking { summary, ..Ranking::default() };
    };
    let mut bars: Vec<RankedBar> = priced.iter().map(|one| scale.bar(one, reporter)).collect();
    let median_index = priced.partition_point(|one| one.total() <= scale.median);
    bars.insert(median_index, scale.median_bar(reporter));
    let headline = match priced.iter().find(|one| one.is_own) {
        Some(own) => scale.own_headline(own, reporter),
        None => scale.median_headline(reporter),
    };
    let is_second_hand = priced.iter().any(|one| one.file.tariff.second_hand().is_some());
    Ranking {
        summary: vec![Block::Headline(headline)],
        caveat: if is_second_hand { say!(lang, RANKED_SECOND_HAND) } else { String::new() },
        caption: say!(lang, RANKING_CAPTION, reporter.about.currency_symbol(), day),
        ticks: scale.axis.ticks().map(|tick| join!(lang, tick)).collect(),
        median_at: scale.length(scale.median),
        bars,
        notes: Vec::new(),
    }
}

impl Scale {
    /// Returns `None` if no tariff is counted.
    fn of(priced: &[Priced<'_>]) -> Option<Self> {
        let counted = priced.iter().filter(|one| one.is_counted);
        let totals: Vec<Decimal> = counted.map(Priced::total).collect();
        let median = median(&totals)?;
        let dearest = priced.last()?.total();
        Some(Self { totals, median, axis: Axis::spanning(Decimal::ZERO, dearest, MOST_AXIS_STEPS) })
    }

    /// Returns 1 for the cheapest. Tariffs with equal totals share a rank.
    fn rank(&self, priced: &Priced<'_>) -> usize {
        self.totals.partition_point(|total| *total < priced.total()) + 1
    }

    fn length(&self, amount: Decimal) -> usize {
        self.axis.position(amount, AXIS_LENGTH)
    }

    fn bar(&self, priced: &Priced<'_>, reporter: &Reporter<'_>) -> RankedBar {
        let lang = reporter.lang;
        let Outline { total, fixed, has_warning } = priced.outline;
        let use_cost = total.checked_sub(fixed).unwrap_or_default().decimal();
        let fixed_cost = fixed.decimal();
        let split = if has_warning { &m::SPLIT_WITH_CAVEAT } else { &m::SPLIT };
        RankedBar {
            id: priced.file.id.clone(),
            rank: if priced.is_counted {
                join!(lang, self.rank(priced), ".")
            } else {
                String::new()
            },
            name: priced.file.tariff.about().utility.clone(),
            total: join!(lang, reporter.figure(total.decimal())),
            detail: split.fill(lang, &[&reporter.figure(use_cost), &reporter.figure(fixed_cost)]),
            use_length: self.length(use_cost),
            fixed_length: self.length(fixed_cost),
            is_own: priced.is_own,
        }
    }

    fn median_bar(&self, reporter: &Reporter<'_>) -> RankedBar {
        RankedBar {
            name: say!(reporter.lang, MEDIAN_OF, self.totals.len()),
            total: join!(reporter.lang, reporter.figure(self.median)),
            ..RankedBar::default()
        }
    }

    fn median_headline(&self, reporter: &Reporter<'_>) -> Headline {
        Headline {
            label: say!(reporter.lang, MEDIAN_OF, self.totals.len()),
            figure: reporter.in_words(self.median),
            detail: say!(reporter.lang, MEDIAN_MEANS),
            ..Headline::default()
        }
    }

    /// Gives the total at the visitor's own utility, its distance from the median, and its rank.
    fn own_headline(&self, own: &Priced<'_>, reporter: &Reporter<'_>) -> Headline {
        let lang = reporter.lang;
        let gap = own.total().checked_sub(self.median).unwrap_or_default();
        let phrase = match gap.cmp(&Decimal::ZERO) {
            Ordering::Less => &m::UNDER_MEDIAN,
            Ordering::Equal => &m::AT_MEDIAN,
            Ordering::Greater => &m::OVER_MEDIAN,
        };
        let median = reporter.in_words(self.median);
        let mut detail = phrase.fill(lang, &[&median, &reporter.in_words(gap.abs())]);
        if own.is_counted {
            let rank = say!(lang, PLACE_OF, self.rank(own), self.totals.len());
            detail = join!(lang, detail, " ", rank);
        }
        Headline {
            label: say!(lang, YOUR_HOME_AT, own.file.tariff.about().utility),
            figure: reporter.in_words(own.total()),
            detail,
            ..Headline::default()
        }
    }
}

/// Returns the median of sorted amounts, rounded to two decimals with halves away from zero.
fn median(amounts: &[Decimal]) -> Option<Decimal> {
    // With an odd number of amounts, these two are the same one.
    let upper = *amounts.get(amounts.len() / 2)?;
    let lower = amounts[(amounts.len() - 1) / 2];
    let mut median = lower.checked_add(upper)?.checked_div(Decimal::TWO)?;
    median.rescale(2);
    Some(median)
}
