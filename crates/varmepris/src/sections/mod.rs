//! The things that a tariff can work out. Each has a module of its own, and this one lists them.

mod basis;
mod bill;
pub(crate) mod common;
mod compare;
mod connect;
mod fees;
mod forecast;
pub(crate) mod history;
mod insights;
mod instalments;
mod interest;
pub(crate) mod statement;
mod switch;

pub use self::{
    basis::{Basis, BasisYear},
    common::{
        bill::{Bill, NotIncluded},
        parts::Part,
        payments::Instalment,
    },
    compare::{Column, Comparison, compare, rows::ComparisonRow},
    forecast::{Forecast, ForecastOutcome, Outlook},
    history::{History, PeriodPrice},
    insights::{Cooling, CoolingCharge, Curve, Insights, NeutralBand, Point},
    instalments::Instalments,
    interest::Interest,
    statement::{Cause, CauseKind, CopiedLine, CopiedLines, Statement, StatementCheck},
    switch::{HeatingOption, OptionCosts, OptionKind, Outcome, Switch, SwitchPeriod, Verdict},
};

pub(crate) use self::switch::lacking_for_connection;

use crate::{
    customer::{Customer, answers::Answers, error::InputError},
    model::{
        answer::PerQuestion,
        built_in::Declaration,
        copied,
        question::QuestionSpec,
        remark::{HasRemarks, Remark},
        tariff::Tariff,
    },
    pricing::survey::Survey,
    reading::answer::read_answer,
    sections::common::definition::{Definition, Listing},
    wording::question::{Question, questions},
};
use serde::Serialize;
use varmepris_words::Lang;

/// Generates every list that must have an entry for each section, so that none can be forgotten. A
/// section's module, its name and its method of [`Tariff`] are the same word.
macro_rules! sections {
    ($($section:ident: $module:ident($($more:expr),*) -> $result:ty,)*) => {
        /// A section is something that a tariff can work out. Each is a method of [`Tariff`].
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
        #[serde(rename_all = "snake_case")]
        #[non_exhaustive]
        pub enum Section {
            $(#[doc = concat!("The section of [`Tariff::", stringify!($module), "`].")] $section,)*
        }

        impl Section {
            pub(crate) const ALL: &[Self] = &[$(Self::$section,)*];

            /// Returns the section's name in tariff files, commands and JavaScript.
            pub fn name(self) -> &'static str {
                match self { $(Self::$section => stringify!($module),)* }
            }

            fn listing(self) -> &'static Listing {
                match self { $(Self::$section => &$module::LISTING,)* }
            }

            /// Returns how the section is worked out. Calling it links the code of every section.
            pub(crate) fn definition(self) -> &'static Definition {
                match self { $(Self::$section => &$module::SECTION,)* }
            }
        }

        /// One value for each section. Other crates cannot match on all of [`Section`], so they
        /// keep their lists in this, and the compiler refuses one that lacks a section.
        #[allow(missing_docs, reason = "each field is named after its section")]
        pub struct PerSection<T> {
            $(pub $module: T,)*
        }

        impl<T> PerSection<T> {
            /// Returns the value for a section.
            pub fn get(&self, section: Section) -> &T {
                match section { $(Section::$section => &self.$module,)* }
            }

            /// Returns every section with its value.
            pub fn iter(&self) -> impl Iterator<Item = (Section, &T)> {
                Section::ALL.iter().map(|&section| (section, self.get(section)))
            }
        }

        /// The result of any section. It serializes as the result itself.
        #[derive(Clone, Debug, PartialEq, Eq, Serialize)]
        #[serde(untagged)]
        #[allow(missing_docs, reason = "each variant is named after its section")]
        pub enum SectionResult {
            $($section($result),)*
        }

        impl SectionResult {
            /// Works out the section. A program that calls this links the code of every section.
            pub fn new(
                tariff: &Tariff,
                section: Section,
                answers: &Answers<'_>,
                lang: Lang,
            ) -> Result<Self, InputError> {
                match section {
                    $(Section::$section => {
                        tariff.$module(answers, $($more,)* lang).map(Self::$section)
                    })*
                }
            }

            /// Returns the result's remarks, with the warnings first.
            pub fn remarks(&self) -> &[Remark] {
                match self { $(Self::$section(result) => result.remarks(),)* }
            }
        }
    };
}

// What stands in brackets is passed to the method between the answers and the language.
sections! {
    Bill: bill() -> Bill,
    Connect: connect() -> Bill,
    Instalments: instalments() -> Instalments,
    Statement: statement(None) -> Statement,
    Fees: fees() -> Bill,
    Interest: interest() -> Interest,
    Basis: basis() -> Basis,
    Switch: switch() -> Switch,
    Insights: insights() -> Insights,
    Forecast: forecast() -> Forecast,
}

impl Section {
    /// Returns the section that has this [name](Self::name), if there is one.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|section| section.name() == name)
    }
}

/// Returns the questions that the sections add to the standard ones.
pub(crate) fn own_questions() -> Vec<&'static Declaration> {
    // The switch's questions come first, because `Tariff::answer_names` and the note on unused
    // answers were released in that order.
    let others = Section::ALL.iter().filter(|section| **section != Section::Switch);
    let mut all = Vec::new();
    for section in [&Section::Switch].into_iter().chain(others) {
        all.extend(section.listing().questions);
    }
    all
}

impl Tariff {
    /// Returns the sections that this tariff has prices or rules for.
    pub fn sections(&self) -> Vec<Section> {
        let is_offered = |section: &Section| (section.listing().is_offered)(self);
        Section::ALL.iter().copied().filter(is_offered).collect()
    }

    /// Returns the questions that a section needs answered, given the answers so far.
    ///
    /// An answer can bring in more questions or rule some out, so a form should call this again
    /// after each change. It never fails: an unreadable answer counts as not given.
    ///
    /// # Example
    ///
    /// ```
    /// use varmepris::{Lang, Section, Tariff};
    ///
    /// # let text = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/example.toml"));
    /// let tariff = Tariff::parse(text)?;
    /// let questions = tariff.questions(Section::Bill, &[], Lang::En);
    ///
    /// // The heat is the only quantity that this tariff charges for.
    /// let required: Vec<_> = questions.iter().filter(|question| question.required).collect();
    /// assert_eq!(required.len(), 1);
    /// assert_eq!(required[0].name, "heat_mwh");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn questions(&self, section: Section, answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
        let section = section.definition();
        if let Some(form) = section.form {
            return form(self, answers, lang);
        }
        let (customer, _) = section.read(self, answers, lang);
        questions(&section.survey(&customer).needs)
    }

    /// Returns whether one answer is readable and in range, without regard to any other answers.
    pub fn accepts(&self, name: &str, value: &str) -> bool {
        let is_valid = |question: &QuestionSpec| read_answer(question, value).is_ok();
        for file in self.files() {
            if let Some(id) = file.questions.find(name)
                && is_valid(&file.questions[id])
            {
                return true;
            }
        }
        if self.is_copied_figure(name) {
            return is_valid(&copied::spec(name, "", self.about.currency_symbol()));
        }
        self.stretch_question(name).is_some_and(|asked| is_valid(&self.file.questions[asked.id]))
    }
}

/// Returns, for each question, whether these sections put it to any customer in any of the file's
/// periods.
pub(crate) fn asked_of_anyone(tariff: &Tariff, sections: &[Section]) -> PerQuestion<bool> {
    let mut asked = tariff.file.questions.each_with(false);
    for day in &tariff.file.days {
        let tariff = tariff.at(*day);
        let nobody = Customer::nobody(&tariff, Lang::En);
        let mut survey = Survey::of_everyone(&nobody);
        for section in sections {
            section.definition().extend(&mut survey);
        }
        for &id in survey.needs.asked() {
            asked[id] = true;
        }
    }
    asked
}
