//! What the tariff format has, for programs that edit a file which may still be unfinished.

use crate::{
    model::{standard, unit::Dimension},
    reading::{
        formula::lexer::{self, Token},
        questions::changeable_keys,
        shapes::{SHAPES, YEARLY_KEYS},
        unit::dimension_of_spelling,
    },
};
use rust_decimal::Decimal;
use std::sync::LazyLock;
use varmepris_words::Text;

/// A shape that a charge can have, without its figures. The order is that of the reader's `SHAPES`.
///
/// The document and the editor match on this without a catch-all, so the compiler shows each
/// decision that a new shape needs there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShapeKind {
    /// The charge is a fixed amount.
    Amount,
    /// The charge is a price times a quantity.
    Rate,
    /// Each slice of the quantity has its own price.
    Tiers,
    /// The band that the quantity falls in prices all of it.
    Bands,
    /// The price depends on the month.
    Seasons,
    /// The charge is a percentage of other charges.
    Share,
    /// The charge is a surcharge or a bonus that follows a temperature.
    Incentive,
    /// The charge holds other charges within a minimum or a maximum.
    Limit,
    /// The charge is listed, but has no price.
    Unpriced,
}

impl ShapeKind {
    /// This lists every shape. It stops compiling when the reader gets one that is missing here.
    pub const ALL: [Self; SHAPES.len()] = [
        Self::Amount,
        Self::Rate,
        Self::Tiers,
        Self::Bands,
        Self::Seasons,
        Self::Share,
        Self::Incentive,
        Self::Limit,
        Self::Unpriced,
    ];

    /// Returns the key that gives a charge this shape.
    pub fn marker(self) -> &'static str {
        SHAPES[self as usize].marker
    }

    /// Returns the keys that go with this shape, besides its marker and those of every charge.
    pub fn other_keys(self) -> &'static [&'static str] {
        SHAPES[self as usize].others
    }

    /// Tells whether `key` is one of [`Self::other_keys`].
    pub fn takes(self, key: &str) -> bool {
        self.other_keys().contains(&key)
    }

    /// Tells whether connection charges and fees are barred from this shape.
    pub fn is_yearly_only(self) -> bool {
        YEARLY_KEYS.contains(&self.marker())
    }
}

/// A question that any file's formulas can use without declaring it. Its answer is a number.
#[derive(Debug)]
pub struct StandardQuestion {
    /// Formulas call the answer by this name.
    pub name: String,
    /// The question has this label unless the file gives it another.
    pub label: Text,
    /// This is empty for a plain count.
    pub unit: Text,
    /// This is what the answer measures.
    pub dimension: Dimension,
    /// A metered answer builds up over the year, as heat does.
    pub is_metered: bool,
    /// A file may change these keys of the question.
    pub changeable_keys: &'static [&'static str],
}

/// Returns the questions that any file's formulas can use without declaring them.
pub fn standard_questions() -> &'static [StandardQuestion] {
    static ALL: LazyLock<Vec<StandardQuestion>> = LazyLock::new(|| {
        let (questions, _) = standard::questions(&[], "");
        let in_formulas = questions.iter().filter(|(_, question)| question.in_formulas);
        let described = in_formulas.map(|(id, question)| StandardQuestion {
            name: question.name.clone(),
            label: question.label.clone(),
            unit: question.unit.clone(),
            dimension: question.dimension,
            is_metered: question.metered,
            changeable_keys: changeable_keys(id),
        });
        described.collect()
    });
    &ALL
}

/// Returns what the reader takes a file's own unit, such as `m2`, to measure under a Danish tariff.
pub fn dimension_of_unit(unit: &str) -> Dimension {
    dimension_of_spelling(unit, "kr.").unwrap_or(Dimension::Other)
}

/// One word, number or sign of a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FormulaToken<'a> {
    /// This is the token as the formula writes it.
    pub text: &'a str,
    /// This is what the engine takes the token for.
    pub kind: FormulaTokenKind<'a>,
}

/// What a [`FormulaToken`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FormulaTokenKind<'a> {
    /// It is a number without a sign.
    Number(Decimal),
    /// It is the name of a question, a value, a table or a function.
    Name,
    /// It is a choice in quotes. This holds what is between them.
    Quoted(&'a str),
    /// It is an operator, a bracket or a comma.
    Sign,
    /// The engine refuses it, as it does the `?` that stands for a missing figure.
    Unreadable,
}

/// Splits a formula as the reader does, but carries on past what the reader would refuse.
pub fn formula_tokens(formula: &str) -> Vec<FormulaToken<'_>> {
    let mut tokens = Vec::new();
    let mut rest = formula.trim_start();
    while !rest.is_empty() {
        let (kind, length) = match lexer::first_lexeme(rest) {
            Ok(lexeme) => (kind_of(lexeme.token), lexeme.text.len()),
            Err(_) => (FormulaTokenKind::Unreadable, unreadable_length(rest)),
        };
        let (text, after) = rest.split_at_checked(length).unwrap_or_default();
        tokens.push(FormulaToken { text, kind });
        rest = after.trim_start();
    }
    tokens
}

/// Returns the names that a formula uses, in their order.
pub fn formula_names(formula: &str) -> Vec<&str> {
    let tokens = formula_tokens(formula).into_iter();
    tokens.filter(|token| token.kind == FormulaTokenKind::Name).map(|token| token.text).collect()
}

fn kind_of(token: Token<'_>) -> FormulaTokenKind<'_> {
    match token {
        Token::Number(number) => FormulaTokenKind::Number(number),
        Token::Name(_) => FormulaTokenKind::Name,
        Token::Quoted(choice) => FormulaTokenKind::Quoted(choice),
        Token::Operator(_) | Token::Open | Token::Close | Token::Comma => FormulaTokenKind::Sign,
    }
}

/// Returns the bytes of a whole word or number, or else of one character. A long run of digits is
/// then refused once, and not once for each digit.
fn unreadable_length(text: &str) -> usize {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_' || c == '.';
    let word = text.split(|c| !is_in_word(c)).next().unwrap_or_default();
    word.len().max(text.chars().next().map_or(0, char::len_utf8))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_shape_has_the_marker_that_the_format_documents() {
        use ShapeKind::*;
        assert_eq!(
            ShapeKind::ALL.map(|shape| (shape, shape.marker())),
            [
                (Amount, "amount"),
                (Rate, "price"),
                (Tiers, "tiers"),
                (Bands, "bands"),
                (Seasons, "seasons"),
                (Share, "percent"),
                (Incentive, "temperature"),
                (Limit, "limits"),
                (Unpriced, "unpriced"),
            ]
        );
    }

    #[test]
    fn a_formula_is_split_past_what_cannot_be_read() {
        let formula = "max(? - supply_c, 1.2.3) >= 'små' æble";
        let texts: Vec<_> = formula_tokens(formula).iter().map(|token| token.text).collect();
        assert_eq!(texts.join(" "), "max ( ? - supply_c , 1.2.3 ) >= 'små' æble");
        assert_eq!(formula_names(formula), ["max", "supply_c"]);
    }
}
