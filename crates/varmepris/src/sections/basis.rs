//! The multi-year basis of a fixed charge. The tariff file's `[basis]` names its questions.

use crate::{
    customer::{Customer, answers::Answers, error::InputError, needs::Need},
    model::{
        answer::NumberId,
        remark::{self, HasRemarks, Remark, RemarkKind, Subject},
        tariff::Tariff,
        terms::{BasisRule, Topic},
    },
    numbers::exact::Exact,
    pricing::{error::PricingError, survey::Survey},
    sections::common::{
        definition::{Definition, Listing, not_offered},
        grounds::Grounds,
    },
};
use rust_decimal::Decimal;
use serde::Serialize;
use varmepris_words::{Lang, join, messages as m, say};

/// The mean of past years' use.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Basis {
    /// To the nearest kWh. It is the answer to `basis_mwh`.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub basis_mwh: Decimal,
    /// The years that were given.
    pub years: Vec<BasisYear>,
    /// Everything that the customer should be told, warnings first.
    pub notes: Vec<String>,
    /// Those of the notes that belong beside the result.
    pub warnings: Vec<String>,
    #[serde(skip)]
    pub(crate) remarks: Vec<Remark>,
}

impl HasRemarks for Basis {
    fn remarks(&self) -> &[Remark] {
        &self.remarks
    }
}

/// One year's part in a [`Basis`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct BasisYear {
    /// Which year it is.
    pub label: String,
    /// Its use, corrected to a normal year and two decimals if the tariff does that.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub mwh: Decimal,
    /// The correction, written out. Empty without one.
    pub calculation: String,
}

pub(super) static LISTING: Listing =
    Listing { is_offered: |tariff| tariff.file.basis.is_some(), ..Listing::PLAIN };

pub(super) static SECTION: Definition = Definition {
    topic: Some(Topic::Basis),
    remarks: &[
        RemarkKind::FewYears,
        RemarkKind::Doubt,
        RemarkKind::WaterFromHeat,
        RemarkKind::SecondHand,
        RemarkKind::TariffNote,
        RemarkKind::UnusedAnswers,
    ],
    ask,
    ..Definition::PLAIN
};

fn ask(survey: &mut Survey<'_>) {
    let customer = survey.customer();
    let Some(rule) = &customer.tariff().file.basis else { return };
    for (index, &(heat, degree_days)) in rule.years.iter().enumerate() {
        let need = Need::required_if(index == 0 || customer.answers.is_given(heat));
        for id in [heat].into_iter().chain(degree_days) {
            survey.needs.ask(id, need);
        }
    }
}

impl Tariff {
    /// The basis from `year1_mwh`, `year2_mwh` and so on, each with its degree days if they count.
    pub fn basis(&self, answers: &Answers<'_>, lang: Lang) -> Result<Basis, InputError> {
        let rule = self.file.basis.as_ref().ok_or_else(|| not_offered(self, &m::NO_BASIS, lang))?;
        SECTION.run(self, answers, lang, |customer| {
            let (mut years, mut sum) = (Vec::new(), Exact::ZERO);
            for (index, &(heat, degree_days)) in rule.years.iter().enumerate() {
                if index == 0
                    || customer.answers.is_given(heat)
                    || degree_days.is_some_and(|id| customer.answers.is_given(id))
                {
                    let year = basis_year(customer, rule, heat, degree_days)?;
                    sum = sum.plus(Exact::of(year.mwh))?;
                    years.push(year);
                }
            }
            let surveys = [SECTION.survey(customer)];
            let mut remarks = SECTION.common_remarks(&Grounds::of(&surveys))?;
            let given = years.len();
            if given < rule.years.len() {
                remarks.note(RemarkKind::FewYears, Subject::Result, move |lang| {
                    say!(lang, NOTE_FEW_YEARS, rule.years.len(), given)
                });
            }
            let basis_mwh = sum.over(Exact::whole(given as i32))?.round(3).normalize();
            let remarks = SECTION.word(remarks, lang);
            Ok(Basis {
                basis_mwh,
                years,
                notes: remark::notes(&remarks),
                warnings: remark::warnings(&remarks),
                remarks,
            })
        })
    }
}

fn basis_year(
    customer: &Customer<'_>,
    rule: &BasisRule,
    heat: NumberId,
    degree_days: Option<NumberId>,
) -> Result<BasisYear, PricingError> {
    let (lang, used) = (customer.lang(), customer.yearly(heat)?);
    let label = join!(lang, customer.answers.question(heat).label);
    let Some(degree_days) = degree_days.map(|id| customer.yearly(id)).transpose()? else {
        return Ok(BasisYear { label, mwh: used.decimal(), calculation: String::new() });
    };
    let (normal, steady) = (Exact::of(rule.normal_degree_days), Exact::of(rule.hot_water_percent));
    let weather = Exact::whole(100).minus(steady)?;
    let percent = weather.times(normal)?.over(degree_days)?.plus(steady)?;
    Ok(BasisYear {
        label,
        mwh: used.times(percent)?.times(Exact::PERCENT)?.round(2),
        calculation: say!(lang, NORMAL_YEAR, used, weather, normal, degree_days, steady),
    })
}
