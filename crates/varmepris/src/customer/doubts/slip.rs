//! The slips that people make, and the search for the one that explains a figure.

use crate::{
    customer::{answers::TypedAnswers, error::Fix},
    model::{
        answer::{NumberId, QuestionId},
        question::QuestionSpec,
    },
    numbers::exact::{Exact, decimal},
};
use serde::Serialize;
use varmepris_words::{Phrase, figures, list, messages as m, say};

/// "Did you mean kWh?"
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Doubt {
    /// The field's label, why the answer looks wrong, and the likely slip.
    pub message: String,
    /// The likelier answer. Where no slip explains the figure, it is to take the answer away.
    pub fix: Fix,
}

/// A doubt, and the answer that it is about.
pub(crate) struct Suspect {
    pub field: QuestionId,
    pub doubt: Doubt,
}

/// A way to get a figure wrong, and what to multiply it by to undo that.
#[derive(Clone, Copy)]
pub(super) struct Slip(pub Exact, &'static Phrase);

pub(super) const THOUSANDS_POINT: Slip = Slip(Exact::whole(1000), &m::SLIP_THOUSANDS);
pub(super) const IN_KWH: Slip = Slip(Exact::of(decimal(1, 3)), &m::SLIP_KWH);
pub(super) const IN_LITRES: Slip = Slip(Exact::of(decimal(1, 3)), &m::SLIP_LITRES);
pub(super) const IN_ORE: Slip = Slip(Exact::PERCENT, &m::SLIP_ORE);
pub(super) const COMMA_LOST: Slip = Slip(Exact::of(decimal(1, 1)), &m::SLIP_COMMA);
pub(super) const COMMA_LOST_TWICE: Slip = Slip(Exact::PERCENT, &m::SLIP_COMMA);
pub(super) const COMMA_EARLY: Slip = Slip(Exact::whole(10), &m::SLIP_COMMA);

/// The figures that raise no doubt.
#[derive(Clone, Copy)]
pub(super) struct Usual {
    pub low: Exact,
    pub typical: Exact,
    pub high: Exact,
}

impl Usual {
    /// With nothing to tell which figure is typical, smaller ones are taken to be.
    pub(super) fn between(low: Exact, high: Exact) -> Self {
        Self { low, typical: low.max(Exact::ONE), high }
    }

    /// The question's own range.
    pub(super) fn of(question: &QuestionSpec) -> Option<Self> {
        question.usual.map(|(low, high)| Self::between(Exact::whole(low), Exact::whole(high)))
    }

    /// From `times` less than `typical` to `times` more.
    pub(super) fn around(typical: Exact, times: i32) -> Option<Self> {
        let times = Exact::whole(times);
        Some(Self { low: typical.over(times).ok()?, typical, high: typical.times(times).ok()? })
    }

    pub(super) fn holds(&self, figure: Exact) -> bool {
        self.low <= figure && figure <= self.high
    }

    /// The place of the factor that takes `figure` nearest to what is typical, if any makes it usual.
    pub(super) fn likeliest(&self, figure: Exact, factors: &[Exact]) -> Option<usize> {
        let distance = |factor: Exact| {
            let mended = figure.times(factor).ok().filter(|mended| self.holds(*mended))?;
            mended.max(self.typical).over(mended.min(self.typical)).ok()
        };
        let mut best: Option<(usize, Exact)> = None;
        for (place, factor) in factors.iter().enumerate() {
            if let Some(distance) = distance(*factor)
                && best.is_none_or(|(_, least)| distance < least)
            {
                best = Some((place, distance));
            }
        }
        best.map(|(place, _)| place)
    }

    pub(super) fn slip(&self, figure: Exact, slips: &[Slip]) -> Option<Slip> {
        let factors: Vec<Exact> = slips.iter().map(|slip| slip.0).collect();
        self.likeliest(figure, &factors).map(|place| slips[place])
    }
}

impl Suspect {
    pub(super) fn new(
        answers: &TypedAnswers<'_>,
        field: QuestionId,
        sentences: &[&str],
        fix: Option<Fix>,
    ) -> Self {
        let (question, lang) = (answers.question(field), answers.lang);
        let message = question.labelled(&list(lang, sentences, " "), lang);
        let fix = fix.unwrap_or_else(|| Fix {
            label: say!(lang, FIX_CLEAR),
            name: question.name.clone(),
            value: String::new(),
        });
        Self { field, doubt: Doubt { message, fix } }
    }

    /// Offers the answer with its slip undone. Without a slip it offers to clear the answer.
    pub(super) fn of_slip(
        answers: &TypedAnswers<'_>,
        id: NumberId,
        why: &str,
        slip: Option<Slip>,
    ) -> Self {
        let (question, lang) = (answers.question(id), answers.lang);
        let undone = slip.and_then(|Slip(factor, name)| {
            let meant = Exact::of(answers.given(id)?).times(factor).ok()?;
            (meant <= Exact::of(question.max)).then_some((meant, name))
        });
        let Some((meant, slip)) = undone else {
            return Self::new(answers, id.untyped(), &[why, m::SLIP_NONE.get(lang)], None);
        };
        let shown = question.with_unit(&meant, lang);
        let fix = Fix {
            label: say!(lang, FIX_USE, shown),
            name: question.name.clone(),
            value: figures::plain(meant.round(6).normalize()),
        };
        Self::new(answers, id.untyped(), &[why, &slip.fill(lang, &[&shown])], Some(fix))
    }
}
