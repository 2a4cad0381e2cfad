//! An answer that looks wrong, and the doubt that is raised about it.

use crate::{
    customer::{answers::TypedAnswers, doubts::slip::Slip, error::Fix},
    model::{
        answer::{NumberId, QuestionId},
        question::QuestionSpec,
        remark::Wording,
    },
    numbers::exact::Exact,
};
use serde::Serialize;
use varmepris_words::{Lang, Phrase, figures, join, messages as m, say};

/// A doubt says that an answer is valid, but looks like a slip such as kWh typed for MWh.
///
/// The answer is priced as it was given. A form can show the message by the field, and offer the
/// fix.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Doubt {
    /// A message that gives the field's label, why the answer looks wrong, and the likely slip.
    pub message: String,
    /// The answer that was probably meant. If no slip explains the figure, the fix takes the answer
    /// away.
    pub fix: Fix,
}

/// A doubt before it is worded. Pricing a customer list finds many that nobody reads in full.
pub(crate) struct UnwordedDoubt<'t> {
    pub field: QuestionId,
    /// The sentence that says why the answer looks wrong.
    pub(super) reason: Wording<'t>,
    pub(super) remedy: Remedy<'t>,
}

/// What a doubt offers the customer.
pub(super) enum Remedy<'t> {
    /// No slip explains the figure, so the customer gets this advice and can clear the answer.
    Clear(&'static Phrase),
    /// Undoing the slip gives the figure that was probably meant.
    Undo { slip: Slip, meant: Exact },
    /// The figure is right in the unit of the `other` question. Setting the answer `name` to
    /// `value` says so.
    OtherUnit { other: &'t QuestionSpec, figure: Exact, name: &'t str, value: String },
}

impl<'t> UnwordedDoubt<'t> {
    /// Offers the answer with its slip undone. Without a slip it offers to clear the answer.
    pub(super) fn of_slip(
        answers: &TypedAnswers<'_>,
        id: NumberId,
        reason: Wording<'t>,
        slip: Option<Slip>,
    ) -> Self {
        let undo = slip.and_then(|slip| {
            let meant = Exact::of(answers.given(id)?).times(slip.factor).ok()?;
            let is_allowed = meant <= Exact::of(answers.question(id).max);
            if is_allowed { Some(Remedy::Undo { slip, meant }) } else { None }
        });
        Self { field: id.untyped(), reason, remedy: undo.unwrap_or(Remedy::Clear(&m::SLIP_NONE)) }
    }

    /// Words the doubt as one about `question`, which is the field as the customer was asked it.
    pub(crate) fn message(&self, question: &QuestionSpec, lang: Lang) -> String {
        let advice = match &self.remedy {
            Remedy::Clear(advice) => advice.get(lang).to_owned(),
            Remedy::Undo { slip, meant } => {
                slip.message.fill(lang, &[&question.with_unit(meant, lang)])
            }
            Remedy::OtherUnit { other, .. } => say!(lang, SLIP_UNIT, other.unit),
        };
        join!(lang, question.label, ": ", (self.reason)(lang), " ", advice)
    }

    /// Returns [`Self::message`] together with the fix that a form can offer.
    pub(crate) fn in_words(&self, question: &QuestionSpec, lang: Lang) -> Doubt {
        let fix = match &self.remedy {
            Remedy::Clear(_) => Fix {
                label: say!(lang, FIX_CLEAR),
                name: question.name.clone(),
                value: String::new(),
            },
            Remedy::Undo { meant, .. } => Fix {
                label: say!(lang, FIX_USE, question.with_unit(meant, lang)),
                name: question.name.clone(),
                value: figures::plain(meant.round(6).normalize()),
            },
            Remedy::OtherUnit { other, figure, name, value } => Fix {
                label: say!(lang, FIX_USE, other.with_unit(figure, lang)),
                name: (*name).to_owned(),
                value: value.clone(),
            },
        };
        Doubt { message: self.message(question, lang), fix }
    }
}
