//! Sets district heating, a new heat pump and today's heating side by side over twenty years.

use crate::{
    customer::{Customer, error::AnswerError, estimate::Heating},
    model::{built_in::BuiltIn, standard::CURRENT_HEATING},
    numbers::{exact::Exact, money::Money},
    pricing::error::PricingError,
    sections::switch::{
        fuel::Fuel,
        ledger::{Ledger, Loan, OptionCosts},
        questions::*,
    },
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{join, list, say};

/// One way to heat the home for twenty years, at unchanged prices.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct HeatingOption {
    /// Which option this is.
    pub kind: OptionKind,
    /// The option's name.
    pub label: String,
    /// The costs over the twenty years.
    pub costs: OptionCosts,
    /// The costs of an average year, which are a twentieth of `costs`.
    pub per_year: OptionCosts,
    /// What has been paid at the start and after each year, with nothing taken off for value left.
    pub running_totals: Vec<Money>,
    /// What goes into the costs, in words.
    pub explanation: String,
}

/// The options that are compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum OptionKind {
    /// The home is connected to district heating now.
    DistrictHeating,
    /// A new heat pump is bought now.
    HeatPump,
    /// Today's heating is kept, and replaced when it wears out.
    Current,
}

type Question = &'static BuiltIn<Decimal>;

/// An option whose costs and explanation are being put together.
struct Plan<'a> {
    customer: &'a Customer<'a>,
    ledger: Ledger,
    sentences: Vec<String>,
}

impl<'a> Plan<'a> {
    fn new(
        customer: &'a Customer<'a>,
        energy: &dyn Fn(usize) -> Money,
        calculation: &str,
        upkeep: Question,
    ) -> Result<Self, PricingError> {
        let lang = customer.lang();
        let currency = customer.tariff().about.currency_symbol();
        let upkeep = Money::round(customer.answers.number(upkeep)?)?;
        let mut sentences = vec![say!(lang, OPTION_ENERGY, calculation)];
        sentences.push(match upkeep {
            Money::ZERO => say!(lang, OPTION_NO_UPKEEP),
            _ => say!(lang, OPTION_UPKEEP, upkeep, currency),
        });
        Ok(Self { customer, ledger: Ledger::new(energy, upkeep), sentences })
    }

    fn loan(&self) -> Result<Loan, PricingError> {
        let rate = self.customer.answers.number(&LOAN_INTEREST)?.times(Exact::PERCENT)?;
        Ok(Loan { rate, years: years(self.customer, &LOAN_YEARS).ok() })
    }

    /// Buys an installation after `first` years, at the cost and with the lifetime that these
    /// questions give.
    fn buy(
        &mut self,
        cost: Question,
        first: usize,
        lifetime: Question,
    ) -> Result<(), PricingError> {
        let customer = self.customer;
        let lang = self.customer.lang();
        let cost = Money::round(customer.answers.number(cost)?)?;
        let lifetime = years(customer, lifetime)?;
        self.ledger.buy(cost, first, lifetime, self.loan()?)?;
        let currency = customer.tariff().about.currency_symbol();
        if cost != Money::ZERO {
            self.sentences.push(match first {
                0 => say!(lang, OPTION_BOUGHT_NOW, cost, currency, lifetime),
                _ => say!(lang, OPTION_BOUGHT_LATER, cost, currency, lifetime, first),
            });
        }
        Ok(())
    }

    fn finish(self, kind: OptionKind, label: String) -> Result<HeatingOption, PricingError> {
        let (costs, running_totals) = self.ledger.close()?;
        let explanation = list(self.customer.lang(), self.sentences, " ");
        Ok(HeatingOption {
            kind,
            label,
            costs,
            per_year: costs.per_year()?,
            running_totals,
            explanation,
        })
    }
}

fn years(customer: &Customer<'_>, question: Question) -> Result<usize, AnswerError> {
    Ok(customer.answers.get(question)?.normalize().mantissa() as usize)
}

/// Returns the option of connecting now. `yearly` gives the bill in each year after connection.
pub(super) fn district_heating(
    customer: &Customer<'_>,
    yearly: &dyn Fn(usize) -> Money,
    connection: Money,
) -> Result<HeatingOption, PricingError> {
    let lang = customer.lang();
    let currency = customer.tariff().about.currency_symbol();
    let first = yearly(1);
    let last = yearly(YEARS);
    let bill = if first == last {
        join!(lang, first, " ", currency)
    } else {
        say!(lang, OPTION_FIRST_AND_LAST, first, last, currency)
    };
    let mut plan = Plan::new(customer, yearly, &bill, &DISTRICT_UPKEEP)?;
    // A connection is never replaced, and cannot be sold.
    plan.ledger.buy(connection, 0, YEARS, plan.loan()?)?;
    plan.sentences.push(say!(lang, OPTION_CONNECTION, connection, currency));
    plan.buy(&INSTALLATION, 0, &DISTRICT_LIFETIME)?;
    plan.finish(OptionKind::DistrictHeating, say!(lang, DISTRICT_HEATING))
}

/// Returns the option of a new heat pump. It fails if an answer is missing, and the caller then
/// leaves the option out.
pub(super) fn heat_pump(customer: &Customer<'_>) -> Result<HeatingOption, PricingError> {
    let power = Fuel::for_heat_pump(customer)?;
    let mut plan = Plan::new(customer, &|_| power.cost, &power.calculation, &HEAT_PUMP_UPKEEP)?;
    plan.buy(&HEAT_PUMP_COST, 0, &HEAT_PUMP_LIFETIME)?;
    plan.finish(OptionKind::HeatPump, say!(customer.lang(), C_HEAT_PUMP))
}

pub(super) fn current(customer: &Customer<'_>, fuel: &Fuel) -> Result<HeatingOption, PricingError> {
    let answers = &customer.answers;
    let lang = customer.lang();
    let mut plan = Plan::new(customer, &|_| fuel.cost, &fuel.calculation, &UPKEEP)?;
    if answers.is_given(&BOILER_COST) {
        let halfway = years(customer, &BOILER_LIFETIME)? / 2;
        let left = years(customer, &BOILER_YEARS_LEFT).unwrap_or(halfway);
        plan.buy(&BOILER_COST, left, &BOILER_LIFETIME)?;
    }
    let question = answers.question(CURRENT_HEATING);
    let chosen = question.choice(Heating::name_of_current(answers)?);
    let label = chosen.map(|chosen| join!(lang, question.choice_label(chosen)));
    plan.finish(OptionKind::Current, label.unwrap_or_default())
}
