//! Answers that are valid but look like slips. docs/calculations.md gives the limits.

mod figures;
mod heat;
mod slip;
mod temperatures;

pub use slip::Doubt;
pub(crate) use slip::Suspect;

use crate::customer::{
    Customer,
    needs::{Need, Needs},
};

/// Every answer that looks wrong, whether it is priced or not.
pub(crate) fn find(customer: &Customer<'_>) -> Vec<Suspect> {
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
pub(crate) fn among(mut suspects: Vec<Suspect>, needs: &Needs<'_>) -> Vec<Suspect> {
    suspects.retain(|suspect| needs.of(suspect.field) != Need::None);
    suspects
}
