//! The form that a tariff implies.

use crate::{
    customer::{
        Customer,
        doubts::{self, Doubt},
        needs::{Need, Needs},
    },
    model::{
        answer::QuestionId,
        question::{Group, QuestionKind},
        standard::{HEAT_GJ, HEAT_KWH, HEAT_MWH, LIVING_AREA},
        tariff::Tariff,
        terms::Topic,
    },
};
use serde::Serialize;
use varmepris_words::{Text, figures};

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

/// One answer to a choice.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Choice {
    /// What to answer.
    pub value: String,
    /// What to show.
    pub label: String,
}

/// The heat comes first.
pub(crate) fn questions(needs: &Needs<'_>) -> Vec<Question> {
    let customer = needs.customer;
    let mut questions = Vec::with_capacity(needs.asked().len());
    for &id in needs.asked() {
        let place = if id == customer.answers.heat_unit.untyped() { 0 } else { questions.len() };
        questions.insert(place, question(customer, id, needs.of(id)));
    }
    questions
}

fn question(customer: &Customer<'_>, id: QuestionId, need: Need) -> Question {
    let (spec, lang) = (customer.answers.question(id), customer.lang());
    let default = customer.default(id);
    let required = need == Need::Required && default.is_none();
    let is_number = matches!(spec.kind, QuestionKind::Number | QuestionKind::Count);
    let is_heat = id == customer.answers.heat_unit.untyped();
    let choice = |(value, label): &(String, Text)| Choice {
        value: value.clone(),
        label: label.get(lang).to_owned(),
    };
    Question {
        name: spec.name.clone(),
        kind: spec.kind,
        group: if required && !spec.keeps_group { Group::Main } else { spec.group },
        label: spec.label.get(lang).to_owned(),
        help: spec.help.get(lang).to_owned(),
        unit: spec.unit.get(lang).to_owned(),
        choices: spec.choices.iter().map(choice).collect(),
        required,
        default: default.map(|answer| spec.write(answer)),
        max: is_number.then(|| figures::plain(spec.max)),
        example: required.then(|| example(customer.tariff(), id)).flatten(),
        doubt: is_heat.then(|| doubts::about_heat(customer)).flatten(),
    }
}

/// The standard house (forsyningstilsynet.dk), else the file's first worked example.
fn example(tariff: &Tariff, id: QuestionId) -> Option<String> {
    let house = [(HEAT_MWH, "18.1"), (HEAT_KWH, "18100"), (HEAT_GJ, "65.16"), (LIVING_AREA, "130")];
    if let Some((_, value)) = house.iter().find(|(known, _)| known.untyped() == id) {
        return Some((*value).to_owned());
    }
    let example = tariff.examples.iter().find(|example| example.topic == Topic::Bill)?;
    let name = &tariff.questions[id].name;
    example.answers.iter().find(|answer| answer.0 == *name).map(|answer| answer.1.clone())
}
