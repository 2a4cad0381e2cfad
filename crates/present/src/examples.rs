//! Holds the rule that no verdict rests on an example figure unless it says so, nor on one that
//! could turn it.

use crate::{
    answer::LIVING_AREA,
    field::{Field, plain_number},
    form::Form,
    questionnaire::{Questionnaire, short_list},
    report::blocks::Block,
    views::view::Examples,
};
use varmepris::{
    Answers, Decimal, InputError, Lang,
    internal::{Role, SectionResult},
};
use varmepris_words::{figures, join, list, lowered, say};

/// An example is tried at these many tenths of itself. For the standard house's 130 m² that is 78
/// and 195 m², which most houses lie between.
const TENTHS: [i64; 2] = [6, 15];

type WorkOut<'a> = &'a dyn Fn(&Answers<'_>) -> Result<SectionResult, InputError>;

/// Returns the result, or else a sentence that asks for the figures whose examples could turn it.
pub(crate) fn accept(
    result: SectionResult,
    examples: Examples,
    questionnaire: &Questionnaire,
    work_out: WorkOut<'_>,
    lang: Lang,
) -> Result<SectionResult, String> {
    let Examples::UnlessTheyTurn(is_same_verdict) = examples else { return Ok(result) };
    let holds_at = |field: &Field, tenths: i64| {
        let mut answers = questionnaire.answers();
        let index = answers.iter().position(|(name, _)| *name == field.name)?;
        let other = plain_number(answers[index].1)?.checked_mul(Decimal::new(tenths, 1))?;
        let other = figures::plain(other.normalize());
        answers[index].1 = &other;
        Some(is_same_verdict(&result, &work_out(&answers).ok()?))
    };
    let mut turning = Vec::new();
    for field in questionnaire.fields.iter().filter(|field| field.is_example) {
        if TENTHS.into_iter().any(|tenths| holds_at(field, tenths) != Some(true)) {
            turning.push(field.label.clone());
        }
    }
    if turning.is_empty() {
        Ok(result)
    } else {
        Err(say!(lang, PLEASE_FILL_IN, short_list(&turning, lang)))
    }
}

/// Makes a report say which of its figures are not the visitor's own.
pub(crate) fn own_up(blocks: &mut Vec<Block>, fields: &[Field], form: &Form, lang: Lang) {
    let examples = fields.iter().filter(|field| field.is_example);
    let with_figure =
        |field: &Field| join!(lang, lowered(&field.label), " ", field.with_unit(&field.text, lang));
    let listed = list(lang, examples.map(with_figure), ", ");
    let has_standard_figure = |field: &Field| match field.role {
        Role::Heat => form.has_standard_heat(),
        _ => field.name == LIVING_AREA && form.has_standard_area(),
    };
    let sentence = if !listed.is_empty() {
        say!(lang, RESTS_ON_EXAMPLE, listed)
    } else if fields.iter().any(has_standard_figure) {
        say!(lang, RESTS_ON_STANDARD)
    } else {
        return;
    };
    match blocks.first_mut() {
        Some(Block::Headline(headline)) => headline.caveats.insert(0, sentence),
        _ => blocks.insert(0, Block::Warning(sentence)),
    }
}

/// Empties the fields that hold examples, so that the visitor sees what they have yet to give.
pub(crate) fn hide(fields: &mut [Field]) {
    for field in fields.iter_mut().filter(|field| field.is_example) {
        field.text.clear();
        field.is_example = false;
    }
}
