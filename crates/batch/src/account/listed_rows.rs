//! Lists rows under a heading, each with what there is to say about it.

use crate::account::model::row_name;
use varmepris::{Decimal, Lang};
use varmepris_present::report::{Block, Table};
use varmepris_words::{Phrase, join};

/// Writes one row's number and customer, and then the message.
pub(crate) fn row_with_message(line: usize, customer: &str, message: &str, lang: Lang) -> String {
    join!(lang, row_name(line, customer, lang), " – ", message)
}

/// `count` is the number of such rows in the whole list. `heading` takes that number, and `more`
/// takes the number of rows that are not among the `lines`. With no lines there are no blocks.
pub(crate) fn listed_rows(
    mut lines: Vec<String>,
    count: usize,
    heading: &Phrase,
    more: &Phrase,
    lang: Lang,
) -> Vec<Block> {
    if lines.is_empty() {
        return Vec::new();
    }
    if count > lines.len() {
        lines.push(more.fill(lang, &[&Decimal::from(count - lines.len())]));
    }
    // A table without rows is shown as a heading.
    let heading =
        Table { caption: heading.fill(lang, &[&Decimal::from(count)]), ..Table::default() };
    vec![Block::Table(heading), Block::Notes(lines)]
}
