//! Doubts about one figure, from its unit and its question's usual range.

use crate::{
    customer::{
        Customer,
        doubts::{heat, slip::*},
        heat::HeatSource,
    },
    model::{
        answer::NumberId,
        question::QuestionSpec,
        standard::{BASIS, HEAT_MWH, Meter},
    },
    numbers::exact::Exact,
};
use rust_decimal::Decimal;
use varmepris_words::{Lang, figures, messages as m, say};

pub(super) fn judge(customer: &Customer<'_>, id: NumberId, number: Decimal) -> Option<Suspect> {
    let (answers, lang) = (&customer.answers, customer.lang());
    let (question, figure) = (answers.question(id), Exact::of(number));
    let currency = customer.tariff().about.currency_symbol();
    let unit = question.unit.get(Lang::En);
    let doubt = |why: String, slip| Some(Suspect::of_slip(answers, id, &why, slip));
    let shown = || question.with_unit(&figure, lang);
    if has_thousands_point(question, number, unit == currency) {
        return doubt(
            say!(lang, DOUBT_READ_AS, figures::plain(number), shown()),
            Some(THOUSANDS_POINT),
        );
    }

    let up_to = |high| {
        let low = Usual::of(question).map_or(Exact::of(question.min), |own| own.low);
        Usual::between(low, high)
    };
    let (usual, slips): (_, &[Slip]) = match unit {
        "°C" => (Usual::of(question)?, &[COMMA_EARLY]),
        // Nothing paid and no dwelling are ordinary answers.
        _ if number.is_zero() => return None,
        "MWh" if !is_judged_as_heat(customer, id) => {
            (up_to(heat::most_without_area(figure)), &[IN_KWH])
        }
        _ if unit == currency => (
            up_to(most_money(customer).unwrap_or(Exact::of(question.max))),
            &[THOUSANDS_POINT, IN_ORE],
        ),
        _ if unit.starts_with(currency) => (Usual::of(question)?, &[IN_ORE]),
        _ => (Usual::of(question)?, &[THOUSANDS_POINT, COMMA_LOST]),
    };
    if usual.holds(figure) {
        return None;
    }
    let why = if figure < usual.low { &m::DOUBT_LOW } else { &m::DOUBT_HIGH };
    doubt(why.fill(lang, &[&shown()]), usual.slip(figure, slips))
}

/// `13.000`, in a unit where three decimals make no sense for a figure of that size.
fn has_thousands_point(question: &QuestionSpec, number: Decimal, is_money: bool) -> bool {
    let under = match question.unit.get(Lang::En) {
        _ if number.scale() != 3 || question.metered => return false,
        _ if is_money => 1000,
        "m³" | "l" | "kg" | "kWh" => 100,
        "m²" => 30,
        _ => return false,
    };
    (1000..under * 1000).contains(&number.mantissa())
}

fn is_judged_as_heat(customer: &Customer<'_>, id: NumberId) -> bool {
    let has_heat = || customer.heat.mwh.is_ok();
    id == HEAT_MWH
        || matches!(customer.heat.source, HeatSource::Measured { question, .. } if question == id.untyped())
        || (id == BASIS && has_heat())
        || customer.tariff().file.months.of(Meter::Heat).contains(&id)
}

/// Several times what any bill or installation for a building of this size comes to.
fn most_money(customer: &Customer<'_>) -> Option<Exact> {
    let by_heat = customer.yearly(HEAT_MWH).ok()?.times(Exact::whole(10_000)).ok()?;
    let by_area = heat::area(customer)?.times(Exact::whole(200)).ok()?;
    Exact::sum(&[Exact::whole(150_000), by_heat, by_area]).ok()
}
