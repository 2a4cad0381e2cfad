//! The things that a tariff can work out: one module each, and the list of them.

mod basis;
mod bill;
mod common;
mod compare;
mod connect;
mod fees;
mod forecast;
mod history;
mod insights;
mod instalments;
mod interest;
mod statement;
mod switch;

pub(crate) use self::statement::statement_around;
pub use self::{
    basis::{Basis, BasisYear},
    bill::{Brief, Outline},
    common::{
        bill::{Bill, NotIncluded},
        parts::Part,
        payments::Instalment,
    },
    compare::{Column, Comparison, ComparisonRow, compare},
    forecast::{Forecast, ForecastOutcome},
    history::{History, PeriodPrice},
    insights::{Curve, Insights, NeutralBand, Point},
    instalments::Instalments,
    interest::Interest,
    statement::{Cause, CauseKind, Statement, StatementCheck},
    switch::{HeatingOption, OptionCosts, OptionKind, Switch, SwitchPeriod},
};

use crate::{
    customer::{Customer, answers::Answers, needs::Needs},
    model::{answer::PerQuestion, built_in::Declaration, question::Group, tariff::Tariff},
    pricing::survey::Survey,
    reading::answer::read_answer,
    sections::common::definition::Definition,
    wording::question::{Question, question, questions},
};
use serde::Serialize;
use varmepris_words::Lang;

/// A section's module, its name and its method of `Tariff` are one word.
macro_rules! sections {
    ($($section:ident: $module:ident,)*) => {
        /// Something that a tariff can work out. Each is a method of [`Tariff`].
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
        #[serde(rename_all = "snake_case")]
        #[non_exhaustive]
        pub enum Section {
            $(#[doc = concat!("[`Tariff::", stringify!($module), "`]")] $section,)*
        }

        impl Section {
            pub(crate) const ALL: &[Self] = &[$(Self::$section,)*];

            /// Its name in tariff files, commands and JavaScript.
            pub fn name(self) -> &'static str {
                match self { $(Self::$section => stringify!($module),)* }
            }

            pub(crate) fn definition(self) -> &'static Definition {
                match self { $(Self::$section => &$module::SECTION,)* }
            }
        }
    };
}

sections! {
    Bill: bill,
    Connect: connect,
    Instalments: instalments,
    Statement: statement,
    Fees: fees,
    Interest: interest,
    Basis: basis,
    Switch: switch,
    Insights: insights,
    Forecast: forecast,
}

impl Section {
    /// The section with that name.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|section| section.name() == name)
    }
}

/// Every section's own questions.
pub(crate) fn own_questions() -> Vec<&'static Declaration> {
    // `Tariff::answer_names` and the note on unused answers were released with the switch's first.
    let others = Section::ALL.iter().filter(|section| **section != Section::Switch);
    let mut all = Vec::new();
    for section in [&Section::Switch].into_iter().chain(others) {
        all.extend(section.definition().questions);
    }
    all
}

impl Tariff {
    /// The sections that this tariff has prices or rules for.
    pub fn sections(&self) -> Vec<Section> {
        Section::ALL
            .iter()
            .copied()
            .filter(|section| (section.definition().is_offered)(self))
            .collect()
    }

    /// The questions that apply, given the answers so far. Unreadable answers count as not given.
    pub fn questions(&self, section: Section, answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
        let section = section.definition();
        match section.form {
            Some(form) => form(self, answers, lang),
            None => questions(&section.survey(&section.read(self, answers, lang).0).needs),
        }
    }

    /// Every question, and whether a bill or statement can have use for it. Internal, for customer lists.
    #[doc(hidden)]
    pub fn all_questions(&self, lang: Lang) -> Vec<(Question, bool)> {
        let mut all: Vec<(Question, bool)> = Vec::new();
        let (nobody, used) =
            (Customer::nobody(self, lang), asked_of_anyone(self, &[Section::Statement]));
        let needs = Needs::new(&nobody);
        // A list that was priced before may have a column by a later question's name.
        let questions = &self.file.questions;
        for (id, spec) in questions.iter().filter(|(id, _)| !questions.is_later(*id)) {
            let gives_heat = spec.metered || spec.group == Group::Estimate;
            all.push((question(&needs, id), gives_heat || used[id]));
        }
        all.extend(
            statement::part_questions(&nobody).into_iter().map(|question| (question, false)),
        );
        all
    }

    /// Whether one answer is readable and in range, whatever the others are.
    pub fn accepts(&self, name: &str, value: &str) -> bool {
        let of_part = self.part_question(name).map(|(_, id)| &self.file.questions[id]);
        let own = self
            .files()
            .iter()
            .filter_map(|file| Some(&file.questions[file.questions.find(name)?]));
        own.chain(of_part).any(|question| read_answer(question, value, Lang::En).is_ok())
    }
}

/// The questions that these sections put to any customer, in any of the file's periods.
pub(crate) fn asked_of_anyone(tariff: &Tariff, sections: &[Section]) -> PerQuestion<bool> {
    let mut asked = tariff.file.questions.each_with(false);
    for day in &tariff.file.days {
        let tariff = tariff.at(*day);
        let nobody = Customer::nobody(&tariff, Lang::En);
        let mut survey = Survey::of_everyone(&nobody);
        sections.iter().for_each(|section| section.definition().extend(&mut survey));
        survey.needs.asked().iter().for_each(|id| asked[*id] = true);
    }
    asked
}
