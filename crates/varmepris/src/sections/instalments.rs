//! What to pay, and when.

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
        dated::Period,
        remark::{self, HasRemarks, Remark, RemarkKind, Subject},
        standard::{BASIS, Meter},
        tariff::Tariff,
        terms::{Payment, Topic},
    },
    numbers::{exact::Exact, money::Money},
    pricing::{
        error::PricingError,
        survey::Survey,
        year_part::{Used, YearPart},
    },
    sections::common::{
        definition::{Definition, Listing, not_offered},
        grounds::Grounds,
        on_answers,
        payments::{Instalment, equal_parts},
        split::{Split, all_questions},
    },
    wording::question::Question,
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Date, Lang, messages as m, say};

/// The payments of one heating year.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Instalments {
    /// The expected bill without its temperature lines. The instalments add up to it.
    pub total: Money,
    /// In order of date.
    pub instalments: Vec<Instalment>,
    /// The security that the utility may ask for.
    pub deposit: Option<Money>,
    /// Everything that the customer should be told, warnings first.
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
    survey.schedule(&tariff.file.yearly, false);
    if tariff.payment().is_some_and(|payment| payment.by_basis) {
        survey.needs.ask(BASIS, Need::Optional);
    }
    if let Some(Payment { monthly: Some(monthly), .. }) = tariff.payment() {
        let (if_monthly, _) = survey.condition(monthly, Need::Required);
        if if_monthly > Need::None {
            survey.needs.months(Meter::Heat);
        }
    }
}

fn ask_about_change(survey: &mut Survey<'_>) {
    survey.needs.months(Meter::Heat);
}

fn form(tariff: &Tariff, answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
    let year = tariff.heating_year(day(tariff));
    let prices = tariff.during(year);
    all_questions(&Split::read(&SECTION, &prices, year, answers, lang).0.surveys(&ask_about_change))
}

/// The day that was asked for, held within the period of its prices.
fn day(tariff: &Tariff) -> Date {
    let day = tariff.today.map_or(tariff.day(), |today| today.max(tariff.day()));
    tariff.about.valid_to.map_or(day, |last| day.min(last))
}

impl Tariff {
    /// The instalments or monthly bills of the heating year that the tariff is [on](Self::on), or else
    /// of its first, at the prices that hold in that year.
    pub fn instalments(
        &self,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> Result<Instalments, InputError> {
        let year = self.heating_year(day(self));
        let prices = self.during(year);
        let now = prices.iter().rposition(|(days, _)| days.first <= day(self)).unwrap_or(0);
        let payment =
            prices[now].1.payment().ok_or_else(|| not_offered(self, &m::NO_PAYMENT, lang))?;
        let (mut split, outcome) = Split::read(&SECTION, &prices, year, answers, lang);
        outcome?;
        let customer = &split.stretches[now].customer;
        let error = |error| SECTION.error(customer, error);
        let is_monthly = is_billed_monthly(customer, payment).map_err(|why| error(why.into()))?;
        let basis = customer.answers.given(BASIS).filter(|_| payment.by_basis && !is_monthly);
        let remarks = remarks(&split, customer, is_monthly, basis).map_err(error)?;

        // The months divide the metered heat, so they are found before a basis takes its place.
        let parts = split.year_parts(&Vec::new(), &Vec::new()).map_err(error)?;
        for stretch in &mut split.stretches {
            let mut expecting = stretch.customer.variant();
            expecting.heat.mwh = basis.map_or(expecting.heat.mwh, |basis| Ok(Exact::of(basis)));
            stretch.customer = expecting;
        }
        let total = expected(&split, &parts)?;
        let instalments = match is_monthly {
            true => monthly_bills(&split, total, payment)?,
            false => equal_parts(total, payment, &payment.due_dates(year.first))
                .map_err(|why| split.error(why))?,
        };
        let deposit =
            payment.deposit_months.map(|months| total.times(Exact::ratio(months as i32, 12)?));
        let deposit = deposit.transpose().map_err(|why| split.error(why))?;
        Ok(Instalments {
            total,
            instalments,
            deposit,
            notes: remark::notes(&remarks),
            warnings: remark::warnings(&remarks),
            remarks,
        })
    }
}

/// `customer` is that of the stretch whose notes hold. `basis` is set if the instalments go by it.
fn remarks(
    split: &Split<'_>,
    customer: &Customer<'_>,
    is_monthly: bool,
    basis: Option<Decimal>,
) -> Result<Vec<Remark>, PricingError> {
    let tariff = customer.tariff();
    let surveys = split.surveys(&ask_about_change);
    let grounds = Grounds {
        notes_for: customer,
        is_by_months: is_monthly || split.has_change(),
        ..split.grounds(&surveys, &[])
    };
    let mut remarks = SECTION.common_remarks(&grounds)?;
    if let Some(basis) = basis {
        let question = customer.answers.question(BASIS);
        remarks.note(RemarkKind::InstalmentsByBasis, on_answers::subject(question), move |lang| {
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
        remarks.note(
            RemarkKind::SettledLater,
            Subject::Charge(tariff.key_of(charge)),
            move |lang| say!(lang, NOTE_SETTLED_LATER, charge.label),
        );
    }
    Ok(SECTION.word(remarks, customer.lang()))
}

/// Temperatures are settled with the statement, so their lines are left out.
fn expected(split: &Split<'_>, parts: &[YearPart]) -> Result<Money, InputError> {
    let priced = split.price(parts, false)?;
    Ok(split.totals(&priced).map_err(|why| split.error(why))?.0.total)
}

/// Each bill is the year so far less what is already billed, so tiers fill and no øre is lost.
fn monthly_bills(
    split: &Split<'_>,
    total: Money,
    payment: &Payment,
) -> Result<Vec<Instalment>, InputError> {
    let (mut bills, mut billed) = (Vec::new(), Money::ZERO);
    for count in 1..=12 {
        let first = split.year.first.plus_months(count - 1);
        let days = Period { last: first.plus_months(1).day_before(), ..split.year };
        let so_far = if count < 12 {
            expected(split, &parts_so_far(split, days).map_err(|why| split.error(why))?)?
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

/// The stretches as far as they are within `days`. Fixed charges come in twelfths.
fn parts_so_far(split: &Split<'_>, days: Period) -> Result<Vec<YearPart>, PricingError> {
    let weights = seasons::monthly_use(split.first(), Meter::Heat, &WHOLE_MONTHS)?;
    let (year, mut before, mut parts) = (Exact::sum(&weights)?, Exact::ZERO, Vec::new());
    for days in split.stretches.iter().map_while(|stretch| stretch.days.within(days)) {
        let months = seasons::months_of(days)?;
        let during =
            Exact::sum(&seasons::within(&weights, &months, &WHOLE_MONTHS)?)?.share_of(year)?;
        let (time, used) = (Exact::sum(&months)?.over(Exact::whole(12))?, Used { during, before });
        parts.push(YearPart { time, heat: used, water: used, months, period: WHOLE_MONTHS });
        before = before.plus(during)?;
    }
    Ok(parts)
}
