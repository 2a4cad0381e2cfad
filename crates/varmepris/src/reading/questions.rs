//! `[question.NAME]`: a tariff's own questions, and its changes to the standard ones.

use crate::{
    model::{
        answer::{Answer, QuestionId, TypedId},
        limits::MAX_NAME,
        question::{Group, QuestionKind, QuestionSpec},
        standard::{BASIS, COOLING, as_heat_unit},
        terms::Assumption,
    },
    reading::{
        answer::read_answer,
        reader::Reader,
        toml::node::{Node, Read},
        unit,
    },
};
use varmepris_words::{Text, messages as m};

const KINDS: [(&str, QuestionKind); 4] = [
    ("number", QuestionKind::Number),
    ("count", QuestionKind::Count),
    ("flag", QuestionKind::Flag),
    ("choice", QuestionKind::Choice),
];

pub(super) fn read(reader: &mut Reader, node: &Node<'_>) -> Read<()> {
    let questions = &reader.scope.questions;
    let id = match questions.find(node.key).filter(|id| questions[*id].in_formulas) {
        Some(standard) => node.allow(changeable_keys(standard)).map(|()| standard)?,
        None => add(reader, node)?,
    };
    describe(&mut reader.scope.questions[id], node, &reader.currency)
}

/// Read once every name is known, since its condition may use any of them.
pub(super) fn on_connecting(reader: &Reader, node: &Node<'_>) -> Read<Option<Assumption>> {
    let questions = &reader.scope.questions;
    let Some(TypedId::Flag(flag)) = questions.find(node.key).map(|id| questions.typed(id)) else {
        return Ok(None);
    };
    reader.since_format_2(node, "on_connecting", |when| {
        Ok(Assumption { flag, when: reader.condition(when)? })
    })
}

fn changeable_keys(id: QuestionId) -> &'static [&'static str] {
    // These follow from other answers when left out, so a default would never be used.
    if as_heat_unit(id).is_some() || id == BASIS.untyped() || id == COOLING.untyped() {
        &["label", "help", "main"]
    } else {
        &["label", "help", "main", "default", "min", "max"]
    }
}

fn add(reader: &mut Reader, node: &Node<'_>) -> Read<QuestionId> {
    let keys = |own: &[&'static str]| [&["type", "label", "help", "main", "default"], own].concat();
    reader.new_name(node, node.key)?;
    node.allow(&keys(&["unit", "min", "max", "metered", "choices", "on_connecting"]))?;
    let kind = node.need("type = \"number\"")?.one_of(&KINDS)?;
    node.allow(&keys(match kind {
        QuestionKind::Number => &["unit", "min", "max", "metered"],
        QuestionKind::Count => &["unit", "min", "max"],
        QuestionKind::Choice => &["choices"],
        QuestionKind::Flag => &["on_connecting"],
        QuestionKind::Date => &[],
    }))?;
    node.need("label = \"…\"")?;
    Ok(reader.scope.questions.add(QuestionSpec::new(node.key, kind, Text::default())))
}

fn describe(question: &mut QuestionSpec, node: &Node<'_>, currency: &str) -> Read<()> {
    for entry in node.entries()? {
        match entry.key {
            "label" => question.label = entry.label()?,
            "help" => question.help = entry.text()?,
            "unit" => {
                question.unit = entry.label()?;
                question.dimension = unit::dimension(&question.unit, currency);
            }
            "min" => question.min = entry.number()?,
            "max" => question.max = entry.number()?,
            "metered" => question.metered = entry.flag()?,
            "main" => question.group = if entry.flag()? { Group::Main } else { Group::More },
            _ => {}
        }
    }
    if question.min > question.max {
        return Err(node.complain(&m::FILE_MIN_OVER_MAX));
    }
    if question.kind == QuestionKind::Choice {
        let choices = node.need("choices = { small = \"…\", large = \"…\" }")?;
        for choice in choices.entries()? {
            let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"_-.".contains(&byte);
            let usable = (1..=MAX_NAME).contains(&choice.key.len()) && choice.key != "by";
            if !usable || !choice.key.bytes().all(is_plain) || question.choice(choice.key).is_some()
            {
                return Err(choice.complain(&m::FILE_BAD_CHOICE));
            }
            question.choices.push((choice.key.to_owned(), choice.label()?));
        }
        if question.choices.is_empty() {
            return Err(choices.complain(&m::FILE_WANTS_TABLE));
        }
    }
    if let Some(default) = node.get("default") {
        question.default = Some(answer(question, &default)?);
    }
    Ok(())
}

/// An answer that the file gives on the customer's behalf.
pub(super) fn answer(question: &QuestionSpec, node: &Node<'_>) -> Read<Answer> {
    let answer = read_answer(question, &node.answer()?, node.lang);
    answer.map_err(|why| node.fault(question.labelled(&why, node.lang)))
}
