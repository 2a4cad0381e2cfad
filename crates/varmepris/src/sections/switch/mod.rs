//! Whether changing to district heating pays, and how its rivals compare.

mod assumptions;
mod fuel;
mod ledger;
mod options;
mod questions;

pub use self::{
    ledger::OptionCosts,
    options::{HeatingOption, OptionKind},
};

use crate::{
    customer::{
        Customer,
        answers::Answers,
        error::{AnswerError, InputError},
        estimate::Heating,
        needs::Need,
    },
    model::{
        charge::Shape,
        remark::{self, HasRemarks, Remark, RemarkKind, Subject},
        tariff::Tariff,
        terms::Topic,
    },
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError,
        schedule::{Coverage, price_totals},
    },
    sections::{
        common::{
            definition::{Definition, Listing},
            grounds::Grounds,
            on_answers::subject,
            on_charges::{self, UnpricedCharge},
            remarks::Remarks,
        },
        switch::{fuel::Fuel, questions::*},
    },
};
use rust_decimal::{Decimal, RoundingStrategy};
use serde::Serialize;
use varmepris_words::{Lang, join, say};

/// Today's heating against district heating, at today's prices and with VAT.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Switch {
    /// Fuel and upkeep for a year.
    pub current_cost: Money,
    /// How `current_cost` comes about.
    pub calculation: String,
    /// District heating's yearly cost. A new period begins where a time-limited charge ends.
    pub periods: Vec<SwitchPeriod>,
    /// The tariff's connection price, and what the customer expects for anything it leaves out.
    pub connection: Money,
    /// The customer's own installation.
    pub installation: Money,
    /// Against today's cost, with no interest, upkeep or replacements. Rounded up to a tenth.
    /// `None` if the savings never lastingly cover the outlay.
    #[serde(serialize_with = "crate::numbers::money::as_optional_text")]
    pub payback_years: Option<Decimal>,
    /// District heating, a new heat pump if its prices are known, and today's heating.
    pub options: Vec<HeatingOption>,
    /// Everything that the customer should be told, warnings first.
    pub notes: Vec<String>,
    /// Those of the notes that belong beside the result.
    pub warnings: Vec<String>,
    #[serde(skip)]
    pub(crate) remarks: Vec<Remark>,
}

impl HasRemarks for Switch {
    fn remarks(&self) -> &[Remark] {
        &self.remarks
    }
}

/// Years in which district heating costs the same.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct SwitchPeriod {
    /// Counted from 1.
    pub first_year: usize,
    /// `None` for the period that goes on.
    pub last_year: Option<usize>,
    /// A year's district heating.
    pub cost: Money,
    /// Today's cost less that. Negative when district heating is dearer.
    pub saving: Money,
}

pub(super) static LISTING: Listing = Listing { questions: questions::ALL, ..Listing::PLAIN };

pub(super) static SECTION: Definition = Definition {
    builds_on: &[Topic::Bill, Topic::Connect],
    remarks: &[
        RemarkKind::NeverReplaced,
        RemarkKind::NoHeatPump,
        RemarkKind::AssumedByUtility,
        RemarkKind::AssumedOnConnecting,
        RemarkKind::Doubt,
        RemarkKind::WaterFromHeat,
        RemarkKind::SecondHand,
        RemarkKind::TariffNote,
        RemarkKind::UnusedAnswers,
        RemarkKind::AssumedLongAgo,
        RemarkKind::FuelMismatch,
        RemarkKind::FuelFromHeat,
        RemarkKind::NotIncluded,
        RemarkKind::ValueLeft,
        RemarkKind::Loan,
        RemarkKind::EstimatedHeat,
        RemarkKind::UnchangedPrices,
    ],
    ask: questions::ask,
    prepare: assumptions::assume,
    ..Definition::PLAIN
};

impl Tariff {
    /// Compares at the customer's own prices, or else those in the tariff's `[switch]`.
    pub fn switch(&self, answers: &Answers<'_>, lang: Lang) -> Result<Switch, InputError> {
        SECTION.run(self, answers, lang, |customer| {
            let surveys = [SECTION.survey(customer)];
            let mut remarks = SECTION.common_remarks(&Grounds::of(&surveys))?;
            assumptions::add_remarks(customer, &mut remarks);
            let fuel = Fuel::current(customer, &mut remarks)?;
            let (current_cost, calculation) = current_cost(customer, &fuel)?;
            let unlisted = unlisted_connection(customer, &mut remarks)?;
            let periods = switch_periods(customer, current_cost)?;
            let listed = price_totals(customer, &self.file.connection, Coverage::WHOLE)?.total;
            let connection = listed.plus(unlisted)?;
            let installation = Money::round(customer.answers.number(&INSTALLATION)?)?;
            let options = all_options(customer, &fuel, &periods, connection, &mut remarks)?;
            remarks
                .note(RemarkKind::UnchangedPrices, Subject::Result, |lang| say!(lang, NOTE_SWITCH));
            let remarks = SECTION.word(remarks, lang);
            Ok(Switch {
                current_cost,
                calculation,
                payback_years: payback(connection.plus(installation)?, &periods)?,
                periods,
                connection,
                installation,
                options,
                notes: remark::notes(&remarks),
                warnings: remark::warnings(&remarks),
                remarks,
            })
        })
    }
}

fn all_options(
    customer: &Customer<'_>,
    fuel: &Fuel,
    periods: &[SwitchPeriod],
    connection: Money,
    remarks: &mut Remarks<'_>,
) -> Result<Vec<HeatingOption>, PricingError> {
    let answers = &customer.answers;
    let yearly = |year| {
        let period = periods.iter().rfind(|period| period.first_year <= year);
        period.map(|period| period.cost).unwrap_or_default()
    };
    let mut all = vec![options::district_heating(customer, &yearly, connection)?];
    if !matches!(Heating::current(answers)?, Heating::HeatPump) {
        match options::heat_pump(customer) {
            Err(PricingError::Answer(AnswerError::Missing(_))) => {
                let cost = subject(answers.question(&HEAT_PUMP_COST));
                remarks.note(RemarkKind::NoHeatPump, cost, |lang| say!(lang, NOTE_NO_HEAT_PUMP));
            }
            priced => all.push(priced?),
        }
    }
    all.push(options::current(customer, fuel)?);
    if !answers.is_given(&BOILER_COST) {
        let cost = subject(answers.question(&BOILER_COST));
        remarks.note(RemarkKind::NeverReplaced, cost, |lang| say!(lang, NOTE_NEVER_REPLACED));
    }
    if all.iter().any(|option| option.costs.value_left != Money::ZERO) {
        remarks.note(RemarkKind::ValueLeft, Subject::Result, |lang| say!(lang, NOTE_VALUE_LEFT));
    }
    let rate = answers.number(&LOAN_INTEREST)?;
    let loan_years = answers.given(&LOAN_YEARS);
    remarks.note(RemarkKind::Loan, subject(answers.question(&LOAN_INTEREST)), move |lang| {
        match loan_years {
            _ if rate.is_zero() => say!(lang, NOTE_NO_LOAN),
            Some(years) => say!(lang, NOTE_LOAN_YEARS, rate, years),
            None => say!(lang, NOTE_LOAN_LIFETIME, rate),
        }
    });
    Ok(all)
}

/// A year's fuel and upkeep, and the sum written out.
fn current_cost(customer: &Customer<'_>, fuel: &Fuel) -> Result<(Money, String), PricingError> {
    let (answers, lang) = (&customer.answers, customer.lang());
    let upkeep = Money::round(answers.number(&UPKEEP)?)?;
    let calculation = match upkeep {
        Money::ZERO => fuel.calculation.clone(),
        _ => {
            join!(lang, fuel.calculation, " + ", answers.question(&UPKEEP).with_unit(&upkeep, lang))
        }
    };
    Ok((fuel.cost.plus(upkeep)?, calculation))
}

/// What the customer expects for the part of the connection that the tariff does not price.
fn unlisted_connection<'a>(
    customer: &'a Customer<'a>,
    remarks: &mut Remarks<'a>,
) -> Result<Money, PricingError> {
    match (need_for_unlisted(customer), customer.answers.number(&UNLISTED_CONNECTION)) {
        (Need::None, _) => Ok(Money::ZERO),
        (Need::Optional, Err(_)) => {
            let mut left_out = Vec::new();
            for charge in unpriced(customer) {
                if let Shape::Unpriced(reason) = charge.shape {
                    left_out.push(UnpricedCharge {
                        key: customer.tariff().key_of(charge),
                        charge,
                        reason,
                    });
                }
            }
            on_charges::not_included(remarks, left_out);
            Ok(Money::ZERO)
        }
        (_, expected) => Ok(Money::round(expected?)?),
    }
}

fn switch_periods(
    customer: &Customer<'_>,
    current_cost: Money,
) -> Result<Vec<SwitchPeriod>, PricingError> {
    let tariff = customer.tariff();
    let ends = || tariff.charges(&tariff.file.yearly).filter_map(|charge| charge.years);
    let mut periods: Vec<SwitchPeriod> = Vec::new();
    let mut next = Some(1);
    while let Some(first_year) = next {
        let coverage = Coverage { year: first_year, ..Coverage::WHOLE };
        let cost = price_totals(customer, &tariff.file.yearly, coverage)?.total;
        let last_year = ends().filter(|end| *end >= first_year).min();
        match periods.last_mut().filter(|previous| previous.cost == cost) {
            Some(previous) => previous.last_year = last_year,
            None => periods.push(SwitchPeriod {
                first_year,
                last_year,
                cost,
                saving: current_cost.minus(cost)?,
            }),
        }
        next = last_year.map(|year| year + 1);
    }
    Ok(periods)
}

/// The time from which the savings cover the outlay for good.
fn payback(outlay: Money, periods: &[SwitchPeriod]) -> Result<Option<Decimal>, PricingError> {
    let mut owed = outlay.exact();
    let mut covered = (owed <= Exact::ZERO).then_some(Exact::ZERO);
    for period in periods {
        let (saving, before) = (period.saving.exact(), Exact::whole(period.first_year as i32 - 1));
        let owed_after = match period.last_year {
            Some(last) => owed.minus(saving.times(Exact::whole(last as i32).minus(before)?)?)?,
            None if saving.is_zero() => owed,
            // For ever: only the sign matters.
            None => saving.negated(),
        };
        if owed_after > Exact::ZERO {
            covered = None;
        } else if covered.is_none() {
            covered = Some(before.plus(owed.over(saving)?)?);
        }
        owed = owed_after;
    }
    Ok(covered.map(|years| years.round_by(1, RoundingStrategy::AwayFromZero).normalize()))
}
