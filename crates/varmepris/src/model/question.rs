//! The questions that a tariff knows.

use crate::model::{
    answer::{Answer, AnswerType, Chosen, Id, PerQuestion, QuestionId, TypedId},
    names::Names,
    unit::Dimension,
};
use rust_decimal::Decimal;
use serde::Serialize;
use std::ops::{Index, IndexMut};
use varmepris_words::{Lang, Show, Text, figures, join, list, with_unit};

/// The sorts of answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum QuestionKind {
    /// A decimal number.
    Number,
    /// A whole number.
    Count,
    /// `true` or `false`.
    Flag,
    /// The value of one of the choices.
    Choice,
    /// `2024-03-01`.
    Date,
}

/// Questions that belong together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Group {
    /// Asked of everyone, first.
    Main,
    /// Matters to few.
    More,
    /// For a temperature incentive.
    Temperature,
    /// For working out the heat.
    Estimate,
    /// A figure behind an estimate.
    Assumption,
    /// Use month by month.
    Months,
    /// Use and temperatures on each side of a price change.
    Parts,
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
    /// It is any other of the engine's questions.
    BuiltIn,
    /// It is the tariff file's own.
    Own,
}

/// Finds a question in a tariff: an [`Id`], or a section's own question by its name.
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

/// A question as the tariff has it, before there is a customer.
#[derive(Clone, Debug)]
pub(crate) struct QuestionSpec {
    pub name: String,
    pub kind: QuestionKind,
    pub role: Role,
    pub dimension: Dimension,
    /// It is a built-in question that came after the first release.
    pub is_later: bool,
    pub group: Group,
    /// It stays in its group when it is required. Others move to `Group::Main`.
    pub keeps_group: bool,
    pub label: Text,
    pub help: Text,
    pub unit: Text,
    /// Values and their labels.
    pub choices: Vec<(String, Text)>,
    pub default: Option<Answer>,
    pub min: Decimal,
    pub max: Decimal,
    /// A number outside these is priced, but doubted.
    pub usual: Option<(i32, i32)>,
    /// Builds up over the year, as heat does, and so is not charged by days.
    pub metered: bool,
    /// A tariff's formulas may use it.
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
            default: (kind == QuestionKind::Flag).then_some(Answer::Flag(false)),
            min: Decimal::ZERO,
            max: Decimal::from(1_000_000),
            usual: None,
            metered: false,
            in_formulas: true,
        }
    }

    pub(crate) fn choice(&self, text: &str) -> Option<Chosen> {
        self.choices.iter().position(|(value, _)| value.eq_ignore_ascii_case(text)).map(Chosen)
    }

    pub(crate) fn choice_names(&self) -> String {
        list(Lang::En, self.choices.iter().map(|(value, _)| value), ", ")
    }

    pub(crate) fn choice_label(&self, chosen: Chosen) -> &Text {
        &self.choices[chosen.0].1
    }

    /// The question with one of its choices.
    pub(crate) fn answered(&self, chosen: Chosen, lang: Lang) -> String {
        let colon = if self.label.get(lang).ends_with(['?', ':']) { " " } else { ": " };
        join!(lang, self.label, colon, self.choice_label(chosen))
    }

    /// The answer as links and programs write it.
    pub(crate) fn write(&self, answer: Answer) -> String {
        match answer {
            Answer::Number(number) => figures::plain(number.normalize()),
            Answer::Flag(flag) => flag.to_string(),
            Answer::Choice(chosen) => self.choices[chosen.0].0.clone(),
            Answer::Date(date) => date.iso(),
        }
    }

    pub(crate) fn with_unit(&self, figure: &dyn Show, lang: Lang) -> String {
        with_unit(figure, self.unit.get(lang), lang)
    }

    /// The message with the question's label in front.
    pub(crate) fn labelled(&self, message: &str, lang: Lang) -> String {
        join!(lang, self.label, ": ", message)
    }
}

/// Every question that a tariff knows: the first built-in ones, the file's own, and the later ones.
#[derive(Clone, Debug, Default)]
pub(crate) struct Questions {
    specs: PerQuestion<QuestionSpec>,
    names: Names<QuestionId>,
    /// The built-in ones that came after the first release, by their declared names.
    later: Names<QuestionId>,
}

impl Questions {
    /// `T` must be the type of the question's answers.
    pub(crate) fn add<T: AnswerType>(&mut self, question: QuestionSpec) -> Id<T> {
        let id: QuestionId = self.specs.push(question);
        self.names.insert(&self.specs[id].name, id);
        id.cast()
    }

    /// Where the file has taken its name, it gets `calculator_` in front. So it does where the file
    /// has the name in another unit, since a form swaps those for one another.
    pub(crate) fn add_later(&mut self, mut question: QuestionSpec) {
        let declared = question.name.clone();
        let units = ["_mwh", "_kwh", "_gj"];
        let stem = units.iter().find_map(|unit| declared.strip_suffix(unit));
        let is_files = |name: String| self.find(&name).is_some_and(|id| !self[id].is_later);
        if stem.is_some_and(|stem| units.iter().any(|unit| is_files([stem, unit].concat()))) {
            question.name.insert_str(0, "calculator_");
        }
        while self.find(&question.name).is_some() {
            question.name.insert_str(0, "calculator_");
        }
        let id = self.add(question);
        self.later.insert(&declared, id);
    }

    /// Whether the file has taken the name that this built-in question was declared with.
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
