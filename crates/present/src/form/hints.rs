//! Shows an answer in its field, with hints about how it was read.

use super::{
    answers::{Form, FormAnswer},
    typing::convert,
};
use crate::field::{Control, Field, Hint, Offer, plain_number};
use varmepris::{Decimal, Lang};
use varmepris_words::{
    figures, join, say,
    typed::{self, Mark},
};

impl Form {
    /// Puts the visitor's answer in the field, and adds any hints about how it was read.
    pub fn fill(&self, field: &mut Field, lang: Lang) {
        if let Some(relabelled) = &self.relabelled
            && relabelled.name == field.name
        {
            field.label.clone_from(&relabelled.value);
        }
        let Some(answer) = self.answer(&field.name) else { return };
        // Text that was typed in another language may have the wrong decimal mark for this one.
        let typed = answer.typed.as_ref().filter(|typed| typed.lang == lang);
        field.text = match typed {
            Some(typed) => typed.text.clone(),
            None => field.display(&answer.value, lang),
        };
        field.is_typed = answer.typed.is_some();
        if field.control == Control::Date
            && let Some(day) = typed::date(&answer.value)
        {
            field.confirmation = join!(lang, day);
        }
        field.answered = !answer.value.is_empty() && field.text != field.default;
        let Some(number) = plain_number(&answer.value) else {
            field.hints.extend(offer_typed_unit(field, lang));
            field.hints.extend(explain_allocator_units(field, lang));
            return;
        };
        field.hints.clear();
        // A number that makes sense as it was written is never questioned.
        if typed.is_some()
            && field.doubt.is_some()
            && let Some(other) = answer.other_reading
            && field.max.is_none_or(|max| other <= max)
            && !doubt_offers(field, other)
        {
            field.hints.push(offer_other_reading(field, number, other, lang));
        }
        if let Some(hint) = offer_conversion(field, answer, number, lang) {
            field.hints.push(hint);
            // A doubt about the figure would only repeat this hint.
            field.doubt = None;
        }
    }
}

/// Whether the field's doubt already has a button that sets it to `number`.
fn doubt_offers(field: &Field, number: Decimal) -> bool {
    let offer = field.doubt.as_ref().and_then(|doubt| doubt.offer.as_ref());
    offer
        .is_some_and(|offer| offer.name == field.name && plain_number(&offer.value) == Some(number))
}

/// Says that an ambiguous text was read as `number`, and offers the `other` reading.
fn offer_other_reading(field: &Field, number: Decimal, other: Decimal, lang: Lang) -> Hint {
    let label = say!(lang, I_MEANT, with_unit(field, other, lang));
    Hint {
        message: say!(lang, READ_AS, with_unit(field, number, lang)),
        offer: Some(offer(label, &field.name, other)),
    }
}

/// Offers to convert a figure that was kept as it was when its unit changed.
fn offer_conversion(
    field: &Field,
    answer: &FormAnswer,
    number: Decimal,
    lang: Lang,
) -> Option<Hint> {
    let from = field.unit_named(answer.former_name.as_ref()?)?;
    let to = field.unit_named(&field.name)?;
    let converted = convert(number, from, to)?;
    let before = join!(lang, unmistakable(number, lang), " ", from.symbol());
    let label = say!(lang, CONVERT, before, with_unit(field, converted, lang));
    Some(Hint {
        message: say!(lang, UNIT_CHANGED, with_unit(field, number, lang)),
        offer: Some(offer(label, &field.name, converted)),
    })
}

/// Offers to change to the unit in the text, as when "18100 kWh" is typed while MWh is chosen.
fn offer_typed_unit(field: &Field, lang: Lang) -> Option<Hint> {
    let (reading, suffix) = typed::number(&field.text).ok()?;
    let choice = field.units.iter().find(|choice| typed::is_unit(suffix, choice.unit.symbol()))?;
    let number = reading.with(Mark::of(lang));
    let heat = join!(lang, unmistakable(number, lang), " ", choice.unit.symbol());
    let label = say!(lang, FIX_USE, heat);
    Some(Hint { message: String::new(), offer: Some(offer(label, &choice.name, number)) })
}

/// Tells a tenant who has typed the "enheder" of their radiators' meters that these are not heat.
fn explain_allocator_units(field: &Field, lang: Lang) -> Option<Hint> {
    let (_, suffix) = typed::number(&field.text).ok()?;
    let is_allocated = field.has_choice_of_unit() && typed::means_unit(suffix, "enheder");
    is_allocated.then(|| Hint { message: say!(lang, TENANT_ADVICE), offer: None })
}

fn offer(label: String, name: &str, number: Decimal) -> Offer {
    Offer { label, name: name.to_owned(), value: figures::plain(number) }
}

fn with_unit(field: &Field, number: Decimal, lang: Lang) -> String {
    field.with_unit(&unmistakable(number, lang), lang)
}

/// Writes a number with spaces between its thousands, which nobody mistakes for a decimal mark.
fn unmistakable(number: Decimal, lang: Lang) -> String {
    let mut text = String::new();
    figures::write(number.normalize(), Mark::of(lang).symbol(), Some('\u{a0}'), &mut text);
    text
}

#[cfg(test)]
mod tests {
    use super::*;
    use varmepris::internal::{HeatUnit, Role, UnitChoice};

    fn heat(name: &str) -> Field {
        Field {
            unit: HeatUnit::of_answer(name).unwrap().symbol().into(),
            role: Role::Heat,
            units: HeatUnit::ALL
                .map(|unit| UnitChoice { unit, name: unit.answer_name().into() })
                .into(),
            ..Field::new(name, "Heat".into(), Control::Number)
        }
    }

    fn shown(form: &Form, name: &str, lang: Lang) -> Field {
        let mut field = heat(name);
        form.fill(&mut field, lang);
        field
    }

    #[test]
    fn an_ambiguous_number_in_doubt_shows_its_reading_and_offers_the_other() {
        let mut form = Form::default();
        form.type_in(&heat("heat_mwh"), "18.100", Lang::Da);
        assert_eq!(form.answers(), [("heat_mwh", "18100")]);
        let mut field = heat("heat_mwh");
        field.doubt = Some(Hint { message: String::new(), offer: None });
        form.fill(&mut field, Lang::Da);
        assert_eq!(&*field.text, "18.100");
        assert_eq!(&*field.hints[0].message, "Vi har læst det som 18\u{a0}100 MWh.");
        assert_eq!(field.hints[0].offer.as_ref().unwrap().value, "18.100");
        assert_eq!(shown(&form, "heat_mwh", Lang::En).text, "18100");
    }

    #[test]
    fn a_reading_out_of_range_yields_to_the_other() {
        let field = Field {
            max: Some(120.into()),
            ..Field::new("return_c", String::new(), Control::Number)
        };
        let mut form = Form::default();
        form.type_in(&field, "38.125", Lang::Da);
        assert_eq!(form.answers(), [("return_c", "38.125")]);
    }

    #[test]
    fn a_new_unit_keeps_the_figure_and_offers_to_convert_it() {
        let mut form = Form::default();
        form.type_in(&heat("heat_mwh"), " 18,1 MWh", Lang::Da);
        form.change_heat_unit(&heat("heat_mwh"), "heat_gj", Lang::Da);
        assert_eq!(form.answers(), [("heat_gj", "18.1")]);
        let field = shown(&form, "heat_gj", Lang::Da);
        assert_eq!(field.text, "18,1");
        assert_eq!(field.hints[0].offer.as_ref().unwrap().value, "65.16");
    }

    #[test]
    fn a_new_unit_converts_the_example() {
        let mut form = Form::default();
        form.change_heat_unit(&heat("heat_mwh"), "heat_kwh", Lang::Da);
        assert_eq!(form.answers(), [("heat_kwh", "18100")]);
    }
}
