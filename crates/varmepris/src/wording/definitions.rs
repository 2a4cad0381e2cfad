//! Spells out the named values that a worded formula has mentioned.

use crate::{
    model::formula::{Expr, Template, Type},
    wording::formula::Describer,
};
use varmepris_words::{capitalised, say};

/// Spells out up to `most` of the values that have been mentioned since the last call. That
/// includes values which these definitions mention in turn.
pub(crate) fn definitions(describer: &Describer<'_>, most: usize) -> Vec<String> {
    let mut definitions = Vec::new();
    while definitions.len() < most
        && let Some(index) = describer.next_to_define()
    {
        definitions.extend(definition(describer, index));
    }
    definitions
}

/// Returns the sentence that defines a named value, or `None` if it would add nothing to its
/// figure.
fn definition(describer: &Describer<'_>, index: usize) -> Option<String> {
    let lang = describer.lang;
    let value = describer.tariff.value(index);
    let formula = describer.simplest(&value.formula.expr);
    if value.formula.of_type == Type::Condition {
        return Some(match &value.text {
            Some(text) => say!(lang, DEFINED, value.label, filled(describer, text)),
            None => say!(lang, WORD_MEANS, value.label, describer.clause(formula)),
        });
    }
    let meaning = match (formula, &value.text) {
        (Expr::Value(_) | Expr::Answer(_), _) if describer.customer.is_some() => {
            describer.mention(formula);
            return None;
        }
        (Expr::Number(_), _) if describer.figure(&Expr::Value(index)).is_some() => return None,
        (_, Some(text)) => filled(describer, text),
        (_, None) => describer.words(formula, value.unit.get(lang)),
    };
    Some(say!(lang, DERIVED, capitalised(&describer.words(&Expr::Value(index), "")), meaning))
}

/// Words the utility's own formula for the cooling, if it has one.
pub(crate) fn own_cooling(describer: &Describer<'_>) -> Option<String> {
    let value = describer.tariff.value(describer.tariff.file.own_cooling?);
    Some(match &value.text {
        Some(text) => filled(describer, text),
        None => describer.words(&value.formula.expr, ""),
    })
}

/// Returns the author's own wording, with each `{name}` replaced by its figure, or else by its
/// label.
fn filled(describer: &Describer<'_>, template: &Template) -> String {
    let mut pieces = template.text.get(describer.lang).split('{');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for (name, rest) in pieces.filter_map(|piece| piece.split_once('}')) {
        if let Some((_, expr)) = template.names.iter().find(|(known, _)| known == name) {
            text += &describer.figure(expr).unwrap_or_else(|| describer.words(expr, ""));
        }
        text += rest;
    }
    text
}
