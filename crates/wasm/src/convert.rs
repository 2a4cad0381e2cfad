//! Values and errors across the boundary.

use js_sys::{Error, Object, Reflect, TypeError};
use serde::Serialize;
use varmepris::{Date, InputError, Lang, TariffError};
use varmepris_words::DateArithmetic;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Answers")]
    pub type Answers;
    #[wasm_bindgen(typescript_type = "Options")]
    pub type Options;
    #[wasm_bindgen(method, getter)]
    fn lang(this: &Options) -> JsValue;
    #[wasm_bindgen(method, getter)]
    pub(crate) fn section(this: &Options) -> JsValue;
    #[wasm_bindgen(method, getter)]
    fn on(this: &Options) -> JsValue;
}

#[wasm_bindgen(module = "/js/call.js")]
extern "C" {
    /// An exception is caught here, since one that passed through the engine's frames would leak their memory.
    #[wasm_bindgen(catch, js_name = packAnswers)]
    pub(crate) fn pack_answers(answers: &Answers) -> Result<String, JsValue>;

    #[wasm_bindgen(js_name = localDay)]
    fn local_day() -> i32;
}

pub(crate) fn unpack_answers(packed: &str) -> Vec<(&str, &str)> {
    let mut texts = packed.split_terminator('\0');
    std::iter::from_fn(|| texts.next().zip(texts.next())).collect()
}

pub(crate) fn language(options: Option<&Options>) -> Result<Lang, JsValue> {
    let Some(options) = options else { return Ok(Lang::En) };
    let tag = if options.is_object() { options.lang() } else { JsValue::NULL };
    if tag.is_undefined() {
        return Ok(Lang::En);
    }
    let lang = tag.as_string().and_then(|tag| Lang::from_tag(&tag));
    lang.ok_or_else(|| TypeError::new("lang: give { lang: \"da\" } or { lang: \"en\" }").into())
}

/// Returns the day `options.on`, if it is given.
pub(crate) fn day(options: Option<&Options>) -> Result<Option<Date>, JsValue> {
    let on = options.filter(|options| options.is_object()).map(Options::on);
    let Some(on) = on.filter(|on| !on.is_null_or_undefined()) else { return Ok(None) };
    let day = on.as_string().and_then(|text| Date::parse(&text));
    day.map(Some).ok_or_else(|| {
        TypeError::new("on: give a real date as text, such as \"2027-01-01\"").into()
    })
}

/// Returns today's date in the caller's time zone.
pub(crate) fn today() -> Option<Date> {
    Date::from_day_number(Date::new(1970, 1, 1)?.day_number().checked_add(local_day())?)
}

pub(crate) fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

fn with_properties<const N: usize>(error: Object, properties: [(&str, JsValue); N]) -> JsValue {
    for (name, value) in properties {
        Reflect::set(&error, &name.into(), &value).ok();
    }
    error.into()
}

pub(crate) fn input_error(error: &InputError) -> JsValue {
    let field = error.problems.iter().find_map(|problem| problem.field.as_deref());
    with_properties(
        Error::new(&error.to_string()).into(),
        [
            ("name", "InputError".into()),
            ("field", field.map_or(JsValue::NULL, JsValue::from)),
            ("problems", to_js(&error.problems).unwrap_or_default()),
        ],
    )
}

pub(crate) fn tariff_error(error: &TariffError) -> JsValue {
    with_properties(
        Error::new(&error.to_string()).into(),
        [
            ("name", "TariffError".into()),
            ("diagnostics", to_js(&error.diagnostics).unwrap_or_default()),
        ],
    )
}
