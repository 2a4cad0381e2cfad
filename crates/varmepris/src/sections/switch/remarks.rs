//! Says what the choice of heating leaves out, and what it takes for granted.

use crate::{
    customer::{Customer, estimate::Heating},
    model::remark::{RemarkKind, Subject},
    numbers::money::Money,
    pricing::error::PricingError,
    sections::{
        common::{on_answers::subject, remarks::Remarks},
        switch::{
            options::{HeatingOption, OptionKind},
            questions::*,
        },
    },
};
use varmepris_words::{and_list, lowered, say};

pub(super) fn add(
    customer: &Customer<'_>,
    options: &[HeatingOption],
    remarks: &mut Remarks,
) -> Result<(), PricingError> {
    let answers = &customer.answers;
    let about = |question| subject(answers.question(question));
    let heating = Heating::current(answers)?;
    let has_heat_pump = options.iter().any(|option| option.kind == OptionKind::HeatPump);
    if !has_heat_pump && !matches!(heating, Heating::HeatPump) {
        remarks.note(RemarkKind::NoHeatPump, about(&HEAT_PUMP_COST), |lang| {
            say!(lang, NOTE_NO_HEAT_PUMP)
        });
    }
    if !answers.is_given(&BOILER_COST) {
        remarks.note(RemarkKind::NeverReplaced, about(&BOILER_COST), |lang| {
            say!(lang, NOTE_NEVER_REPLACED)
        });
    }
    if matches!(heating, Heating::Gas) && !answers.is_given(&DISCONNECTION) {
        remarks.note(RemarkKind::NoDisconnection, about(&DISCONNECTION), |lang| {
            say!(lang, NOTE_NO_DISCONNECTION)
        });
    }
    if options.iter().any(|option| option.costs.value_left != Money::ZERO) {
        remarks.note(RemarkKind::ValueLeft, Subject::Result, |lang| say!(lang, NOTE_VALUE_LEFT));
    }
    warn_of_uneven_upkeep(customer, options, remarks);
    let rate = answers.number(&LOAN_INTEREST)?;
    let loan_years = answers.given(&LOAN_YEARS);
    remarks.note(RemarkKind::Loan, about(&LOAN_INTEREST), |lang| match loan_years {
        _ if rate.is_zero() => say!(lang, NOTE_NO_LOAN),
        Some(years) => say!(lang, NOTE_LOAN_YEARS, rate, years),
        None => say!(lang, NOTE_LOAN_LIFETIME, rate),
    });
    remarks.note(RemarkKind::UnchangedPrices, Subject::Result, |lang| say!(lang, NOTE_SWITCH));
    Ok(())
}

/// Warns if an option looks cheaper only because nobody has given its upkeep.
fn warn_of_uneven_upkeep(
    customer: &Customer<'_>,
    options: &[HeatingOption],
    remarks: &mut Remarks,
) {
    let answers = &customer.answers;
    let mut without = Vec::new();
    for option in options.iter().filter(|option| option.costs.upkeep == Money::ZERO) {
        let is_unsaid = match option.kind {
            OptionKind::DistrictHeating => !answers.is_given(&DISTRICT_UPKEEP),
            OptionKind::HeatPump => !answers.is_given(&HEAT_PUMP_UPKEEP),
            // Electric radiators need no servicing.
            OptionKind::Current
                if matches!(Heating::current(answers), Ok(Heating::Electricity)) =>
            {
                false
            }
            OptionKind::Current => !answers.is_given(&UPKEEP),
        };
        if is_unsaid {
            without.push(lowered(&option.label));
        }
    }
    if !without.is_empty() && options.iter().any(|option| option.costs.upkeep != Money::ZERO) {
        remarks.warn(RemarkKind::UnevenUpkeep, Subject::Result, |lang| {
            say!(lang, NOTE_UNEVEN_UPKEEP, and_list(lang, &without))
        });
    }
}
