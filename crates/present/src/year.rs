//! The yearly price's fields together with their result.

use crate::{form::Form, questionnaire::Questionnaire};
use varmepris::{
    About, Answers, Bill, Date, Lang, Tariff,
    internal::{self, AskedYear, TariffInternals},
};

/// All that the calculator shows above its folds follows from this.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct YearState {
    /// This is about the prices that the year is worked out at.
    pub about: About,
    /// The prices were read on this day from someone else's copy of the sheet.
    pub second_hand: Option<Date>,
    pub questionnaire: Questionnaire,
    /// This is the bill, or the sentence that says why there is none.
    pub result: Result<Bill, String>,
}

impl YearState {
    /// Finds which fields the form's answers lead to, and prices them.
    pub fn new(tariff: &Tariff, form: &Form, lang: Lang) -> Self {
        let ask = |answers: &Answers<'_>| internal::year_questions(tariff, answers, lang);
        let mut questionnaire = Questionnaire::new(form, ask, lang);
        let result = tariff.bill(&questionnaire.answers(), lang);
        let result =
            result.map_err(|error| questionnaire.take_problems(error.problems, form, lang));
        Self::with(tariff, questionnaire, result)
    }

    /// Returns what [`Self::new`] would, with one reading and one survey of the answers. It gives
    /// `None` if the change to the form has done more than alter a figure in the same fields.
    pub fn after_keystroke(&self, tariff: &Tariff, form: &Form, lang: Lang) -> Option<Self> {
        if *tariff.about() != self.about || self.result.is_err() {
            return None;
        }
        let answers = self.questionnaire.answers_after_keystroke(form)?;
        let AskedYear { questions, bill } = AskedYear::new(tariff, &answers, lang);
        let bill = bill.ok()?;
        let questionnaire = self.questionnaire.refilled(questions, form, lang)?;
        Some(Self::with(tariff, questionnaire, Ok(bill)))
    }

    fn with(tariff: &Tariff, questionnaire: Questionnaire, result: Result<Bill, String>) -> Self {
        Self {
            about: tariff.about().clone(),
            second_hand: tariff.second_hand(),
            questionnaire,
            result,
        }
    }

    pub(crate) fn is_estimate(&self) -> bool {
        self.bill().is_some_and(|bill| bill.estimate.is_some())
    }

    pub fn bill(&self) -> Option<&Bill> {
        self.result.as_ref().ok()
    }
}
