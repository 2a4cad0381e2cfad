//! Words the questions of a form.

use crate::{
    customer::{
        doubts::{self, doubt::Doubt},
        needs::{Need, Needs},
    },
    model::{
        answer::QuestionId,
        question::{ChoiceSpec, Group, QuestionKind, QuestionSpec, Role},
        standard::{HEAT_GJ, HEAT_KWH, HEAT_MWH, LIVING_AREA, Meter, STEADY_SHARE, WATER},
        tariff::Tariff,
        terms::Topic,
        unit::{Dimension, HeatUnit},
    },
};
use serde::Serialize;
use varmepris_words::{Lang, figures};

/// A question to put to the customer, with what a form needs to show it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Question {
    /// The name under which the answer is given.
    pub name: String,
    /// The kind of answer that the question takes.
    pub kind: QuestionKind,
    /// Where the question belongs in a form.
    pub group: Group,
    /// The question's text, without its unit.
    pub label: String,
    /// Help with answering the question. It may be empty.
    pub help: String,
    /// The unit of the answer. It may be empty.
    pub unit: String,
    /// The choices of a [`QuestionKind::Choice`]. Other kinds have none.
    pub choices: Vec<Choice>,
    /// Whether there can be no result until the question is answered.
    pub required: bool,
    /// The answer that holds if none is given.
    pub default: Option<String>,
    /// The largest answer that is accepted, if the answer is a number.
    pub max: Option<String>,
    /// A plausible answer to a required question, which a form can start with.
    pub example: Option<String>,
    /// A doubt about the given answer, if it is valid but looks like a slip.
    pub doubt: Option<Doubt>,
    #[serde(skip)]
    pub(crate) meaning: Meaning,
}

/// What a [`Question`] is about, for code that must treat some questions specially.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Meaning {
    /// What the question is for.
    pub role: Role,
    /// What its answer measures.
    pub dimension: Dimension,
    /// The question's name in each unit, if it asks for heat. For any other question the list is
    /// empty.
    pub units: Vec<UnitChoice>,
    /// Whether its default is a typical cost, which the visitor should be invited to replace.
    pub is_typical: bool,
    /// Whether an answer under zero is accepted.
    pub can_be_negative: bool,
}

/// One of the units that a question about heat can be answered in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnitChoice {
    /// The unit.
    pub unit: HeatUnit,
    /// The name of an answer in that unit.
    pub name: String,
}

/// One of the answers that a [`QuestionKind::Choice`] offers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Choice {
    /// The value to give as the answer.
    pub value: String,
    /// The text to show the customer.
    pub label: String,
}

/// Words the questions that are needed. The heat comes first, and the rest in the order they were
/// asked for.
pub(crate) fn questions(needs: &Needs<'_>) -> Vec<Question> {
    let customer = needs.customer;
    let mut questions = Vec::with_capacity(needs.asked().len());
    let doubts = doubts::among(doubts::find(customer), needs);
    for &id in needs.asked() {
        let found = doubts.iter().find(|doubt| doubt.field == id);
        let doubt =
            found.map(|doubt| doubt.in_words(customer.answers.question(id), customer.lang()));
        let index = if id == customer.answers.heat_unit.untyped() { 0 } else { questions.len() };
        questions.insert(index, Question { doubt, ..question(needs, id) });
    }
    questions
}

impl Question {
    /// Returns the question as it is put to anyone, with no default and no need to answer it.
    pub(crate) fn plain(spec: &QuestionSpec, lang: Lang) -> Self {
        let choice = |ChoiceSpec { value, label }: &ChoiceSpec| Choice {
            value: value.clone(),
            label: label.get(lang).to_owned(),
        };
        let QuestionSpec { role, dimension, .. } = *spec;
        Self {
            name: spec.name.clone(),
            kind: spec.kind,
            group: spec.group,
            label: spec.label.get(lang).to_owned(),
            help: spec.help.get(lang).to_owned(),
            unit: spec.unit.get(lang).to_owned(),
            choices: spec.choices.iter().map(choice).collect(),
            required: false,
            default: None,
            max: if is_number(spec) { Some(figures::plain(spec.max)) } else { None },
            example: None,
            doubt: None,
            meaning: Meaning {
                role,
                dimension,
                units: Vec::new(),
                is_typical: false,
                can_be_negative: spec.min.is_sign_negative(),
            },
        }
    }
}

pub(crate) fn question(needs: &Needs<'_>, id: QuestionId) -> Question {
    let customer = needs.customer;
    let spec = customer.answers.question(id);
    let default = customer.default(id);
    let mut question = Question::plain(spec, customer.lang());
    question.required = needs.of(id) == Need::Required && default.is_none();
    question.group = match needs.groups.iter().find(|(placed, _)| *placed == id) {
        _ if question.required && !spec.keeps_group => Group::Main,
        Some((_, group)) => *group,
        None => own_group(needs, id),
    };
    if let Some((_, label)) = needs.labels.iter().find(|(labelled, _)| *labelled == id) {
        question.label.clone_from(label);
    }
    question.default = default.map(|answer| spec.write(answer));
    if question.required {
        question.example = example(customer.tariff(), id);
    }
    question.meaning.units = unit_choices(customer.tariff(), spec.role);
    question.meaning.is_typical = customer.typical.contains(&id);
    question
}

fn is_number(spec: &QuestionSpec) -> bool {
    matches!(spec.kind, QuestionKind::Number | QuestionKind::Count)
}

/// Returns the group of a question that has not been moved to the front for being required.
fn own_group(needs: &Needs<'_>, id: QuestionId) -> Group {
    let customer = needs.customer;
    let spec = customer.answers.question(id);
    let [january, ..] = customer.tariff().file.months.of(Meter::Heat);
    if is_number(spec) && customer.assumed.contains(&id) && spec.group != Group::Offer {
        Group::Assumption
    } else if id == STEADY_SHARE.untyped() && needs.of(january.untyped()) == Need::None {
        // Without the months beside it, the steady share is an assumption like any other.
        Group::Assumption
    } else if id == WATER.untyped() && customer.tariff().prices_water() && spec.default.is_none() {
        // The water is optional, but decides too much of the bill to be folded away.
        Group::Main
    } else {
        spec.group
    }
}

/// Returns the units that a question about heat can be answered in. A question that was renamed
/// because the file has its name is not among them.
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

/// Returns a plausible answer. It is the standard house's (forsyningstilsynet.dk), or else that of
/// the file's first worked example.
fn example(tariff: &Tariff, id: QuestionId) -> Option<String> {
    let house = [(HEAT_MWH, "18.1"), (HEAT_KWH, "18100"), (HEAT_GJ, "65.16"), (LIVING_AREA, "130")];
    if let Some((_, value)) = house.iter().find(|(known, _)| known.untyped() == id) {
        return Some((*value).to_owned());
    }
    let example = tariff.file.examples.iter().find(|example| example.topic == Topic::Bill)?;
    let name = &tariff.file.questions[id].name;
    let (_, value) = example.answers.iter().find(|(answered, _)| answered == name)?;
    Some(value.clone())
}
