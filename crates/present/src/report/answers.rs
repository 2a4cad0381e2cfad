//! The visitor's answers in words.

use crate::{
    field::{Control, Field, TICKED, has_letters},
    report::{
        blocks::{Row, Table},
        reporter::cell,
    },
};
use varmepris::{Group, Lang};
use varmepris_words::{join, messages as m, say};

/// Returns a table of the answers behind a result, which stands in for the form in print.
pub fn answers(fields: &[Field], lang: Lang) -> Table {
    let shown = fields.iter().filter(|field| field.answered || field.group == Group::Main);
    let rows = shown.map(|field| Row::new(field.label.clone(), answer_in_words(field, lang)));
    Table { caption: say!(lang, YOUR_ANSWERS), head: Vec::new(), rows: rows.collect() }
}

/// Returns a field's answer as it reads in a sentence, and marks it if it is an example.
pub(crate) fn answer_in_words(field: &Field, lang: Lang) -> String {
    let answer = match &field.control {
        Control::Flag if field.effective() == TICKED => say!(lang, YES),
        Control::Flag => say!(lang, NO),
        Control::Choice(choices) => {
            let chosen = choices.iter().find(|choice| choice.value == field.effective());
            cell(chosen.map(|choice| &choice.label), lang)
        }
        // The visitor has typed the unit, so it is not added again.
        _ if has_letters(&field.text) => field.text.clone(),
        _ => field.with_unit(&field.effective(), lang),
    };
    if field.is_example { join!(lang, answer, " (", m::EXAMPLE_TAG, ")") } else { answer }
}
