//! The yearly price's fields together with their result.

use crate::{answer::LIVING_AREA, field::Field, form::Form, questionnaire::Questionnaire};
use varmepris::{
    About, Answers, Bill, Group, Lang, Tariff,
    internal::{self, AskedYear, Role},
};

/// The state that everything above the calculator's folds is drawn from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct YearState {
    /// The utility and the period whose prices are used.
    pub about: About,
    pub questionnaire: Questionnaire,
    /// The bill, or the sentence that says why there is none.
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

    /// Returns the same as [`Self::new`], but has the engine go through the answers only once.
    ///
    /// This shortcut works when an answer has only changed its value, and both the old and the new
    /// answers give a bill from the same fields. After any other change it returns `None`.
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
        Self { about: tariff.about().clone(), questionnaire, result }
    }

    /// Returns the questions that everyone gets. The area follows the heat, so that the two share a row.
    pub fn main_fields(&self) -> Vec<Field> {
        let mut fields = self.fields_where(|group| group == Group::Main);
        if let Some(index) = fields.iter().position(|field| field.name == LIVING_AREA)
            && fields[0].role == Role::Heat
        {
            let area = fields.remove(index);
            fields.insert(1, area);
        }
        fields
    }

    pub fn further_fields(&self) -> Vec<Field> {
        self.fields_where(|group| group != Group::Main)
    }

    fn fields_where(&self, is_wanted: fn(Group) -> bool) -> Vec<Field> {
        self.questionnaire.fields.iter().filter(|field| is_wanted(field.group)).cloned().collect()
    }

    pub(crate) fn is_estimate(&self) -> bool {
        self.bill().is_some_and(|bill| bill.estimate.is_some())
    }

    pub fn bill(&self) -> Option<&Bill> {
        self.result.as_ref().ok()
    }
}
