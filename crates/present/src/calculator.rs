//! What the calculator shows, part by part. The widget only draws it.

use crate::{
    calculation::{Calculation, SectionResult, SectionState},
    chart::{self, Plot},
    field::{Field, heat_unit},
    form::{Form, STANDARD_FLAT, STANDARD_HOUSE},
    report::{self, Block, Headline, Reporter, Table},
};
use std::sync::Arc;
use varmepris::{About, Curve, Date, Group, Lang, Section, Tariff};
use varmepris_words::{Phrase, figures, join, messages as m, say};

/// Holds a line open, so that the fields below do not jump while someone types.
pub(crate) const BLANK_LINE: &str = "\u{a0}";

static FURTHER_SECTIONS: [(Section, &Phrase); 8] = [
    (Section::Insights, &m::SECTION_INSIGHTS),
    (Section::Switch, &m::SECTION_SWITCH),
    (Section::Connect, &m::SECTION_CONNECT),
    (Section::Instalments, &m::SECTION_INSTALMENTS),
    (Section::Statement, &m::SECTION_STATEMENT),
    (Section::Basis, &m::SECTION_BASIS),
    (Section::Fees, &m::SECTION_FEES),
    (Section::Interest, &m::SECTION_INTEREST),
];

/// What the `sections` attribute can name, with titles: all of it, or what one tariff has.
pub fn optional_sections(tariff: Option<&Tariff>) -> Vec<(&'static str, &'static Phrase)> {
    let further = tariff.map_or(FURTHER_SECTIONS.to_vec(), further_sections);
    let further = further.into_iter().map(|(section, title)| (section.name(), title));
    // The history is listed for a tariff of one period too, since next year gives it another.
    let first = [("bill", &m::SECTION_BILL), ("history", &m::SECTION_HISTORY)];
    first.into_iter().chain(further).chain([("prices", &m::SECTION_PRICES)]).collect()
}

/// Those that the tariff has in any period.
fn further_sections(tariff: &Tariff) -> Vec<(Section, &'static Phrase)> {
    let mut offered = Vec::new();
    tariff.periods().iter().for_each(|period| offered.extend(period.sections()));
    FURTHER_SECTIONS.iter().copied().filter(|(section, _)| offered.contains(section)).collect()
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

/// A section under the yearly price.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FurtherSection {
    /// What to know before answering. May be empty.
    pub intro: String,
    /// Its own, and those of the yearly price that are its point.
    pub fields: Vec<Field>,
    /// Why there is no result.
    pub pending: Option<String>,
    /// Which answers are not the visitor's own. May be empty.
    pub example_note: String,
    pub report: Vec<Block>,
    pub curve: Option<CurveChart>,
    /// A `basis_mwh` that the yearly price can take over.
    pub basis: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CurveChart {
    pub title: String,
    pub axis: String,
    pub plot: Plot,
    pub figures: Table,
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

    pub(crate) fn reporter<'a>(&self, about: &'a About) -> Reporter<'a> {
        Reporter { about, lang: self.lang }
    }

    fn state(&self, section: Section, form: &Form) -> SectionState {
        Calculation { tariff: &self.prices(form.prices_on), section, lang: self.lang }.state(form)
    }

    pub fn year(&self, form: &Form) -> SectionState {
        self.state(Section::Bill, form)
    }

    /// Without a result there is a dash, never the last total. Why waits until the typing stops.
    pub fn total(&self, year: &SectionState, is_typing: bool) -> Headline {
        if let Some(bill) = year.bill() {
            return self.reporter(&year.about).bill_headline(Section::Bill, bill);
        }
        let why = year.result.as_ref().err().filter(|_| !is_typing);
        let detail = why.map_or(BLANK_LINE, String::as_str).to_owned();
        Headline { label: say!(self.lang, YEAR_IS), figure: "–".to_owned(), detail }
    }

    /// Says so when the total is for an example or a standard home.
    pub fn whose_total(&self, year: &SectionState, form: &Form) -> String {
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
    pub fn year_report(&self, year: &SectionState, is_typing: bool) -> Vec<Block> {
        let Some(bill) = year.bill() else { return Vec::new() };
        let mut report = self.reporter(&year.about).itemised(bill, &[], Vec::new());
        report.retain(|block| self.shows("bill") || matches!(block, Block::Warning(_)));
        let said = Block::Warning(self.second_hand());
        report.retain(|block| *block != said);
        if is_typing {
            year.questionnaire.spare_doubts(&mut report);
        }
        report
    }

    pub fn price_list(&self, picked: Option<Date>) -> Vec<Block> {
        let tariff = self.prices(picked);
        report::price_list(&tariff.price_list(self.lang), tariff.about(), self.lang)
    }

    /// Those that the tariff has and the page wants, with their titles.
    pub fn further_sections(&self) -> Vec<(Section, &'static Phrase)> {
        let mut sections = further_sections(&self.tariff);
        sections.retain(|(section, _)| self.shows(section.name()));
        sections
    }

    pub fn further_section(
        &self,
        section: Section,
        form: &Form,
        year: &SectionState,
        is_typing: bool,
    ) -> FurtherSection {
        let SectionState { about, questionnaire, result } = self.state(section, form);
        let reporter = self.reporter(&about);
        let example_note = questionnaire.example_note(self.lang).unwrap_or_default();
        let year_asks = |name: &str| year.questionnaire.field(name).is_some();
        let mut shown = FurtherSection::default();
        if section == Section::Statement {
            shown.intro =
                self.prices(form.prices_on).statement_days(&questionnaire.answers(), self.lang);
        }
        match result {
            Err(why) => shown.pending = Some(why),
            Ok(SectionResult::Insights(mut insights)) => {
                shown.report = reporter.parts_and_savings(&insights);
                // It explains the yearly price, whose remarks stand just above.
                insights
                    .notes
                    .retain(|note| year.bill().is_none_or(|bill| !bill.notes.contains(note)));
                shown.report.push(Block::Notes(insights.notes));
                shown.curve = insights.curve.map(|curve| self.curve_chart(&curve));
            }
            Ok(result) => {
                shown.example_note = example_note;
                shown.report = reporter.report(section, &result);
                if let SectionResult::Basis(basis) = result {
                    shown.basis = year_asks("basis_mwh").then(|| figures::plain(basis.basis_mwh));
                }
            }
        }
        if is_typing {
            questionnaire.spare_doubts(&mut shown.report);
        }
        shown.fields = questionnaire.fields;
        shown.fields.retain(|field| is_asked_again(section, field) || !year_asks(&field.name));
        shown
    }

    fn curve_chart(&self, curve: &Curve) -> CurveChart {
        let (lang, currency) = (self.lang, self.tariff.about().currency_symbol());
        CurveChart {
            title: join!(lang, m::CURVE_TITLE, " (", currency, ")"),
            axis: join!(lang, curve.label, " (°C)"),
            plot: chart::plot(curve, lang),
            figures: self.reporter(self.tariff.about()).curve(curve),
        }
    }
}

/// A question that the yearly price has already asked comes again only where it is the point.
fn is_asked_again(section: Section, field: &Field) -> bool {
    let is_temperature = field.group == Group::Temperature;
    match section {
        Section::Insights => is_temperature,
        Section::Statement => is_temperature || heat_unit(&field.name).is_some(),
        _ => false,
    }
}
