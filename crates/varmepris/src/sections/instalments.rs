//! Works out what a customer pays during a heating year, and when.

use crate::{
    customer::{
        Customer,
        answers::Answers,
        error::InputError,
        evaluate::{allows, is_billed_monthly},
        needs::Need,
        seasons::{self, WHOLE_MONTHS},
    },
    model::{
        dated::Days,
        remark::{self, HasRemarks, Remark, RemarkKind, Subject},
        standard::{BASIS, Meter},
        tariff::Tariff,
        terms::{Payment, Topic},
    },
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError,
        schedule::Incentives,
        stretch_shares::{StretchShares, UseShare},
        survey::Survey,
    },
    sections::common::{
        definition::{Definition, Listing, not_offered},
        grounds::Grounds,
        on_answers,
        payments::{Instalment, equal_instalments},
        split::{Split, all_questions},
        use_by_stretch::stretch_shares,
    },
    wording::question::Question,
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Date, DateArithmetic, Lang, messages as m, say};

/// The payments of one heating year.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Instalments {
    /// The year's expected bill, without any temperature incentive. The instalments add up to it.
    pub total: Money,
    /// The payments, in order of date.
    pub instalments: Vec<Instalment>,
    /// The last day to pay the next payment, which may be the next heating year's first. It is
    /// `None` unless the tariff is [on](Tariff::on) a day of this heating year.
    pub next_due: Option<Date>,
    /// The amount of that payment. It is `None` if the tariff has no prices for its day.
    pub next_amount: Option<Money>,
    /// The security that the utility may ask for.
    pub deposit: Option<Money>,
    /// Everything that the customer should be told, with the warnings first.
    pub notes: Vec<String>,
    /// Those of the notes that belong beside the result.
    pub warnings: Vec<String>,
    #[serde(skip)]
    pub(crate) remarks: Vec<Remark>,
}

impl HasRemarks for Instalments {
    fn remarks(&self) -> &[Remark] {
        &self.remarks
    }
}

pub(super) static LISTING: Listing =
    Listing { is_offered: |tariff| tariff.payment().is_some(), ..Listing::PLAIN };

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Instalments),
    builds_on: &[Topic::Bill],
    remarks: &[
        RemarkKind::InstalmentsByBasis,
        RemarkKind::BilledMonthly,
        RemarkKind::PriceChange,
        RemarkKind::Doubt,
        RemarkKind::WaterFromHeat,
        RemarkKind::SecondHand,
        RemarkKind::TariffNote,
        RemarkKind::UnusedAnswers,
        RemarkKind::DaysWithoutPrices,
        RemarkKind::UnsharedLimit,
        RemarkKind::MonthsFromWeather,
        RemarkKind::SettledLater,
        RemarkKind::EstimatedHeat,
    ],
    ask,
    form: Some(form),
    ..Definition::PLAIN
};

fn ask(survey: &mut Survey<'_>) {
    let tariff = survey.customer().tariff();
    survey.schedule(&tariff.file.yearly, Incentives::LeftOut);
    if tariff.payment().is_some_and(|payment| payment.by_basis) {
        survey.needs.ask(BASIS, Need::Optional);
    }
    if let Some(Payment { monthly: Some(monthly), .. }) = tariff.payment()
        && survey.condition(monthly, Need::Required).if_true > Need::None
    {
        survey.needs.months(Meter::Heat);
    }
}

fn ask_about_change(survey: &mut Survey<'_>) {
    survey.needs.months(Meter::Heat);
}

fn form(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
    let year = tariff.heating_year(day(tariff));
    let prices = tariff.during(year);
    let (split, _) = Split::read(&SECTION, &prices, year, answers, lang);
    all_questions(&split.surveys(&ask_about_change))
}

/// Returns the day that the tariff is on, moved into its period if it lies outside.
fn day(tariff: &Tariff) -> Date {
    let day = tariff.today.map_or(tariff.day(), |today| today.max(tariff.day()));
    tariff.about.valid_to.map_or(day, |last| day.min(last))
}

impl Tariff {
    /// Divides a heating year's expected bill into instalments or monthly bills.
    ///
    /// The year is the one that the tariff is [on](Self::on), or else its first. Any change of
    /// prices within it is followed. A temperature incentive is left out, since it is settled with
    /// the statement.
    ///
    /// # Errors
    ///
    /// It fails if the tariff has no `[payment]`, or if an answer is missing or invalid.
    ///
    /// # Example
    ///
    /// ```
    /// use varmepris::{Lang, Tariff};
    ///
    /// # let text = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/example.toml"));
    /// let tariff = Tariff::parse(text)?;
    /// let year = tariff.instalments(&[("heat_mwh", "10")], Lang::En)?;
    ///
    /// // (10 MWh × 500 + 1000) × 1.25 ÷ 4 = 1875
    /// assert_eq!(year.instalments.len(), 4);
    /// assert_eq!(year.instalments[0].amount.to_string(), "1875.00");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn instalments(
        &self,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> Result<Instalments, InputError> {
        let year = self.heating_year(day(self));
        let mut plan = instalments_in(self, year, answers, lang)?;
        let Some(today) = self.today.filter(|today| (year.first..=year.last).contains(today))
        else {
            return Ok(plan);
        };
        let mut next = plan.instalments.iter().find(|one| one.due >= Some(today)).cloned();
        if next.is_none() {
            let next_year = self.heating_year(year.last.day_after());
            let later = instalments_in(&self.on(next_year.first), next_year, answers, lang);
            next = later.ok().and_then(|later| later.instalments.into_iter().next());
        }
        if let Some(Instalment { due: Some(due), amount, .. }) = next {
            let has_prices = due <= year.last || self.last_day().is_none_or(|last| due <= last);
            plan.next_due = Some(due);
            plan.next_amount = if has_prices { Some(amount) } else { None };
        }
        Ok(plan)
    }
}

/// Returns the plan for one heating year, without the next payment.
fn instalments_in(
    tariff: &Tariff,
    year: Days,
    answers: &Answers<'_>,
    lang: Lang,
) -> Result<Instalments, InputError> {
    let prices = tariff.during(year);
    let now = prices.iter().rposition(|stretch| stretch.days.first <= day(tariff)).unwrap_or(0);
    let payment =
        prices[now].tariff.payment().ok_or_else(|| not_offered(tariff, &m::NO_PAYMENT, lang))?;
    let (mut split, outcome) = Split::read(&SECTION, &prices, year, answers, lang);
    outcome?;
    let customer = &split.stretches[now].customer;
    let error = |error| SECTION.error(customer, error);
    let plan = Plan::of(customer, payment).map_err(error)?;
    let remarks = remarks(&split, customer, plan).map_err(error)?;

    // The months must add up to the metered heat, so the shares are found before a basis
    // replaces that heat.
    let shares = stretch_shares(&split, &Vec::new(), &Vec::new()).map_err(error)?;
    if let Plan::ByBasis(basis) = plan {
        for stretch in &mut split.stretches {
            let mut expecting = stretch.customer.variant();
            expecting.heat.mwh = Ok(Exact::of(basis));
            stretch.customer = expecting;
        }
    }
    let total = expected(&split, &shares)?;
    let instalments = if plan == Plan::MonthlyBills {
        monthly_bills(&split, total, payment)?
    } else {
        let dates = payment.due_dates(year.first);
        equal_instalments(total, payment, &dates).map_err(|why| split.error(why))?
    };
    let deposit = deposit(total, payment).map_err(|why| split.error(why))?;
    Ok(Instalments {
        total,
        instalments,
        next_due: None,
        next_amount: None,
        deposit,
        notes: remark::notes(&remarks),
        warnings: remark::warnings(&remarks),
        remarks,
    })
}

/// How a customer pays during the year.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Plan {
    /// They pay equal instalments of the bill for their expected heat.
    ByHeat,
    /// They pay equal instalments of the bill for this basis, in MWh.
    ByBasis(Decimal),
    /// They pay for each month's use.
    MonthlyBills,
}

impl Plan {
    fn of(customer: &Customer<'_>, payment: &Payment) -> Result<Self, PricingError> {
        if is_billed_monthly(customer, payment)? {
            return Ok(Self::MonthlyBills);
        }
        Ok(match customer.answers.given(BASIS) {
            Some(basis) if payment.by_basis => Self::ByBasis(basis),
            _ => Self::ByHeat,
        })
    }
}

fn deposit(total: Money, payment: &Payment) -> Result<Option<Money>, PricingError> {
    let Some(months) = payment.deposit_months else { return Ok(None) };
    Ok(Some(total.times(Exact::ratio(months as i32, 12)?)?))
}

/// Returns the remarks on the instalments. The tariff's notes are those of `customer`'s stretch.
fn remarks(
    split: &Split<'_>,
    customer: &Customer<'_>,
    plan: Plan,
) -> Result<Vec<Remark>, PricingError> {
    let tariff = customer.tariff();
    let is_monthly = plan == Plan::MonthlyBills;
    let surveys = split.surveys(&ask_about_change);
    let grounds = Grounds {
        notes_for: customer,
        is_by_months: is_monthly || split.has_change(),
        ..split.grounds(&surveys, &[])
    };
    let mut remarks = SECTION.common_remarks(&grounds)?;
    if let Plan::ByBasis(basis) = plan {
        let question = customer.answers.question(BASIS);
        remarks.note(RemarkKind::InstalmentsByBasis, on_answers::subject(question), |lang| {
            say!(lang, NOTE_BY_BASIS, question.label, basis.normalize())
        });
    }
    if is_monthly {
        remarks.note(RemarkKind::BilledMonthly, Subject::Result, |lang| say!(lang, NOTE_MONTHLY));
    }
    let incentive = tariff.charges(&tariff.file.yearly).find(|charge| {
        charge.incentive().is_some() && allows(customer, charge.when.as_ref()).unwrap_or(true)
    });
    if let Some(charge) = incentive {
        let subject = Subject::Charge(tariff.key_of(charge));
        remarks.note(RemarkKind::SettledLater, subject, |lang| {
            say!(lang, NOTE_SETTLED_LATER, charge.label)
        });
    }
    Ok(SECTION.ordered(remarks))
}

/// Returns the expected bill for these shares of the year. Incentives are left out, since they are
/// settled with the statement.
fn expected(split: &Split<'_>, shares: &[StretchShares]) -> Result<Money, InputError> {
    let priced = split.price(shares, Incentives::LeftOut)?;
    split.total(&priced).map_err(|why| split.error(why))
}

/// Returns the twelve monthly bills. Each is the bill for the year so far, less what has been
/// billed already, so that tiers fill in order and no øre is lost.
fn monthly_bills(
    split: &Split<'_>,
    total: Money,
    payment: &Payment,
) -> Result<Vec<Instalment>, InputError> {
    let mut bills = Vec::new();
    let mut billed = Money::ZERO;
    for count in 1..=12 {
        let first = split.year.first.plus_months(count - 1);
        let days = Days { last: first.plus_months(1).day_before(), ..split.year };
        let so_far = if count < 12 {
            let shares = shares_so_far(split, days).map_err(|why| split.error(why))?;
            expected(split, &shares)?
        } else {
            total
        };
        bills.push(Instalment {
            due: payment.monthly_due(first),
            falls_due: None,
            amount: so_far.minus(billed).map_err(|why| split.error(why))?,
            month: Some(first),
        });
        billed = so_far;
    }
    Ok(bills)
}

/// Returns the shares of the stretches, as far as they lie within `days`. Fixed charges are divided
/// in twelfths, not by days.
fn shares_so_far(split: &Split<'_>, days: Days) -> Result<Vec<StretchShares>, PricingError> {
    let weights = seasons::monthly_use(split.first(), Meter::Heat, &WHOLE_MONTHS)?;
    let year = Exact::sum(&weights)?;
    let mut before = Exact::ZERO;
    let mut shares = Vec::new();
    for days in split.stretches.iter().map_while(|stretch| stretch.days.within(days)) {
        let months = seasons::months_of(days)?;
        let own_weights = seasons::within(&weights, &months, &WHOLE_MONTHS)?;
        let during = Exact::sum(&own_weights)?.share_of(year)?;
        let time = Exact::sum(&months)?.over(Exact::whole(12))?;
        let used = UseShare { during, before };
        shares.push(StretchShares {
            time,
            heat: used,
            water: used,
            months,
            billed_months: WHOLE_MONTHS,
        });
        before = before.plus(during)?;
    }
    Ok(shares)
}
