//! Works out whether changing to district heating pays, and how its rivals compare.

mod assumptions;
mod fuel;
mod ledger;
mod options;
mod payback;
mod questions;

pub use self::{
    ledger::OptionCosts,
    options::{HeatingOption, OptionKind},
    payback::SwitchPeriod,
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
    numbers::money::Money,
    pricing::{
        error::PricingError,
        pricer::UnpricedCharge,
        schedule::{Coverage, price_totals},
    },
    sections::{
        common::{
            definition::{Definition, Listing},
            grounds::Grounds,
            on_answers::subject,
            on_charges,
            remarks::Remarks,
        },
        switch::{
            fuel::Fuel,
            payback::{payback, switch_periods},
            questions::*,
        },
    },
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Lang, join, say};

/// A comparison of a home's present heating with district heating. It is at today's prices, with
/// VAT.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Switch {
    /// A year's fuel and upkeep for the present heating.
    pub current_cost: Money,
    /// How `current_cost` was worked out.
    pub calculation: String,
    /// District heating's yearly cost. A new period begins where a time-limited charge ends.
    pub periods: Vec<SwitchPeriod>,
    /// The tariff's connection price, and what the customer expects for anything it leaves out.
    pub connection: Money,
    /// The cost of the customer's own installation.
    pub installation: Money,
    /// The years until the savings on `current_cost` cover the connection and the installation,
    /// rounded up to a tenth.
    ///
    /// It leaves out interest, replacements and the upkeep of district heating. It is `None` if the
    /// savings never lastingly cover the outlay.
    #[serde(serialize_with = "crate::numbers::money::as_optional_text")]
    pub payback_years: Option<Decimal>,
    /// The twenty-year costs of district heating, of a new heat pump if its prices are known, and
    /// of the present heating.
    pub options: Vec<HeatingOption>,
    /// Everything that the customer should be told, with the warnings first.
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
    /// Compares a home's present heating with district heating and with a new heat pump.
    ///
    /// A price or cost that the customer does not give is taken from the tariff's `[switch]`, if it
    /// has one. All prices are taken to stay as they are.
    ///
    /// # Errors
    ///
    /// It fails if an answer is invalid, or if one is missing that the tariff has no assumption
    /// for.
    ///
    /// # Example
    ///
    /// ```
    /// use varmepris::{Lang, Tariff};
    ///
    /// # let text = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/example.toml"));
    /// let tariff = Tariff::parse(text)?;
    /// let answers = [
    ///     ("heat_mwh", "10"),
    ///     ("current_heating", "oil"),
    ///     ("oil_l", "1100"),
    ///     ("oil_price", "15"),
    ///     ("installation_cost", "20000"),
    /// ];
    /// let switch = tariff.switch(&answers, Lang::En)?;
    ///
    /// // The saving is 1100 l × 15 − (10 MWh × 500 + 1000) × 1.25 = 9000 a year.
    /// // The outlay is 20000 × 1.25 + 20000 = 45000, and 45000 ÷ 9000 = 5 years.
    /// assert_eq!(switch.payback_years, Some(5.into()));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn switch(&self, answers: &Answers<'_>, lang: Lang) -> Result<Switch, InputError> {
        SECTION.run(self, answers, lang, |customer| {
            let surveys = [SECTION.survey(customer)];
            let mut remarks = SECTION.common_remarks(&Grounds::of(&surveys))?;
            assumptions::add_remarks(customer, &mut remarks);
            let fuel = Fuel::current(customer, &mut remarks)?;
            let upkeep = Money::round(customer.answers.number(&UPKEEP)?)?;
            let current_cost = fuel.cost.plus(upkeep)?;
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
                calculation: current_calculation(customer, &fuel, upkeep),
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

/// Writes out the sum of a year's fuel and upkeep.
fn current_calculation(customer: &Customer<'_>, fuel: &Fuel, upkeep: Money) -> String {
    if upkeep == Money::ZERO {
        return fuel.calculation.clone();
    }
    let lang = customer.lang();
    let upkeep = customer.answers.question(&UPKEEP).with_unit(&upkeep, lang);
    join!(lang, fuel.calculation, " + ", upkeep)
}

/// Returns what the customer expects to pay for the connection, beyond what the tariff prices.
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
