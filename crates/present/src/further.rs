//! What the calculator shows in a section under the yearly price.

use crate::{
    calculator::Setup,
    field::{Field, Hint, Offer},
    form::Form,
    questionnaire::Questionnaire,
    report::{blocks::Block, lists, reporter::Reporter},
    views::{
        self,
        view::{Asked, View},
    },
    year::YearState,
};
use varmepris::{
    Answers, Date, Group, Lang, Section,
    internal::{HasRemarks, Remark, Role, SectionResult, Weight},
};
use varmepris_words::{figures, join, list, lowered, say};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FurtherSection {
    /// What to know before answering. May be empty.
    pub intro: String,
    /// Its own. A question that the yearly price asks is not asked again.
    pub fields: Vec<Field>,
    pub from_above: FromAbove,
    /// Why there is no result.
    pub pending: Option<String>,
    pub report: Vec<Block>,
    /// A `basis_mwh` that the yearly price can take over.
    pub basis: Option<String>,
}

/// The answers that a section takes from the yearly price.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FromAbove {
    /// May be empty.
    pub summary: String,
    /// Buttons that lead to their fields: each one's words, and the field's key.
    pub ways: Vec<(String, String)>,
}

impl FromAbove {
    fn of(fields: &[Field], lang: Lang) -> Self {
        let is_shown = |field: &&Field| {
            let is_typed =
                field.group == Group::Main && field.is_numeric() && !field.text.is_empty();
            field.answered || is_typed
        };
        let answer = |field: &Field| {
            let colon = if field.is_numeric() || field.label.ends_with('?') { " " } else { ": " };
            join!(lang, lowered(&field.label), colon, lists::answer(field, lang))
        };
        let answers = list(lang, fields.iter().filter(is_shown).map(answer), " · ");
        let way = |field: &Field, words| (words, field.key().to_owned());
        let mut ways = Vec::from_iter(
            fields.iter().find(is_shown).map(|first| way(first, say!(lang, CHANGE_ANSWERS))),
        );

        let temperatures = || fields.iter().filter(|field| field.group == Group::Temperature);
        let temperature = temperatures().next().filter(|_| temperatures().all(|one| !one.answered));
        let wanted = fields.iter().find(|field| field.is_at_fault).or(temperature);
        ways.extend(wanted.map(|field| way(field, say!(lang, GO_TO_FIELD, lowered(&field.label)))));
        let summary = if answers.is_empty() { answers } else { say!(lang, FROM_ABOVE, answers) };
        Self { summary, ways }
    }
}

impl Setup {
    pub fn further_section(
        &self,
        section: Section,
        form: &Form,
        year: &YearState,
        is_typing: bool,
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
                shown.pending = Some(questionnaire.take_problems(error.problems, form, lang))
            }
            Ok(result) => {
                let mut remarks = result.remarks().to_vec();
                remarks.retain(|remark| !(self.shows("bill") && stands_above(remark, view, year)));
                remarks.retain(|remark| !(is_typing && questionnaire.shows_doubt(remark)));
                let is_rough = view.explains_year && year.is_estimate();
                let reporter = Reporter::new(tariff.about(), lang).rough_if(is_rough);
                shown.report = views::report(&reporter, &result, &remarks);
                shown.report.retain(|block| *block != Block::Notes(Vec::new()));
                if view.is_verdict
                    && let Some(note) = questionnaire.example_note(lang)
                {
                    shown.report.insert(1, Block::Warning(note));
                }
                shown.basis = basis_to_take_over(&result, year);
            }
        }
        let mut above = Vec::new();
        for mut field in questionnaire.fields {
            let Some(asked) = year.questionnaire.field(&field.name) else {
                field.hints.extend(offer_today(&field, self.today, lang));
                shown.fields.push(field);
                continue;
            };
            // Its field does not show an error that only this section finds.
            if let (Some(why), Some(error), None) = (&mut shown.pending, &field.error, &asked.error)
            {
                *why = join!(lang, *why, " ", error.message);
            }
            above.push(field);
        }
        shown.from_above = FromAbove::of(&above, lang);
        shown
    }
}

/// Whether the yearly price has made the same remark, so that the section need not. A warning is
/// repeated all the same where it stands beside a figure of the section's own.
fn stands_above(remark: &Remark, view: &View, year: &YearState) -> bool {
    let may_go = remark.weight == Weight::Note || view.explains_year;
    may_go && year.bill().is_some_and(|bill| bill.remarks().contains(remark))
}

fn basis_to_take_over(result: &SectionResult, year: &YearState) -> Option<String> {
    let SectionResult::Basis(basis) = result else { return None };
    let is_asked = year.questionnaire.fields.iter().any(|field| field.role == Role::Basis);
    is_asked.then(|| figures::plain(basis.basis_mwh))
}

/// Most people read the meter as they ask.
fn offer_today(field: &Field, today: Option<Date>, lang: Lang) -> Option<Hint> {
    let today = today.filter(|_| field.role == Role::ReadingDay && field.text.is_empty())?;
    let [day, month] = [today.day(), today.month()].map(usize::from);
    let value = join!(lang, day, ".", month, ".", today.year() as usize);
    let offer = Offer { label: say!(lang, TODAY), name: field.name.clone(), value };
    Some(Hint { message: String::new(), offer: Some(offer) })
}
