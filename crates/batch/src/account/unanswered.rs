//! The answers that a tariff prices, and that no column of the list gives.

use crate::{account::model::Unanswered, list::Layout, request::Batch};
use varmepris::{
    Group, Lang, Question, QuestionKind,
    internal::{self, Dimension, ListQuestion, Role, TariffInternals},
};
use varmepris_present::field::plain_number;
use varmepris_words::{say, typed, with_unit};

pub(super) fn unanswered(
    batch: &Batch<'_>,
    layout: &Layout,
    has_unpriced_incentive: bool,
) -> Vec<Unanswered> {
    let has_heat = layout.columns.iter().any(|column| column.leads_to_heat());
    let mut found: Vec<Unanswered> = Vec::new();
    for ListQuestion { question, is_priced, .. } in
        batch.tariffs().flat_map(|tariff| tariff.list_questions(batch.lang))
    {
        let meaning = internal::meaning(&question);
        let matters = match question.group {
            _ if meaning.role == Role::Heat => !has_heat,
            Group::Main | Group::More => true,
            // One temperature can often be worked out from the others.
            Group::Temperature => {
                meaning.dimension == Dimension::Temperature && has_unpriced_incentive
            }
            _ => false,
        };
        let is_known =
            layout.has_answer(&question.name) || found.iter().any(|one| one.name == question.name);
        if is_priced && matters && !is_known {
            found.push(Unanswered { message: message(&question, batch.lang), name: question.name });
        }
    }
    found
}

fn message(question: &Question, lang: Lang) -> String {
    let Some(default) = &question.default else {
        return say!(lang, ACCOUNT_NO_DEFAULT, question.label);
    };
    let chosen = question.choices.iter().find(|choice| choice.value == *default);
    let shown = match (question.kind, chosen, plain_number(default)) {
        (QuestionKind::Flag, ..) if typed::flag(default) == Some(true) => say!(lang, ACCOUNT_YES),
        (QuestionKind::Flag, ..) => say!(lang, ACCOUNT_NO),
        (_, Some(choice), _) => choice.label.clone(),
        (_, _, Some(number)) => with_unit(&number, &question.unit, lang),
        _ => default.clone(),
    };
    say!(lang, ACCOUNT_DEFAULT, question.label, shown)
}
