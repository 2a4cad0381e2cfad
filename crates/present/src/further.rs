//! What the calculator shows of a section other than the yearly price.
//!
//! Each asks for all that it needs, so it is the same in its fold and standing alone.

use crate::{
    calculator::Setup,
    examples,
    field::{Field, Hint, Offer, in_figures},
    form::Form,
    questionnaire::{Questionnaire, Typing},
    report::{
        self,
        blocks::{Block, Table},
        reporter::Reporter,
    },
    views::{
        self,
        view::{Asked, Examples},
    },
    year::YearState,
};
use varmepris::{
    Answers, Date, Lang, Section,
    internal::{Role, SectionResult},
};
use varmepris_words::{capitalised, figures, messages as m, say};

/// The content of one open fold, or of a tool that stands alone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FurtherSection {
    /// What the visitor should know before answering. It may be empty.
    pub intro: String,
    pub fields: Vec<Field>,
    /// The answers and the date, which stand in for the fields in print.
    pub printed: Table,
    /// The reason why there is no result, if there is none.
    pub pending: Option<String>,
    /// The answer, and the picture of it.
    pub report: Vec<Block>,
    /// How the answer was worked out, which is a press away.
    pub working: Vec<Block>,
    /// What is said last, after the working.
    pub closing: Vec<Block>,
    /// A value for `basis_mwh` that the section has worked out and the yearly price asks for.
    pub basis: Option<String>,
}

impl Setup {
    /// Works out a section's fields and its result. `year` is the yearly price for the same form.
    pub fn further_section(
        &self,
        section: Section,
        form: &Form,
        year: &YearState,
        typing: Typing,
    ) -> FurtherSection {
        let lang = self.lang;
        let view = views::of(section);
        // A forecast is made today, even while the visitor looks at an earlier year's prices.
        let day = if section == Section::Forecast { None } else { form.prices_on };
        let tariff = self.prices(day);
        let mut form = form.clone();
        (view.prepare)(&mut form, &tariff);
        let ask = |answers: &Answers<'_>| {
            let mut questions = tariff.questions(section, answers, lang);
            if matches!(view.examples, Examples::Never) {
                questions.iter_mut().for_each(|question| question.example = None);
            }
            questions
        };
        let mut questionnaire = Questionnaire::new(&form, ask, lang);
        let work_out = |answers: &Answers<'_>| SectionResult::new(&tariff, section, answers, lang);

        let mut shown = FurtherSection::default();
        let result = match work_out(&questionnaire.answers()) {
            Err(error) => Err(questionnaire.take_problems(error.problems, &form, lang)),
            Ok(result) => examples::accept(result, view.examples, &questionnaire, &work_out, lang),
        };
        let answers = questionnaire.answers();
        let today = self.today;
        let asked =
            Asked { tariff: &tariff, answers: &answers, result: result.as_ref().ok(), today, lang };
        let blocks = match &result {
            Ok(result) => {
                let remarks = questionnaire.beside_answer(result.remarks(), typing, lang);
                let reporter = Reporter::for_tariff(&tariff, lang).for_page();
                let mut blocks = views::report(&reporter, result, &remarks);
                examples::own_up(&mut blocks, &questionnaire.fields, &form, lang);
                shown.basis = basis_to_take_over(result, year);
                blocks
            }
            Err(_) => (view.without_result)(&asked),
        };
        if blocks.is_empty() {
            shown.pending = result.as_ref().err().cloned();
        }
        shown.add(blocks);
        shown.intro = (view.intro)(&asked);
        shown.fields = questionnaire.fields.clone();
        for field in &mut shown.fields {
            field.hints.extend(offer_today(field, today, lang));
            field.today = today;
            list_months(field, lang);
        }
        (view.arrange)(&mut shown.fields, &asked);
        shown.printed = report::answers(&shown.fields, today, lang);
        if !matches!(view.examples, Examples::Shown) {
            examples::hide(&mut shown.fields);
        }
        shown
    }
}

impl FurtherSection {
    /// Divides a report into the answer, the working and what follows the notes.
    fn add(&mut self, blocks: Vec<Block>) {
        let mut part = &mut self.report;
        for block in blocks {
            match block {
                Block::Working => part = &mut self.working,
                Block::Notes(notes) => {
                    if !notes.is_empty() {
                        part.push(Block::Notes(notes));
                    }
                    part = &mut self.closing;
                }
                _ => part.push(block),
            }
        }
    }
}

fn basis_to_take_over(result: &SectionResult, year: &YearState) -> Option<String> {
    let SectionResult::Basis(basis) = result else { return None };
    let is_asked = year.questionnaire.fields.iter().any(|field| field.role == Role::Basis);
    is_asked.then(|| figures::plain(basis.basis_mwh))
}

/// Offers the months by name, where the engine asks for a month's number.
fn list_months(field: &mut Field, lang: Lang) {
    if field.role == Role::HeatingYearMonth {
        let named = |month: u8| (usize::from(month), capitalised(m::month(month, lang)));
        field.choose_among(&mut (1..=12).map(named));
    }
}

/// Offers today's date for an empty day of reading, since most people have just read the meter.
fn offer_today(field: &Field, today: Option<Date>, lang: Lang) -> Option<Hint> {
    if field.role != Role::ReadingDay || !field.text.is_empty() {
        return None;
    }
    let value = in_figures(today?);
    let offer = Offer { label: say!(lang, TODAY), name: field.name.clone(), value };
    Some(Hint { message: String::new(), offer: Some(offer) })
}
