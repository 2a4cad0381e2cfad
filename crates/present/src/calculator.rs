//! What the calculator shows of the yearly price. The widget only draws it.

use crate::{
    form::{Form, STANDARD_FLAT, STANDARD_HOUSE},
    report::{
        blocks::{Block, Headline},
        itemised::{headline, itemised},
        lists,
        reporter::Reporter,
    },
    views::bill::label,
    year::YearState,
};
use std::sync::Arc;
use varmepris::{
    Date, Lang, Tariff,
    internal::{HasRemarks, RemarkKind, TariffInternals},
};
use varmepris_words::{messages as m, say};

/// Holds a line open, so that the fields below do not jump while someone types.
pub(crate) const BLANK_LINE: &str = "\u{a0}";

/// Returns the tariff on a day, if there is one.
pub fn on(tariff: &Tariff, day: Option<Date>) -> Tariff {
    day.map_or_else(|| tariff.clone(), |day| tariff.on(day))
}

/// What a calculator is built from. To change any of it, build another on the same form.
#[derive(Clone)]
pub struct Setup {
    pub tariff: Arc<Tariff>,
    pub lang: Lang,
    pub today: Option<Date>,
    /// The names of the sections to show. `None` is all.
    pub sections: Option<String>,
}

impl Setup {
    /// With every section.
    pub fn new(tariff: Arc<Tariff>, lang: Lang, today: Option<Date>) -> Self {
        Self { tariff, lang, today, sections: None }
    }

    pub fn shows(&self, section: &str) -> bool {
        let has = |names: &String| names.split([' ', ',', '\n', '\t']).any(|name| name == section);
        self.sections.as_ref().is_none_or(has)
    }

    /// Its sentences give round amounts where the year's heat is an estimate.
    pub(crate) fn reporter<'a>(&self, year: &'a YearState) -> Reporter<'a> {
        Reporter::new(&year.about, self.lang).rough_if(year.is_estimate())
    }

    /// Returns the tariff on the day that is picked, or else today.
    pub(crate) fn prices(&self, picked: Option<Date>) -> Tariff {
        on(&self.tariff, picked.or(self.today))
    }

    pub fn year(&self, form: &Form) -> YearState {
        self.next_year_state(None, form)
    }

    /// Returns [`Self::year`]. With the state before the form changed, a keystroke takes less work.
    pub fn next_year_state(&self, before: Option<&YearState>, form: &Form) -> YearState {
        let tariff = self.prices(form.prices_on);
        let quickly = before.and_then(|before| before.after_keystroke(&tariff, form, self.lang));
        quickly.unwrap_or_else(|| YearState::new(&tariff, form, self.lang))
    }

    /// Without a result there is a dash, never the last total. Why waits until the typing stops.
    pub fn total(&self, year: &YearState, is_typing: bool) -> Headline {
        if let Some(bill) = year.bill() {
            return headline(&self.reporter(year), label(bill), bill);
        }
        let why = year.result.as_ref().err().filter(|_| !is_typing);
        let detail = why.map_or(BLANK_LINE, String::as_str).to_owned();
        Headline { label: say!(self.lang, YEAR_IS), figure: "–".to_owned(), detail }
    }

    /// Says so when the total is for an example or a standard home.
    pub fn whose_total(&self, year: &YearState, form: &Form) -> String {
        year.questionnaire.example_note(self.lang).unwrap_or_else(|| {
            let homes =
                [(STANDARD_HOUSE, &m::IS_STANDARD_HOUSE), (STANDARD_FLAT, &m::IS_STANDARD_FLAT)];
            let home = homes.iter().find(|(home, _)| form.is_home(*home));
            home.map_or(BLANK_LINE, |(_, note)| note.get(self.lang)).to_owned()
        })
    }

    /// The warning of a second-hand tariff, which stands with the total and not with the lines.
    pub fn second_hand(&self) -> String {
        self.tariff.second_hand().map(|day| say!(self.lang, SECOND_HAND, day)).unwrap_or_default()
    }

    /// Warnings stay when the lines are hidden.
    pub fn year_report(&self, year: &YearState, is_typing: bool) -> Vec<Block> {
        let Some(bill) = year.bill() else { return Vec::new() };
        let is_said_by_total = year.second_hand == self.tariff.second_hand();
        let mut remarks = bill.remarks().to_vec();
        remarks.retain(|remark| !(remark.kind == RemarkKind::SecondHand && is_said_by_total));
        remarks.retain(|remark| !(is_typing && year.questionnaire.shows_doubt(remark)));
        let mut report = itemised(&self.reporter(year), bill, &[], Vec::new(), &remarks);
        report.retain(|block| self.shows("bill") || matches!(block, Block::Warning(_)));
        report
    }

    pub fn price_list(&self, picked: Option<Date>) -> Vec<Block> {
        let tariff = self.prices(picked);
        lists::price_list(&tariff.price_list(self.lang), tariff.about(), self.lang)
    }
}
