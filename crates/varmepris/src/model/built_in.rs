//! How the engine declares a question of its own, in a constant.

use crate::{
    model::{
        answer::{Answer, AnswerType, Chosen, Id},
        question::{Group, Key, QuestionKind, QuestionSpec, Questions, Role},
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

/// A [`BuiltIn`] without its type, for lists.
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
    range: (i32, i32),
    usual: Option<(i32, i32)>,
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
    question.declaration.range = (0, max);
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
            range: (0, 0),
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

    /// Where it stands while it is not required.
    pub(crate) const fn under(mut self, group: Group) -> Self {
        self.declaration.group = group;
        self
    }

    /// Where it stands even when it is required.
    pub(crate) const fn always_under(mut self, group: Group) -> Self {
        self.declaration.keeps_group = true;
        self.under(group)
    }

    /// It came after the first release, so a file may have its name for a question of its own.
    pub(crate) const fn later(mut self) -> Self {
        self.declaration.is_later = true;
        self
    }

    /// Tariff files may then use it, and reword it.
    pub(super) const fn in_formulas(mut self) -> Self {
        self.declaration.in_formulas = true;
        self
    }
}

impl BuiltIn<Decimal> {
    pub(crate) const fn at_least(mut self, min: i32) -> Self {
        self.declaration.range.0 = min;
        self
    }

    /// A figure outside these gets a doubt.
    pub(crate) const fn usually(mut self, low: i32, high: i32) -> Self {
        self.declaration.usual = Some((low, high));
        self
    }

    /// The default is `digits` × 10^-`scale`.
    pub(crate) const fn by_default(mut self, digits: i32, scale: u32) -> Self {
        self.declaration.default = Some(Answer::Number(decimal(digits, scale)));
        self
    }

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
    pub(crate) fn spec(&self, currency: &str) -> QuestionSpec {
        let choices = self.choices.iter().map(|&(value, label)| (value.into(), label.into()));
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
            min: self.range.0.into(),
            max: self.range.1.into(),
            usual: self.usual,
            metered: self.metered,
            in_formulas: self.in_formulas,
        }
    }
}
