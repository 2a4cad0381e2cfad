//! The slips that people make, and the search for the one that explains a figure.

use crate::{
    model::question::QuestionSpec,
    numbers::exact::{Exact, decimal},
};
use varmepris_words::{Phrase, messages as m};

/// A way to get a figure wrong.
#[derive(Clone, Copy)]
pub(super) struct Slip {
    /// Multiplying the wrong figure by this undoes the slip.
    pub factor: Exact,
    /// The sentence that names the slip. Its argument is the figure that was meant.
    pub message: &'static Phrase,
}

pub(super) const THOUSANDS_POINT: Slip =
    Slip { factor: Exact::whole(1000), message: &m::SLIP_THOUSANDS };
pub(super) const IN_THOUSANDS: Slip =
    Slip { factor: Exact::whole(1000), message: &m::SLIP_IN_THOUSANDS };
pub(super) const IN_KWH: Slip = Slip { factor: Exact::of(decimal(1, 3)), message: &m::SLIP_KWH };
pub(super) const IN_LITRES: Slip =
    Slip { factor: Exact::of(decimal(1, 3)), message: &m::SLIP_LITRES };
pub(super) const IN_ORE: Slip = Slip { factor: Exact::PERCENT, message: &m::SLIP_ORE };
pub(super) const COMMA_LOST: Slip =
    Slip { factor: Exact::of(decimal(1, 1)), message: &m::SLIP_COMMA };
pub(super) const COMMA_LOST_TWICE: Slip = Slip { factor: Exact::PERCENT, message: &m::SLIP_COMMA };
pub(super) const COMMA_EARLY: Slip = Slip { factor: Exact::whole(10), message: &m::SLIP_COMMA };

/// The range of figures that raise no doubt, and a typical one among them.
#[derive(Clone, Copy)]
pub(super) struct Usual {
    pub low: Exact,
    pub typical: Exact,
    pub high: Exact,
}

impl Usual {
    /// Returns a range whose typical figure is unknown. Its low end is taken to be typical, so the
    /// search prefers small figures.
    pub(super) fn between(low: Exact, high: Exact) -> Self {
        Self { low, typical: low.max(Exact::ONE), high }
    }

    /// Returns the question's own usual range, if it has one.
    pub(super) fn of(question: &QuestionSpec) -> Option<Self> {
        question.usual.map(|range| Self::between(Exact::whole(range.low), Exact::whole(range.high)))
    }

    /// Returns the range from `typical` divided by `times` to `typical` multiplied by it.
    pub(super) fn around(typical: Exact, times: i32) -> Option<Self> {
        let times = Exact::whole(times);
        Some(Self { low: typical.over(times).ok()?, typical, high: typical.times(times).ok()? })
    }

    pub(super) fn holds(&self, figure: Exact) -> bool {
        self.low <= figure && figure <= self.high
    }

    /// Returns the index of the factor that takes `figure` nearest to the typical one, or `None` if
    /// no factor brings it into the range.
    pub(super) fn likeliest(&self, figure: Exact, factors: &[Exact]) -> Option<usize> {
        let distance = |factor: Exact| {
            let mended = figure.times(factor).ok().filter(|mended| self.holds(*mended))?;
            mended.max(self.typical).over(mended.min(self.typical)).ok()
        };
        let mut best: Option<(usize, Exact)> = None;
        for (index, factor) in factors.iter().enumerate() {
            if let Some(distance) = distance(*factor)
                && best.is_none_or(|(_, least)| distance < least)
            {
                best = Some((index, distance));
            }
        }
        best.map(|(index, _)| index)
    }

    /// Returns the one of the `slips` that best explains `figure`.
    pub(super) fn slip(&self, figure: Exact, slips: &[Slip]) -> Option<Slip> {
        let factors: Vec<Exact> = slips.iter().map(|slip| slip.factor).collect();
        self.likeliest(figure, &factors).map(|index| slips[index])
    }
}
