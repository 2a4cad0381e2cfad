//! Lays out figures as a line chart.

use super::{
    axis::Axis,
    lines::{LegendEntry, LineChart, Position, at},
};
use varmepris::{Decimal, Lang};
use varmepris_words::join;

/// The picture has about ten units to a pixel on a phone. That is fine enough for a straight line
/// to look straight although every position is a whole number.
pub const VIEW_BOX: &str = "0 0 3300 2150";

// These are three edges of the area inside the axes. The left edge depends on the ticks' width.
const RIGHT: usize = 3180;
const TOP: usize = 200;
const BOTTOM: usize = 1750;

/// The height of a label.
const TEXT: usize = 120;
const DIGIT_WIDTH: usize = TEXT * 6 / 10;
/// The space between a label and what it belongs to.
const GAP: usize = TEXT / 2;

const MOST_X_STEPS: i128 = 9;
const MOST_Y_STEPS: i128 = 6;

/// What a line chart is to show, in the units of its figures.
pub(crate) struct Plot {
    pub title: String,
    /// The text under the horizontal axis.
    pub x_title: String,
    pub series: Vec<Series>,
    /// Whether the vertical axis must include zero.
    pub starts_at_zero: bool,
    pub band: Option<Band>,
    pub marker: Option<Marker>,
}

#[derive(Clone, Copy)]
pub(crate) struct Point {
    pub x: Decimal,
    pub y: Decimal,
}

/// One line of the chart.
pub(crate) struct Series {
    /// The CSS class that gives the line its colour.
    pub class: &'static str,
    pub name: String,
    pub points: Vec<Point>,
}

/// A shaded range of the horizontal axis. Where an end is `None`, it reaches the edge of the chart.
pub(crate) struct Band {
    pub from: Option<Decimal>,
    pub to: Option<Decimal>,
    pub name: String,
}

/// A labelled dot that shows readers where they are on the first line.
pub(crate) struct Marker {
    pub point: Point,
    pub name: String,
}

impl Plot {
    pub(crate) fn draw(self, lang: Lang) -> LineChart {
        let frame = self.frame(lang);
        let rises = self.first_line_rises();
        let has_legend = self.series.len() > 1;
        let mut chart = LineChart { title: self.title, ..LineChart::default() };
        if let Some(band) = self.band {
            frame.draw_band(&mut chart, band);
        }
        frame.draw_axes(&mut chart, self.x_title, lang);
        for Series { class, name, points } in self.series {
            let positions: Vec<_> = points.iter().map(|point| frame.position(*point)).collect();
            chart.add_stroke(class, &positions);
            if has_legend {
                chart.legend.push(LegendEntry { class: class.to_owned(), name });
            }
        }
        if let Some(marker) = self.marker {
            frame.draw_marker(&mut chart, marker, rises);
        }
        chart
    }

    fn frame(&self, lang: Lang) -> Frame {
        let mut xs = Vec::new();
        let mut ys = Vec::new();
        for point in self.series.iter().flat_map(|series| &series.points) {
            xs.push(point.x);
            ys.push(point.y);
        }
        if self.starts_at_zero {
            ys.push(Decimal::ZERO);
        }
        let x_axis = enclosing(&xs, MOST_X_STEPS);
        let y_axis = enclosing(&ys, MOST_Y_STEPS);
        let longest_tick = y_axis.ticks().map(|tick| join!(lang, tick).len()).max();
        let left = longest_tick.unwrap_or_default() * DIGIT_WIDTH + GAP;
        Frame { x_axis, y_axis, left: left.min(RIGHT / 2) }
    }

    fn first_line_rises(&self) -> bool {
        let Some(series) = self.series.first() else { return false };
        matches!(series.points[..], [first, .., last] if first.y < last.y)
    }
}

fn enclosing(figures: &[Decimal], most_steps: i128) -> Axis {
    let low = figures.iter().copied().min().unwrap_or_default();
    let high = figures.iter().copied().max().unwrap_or_default();
    Axis::spanning(low, high, most_steps)
}

/// The area inside the axes, which turns figures into positions in the picture.
struct Frame {
    x_axis: Axis,
    y_axis: Axis,
    left: usize,
}

impl Frame {
    fn x(&self, figure: Decimal) -> usize {
        self.left + self.x_axis.position(figure, RIGHT - self.left)
    }

    fn y(&self, figure: Decimal) -> usize {
        BOTTOM - self.y_axis.position(figure, BOTTOM - TOP)
    }

    fn position(&self, point: Point) -> Position {
        at(self.x(point.x), self.y(point.y))
    }

    fn middle(&self) -> usize {
        self.left.midpoint(RIGHT)
    }

    fn draw_band(&self, chart: &mut LineChart, band: Band) {
        let from = band.from.map_or(self.left, |figure| self.x(figure));
        let to = band.to.map_or(RIGHT, |figure| self.x(figure));
        chart.add_stroke("band", &[at(from, TOP), at(from, BOTTOM), at(to, BOTTOM), at(to, TOP)]);

        // The name is centred over the band, but kept clear of the ticks and of the right edge.
        let half_width = band.name.len() * TEXT / 3;
        let leftmost = (self.left + half_width).saturating_sub(2 * TEXT);
        let rightmost = (RIGHT + TEXT).saturating_sub(half_width);
        let x = from.midpoint(to).max(leftmost).min(rightmost);
        chart.add_label("middle", at(x, TOP - GAP), band.name);
    }

    fn draw_axes(&self, chart: &mut LineChart, x_title: String, lang: Lang) {
        for tick in self.y_axis.ticks() {
            let y = self.y(tick);
            chart.add_stroke("grid", &[at(self.left, y), at(RIGHT, y)]);
            chart.add_label("end", at(self.left - GAP, y + TEXT / 3), join!(lang, tick));
        }
        for tick in self.x_axis.ticks() {
            let x = self.x(tick);
            chart.add_stroke("grid", &[at(x, BOTTOM), at(x, BOTTOM + TEXT / 3)]);
            chart.add_label("middle", at(x, BOTTOM + GAP + TEXT), join!(lang, tick));
        }
        chart.add_label("middle", at(self.middle(), BOTTOM + 3 * TEXT), x_title);
    }

    fn draw_marker(&self, chart: &mut LineChart, marker: Marker, line_rises: bool) {
        let dot = self.position(marker.point);
        // A stroke of no length is drawn as a dot, since its ends are round.
        chart.add_stroke("you", &[dot, dot]);

        // The name extends towards the middle of the chart, on the side that the line leaves free.
        let extends_left = dot.x > self.middle();
        let has_room_below = dot.y + 2 * TEXT <= BOTTOM;
        let is_above = extends_left == line_rises || !has_room_below;
        let y = if is_above { dot.y - TEXT * 2 / 3 } else { dot.y + TEXT * 4 / 3 };
        if extends_left {
            chart.add_label("you end", at(dot.x - GAP, y), marker.name);
        } else {
            chart.add_label("you", at(dot.x + GAP, y), marker.name);
        }
    }
}
