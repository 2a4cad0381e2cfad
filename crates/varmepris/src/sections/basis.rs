//! Works out the multi-year basis of a fixed charge. Its questions come from the tariff file's
//! `[basis]`.

use crate::{
    customer::{Customer, answers::Answers, error::InputError, needs::Need},
    model::{
        answer::NumberId,
        remark::{self, HasRemarks, Remark, RemarkKind, Subject},
        tariff::Tariff,
        terms::{BasisRule, Topic, YearQuestions},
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

/// The mean of past years' use, which some tariffs base a fixed charge on.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Basis {
    /// The mean in MWh, to the nearest kWh. It can be given as the answer `basis_mwh`.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub basis_mwh: Decimal,
    /// The years that were given.
    pub years: Vec<BasisYear>,
    /// Everything that the customer should be told, with the warnings first.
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

/// One of the years in a [`Basis`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct BasisYear {
    /// The name of the year.
    pub label: String,
    /// The year's use in MWh. If the tariff corrects it for the weather, it is that of a normal
    /// year, to two decimals.
    #[serde(serialize_with = "crate::numbers::money::as_text")]
    pub mwh: Decimal,
    /// The correction for the weather, written out. It is empty if there is none.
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
    for (index, &YearQuestions { heat, degree_days }) in rule.years.iter().enumerate() {
        let need = Need::required_if(index == 0 || customer.answers.is_given(heat));
        for id in [heat].into_iter().chain(degree_days) {
            survey.needs.ask(id, need);
        }
    }
}

impl Tariff {
    /// Works out the multi-year basis from `year1_mwh`, `year2_mwh` and so on.
    ///
    /// If the tariff corrects for the weather, each year also needs its degree days. Only the first
    /// year is required.
    ///
    /// # Errors
    ///
    /// It fails if the tariff has no `[basis]`, or if an answer is missing or invalid.
    pub fn basis(&self, answers: &Answers<'_>, lang: Lang) -> Result<Basis, InputError> {
        let rule = self.file.basis.as_ref().ok_or_else(|| not_offered(self, &m::NO_BASIS, lang))?;
        SECTION.run(self, answers, lang, |customer| {
            let mut years = Vec::new();
            let mut sum = Exact::ZERO;
            for (index, &YearQuestions { heat, degree_days }) in rule.years.iter().enumerate() {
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
                remarks.note(RemarkKind::FewYears, Subject::Result, |lang| {
                    say!(lang, NOTE_FEW_YEARS, rule.years.len(), given)
                });
            }
            let basis_mwh = sum.over(Exact::whole(given as i32))?.round(3).normalize();
            let remarks = SECTION.ordered(remarks);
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
    let lang = customer.lang();
    let used = customer.yearly(heat)?;
    let label = join!(lang, customer.answers.question(heat).label);
    let Some(degree_days) = degree_days.map(|id| customer.yearly(id)).transpose()? else {
        return Ok(BasisYear { label, mwh: used.decimal(), calculation: String::new() });
    };
    let normal = Exact::of(rule.normal_degree_days);
    let steady = Exact::of(rule.hot_water_percent);
    let weather = Exact::whole(100).minus(steady)?;
    let percent = weather.times(normal)?.over(degree_days)?.plus(steady)?;
    Ok(BasisYear {
        label,
        mwh: used.times(percent)?.times(Exact::PERCENT)?.round(2),
        calculation: say!(lang, NORMAL_YEAR, used, weather, normal, degree_days, steady),
    })
}
