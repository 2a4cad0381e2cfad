//! What the calculator shows of the yearly price. The widget only draws it.

use crate::{
    form::{Form, STANDARD_FLAT, STANDARD_HOUSE},
    questionnaire::Typing,
    report::{
        blocks::{Block, Headline, NO_FIGURE},
        itemised::{has_no_price, lines},
        price_list::price_list,
        reporter::Reporter,
        verdict::{LeftOut, qualify},
    },
    year::YearState,
};
use std::sync::Arc;
use varmepris::{
    Date, Lang, Section, Tariff,
    internal::{HasRemarks, RemarkKind, Tool},
};
use varmepris_words::{join, messages as m, say};

/// A no-break space keeps an empty line open, so that what is below does not jump during typing.
pub(crate) const BLANK_LINE: &str = "\u{a0}";

/// Returns the tariff at the prices of `day`, or unchanged if no day is given.
pub fn on(tariff: &Tariff, day: Option<Date>) -> Tariff {
    day.map_or_else(|| tariff.clone(), |day| tariff.on(day))
}

/// What a calculator is built from. To change any of it, build another calculator on the same form.
#[derive(Clone)]
pub struct Setup {
    pub tariff: Arc<Tariff>,
    pub lang: Lang,
    pub today: Option<Date>,
    /// The names of the sections to show, separated by spaces or commas. `None` shows them all.
    pub sections: Option<String>,
    /// The tool to show alone. `None` shows the whole calculator.
    pub tool: Option<Tool>,
}

/// The yearly price, as the page shows it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct YearAnswer {
    pub headline: Headline,
    /// The bill's lines and notes, which are a press away.
    pub working: Vec<Block>,
}

impl Setup {
    /// Returns a setup that shows every section.
    pub fn new(tariff: Arc<Tariff>, lang: Lang, today: Option<Date>) -> Self {
        Self { tariff, lang, today, sections: None, tool: None }
    }

    /// Whether the host page wants the section with this name. A tool that stands alone has no
    /// sections, but the yearly price keeps its lines.
    pub fn shows(&self, section: &str) -> bool {
        if self.tool.is_some() {
            return section == Section::Bill.name();
        }
        let Some(names) = &self.sections else { return true };
        names.split([' ', ',', '\n', '\t']).any(|name| name == section)
    }

    /// Whether the host page wants the lines of the bill under the total.
    pub fn shows_bill(&self) -> bool {
        self.shows(Section::Bill.name())
    }

    /// Returns a reporter for the yearly price. It rounds amounts if the heat is an estimate.
    pub(crate) fn reporter<'a>(&self, year: &'a YearState) -> Reporter<'a> {
        Reporter::new(&year.about, self.lang).for_page().rough_if(year.is_estimate())
    }

    /// Returns the tariff at the prices of the day that the visitor has picked, or else of today.
    pub(crate) fn prices(&self, picked: Option<Date>) -> Tariff {
        on(&self.tariff, picked.or(self.today))
    }

    /// Works out the fields and the yearly price that the form leads to.
    pub fn year(&self, form: &Form) -> YearState {
        self.next_year_state(None, form)
    }

    /// Returns the same as [`Self::year`], but does less work after a keystroke if it is given the
    /// state from before the form changed.
    pub fn next_year_state(&self, before: Option<&YearState>, form: &Form) -> YearState {
        let tariff = self.prices(form.prices_on);
        let updated = before.and_then(|before| before.after_keystroke(&tariff, form, self.lang));
        updated.unwrap_or_else(|| YearState::new(&tariff, form, self.lang))
    }

    /// Returns the year's total, and how it adds up.
    ///
    /// If the answers give no result, it shows a dash rather than the last total. The reason
    /// appears under the dash once the typing pauses.
    pub fn year_answer(&self, year: &YearState, form: &Form, typing: Typing) -> YearAnswer {
        let lang = self.lang;
        let mut headline = Headline {
            label: self.whose_total(year, form),
            figure: NO_FIGURE.to_owned(),
            ..Headline::default()
        };
        let bill = match &year.result {
            Ok(bill) => bill,
            Err(reason) => {
                headline.detail =
                    if typing == Typing::Paused { reason } else { BLANK_LINE }.to_owned();
                return YearAnswer { headline, working: Vec::new() };
            }
        };
        let reporter = self.reporter(year);
        if has_no_price(bill) {
            headline.detail = say!(lang, PRICED_ELSEWHERE);
        } else {
            headline.figure = reporter.money(bill.total);
            headline.per = say!(lang, LIST_PER_YEAR);
            let each_month = reporter.money(bill.per_month.unwrap_or_default());
            headline.detail = say!(lang, PER_MONTH_INCL_VAT, each_month);
        }
        let mut remarks = year.questionnaire.beside_answer(bill.remarks(), typing, lang);
        if let Some(estimate) = &bill.estimate {
            headline.footnote = say!(lang, HEAT_IS_ESTIMATED, estimate.heat_mwh);
            headline.small_print.push(estimate.explanation.clone());
            remarks.retain(|remark| remark.kind != RemarkKind::EstimatedHeat);
        }
        let notes = qualify(&mut headline, &remarks, LeftOut::NoVerdict, lang);
        let mut working = Vec::new();
        if self.shows_bill() {
            working = vec![Block::Table(lines(&reporter, bill, &[])), Block::Notes(notes)];
        }
        YearAnswer { headline, working }
    }

    /// Returns the words over the total, which say if it is not for the visitor's own figures.
    fn whose_total(&self, year: &YearState, form: &Form) -> String {
        let phrase = if year.result.is_err() {
            &m::YOUR_PRICE
        } else if let Some(note) = year.questionnaire.example_note(self.lang) {
            return note;
        } else if form.is_home(STANDARD_HOUSE) {
            &m::IS_STANDARD_HOUSE
        } else if form.is_home(STANDARD_FLAT) {
            &m::IS_STANDARD_FLAT
        } else if form.has_standard_heat() {
            &m::HAS_STANDARD_HEAT
        } else if year.is_estimate() {
            &m::YOUR_ESTIMATED_PRICE
        } else {
            &m::YOUR_PRICE
        };
        join!(self.lang, phrase)
    }

    /// Returns the price list for the day that the visitor has picked, or else for today. Where it
    /// stands alone, it begins with what the prices come to for the standard house.
    pub fn price_list(&self, picked: Option<Date>) -> Vec<Block> {
        let tariff = self.prices(picked);
        let mut blocks = price_list(&tariff.price_list(self.lang), tariff.about(), self.lang);
        if self.tool.is_some() {
            let mut house = Form::default();
            house.prices_on = picked;
            house.choose_home(STANDARD_HOUSE);
            let mut headline =
                self.year_answer(&self.year(&house), &house, Typing::Ongoing).headline;
            headline.label = say!(self.lang, LIST_FOR_STANDARD_HOUSE);
            blocks.insert(0, Block::Headline(headline));
        }
        blocks
    }
}
