//! Finds what it costs to be connected: by an offer, by the tariff, or not at all.

use crate::{
    customer::{Customer, error::AnswerError, evaluate::allows, needs::Need},
    model::{
        charge::{Charge, Shape},
        question::QuestionSpec,
        tariff::Tariff,
        terms::Topic,
    },
    numbers::money::Money,
    pricing::{
        error::PricingError,
        pricer::UnpricedCharge,
        schedule::{Coverage, price_totals},
        survey::Survey,
    },
    sections::{
        common::{on_charges, remarks::Remarks},
        switch::questions::{OFFER_NOW, UNLISTED_CONNECTION, amount_or_zero, wants_typical},
    },
};
use varmepris_words::Lang;

#[derive(Clone, Copy)]
pub(super) struct Connection {
    /// As much of the price as is known.
    pub known: Money,
    /// Whether more must be paid, and nobody has said how much.
    pub is_open: bool,
}

impl Connection {
    pub(super) fn of(customer: &Customer<'_>, remarks: &mut Remarks) -> Result<Self, PricingError> {
        let answers = &customer.answers;
        if answers.is_given(&OFFER_NOW) {
            return Ok(Self { known: amount_or_zero(answers, &OFFER_NOW)?, is_open: false });
        }
        let may_be_open = wants_typical(answers);
        let mut is_open = false;
        let mut known = Money::ZERO;
        match (need_for_unlisted(customer), answers.number(&UNLISTED_CONNECTION)) {
            (Need::None, _) => {}
            (Need::Optional, Err(_)) => on_charges::not_included(remarks, unpriced(customer)),
            (Need::Required, Err(_)) if may_be_open => is_open = true,
            (_, expected) => known = Money::round(expected?)?,
        }
        match price_totals(customer, &customer.tariff().file.connection, Coverage::WHOLE) {
            Err(PricingError::Answer(AnswerError::Missing(_))) if may_be_open => is_open = true,
            listed => known = known.plus(listed?.total)?,
        }
        Ok(Self { known, is_open })
    }
}

/// Returns the connection charges that apply and have no price.
fn unpriced<'a>(customer: &Customer<'a>) -> Vec<UnpricedCharge<'a>> {
    let tariff = customer.tariff();
    let mut all = Vec::new();
    for charge in tariff.charges(&tariff.file.connection) {
        if let Charge { shape: Shape::Unpriced(reason), when, .. } = charge
            && allows(customer, when.as_ref()).unwrap_or(false)
        {
            all.push(UnpricedCharge { key: tariff.key_of(charge), charge, reason: *reason });
        }
    }
    all
}

/// Returns the need for the customer's own figure for the connection. It is required if the tariff
/// has no connection charges, or has an unpriced one that cannot be free. An offer covers it all.
pub(super) fn need_for_unlisted(customer: &Customer<'_>) -> Need {
    let tariff = customer.tariff();
    if customer.answers.is_given(&OFFER_NOW) {
        return Need::None;
    }
    if !tariff.has_charges(&tariff.file.connection) {
        return Need::Required;
    }
    let unpriced = unpriced(customer);
    let needs = unpriced.iter().map(|one| Need::required_if(!one.charge.may_be_free));
    needs.max().unwrap_or(Need::None)
}

/// Returns the questions that the connection's price needs, and that neither the yearly price asks
/// nor the file's `[switch]` answers.
pub(crate) fn lacking_for_connection(tariff: &Tariff) -> Vec<&QuestionSpec> {
    let Some(assumed) = tariff.file.switch.as_ref().filter(|own| own.offer.now.is_none()) else {
        return Vec::new();
    };
    let mut visitor = Customer::nobody(tariff, Lang::En);
    for (id, answer) in &assumed.answers {
        visitor.assume(*id, *answer);
    }
    let mut yearly = Survey::new(&visitor);
    yearly.topic(Topic::Bill);
    let mut connecting = Survey::new(&visitor);
    connecting.topic(Topic::Connect);
    let mut lacking = Vec::new();
    for &id in connecting.needs.asked() {
        let is_only_for_connecting =
            connecting.needs.of(id) == Need::Required && yearly.needs.of(id) != Need::Required;
        if is_only_for_connecting && visitor.lacks(id) {
            lacking.push(&tariff.file.questions[id]);
        }
    }
    lacking
}
