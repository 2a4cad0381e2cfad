//! The engine for JavaScript.

mod bill;
mod convert;

use bill::bill_to_js;
use convert::{input_error, language, read_answers, tariff_error, to_js};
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
}

/// One tariff sheet, ready to price.
#[wasm_bindgen]
pub struct Tariff(varmepris::Tariff);

fn run<T>(
    answers: &Answers,
    options: Option<Options>,
    work: impl FnOnce(&varmepris::Answers<'_>, Lang) -> Result<T, InputError>,
) -> Result<T, JsValue> {
    let (owned, lang) = (read_answers(answers)?, language(options.as_ref())?);
    let answers: Vec<(&str, &str)> =
        owned.iter().map(|(name, value)| (&**name, &**value)).collect();
    work(&answers, lang).map_err(|error| input_error(&error))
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

    /// Who publishes the tariff, and for when.
    #[wasm_bindgen(unchecked_return_type = "About")]
    pub fn about(&self) -> Result<JsValue, JsValue> {
        to_js(self.0.about())
    }

    /// The sections that this tariff has prices or rules for.
    #[wasm_bindgen(unchecked_return_type = "Section[]")]
    pub fn sections(&self) -> Result<JsValue, JsValue> {
        to_js(&self.0.sections())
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
        to_js(&run(answers, options, |answers, lang| Ok(self.0.questions(section, answers, lang)))?)
    }

    /// A full year.
    /// @throws {InputError}
    #[wasm_bindgen(unchecked_return_type = "Bill")]
    pub fn bill(&self, answers: &Answers, options: Option<Options>) -> Result<JsValue, JsValue> {
        bill_to_js(&run(answers, options, |answers, lang| self.0.bill(answers, lang))?)
    }

    /// The one-off price of being connected.
    #[wasm_bindgen(unchecked_return_type = "Bill")]
    pub fn connect(&self, answers: &Answers, options: Option<Options>) -> Result<JsValue, JsValue> {
        bill_to_js(&run(answers, options, |answers, lang| self.0.connect(answers, lang))?)
    }

    /// Fees. Each fee's name is an answer: how many times, or how many hours.
    #[wasm_bindgen(unchecked_return_type = "Bill")]
    pub fn fees(&self, answers: &Answers, options: Option<Options>) -> Result<JsValue, JsValue> {
        bill_to_js(&run(answers, options, |answers, lang| self.0.fees(answers, lang))?)
    }

    /// The year's instalments or monthly bills.
    #[wasm_bindgen(unchecked_return_type = "Instalments")]
    pub fn instalments(
        &self,
        answers: &Answers,
        options: Option<Options>,
    ) -> Result<JsValue, JsValue> {
        to_js(&run(answers, options, |answers, lang| self.0.instalments(answers, lang))?)
    }

    /// A period's bill set against what was paid on account.
    #[wasm_bindgen(unchecked_return_type = "Statement")]
    pub fn statement(
        &self,
        answers: &Answers,
        options: Option<Options>,
    ) -> Result<JsValue, JsValue> {
        to_js(&run(answers, options, |answers, lang| self.0.statement(answers, None, lang))?)
    }

    /// A statement in which `next` takes over on its first day of validity.
    #[wasm_bindgen(js_name = statementWithChange, unchecked_return_type = "Statement")]
    pub fn statement_with_change(
        &self,
        next: &Tariff,
        answers: &Answers,
        options: Option<Options>,
    ) -> Result<JsValue, JsValue> {
        to_js(&run(answers, options, |answers, lang| {
            self.0.statement(answers, Some(&next.0), lang)
        })?)
    }

    /// The multi-year basis of the fixed charge.
    #[wasm_bindgen(unchecked_return_type = "Basis")]
    pub fn basis(&self, answers: &Answers, options: Option<Options>) -> Result<JsValue, JsValue> {
        to_js(&run(answers, options, |answers, lang| self.0.basis(answers, lang))?)
    }

    /// Interest on a late payment.
    #[wasm_bindgen(unchecked_return_type = "Interest")]
    pub fn interest(
        &self,
        answers: &Answers,
        options: Option<Options>,
    ) -> Result<JsValue, JsValue> {
        to_js(&run(answers, options, |answers, lang| self.0.interest(answers, lang))?)
    }

    /// Whether changing to district heating pays.
    #[wasm_bindgen(unchecked_return_type = "Switch")]
    pub fn switch(&self, answers: &Answers, options: Option<Options>) -> Result<JsValue, JsValue> {
        to_js(&run(answers, options, |answers, lang| self.0.switch(answers, lang))?)
    }

    /// The bill's parts, and what less heat or a better temperature is worth.
    #[wasm_bindgen(unchecked_return_type = "Insights")]
    pub fn insights(
        &self,
        answers: &Answers,
        options: Option<Options>,
    ) -> Result<JsValue, JsValue> {
        to_js(&run(answers, options, |answers, lang| self.0.insights(answers, lang))?)
    }

    /// Every price, without and with VAT, and every rule in words.
    #[wasm_bindgen(unchecked_return_type = "PriceList")]
    pub fn prices(&self, options: Option<Options>) -> Result<JsValue, JsValue> {
        to_js(&self.0.price_list(language(options.as_ref())?))
    }
}
