//! Splits a formula into words, numbers and signs.

use crate::{
    model::{formula::Op, limits::MAX_FORMULA_BYTES},
    reading::formula::error::FormulaError,
};
use rust_decimal::Decimal;
use varmepris_words::typed::{self, Mark};

/// A `Lexeme` is a token together with the text that the formula has for it.
#[derive(Clone, Copy)]
pub(crate) struct Lexeme<'a> {
    pub token: Token<'a>,
    pub text: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Token<'a> {
    Number(Decimal),
    Name(&'a str),
    Quoted(&'a str),
    Operator(Op),
    Open,
    Close,
    Comma,
}

/// A sign of two characters stands before the shorter one that it starts with.
const SIGNS: [(&str, Token<'static>); 17] = [
    ("<=", Token::Operator(Op::AtMost)),
    (">=", Token::Operator(Op::AtLeast)),
    ("==", Token::Operator(Op::Equal)),
    ("!=", Token::Operator(Op::Unequal)),
    ("<", Token::Operator(Op::Less)),
    (">", Token::Operator(Op::Greater)),
    ("=", Token::Operator(Op::Equal)),
    ("+", Token::Operator(Op::Add)),
    ("-", Token::Operator(Op::Subtract)),
    ("−", Token::Operator(Op::Subtract)),
    ("–", Token::Operator(Op::Subtract)),
    ("*", Token::Operator(Op::Multiply)),
    ("×", Token::Operator(Op::Multiply)),
    ("/", Token::Operator(Op::Divide)),
    ("(", Token::Open),
    (")", Token::Close),
    (",", Token::Comma),
];

pub(crate) fn lexemes(formula: &str) -> Result<Vec<Lexeme<'_>>, FormulaError> {
    if formula.len() > MAX_FORMULA_BYTES {
        return Err(FormulaError::TooLong);
    }
    let mut lexemes = Vec::new();
    let mut rest = formula.trim_start();
    while !rest.is_empty() {
        let lexeme = first_lexeme(rest)?;
        lexemes.push(lexeme);
        rest = rest.get(lexeme.text.len()..).unwrap_or_default().trim_start();
    }
    Ok(lexemes)
}

pub(crate) fn first_lexeme(formula: &str) -> Result<Lexeme<'_>, FormulaError> {
    match formula.chars().next().unwrap_or_default() {
        '0'..='9' => number(formula),
        'a'..='z' | 'A'..='Z' | '_' => Ok(word(formula)),
        quote @ ('\'' | '"') => quoted(formula, quote).ok_or(FormulaError::Unfinished),
        '‘' | '’' | '“' | '”' => Err(FormulaError::CurlyQuotes),
        '^' | '²' | '³' => Err(FormulaError::Power),
        '*' if formula.starts_with("**") => Err(FormulaError::Power),
        '%' => Err(FormulaError::Percent),
        other => match SIGNS.iter().find(|(sign, _)| formula.starts_with(sign)) {
            Some(&(text, token)) => Ok(Lexeme { token, text }),
            None => Err(FormulaError::Unexpected { written: String::from(other) }),
        },
    }
}

/// Returns the start of `formula`, as far as its characters belong.
fn start_of(formula: &str, belongs: fn(char) -> bool) -> &str {
    formula.split(|c| !belongs(c)).next().unwrap_or_default()
}

fn number(formula: &str) -> Result<Lexeme<'_>, FormulaError> {
    let text = start_of(formula, |c| c.is_ascii_digit() || c == '.');
    // Without this check, `min(a, 0,5)` would pass as a call with three numbers.
    if let Some([b',', b'0'..=b'9', ..]) = formula.as_bytes().get(text.len()..) {
        return Err(FormulaError::DecimalComma);
    }
    match typed::number(text) {
        Ok((reading, _)) if text.matches('.').count() < 2 => {
            Ok(Lexeme { token: Token::Number(reading.with(Mark::Point)), text })
        }
        _ => Err(FormulaError::NotPlainNumber { written: text.to_owned() }),
    }
}

fn word(formula: &str) -> Lexeme<'_> {
    let text = start_of(formula, |c| c.is_ascii_alphanumeric() || c == '_');
    let token = match text {
        "and" => Token::Operator(Op::And),
        "or" => Token::Operator(Op::Or),
        "not" => Token::Operator(Op::Not),
        _ => Token::Name(text),
    };
    Lexeme { token, text }
}

/// Returns `None` if the quote is never closed.
fn quoted(formula: &str, quote: char) -> Option<Lexeme<'_>> {
    let (inside, _) = formula.get(1..)?.split_once(quote)?;
    let with_quotes = formula.get(..inside.len() + 2)?;
    Some(Lexeme { token: Token::Quoted(inside), text: with_quotes })
}
