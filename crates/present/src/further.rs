//! What the calculator shows in a section under the yearly price.

use crate::{
    calculation::{SectionResult, SectionState},
    calculator::Setup,
    field::{Field, Hint, Offer},
    form::Form,
    report::{self, Block, Reporter},
};
use varmepris::{Date, Group, Lang, Section};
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
            join!(lang, lowered(&field.label), colon, report::answer(field, lang))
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
        year: &SectionState,
        is_typing: bool,
    ) -> FurtherSection {
        let SectionState { about, questionnaire, result } = self.state(section, form);
        let (lang, mut shown) = (self.lang, FurtherSection::default());
        shown.intro = match section {
            Section::Statement => {
                self.prices(form.prices_on).statement_days(&questionnaire.answers(), lang)
            }
            Section::Switch if result.is_err() => say!(lang, SWITCH_INTRO),
            _ => String::new(),
        };
        match result {
            Err(why) => shown.pending = Some(why),
            Ok(result) => {
                let is_rough = section == Section::Insights && year.is_estimate();
                shown.report =
                    Reporter::new(&about, lang).rough_if(is_rough).report(section, &result);
                // These read as a verdict on the visitor's own home.
                let is_verdict = matches!(section, Section::Statement | Section::Forecast);
                if let Some(note) = questionnaire.example_note(lang).filter(|_| is_verdict) {
                    shown.report.insert(1, Block::Warning(note));
                }
                if self.shows("bill") {
                    drop_repeats(&mut shown.report, section, year);
                }
                if let (SectionResult::Basis(basis), Some(_)) =
                    (result, year.questionnaire.field("basis_mwh"))
                {
                    shown.basis = Some(figures::plain(basis.basis_mwh));
                }
            }
        }
        if is_typing {
            questionnaire.spare_doubts(&mut shown.report);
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

/// The yearly price's notes stand just above. Its warnings come again beside another figure.
fn drop_repeats(report: &mut Vec<Block>, section: Section, year: &SectionState) {
    let Some(bill) = year.bill() else { return };
    report.retain_mut(|block| match block {
        Block::Notes(notes) => {
            notes.retain(|note| !bill.notes.contains(note));
            !notes.is_empty()
        }
        Block::Warning(text) => section != Section::Insights || !bill.warnings.contains(text),
        _ => true,
    });
}

/// Most people read the meter as they ask.
fn offer_today(field: &Field, today: Option<Date>, lang: Lang) -> Option<Hint> {
    let today = today.filter(|_| field.name == "read_on" && field.text.is_empty())?;
    let [day, month] = [today.day(), today.month()].map(usize::from);
    let value = join!(lang, day, ".", month, ".", today.year() as usize);
    let offer = Offer { label: say!(lang, TODAY), name: field.name.clone(), value };
    Some(Hint { message: String::new(), offer: Some(offer) })
}
