//! The itemised price that a year's heating, a connection, fees and a statement all result in.

use crate::{
    customer::Customer,
    model::{
        charge::{Schedule, Unpriced},
        remark::{self, HasRemarks, Remark, RemarkKind},
    },
    numbers::money::Money,
    pricing::{
        error::PricingError,
        pricer::UnpricedCharge,
        schedule::{Coverage, PricedSchedule, price},
        survey::Survey,
        vat::{Totals, totals},
    },
    sections::common::{
        definition::Definition,
        grounds::{Grounds, PricedStretch},
        on_charges,
    },
    wording::{
        estimate::{Estimate, estimate},
        labels,
        line::{self, Line},
    },
};
use serde::Serialize;
use std::slice;
use varmepris_words::{Lang, join};

/// An itemised price, with its totals and what the customer should be told about it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Bill {
    /// The total with VAT.
    pub total: Money,
    /// The total without VAT.
    pub net: Money,
    /// The VAT, which is `total` less `net`.
    pub vat: Money,
    /// A twelfth of the total. Only the bill for a whole year has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub per_month: Option<Money>,
    /// The currency's code, such as `DKK`.
    pub currency: String,
    /// Whether the lines include VAT. If they do, they add up to `total`, and otherwise to `net`.
    pub prices_include_vat: bool,
    /// The lines, in the tariff's order.
    pub lines: Vec<Line>,
    /// Charges that apply but have no price. The total leaves them out.
    pub not_included: Vec<NotIncluded>,
    /// How the heat was estimated, if it was.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub estimate: Option<Estimate>,
    /// Everything that the customer should be told, with the warnings first.
    pub notes: Vec<String>,
    /// Those of the notes that belong beside the total.
    pub warnings: Vec<String>,
    #[serde(skip)]
    pub(crate) remarks: Vec<Remark>,
}

impl HasRemarks for Bill {
    fn remarks(&self) -> &[Remark] {
        &self.remarks
    }
}

/// A charge that applies to the customer, but that the tariff has no price for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct NotIncluded {
    /// The charge's name.
    pub label: String,
    /// Why it has no price.
    pub reason: Unpriced,
    /// The reason in words, and the tariff's own help.
    pub explanation: String,
}

/// The remarks of a section whose result is one schedule's [`Bill`].
pub(crate) const REMARKS: &[RemarkKind] = &[
    RemarkKind::EstimatedHeat,
    RemarkKind::MissingTemperature,
    RemarkKind::Exempt,
    RemarkKind::MonthsFromWeather,
    RemarkKind::Doubt,
    RemarkKind::WaterFromHeat,
    RemarkKind::SecondHand,
    RemarkKind::TariffNote,
    RemarkKind::NotIncluded,
    RemarkKind::UnusedAnswers,
];

impl Bill {
    /// Prices a whole schedule, and words it.
    pub(crate) fn of_schedule<'t>(
        section: &Definition,
        customer: &Customer<'t>,
        schedule: &'t Schedule,
    ) -> Result<Self, PricingError> {
        let priced = price(customer, schedule, Coverage::WHOLE)?;
        let totals = totals(&customer.tariff().about, &priced.lines)?;
        Self::of_priced(section, &section.survey(customer), schedule, &priced, totals)
    }

    /// Words a schedule that has been priced for the survey's customer.
    pub(crate) fn of_priced(
        section: &Definition,
        survey: &Survey<'_>,
        schedule: &Schedule,
        priced: &PricedSchedule<'_>,
        totals: Totals,
    ) -> Result<Self, PricingError> {
        let customer = survey.customer();
        let lines = line::lines(customer, schedule, &priced.lines, None)?;
        let grounds = Grounds {
            priced: vec![PricedStretch { customer, schedule: priced }],
            ..Grounds::of(slice::from_ref(survey))
        };
        let remarks = section.ordered(section.common_remarks(&grounds)?);
        Ok(Self::new(&grounds.priced, lines, totals, remarks))
    }

    /// Puts a bill together. `priced` has one entry for each stretch of unchanged prices.
    pub(crate) fn new(
        priced: &[PricedStretch<'_>],
        lines: Vec<Line>,
        Totals { total, net, vat }: Totals,
        remarks: Vec<Remark>,
    ) -> Self {
        let customer = priced[0].customer;
        let about = &customer.tariff().about;
        let mut unpriced = Vec::new();
        for stretch in priced {
            on_charges::add_unpriced(&mut unpriced, stretch.customer, stretch.schedule);
        }
        let not_included = unpriced.iter().map(|charge| NotIncluded::new(charge, customer.lang()));
        Self {
            total,
            net,
            vat,
            per_month: None,
            currency: about.currency.clone(),
            prices_include_vat: about.prices_include_vat,
            lines,
            not_included: not_included.collect(),
            estimate: estimate(customer),
            notes: remark::notes(&remarks),
            warnings: remark::warnings(&remarks),
            remarks,
        }
    }
}

impl NotIncluded {
    fn new(&UnpricedCharge { charge, reason, .. }: &UnpricedCharge<'_>, lang: Lang) -> Self {
        let explanation = join!(lang, labels::unpriced(reason), ". ", charge.help);
        Self {
            label: join!(lang, charge.label),
            reason,
            explanation: explanation.trim_end().to_owned(),
        }
    }
}
