//! Sets district heating, a new heat pump and today's heating side by side over twenty years.

use crate::{
    customer::{Customer, answers::TypedAnswers, error::AnswerError, estimate::Heating},
    model::{built_in::BuiltIn, standard::CURRENT_HEATING},
    numbers::{
        exact::{ArithmeticError, Exact},
        money::Money,
    },
    pricing::error::PricingError,
    sections::switch::{
        connection::Connection,
        fuel::Fuel,
        ledger::{Ledger, Loan, OptionCosts},
        periods::{SwitchPeriod, cost_in},
        questions::*,
    },
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{join, list, say};

/// One way to heat the home for twenty years.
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
        upkeep: Money,
    ) -> Self {
        let lang = customer.lang();
        let currency = customer.tariff().about.currency_symbol();
        let mut sentences = vec![say!(lang, OPTION_ENERGY, calculation)];
        sentences.push(match upkeep {
            Money::ZERO => say!(lang, OPTION_NO_UPKEEP),
            _ => say!(lang, OPTION_UPKEEP, upkeep, currency),
        });
        Self { customer, ledger: Ledger::new(energy, upkeep), sentences }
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
        let cost = amount_or_zero(&customer.answers, cost)?;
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

    /// Adds an amount that is paid once, now, and leaves nothing of value. A grant is negative.
    fn pay(&mut self, amount: Money, question: Question) -> Result<(), PricingError> {
        if amount != Money::ZERO {
            self.ledger.buy(amount, 0, YEARS, self.loan()?)?;
            let question = self.customer.answers.question(question);
            let lang = self.customer.lang();
            self.sentences.push(say!(
                lang,
                DEFINED,
                question.label,
                question.with_unit(&amount, lang)
            ));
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

/// Returns a year's rent for the district-heating unit.
pub(super) fn rent(answers: &TypedAnswers<'_>) -> Result<Money, ArithmeticError> {
    amount_or_zero(answers, &UNIT_RENT)?.times(Exact::whole(12))
}

/// Returns what district heating costs in a year besides its bill.
pub(super) fn district_upkeep(answers: &TypedAnswers<'_>) -> Result<Money, ArithmeticError> {
    amount_or_zero(answers, &DISTRICT_UPKEEP)?.plus(rent(answers)?)
}

/// Returns what a home pays to leave the gas grid, whichever heating it changes to.
pub(super) fn disconnection(answers: &TypedAnswers<'_>) -> Result<Money, ArithmeticError> {
    match Heating::current(answers) {
        Ok(Heating::Gas) => amount_or_zero(answers, &DISCONNECTION),
        _ => Ok(Money::ZERO),
    }
}

/// Returns what each krone of the connection costs over the twenty years, with its interest.
pub(super) fn cost_of_a_krone(customer: &Customer<'_>) -> Result<Exact, PricingError> {
    // The sum is large, so that rounding each year's interest to the øre does not show.
    let sum = Exact::whole(100_000_000);
    let mut plan = Plan::new(customer, &|_| Money::ZERO, "", Money::ZERO);
    plan.ledger.buy(Money::round(sum)?, 0, YEARS, plan.loan()?)?;
    let (costs, _) = plan.ledger.close()?;
    Ok(Exact::of(costs.total.exact().over(sum)?.round(10)))
}

/// Returns the option of connecting now.
pub(super) fn district_heating(
    customer: &Customer<'_>,
    periods: &[SwitchPeriod],
    connection: Connection,
) -> Result<HeatingOption, PricingError> {
    let answers = &customer.answers;
    let lang = customer.lang();
    let currency = customer.tariff().about.currency_symbol();
    let yearly = |year| cost_in(periods, year);
    let first = yearly(1);
    let last = yearly(YEARS);
    let bill = if first == last {
        join!(lang, first, " ", currency)
    } else {
        say!(lang, OPTION_FIRST_AND_LAST, first, last, currency)
    };
    let mut plan = Plan::new(customer, &yearly, &bill, district_upkeep(answers)?);
    // A connection is never replaced, and cannot be sold.
    plan.ledger.buy(connection.known, 0, YEARS, plan.loan()?)?;
    if !connection.is_open || connection.known != Money::ZERO {
        plan.sentences.push(say!(lang, OPTION_CONNECTION, connection.known, currency));
    }
    plan.buy(&INSTALLATION, 0, &DISTRICT_LIFETIME)?;
    plan.pay(disconnection(answers)?, &DISCONNECTION)?;
    plan.pay(Money::ZERO.minus(amount_or_zero(answers, &GRANT)?)?, &GRANT)?;
    plan.finish(OptionKind::DistrictHeating, say!(lang, DISTRICT_HEATING))
}

/// Returns the option of a new heat pump. It fails if an answer is missing, and the caller then
/// leaves the option out.
pub(super) fn heat_pump(customer: &Customer<'_>) -> Result<HeatingOption, PricingError> {
    let answers = &customer.answers;
    answers.get(&HEAT_PUMP_COST)?;
    let power = Fuel::for_heat_pump(customer)?;
    let upkeep = amount_or_zero(answers, &HEAT_PUMP_UPKEEP)?;
    let mut plan = Plan::new(customer, &|_| power.cost, &power.calculation, upkeep);
    plan.buy(&HEAT_PUMP_COST, 0, &HEAT_PUMP_LIFETIME)?;
    plan.pay(disconnection(answers)?, &DISCONNECTION)?;
    plan.finish(OptionKind::HeatPump, say!(customer.lang(), C_HEAT_PUMP))
}

pub(super) fn current(customer: &Customer<'_>, fuel: &Fuel) -> Result<HeatingOption, PricingError> {
    let answers = &customer.answers;
    let lang = customer.lang();
    let is_replaced = answers.is_given(&BOILER_COST);
    let halfway = years(customer, &BOILER_LIFETIME)? / 2;
    let left = years(customer, &BOILER_YEARS_LEFT).unwrap_or(halfway);
    let later = if is_replaced { fuel_of_new_boiler(customer, fuel.cost)? } else { fuel.cost };
    let energy = |year| if year <= left { fuel.cost } else { later };
    let upkeep = amount_or_zero(answers, &UPKEEP)?;
    let mut plan = Plan::new(customer, &energy, &fuel.calculation, upkeep);
    if is_replaced {
        plan.buy(&BOILER_COST, left, &BOILER_LIFETIME)?;
    }
    if later != fuel.cost && left < YEARS {
        let currency = customer.tariff().about.currency_symbol();
        plan.sentences.push(say!(lang, OPTION_NEW_BOILER_BURNS, later, currency));
    }
    let question = answers.question(CURRENT_HEATING);
    let chosen = question.choice(Heating::name_of_current(answers)?);
    let label = chosen.map(|chosen| join!(lang, question.choice_label(chosen)));
    plan.finish(OptionKind::Current, label.unwrap_or_default())
}

/// Returns a year's fuel once the boiler is replaced. A new one is never taken to burn more.
fn fuel_of_new_boiler(customer: &Customer<'_>, today: Money) -> Result<Money, PricingError> {
    let answers = &customer.answers;
    let old = Heating::current(answers)?.boiler_efficiency();
    let Some((old, new)) = old.zip(answers.given(&NEW_EFFICIENCY)) else { return Ok(today) };
    let share = customer.yearly(old)?.over(Exact::of(new))?;
    Ok(today.times(share.min(Exact::ONE))?)
}
