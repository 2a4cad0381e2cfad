//! The questions that a tariff knows.

use crate::model::{
    answer::{Answer, AnswerType, Chosen, Id, PerQuestion, QuestionId, TypedId},
    names::Names,
    unit::Dimension,
};
use rust_decimal::Decimal;
use serde::Serialize;
use std::ops::{Index, IndexMut};
use varmepris_words::{DateArithmetic, Lang, Show, Text, figures, join, list, with_unit};

/// The kind of answer that a question takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum QuestionKind {
    /// The answer is a decimal number.
    Number,
    /// The answer is a whole number.
    Count,
    /// The answer is `true` or `false`.
    Flag,
    /// The answer is the value of one of the question's choices.
    Choice,
    /// The answer is a date, written like `2024-03-01`.
    Date,
}

/// A group of questions that belong together in a form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Group {
    /// These questions are put to everyone, and come first.
    Main,
    /// These questions matter to few customers, so a form can fold them away.
    More,
    /// These questions are for a temperature incentive.
    Temperature,
    /// These questions estimate the heat for someone who does not know it.
    Estimate,
    /// These questions let the customer change a figure that is otherwise assumed.
    Assumption,
    /// These questions ask for the use month by month.
    Months,
    /// These questions ask for the use and the temperatures on each side of a price change.
    Parts,
    /// These questions ask for the lines of the customer's statement, to set beside ours.
    Lines,
    /// These questions ask for lines that the customer's statement has and ours lacks.
    ExtraLines,
    /// These questions ask for the terms of an offer to be connected.
    Offer,
}

/// What a question is for. Code that treats a question specially goes by this, since a file can
/// reword a built-in question, and an old file can have the name of a newer one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It asks for the heat of a year or a statement. There is one such question for each unit.
    Heat,
    /// It asks for the heat so far this year. There is one such question for each unit.
    HeatSoFar,
    /// It asks for one month's heat or water.
    MonthlyUse,
    /// It asks for the use or a temperature in one stretch of a statement.
    InStretch,
    /// It asks for the multi-year basis of a fixed charge.
    Basis,
    /// It asks for the day on which the meter was read.
    ReadingDay,
    /// It asks for the total that a statement from the utility shows.
    StatedTotal,
    /// It asks for the year in which a statement's heating year begins.
    StatementYear,
    /// It asks for the month in which the heating year begins.
    HeatingYearMonth,
    /// It asks for the first or the last day of a statement, or for what was paid in it.
    StatementTerm,
    /// It asks for a year's fuel or electricity for heating.
    FuelAmount,
    /// It asks whether typical costs may fill the gaps in the choice of heating.
    UsesTypicalCosts,
    /// It is any other of the engine's questions.
    BuiltIn,
    /// It is the tariff file's own.
    Own,
}

/// Something that identifies a question in a tariff: an [`Id`], or a built-in question that is
/// looked up by its name.
pub(crate) trait Key: Copy {
    type Type: AnswerType;

    fn id(self, questions: &Questions) -> Id<Self::Type>;
}

impl<T: AnswerType> Key for Id<T> {
    type Type = T;

    fn id(self, _: &Questions) -> Self {
        self
    }
}

/// The range of answers that raise no doubt. Both ends are in it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct UsualRange {
    pub low: i32,
    pub high: i32,
}

/// One of a question's choices, as the tariff defines it.
#[derive(Clone, Debug)]
pub(crate) struct ChoiceSpec {
    pub value: String,
    pub label: Text,
}

/// A question as the tariff defines it, apart from any customer.
#[derive(Clone, Debug)]
pub(crate) struct QuestionSpec {
    pub name: String,
    pub kind: QuestionKind,
    pub role: Role,
    pub dimension: Dimension,
    /// Whether this is a built-in question that was added after the first release.
    pub is_later: bool,
    pub group: Group,
    /// Whether the question stays in its group when it is required, rather than move to
    /// `Group::Main`.
    pub keeps_group: bool,
    pub label: Text,
    pub help: Text,
    pub unit: Text,
    pub choices: Vec<ChoiceSpec>,
    pub default: Option<Answer>,
    pub min: Decimal,
    pub max: Decimal,
    /// A number outside this range is priced, but raises a doubt.
    pub usual: Option<UsualRange>,
    /// Whether the answer builds up over the year, as heat does. A charge on it is not divided by
    /// days.
    pub metered: bool,
    /// Whether a tariff's formulas may use the answer.
    pub in_formulas: bool,
}

impl QuestionSpec {
    pub(crate) fn new(name: &str, kind: QuestionKind, label: Text) -> Self {
        Self {
            name: name.to_owned(),
            kind,
            role: Role::Own,
            dimension: Dimension::Other,
            is_later: false,
            group: Group::More,
            keeps_group: false,
            label,
            help: Text::default(),
            unit: Text::default(),
            choices: Vec::new(),
            default: if kind == QuestionKind::Flag { Some(Answer::Flag(false)) } else { None },
            min: Decimal::ZERO,
            max: Decimal::from(1_000_000),
            usual: None,
            metered: false,
            in_formulas: true,
        }
    }

    /// Returns the choice whose value is `text`, ignoring case.
    pub(crate) fn choice(&self, text: &str) -> Option<Chosen> {
        self.choices.iter().position(|choice| choice.value.eq_ignore_ascii_case(text)).map(Chosen)
    }

    pub(crate) fn choice_names(&self) -> String {
        list(Lang::En, self.choices.iter().map(|choice| &choice.value), ", ")
    }

    pub(crate) fn choice_label(&self, chosen: Chosen) -> &Text {
        &self.choices[chosen.0].label
    }

    /// Returns the question's label followed by the label of the choice.
    pub(crate) fn answered(&self, chosen: Chosen, lang: Lang) -> String {
        let colon = if self.label.get(lang).ends_with(['?', ':']) { " " } else { ": " };
        join!(lang, self.label, colon, self.choice_label(chosen))
    }

    /// Returns the answer as links and programs write it.
    pub(crate) fn write(&self, answer: Answer) -> String {
        match answer {
            Answer::Number(number) => figures::plain(number.normalize()),
            Answer::Flag(flag) => flag.to_string(),
            Answer::Choice(chosen) => self.choices[chosen.0].value.clone(),
            Answer::Date(date) => date.iso(),
        }
    }

    pub(crate) fn with_unit(&self, figure: &dyn Show, lang: Lang) -> String {
        with_unit(figure, self.unit.get(lang), lang)
    }

    /// Returns the message with the question's label in front.
    pub(crate) fn labelled(&self, message: &str, lang: Lang) -> String {
        join!(lang, self.label, ": ", message)
    }
}

/// Every question that a tariff knows. The built-in questions of the first release come first, then
/// the file's own, and then the built-in ones that were added later.
#[derive(Clone, Debug, Default)]
pub(crate) struct Questions {
    specs: PerQuestion<QuestionSpec>,
    names: Names<QuestionId>,
    /// The built-in questions that were added after the first release, by the names they were
    /// declared with.
    later: Names<QuestionId>,
}

impl Questions {
    /// Adds a question. `T` must be the type of its answers.
    pub(crate) fn add<T: AnswerType>(&mut self, question: QuestionSpec) -> Id<T> {
        let id: QuestionId = self.specs.push(question);
        self.names.insert(&self.specs[id].name, id);
        id.cast()
    }

    /// Adds a built-in question that came after the first release.
    ///
    /// If the file uses the same name for a question of its own, the built-in one gets
    /// `calculator_` in front. The same happens if the two names differ only in the unit of heat,
    /// because a form swaps such names for one another.
    pub(crate) fn add_later(&mut self, mut question: QuestionSpec) {
        let declared = question.name.clone();
        let units = ["_mwh", "_kwh", "_gj"];
        let stem = units.iter().find_map(|unit| declared.strip_suffix(unit));
        let is_in_file = |name: String| self.find(&name).is_some_and(|id| !self[id].is_later);
        if stem.is_some_and(|stem| units.iter().any(|unit| is_in_file([stem, unit].concat()))) {
            question.name.insert_str(0, "calculator_");
        }
        while self.find(&question.name).is_some() {
            question.name.insert_str(0, "calculator_");
        }
        let id = self.add(question);
        self.later.insert(&declared, id);
    }

    /// Returns whether the file has taken the name that this built-in question was declared with.
    pub(crate) fn is_renamed(&self, id: QuestionId) -> bool {
        self[id].is_later && self.later.get(&self[id].name) != Some(id)
    }

    pub(super) fn built_in(&self, declared: &str) -> Option<QuestionId> {
        self.later.get(declared).or_else(|| self.find(declared))
    }

    pub(crate) fn find(&self, name: &str) -> Option<QuestionId> {
        self.names.get(name)
    }

    pub(crate) fn typed(&self, id: QuestionId) -> TypedId {
        match self[id].kind {
            QuestionKind::Number | QuestionKind::Count => TypedId::Number(id.cast()),
            QuestionKind::Flag => TypedId::Flag(id.cast()),
            QuestionKind::Choice => TypedId::Choice(id.cast()),
            QuestionKind::Date => TypedId::Date,
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (QuestionId, &QuestionSpec)> {
        self.specs.iter()
    }

    /// Returns a table that has `value` for every question.
    pub(crate) fn each_with<V: Clone>(&self, value: V) -> PerQuestion<V> {
        self.specs.filled_with(value)
    }
}

impl<T> Index<Id<T>> for Questions {
    type Output = QuestionSpec;

    fn index(&self, id: Id<T>) -> &QuestionSpec {
        &self.specs[id]
    }
}

impl<T> IndexMut<Id<T>> for Questions {
    fn index_mut(&mut self, id: Id<T>) -> &mut QuestionSpec {
        &mut self.specs[id]
    }
}
