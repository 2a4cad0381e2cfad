//! Doubts about a single figure, based on what it measures and on its question's usual range.

use crate::{
    customer::{
        Customer,
        doubts::{
            doubt::{Remedy, UnwordedDoubt},
            heat,
            slip::*,
        },
        heat::HeatSource,
    },
    model::{
        answer::NumberId,
        question::QuestionSpec,
        standard::{BASIS, HEAT_MWH, Meter},
        unit::{Dimension, HeatUnit},
    },
    numbers::exact::Exact,
};
use rust_decimal::Decimal;
use varmepris_words::{figures, messages as m, say};

pub(super) fn judge<'t>(
    customer: &Customer<'t>,
    id: NumberId,
    number: Decimal,
) -> Option<UnwordedDoubt<'t>> {
    let answers = &customer.answers;
    let question = answers.question(id);
    let figure = Exact::of(number);
    if has_thousands_point(question, number) {
        let reason = move |lang| {
            say!(lang, DOUBT_READ_AS, figures::plain(number), question.with_unit(&figure, lang))
        };
        return Some(UnwordedDoubt::of_slip(answers, id, Box::new(reason), Some(THOUSANDS_POINT)));
    }

    let up_to = |high| {
        let low = Usual::of(question).map_or(Exact::of(question.min), |own| own.low);
        Usual::between(low, high)
    };
    let (usual, slips): (_, &[Slip]) = match question.dimension {
        Dimension::Temperature => (Usual::of(question)?, &[COMMA_EARLY]),
        // Zero is an ordinary answer here, as when nothing is paid or a building has no dwelling.
        _ if number.is_zero() => return None,
        Dimension::Energy(HeatUnit::Mwh) if !is_judged_as_heat(customer, id) => {
            (up_to(heat::most_without_area(figure)), &[IN_KWH])
        }
        Dimension::Money => {
            let most = most_money(customer).unwrap_or(Exact::of(question.max));
            (up_to(most), &[IN_THOUSANDS, IN_ORE])
        }
        Dimension::UnitPrice => (Usual::of(question)?, &[IN_ORE]),
        _ => (Usual::of(question)?, &[THOUSANDS_POINT, COMMA_LOST]),
    };
    let is_low = figure < usual.low;
    let is_price = matches!(question.dimension, Dimension::Money | Dimension::UnitPrice);
    // The lower limits are in kroner, and an ordinary price in euros is under them.
    if usual.holds(figure) || (is_low && is_price && customer.tariff().about.currency == "EUR") {
        return None;
    }
    let message = if is_low { &m::DOUBT_LOW } else { &m::DOUBT_HIGH };
    let reason = Box::new(move |lang| message.fill(lang, &[&question.with_unit(&figure, lang)]));
    if is_low && question.dimension == Dimension::UnitPrice {
        let remedy = Remedy::Clear(&m::SLIP_PER_KWH);
        return Some(UnwordedDoubt { field: id.untyped(), reason, remedy });
    }
    Some(UnwordedDoubt::of_slip(answers, id, reason, usual.slip(figure, slips)))
}

/// Returns whether the number looks like `13.000` meant as 13,000: it has three decimals, and is
/// too small for what it measures.
fn has_thousands_point(question: &QuestionSpec, number: Decimal) -> bool {
    if number.scale() != 3 || question.metered {
        return false;
    }
    let too_small = match question.dimension {
        Dimension::Money => 1000,
        Dimension::Volume | Dimension::Mass | Dimension::Energy(HeatUnit::Kwh) => 100,
        Dimension::Area => 30,
        _ => return false,
    };
    (1000..too_small * 1000).contains(&number.mantissa())
}

/// Returns whether the figure is left to the checks in [`heat`], which know more about it.
fn is_judged_as_heat(customer: &Customer<'_>, id: NumberId) -> bool {
    let gives_measured_heat = match customer.heat.source {
        HeatSource::Measured { question, .. } => question == id.untyped(),
        _ => false,
    };
    id == HEAT_MWH
        || gives_measured_heat
        || (id == BASIS && customer.heat.mwh.is_ok())
        || customer.tariff().file.months.of(Meter::Heat).contains(&id)
}

/// Returns the largest amount that raises no doubt. It is several times what any bill or
/// installation costs for a building of this size.
fn most_money(customer: &Customer<'_>) -> Option<Exact> {
    let by_heat = customer.yearly(HEAT_MWH).ok()?.times(Exact::whole(10_000)).ok()?;
    let by_area = heat::area(customer)?.times(Exact::whole(200)).ok()?;
    Exact::sum(&[Exact::whole(150_000), by_heat, by_area]).ok()
}
