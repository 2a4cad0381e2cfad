//! A finished line chart, as the strokes and labels of an SVG picture.

use serde::{Deserialize, Serialize};
use varmepris::Lang;
use varmepris_words::{join, list};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LineChart {
    pub title: String,
    /// The names of the lines. It is empty if there is only one line.
    pub legend: Vec<LegendEntry>,
    pub strokes: Vec<Stroke>,
    pub labels: Vec<Label>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct LegendEntry {
    /// The CSS class of the line, which gives the entry the same colour.
    pub class: String,
    pub name: String,
}

/// An SVG `<polyline>`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stroke {
    pub class: String,
    /// The value of its `points` attribute.
    pub points: String,
}

/// An SVG `<text>`. Its class says whether it starts, ends or is centred at `x`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Label {
    pub class: String,
    pub x: usize,
    pub y: usize,
    pub text: String,
}

/// A position in the picture, measured from its top left corner.
#[derive(Clone, Copy)]
pub(super) struct Position {
    pub x: usize,
    pub y: usize,
}

pub(super) fn at(x: usize, y: usize) -> Position {
    Position { x, y }
}

impl LineChart {
    pub(super) fn add_stroke(&mut self, class: &str, through: &[Position]) {
        let pairs = through.iter().map(|Position { x, y }| join!(Lang::En, x, ",", y));
        self.strokes.push(Stroke { class: class.to_owned(), points: list(Lang::En, pairs, " ") });
    }

    pub(super) fn add_label(&mut self, class: &str, Position { x, y }: Position, text: String) {
        self.labels.push(Label { class: class.to_owned(), x, y, text });
    }
}
