//! Answers that are valid but look like slips.

use crate::{
    customer::{Customer, error::Fix, heat::HeatSource},
    model::standard::{BUSINESS_AREA, HEAT_GJ, HEAT_KWH, HEAT_MWH, LIVING_AREA, OTHER_AREA},
    numbers::exact::Exact,
};
use serde::Serialize;
use varmepris_words::{figures, messages as m, say};

/// "Did you mean kWh?"
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Doubt {
    /// Why the answer looks wrong.
    pub message: String,
    /// The likelier answer.
    pub fix: Fix,
}

/// Heat that is about a thousand times off is in the wrong unit.
pub(crate) fn about_heat(customer: &Customer<'_>) -> Option<Doubt> {
    let (answers, lang) = (&customer.answers, customer.lang());
    let typed =
        answers.given(answers.heat_unit).filter(|_| customer.heat.source == HeatSource::Answer)?;
    let heat = customer.heat.mwh.clone().ok()?;
    let areas = [LIVING_AREA, BUSINESS_AREA, OTHER_AREA].map(|id| answers.given(id));
    let area = Exact::sum(&areas.map(|area| Exact::of(area.unwrap_or_default()))).ok()?;
    // A house uses about 0.14 MWh/m². Without an area, only the size of the figure tells.
    let plausible =
        if area.is_zero() { Exact::whole(9999) } else { area.times(Exact::whole(5)).ok()? };
    let (likelier, phrase) = match answers.heat_unit {
        HEAT_KWH if !heat.is_zero() && heat < Exact::ratio(1, 5).ok()? => {
            (HEAT_MWH, &m::DOUBT_LITTLE)
        }
        HEAT_MWH | HEAT_GJ if heat > plausible && Exact::of(typed) >= Exact::whole(1000) => {
            (HEAT_KWH, &m::DOUBT_MUCH)
        }
        _ => return None,
    };
    let (question, other) = (answers.question(answers.heat_unit), answers.question(likelier));
    let typed = typed.normalize();
    Some(Doubt {
        message: phrase.fill(lang, &[&question.with_unit(&typed, lang), &other.unit]),
        fix: Fix {
            label: say!(lang, FIX_USE, other.with_unit(&typed, lang)),
            name: other.name.clone(),
            value: figures::plain(typed),
        },
    })
}
