//! Builders for the engine's own questions, which are declared in constants.

use crate::{
    model::{
        answer::{Answer, AnswerType, Chosen, Id},
        question::{
            ChoiceSpec, Group, Key, QuestionKind, QuestionSpec, Questions, Role, UsualRange,
        },
        unit::Unit,
    },
    numbers::exact::decimal,
};
use rust_decimal::Decimal;
use std::marker::PhantomData;
use varmepris_words::{Date, Phrase, Text, messages as m};

/// A question that every tariff knows, whose answer is a `T`. A reference to it is a [`Key`].
pub(crate) struct BuiltIn<T> {
    pub declaration: Declaration,
    answer: PhantomData<T>,
}

/// A [`BuiltIn`] without its type, so that questions of different types can share a list. Its
/// fields become those of a [`QuestionSpec`].
pub(crate) struct Declaration {
    pub(crate) name: &'static str,
    kind: QuestionKind,
    role: Role,
    group: Group,
    keeps_group: bool,
    metered: bool,
    in_formulas: bool,
    pub(crate) is_later: bool,
    label: &'static Phrase,
    help: &'static Phrase,
    unit: Unit,
    min: i32,
    max: i32,
    usual: Option<UsualRange>,
    choices: &'static [(&'static str, &'static Phrase)],
    default: Option<Answer>,
}

pub(crate) const fn number(
    name: &'static str,
    label: &'static Phrase,
    unit: Unit,
    max: i32,
) -> BuiltIn<Decimal> {
    let mut question = BuiltIn::new(name, QuestionKind::Number, label);
    question.declaration.unit = unit;
    question.declaration.max = max;
    question
}

pub(crate) const fn count(
    name: &'static str,
    label: &'static Phrase,
    max: i32,
) -> BuiltIn<Decimal> {
    let mut question = number(name, label, Unit::NONE, max);
    question.declaration.kind = QuestionKind::Count;
    question
}

pub(crate) const fn choice(
    name: &'static str,
    label: &'static Phrase,
    choices: &'static [(&'static str, &'static Phrase)],
) -> BuiltIn<Chosen> {
    let mut question = BuiltIn::new(name, QuestionKind::Choice, label);
    question.declaration.choices = choices;
    question
}

pub(crate) const fn flag(name: &'static str, label: &'static Phrase) -> BuiltIn<bool> {
    let mut question = BuiltIn::new(name, QuestionKind::Flag, label);
    question.declaration.default = Some(Answer::Flag(false));
    question
}

pub(crate) const fn date(name: &'static str, label: &'static Phrase) -> BuiltIn<Date> {
    BuiltIn::new(name, QuestionKind::Date, label).help(&m::H_DATE)
}

impl<T> BuiltIn<T> {
    const fn new(name: &'static str, kind: QuestionKind, label: &'static Phrase) -> Self {
        let declaration = Declaration {
            name,
            kind,
            role: Role::BuiltIn,
            group: Group::Main,
            keeps_group: false,
            metered: false,
            in_formulas: false,
            is_later: false,
            label,
            help: &m::NOTHING,
            unit: Unit::NONE,
            min: 0,
            max: 0,
            usual: None,
            choices: &[],
            default: None,
        };
        Self { declaration, answer: PhantomData }
    }

    pub(crate) const fn help(mut self, help: &'static Phrase) -> Self {
        self.declaration.help = help;
        self
    }

    pub(crate) const fn role(mut self, role: Role) -> Self {
        self.declaration.role = role;
        self
    }

    /// Puts the question in `group` for as long as it is not required.
    pub(crate) const fn under(mut self, group: Group) -> Self {
        self.declaration.group = group;
        self
    }

    /// Puts the question in `group` even when it is required.
    pub(crate) const fn always_under(mut self, group: Group) -> Self {
        self.declaration.keeps_group = true;
        self.under(group)
    }

    /// Marks a question that was added after the first release. An older tariff file may use the
    /// same name for a question of its own.
    pub(crate) const fn later(mut self) -> Self {
        self.declaration.is_later = true;
        self
    }

    /// Lets tariff files use the answer in formulas, and reword the question.
    pub(super) const fn in_formulas(mut self) -> Self {
        self.declaration.in_formulas = true;
        self
    }
}

impl BuiltIn<Decimal> {
    pub(crate) const fn at_least(mut self, min: i32) -> Self {
        self.declaration.min = min;
        self
    }

    /// Sets the range outside which an answer raises a doubt.
    pub(crate) const fn usually(mut self, low: i32, high: i32) -> Self {
        self.declaration.usual = Some(UsualRange { low, high });
        self
    }

    /// Sets the default to `digits` × 10^-`scale`.
    pub(crate) const fn by_default(mut self, digits: i32, scale: u32) -> Self {
        self.declaration.default = Some(Answer::Number(decimal(digits, scale)));
        self
    }

    /// Marks an answer that builds up over the year, as heat does.
    pub(crate) const fn metered(mut self) -> Self {
        self.declaration.metered = true;
        self
    }
}

impl BuiltIn<Chosen> {
    pub(crate) const fn first_by_default(mut self) -> Self {
        self.declaration.default = Some(Answer::Choice(Chosen(0)));
        self
    }

    pub(crate) const fn last_by_default(mut self) -> Self {
        self.declaration.default = Some(Answer::Choice(Chosen(self.declaration.choices.len() - 1)));
        self
    }
}

impl<T: AnswerType> Key for &BuiltIn<T> {
    type Type = T;

    #[expect(clippy::expect_used, reason = "no input decides which built-in questions there are")]
    fn id(self, questions: &Questions) -> Id<T> {
        questions.built_in(self.declaration.name).expect("its section lists the question").cast()
    }
}

impl Declaration {
    /// Returns the question as it is asked under a tariff with this currency.
    pub(crate) fn spec(&self, currency: &str) -> QuestionSpec {
        let choices = self
            .choices
            .iter()
            .map(|&(value, label)| ChoiceSpec { value: value.into(), label: label.into() });
        QuestionSpec {
            name: self.name.to_owned(),
            kind: self.kind,
            role: self.role,
            dimension: self.unit.dimension,
            is_later: self.is_later,
            group: self.group,
            keeps_group: self.keeps_group,
            label: self.label.into(),
            help: self.help.into(),
            unit: Text::build(&|_| self.unit.written(currency)),
            choices: choices.collect(),
            default: self.default,
            min: self.min.into(),
            max: self.max.into(),
            usual: self.usual,
            metered: self.metered,
            in_formulas: self.in_formulas,
        }
    }
}
