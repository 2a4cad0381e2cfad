//! Puts the options' costs together, and finds where one overtakes another.

use crate::{
    customer::{Customer, error::AnswerError, estimate::Heating},
    numbers::{exact::Exact, money::Money},
    pricing::error::PricingError,
    sections::switch::{
        connection::Connection,
        fuel::Fuel,
        options::{self, HeatingOption, OptionKind},
        periods::{SwitchPeriod, cost_in},
        questions::{ELECTRICITY_PRICE, UPKEEP, YEARS, amount_or_zero},
        verdicts::{Cost, Outcome, Verdict},
    },
};
use rust_decimal::{Decimal, RoundingStrategy};

/// What each way of heating costs one customer.
pub(super) struct Costs {
    /// District heating comes first, and today's heating last.
    pub options: Vec<HeatingOption>,
    /// A year's fuel and upkeep today.
    pub running_today: Money,
    /// The first year's bill, upkeep and rent with district heating.
    pub running_connected: Money,
}

impl Costs {
    pub(super) fn of(
        customer: &Customer<'_>,
        periods: &[SwitchPeriod],
        connection: Connection,
    ) -> Result<Self, PricingError> {
        let answers = &customer.answers;
        let fuel = Fuel::current(customer)?;
        let mut options = vec![options::district_heating(customer, periods, connection)?];
        if !matches!(Heating::current(answers)?, Heating::HeatPump) {
            match options::heat_pump(customer) {
                Err(PricingError::Answer(AnswerError::Missing(_))) => {}
                priced => options.push(priced?),
            }
        }
        options.push(options::current(customer, &fuel)?);
        Ok(Self {
            options,
            running_today: fuel.cost.plus(amount_or_zero(answers, &UPKEEP)?)?,
            running_connected: cost_in(periods, 1).plus(options::district_upkeep(answers)?)?,
        })
    }

    /// Compares the running costs. `high` has the same costs with the typical prices raised.
    pub(super) fn monthly_outcome(&self, high: &Self) -> Result<Outcome, PricingError> {
        let connected = Cost { expected: self.running_connected, high: high.running_connected };
        let today = Cost { expected: self.running_today, high: high.running_today };
        Ok(Outcome::of(connected, today)?)
    }

    /// Sets district heating against each of the other options.
    pub(super) fn verdicts(
        &self,
        high: &Self,
        customer: &Customer<'_>,
        connection: Connection,
    ) -> Result<Vec<Verdict>, PricingError> {
        let cost = |index: usize| Cost {
            expected: self.options[index].costs.total,
            high: high.options[index].costs.total,
        };
        let cost_of_a_krone = options::cost_of_a_krone(customer)?;
        let mut verdicts = Vec::new();
        for (index, rival) in self.options.iter().enumerate().skip(1) {
            let saving = cost(index).expected.minus(cost(0).expected)?;
            let most =
                Money::round(saving.exact().over(cost_of_a_krone)?)?.plus(connection.known)?;
            let outcome = match Outcome::of(cost(0), cost(index))? {
                Outcome::Cheaper if connection.is_open => Outcome::DependsOnConnection,
                outcome => outcome,
            };
            let break_even_connection = if most < Money::ZERO { None } else { Some(most) };
            verdicts.push(Verdict { rival: rival.kind, outcome, break_even_connection });
        }
        Ok(verdicts)
    }

    /// Returns the price of a kWh at which a new heat pump costs as much as district heating. It is
    /// `None` without a heat pump among the options, or if even free electricity would not do.
    pub(super) fn break_even_electricity(
        &self,
        customer: &Customer<'_>,
    ) -> Result<Option<Decimal>, PricingError> {
        let Some(pump) = self.options.iter().find(|one| one.kind == OptionKind::HeatPump) else {
            return Ok(None);
        };
        let kwh = Fuel::for_heat_pump(customer)?.amount.times(Exact::whole(YEARS as i32))?;
        if kwh.is_zero() {
            return Ok(None);
        }
        let room = self.options[0].costs.total.minus(pump.costs.total)?.exact().over(kwh)?;
        let price = customer.answers.number(&ELECTRICITY_PRICE)?.plus(room)?;
        let price = price.round_by(2, RoundingStrategy::ToZero);
        Ok(if price > Decimal::ZERO { Some(price) } else { None })
    }
}
