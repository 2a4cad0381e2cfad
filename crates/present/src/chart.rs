//! The geometry of the charts, in whole units of their `viewBox`.

use serde::{Deserialize, Serialize};
use varmepris::{Curve, Decimal, Lang, Money, Point};
use varmepris_words::{join, list};

pub const VIEW_BOX: &str = "0 0 340 190";
pub const LEFT: usize = 70;
pub const RIGHT: usize = 324;
const TOP: usize = 14;
pub const BOTTOM: usize = 160;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bar {
    /// Of the longest.
    pub percent: usize,
    pub is_credit: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plot {
    /// A polyline's `points`.
    pub line: String,
    pub marker: Option<(usize, usize)>,
    /// Places and their labels.
    pub x_ticks: Vec<(usize, String)>,
    pub y_ticks: Vec<(usize, String)>,
}

/// Where `value` falls when `low..high` is laid along `length`. No figure has over two decimals.
fn scale(value: Decimal, (low, high): (Decimal, Decimal), length: usize) -> usize {
    let [value, low, high] = [value, low, high]
        .map(|figure| figure.mantissa() * 10_i128.pow(2_u32.saturating_sub(figure.scale())));
    let place = ((value - low) * length as i128).checked_div(high - low).unwrap_or_default();
    place.clamp(0, length as i128) as usize
}

/// One for each amount, from a true zero.
pub fn bars(amounts: &[Money]) -> Vec<Bar> {
    let largest = amounts.iter().map(|amount| amount.decimal().abs()).max().unwrap_or_default();
    let bar = |amount: &Money| Bar {
        percent: scale(amount.decimal().abs(), (Decimal::ZERO, largest), 100).max(1),
        is_credit: *amount < Money::ZERO,
    };
    amounts.iter().map(bar).collect()
}

/// From zero to a round figure, in round steps.
pub(crate) struct Axis {
    step: i128,
    steps: i128,
}

impl Axis {
    const MOST_STEPS: i128 = 4;

    pub(crate) fn up_to(largest: Decimal) -> Self {
        let largest = largest.ceil().normalize().mantissa().max(1);
        let mut round = (0..28).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i128.pow(power)));
        let step = round.find(|step| step * Self::MOST_STEPS >= largest).unwrap_or(largest);
        Self { step, steps: (largest + step - 1) / step }
    }

    pub(crate) fn ticks(&self) -> impl Iterator<Item = Decimal> {
        (0..=self.steps)
            .filter_map(|tick| Decimal::try_from_i128_with_scale(tick * self.step, 0).ok())
    }

    /// In thousandths of the axis.
    pub(crate) fn length(&self, amount: Decimal) -> usize {
        let end =
            Decimal::try_from_i128_with_scale(self.step * self.steps, 0).unwrap_or(Decimal::MAX);
        scale(amount, (Decimal::ZERO, end), 1000)
    }
}

pub fn is_labelled(point: &Point) -> bool {
    point.degrees.mantissa() % 5 == 0
}

pub fn plot(curve: &Curve, lang: Lang) -> Plot {
    let range = |of: fn(&Point) -> Decimal| {
        let all = || curve.points.iter().map(of);
        (all().min().unwrap_or_default(), all().max().unwrap_or_default())
    };
    let (degrees, totals) = (range(|point| point.degrees), range(|point| point.total.decimal()));
    let x = |point: &Point| LEFT + scale(point.degrees, degrees, RIGHT - LEFT);
    let y = |total: Decimal| BOTTOM - TOP - scale(total, totals, BOTTOM - 2 * TOP);
    let places =
        curve.points.iter().map(|point| join!(lang, x(point), ",", y(point.total.decimal())));
    let every = if curve.points.len() > 45 { 2 } else { 1 };
    let labelled = curve.points.iter().filter(|point| is_labelled(point)).step_by(every);
    let mut y_ticks = vec![(y(totals.0), join!(lang, totals.0.trunc()))];
    y_ticks.extend((totals.0 != totals.1).then(|| (y(totals.1), join!(lang, totals.1.trunc()))));
    Plot {
        line: list(lang, places, " "),
        marker: curve.current.map(|point| (x(&point), y(point.total.decimal()))),
        x_ticks: labelled.map(|point| (x(point), join!(lang, point.degrees, "°"))).collect(),
        y_ticks,
    }
}
