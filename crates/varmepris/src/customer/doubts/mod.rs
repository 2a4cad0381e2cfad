//! Finds answers that are valid but look like slips. docs/calculations.md gives the limits.

pub(crate) mod doubt;
mod figures;
mod heat;
mod slip;
mod temperatures;

use crate::customer::{
    Customer,
    doubts::doubt::UnwordedDoubt,
    needs::{Need, Needs},
};

/// Returns a doubt for every answer that looks wrong, whether or not the result depends on it.
pub(crate) fn find<'t>(customer: &Customer<'t>) -> Vec<UnwordedDoubt<'t>> {
    let mut doubts = Vec::new();
    for (id, number) in customer.answers.numbers() {
        doubts.extend(figures::judge(customer, id, number));
    }
    // One slip makes the figures that are compared with it look wrong too, so a comparison is
    // skipped if it rests on an answer already in doubt.
    if doubts.iter().all(|doubt| !heat::rests_on(customer, doubt.field)) {
        match heat::judge(customer) {
            Some(doubt) => doubts.push(doubt),
            None => {
                doubts.extend(heat::judge_basis(customer));
                doubts.extend(temperatures::judge_water(customer));
            }
        }
    }
    if doubts.iter().all(|doubt| !temperatures::rest_on(doubt.field)) {
        doubts.extend(temperatures::judge_together(customer));
    }
    doubts
}

/// Keeps the doubts about answers that the result depends on.
pub(crate) fn among<'t>(
    mut doubts: Vec<UnwordedDoubt<'t>>,
    needs: &Needs<'_>,
) -> Vec<UnwordedDoubt<'t>> {
    doubts.retain(|doubt| needs.of(doubt.field) != Need::None);
    doubts
}
