//! How a section is declared, and the steps that take any section from answers to its result.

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
    /// The questions that the section adds to the standard ones.
    pub questions: &'static [&'static Declaration],
    /// Returns whether a tariff has the prices or rules that the section needs.
    pub is_offered: fn(&Tariff) -> bool,
}

impl Listing {
    /// The listing of a section that every tariff has, and that has no questions of its own.
    pub(crate) const PLAIN: Self = Self { questions: &[], is_offered: |_| true };
}

/// How a section goes from answers to its result.
pub(crate) struct Definition {
    /// The topic under which a tariff file has notes and rules for this section.
    pub topic: Option<Topic>,
    /// The topics that its result is built on, and whose notes and rules therefore hold for it too.
    pub builds_on: &'static [Topic],
    /// The kinds of remark that its result can have, in the order in which they are given.
    pub remarks: &'static [RemarkKind],
    /// Whether the tariff's notes on its own topic come after those on the topics that it builds
    /// on.
    pub has_own_notes_last: bool,
    /// Asks for every answer that its result can depend on.
    pub ask: fn(&mut Survey<'_>),
    /// Finds the heat, for a section whose own questions can give it.
    pub measurement: Option<Measurement>,
    /// Changes the customer to the one that the section is about, before anything is asked or
    /// priced.
    pub prepare: fn(&mut Customer<'_>),
    /// Returns the questions, for a section that spans several periods and so must ask for them
    /// all.
    pub form: Option<Form>,
}

type Form = fn(&Tariff, &Answers<'_>, Lang) -> Vec<Question>;

impl Definition {
    /// The defaults, which a section overrides where it differs.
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

    /// Returns whether the tariff's notes and rules on this topic hold for the section.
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

    /// Reads the answers and checks them against the tariff's rules. It returns a customer even if
    /// some answers are wrong, since a form must still show its questions.
    pub(crate) fn read<'t>(
        &self,
        tariff: &'t Tariff,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> (Customer<'t>, Result<(), InputError>) {
        let (mut customer, mut problems) = Customer::read(tariff, answers, self.measurement, lang);
        work_out_cooling(&mut customer);
        if problems.is_empty() {
            problems = self.broken_rules(&customer);
        }
        (self.prepare)(&mut customer);
        let outcome = if problems.is_empty() { Ok(()) } else { Err(InputError { problems }) };
        (customer, outcome)
    }

    /// Returns a problem for each rule that the answers break. A rule that lacks an answer is not
    /// broken.
    fn broken_rules(&self, customer: &Customer<'_>) -> Vec<Problem> {
        let mut problems = Vec::new();
        for rule in customer.tariff().file.rules.iter().filter(|rule| self.is_bound_by(rule.topic))
        {
            match if_answered(holds(customer, &rule.require)) {
                Ok(Some(false)) => {
                    let message = rule.message.get(customer.lang());
                    problems.push(customer.answers.invalid(rule.field, message));
                }
                Ok(_) => {}
                Err(error) => return self.error(customer, error.into()).problems,
            }
        }
        problems
    }

    /// Reads the answers, does the section's `work` for the customer, and words any error.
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
    pub(crate) fn common_remarks(&self, grounds: &Grounds<'_>) -> Result<Remarks, PricingError> {
        let topics = NoteTopics {
            own: self.topic,
            builds_on: self.builds_on,
            has_own_last: self.has_own_notes_last,
        };
        Ok(grounds.remarks(self.remarks, topics)?)
    }

    /// Returns the remarks in the section's order.
    pub(crate) fn ordered(&self, remarks: Remarks) -> Vec<Remark> {
        remarks.in_order(self.remarks)
    }
}

/// Returns the error for a section that the tariff has no prices or rules for.
pub(crate) fn not_offered(tariff: &Tariff, why: &Phrase, lang: Lang) -> InputError {
    Problem::not_priced(why.fill(lang, &[&tariff.about.utility])).into()
}
