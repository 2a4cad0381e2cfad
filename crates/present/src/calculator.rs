//! What the calculator shows of the yearly price. The widget only draws it.

use crate::{
    form::{Form, STANDARD_FLAT, STANDARD_HOUSE},
    report::{
        blocks::{Block, Headline, NO_FIGURE},
        itemised::{headline, itemised},
        price_list::price_list,
        reporter::Reporter,
    },
    tool::Tool,
    views::bill::label,
    year::YearState,
};
use std::sync::Arc;
use varmepris::{
    Date, Lang, Section, Tariff,
    internal::{HasRemarks, RemarkKind, TariffInternals},
};
use varmepris_words::{messages as m, say};

/// A no-break space keeps an empty line open, so that the fields below do not jump during typing.
pub(crate) const BLANK_LINE: &str = "\u{a0}";

/// Returns the tariff at the prices of `day`, or unchanged if no day is given.
pub fn on(tariff: &Tariff, day: Option<Date>) -> Tariff {
    day.map_or_else(|| tariff.clone(), |day| tariff.on(day))
}

/// Whether the visitor is in the middle of typing an answer.
///
/// Errors and doubts wait for a pause, because a half-typed figure often looks like a mistake.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Typing {
    Ongoing,
    Paused,
}

impl Typing {
    pub fn ongoing_if(is_typing: bool) -> Self {
        if is_typing { Self::Ongoing } else { Self::Paused }
    }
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
    pub(crate) fn shows_bill(&self) -> bool {
        self.shows(Section::Bill.name())
    }

    /// Returns a reporter for the yearly price. It rounds amounts if the heat is an estimate.
    pub(crate) fn reporter<'a>(&self, year: &'a YearState) -> Reporter<'a> {
        Reporter::new(&year.about, self.lang).rough_if(year.is_estimate())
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

    /// Returns the headline with the year's total.
    ///
    /// If the answers give no result, it shows a dash rather than the last total. The reason
    /// appears under the dash once the typing pauses.
    pub fn total(&self, year: &YearState, typing: Typing) -> Headline {
        let detail = match (&year.result, typing) {
            (Ok(bill), _) => return headline(&self.reporter(year), label(bill), bill),
            (Err(_), Typing::Ongoing) => BLANK_LINE,
            (Err(reason), Typing::Paused) => reason,
        };
        Headline {
            label: say!(self.lang, YEAR_IS),
            figure: NO_FIGURE.to_owned(),
            detail: detail.to_owned(),
            ..Headline::default()
        }
    }

    /// Returns a line that says that the total is for an example or a standard home. The line is
    /// blank if the figures are the visitor's own.
    pub fn whose_total(&self, year: &YearState, form: &Form) -> String {
        if let Some(note) = year.questionnaire.example_note(self.lang) {
            return note;
        }
        let line = if form.is_home(STANDARD_HOUSE) {
            m::IS_STANDARD_HOUSE.get(self.lang)
        } else if form.is_home(STANDARD_FLAT) {
            m::IS_STANDARD_FLAT.get(self.lang)
        } else {
            BLANK_LINE
        };
        line.to_owned()
    }

    /// Returns the warning that the prices are second-hand, or an empty string if they are not.
    /// It is shown beside the total, so [`Self::year_report`] leaves it out.
    pub fn second_hand(&self) -> String {
        self.tariff.second_hand().map(|day| say!(self.lang, SECOND_HAND, day)).unwrap_or_default()
    }

    /// Returns the bill's lines and remarks. If the host page hides the bill, the warnings remain.
    pub fn year_report(&self, year: &YearState, typing: Typing) -> Vec<Block> {
        let Some(bill) = year.bill() else { return Vec::new() };
        let is_said_by_total = year.second_hand == self.tariff.second_hand();
        let mut remarks = bill.remarks().to_vec();
        if is_said_by_total {
            remarks.retain(|remark| remark.kind != RemarkKind::SecondHand);
        }
        if typing == Typing::Ongoing {
            remarks.retain(|remark| !year.questionnaire.shows_doubt(remark));
        }
        let mut report = itemised(&self.reporter(year), bill, &remarks);
        if !self.shows_bill() {
            report.retain(|block| matches!(block, Block::Warning(_)));
        }
        report
    }

    /// Returns the price list for the day that the visitor has picked, or else for today.
    pub fn price_list(&self, picked: Option<Date>) -> Vec<Block> {
        let tariff = self.prices(picked);
        price_list(&tariff.price_list(self.lang), tariff.about(), self.lang)
    }
}
