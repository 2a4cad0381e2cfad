//! Turns priced tariffs into the ranking's headline, picture and bars.

use super::{
    file::TariffFile,
    index::Source,
    spread::{Spread, caveat, median},
};
use crate::{
    chart::Axis,
    report::{Block, Headline, Reporter},
};
use std::cmp::Ordering;
use varmepris::{
    Answers, Date, Decimal, Lang,
    internal::{PricedYear, RemarkKind, TariffInternals},
};
use varmepris_words::{join, list, messages as m, say};

/// Every length in a ranking is given in thousandths of its axis.
const AXIS_LENGTH: usize = 1000;
const MOST_AXIS_STEPS: i128 = 4;
const NEIGHBOURS_ON_EACH_SIDE: usize = 2;

/// Which of the ranking's rows to draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rows {
    /// Those around the visitor's own, or else around the median.
    Neighbours,
    All,
}

/// All that the page shows of a ranking.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ranking {
    pub summary: Vec<Block>,
    /// A line under the summary that says that some prices are second-hand. It is empty if none is.
    pub caveat: String,
    pub spread: Option<Spread>,
    /// The number of utilities that have a place.
    pub count: usize,
    pub caption: String,
    /// The labels of the bars' axis, to be spaced evenly from zero to its end.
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
    /// The rank, such as "3.". It is empty for the median and for a tariff that gets no place.
    pub rank: String,
    pub name: String,
    pub total: String,
    /// The cost of the use and the fixed cost in words, with any reservation.
    pub detail: String,
    /// The length of the bar for the use, in thousandths of the axis.
    pub use_length: usize,
    /// The length of the bar for the fixed cost, in thousandths of the axis.
    pub fixed_length: usize,
    /// Whether this is the visitor's own tariff.
    pub is_own: bool,
}

/// A tariff that has given a price for the home.
pub(super) struct Priced<'a> {
    pub file: &'a TariffFile,
    pub answers: &'a Answers<'a>,
    pub total: Decimal,
    pub is_own: bool,
    /// Whether it has a rank and counts towards the median.
    pub is_counted: bool,
}

/// What a bar shows besides the total. It is worked out only for the rows that are drawn.
#[derive(Default)]
struct Outline {
    /// The share of the total that depends on neither the use nor the temperatures.
    fixed: Decimal,
    has_warning: bool,
}

impl Priced<'_> {
    fn outline(&self, lang: Lang) -> Option<Outline> {
        let year = PricedYear::new(&self.file.tariff, self.answers, lang).ok()?;
        Some(Outline {
            fixed: year.fixed_total().ok()?.decimal(),
            has_warning: year.has_tariff_warning().ok()?,
        })
    }

    /// Returns what the tariff's author warns this home of, such as being too large for the prices.
    fn tariff_warnings(&self, lang: Lang) -> Option<Vec<String>> {
        let year = PricedYear::new(&self.file.tariff, self.answers, lang).ok()?;
        let mut remarks = year.remarks_in_short().ok()?;
        remarks.retain(|remark| remark.kind == RemarkKind::TariffNote);
        Some(remarks.into_iter().map(|remark| remark.text).collect())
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
pub(super) fn draw(
    priced: &[Priced<'_>],
    day: Date,
    rows: Rows,
    reporter: &Reporter<'_>,
) -> Ranking {
    let lang = reporter.lang;
    let counted = || priced.iter().filter(|one| one.is_counted);
    let totals: Vec<Decimal> = counted().map(|one| one.total).collect();
    let Some(median) = median(&totals) else {
        let summary = vec![Block::Text(say!(lang, NOTHING_TO_RANK, day))];
        return Ranking { summary, ..Ranking::default() };
    };
    let shown = shown_rows(priced, median, rows);
    let longest = shown.iter().flatten().map(|one| one.total).fold(median, Decimal::max);
    let axis = Axis::spanning(Decimal::ZERO, longest, MOST_AXIS_STEPS);
    let scale = Scale { totals, median, axis };
    let bar = |row: Option<&Priced<'_>>| match row {
        Some(priced) => scale.bar(priced, reporter),
        None => scale.median_bar(reporter),
    };
    let own = priced.iter().find(|one| one.is_own);
    let headline = match own {
        Some(own) => scale.own_headline(own, reporter),
        None => scale.median_headline(reporter),
    };
    let sources: Vec<Source> = counted().map(|one| Source::of(&one.file.tariff)).collect();
    Ranking {
        summary: vec![Block::Headline(headline)],
        caveat: caveat(&sources, lang),
        spread: Spread::new(&scale.totals, own.map(|own| own.total), reporter),
        count: scale.totals.len(),
        caption: say!(lang, RANKING_CAPTION, reporter.about.currency_symbol(), day),
        ticks: scale.axis.ticks().map(|tick| join!(lang, tick)).collect(),
        median_at: scale.length(median),
        bars: shown.into_iter().map(bar).collect(),
        notes: Vec::new(),
    }
}

/// Returns the rows to draw, with `None` for the median's.
fn shown_rows<'a>(
    priced: &'a [Priced<'a>],
    median: Decimal,
    rows: Rows,
) -> Vec<Option<&'a Priced<'a>>> {
    let mut all: Vec<_> = priced.iter().map(Some).collect();
    let median_index = priced.partition_point(|one| one.total <= median);
    all.insert(median_index, None);
    if rows == Rows::All {
        return all;
    }
    let own_index = all.iter().position(|row| row.is_some_and(|one| one.is_own));
    let length = all.len().min(2 * NEIGHBOURS_ON_EACH_SIDE + 1);
    let first = own_index.unwrap_or(median_index).saturating_sub(NEIGHBOURS_ON_EACH_SIDE);
    let first = first.min(all.len() - length);
    all[first..first + length].to_vec()
}

impl Scale {
    /// Returns 1 for the cheapest. Tariffs with equal totals share a rank.
    fn rank(&self, priced: &Priced<'_>) -> usize {
        self.totals.partition_point(|total| *total < priced.total) + 1
    }

    fn length(&self, amount: Decimal) -> usize {
        self.axis.position(amount, AXIS_LENGTH)
    }

    fn bar(&self, priced: &Priced<'_>, reporter: &Reporter<'_>) -> RankedBar {
        let lang = reporter.lang;
        let about = priced.file.tariff.about();
        let Outline { fixed, has_warning } = priced.outline(lang).unwrap_or_default();
        let total = reporter.figure(priced.total);
        let fixed = reporter.figure(fixed);
        // The use gets what is left of the rounded total, so that the two figures add up to it.
        let by_use = total.checked_sub(fixed).unwrap_or_default();
        let mut detail = vec![say!(lang, SPLIT, by_use, fixed)];
        if about.estimate {
            detail.push(say!(lang, PERIOD_ESTIMATED, about.valid_from));
        }
        if has_warning {
            detail.push(say!(lang, WITH_CAVEAT));
        }
        RankedBar {
            id: priced.file.id.clone(),
            rank: if priced.is_counted {
                join!(lang, self.rank(priced), ".")
            } else {
                String::new()
            },
            name: about.utility.clone(),
            total: if about.estimate { say!(lang, ABOUT, total) } else { join!(lang, total) },
            detail: list(lang, detail, " · "),
            use_length: self.length(by_use),
            fixed_length: self.length(fixed),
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
        let about = own.file.tariff.about();
        let at_own = reporter.approximate_if(about.estimate);
        let gap = reporter.figure(own.total).checked_sub(reporter.figure(self.median));
        let gap = gap.unwrap_or_default();
        let phrase = match gap.cmp(&Decimal::ZERO) {
            Ordering::Less => &m::UNDER_MEDIAN,
            Ordering::Equal => &m::AT_MEDIAN,
            Ordering::Greater => &m::OVER_MEDIAN,
        };
        let median = reporter.in_words(self.median);
        let mut detail = phrase.fill(lang, &[&median, &at_own.in_words(gap.abs())]);
        if own.is_counted {
            let rank = say!(lang, PLACE_OF, self.rank(own), self.totals.len());
            detail = join!(lang, detail, " ", rank);
        }
        let mut caveats = Vec::new();
        if own.file.tariff.is_doubted() {
            caveats.push(say!(lang, OWN_DOUBTED));
        } else {
            caveats.extend(own.tariff_warnings(lang).unwrap_or_default());
        }
        if about.estimate {
            caveats.push(say!(lang, PRICES_ESTIMATED, about.valid_from) + ".");
        }
        Headline {
            label: say!(lang, YOUR_HOME_AT, about.utility),
            figure: at_own.in_words(own.total),
            detail,
            caveats,
            ..Headline::default()
        }
    }
}
