//! The formulas that the form has controls for, taken apart and put together again. Any other
//! formula is shown as it is. A `?` stands for a figure that is yet to be filled in.

pub(crate) mod area;
pub(crate) mod condition;
pub(crate) mod limit;

use varmepris::Decimal;
use varmepris_present::field::plain_number;
use varmepris_words::figures;

/// `None` until it is filled in.
pub(crate) type Hole = Option<Decimal>;

pub(crate) fn write(hole: Hole) -> String {
    hole.map_or("?".to_owned(), figures::plain)
}

/// With its sign as an operator: ` + 2`.
pub(crate) fn write_added(hole: Hole) -> String {
    let is_negative = hole.is_some_and(|figure| figure < Decimal::ZERO);
    format!(" {} {}", if is_negative { '-' } else { '+' }, write(hole.map(|figure| figure.abs())))
}

/// Names, figures, quoted words and signs.
pub(crate) fn tokens(formula: &str) -> Vec<&str> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_' || c == '.';
    let is_comparison = |c: char| "<>=!".contains(c);
    let (mut rest, mut tokens) = (formula.trim_start(), Vec::new());
    while let Some(first) = rest.chars().next() {
        let end = match first {
            '\'' | '"' => rest[1..].find(first).map(|close| close + 2),
            _ if is_word(first) => rest.find(|c| !is_word(c)),
            _ if is_comparison(first) => rest.find(|c| !is_comparison(c)),
            _ => Some(first.len_utf8()),
        };
        let (token, after) = rest.split_at(end.unwrap_or(rest.len()));
        tokens.push(token);
        rest = after.trim_start();
    }
    tokens
}

/// What stood for a pattern's signs, each sort in its order.
#[derive(Default)]
pub(crate) struct Captures<'a> {
    pub figures: Vec<Hole>,
    pub names: Vec<&'a str>,
}

/// In `pattern`, `#` is a figure, `±` a figure with the plus or minus before it, and `@` a name.
pub(crate) fn matches<'a>(formula: &[&'a str], pattern: &str) -> Option<Captures<'a>> {
    let hole = |token: &str| if token == "?" { Some(None) } else { plain_number(token).map(Some) };
    let (mut found, mut formula) = (Captures::default(), formula.iter().copied());
    for expected in tokens(pattern) {
        match (expected, formula.next()?) {
            ("#", token) => found.figures.push(hole(token)?),
            ("±", "+") => found.figures.push(hole(formula.next()?)?),
            ("±", "-") => found.figures.push(hole(formula.next()?)?.map(|figure| -figure)),
            ("@", name) if name.starts_with(|c: char| c.is_ascii_lowercase()) => {
                found.names.push(name)
            }
            (expected, token) if expected == token && !"±@".contains(expected) => {}
            _ => return None,
        }
    }
    formula.next().is_none().then_some(found)
}
