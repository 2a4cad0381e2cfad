//! A place that a utility supplies.

use super::spelling::{has_words, words};
use crate::answer::Answer;
use std::ops::RangeInclusive;
use varmepris::Question;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Town {
    /// The town as a tariff file writes it: any postcodes, and then the name.
    written: String,
    /// The answer that chooses this town's prices, if the tariff has different prices by area.
    pub answer: Option<Answer>,
}

impl Town {
    /// Reads a text such as `Sevel`, `4600 Køge` or `1050-1799 2100 København`.
    pub fn new(written: &str) -> Self {
        Self { written: written.trim().to_owned(), answer: None }
    }

    /// Adds the first choice whose label names the town. A tariff file has no other way to say
    /// which price area a town is in.
    pub(super) fn in_area_among(self, questions: &[Question]) -> Self {
        let town = words(self.name());
        let answer = questions.iter().find_map(|question| {
            let mut choices = question.choices.iter();
            let choice = choices.find(|choice| has_words(&words(&choice.label), &town))?;
            Some(Answer::new(&question.name, &choice.value))
        });
        Self { answer, ..self }
    }

    pub(super) fn written(&self) -> &str {
        &self.written
    }

    pub fn name(&self) -> &str {
        let mut rest = self.written.as_str();
        while let Some((first, after)) = rest.split_once(' ')
            && postcodes(first).is_some()
        {
            rest = after.trim_start();
        }
        rest
    }

    pub(super) fn has_postcode(&self, postcode: usize) -> bool {
        let mut ranges = self.written.split_whitespace().map_while(postcodes);
        ranges.any(|range| range.contains(&postcode))
    }
}

/// Reads exactly four digits.
pub(super) fn postcode(word: &str) -> Option<usize> {
    let is_four_digits = word.len() == 4 && word.bytes().all(|byte| byte.is_ascii_digit());
    if is_four_digits { word.parse().ok() } else { None }
}

fn postcodes(word: &str) -> Option<RangeInclusive<usize>> {
    let (first, last) = word.split_once(['-', '–']).unwrap_or((word, word));
    Some(postcode(first)?..=postcode(last)?)
}
