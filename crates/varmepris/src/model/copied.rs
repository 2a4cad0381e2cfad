//! The answers by which a customer copies the lines of their statement.
//!
//! A statement's lines depend on the tariff and on the other answers, so these questions cannot be
//! declared in advance. They are known by how their names begin.

use crate::model::question::{QuestionKind, QuestionSpec};
use rust_decimal::Decimal;
use varmepris_words::Text;

/// The amount that the statement has for one of our lines has a name that begins with this.
pub(crate) const BESIDE_OURS: &str = "statement_line_";
/// A figure of a line that we do not have has a name that begins with this.
pub(crate) const EXTRA: &str = "statement_extra_";

pub(crate) fn is_name(name: &str) -> bool {
    let rest = name.strip_prefix(BESIDE_OURS).or_else(|| name.strip_prefix(EXTRA));
    rest.is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_digit()))
}

/// Returns the question for one copied figure. It may be negative, as a bonus is.
pub(crate) fn spec(name: &str, label: &str, unit: &str) -> QuestionSpec {
    const LARGEST: i32 = 2_000_000_000;
    QuestionSpec {
        unit: Text::new(unit, unit),
        min: Decimal::from(-LARGEST),
        max: Decimal::from(LARGEST),
        ..QuestionSpec::new(name, QuestionKind::Number, Text::new(label, label))
    }
}
