//! The visitor's answers in words.

use crate::{
    field::{Control, Field, TICKED, has_letters},
    report::{
        blocks::{Row, Table},
        reporter::cell,
    },
};
use varmepris::{Date, Group, Lang};
use varmepris_words::{join, say};

/// Returns a table of the answers behind a result, which stands in for the form in print.
pub fn answers(fields: &[Field], today: Option<Date>, lang: Lang) -> Table {
    let is_shown = |field: &&Field| {
        let is_main = field.group == Group::Main && !field.effective().is_empty();
        field.answered || field.is_typical || is_main
    };
    let row = |field: &Field| Row::new(field.label.clone(), answer_in_words(field, lang));
    let caption = match today {
        Some(today) => say!(lang, YOUR_ANSWERS_ON, today),
        None => say!(lang, YOUR_ANSWERS),
    };
    Table { caption, head: Vec::new(), rows: fields.iter().filter(is_shown).map(row).collect() }
}

/// Returns a field's answer as it reads in a sentence, and marks it if it is not the visitor's own.
pub fn answer_in_words(field: &Field, lang: Lang) -> String {
    let answer = match &field.control {
        Control::Flag if field.effective() == TICKED => say!(lang, YES),
        Control::Flag => say!(lang, NO),
        Control::Choice(choices) => {
            let chosen = choices.iter().find(|choice| choice.value == field.effective());
            cell(chosen.map(|choice| &choice.label), lang)
        }
        // The visitor has typed the unit, so it is not added again.
        _ if has_letters(&field.text) => field.text.clone(),
        Control::Date if !field.confirmation.is_empty() => field.confirmation.clone(),
        _ => field.with_unit(&field.effective(), lang),
    };
    match field.tag() {
        Some(tag) => join!(lang, answer, " (", tag, ")"),
        None => answer,
    }
}
