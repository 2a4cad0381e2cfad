//! The picture of where prices lie across the country, with a dot for each utility.

use super::{built_in::home, index::Source, register::Register};
use crate::{chart::Axis, report::Reporter};
use varmepris::{Decimal, Lang};
use varmepris_words::{join, list, say};

const WIDTH: usize = 1200;
const HEIGHT: usize = 300;
/// The room that a dot takes, from the largest. The first at which the tallest pile fits is used.
const PITCHES: [usize; 7] = [40, 30, 24, 20, 15, 12, 10];
const MOST_AXIS_STEPS: i128 = 5;

/// The picture, as SVG paths. All the dots are one path, so a keystroke changes only a few attributes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Spread {
    /// A line with no length for each dot. Round caps of `dot_width` make them circles.
    pub dots: String,
    pub dot_width: String,
    pub median_line: String,
    /// The line at the visitor's own price. It is empty if they have none.
    pub own_line: String,
    /// The labels of the axis, to be spaced evenly from its start to its end.
    pub ticks: Vec<String>,
    pub median_key: String,
    pub own_key: String,
    /// What the picture shows, for those who cannot see it too.
    pub caption: String,
}

/// What the front page says of the whole country.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Overview {
    pub heading: String,
    pub spread: Spread,
    pub caveat: String,
}

impl Spread {
    /// The `viewBox` that the paths are drawn in, which is `WIDTH` by `HEIGHT`.
    pub const VIEW_BOX: &str = "0 0 1200 300";

    /// Draws totals that are sorted from the cheapest, or returns `None` if there are none.
    pub(super) fn new(
        totals: &[Decimal],
        own: Option<Decimal>,
        reporter: &Reporter<'_>,
    ) -> Option<Self> {
        let lang = reporter.lang;
        let median = median(totals)?;
        let cheapest = *totals.first()?;
        let dearest = *totals.last()?;
        let marked = own.unwrap_or(median);
        let axis = Axis::spanning(cheapest.min(marked), dearest.max(marked), MOST_AXIS_STEPS);
        let places: Vec<usize> = totals.iter().map(|total| axis.position(*total, WIDTH)).collect();
        let fits = |pitch: &usize| tallest_pile(&places, *pitch) * pitch <= HEIGHT;
        let pitch = PITCHES.into_iter().find(fits).unwrap_or(PITCHES[PITCHES.len() - 1]);
        let line = |total| format!("M{} 0V{HEIGHT}", axis.position(total, WIDTH));
        let range = [reporter.in_words(cheapest), reporter.in_words(dearest)];
        Some(Self {
            dots: dots(&places, pitch),
            dot_width: (pitch * 7 / 8).to_string(),
            median_line: line(median),
            own_line: own.map(line).unwrap_or_default(),
            ticks: axis.ticks().map(|tick| join!(lang, tick)).collect(),
            median_key: say!(lang, KEY_MEDIAN, reporter.in_words(median)),
            own_key: own
                .map(|own| say!(lang, KEY_YOURS, reporter.in_words(own)))
                .unwrap_or_default(),
            caption: say!(lang, SPREAD_CAPTION, totals.len(), range[0], range[1]),
        })
    }
}

fn column(place: usize, pitch: usize) -> usize {
    place.min(WIDTH - 1) / pitch
}

fn piles(places: &[usize], pitch: usize) -> impl Iterator<Item = &[usize]> {
    places.chunk_by(move |one, other| column(*one, pitch) == column(*other, pitch))
}

fn tallest_pile(places: &[usize], pitch: usize) -> usize {
    piles(places, pitch).map(<[usize]>::len).max().unwrap_or(1)
}

fn dots(places: &[usize], pitch: usize) -> String {
    // The dots overlap where even the smallest would not fit.
    let pile_height = (tallest_pile(places, pitch) * pitch).max(HEIGHT);
    let mut path = String::new();
    for pile in piles(places, pitch) {
        let x = column(pile[0], pitch) * pitch + pitch / 2;
        for level in 0..pile.len() {
            let y = HEIGHT - (level * pitch + pitch / 2) * HEIGHT / pile_height;
            path += &format!("M{x} {y}h0");
        }
    }
    path
}

/// Returns the median of sorted amounts, rounded to two decimals with halves away from zero.
pub(super) fn median(amounts: &[Decimal]) -> Option<Decimal> {
    // With an odd number of amounts, these two are the same one.
    let upper = *amounts.get(amounts.len() / 2)?;
    let lower = amounts[(amounts.len() - 1) / 2];
    let mut median = lower.checked_add(upper)?.checked_div(Decimal::TWO)?;
    median.rescale(2);
    Some(median)
}

/// Says how far the prices of these sources can be trusted. It is empty if all are from sheets.
pub(super) fn caveat(sources: &[Source], lang: Lang) -> String {
    let mut sentences = Vec::new();
    if sources.iter().any(|source| *source != Source::Sheet) {
        sentences.push(say!(lang, RANKED_SECOND_HAND));
    }
    let estimates = sources.iter().filter(|source| **source == Source::Estimate).count();
    if estimates > 0 {
        sentences.push(say!(lang, RANKED_ESTIMATES, estimates));
    }
    list(lang, sentences, " ")
}

impl Register {
    /// Returns today's prices for the standard house. It needs only the index, and no tariff.
    pub fn overview(&self, lang: Lang) -> Option<Overview> {
        let mut totals = Vec::new();
        let mut sources = Vec::new();
        for prices in self.listed().filter_map(|entry| entry.prices.as_ref()) {
            if let Some(total) = prices.house_on(self.today) {
                totals.push(total);
                sources.push(prices.source);
            }
        }
        // One price says nothing about where prices lie.
        if totals.len() < 2 {
            return None;
        }
        totals.sort();
        let home = home()?;
        let reporter = Reporter::new(home.about(), lang).for_page();
        Some(Overview {
            heading: say!(lang, OVERVIEW_HEADING, reporter.in_words(median(&totals)?)),
            spread: Spread::new(&totals, None, &reporter)?,
            caveat: list(
                lang,
                [say!(lang, OVERVIEW_BASIS, self.today), caveat(&sources, lang)],
                " ",
            ),
        })
    }
}
