//! The form that a tariff implies.

use crate::{
    customer::{
        doubts::{self, suspect::Doubt},
        needs::{Need, Needs},
    },
    model::{
        answer::QuestionId,
        question::{Group, QuestionKind, Role},
        standard::{HEAT_GJ, HEAT_KWH, HEAT_MWH, LIVING_AREA, Meter, STEADY_SHARE, WATER},
        tariff::Tariff,
        terms::Topic,
        unit::{Dimension, HeatUnit},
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
    #[serde(skip)]
    pub(crate) meaning: Meaning,
}

/// What a [`Question`] is about, for code that must treat some questions specially.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Meaning {
    /// This is what the question is for.
    pub role: Role,
    /// This is what its answer measures.
    pub dimension: Dimension,
    /// Heat is one question with a choice of unit, and these are its names in each unit. For any
    /// other question the list is empty.
    pub units: Vec<UnitChoice>,
}

/// One of the units that a question about heat can be answered in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnitChoice {
    /// This is the unit.
    pub unit: HeatUnit,
    /// An answer in that unit has this name.
    pub name: String,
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
    let suspects = doubts::among(doubts::find(customer), needs);
    for &id in needs.asked() {
        let suspect = suspects.iter().find(|suspect| suspect.field == id);
        let doubt = suspect.map(|one| one.doubt(customer.answers.question(id), customer.lang()));
        let place = if id == customer.answers.heat_unit.untyped() { 0 } else { questions.len() };
        questions.insert(place, Question { doubt, ..question(needs, id) });
    }
    questions
}

pub(crate) fn question(needs: &Needs<'_>, id: QuestionId) -> Question {
    let (customer, need) = (needs.customer, needs.of(id));
    let (spec, lang) = (customer.answers.question(id), customer.lang());
    let default = customer.default(id);
    let required = need == Need::Required && default.is_none();
    let is_number = matches!(spec.kind, QuestionKind::Number | QuestionKind::Count);
    let [january, ..] = customer.tariff().file.months.of(Meter::Heat);
    let group = match spec.group {
        _ if required && !spec.keeps_group => Group::Main,
        _ if is_number && customer.assumed.contains(&id) => Group::Assumption,
        // With no months beside it, it is an assumption like any other.
        _ if id == STEADY_SHARE.untyped() && needs.of(january.untyped()) == Need::None => {
            Group::Assumption
        }
        // It can be left out, but is too much of the bill to fold away.
        _ if id == WATER.untyped()
            && customer.tariff().prices_water()
            && spec.default.is_none() =>
        {
            Group::Main
        }
        own => own,
    };
    let label = needs.labels.iter().find(|(labelled, _)| *labelled == id);
    let choice = |(value, label): &(String, Text)| Choice {
        value: value.clone(),
        label: label.get(lang).to_owned(),
    };
    Question {
        name: spec.name.clone(),
        kind: spec.kind,
        group,
        label: label.map_or(spec.label.get(lang), |(_, label)| label).to_owned(),
        help: spec.help.get(lang).to_owned(),
        unit: spec.unit.get(lang).to_owned(),
        choices: spec.choices.iter().map(choice).collect(),
        required,
        default: default.map(|answer| spec.write(answer)),
        max: is_number.then(|| figures::plain(spec.max)),
        example: required.then(|| example(customer.tariff(), id)).flatten(),
        doubt: None,
        meaning: Meaning {
            role: spec.role,
            dimension: spec.dimension,
            units: unit_choices(customer.tariff(), spec.role),
        },
    }
}

/// A question that has had to give its name up to the file is asked in one unit only.
fn unit_choices(tariff: &Tariff, role: Role) -> Vec<UnitChoice> {
    let mut choices = Vec::new();
    if matches!(role, Role::Heat | Role::HeatSoFar) {
        for (id, question) in tariff.file.questions.iter() {
            if let Dimension::Energy(unit) = question.dimension
                && question.role == role
                && !tariff.file.questions.is_renamed(id)
            {
                choices.push(UnitChoice { unit, name: question.name.clone() });
            }
        }
    }
    choices
}

/// The standard house (forsyningstilsynet.dk), else the file's first worked example.
fn example(tariff: &Tariff, id: QuestionId) -> Option<String> {
    let house = [(HEAT_MWH, "18.1"), (HEAT_KWH, "18100"), (HEAT_GJ, "65.16"), (LIVING_AREA, "130")];
    if let Some((_, value)) = house.iter().find(|(known, _)| known.untyped() == id) {
        return Some((*value).to_owned());
    }
    let example = tariff.file.examples.iter().find(|example| example.topic == Topic::Bill)?;
    let name = &tariff.file.questions[id].name;
    example.answers.iter().find(|answer| answer.0 == *name).map(|answer| answer.1.clone())
}
