//! A tariff that has been read and checked.

use crate::model::{
    about::About,
    charge::Schedule,
    formula::{LookupTable, NamedValue},
    question::Questions,
    standard::MonthQuestions,
    terms::{Assumption, BasisRule, Example, InterestRule, MonthDay, Note, Payment, Rule, Topic},
};
use varmepris_words::Date;

/// One tariff sheet, ready to price. Start with [`Tariff::parse`].
#[derive(Clone, Debug)]
pub struct Tariff {
    pub(crate) about: About,
    pub(crate) year_starts: MonthDay,
    pub(crate) questions: Questions,
    pub(crate) months: MonthQuestions,
    pub(crate) values: Vec<NamedValue>,
    pub(crate) tables: Vec<LookupTable>,
    pub(crate) yearly: Schedule,
    /// A yearly charge other than an incentive goes by the circulated water.
    pub(crate) prices_water: bool,
    pub(crate) connection: Schedule,
    pub(crate) on_connecting: Vec<Assumption>,
    pub(crate) fees: Schedule,
    pub(crate) payment: Option<Payment>,
    pub(crate) basis: Option<BasisRule>,
    pub(crate) interest: Option<InterestRule>,
    pub(crate) notes: Vec<Note>,
    pub(crate) rules: Vec<Rule>,
    pub(crate) examples: Vec<Example>,
}

impl Tariff {
    /// Who publishes the tariff, and for when.
    pub fn about(&self) -> &About {
        &self.about
    }

    /// Every name that an answer may have.
    pub fn answer_names(&self) -> impl Iterator<Item = &str> {
        self.questions.iter().map(|(_, question)| question.name.as_str())
    }

    /// Whether an answer may have this name.
    pub fn knows(&self, name: &str) -> bool {
        self.questions.find(name).is_some()
    }

    /// The charges of a topic, if it has charges of its own.
    pub(crate) fn schedule(&self, topic: Topic) -> Option<&Schedule> {
        match topic {
            Topic::Bill => Some(&self.yearly),
            Topic::Connect => Some(&self.connection),
            Topic::Fees => Some(&self.fees),
            Topic::Instalments | Topic::Statement | Topic::Interest | Topic::Basis => None,
        }
    }

    /// The first and last day of the heating year that `date` is in.
    pub(crate) fn heating_year(&self, date: Date) -> (Date, Date) {
        let next = self.year_starts.on_or_after(date);
        let start = if next == date { date } else { next.plus_months(-12) };
        (start, start.plus_months(12).day_before())
    }
}
