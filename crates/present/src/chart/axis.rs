//! An axis with round ticks.

use varmepris::Decimal;

/// No figure on a chart has over two decimals, or is larger than money can be.
pub(crate) fn hundredths(figure: Decimal) -> i128 {
    figure.mantissa() * 10_i128.pow(2_u32.saturating_sub(figure.scale()))
}

/// Where `value` falls when `low..high` is laid along `length`.
pub(super) fn scale(value: Decimal, (low, high): (Decimal, Decimal), length: usize) -> usize {
    let [value, low, high] = [value, low, high].map(hundredths);
    let place = ((value - low) * length as i128).checked_div(high - low).unwrap_or_default();
    place.clamp(0, length as i128) as usize
}

pub(crate) struct Axis {
    step: i128,
    /// The first and last tick, counted in steps from zero.
    ends: [i128; 2],
}

impl Axis {
    /// The finest whose step is 1, 2 or 5 times a power of ten.
    pub(crate) fn spanning(low: Decimal, high: Decimal, most_steps: i128) -> Self {
        let (low, high) = (hundredths(low), hundredths(high));
        let with_step = |step: i128| {
            let first = low.div_euclid(step * 100);
            Self { step, ends: [first, (-(-high).div_euclid(step * 100)).max(first + 1)] }
        };
        let round = (0..28).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i128.pow(power)));
        let fitting = round.map(with_step).find(|axis| axis.ends[1] - axis.ends[0] <= most_steps);
        fitting.unwrap_or(Self { step: 1, ends: [0, 1] })
    }

    fn tick(&self, steps: i128) -> Decimal {
        Decimal::try_from_i128_with_scale(steps * self.step, 0).unwrap_or_default()
    }

    pub(crate) fn ticks(&self) -> impl Iterator<Item = Decimal> {
        (self.ends[0]..=self.ends[1]).map(|steps| self.tick(steps))
    }

    /// Where a figure falls on an axis of this length.
    pub(crate) fn place(&self, figure: Decimal, length: usize) -> usize {
        scale(figure, (self.tick(self.ends[0]), self.tick(self.ends[1])), length)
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
