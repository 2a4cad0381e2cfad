//! The form that a tariff implies.

use crate::{
    Answers, Section, Tariff,
    error::Fix,
    exact::Exact,
    facts::{Facts, HeatSource},
    input::InputId,
    standard::*,
    survey::{Need, Survey},
};
use serde::Serialize;
use varmepris_words::{Lang, figures, say};

/// A question to put to the customer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Question {
    /// The answer's name.
    pub name: String,
    /// What sort of answer it takes.
    pub kind: QuestionKind,
    /// Where it belongs in a form.
    pub group: Group,
    /// The question, without its unit.
    pub label: String,
    /// May be empty.
    pub help: String,
    /// May be empty.
    pub unit: String,
    /// For [`QuestionKind::Choice`].
    pub choices: Vec<Choice>,
    /// There is no result without an answer.
    pub required: bool,
    /// What holds when there is no answer.
    pub default: Option<String>,
    /// The largest number that it takes.
    pub max: Option<String>,
    /// A plausible answer to a required question, to open a form on.
    pub example: Option<String>,
    /// Set when the answer is valid but looks like a slip.
    pub doubt: Option<Doubt>,
}

/// The sorts of answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum QuestionKind {
    /// A decimal number.
    Number,
    /// A whole number.
    Count,
    /// `true` or `false`.
    Flag,
    /// The value of one of the choices.
    Choice,
    /// `2024-03-01`.
    Date,
}

/// Questions that belong together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Group {
    /// Asked of everyone, first.
    Main,
    /// Matters to few.
    More,
    /// For a temperature incentive.
    Temperature,
    /// For working out the heat.
    Estimate,
    /// A figure behind an estimate.
    Assumption,
    /// Use month by month.
    Months,
}

/// One answer to a choice.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Choice {
    /// What to answer.
    pub value: String,
    /// What to show.
    pub label: String,
}

/// "Did you mean kWh?"
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Doubt {
    /// Why the answer looks wrong.
    pub message: String,
    /// The likelier answer.
    pub fix: Fix,
}

impl Tariff {
    /// The questions that apply, given the answers so far. Unreadable answers count as not given.
    pub fn questions(&self, section: Section, answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
        let (facts, _) = Facts::gather(self, section, answers, lang);
        facts.questions(&Survey::of(&facts, section))
    }
}

impl Facts<'_> {
    pub(crate) fn questions(&self, survey: &Survey<'_>) -> Vec<Question> {
        let mut questions = Vec::with_capacity(survey.order.len());
        for &id in &survey.order {
            let place = if id == self.heat_unit { 0 } else { questions.len() };
            questions.insert(place, self.question(id, survey.needs[id]));
        }
        questions
    }

    fn question(&self, id: InputId, need: Need) -> Question {
        let (input, lang) = (&self.tariff.inputs[id], self.lang);
        let default = self.default(id);
        let required = need == Need::Required && default.is_none();
        let is_number = matches!(input.kind, QuestionKind::Number | QuestionKind::Count);
        let choice = |(value, label): &(String, varmepris_words::Text)| Choice {
            value: value.clone(),
            label: label.get(lang).to_owned(),
        };
        Question {
            name: input.name.clone(),
            kind: input.kind,
            group: if required
                && !matches!(input.group, Group::Estimate | Group::Months)
                && !(READING_START..=READING_END).contains(&id)
            {
                Group::Main
            } else {
                input.group
            },
            label: input.label.get(lang).to_owned(),
            help: input.help.get(lang).to_owned(),
            unit: input.unit.get(lang).to_owned(),
            choices: input.choices.iter().map(choice).collect(),
            required,
            default: default.map(|value| input.write(value)),
            max: is_number.then(|| figures::plain(input.max)),
            example: required.then(|| self.example(id)).flatten(),
            doubt: (id == self.heat_unit).then(|| self.heat_doubt()).flatten(),
        }
    }

    /// The standard house (forsyningstilsynet.dk), else the file's first worked example.
    fn example(&self, id: InputId) -> Option<String> {
        let house =
            [(HEAT_MWH, "18.1"), (HEAT_KWH, "18100"), (HEAT_GJ, "65.16"), (LIVING_AREA, "130")];
        if let Some((_, value)) = house.iter().find(|(known, _)| *known == id) {
            return Some((*value).to_owned());
        }
        let example =
            self.tariff.examples.iter().find(|example| example.section == Section::Bill)?;
        let name = &self.tariff.inputs[id].name;
        example.answers.iter().find(|answer| answer.0 == *name).map(|answer| answer.1.clone())
    }

    /// Heat that is about a thousand times off is in the wrong unit.
    pub(crate) fn heat_doubt(&self) -> Option<Doubt> {
        let typed =
            self.given[self.heat_unit].filter(|_| self.heat_source == HeatSource::Answer)?;
        let (heat, lang) = (self.heat.clone().ok()?, self.lang);
        let areas = [LIVING_AREA, BUSINESS_AREA, OTHER_AREA].map(|id| self.given[id]);
        let area =
            crate::seasons::sum(&areas.map(|area| Exact::of(area.unwrap_or_default()))).ok()?;
        // A house uses about 0.14 MWh/m². Without an area, only the size of the figure tells.
        let plausible =
            if area.is_zero() { Exact::whole(9999) } else { area.times(Exact::whole(5)).ok()? };
        let (likelier, phrase) = match self.heat_unit {
            HEAT_KWH if !heat.is_zero() && heat < Exact::ratio(1, 5).ok()? => {
                (HEAT_MWH, &varmepris_words::messages::DOUBT_LITTLE)
            }
            HEAT_MWH | HEAT_GJ if heat > plausible && Exact::of(typed) >= Exact::whole(1000) => {
                (HEAT_KWH, &varmepris_words::messages::DOUBT_MUCH)
            }
            _ => return None,
        };
        let (input, other) = (&self.tariff.inputs[self.heat_unit], &self.tariff.inputs[likelier]);
        let typed = typed.normalize();
        Some(Doubt {
            message: phrase.fill(lang, &[&input.with_unit(&typed, lang), &other.unit]),
            fix: Fix {
                label: say!(lang, FIX_USE, other.with_unit(&typed, lang)),
                name: other.name.clone(),
                value: figures::plain(typed),
            },
        })
    }
}
