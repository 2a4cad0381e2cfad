//! Searches for the lowest price that gives enough revenue.
//!
//! Because of caps, minimums, incentives and rounding, the revenue is not a straight line in the
//! price. So the whole list is priced at each price that is tried. Where the line is nearly straight,
//! that takes four tries.

use crate::summary::Summary;
use varmepris::{Decimal, Lang};
use varmepris_words::say;

/// The search gives up when the price has been made ten times larger this often.
const MAX_LEAPS: usize = 6;
/// A leap goes to at least this many steps, so that a price of zero can grow too.
const MIN_LEAP_STEPS: i128 = 1000;

/// A price, and what the list comes to at that price.
pub(super) struct Trial {
    /// The price in units of its last decimal.
    pub steps: i128,
    pub summary: Summary,
}

impl Trial {
    fn revenue(&self) -> Decimal {
        self.summary.revenue.net.decimal()
    }
}

type TryPrice<'a> = &'a mut dyn FnMut(i128) -> Result<Trial, String>;

/// Two prices that the answer lies between.
struct Bracket {
    too_low: Trial,
    enough: Trial,
}

pub(super) fn lowest_enough(
    current: Trial,
    needed: Decimal,
    try_price: TryPrice<'_>,
    lang: Lang,
) -> Result<Trial, String> {
    let mut bracket = Bracket::find(current, needed, try_price, lang)?;
    for round in 1.. {
        let gap = bracket.gap();
        if gap <= 1 {
            break;
        }
        // Interpolation alone crawls along a bend, so every third try halves the gap.
        let halfway = gap / 2;
        let along =
            if round % 3 == 0 { halfway } else { bracket.interpolate(needed).unwrap_or(halfway) };
        let trial = try_price(bracket.too_low.steps + along.clamp(1, gap - 1))?;
        if trial.revenue() < needed {
            bracket.too_low = trial;
        } else {
            bracket.enough = trial;
        }
    }
    Ok(bracket.enough)
}

impl Bracket {
    fn find(
        current: Trial,
        needed: Decimal,
        try_price: TryPrice<'_>,
        lang: Lang,
    ) -> Result<Self, String> {
        if current.revenue() >= needed {
            let free = try_price(0)?;
            if free.revenue() >= needed {
                return Err(say!(lang, SOLVE_TOO_LOW, free.revenue()));
            }
            return Ok(Self { too_low: free, enough: current });
        }
        let mut too_low = current;
        for _ in 0..MAX_LEAPS {
            let higher = try_price(too_low.steps.saturating_mul(10).max(MIN_LEAP_STEPS))?;
            if higher.revenue() >= needed {
                return Ok(Self { too_low, enough: higher });
            }
            too_low = higher;
        }
        Err(say!(lang, SOLVE_OUT_OF_REACH, too_low.revenue()))
    }

    fn gap(&self) -> i128 {
        self.enough.steps - self.too_low.steps
    }

    /// Returns how many steps above the lower price a straight line would reach the revenue.
    fn interpolate(&self, needed: Decimal) -> Option<i128> {
        let lacking = needed - self.too_low.revenue();
        let share = lacking.checked_div(self.enough.revenue() - self.too_low.revenue())?;
        let gap = Decimal::try_from_i128_with_scale(self.gap(), 0).ok()?;
        Some(share.checked_mul(gap)?.ceil().normalize().mantissa())
    }
}
