//! What the visitor has answered. A number's meaning is settled when it is typed, so a later
//! change of language cannot alter it.

use crate::field::{Field, Hint, Offer, is_heat, plain_number};
use varmepris::{
    Date, Decimal, Lang,
    internal::{HeatUnit, Role},
};
use varmepris_words::{
    figures, join, say,
    typed::{self, Mark, Reading},
};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Form {
    answers: Vec<FormAnswer>,
    /// The sections that are folded out.
    pub open: Vec<String>,
    /// The day to price by, if it is not today.
    pub prices_on: Option<Date>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct FormAnswer {
    name: String,
    /// For the engine. The typed text itself, if that is not a number.
    value: String,
    /// The keystrokes, and the language that they were read in.
    typed: Option<(String, Lang)>,
    /// What else they could have meant.
    other_reading: Option<Decimal>,
    /// The heat answer that this figure had before its unit was changed.
    former_name: Option<String>,
}

/// The homes that prices are compared by (forsyningstilsynet.dk): MWh, and m².
pub const STANDARD_HOUSE: [&str; 2] = ["18.1", "130"];
pub const STANDARD_FLAT: [&str; 2] = ["15", "75"];

impl Form {
    pub fn answers(&self) -> Vec<(&str, &str)> {
        self.answers.iter().map(|answer| (&*answer.name, &*answer.value)).collect()
    }

    fn answer(&self, name: &str) -> Option<&FormAnswer> {
        self.answers.iter().find(|answer| key(&answer.name) == key(name))
    }

    /// `Some("")` for a field that was emptied.
    pub fn value(&self, name: &str) -> Option<&str> {
        self.answer(name).map(|answer| &*answer.value)
    }

    /// Heat replaces the heat in any other unit.
    pub fn set(&mut self, name: &str, value: &str) {
        self.put(FormAnswer {
            name: name.to_owned(),
            value: value.trim().to_owned(),
            ..FormAnswer::default()
        });
    }

    fn put(&mut self, answer: FormAnswer) {
        match self.answers.iter_mut().find(|known| key(&known.name) == key(&answer.name)) {
            Some(known) => *known = answer,
            None => self.answers.push(answer),
        }
    }

    /// Takes up what was offered beside a field.
    pub fn accept(&mut self, field: &Field, offer: &Offer) {
        self.leave_unit(field);
        self.set(&offer.name, &offer.value);
    }

    /// The forecast's units cannot replace one another by name, as the heat's do: a tariff may own those names.
    fn leave_unit(&mut self, field: &Field) {
        self.answers.retain(|answer| !(answer.name == field.name && field.role == Role::HeatSoFar));
    }

    pub fn choose_home(&mut self, [heat, area]: [&str; 2]) {
        self.set("estimate_from", "none");
        self.set("heat_mwh", heat);
        self.set("living_area_m2", area);
    }

    /// Whether the heat and area are still those of a standard home.
    pub fn is_home(&self, [heat, area]: [&str; 2]) -> bool {
        let untyped = |name: &str, value: &str| {
            self.answer(name).is_some_and(|answer| {
                answer.name == name && answer.value == value && answer.typed.is_none()
            })
        };
        untyped("heat_mwh", heat)
            && untyped("living_area_m2", area)
            && self.value("estimate_from") == Some("none")
    }

    pub fn type_in(&mut self, field: &Field, text: &str, lang: Lang) {
        let mut answer = FormAnswer {
            name: field.name.clone(),
            value: text.trim().to_owned(),
            typed: Some((text.to_owned(), lang)),
            ..FormAnswer::default()
        };
        if let (true, Ok((reading, suffix))) = (field.is_numeric(), typed::number(text)) {
            let mut number = reading.with(Mark::of(lang));
            if let Reading::Either { .. } = reading {
                let other = reading.with(Mark::of(lang).other());
                let fits = |number: Decimal| field.max.is_none_or(|max| number <= max);
                answer.other_reading = Some(other).filter(|other| fits(*other));
                if !fits(number) {
                    number = other;
                }
            }
            if suffix.is_empty() || typed::is_unit(suffix, &field.unit) {
                answer.value = figures::plain(number);
            }
        }
        self.put(answer);
    }

    /// Keeps the visitor's figure and says so. An example is nobody's figure, and is converted.
    pub fn change_heat_unit(&mut self, field: &Field, name: &str, lang: Lang) {
        let Some(unit) = field.unit_named(name) else { return };
        let old = self.answer(&field.name).cloned();
        self.leave_unit(field);
        let Some(old) = old else {
            let example = plain_number(STANDARD_HOUSE[0]);
            let converted = match field.role {
                Role::Heat => example.and_then(|heat| convert(heat, HeatUnit::Mwh, unit)),
                _ => None,
            };
            return self.set(name, &converted.map(figures::plain).unwrap_or_default());
        };
        let mut answer = FormAnswer { name: name.to_owned(), ..old.clone() };
        if let (None, Some((text, _))) = (plain_number(&old.value), &old.typed) {
            // "18100 kWh" becomes readable once the unit is kWh.
            let field = Field {
                name: name.to_owned(),
                unit: unit.symbol().to_owned(),
                max: None,
                ..field.clone()
            };
            return self.type_in(&field, text, lang);
        }
        // A typed unit would now contradict the chosen one.
        answer.typed =
            answer.typed.filter(|(text, _)| !text.contains(|c: char| c.is_ascii_alphabetic()));
        answer.former_name = old.former_name.or(Some(old.name)).filter(|former| former != name);
        self.put(answer);
    }

    /// Puts the visitor's answer in the field, with what there is to say about how it was read.
    pub fn fill(&self, field: &mut Field, lang: Lang) {
        let Some(answer) = self.answer(&field.name) else { return };
        let typed = answer.typed.as_ref().filter(|(_, typed_in)| *typed_in == lang);
        field.text =
            typed.map_or_else(|| field.display(&answer.value, lang), |(text, _)| text.clone());
        field.answered = !answer.value.is_empty() && field.text != field.default;
        let unmistakably = |number: Decimal| field.with_unit(&unmistakable(number, lang), lang);
        let offer = |name: &str, number: Decimal, label| {
            Some(Offer { label, name: name.to_owned(), value: figures::plain(number) })
        };
        let Some(number) = plain_number(&answer.value) else {
            field.hints.extend(other_heat_unit(field, lang));
            return;
        };
        let mut hints = Vec::new();
        let doubt_offers = |other: &Decimal| {
            let offer = field.doubt.as_ref().and_then(|doubt| doubt.offer.as_ref());
            offer.is_some_and(|offer| {
                offer.name == field.name && plain_number(&offer.value) == Some(*other)
            })
        };
        if let Some(other) =
            answer.other_reading.filter(|other| typed.is_some() && !doubt_offers(other))
        {
            hints.push(Hint {
                message: say!(lang, READ_AS, unmistakably(number)),
                offer: offer(&field.name, other, say!(lang, I_MEANT, unmistakably(other))),
            });
        }
        if let Some(former) = &answer.former_name
            && let Some(from) = field.unit_named(former)
            && let Some(to) = field.unit_named(&field.name)
            && let Some(converted) = convert(number, from, to)
        {
            let before = join!(lang, unmistakable(number, lang), " ", from.symbol());
            hints.push(Hint {
                message: say!(lang, UNIT_CHANGED, unmistakably(number)),
                offer: offer(
                    &field.name,
                    converted,
                    say!(lang, CONVERT, before, unmistakably(converted)),
                ),
            });
            // It would only repeat this.
            field.doubt = None;
        }
        field.hints = hints;
    }

    pub fn set_open(&mut self, section: &str, is_open: bool) {
        self.open.retain(|open| open != section);
        self.open.extend(is_open.then(|| section.to_owned()));
    }

    pub fn is_open(&self, section: &str) -> bool {
        self.open.iter().any(|open| open == section)
    }
}

/// The heat is one answer, whatever its unit.
fn key(name: &str) -> &str {
    if is_heat(name) { HeatUnit::Mwh.answer_name() } else { name }
}

/// Thousands are set off by a space, which nobody takes for a decimal mark.
fn unmistakable(number: Decimal, lang: Lang) -> String {
    let mut text = String::new();
    figures::write(number.normalize(), Mark::of(lang).symbol(), Some('\u{a0}'), &mut text);
    text
}

fn convert(heat: Decimal, from: HeatUnit, to: HeatUnit) -> Option<Decimal> {
    let converted = heat.checked_mul(to.per_mwh())?.checked_div(from.per_mwh())?;
    Some(converted.trunc_with_scale(9).normalize())
}

/// "18100 kWh" typed where MWh is chosen.
fn other_heat_unit(field: &Field, lang: Lang) -> Option<Hint> {
    let (reading, suffix) = typed::number(&field.text).ok()?;
    let choice = field.units.iter().find(|choice| typed::is_unit(suffix, choice.unit.symbol()))?;
    let number = reading.with(Mark::of(lang));
    let label =
        say!(lang, FIX_USE, join!(lang, unmistakable(number, lang), " ", choice.unit.symbol()));
    let offer = Offer { label, name: choice.name.clone(), value: figures::plain(number) };
    Some(Hint { message: String::new(), offer: Some(offer) })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::Control;
    use varmepris::internal::UnitChoice;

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
    fn an_ambiguous_number_shows_its_reading_and_offers_the_other() {
        let mut form = Form::default();
        form.type_in(&heat("heat_mwh"), "18.100", Lang::Da);
        assert_eq!(form.answers(), [("heat_mwh", "18100")]);
        let field = shown(&form, "heat_mwh", Lang::Da);
        assert_eq!(
            (&*field.text, &*field.hints[0].message),
            ("18.100", "Læst som 18\u{a0}100 MWh.")
        );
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
