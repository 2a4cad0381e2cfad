//! Works out whether changing to district heating pays, and how its rivals compare.

mod assumptions;
mod connection;
mod costs;
mod form;
mod fuel;
mod ledger;
mod options;
mod payback;
mod periods;
mod questions;
mod remarks;
mod typical;
mod verdicts;

pub use self::{
    ledger::OptionCosts,
    options::{HeatingOption, OptionKind},
    periods::SwitchPeriod,
    verdicts::{Outcome, Verdict},
};

pub(crate) use self::connection::lacking_for_connection;

use crate::{
    customer::{Customer, answers::Answers, error::InputError},
    model::{
        remark::{self, HasRemarks, Remark, RemarkKind},
        standard::Meter,
        tariff::{StretchPrices, Tariff},
        terms::Topic,
    },
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError,
        schedule::{Coverage, PricedSchedule, price},
        survey::Survey,
    },
    sections::{
        common::{
            definition::{Definition, Listing},
            grounds::{Grounds, PricedStretch},
            split::all_questions,
        },
        switch::{
            connection::Connection,
            costs::Costs,
            fuel::Fuel,
            payback::payback,
            periods::{later_prices, switch_periods},
            questions::{GRANT, INSTALLATION, UPKEEP, amount_or_zero, has_offer_for_unit},
            verdicts::with_high_costs,
        },
    },
    wording::question::Question,
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Lang, join};

/// A comparison of a home's present heating with district heating. Amounts include VAT.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Switch {
    /// A year's fuel and upkeep for the present heating.
    pub current_cost: Money,
    /// How `current_cost` was worked out.
    pub calculation: String,
    /// District heating's yearly cost. A new period begins where prices change or a charge ends.
    pub periods: Vec<SwitchPeriod>,
    /// What changes each month: a twelfth of `current_cost`, less a twelfth of the first year's
    /// bill, upkeep and rent with district heating.
    pub saving_per_month: Money,
    /// Whether that is a saving, as far as the figures can settle it.
    pub monthly_outcome: Outcome,
    /// The amount of an offer. Without one, it is the tariff's connection price, and what the
    /// customer expects for anything that leaves out.
    pub connection: Money,
    /// Whether connecting costs more than `connection`, by an amount that nobody has given. This
    /// can only be so with `typical=true`.
    pub connection_is_open: bool,
    /// The most that connecting may cost for district heating to beat the present heating over the
    /// twenty years. It is `None` if even a free connection would not do.
    pub break_even_connection: Option<Money>,
    /// The price of a kWh under which a new heat pump beats district heating. It is `None` if the
    /// heat pump is left out, or loses at any price.
    #[serde(serialize_with = "crate::numbers::money::as_optional_text")]
    pub break_even_electricity_price: Option<Decimal>,
    /// The cost of the customer's own installation.
    pub installation: Money,
    /// The years until the savings on `current_cost` cover the connection and the installation,
    /// rounded up to a tenth.
    ///
    /// It leaves out interest, replacements and the upkeep of district heating. It is `None` if the
    /// savings never lastingly cover the outlay, or if the connection's price is open.
    #[serde(serialize_with = "crate::numbers::money::as_optional_text")]
    pub payback_years: Option<Decimal>,
    /// The twenty-year costs of district heating, of a new heat pump if its prices are known, and
    /// of the present heating.
    pub options: Vec<HeatingOption>,
    /// How district heating fares against each of the other options, in their order.
    pub verdicts: Vec<Verdict>,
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
        RemarkKind::TypicalCosts,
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
        RemarkKind::MissingTemperature,
        RemarkKind::UnevenUpkeep,
        RemarkKind::NoDisconnection,
        RemarkKind::ValueLeft,
        RemarkKind::Loan,
        RemarkKind::EstimatedHeat,
        RemarkKind::UnchangedPrices,
    ],
    ask: form::ask,
    prepare: assumptions::assume,
    form: Some(all_years_questions),
    ..Definition::PLAIN
};

impl Tariff {
    /// Compares a home's present heating with district heating and with a new heat pump.
    ///
    /// A price or cost that the customer does not give is taken from the tariff's `[switch]`, if it
    /// has one, and with `typical=true` from the typical costs of a Danish house. District heating
    /// follows the tariff's dated prices from its day on. All other prices stay as they are.
    ///
    /// # Errors
    ///
    /// It fails if an answer is invalid, or if one is missing that the tariff has no assumption
    /// for.
    ///
    /// # Example
    ///
    /// ```
    /// use varmepris::{Decimal, Lang, Tariff};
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
    /// // The first year saves 1100 l × 15 − (10 MWh × 500 + 1000) × 1.25 = 9000. Then the price
    /// // rises to 600, and each year saves 7750. The outlay is 20000 × 1.25 + 20000 = 45000, which
    /// // takes 1 + 36000 ÷ 7750 = 5.65 years.
    /// assert_eq!(switch.payback_years, Some(Decimal::new(57, 1)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn switch(&self, answers: &Answers<'_>, lang: Lang) -> Result<Switch, InputError> {
        SECTION.run(self, answers, lang, |customer| compare(customer, answers))
    }
}

/// Returns the customer as each of the announced prices reads their answers.
fn later_customers<'t>(
    prices: &'t [StretchPrices],
    answers: &Answers<'_>,
    lang: Lang,
) -> Vec<Customer<'t>> {
    prices.iter().map(|later| SECTION.read(&later.tariff, answers, lang).0).collect()
}

/// Returns today's survey, and one of the yearly price for each of the later prices.
fn surveys<'a>(customer: &'a Customer<'a>, later: &'a [Customer<'a>]) -> Vec<Survey<'a>> {
    let mut surveys = vec![SECTION.survey(customer)];
    for customer in later {
        let mut survey = Survey::new(customer);
        survey.topic(Topic::Bill);
        // The months divide a year's use between the prices before and after a change.
        survey.needs.months(Meter::Heat);
        surveys.push(survey);
    }
    surveys
}

fn all_years_questions(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
    let (customer, _) = SECTION.read(tariff, answers, lang);
    let prices = later_prices(tariff);
    all_questions(&surveys(&customer, &later_customers(&prices, answers, lang)))
}

fn compare(customer: &Customer<'_>, given: &Answers<'_>) -> Result<Switch, PricingError> {
    let answers = &customer.answers;
    let fuel = Fuel::current(customer)?;
    let upkeep = amount_or_zero(answers, &UPKEEP)?;
    let current_cost = fuel.cost.plus(upkeep)?;

    let prices = later_prices(customer.tariff());
    let later = later_customers(&prices, given, customer.lang());
    let surveys = surveys(customer, &later);
    let mut schedules = vec![(customer, year_of(customer)?)];
    schedules.extend(later.iter().filter_map(|later| Some((later, year_of(later).ok()?))));
    let priced = schedules.iter().map(|(customer, schedule)| PricedStretch { customer, schedule });
    let grounds = Grounds { priced: priced.collect(), ..Grounds::of(&surveys) };
    let mut remarks = SECTION.common_remarks(&grounds)?;
    assumptions::add_remarks(customer, &mut remarks);
    fuel::add_remarks(customer, &fuel, &mut remarks)?;

    let periods = switch_periods(&SECTION, customer, given, current_cost, &mut remarks)?;
    let connection = Connection::of(customer, &mut remarks)?;
    if !has_offer_for_unit(answers) {
        answers.get(&INSTALLATION)?;
    }
    let installation = amount_or_zero(answers, &INSTALLATION)?;
    let costs = Costs::of(customer, &periods, connection)?;
    let high = Costs::of(&with_high_costs(customer)?, &periods, connection)?;
    let verdicts = costs.verdicts(&high, customer, connection)?;
    let outlay = connection.known.plus(installation)?.plus(options::disconnection(answers)?)?;
    let outlay = outlay.minus(amount_or_zero(answers, &GRANT)?)?;
    let payback_years = payback(outlay, options::rent(answers)?, &periods)?;
    let saving = current_cost.minus(costs.running_connected)?;

    remarks::add(customer, &costs.options, &mut remarks)?;
    let remarks = SECTION.ordered(remarks);
    Ok(Switch {
        current_cost,
        calculation: current_calculation(customer, &fuel, upkeep),
        periods,
        saving_per_month: saving.times(Exact::ratio(1, 12)?)?,
        monthly_outcome: costs.monthly_outcome(&high)?,
        connection: connection.known,
        connection_is_open: connection.is_open,
        break_even_connection: verdicts.last().and_then(|verdict| verdict.break_even_connection),
        break_even_electricity_price: costs.break_even_electricity(customer)?,
        installation,
        payback_years: if connection.is_open { None } else { payback_years },
        options: costs.options,
        verdicts,
        notes: remark::notes(&remarks),
        warnings: remark::warnings(&remarks),
        remarks,
    })
}

fn year_of<'t>(customer: &Customer<'t>) -> Result<PricedSchedule<'t>, PricingError> {
    price(customer, &customer.tariff().file.yearly, Coverage::WHOLE)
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
