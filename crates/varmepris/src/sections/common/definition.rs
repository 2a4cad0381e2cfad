//! What a section says of itself, and the steps from answers to its result.

use crate::{
    customer::{
        Customer,
        answers::Answers,
        error::{InputError, Problem, if_answered},
        evaluate::holds,
        heat::Measurement,
    },
    model::{built_in::Declaration, tariff::Tariff, terms::Topic},
    pricing::{error::PricingError, survey::Survey},
    sections::common::remarks::Remarks,
    wording::problems::problems,
};
use varmepris_words::{Lang, Phrase};

pub(crate) struct Definition {
    /// Its own topic in a tariff file.
    pub topic: Option<Topic>,
    /// The topics that its result is built on, and whose notes and rules therefore hold for it too.
    pub builds_on: &'static [Topic],
    /// The questions that it adds to the standard ones.
    pub questions: &'static [&'static Declaration],
    /// Whether the tariff has the prices or rules that it takes.
    pub is_offered: fn(&Tariff) -> bool,
    /// Asks for every answer that its result can depend on.
    pub ask: fn(&mut Survey<'_>),
    /// Set when its own questions can give the heat.
    pub measurement: Option<Measurement>,
    /// Changes the customer to the one that the section is about, before anything is asked or priced.
    pub prepare: fn(&mut Customer<'_>),
}

impl Definition {
    /// For a section to fill in what it differs in.
    pub(crate) const PLAIN: Self = Self {
        topic: None,
        builds_on: &[],
        questions: &[],
        is_offered: |_| true,
        ask: |_| {},
        measurement: None,
        prepare: |_| {},
    };

    fn is_bound_by(&self, topic: Topic) -> bool {
        self.topic == Some(topic) || self.builds_on.contains(&topic)
    }

    /// Adds the section's questions to a survey.
    pub(crate) fn extend(&self, survey: &mut Survey<'_>) {
        (self.ask)(survey);
        survey.notes(&|topic| self.is_bound_by(topic));
    }

    pub(crate) fn survey<'a>(&self, customer: &'a Customer<'a>) -> Survey<'a> {
        let mut survey = Survey::new(customer);
        self.extend(&mut survey);
        survey
    }

    /// Unreadable answers count as not given.
    pub(crate) fn customer_so_far<'t>(
        &self,
        tariff: &'t Tariff,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> Customer<'t> {
        let (mut customer, _) = Customer::read(tariff, answers, self.measurement, lang);
        (self.prepare)(&mut customer);
        customer
    }

    /// Reads the answers, and holds them to the tariff's rules.
    pub(crate) fn customer<'t>(
        &self,
        tariff: &'t Tariff,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> Result<Customer<'t>, InputError> {
        let (mut customer, mut problems) = Customer::read(tariff, answers, self.measurement, lang);
        if problems.is_empty() {
            for rule in tariff.rules.iter().filter(|rule| self.is_bound_by(rule.topic)) {
                let outcome = if_answered(holds(&customer, &rule.require));
                if outcome.map_err(|error| self.error(&customer, error.into()))? == Some(false) {
                    problems.push(customer.answers.invalid(rule.field, rule.message.get(lang)));
                }
            }
        }
        (self.prepare)(&mut customer);
        if problems.is_empty() { Ok(customer) } else { Err(InputError { problems }) }
    }

    pub(crate) fn run<T>(
        &self,
        tariff: &Tariff,
        answers: &Answers<'_>,
        lang: Lang,
        work: impl FnOnce(&Customer<'_>) -> Result<T, PricingError>,
    ) -> Result<T, InputError> {
        let customer = self.customer(tariff, answers, lang)?;
        work(&customer).map_err(|error| self.error(&customer, error))
    }

    pub(crate) fn error(&self, customer: &Customer<'_>, error: PricingError) -> InputError {
        InputError { problems: problems(error, &self.survey(customer).needs) }
    }

    /// The doubts, the tariff's notes, and the one on unused answers.
    pub(crate) fn remarks(&self, customer: &Customer<'_>) -> Result<Remarks, PricingError> {
        let (mut remarks, needs) = (Remarks::default(), self.survey(customer).needs);
        remarks.add_doubts(&needs);
        remarks.add_tariff_notes(customer, &|note| self.is_bound_by(note.topic))?;
        remarks.add_unused_answers(&needs);
        Ok(remarks)
    }
}

/// The error for a section that the tariff has nothing on.
pub(crate) fn not_offered(tariff: &Tariff, why: &Phrase, lang: Lang) -> InputError {
    InputError { problems: vec![Problem::not_priced(why.fill(lang, &[&tariff.about.utility]))] }
}
