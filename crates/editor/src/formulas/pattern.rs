//! Matches a formula against a pattern, and writes figures back into one.

use varmepris::{
    Decimal,
    internal::{FormulaToken, FormulaTokenKind, formula_tokens},
};
use varmepris_words::figures;

/// This stands in a formula for a figure that is yet to be filled in. The engine refuses it.
const UNFILLED: &str = "?";

/// A figure in a formula or a field. It is `None` until it is filled in.
pub(crate) type Slot = Option<Decimal>;

pub(crate) fn write(slot: Slot) -> String {
    slot.map_or(UNFILLED.to_owned(), figures::plain)
}

/// Writes a figure with its sign as an operator, as in ` + 2`.
pub(crate) fn write_added(slot: Slot) -> String {
    let is_negative = slot.is_some_and(|figure| figure < Decimal::ZERO);
    let operator = if is_negative { '-' } else { '+' };
    format!(" {operator} {}", write(slot.map(|figure| figure.abs())))
}

/// Returns `None` if the token is neither a figure nor the mark for a missing one.
pub(crate) fn slot(token: &FormulaToken<'_>) -> Option<Slot> {
    match token.kind {
        FormulaTokenKind::Number(figure) => Some(Some(figure)),
        _ if token.text == UNFILLED => Some(None),
        _ => None,
    }
}

/// The figures and the names that a pattern found, each in the formula's order.
#[derive(Default)]
pub(crate) struct Captures<'a> {
    pub figures: Vec<Slot>,
    pub names: Vec<&'a str>,
}

/// In `pattern`, `#` stands for a figure, `±` for a plus or a minus and then a figure, and `@` for
/// a name. Everything else must be the same in the formula.
pub(crate) fn matches<'a>(formula: &[FormulaToken<'a>], pattern: &str) -> Option<Captures<'a>> {
    let mut found = Captures::default();
    let mut tokens = formula.iter();
    for expected in formula_tokens(pattern) {
        let token = tokens.next()?;
        match expected.text {
            "#" => found.figures.push(slot(token)?),
            "±" => {
                let size = slot(tokens.next()?)?;
                found.figures.push(match token.text {
                    "+" => size,
                    "-" => size.map(|size| -size),
                    _ => return None,
                });
            }
            "@" if token.kind == FormulaTokenKind::Name => found.names.push(token.text),
            "@" => return None,
            literal if literal == token.text => {}
            _ => return None,
        }
    }
    tokens.next().is_none().then_some(found)
}
