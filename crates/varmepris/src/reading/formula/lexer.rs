//! Splits a formula into words, numbers and signs.

use crate::model::{formula::Op, limits::MAX_FORMULA_BYTES};
use rust_decimal::Decimal;
use varmepris_words::{
    Lang, say,
    typed::{self, Mark},
};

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

/// Each token with its text.
pub(crate) fn tokens(formula: &str, lang: Lang) -> Result<Vec<(Token<'_>, &str)>, String> {
    if formula.len() > MAX_FORMULA_BYTES {
        return Err(say!(lang, FORMULA_TOO_LONG, MAX_FORMULA_BYTES));
    }
    let mut tokens = Vec::new();
    let mut rest = formula.trim_start();
    while !rest.is_empty() {
        let (token, length) = next(rest, lang)?;
        let (text, after) = rest.split_at_checked(length).unwrap_or_default();
        tokens.push((token, text));
        rest = after.trim_start();
    }
    Ok(tokens)
}

fn next(text: &str, lang: Lang) -> Result<(Token<'_>, usize), String> {
    let run = |belongs: fn(char) -> bool| text.split(|c| !belongs(c)).next().unwrap_or_default();
    match text.chars().next().unwrap_or_default() {
        '0'..='9' => {
            let digits = run(|c| c.is_ascii_digit() || c == '.');
            // `min(a, 0,5)` must not pass as three numbers.
            if let Some([b',', b'0'..=b'9', ..]) = text.as_bytes().get(digits.len()..) {
                return Err(say!(lang, FORMULA_COMMA));
            }
            match typed::number(digits) {
                Ok((reading, _)) if digits.matches('.').count() < 2 => {
                    Ok((Token::Number(reading.with(Mark::Point)), digits.len()))
                }
                _ => Err(say!(lang, FILE_NOT_NUMBER, digits, typed::MAX_DIGITS)),
            }
        }
        'a'..='z' | 'A'..='Z' | '_' => {
            let word = run(|c| c.is_ascii_alphanumeric() || c == '_');
            let token = match word {
                "and" => Token::Operator(Op::And),
                "or" => Token::Operator(Op::Or),
                "not" => Token::Operator(Op::Not),
                _ => Token::Name(word),
            };
            Ok((token, word.len()))
        }
        quote @ ('\'' | '"') => text
            .get(1..)
            .and_then(|rest| rest.split_once(quote))
            .map(|(inside, _)| (Token::Quoted(inside), inside.len() + 2))
            .ok_or_else(|| say!(lang, FORMULA_UNFINISHED)),
        '‘' | '’' | '“' | '”' => Err(say!(lang, FILE_CURLY_QUOTES)),
        '^' | '²' | '³' => Err(say!(lang, FORMULA_POWER)),
        '*' if text.starts_with("**") => Err(say!(lang, FORMULA_POWER)),
        '%' => Err(say!(lang, FORMULA_PERCENT)),
        other => SIGNS
            .iter()
            .find(|(sign, _)| text.starts_with(sign))
            .map(|(sign, token)| (*token, sign.len()))
            .ok_or_else(|| say!(lang, FORMULA_UNEXPECTED, String::from(other))),
    }
}
