//! What a section says of itself, and the steps from answers to its result.

use crate::{
    customer::{
        Customer,
        answers::Answers,
        error::{InputError, Problem, if_answered},
        evaluate::{holds, work_out_cooling},
        heat::Measurement,
    },
    model::{built_in::Declaration, tariff::Tariff, terms::Topic},
    pricing::{error::PricingError, survey::Survey},
    sections::common::remarks::Remarks,
    wording::{problems::problems, question::Question},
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
    /// Set when it spans several days' prices, and so has the questions of them all.
    pub form: Option<Form>,
}

type Form = fn(&Tariff, &Answers<'_>, Lang) -> Vec<Question>;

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
        form: None,
    };

    pub(crate) fn is_bound_by(&self, topic: Topic) -> bool {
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

    /// Keeps every answer that can be read, and holds them to the tariff's rules.
    pub(crate) fn read<'t>(
        &self,
        tariff: &'t Tariff,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> (Customer<'t>, Result<(), InputError>) {
        let (mut customer, mut problems) = Customer::read(tariff, answers, self.measurement, lang);
        work_out_cooling(&mut customer);
        if problems.is_empty() {
            for rule in tariff.file.rules.iter().filter(|rule| self.is_bound_by(rule.topic)) {
                match if_answered(holds(&customer, &rule.require)) {
                    Ok(Some(false)) => {
                        problems.push(customer.answers.invalid(rule.field, rule.message.get(lang)));
                    }
                    Ok(_) => {}
                    Err(error) => {
                        problems = self.error(&customer, error.into()).problems;
                        break;
                    }
                }
            }
        }
        (self.prepare)(&mut customer);
        (customer, if problems.is_empty() { Ok(()) } else { Err(InputError { problems }) })
    }

    pub(crate) fn run<T>(
        &self,
        tariff: &Tariff,
        answers: &Answers<'_>,
        lang: Lang,
        work: impl FnOnce(&Customer<'_>) -> Result<T, PricingError>,
    ) -> Result<T, InputError> {
        let (customer, outcome) = self.read(tariff, answers, lang);
        outcome?;
        work(&customer).map_err(|error| self.error(&customer, error))
    }

    pub(crate) fn error(&self, customer: &Customer<'_>, error: PricingError) -> InputError {
        InputError { problems: problems(error, &self.survey(customer).needs) }
    }

    /// The doubts, the tariff's notes, and the one on unused answers.
    pub(crate) fn remarks(&self, customer: &Customer<'_>) -> Result<Remarks, PricingError> {
        let (mut remarks, survey) = (Remarks::default(), [self.survey(customer)]);
        remarks.add_doubts(&survey);
        remarks.add_tariff_notes(customer, &|note| self.is_bound_by(note.topic))?;
        remarks.add_unused_answers(&survey, false);
        Ok(remarks)
    }
}

/// The error for a section that the tariff has nothing on.
pub(crate) fn not_offered(tariff: &Tariff, why: &Phrase, lang: Lang) -> InputError {
    Problem::not_priced(why.fill(lang, &[&tariff.about.utility])).into()
}
