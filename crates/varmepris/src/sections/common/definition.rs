//! What a section says of itself, and the steps from answers to its result.

use crate::{
    customer::{
        Customer,
        answers::Answers,
        error::{InputError, Problem, if_answered},
        evaluate::{holds, work_out_cooling},
        heat::Measurement,
    },
    model::{
        built_in::Declaration,
        remark::{Remark, RemarkKind},
        tariff::Tariff,
        terms::Topic,
    },
    pricing::{error::PricingError, survey::Survey},
    sections::common::{
        grounds::{Grounds, NoteTopics},
        remarks::Remarks,
    },
    wording::{problems::problems, question::Question},
};
use varmepris_words::{Lang, Phrase};

/// What every tariff must know of a section, whether or not a program ever works it out. It stands
/// apart from the [`Definition`] so that reading a tariff links none of a section's code.
pub(crate) struct Listing {
    /// These are the questions that the section adds to the standard ones.
    pub questions: &'static [&'static Declaration],
    /// This tells whether a tariff has the prices or rules that the section takes.
    pub is_offered: fn(&Tariff) -> bool,
}

impl Listing {
    /// The listing of a section that every tariff has, and that has no questions of its own.
    pub(crate) const PLAIN: Self = Self { questions: &[], is_offered: |_| true };
}

/// How a section goes from answers to its result.
pub(crate) struct Definition {
    /// Its own topic in a tariff file.
    pub topic: Option<Topic>,
    /// The topics that its result is built on, and whose notes and rules therefore hold for it too.
    pub builds_on: &'static [Topic],
    /// Its result can have these kinds of remark, and gives them in this order.
    pub remarks: &'static [RemarkKind],
    /// The tariff's notes on its own topic follow those on the topics that it builds on.
    pub has_own_notes_last: bool,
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
        remarks: &[
            RemarkKind::Doubt,
            RemarkKind::WaterFromHeat,
            RemarkKind::SecondHand,
            RemarkKind::TariffNote,
            RemarkKind::UnusedAnswers,
        ],
        has_own_notes_last: false,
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
        Self::error_after(&self.survey(customer), error)
    }

    /// Words an error. The survey is needed to name all the missing answers at once.
    pub(crate) fn error_after(survey: &Survey<'_>, error: PricingError) -> InputError {
        InputError { problems: problems(error, &survey.needs) }
    }

    /// Finds the remarks that any section can have. The section then adds its own.
    pub(crate) fn common_remarks<'a>(
        &self,
        grounds: &Grounds<'a>,
    ) -> Result<Remarks<'a>, PricingError> {
        let topics = NoteTopics {
            own: self.topic,
            builds_on: self.builds_on,
            has_own_last: self.has_own_notes_last,
        };
        Ok(grounds.remarks(self.remarks, topics)?)
    }

    /// Words the remarks, in the section's order.
    pub(crate) fn word(&self, remarks: Remarks<'_>, lang: Lang) -> Vec<Remark> {
        remarks.in_words(self.remarks, lang)
    }
}

/// The error for a section that the tariff has nothing on.
pub(crate) fn not_offered(tariff: &Tariff, why: &Phrase, lang: Lang) -> InputError {
    Problem::not_priced(why.fill(lang, &[&tariff.about.utility])).into()
}
