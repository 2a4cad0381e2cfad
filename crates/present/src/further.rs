//! What the calculator shows in a section under the yearly price.

use crate::{
    calculator::{Setup, Typing},
    field::{Field, Hint, Offer},
    form::Form,
    questionnaire::Questionnaire,
    report::{answers::answer_in_words, blocks::Block, reporter::Reporter},
    views::{
        self,
        view::{Asked, View},
    },
    year::YearState,
};
use varmepris::{
    About, Answers, Date, Group, Lang, Section,
    internal::{HasRemarks, Remark, Role, SectionResult, Weight},
};
use varmepris_words::{figures, join, list, lowered, say};

/// The content of one open fold.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FurtherSection {
    /// What the visitor should know before answering. It may be empty.
    pub intro: String,
    /// The section's own fields. A question that the yearly price asks is not asked again.
    pub fields: Vec<Field>,
    pub from_above: FromAbove,
    /// The reason why there is no result, if there is none.
    pub pending: Option<String>,
    pub report: Vec<Block>,
    /// A value for `basis_mwh` that the section has worked out and the yearly price asks for.
    pub basis: Option<String>,
}

/// The answers that a section takes from the fields of the yearly price above it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FromAbove {
    /// A sentence that lists the answers. It is empty if there are none.
    pub summary: String,
    pub shortcuts: Vec<Shortcut>,
}

/// A button that moves the focus to one of the yearly price's fields.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shortcut {
    pub label: String,
    /// The field's [`Field::key`].
    pub key: String,
}

impl FromAbove {
    fn of(fields: &[Field], lang: Lang) -> Self {
        let mut listed = fields.iter().filter(|field| is_worth_listing(field));
        let answers = list(lang, listed.clone().map(|field| labelled_answer(field, lang)), " · ");
        let summary = if answers.is_empty() { answers } else { say!(lang, FROM_ABOVE, answers) };

        let mut shortcuts = Vec::new();
        if let Some(first) = listed.next() {
            let label = say!(lang, CHANGE_ANSWERS);
            shortcuts.push(Shortcut { label, key: first.key().to_owned() });
        }
        if let Some(field) = needs_attention(fields) {
            let label = say!(lang, GO_TO_FIELD, lowered(&field.label));
            shortcuts.push(Shortcut { label, key: field.key().to_owned() });
        }
        Self { summary, shortcuts }
    }
}

/// The summary lists the visitor's own answers, and the main figures even if they are examples.
fn is_worth_listing(field: &Field) -> bool {
    let is_main_figure = field.group == Group::Main && field.is_numeric() && !field.text.is_empty();
    field.answered || is_main_figure
}

fn labelled_answer(field: &Field, lang: Lang) -> String {
    // A colon is needless before a figure, and looks wrong after a question mark.
    let separator = if field.is_numeric() || field.label.ends_with('?') { " " } else { ": " };
    join!(lang, lowered(&field.label), separator, answer_in_words(field, lang))
}

/// Returns the first field that is missing or wrong, or else the first field for a temperature if
/// none of those has been answered.
fn needs_attention(fields: &[Field]) -> Option<&Field> {
    if let Some(at_fault) = fields.iter().find(|field| field.is_at_fault) {
        return Some(at_fault);
    }
    let mut temperatures = fields.iter().filter(|field| field.group == Group::Temperature);
    if temperatures.clone().any(|field| field.answered) { None } else { temperatures.next() }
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
        let tariff = self.prices(form.prices_on);
        let ask = |answers: &Answers<'_>| tariff.questions(section, answers, lang);
        let mut questionnaire = Questionnaire::new(form, ask, lang);
        let answers = questionnaire.answers();
        let result = SectionResult::new(&tariff, section, &answers, lang);
        let asked = Asked { tariff: &tariff, answers: &answers, has_result: result.is_ok(), lang };
        let mut shown = FurtherSection { intro: (view.intro)(&asked), ..FurtherSection::default() };
        match result {
            Err(error) => {
                shown.pending = Some(questionnaire.take_problems(error.problems, form, lang));
            }
            Ok(result) => {
                let mut remarks = result.remarks().to_vec();
                if self.shows_bill() {
                    remarks.retain(|remark| !is_said_above(remark, view, year));
                }
                if typing == Typing::Ongoing {
                    remarks.retain(|remark| !questionnaire.shows_doubt(remark));
                }
                let reporter = self.section_reporter(tariff.about(), view, year);
                shown.report = views::report(&reporter, &result, &remarks);
                shown.report.retain(|block| *block != Block::Notes(Vec::new()));
                if view.is_verdict
                    && let Some(note) = questionnaire.example_note(lang)
                {
                    // The warning goes right under the headline.
                    shown.report.insert(1, Block::Warning(note));
                }
                shown.basis = basis_to_take_over(&result, year);
            }
        }
        self.add_fields(&mut shown, questionnaire.fields, year);
        shown
    }

    /// A section that explains the yearly price rounds its amounts when the yearly price does.
    fn section_reporter<'a>(
        &self,
        about: &'a About,
        view: &View,
        year: &YearState,
    ) -> Reporter<'a> {
        Reporter::new(about, self.lang).rough_if(view.explains_year && year.is_estimate())
    }

    /// Gives the section the fields that are its own, and a summary of those that stand above it.
    fn add_fields(&self, shown: &mut FurtherSection, fields: Vec<Field>, year: &YearState) {
        let mut above = Vec::new();
        for mut field in fields {
            let Some(yearly_field) = year.questionnaire.field(&field.name) else {
                field.hints.extend(offer_today(&field, self.today, self.lang));
                shown.fields.push(field);
                continue;
            };
            // The field above does not show an error that only this section finds, so say it here.
            if yearly_field.error.is_none()
                && let Some(error) = &field.error
                && let Some(reason) = &mut shown.pending
            {
                *reason = join!(self.lang, *reason, " ", error.message);
            }
            above.push(field);
        }
        shown.from_above = FromAbove::of(&above, self.lang);
    }
}

/// Whether the section can leave out a remark because the yearly price has made it already.
/// A section with figures of its own still repeats the warnings, since they apply to those too.
fn is_said_above(remark: &Remark, view: &View, year: &YearState) -> bool {
    let may_be_left_out = remark.weight == Weight::Note || view.explains_year;
    may_be_left_out && year.bill().is_some_and(|bill| bill.remarks().contains(remark))
}

fn basis_to_take_over(result: &SectionResult, year: &YearState) -> Option<String> {
    let SectionResult::Basis(basis) = result else { return None };
    let is_asked = year.questionnaire.fields.iter().any(|field| field.role == Role::Basis);
    is_asked.then(|| figures::plain(basis.basis_mwh))
}

/// Offers today's date for an empty day of reading, since most people have just read the meter.
fn offer_today(field: &Field, today: Option<Date>, lang: Lang) -> Option<Hint> {
    if field.role != Role::ReadingDay || !field.text.is_empty() {
        return None;
    }
    let today = today?;
    let day = usize::from(today.day());
    let month = usize::from(today.month());
    let value = join!(lang, day, ".", month, ".", today.year() as usize);
    let offer = Offer { label: say!(lang, TODAY), name: field.name.clone(), value };
    Some(Hint { message: String::new(), offer: Some(offer) })
}
