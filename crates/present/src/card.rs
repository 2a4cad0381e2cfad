//! Which of the yearly price's questions the small card has room for.

use crate::{field::Field, report::answers::answer_in_words, year::YearState};
use varmepris::Lang;
use varmepris_words::{join, list};

/// The card asks this many questions, unless the tariff can give no price without more.
const QUESTIONS: usize = 2;

/// The main questions of the yearly price, divided for the card.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CardFields {
    pub asked: Vec<Field>,
    /// The questions that the price can do without, which are a press away.
    pub folded: Vec<Field>,
    /// The answers that hold for the folded questions, so that none of them is assumed in silence.
    pub folded_answers: String,
}

impl CardFields {
    pub fn new(year: &YearState, lang: Lang) -> Self {
        let main = year.main_fields();
        let required = main.iter().filter(|field| field.is_required).count();
        let mut room = QUESTIONS.saturating_sub(required);
        let mut card = Self::default();
        for field in main {
            if field.is_required {
                card.asked.push(field);
            } else if room > 0 && field.is_numeric() {
                room -= 1;
                card.asked.push(field);
            } else {
                card.folded.push(field);
            }
        }
        let with_answer = |field: &Field| match field.effective() {
            "" => field.label.clone(),
            _ => join!(lang, field.label, ": ", answer_in_words(field, lang)),
        };
        card.folded_answers = list(lang, card.folded.iter().map(with_answer), " · ");
        card
    }
}
