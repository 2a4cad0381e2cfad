//! The engine for JavaScript.

mod bill;
mod convert;

use bill::bill_to_js;
use convert::{
    day, input_error, language, pack_answers, tariff_error, to_js, today, unpack_answers,
};
use varmepris::{InputError, Lang, Section, decode};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Answers")]
    pub type Answers;
    #[wasm_bindgen(typescript_type = "Options")]
    pub type Options;
    #[wasm_bindgen(method, getter)]
    fn lang(this: &Options) -> JsValue;
    #[wasm_bindgen(method, getter)]
    fn section(this: &Options) -> JsValue;
    #[wasm_bindgen(method, getter)]
    fn on(this: &Options) -> JsValue;
}

/// One tariff sheet, ready to price.
#[wasm_bindgen]
pub struct Tariff(varmepris::Tariff);

impl Tariff {
    /// On `options.on`, or else today.
    fn on(&self, options: Option<&Options>) -> Result<varmepris::Tariff, JsValue> {
        Ok(day(options)?.or_else(today).map_or_else(|| self.0.clone(), |day| self.0.on(day)))
    }

    fn run<T>(
        &self,
        answers: &Answers,
        options: Option<Options>,
        work: impl FnOnce(&varmepris::Tariff, &varmepris::Answers<'_>, Lang) -> Result<T, InputError>,
    ) -> Result<T, JsValue> {
        let (packed, lang) = (pack_answers(answers)?, language(options.as_ref())?);
        let answers = unpack_answers(&packed);
        work(&self.on(options.as_ref())?, &answers, lang).map_err(|error| input_error(&error))
    }
}

#[wasm_bindgen]
impl Tariff {
    /// Reads a tariff file from its text, or from its bytes in any common encoding.
    /// @throws {TariffError}
    pub fn parse(
        #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] source: &JsValue,
    ) -> Result<Tariff, JsValue> {
        let bytes = || Some(decode(&source.dyn_ref::<js_sys::Uint8Array>()?.to_vec()).into_owned());
        let text = source.as_string().or_else(bytes);
        let text =
            text.ok_or_else(|| js_sys::TypeError::new("source: give the file's text or bytes"))?;
        varmepris::Tariff::parse(&text).map(Self).map_err(|error| tariff_error(&error))
    }

    /// Who publishes the tariff, and for when: the whole file's period, or that of the prices on `options.on`.
    #[wasm_bindgen(unchecked_return_type = "About")]
    pub fn about(&self, options: Option<Options>) -> Result<JsValue, JsValue> {
        let (whole, mut about) = (self.0.about(), self.on(options.as_ref())?.about().clone());
        if day(options.as_ref())?.is_none() {
            (about.valid_from, about.valid_to) = (whole.valid_from, whole.valid_to);
        }
        to_js(&about)
    }

    /// The sections that this tariff has prices or rules for.
    #[wasm_bindgen(unchecked_return_type = "Section[]")]
    pub fn sections(&self, options: Option<Options>) -> Result<JsValue, JsValue> {
        to_js(&self.on(options.as_ref())?.sections())
    }

    /// The questions of `options.section` that apply, given the answers so far.
    #[wasm_bindgen(unchecked_return_type = "Question[]")]
    pub fn questions(
        &self,
        answers: &Answers,
        options: Option<Options>,
    ) -> Result<JsValue, JsValue> {
        let name = options.as_ref().and_then(|options| options.section().as_string());
        let section = name.map_or(Some(Section::Bill), |name| Section::from_name(&name));
        let section =
            section.ok_or_else(|| js_sys::TypeError::new("section: use a name from sections()"))?;
        to_js(&self.run(answers, options, |tariff, answers, lang| {
            Ok(tariff.questions(section, answers, lang))
        })?)
    }

    /// A full year.
    /// @throws {InputError}
    #[wasm_bindgen(unchecked_return_type = "Bill")]
    pub fn bill(&self, answers: &Answers, options: Option<Options>) -> Result<JsValue, JsValue> {
        bill_to_js(&self.run(answers, options, |tariff, answers, lang| tariff.bill(answers, lang))?)
    }

    /// The one-off price of being connected.
    #[wasm_bindgen(unchecked_return_type = "Bill")]
    pub fn connect(&self, answers: &Answers, options: Option<Options>) -> Result<JsValue, JsValue> {
        bill_to_js(
            &self.run(answers, options, |tariff, answers, lang| tariff.connect(answers, lang))?,
        )
    }

    /// Fees. Each fee's name is an answer: how many times, or how many hours.
    #[wasm_bindgen(unchecked_return_type = "Bill")]
    pub fn fees(&self, answers: &Answers, options: Option<Options>) -> Result<JsValue, JsValue> {
        bill_to_js(&self.run(answers, options, |tariff, answers, lang| tariff.fees(answers, lang))?)
    }

    /// The year's instalments or monthly bills.
    #[wasm_bindgen(unchecked_return_type = "Instalments")]
    pub fn instalments(
        &self,
        answers: &Answers,
        options: Option<Options>,
    ) -> Result<JsValue, JsValue> {
        to_js(
            &self
                .run(answers, options, |tariff, answers, lang| tariff.instalments(answers, lang))?,
        )
    }

    /// The heating year from the use so far, set against the instalments.
    #[wasm_bindgen(unchecked_return_type = "Forecast")]
    pub fn forecast(
        &self,
        answers: &Answers,
        options: Option<Options>,
    ) -> Result<JsValue, JsValue> {
        to_js(&self.run(answers, options, |tariff, answers, lang| tariff.forecast(answers, lang))?)
    }

    /// A period's bill, set against `statement_total` and what was paid on account.
    #[wasm_bindgen(unchecked_return_type = "Statement")]
    pub fn statement(
        &self,
        answers: &Answers,
        options: Option<Options>,
    ) -> Result<JsValue, JsValue> {
        to_js(
            &self.run(answers, options, |tariff, answers, lang| {
                tariff.statement(answers, None, lang)
            })?,
        )
    }

    /// A statement in which `next` takes over on its first day of validity.
    #[wasm_bindgen(js_name = statementWithChange, unchecked_return_type = "Statement")]
    pub fn statement_with_change(
        &self,
        next: &Tariff,
        answers: &Answers,
        options: Option<Options>,
    ) -> Result<JsValue, JsValue> {
        // With no day, the statement is for the year that leads up to the change.
        let has_day = day(options.as_ref())?.is_some();
        to_js(&self.run(answers, options, |tariff, answers, lang| {
            if has_day { tariff } else { &self.0 }.statement(answers, Some(&next.0), lang)
        })?)
    }

    /// The multi-year basis of the fixed charge.
    #[wasm_bindgen(unchecked_return_type = "Basis")]
    pub fn basis(&self, answers: &Answers, options: Option<Options>) -> Result<JsValue, JsValue> {
        to_js(&self.run(answers, options, |tariff, answers, lang| tariff.basis(answers, lang))?)
    }

    /// Interest on a late payment.
    #[wasm_bindgen(unchecked_return_type = "Interest")]
    pub fn interest(
        &self,
        answers: &Answers,
        options: Option<Options>,
    ) -> Result<JsValue, JsValue> {
        to_js(&self.run(answers, options, |tariff, answers, lang| tariff.interest(answers, lang))?)
    }

    /// District heating, a heat pump and today's heating over 20 years.
    #[wasm_bindgen(unchecked_return_type = "Switch")]
    pub fn switch(&self, answers: &Answers, options: Option<Options>) -> Result<JsValue, JsValue> {
        to_js(&self.run(answers, options, |tariff, answers, lang| tariff.switch(answers, lang))?)
    }

    /// The bill's parts, and what less heat or a better temperature is worth.
    #[wasm_bindgen(unchecked_return_type = "Insights")]
    pub fn insights(
        &self,
        answers: &Answers,
        options: Option<Options>,
    ) -> Result<JsValue, JsValue> {
        to_js(&self.run(answers, options, |tariff, answers, lang| tariff.insights(answers, lang))?)
    }

    /// A year's total in each of the tariff's periods.
    #[wasm_bindgen(unchecked_return_type = "PriceHistory")]
    pub fn history(&self, answers: &Answers, options: Option<Options>) -> Result<JsValue, JsValue> {
        to_js(&self.run(answers, options, |tariff, answers, lang| tariff.history(answers, lang))?)
    }

    /// Every price, without and with VAT, and every rule in words.
    #[wasm_bindgen(unchecked_return_type = "PriceList")]
    pub fn prices(&self, options: Option<Options>) -> Result<JsValue, JsValue> {
        let lang = language(options.as_ref())?;
        to_js(&self.on(options.as_ref())?.price_list(lang))
    }
}
