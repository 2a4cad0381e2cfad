//! The engine for JavaScript.

mod bill;
mod convert;

use bill::{bill_to_js, totals_to_js};
use convert::{
    Answers, Options, day, input_error, language, pack_answers, tariff_error, to_js, today,
    unpack_answers,
};
use std::{cell::Cell, rc::Rc};
use varmepris::{Date, InputError, Lang, Section, decode, internal::PerSection};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

/// One tariff sheet, ready to price.
#[wasm_bindgen]
pub struct Tariff {
    whole: varmepris::Tariff,
    /// Most calls are for the same day as the last, so that day's prices are kept.
    last_day: Cell<Option<(Date, Rc<varmepris::Tariff>)>>,
}

/// Each section is a method of the same name. The compiler refuses this list if one is missing.
const _: PerSection<SectionMethod> = PerSection {
    bill: Tariff::bill,
    connect: Tariff::connect,
    instalments: Tariff::instalments,
    statement: Tariff::statement,
    fees: Tariff::fees,
    interest: Tariff::interest,
    basis: Tariff::basis,
    switch: Tariff::switch,
    insights: Tariff::insights,
    forecast: Tariff::forecast,
};

type SectionMethod = fn(&Tariff, &Answers, Option<Options>) -> Result<JsValue, JsValue>;

impl Tariff {
    /// Returns the tariff on the day `options.on`, or else today.
    fn on(&self, options: Option<&Options>) -> Result<Rc<varmepris::Tariff>, JsValue> {
        let Some(day) = day(options)?.or_else(today) else {
            return Ok(Rc::new(self.whole.clone()));
        };
        let prices = match self.last_day.take() {
            Some((last_day, prices)) if last_day == day => prices,
            _ => Rc::new(self.whole.on(day)),
        };
        self.last_day.set(Some((day, prices.clone())));
        Ok(prices)
    }

    fn run<T>(
        &self,
        answers: &Answers,
        options: Option<Options>,
        work: impl FnOnce(&varmepris::Tariff, &varmepris::Answers<'_>, Lang) -> Result<T, InputError>,
    ) -> Result<T, JsValue> {
        let packed = pack_answers(answers)?;
        let lang = language(options.as_ref())?;
        let answers = unpack_answers(&packed);
        work(&*self.on(options.as_ref())?, &answers, lang).map_err(|error| input_error(&error))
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
        let whole = varmepris::Tariff::parse(&text).map_err(|error| tariff_error(&error))?;
        Ok(Self { whole, last_day: Cell::new(None) })
    }

    /// Who publishes the tariff, and for when: the whole file's period, or that of the prices on `options.on`.
    #[wasm_bindgen(unchecked_return_type = "About")]
    pub fn about(&self, options: Option<Options>) -> Result<JsValue, JsValue> {
        let mut about = self.on(options.as_ref())?.about().clone();
        if day(options.as_ref())?.is_none() {
            about.valid_from = self.whole.about().valid_from;
            about.valid_to = self.whole.about().valid_to;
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

    /// What a full year comes to, without the lines and words of `bill`, and several times quicker.
    /// It gives no warning of an answer that looks like a slip.
    /// @throws {InputError}
    #[wasm_bindgen(unchecked_return_type = "Totals")]
    pub fn totals(&self, answers: &Answers, options: Option<Options>) -> Result<JsValue, JsValue> {
        self.run(answers, options, |tariff, answers, lang| tariff.totals(answers, lang))
            .map(totals_to_js)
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
            if has_day { tariff } else { &self.whole }.statement(answers, Some(&next.whole), lang)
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
