//! Reads the lists that put no price on anything: `[[note]]`, `[[rule]]` and `[[example]]`.

use crate::{
    model::{
        about::About,
        dated::Dated,
        terms::{Example, Note, NoteKind, Rule, Topic},
    },
    numbers::{exact::Exact, money::Money},
    reading::{
        dates::read_each,
        diagnostic_kind::DiagnosticKind,
        raw_diagnostic::Read,
        reader::{Reader, since_format_3},
        toml::node::Node,
    },
};
use varmepris_words::{Date, Text, messages as m};

const TOPICS: [(&str, Topic); 7] = [
    ("bill", Topic::Bill),
    ("connect", Topic::Connect),
    ("instalments", Topic::Instalments),
    ("statement", Topic::Statement),
    ("fees", Topic::Fees),
    ("interest", Topic::Interest),
    ("basis", Topic::Basis),
];
const NOTE_KINDS: [(&str, NoteKind); 5] = [
    ("info", NoteKind::Info),
    ("reading", NoteKind::Reading),
    ("warning", NoteKind::Warning),
    ("terms", NoteKind::Terms),
    ("reason", NoteKind::Reason),
];

/// Reads the `section` that an entry belongs to, which is the yearly bill if it is left out.
fn topic(node: &Node<'_>, allowed: &[(&'static str, Topic)]) -> Read<Topic> {
    Ok(node.optional("section", |section| section.one_of(allowed))?.unwrap_or(Topic::Bill))
}

pub(super) fn note(reader: &mut Reader, node: &Node<'_>) -> Read<Dated<Option<Note>>> {
    node.allow(&["text", "when", "section", "kind", "valid_from", "valid_to"])?;
    let versions = reader.calendar.while_valid(node)?;
    read_each(versions, |version| match version {
        Some(node) => note_on_a_day(reader, node).map(Some),
        None => Ok(None),
    })
}

fn note_on_a_day(reader: &Reader, node: &Node<'_>) -> Read<Note> {
    let kind = node.optional("kind", |kind| kind.one_of(&NOTE_KINDS))?;
    if kind == Some(NoteKind::Reason) {
        since_format_3(reader.format, node, "kind", |_| Ok(()))?;
    }
    Ok(Note {
        topic: topic(node, &TOPICS)?,
        when: node.optional("when", |when| reader.condition(when))?,
        kind: kind.unwrap_or(NoteKind::Info),
        text: node.need("text = \"…\"")?.text()?,
    })
}

/// Makes the note which warns that a file was not written from the utility's own sheet.
pub(super) fn second_hand(read_on: Date, about: &About) -> Dated<Option<Note>> {
    let phrase = if about.estimate { &m::ESTIMATED_PRICES } else { &m::SECOND_HAND };
    let text = Text::build(&|lang| phrase.fill(lang, &[&read_on]));
    let note = Note { topic: Topic::Bill, when: None, kind: NoteKind::SecondHand, text };
    Dated::always(read_on, Some(note))
}

pub(super) fn rule(reader: &mut Reader, node: &Node<'_>) -> Read<Rule> {
    node.allow(&["require", "field", "message", "section"])?;
    let field = node.need("field = \"living_area_m2\"")?;
    Ok(Rule {
        topic: topic(node, &TOPICS)?,
        require: reader.condition(&node.need("require = \"living_area_m2 > 0\"")?)?,
        field: reader.question(&field, field.string()?)?,
        message: node.need("message = \"…\"")?.text()?,
    })
}

pub(super) fn example(reader: &mut Reader, node: &Node<'_>) -> Read<Example> {
    node.allow(&["name", "on", "section", "answers", "total", "net"])?;
    let mut answers = Vec::new();
    for answer in node.need("answers = { heat_mwh = 18.1 }")?.entries()? {
        answers.push((answer.key.to_owned(), answer.answer()?));
    }
    // A basis has no total for an example to state.
    let with_total: Vec<_> =
        TOPICS.into_iter().filter(|(_, topic)| *topic != Topic::Basis).collect();
    Ok(Example {
        name: node.optional("name", Node::label)?.unwrap_or_else(|| (&m::EXAMPLE).into()),
        on: node.optional("on", |day| reader.calendar.day_inside(day))?,
        topic: topic(node, &with_total)?,
        answers,
        total: amount(&node.need("total = 15380.50")?)?,
        net: node.optional("net", amount)?,
    })
}

/// Reads an amount of money, which must need no rounding.
fn amount(node: &Node<'_>) -> Read<Money> {
    let number = node.number()?;
    match Money::round(Exact::of(number)) {
        Ok(amount) if amount.decimal() == number => Ok(amount),
        _ => Err(node.diagnostic(DiagnosticKind::WantsAmount)),
    }
}
