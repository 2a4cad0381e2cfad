//! Finds where the money goes and what could change it, by pricing the customer again with other
//! answers.

mod cooling;
mod curve;

pub use self::{
    cooling::{Cooling, CoolingCharge},
    curve::{Curve, NeutralBand, Point},
};

use crate::{
    customer::{
        Customer,
        answers::Answers,
        error::{InputError, if_answered},
        needs::Need,
    },
    model::{
        charge::{Charge, Incentive},
        remark::{self, HasRemarks, Remark, RemarkKind},
        standard::{BASIS, COOLING, Meter, WATER},
        tariff::Tariff,
        terms::Topic,
    },
    numbers::{
        exact::{Exact, decimal},
        money::Money,
    },
    pricing::{
        error::PricingError,
        schedule::{Coverage, price, price_totals},
        vat::totals,
    },
    sections::{
        common::{
            definition::{Definition, Listing},
            grounds::{Grounds, PricedStretch},
            on_answers,
            parts::{Part, parts},
            remarks::Remarks,
        },
        insights::{
            cooling::cooling,
            curve::{curve, measure, pays_for_water},
        },
    },
};
use serde::Serialize;
use varmepris_words::{Lang, say};

/// What a year's bill is made of, and what the customer can do about it. Amounts include VAT.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Insights {
    /// The year's total, which is the same as the bill's.
    pub total: Money,
    /// Each charge's part of the total. The parts add up to it.
    pub parts: Vec<Part>,
    /// What using a tenth less heat would save in a year.
    pub saving_from_less_heat: Money,
    /// The total at other temperatures, if the price depends on one and can be worked out.
    pub curve: Option<Curve>,
    /// What better cooling would save.
    pub cooling: Cooling,
    /// Everything that the customer should be told, with the warnings first.
    pub notes: Vec<String>,
    /// Those of the notes that belong beside the result.
    pub warnings: Vec<String>,
    #[serde(skip)]
    pub(crate) remarks: Vec<Remark>,
}

impl HasRemarks for Insights {
    fn remarks(&self) -> &[Remark] {
        &self.remarks
    }
}

pub(super) static LISTING: Listing = Listing::PLAIN;

pub(super) static SECTION: Definition = Definition {
    builds_on: &[Topic::Bill],
    remarks: &[
        RemarkKind::Doubt,
        RemarkKind::WaterFromHeat,
        RemarkKind::SecondHand,
        RemarkKind::TariffNote,
        RemarkKind::NotIncluded,
        RemarkKind::Exempt,
        RemarkKind::EstimatedHeat,
        RemarkKind::UnusedAnswers,
        RemarkKind::BasisFollowsUse,
    ],
    ask: |survey| {
        survey.topic(Topic::Bill);
        // The bill needs no cooling where the water is stated, but the saving counts from it.
        if pays_for_water(&survey.needs) {
            survey.needs.ask(COOLING, Need::Optional);
        }
    },
    ..Definition::PLAIN
};

impl Tariff {
    /// Divides the year's bill among its charges, and finds what less heat or a better temperature
    /// would save.
    ///
    /// # Errors
    ///
    /// It fails if an answer is missing, invalid or unknown, or if the tariff has no price for it.
    pub fn insights(&self, answers: &Answers<'_>, lang: Lang) -> Result<Insights, InputError> {
        SECTION.run(self, answers, lang, |customer| {
            let priced = price(customer, &self.file.yearly, Coverage::WHOLE)?;
            let total = totals(&self.about, &priced.lines)?.total;
            let surveys = [SECTION.survey(customer)];
            let stretch = PricedStretch { customer, schedule: &priced };
            let grounds = Grounds { priced: vec![stretch], ..Grounds::of(&surveys) };
            let mut remarks = SECTION.common_remarks(&grounds)?;
            let with_less_heat = with_less_heat(customer, &mut remarks)?;
            let remarks = SECTION.ordered(remarks);
            let charges = priced.lines.iter().map(|line| line.charge);
            let charges = charges.chain(priced.skipped.iter().map(|skipped| skipped.charge));
            let incentives: Vec<&Incentive> = charges.filter_map(Charge::incentive).collect();
            let measure = measure(&surveys[0].needs, &incentives);
            let curve = curve(customer, measure, &incentives, total)?;
            Ok(Insights {
                total,
                parts: parts(customer, &priced.lines, total)?,
                saving_from_less_heat: total.minus(with_less_heat)?,
                cooling: cooling(customer, &priced, measure, curve.as_ref())?,
                curve,
                notes: remark::notes(&remarks),
                warnings: remark::warnings(&remarks),
                remarks,
            })
        })
    }
}

/// Returns the total with a tenth less heat.
///
/// The water falls with the heat, so the cooling is unchanged. The basis stays too, since it comes
/// from past years. A note says what more is saved once the basis has followed.
fn with_less_heat(customer: &Customer<'_>, remarks: &mut Remarks) -> Result<Money, PricingError> {
    let tariff = customer.tariff();
    let nine_tenths = Exact::of(decimal(9, 1));
    let mut less = customer.variant();
    less.heat.mwh = less.heat.mwh.and_then(|heat| Ok(heat.times(nine_tenths)?));
    let months = &tariff.file.months;
    let monthly = months.of(Meter::Heat).iter().chain(months.of(Meter::Water));
    for &id in monthly.chain([&WATER]) {
        if let Some(given) = customer.answers.given(id) {
            less.answers.set(id, Exact::of(given).times(nine_tenths)?);
        }
    }
    let with_lower_basis = less.variant();
    if let Some(basis) = if_answered(customer.yearly(BASIS))? {
        less.answers.set(BASIS, basis);
    }
    let at_once = price_totals(&less, &tariff.file.yearly, Coverage::WHOLE)?.total;
    let in_the_end = price_totals(&with_lower_basis, &tariff.file.yearly, Coverage::WHOLE)?.total;
    let later = at_once.minus(in_the_end)?;
    // A difference of an øre or two can come from rounding the basis, and is not worth a note.
    if later.exact() >= Exact::ONE {
        let subject = on_answers::subject(customer.answers.question(BASIS));
        remarks.note(RemarkKind::BasisFollowsUse, subject, |lang| {
            say!(lang, NOTE_BASIS_FOLLOWS, later, tariff.about.currency_symbol())
        });
    }
    Ok(at_once)
}
