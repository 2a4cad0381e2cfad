//! Lays out the fields of the choice of heating: the fuel, its amount and the area come first, and
//! the rest is folded away.

use crate::{
    answer::{CURRENT_HEATING, ESTIMATE_FROM, LIVING_AREA},
    field::{Field, TICKED},
    form::Form,
    views::view::{Asked, put_first},
};
use varmepris::{
    Group, Tariff,
    internal::{HeatUnit, Role, TariffInternals},
};

/// Asks for typical costs, unless a link says otherwise. A standard home's heat is not the
/// visitor's, so it must not go before their fuel.
pub(super) fn prepare(form: &mut Form, tariff: &Tariff) {
    if let Some(name) = tariff.name_with_role(Role::UsesTypicalCosts)
        && form.value(name).is_none()
    {
        form.set(name, TICKED);
    }
    if form.has_standard_heat() {
        form.remove(HeatUnit::Mwh.answer_name());
    }
}

pub(super) fn arrange(fields: &mut Vec<Field>, _: &Asked<'_>) {
    let is_heating = |field: &Field| field.name == CURRENT_HEATING;
    let has_heating = fields.iter().any(|field| is_heating(field) && !field.effective().is_empty());
    fields.retain(|field| match field.role {
        Role::UsesTypicalCosts => false,
        Role::MonthlyUse => field.answered || field.is_required,
        // Once the heating is chosen, its fuel is asked for in place of the heat.
        Role::Heat => has_heating || field.answered,
        _ => field.name != ESTIMATE_FROM,
    });
    for field in fields.iter_mut() {
        field.has_buttons = is_heating(field);
        field.group = match field.group {
            _ if field.role == Role::FuelAmount || field.is_required => Group::Main,
            _ if is_heating(field) || field.name == LIVING_AREA => Group::Main,
            Group::Main if field.role == Role::BuiltIn => Group::Assumption,
            Group::Estimate | Group::Months => Group::Assumption,
            Group::Temperature => Group::More,
            group => group,
        };
    }
    put_first(fields, &|field| field.role == Role::FuelAmount);
    put_first(fields, &is_heating);
}
