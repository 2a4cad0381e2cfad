//! Answers that are valid but look like slips. docs/calculations.md gives the limits.

mod figures;
mod heat;
mod slip;
pub(crate) mod suspect;
mod temperatures;

use crate::customer::{
    Customer,
    doubts::suspect::Suspect,
    needs::{Need, Needs},
};

/// Every answer that looks wrong, whether it is priced or not.
pub(crate) fn find<'t>(customer: &Customer<'t>) -> Vec<Suspect<'t>> {
    let mut suspects = Vec::new();
    for (id, number) in customer.answers.numbers() {
        suspects.extend(figures::judge(customer, id, number));
    }
    // One slip makes other figures look wrong beside it, so those are judged only without it.
    if suspects.iter().all(|suspect| !heat::rests_on(customer, suspect.field)) {
        match heat::judge(customer) {
            Some(suspect) => suspects.push(suspect),
            None => suspects.extend(
                [heat::judge_basis(customer), temperatures::judge_water(customer)]
                    .into_iter()
                    .flatten(),
            ),
        }
    }
    if suspects.iter().all(|suspect| !temperatures::rest_on(suspect.field)) {
        suspects.extend(temperatures::judge_together(customer));
    }
    suspects
}

/// Those of the `suspects` that the result depends on.
pub(crate) fn among<'t>(mut suspects: Vec<Suspect<'t>>, needs: &Needs<'_>) -> Vec<Suspect<'t>> {
    suspects.retain(|suspect| needs.of(suspect.field) != Need::None);
    suspects
}
