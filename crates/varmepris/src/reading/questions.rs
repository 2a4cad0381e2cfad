//! Reads each `[question.NAME]`, which adds a question or changes a standard one.

use crate::{
    model::{
        answer::{Answer, QuestionId, TypedId},
        limits::MAX_NAME,
        question::{ChoiceSpec, Group, QuestionKind, QuestionSpec},
        standard::{BASIS, COOLING, as_heat_unit},
        terms::Assumption,
    },
    reading::{
        answer::read_answer, diagnostic_kind::DiagnosticKind, raw_diagnostic::Read, reader::Reader,
        toml::node::Node, unit,
    },
};
use varmepris_words::Text;

const KINDS: [(&str, QuestionKind); 4] = [
    ("number", QuestionKind::Number),
    ("count", QuestionKind::Count),
    ("flag", QuestionKind::Flag),
    ("choice", QuestionKind::Choice),
];

pub(super) fn read(reader: &mut Reader, node: &Node<'_>) -> Read<()> {
    let questions = &reader.scope.questions;
    let id = match questions.find(node.key).filter(|id| questions[*id].in_formulas) {
        Some(standard) => {
            node.allow(changeable_keys(standard))?;
            standard
        }
        None => add(reader, node)?,
    };
    describe(&mut reader.scope.questions[id], node, &reader.currency)
}

/// Reads a flag's `on_connecting`. This must wait until every name is known, since its condition
/// may use any of them.
pub(super) fn on_connecting(reader: &Reader, node: &Node<'_>) -> Read<Option<Assumption>> {
    let questions = &reader.scope.questions;
    let Some(TypedId::Flag(flag)) = questions.find(node.key).map(|id| questions.typed(id)) else {
        return Ok(None);
    };
    reader.since_format_2(node, "on_connecting", |when| {
        Ok(Assumption { flag, when: reader.condition(when)? })
    })
}

/// Lists what a file may change about a standard question.
pub(crate) fn changeable_keys(id: QuestionId) -> &'static [&'static str] {
    // These answers are worked out from others when they are left out, so a default would never be used.
    if as_heat_unit(id).is_some() || id == BASIS.untyped() || id == COOLING.untyped() {
        &["label", "help", "main"]
    } else {
        &["label", "help", "main", "default", "min", "max"]
    }
}

/// Adds a question of the file's own, with only its name and kind. [`describe`] fills in the rest.
fn add(reader: &mut Reader, node: &Node<'_>) -> Read<QuestionId> {
    let keys = |own: &[&'static str]| [&["type", "label", "help", "main", "default"], own].concat();
    reader.check_new_name(node, node.key)?;
    // The keys of all kinds are allowed at first, so that a misspelt `type` gets a suggestion.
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
        return Err(node.diagnostic(DiagnosticKind::MinOverMax));
    }
    if question.kind == QuestionKind::Choice {
        add_choices(question, &node.need("choices = { small = \"…\", large = \"…\" }")?)?;
    }
    if let Some(default) = node.get("default") {
        question.default = Some(answer(question, &default)?);
    }
    Ok(())
}

fn add_choices(question: &mut QuestionSpec, choices: &Node<'_>) -> Read<()> {
    for choice in choices.entries()? {
        if !is_choice_name(choice.key) || question.choice(choice.key).is_some() {
            return Err(choice.diagnostic(DiagnosticKind::BadChoiceName));
        }
        question.choices.push(ChoiceSpec { value: choice.key.to_owned(), label: choice.label()? });
    }
    if question.choices.is_empty() {
        return Err(choices.diagnostic(DiagnosticKind::WantsTable));
    }
    Ok(())
}

/// No choice can be called `by`, since that key names the question in a price by choice.
fn is_choice_name(name: &str) -> bool {
    let is_allowed = |byte: u8| byte.is_ascii_alphanumeric() || b"_-.".contains(&byte);
    (1..=MAX_NAME).contains(&name.len()) && name != "by" && name.bytes().all(is_allowed)
}

/// Reads an answer that the file gives on the customer's behalf.
pub(super) fn answer(question: &QuestionSpec, node: &Node<'_>) -> Read<Answer> {
    read_answer(question, &node.answer()?).map_err(|why| {
        node.diagnostic(DiagnosticKind::BadAnswer { label: question.label.clone(), why })
    })
}
