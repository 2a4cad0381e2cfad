//! `[question.NAME]`: a tariff's own questions, and its changes to the standard ones.

use super::{
    Reader,
    node::{Node, Read},
};
use crate::{
    formula::parser::FUNCTIONS,
    input::{Input, InputId, excerpt},
    limits::MAX_NAME,
    questions::{Group, QuestionKind},
    standard::{BASIS, COOLING, FORMULA_INPUTS, HEAT_UNITS},
};
use varmepris_words::{Text, messages as m, say};

/// Words that formulas, links and customer lists already use.
const RESERVED: &str =
    "and or not true false tariff lang view against open accent net vat total error heat_unit";

const KINDS: [(QuestionKind, &str); 4] = [
    (QuestionKind::Number, "type label help main default unit min max metered"),
    (QuestionKind::Count, "type label help main default unit min max"),
    (QuestionKind::Flag, "type label help main default"),
    (QuestionKind::Choice, "type label help main default choices"),
];

impl Reader {
    pub(super) fn add_input(&mut self, input: Input) -> InputId {
        let id = self.scope.inputs.len();
        self.scope.input_names.insert(&input.name, id);
        self.scope.inputs.push(input);
        id
    }

    /// Checks a name that is about to be given to a question, value, table or fee.
    pub(super) fn new_name(&self, node: &Node<'_>, name: &str) -> Read<()> {
        let is_part = |byte: u8| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'_';
        let starts_well = name.starts_with(|c: char| c.is_ascii_lowercase());
        if !starts_well || !name.bytes().all(is_part) || name.len() > MAX_NAME {
            return Err(node.fault(say!(self.lang, FILE_BAD_NAME, excerpt(name), MAX_NAME)));
        }
        let scope = &self.scope;
        let taken = [&scope.input_names, &scope.value_names, &scope.table_names]
            .iter()
            .any(|names| names.get(name).is_some());
        match taken || RESERVED.split(' ').chain(FUNCTIONS).any(|word| word == name) {
            true => Err(node.fault(say!(self.lang, FILE_NAME_TAKEN, name))),
            false => Ok(()),
        }
    }

    pub(super) fn question(&mut self, node: &Node<'_>) -> Read<()> {
        let id = match self.scope.input_names.get(node.key) {
            Some(id) if id < FORMULA_INPUTS => {
                // These follow from other answers when left out, so a default would never be used.
                let derived = HEAT_UNITS.contains(&id) || id == BASIS || id == COOLING;
                node.allow(if derived {
                    "label help main"
                } else {
                    "label help main default min max"
                })?;
                id
            }
            _ => {
                self.new_name(node, node.key)?;
                node.allow("type label help main default unit min max metered choices")?;
                let place = node.need("type = \"number\"")?.one_of("number count flag choice")?;
                let (kind, keys) = KINDS[place];
                node.allow(keys)?;
                node.need("label = \"…\"")?;
                self.add_input(Input::new(node.key, kind, Text::default()))
            }
        };
        describe(&mut self.scope.inputs[id], node)
    }
}

fn describe(input: &mut Input, node: &Node<'_>) -> Read<()> {
    for entry in node.entries()? {
        match entry.key {
            "label" => input.label = entry.label()?,
            "help" => input.help = entry.text()?,
            "unit" => input.unit = entry.label()?,
            "min" => input.min = entry.number()?,
            "max" => input.max = entry.number()?,
            "metered" => input.metered = entry.flag()?,
            "main" => input.group = if entry.flag()? { Group::Main } else { Group::More },
            _ => {}
        }
    }
    if input.min > input.max {
        return Err(node.complain(&m::FILE_MIN_OVER_MAX));
    }
    if input.kind == QuestionKind::Choice {
        let choices = node.need("choices = { small = \"…\", large = \"…\" }")?;
        for choice in choices.entries()? {
            let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"_-.".contains(&byte);
            let usable = (1..=MAX_NAME).contains(&choice.key.len()) && choice.key != "by";
            if !usable || !choice.key.bytes().all(is_plain) || input.choice(choice.key).is_some() {
                return Err(choice.complain(&m::FILE_BAD_CHOICE));
            }
            input.choices.push((choice.key.to_owned(), choice.label()?));
        }
        if input.choices.is_empty() {
            return Err(choices.complain(&m::FILE_WANTS_TABLE));
        }
    }
    if let Some(default) = node.get("default") {
        let value = input.read(&default.answer()?, node.lang);
        input.default = Some(value.map_err(|problem| default.fault(problem.message))?);
    }
    Ok(())
}
