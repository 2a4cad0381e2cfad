//! The names that a formula can use: the standard questions, and the file's own questions and values.

use crate::text::{document::Document, key_path::KeyPath};
use varmepris::{
    Lang,
    internal::{Dimension, StandardQuestion, dimension_of_unit, formula_names, standard_questions},
};
use varmepris_words::say;

/// The standard questions are offered in this order. Any that is not named here comes last.
const OFFERED_ORDER: [&str; 14] = [
    "heat_mwh",
    "heat_kwh",
    "heat_gj",
    "living_area_m2",
    "business_area_m2",
    "other_area_m2",
    "meters",
    "water_m3",
    "capacity_kw",
    "flow_m3h",
    "volume_m3",
    "basis_mwh",
    "supply_c",
    "return_c",
];

/// Something that a charge can go by or depend on.
pub struct Subject {
    pub name: String,
    pub label: String,
    pub unit: String,
    pub dimension: Dimension,
    pub kind: SubjectKind,
    /// A metered figure builds up over the year, as heat does, so its price is not for a year.
    pub is_metered: bool,
    /// This is `None` for the file's own questions and values.
    pub standard: Option<&'static StandardQuestion>,
}

#[derive(PartialEq)]
pub enum SubjectKind {
    Number,
    Flag,
    Choice(Vec<Choice>),
}

/// One of the answers to a choice question.
#[derive(PartialEq)]
pub struct Choice {
    pub key: String,
    pub label: String,
}

/// All the subjects of one file, with its own before the standard ones.
pub struct Subjects(Vec<Subject>);

impl Subjects {
    pub fn of(doc: &Document, lang: Lang) -> Self {
        let mut standard: Vec<_> = standard_questions().iter().collect();
        standard.sort_by_key(|question| {
            OFFERED_ORDER.iter().position(|name| *name == question.name).unwrap_or(usize::MAX)
        });
        let standard: Vec<_> =
            standard.into_iter().map(|question| standard_subject(question, doc, lang)).collect();

        let mut own: Vec<Subject> = Vec::new();
        for path in [doc.at("question").below(), doc.at("value").below()].concat() {
            if standard.iter().any(|subject| subject.name == path.key()) {
                continue;
            }
            let formula = path.at("formula").latest().text().unwrap_or_default();
            let uses_a_meter = formula_names(formula).into_iter().any(|name| {
                own.iter().chain(&standard).any(|used| used.is_metered && used.name == name)
            });
            let unit = path.at("unit").words(lang);
            own.push(Subject {
                name: path.key().to_owned(),
                label: words_or(&path.at("label"), path.key(), lang),
                unit: unit.to_owned(),
                dimension: dimension_of_unit(unit),
                kind: kind_of(&path, lang),
                is_metered: uses_a_meter || path.at("metered").is_true(),
                standard: None,
            });
        }
        own.extend(standard);
        Self(own)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Subject> {
        self.0.iter()
    }

    pub fn find(&self, name: &str) -> Option<&Subject> {
        self.iter().find(|subject| subject.name == name)
    }

    /// Returns `None` unless `name` is a choice question.
    pub fn choices(&self, name: &str) -> Option<&[Choice]> {
        match &self.find(name)?.kind {
            SubjectKind::Choice(choices) => Some(choices),
            SubjectKind::Number | SubjectKind::Flag => None,
        }
    }
}

fn standard_subject(question: &'static StandardQuestion, doc: &Document, lang: Lang) -> Subject {
    let own_label = doc.at("question").at(&question.name).at("label");
    Subject {
        name: question.name.clone(),
        label: words_or(&own_label, question.label.get(lang), lang),
        unit: question.unit.get(lang).to_owned(),
        dimension: question.dimension,
        kind: SubjectKind::Number,
        is_metered: question.is_metered,
        standard: Some(question),
    }
}

fn kind_of(question: &KeyPath<'_>, lang: Lang) -> SubjectKind {
    match question.at("type").text() {
        Some("flag") => SubjectKind::Flag,
        Some("choice") => {
            let numbered = question.at("choices").below().into_iter().zip(1_usize..);
            let choices = numbered.map(|(choice, number)| Choice {
                key: choice.key().to_owned(),
                label: words_or(&choice, &say!(lang, E_CHOICE_NUMBER, number), lang),
            });
            SubjectKind::Choice(choices.collect())
        }
        _ => SubjectKind::Number,
    }
}

fn words_or(path: &KeyPath<'_>, fallback: &str, lang: Lang) -> String {
    let words = path.words(lang);
    if words.is_empty() { fallback } else { words }.to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_metered_by_the_names_that_it_uses_and_not_by_their_spelling() {
        let doc = Document::parse(
            r#"
            question.steam_t = { type = "number", metered = true }
            question.tank_water_m3 = { type = "number" }
            value.half_heat.formula = "heat_mwh / 2"
            value.steam_kg.formula = "steam_t * 1000"
            value.tank_l.formula = "tank_water_m3 * 1000"
            "#,
        );
        let subjects = Subjects::of(&doc.unwrap(), Lang::En);
        let is_metered = |name| subjects.find(name).unwrap().is_metered;
        assert_eq!(["half_heat", "steam_kg", "tank_l"].map(is_metered), [true, true, false]);
    }
}
