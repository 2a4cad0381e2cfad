//! An axis with round ticks.

use std::ops::Range;
use varmepris::Decimal;

/// Returns a figure as a whole number of hundredths. This is exact and cannot overflow, because no
/// figure on a chart has more than two decimals or is larger than an amount of money can be.
pub(crate) fn hundredths(figure: Decimal) -> i128 {
    // A twelfth of an amount has more than two decimals, and those are cut off.
    figure.mantissa() * 100 / 10_i128.pow(figure.scale())
}

/// Returns how far along `length` a value falls, when `range` is stretched over that length.
pub(super) fn scale(value: Decimal, range: Range<Decimal>, length: usize) -> usize {
    let length = length as i128;
    let from_start = hundredths(value) - hundredths(range.start);
    let width = hundredths(range.end) - hundredths(range.start);
    let position = (from_start * length).checked_div(width).unwrap_or_default();
    position.clamp(0, length) as usize
}

/// An axis whose ticks are the multiples of `step`, from `first * step` to `last * step`.
pub(crate) struct Axis {
    step: i128,
    first: i128,
    last: i128,
}

impl Axis {
    /// Returns the finest axis that encloses `low` and `high` in at most `most_steps` steps. A step
    /// is 1, 2 or 5 times a power of ten.
    pub(crate) fn spanning(low: Decimal, high: Decimal, most_steps: i128) -> Self {
        for power in 0..28 {
            for digit in [1, 2, 5] {
                let axis = Self::with_step(low, high, digit * 10_i128.pow(power));
                if axis.last - axis.first <= most_steps {
                    return axis;
                }
            }
        }
        Self { step: 1, first: 0, last: 1 }
    }

    /// Returns the shortest axis with this step that encloses both figures and has two ticks.
    fn with_step(low: Decimal, high: Decimal, step: i128) -> Self {
        let steps_rounded_down = |hundredths: i128| hundredths.div_euclid(step * 100);
        let first = steps_rounded_down(hundredths(low));
        // Rounding the negative down rounds the figure itself up.
        let last = -steps_rounded_down(-hundredths(high));
        Self { step, first, last: last.max(first + 1) }
    }

    fn tick(&self, steps: i128) -> Decimal {
        Decimal::try_from_i128_with_scale(steps * self.step, 0).unwrap_or_default()
    }

    pub(crate) fn ticks(&self) -> impl Iterator<Item = Decimal> {
        (self.first..=self.last).map(|steps| self.tick(steps))
    }

    /// Returns how far from the first tick a figure falls, when the axis is drawn at this length.
    pub(crate) fn position(&self, figure: Decimal, length: usize) -> usize {
        scale(figure, self.tick(self.first)..self.tick(self.last), length)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ticks(low: i32, high: i32) -> Vec<String> {
        Axis::spanning(low.into(), high.into(), 5).ticks().map(|tick| tick.to_string()).collect()
    }

    #[test]
    fn ticks_are_round_and_enclose_the_figures() {
        assert_eq!(ticks(16_497, 18_287), ["16000", "16500", "17000", "17500", "18000", "18500"]);
        assert_eq!(ticks(-130, 250), ["-200", "-100", "0", "100", "200", "300"]);
        assert_eq!(ticks(40, 40), ["40", "41"]);
    }
}
