//! A line chart, as the strokes and labels of its picture.

use super::Axis;
use serde::{Deserialize, Serialize};
use varmepris::{Decimal, Lang};
use varmepris_words::{join, list};

/// Ten units to a pixel on a phone, so that whole numbers draw a straight line straight.
pub const VIEW_BOX: &str = "0 0 3300 2150";
const RIGHT: usize = 3180;
const TOP: usize = 200;
const BOTTOM: usize = 1750;
/// The height of a label, and about twice the width of a digit.
const TEXT: usize = 120;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LineChart {
    pub title: String,
    /// The lines' classes and names, where there are several.
    pub legend: Vec<(String, String)>,
    pub strokes: Vec<Stroke>,
    pub labels: Vec<Label>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stroke {
    pub class: String,
    /// A polyline's.
    pub points: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Label {
    pub class: String,
    pub x: usize,
    pub y: usize,
    pub text: String,
}

pub(crate) type Point = (Decimal, Decimal);

pub(crate) struct Series {
    pub class: &'static str,
    pub name: String,
    pub points: Vec<Point>,
}

/// A shaded stretch of the horizontal axis. With no end it goes to the edge.
pub(crate) struct Band {
    pub ends: [Option<Decimal>; 2],
    pub name: String,
}

/// What a chart is to show.
pub(crate) struct Plot {
    pub title: String,
    pub across: String,
    pub series: Vec<Series>,
    pub starts_at_zero: bool,
    pub band: Option<Band>,
    /// The reader's own place, and what to call it.
    pub marker: Option<(Point, String)>,
}

impl Plot {
    fn axis(&self, of: fn(&Point) -> Decimal, with: Option<Decimal>, most_steps: i128) -> Axis {
        let all = || self.series.iter().flat_map(|series| &series.points).map(of).chain(with);
        Axis::spanning(all().min().unwrap_or_default(), all().max().unwrap_or_default(), most_steps)
    }

    pub(crate) fn draw(self, lang: Lang) -> LineChart {
        let across = self.axis(|point| point.0, None, 9);
        let up = self.axis(|point| point.1, self.starts_at_zero.then_some(Decimal::ZERO), 6);
        let widest = up.ticks().map(|tick| join!(lang, tick).len()).max().unwrap_or_default();
        let left = (widest * TEXT * 6 / 10 + TEXT / 2).min(RIGHT / 2);
        let x = |figure| left + across.place(figure, RIGHT - left);
        let y = |figure| BOTTOM - up.place(figure, BOTTOM - TOP);

        let mut chart = LineChart { title: self.title, ..LineChart::default() };
        if let Some(Band { ends: [from, to], name }) = self.band {
            let (from, to) = (from.map_or(left, x), to.map_or(RIGHT, x));
            chart.stroke("band", &[(from, TOP), (from, BOTTOM), (to, BOTTOM), (to, TOP)]);
            chart.label("middle", inside(from.midpoint(to), left, &name), TOP - TEXT / 2, name);
        }
        for tick in up.ticks() {
            chart.stroke("grid", &[(left, y(tick)), (RIGHT, y(tick))]);
            chart.label("end", left - TEXT / 2, y(tick) + TEXT / 3, join!(lang, tick));
        }
        for tick in across.ticks() {
            chart.stroke("grid", &[(x(tick), BOTTOM), (x(tick), BOTTOM + TEXT / 3)]);
            chart.label("middle", x(tick), BOTTOM + TEXT * 3 / 2, join!(lang, tick));
        }
        chart.label("middle", left.midpoint(RIGHT), BOTTOM + 3 * TEXT, self.across);
        let ends = |series: &Series| Some((series.points.first()?.1, series.points.last()?.1));
        let rises = self.series.first().and_then(ends).is_some_and(|(first, last)| first < last);
        let has_legend = self.series.len() > 1;
        for Series { class, name, points } in self.series {
            let places: Vec<_> = points.iter().map(|point| (x(point.0), y(point.1))).collect();
            chart.stroke(class, &places);
            chart.legend.extend(has_legend.then(|| (class.to_owned(), name)));
        }
        if let Some(((along, amount), name)) = self.marker {
            // A line of no length with round ends is a dot.
            chart.stroke("you", &[(x(along), y(amount)); 2]);
            // Towards the middle, and on the side that the line leaves free.
            let is_right = x(along) > left.midpoint(RIGHT);
            let (class, beside) = if is_right {
                ("you end", x(along) - TEXT / 2)
            } else {
                ("you", x(along) + TEXT / 2)
            };
            let is_above = is_right == rises || y(amount) + 2 * TEXT > BOTTOM;
            chart.label(
                class,
                beside,
                if is_above { y(amount) - TEXT * 2 / 3 } else { y(amount) + TEXT * 4 / 3 },
                name,
            );
        }
        chart
    }
}

/// The nearest place to `x` where a centred text keeps clear of the ticks on the left, and of the right edge.
fn inside(x: usize, left: usize, text: &str) -> usize {
    let half = text.len() * TEXT / 3;
    x.max((left + half).saturating_sub(2 * TEXT)).min((RIGHT + TEXT).saturating_sub(half))
}

impl LineChart {
    fn stroke(&mut self, class: &str, places: &[(usize, usize)]) {
        let points = list(Lang::En, places.iter().map(|(x, y)| join!(Lang::En, x, ",", y)), " ");
        self.strokes.push(Stroke { class: class.to_owned(), points });
    }

    fn label(&mut self, class: &str, x: usize, y: usize, text: String) {
        self.labels.push(Label { class: class.to_owned(), x, y, text });
    }
}
