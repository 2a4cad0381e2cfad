//! Values and errors across the boundary.

use crate::{Answers, Options};
use js_sys::{Array, Error, Number, Object, Reflect, TypeError};
use serde::Serialize;
use varmepris::{Date, InputError, Lang, TariffError};
use varmepris_words::typed::MAX_DIGITS;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Caught, since an exception through the engine's frames would leave its memory in use.
    #[wasm_bindgen(catch, js_namespace = Object, js_name = entries)]
    fn entries(object: &JsValue) -> Result<Array, JsValue>;
    #[wasm_bindgen(catch, js_namespace = Array, js_name = from)]
    fn iterated(iterable: &JsValue) -> Result<Array, JsValue>;
    #[wasm_bindgen(js_name = String)]
    fn to_text(value: &JsValue) -> String;
}

fn not_answers() -> JsValue {
    TypeError::new(
        "answers: give an object such as { heat_mwh: \"18.1\" }, a Map or URLSearchParams",
    )
    .into()
}

/// `undefined` and `null` are no answer.
pub(crate) fn read_answers(answers: &Answers) -> Result<Vec<(String, String)>, JsValue> {
    if !answers.is_object() || Array::is_array(answers) {
        return Err(not_answers());
    }
    let mut all = Vec::new();
    for entry in pairs(answers)?.iter().map(JsCast::unchecked_into::<Array>) {
        let (name, value) = (entry.get(0).as_string().ok_or_else(not_answers)?, entry.get(1));
        let text = match value.as_string() {
            Some(text) => text,
            None if value.is_null_or_undefined() => continue,
            None if value.as_f64().is_some() => number_text(value.unchecked_ref())?,
            None if value.as_bool().is_some() || value.is_bigint() => to_text(&value),
            None => {
                let error =
                    TypeError::new(&format!("{name}: give a string, a number or a boolean"));
                return Err(with(error.into(), [("field", name.into())]));
            }
        };
        all.push((name, text));
    }
    Ok(all)
}

/// An object's properties, or else what a `Map`, `URLSearchParams` or `FormData` holds.
fn pairs(answers: &Answers) -> Result<Array, JsValue> {
    let properties = entries(answers)?;
    if properties.length() > 0 {
        return Ok(properties);
    }
    let items = iterated(answers)?;
    if items.iter().all(|item| Array::is_array(&item)) { Ok(items) } else { Err(not_answers()) }
}

/// What JavaScript prints, but for `1 / 300` and `1e-7`, which are cut to what an answer can hold.
fn number_text(number: &Number) -> Result<String, JsValue> {
    let text = to_text(number);
    let decimals = text.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    if decimals > MAX_DIGITS || text.contains("e-") {
        return Ok(number.to_fixed(MAX_DIGITS as u8)?.into());
    }
    Ok(text)
}

pub(crate) fn language(options: Option<&Options>) -> Result<Lang, JsValue> {
    let Some(options) = options else { return Ok(Lang::En) };
    let lang = options.is_object().then(|| options.lang());
    let lang = lang.and_then(|tag| {
        if tag.is_undefined() { Some(Lang::En) } else { Lang::from_tag(&tag.as_string()?) }
    });
    lang.ok_or_else(|| TypeError::new("lang: give { lang: \"da\" } or { lang: \"en\" }").into())
}

/// `options.on`, if it is given.
pub(crate) fn day(options: Option<&Options>) -> Result<Option<Date>, JsValue> {
    let on = options.filter(|options| options.is_object()).map(Options::on);
    let Some(on) = on.filter(|on| !on.is_null_or_undefined()) else { return Ok(None) };
    let day = on.as_string().and_then(|text| Date::parse(&text));
    day.map(Some).ok_or_else(|| {
        TypeError::new("on: give a real date as text, such as \"2027-01-01\"").into()
    })
}

/// In the caller's time zone.
pub(crate) fn today() -> Option<Date> {
    let now = js_sys::Date::new_0();
    Date::new(now.get_full_year() as i32, now.get_month() as u8 + 1, now.get_date() as u8)
}

pub(crate) fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

fn with<const N: usize>(error: Object, properties: [(&str, JsValue); N]) -> JsValue {
    for (name, value) in properties {
        Reflect::set(&error, &name.into(), &value).ok();
    }
    error.into()
}

pub(crate) fn input_error(error: &InputError) -> JsValue {
    let field = error.problems.iter().find_map(|problem| problem.field.as_deref());
    with(
        Error::new(&error.to_string()).into(),
        [
            ("name", "InputError".into()),
            ("field", field.map_or(JsValue::NULL, JsValue::from)),
            ("problems", to_js(&error.problems).unwrap_or_default()),
        ],
    )
}

pub(crate) fn tariff_error(error: &TariffError) -> JsValue {
    with(
        Error::new(&error.to_string()).into(),
        [
            ("name", "TariffError".into()),
            ("diagnostics", to_js(&error.diagnostics).unwrap_or_default()),
        ],
    )
}
