//! What the calculator shows, part by part. The widget only draws it.

use crate::{
    calculation::{Calculation, SectionResult, SectionState},
    chart::{self, Plot},
    field::{Field, SelectOption, heat_unit},
    form::{Form, STANDARD_FLAT, STANDARD_HOUSE},
    report::{self, Block, Headline, Reporter, Table},
};
use std::sync::Arc;
use varmepris::{About, Curve, Date, Group, Lang, Section, Tariff};
use varmepris_words::{Phrase, capitalised, figures, join, messages as m, say};

/// Holds a line open, so that the fields below do not jump while someone types.
const BLANK_LINE: &str = "\u{a0}";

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

    fn reporter<'a>(&self, about: &'a About) -> Reporter<'a> {
        Reporter { about, lang: self.lang }
    }

    /// The tariff on the day that is picked, or else today.
    fn prices(&self, picked: Option<Date>) -> Tariff {
        on(&self.tariff, picked.or(self.today))
    }

    /// The periods to pick from, if there are several. Today's has no day for its value, so that a
    /// link to it follows the prices.
    pub fn period_options(&self, shown: &About) -> Vec<SelectOption> {
        let (lang, periods, now) = (self.lang, self.tariff.periods(), self.prices(None));
        let mut options = Vec::new();
        for about in periods.iter().filter(|_| periods.len() > 1).map(Tariff::about) {
            let is_default = about.valid_from == now.about().valid_from;
            let holds = self.today.is_some_and(|today| about.period_warning(today, lang).is_none());
            let days = capitalised(&say!(lang, PERIOD_OPEN, about.valid_from));
            options.push(SelectOption {
                value: if is_default { String::new() } else { about.valid_from.iso() },
                label: if holds { say!(lang, PERIOD_NOW, days) } else { days },
                is_selected: about.valid_from == shown.valid_from,
            });
        }
        options
    }

    /// Which prices are shown, and any warning that they are not today's.
    pub fn heading(&self, shown: &About) -> (String, String) {
        let period = match shown.valid_to {
            Some(_) => say!(self.lang, PRICES_FOR, shown.period(self.lang)),
            None => say!(self.lang, PRICES_FROM, shown.valid_from),
        };
        let warning = report::period_warning(self.tariff.about(), shown, self.today, self.lang);
        (period, warning.unwrap_or_default())
    }

    /// The announced prices, and the chart of them all.
    pub fn over_time(&self, year: &SectionState, form: &Form) -> (Vec<String>, Option<Table>) {
        let tariff = self.prices(form.prices_on);
        if self.tariff.about().valid_from == year.about.valid_from
            && self.tariff.about().valid_to == year.about.valid_to
        {
            return Default::default();
        }
        // An answer that is out of sight now may be asked for in another period.
        let mut answers = year.questionnaire.answers();
        let asked = answers.len();
        answers.extend(form.answers().into_iter().filter(|(name, value)| {
            year.questionnaire.field(name).is_none() && tariff.accepts(name, value)
        }));
        let history = |answers| tariff.history(answers, self.lang).ok();
        let history =
            year.bill().and_then(|_| history(&answers).or_else(|| history(&answers[..asked])));
        let reporter = self.reporter(&year.about);
        match history {
            Some(history) => {
                let chart = self.shows("history").then(|| reporter.history_in_short(&history));
                (reporter.announced(&history), chart)
            }
            // The line is held open, so that the fields below do not jump.
            None => (
                Vec::from_iter(
                    (year.about.valid_to != self.tariff.about().valid_to)
                        .then(|| BLANK_LINE.to_owned()),
                ),
                None,
            ),
        }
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

    /// Warnings stay when the lines are hidden.
    pub fn year_report(&self, year: &SectionState, is_typing: bool) -> Vec<Block> {
        let Some(bill) = year.bill() else { return Vec::new() };
        let mut report = self.reporter(&year.about).itemised(bill, &[], Vec::new());
        report.retain(|block| self.shows("bill") || matches!(block, Block::Warning(_)));
        if is_typing {
            year.questionnaire.spare_doubts(&mut report);
        }
        report
    }

    pub fn price_list(&self, picked: Option<Date>) -> Vec<Block> {
        let tariff = self.prices(picked);
        report::price_list(&tariff.price_list(self.lang), tariff.about(), self.lang)
    }

    /// Those that the tariff has in any period and the page wants, with their titles.
    pub fn further_sections(&self) -> Vec<(Section, &'static Phrase)> {
        let mut offered = Vec::new();
        self.tariff.periods().iter().for_each(|period| offered.extend(period.sections()));
        let is_shown = |section: &Section| offered.contains(section) && self.shows(section.name());
        FURTHER_SECTIONS.iter().copied().filter(|(section, _)| is_shown(section)).collect()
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

/// The tariff on a day, if there is one.
pub fn on(tariff: &Tariff, day: Option<Date>) -> Tariff {
    day.map_or_else(|| tariff.clone(), |day| tariff.on(day))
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
