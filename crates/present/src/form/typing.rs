//! Reads what the visitor types in a field, and follows a change of its unit.

use super::{
    answers::{Form, FormAnswer, TypedText},
    homes::STANDARD_HOUSE,
};
use crate::field::{Control, Field, has_letters, plain_number};
use std::mem::swap;
use varmepris::{
    Date, Decimal, Lang,
    internal::{HeatUnit, Role},
};
use varmepris_words::{
    DateArithmetic, figures,
    typed::{self, Mark, Reading},
};

impl Form {
    /// Records the text in a field. A number may have the field's own unit beside it.
    ///
    /// An ambiguous number is read with the language's decimal mark, unless that would put it
    /// above the field's maximum.
    pub fn type_in(&mut self, field: &Field, text: &str, lang: Lang) {
        let mut answer = FormAnswer {
            name: field.name.clone(),
            value: text.trim().to_owned(),
            typed: Some(TypedText { text: text.to_owned(), lang }),
            ..FormAnswer::default()
        };
        if field.is_numeric()
            && let Ok((reading, suffix)) = typed::number_with_unit(text)
        {
            let mut number = reading.with(Mark::of(lang));
            if let Reading::Either { mark, decimal, .. } = reading {
                let mut other = reading.with(Mark::of(lang).other());
                if field.max.is_some_and(|max| number > max) {
                    swap(&mut number, &mut other);
                }
                answer.other_reading = Some(other);
                // The engine and links write 23,625 as 23.625, whose point may be taken to mark
                // thousands. A fourth decimal keeps what the comma has already settled.
                if mark == Mark::Comma && number == decimal {
                    number.rescale(4);
                }
            }
            if suffix.is_empty() || typed::means_unit(suffix, &field.unit) {
                answer.value = figures::plain(number);
            }
        }
        if let Some(day) = date_without_year(field, text) {
            answer.value = day.iso();
        }
        self.put(answer);
    }

    /// Changes a field for heat to the unit whose answer is called `name`.
    ///
    /// The visitor's figure is kept as it is, since they may only be correcting its unit, and a
    /// hint then offers to convert it. An example is converted at once.
    pub fn change_heat_unit(&mut self, field: &Field, name: &str, lang: Lang) {
        let Some(unit) = field.unit_named(name) else { return };
        let old = self.answer(&field.name).cloned();
        self.remove_heat_so_far(field);
        let Some(old) = old else {
            let example = example_in(unit, field.role).map(figures::plain);
            return self.set(name, &example.unwrap_or_default());
        };
        if let Some(typed) = &old.typed
            && plain_number(&old.value).is_none()
        {
            // A text such as "18100 kWh" becomes readable once the unit is kWh.
            let in_new_unit = Field {
                name: name.to_owned(),
                unit: unit.symbol().to_owned(),
                max: None,
                ..field.clone()
            };
            return self.type_in(&in_new_unit, &typed.text, lang);
        }
        let first_name = old.former_name.unwrap_or(old.name);
        self.put(FormAnswer {
            name: name.to_owned(),
            value: old.value,
            // A unit in the typed text would now contradict the chosen one.
            typed: old.typed.filter(|typed| !has_letters(&typed.text)),
            other_reading: old.other_reading,
            former_name: if first_name == name { None } else { Some(first_name) },
            is_following: false,
        });
    }
}

/// Reads a date such as "1. december" as the latest such day. A day in the coming month counts too,
/// since a bill may be paid, or a year end, a little ahead.
fn date_without_year(field: &Field, text: &str) -> Option<Date> {
    if field.control != Control::Date {
        return None;
    }
    let (day, month) = typed::day_and_month(text)?;
    let latest = field.today?.plus_months(1);
    let mut recent_years = (0..=1).filter_map(|back| Date::new(latest.year() - back, month, day));
    recent_years.find(|date| *date <= latest)
}

/// Returns the example for a field in `unit`. Only the year's heat has one.
fn example_in(unit: HeatUnit, role: Role) -> Option<Decimal> {
    if role != Role::Heat {
        return None;
    }
    convert(plain_number(STANDARD_HOUSE.heat_mwh)?, HeatUnit::Mwh, unit)
}

pub(super) fn convert(heat: Decimal, from: HeatUnit, to: HeatUnit) -> Option<Decimal> {
    let converted = heat.checked_mul(to.per_mwh())?.checked_div(from.per_mwh())?;
    Some(converted.trunc_with_scale(9).normalize())
}
