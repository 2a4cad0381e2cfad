//! One form for several tariffs, and what each of them charges line by line.

use crate::{
    calculator::on,
    catalogue::{Standing, TariffFile, danish_order, known_to},
    field::SelectOption,
    form::Form,
    questionnaire::Questionnaire,
    report::{self, Block, period_of},
};
use varmepris::{Answers, Date, Lang, Question, Section, Tariff, compare};
use varmepris_words::{join, say};

/// All that the comparison page shows, apart from the ranking itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ComparisonState {
    /// The questions of all the tariffs, each asked once.
    pub questionnaire: Questionnaire,
    /// The reason why the home cannot be ranked, if it cannot.
    pub pending: Option<String>,
    /// The tariffs' bills side by side. It is empty if there are fewer than two.
    pub line_by_line: Vec<Block>,
}

/// A tariff to compare with, which a link's `against` writes as `id` or `id@day`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Opponent<'a> {
    pub id: &'a str,
    /// The day to price it by, if that is not the same as for the visitor's own tariff.
    pub day: Option<Date>,
}

impl<'a> Opponent<'a> {
    /// Reads one item of `against`. An `@` that no date follows belongs to the id.
    pub fn read(item: &'a str) -> Self {
        if let Some((id, day)) = item.rsplit_once('@')
            && let Some(day) = Date::parse(day)
        {
            return Self { id, day: Some(day) };
        }
        Self { id: item, day: None }
    }
}

/// Writes the item of `against` for a tariff on a given day.
fn with_day(id: &str, day: Date) -> String {
    format!("{id}@{day}")
}

/// Returns the items of `against` to compare `own` with at the prices of `day`.
///
/// Until the visitor has `chosen`, that is its next period. A period is never set against itself:
/// if the chosen one is also the one that is shown, the period before or after it takes its place.
pub fn against(own: &TariffFile, chosen: Option<&[String]>, day: Option<Date>) -> Vec<String> {
    let start_on = |day| on(&own.tariff, day).about().valid_from;
    let shown = start_on(day);
    let starts: Vec<Date> =
        own.tariff.periods().iter().map(|period| period.about().valid_from).collect();
    let next = starts.iter().find(|start| **start > shown);
    let previous = starts.iter().rfind(|start| **start < shown);
    let item_for = |start: Option<&Date>| start.map(|start| with_day(&own.id, *start));
    let Some(chosen) = chosen else { return Vec::from_iter(item_for(next)) };
    let resolve = |item: &String| match Opponent::read(item) {
        Opponent { id, .. } if id != own.id => Some(item.clone()),
        Opponent { day: None, .. } => None,
        Opponent { day, .. } if start_on(day) == shown => item_for(previous.or(next)),
        _ => Some(item.clone()),
    };
    chosen.iter().filter_map(resolve).collect()
}

/// Returns what the visitor can compare with `own` at the prices of `day`: first its other periods,
/// and then the other tariffs by name. An option is selected if it is the only item in `against`.
pub fn opponents(
    own: &TariffFile,
    all: &[TariffFile],
    against: &[String],
    day: Option<Date>,
    lang: Lang,
) -> Vec<SelectOption> {
    let shown_start = on(&own.tariff, day).about().valid_from;
    let chosen = if let [item] = against { item } else { "" };
    let mut options = vec![SelectOption::new("", &say!(lang, CHOOSE), chosen)];
    for period in own.tariff.periods().iter().map(Tariff::about) {
        if period.valid_from != shown_start {
            let value = with_day(&own.id, period.valid_from);
            let label = join!(lang, period.utility, ", ", period.period(lang));
            options.push(SelectOption::new(&value, &label, chosen));
        }
    }

    let mut others = Vec::new();
    for TariffFile { id, tariff } in all.iter().filter(|file| file.id != own.id) {
        let about = tariff.about();
        let label = match day.map(|day| Standing::of(about, day)) {
            Some(Standing::Current) | None => about.utility.clone(),
            Some(_) => join!(lang, about.utility, ", ", period_of(about, lang)),
        };
        others.push(SelectOption::new(id, &label, chosen));
    }
    others.sort_by_cached_key(|option| danish_order(&option.label));
    options.append(&mut others);
    options
}

impl ComparisonState {
    /// Works out the page for a form. `home` is the tariff that asks the ranking's questions, if
    /// the page has a ranking. Each of the `sides` must already be at the prices to compare.
    pub fn new(
        home: Option<&Tariff>,
        sides: &[Tariff],
        form: &Form,
        today: Option<Date>,
        lang: Lang,
    ) -> Self {
        let sides: Vec<&Tariff> = sides.iter().collect();
        let asking: Vec<&Tariff> = home.into_iter().chain(sides.iter().copied()).collect();
        let mut questionnaire = questionnaire_for(&asking, form, lang);
        let answers = questionnaire.answers();
        let home_error = home.and_then(|home| home.totals(&known_to(home, &answers), lang).err());

        let mut line_by_line = Vec::new();
        match compare(&sides, &answers, lang) {
            Ok(comparison) => {
                if sides.len() > 1 {
                    line_by_line = report::comparison(&comparison, today, lang);
                }
                let problems = comparison.columns.into_iter().flat_map(|column| column.problems);
                questionnaire.take_problems(problems.collect(), form, lang);
            }
            Err(error) => line_by_line.push(Block::Warning(error.to_string())),
        }
        let pending =
            home_error.map(|error| questionnaire.take_problems(error.problems, form, lang));
        Self { questionnaire, pending, line_by_line }
    }
}

/// Returns one form for all the tariffs.
pub(crate) fn questionnaire_for(tariffs: &[&Tariff], form: &Form, lang: Lang) -> Questionnaire {
    Questionnaire::new(form, |answers| questions(tariffs, answers, lang), lang)
}

/// Merges the tariffs' questions by name. The first tariff's version of a question is used, unless
/// it is optional there and required by a later tariff.
fn questions(tariffs: &[&Tariff], answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
    let mut merged: Vec<Question> = Vec::new();
    for tariff in tariffs {
        for question in tariff.questions(Section::Bill, answers, lang) {
            match merged.iter_mut().find(|asked| asked.name == question.name) {
                None => merged.push(question),
                Some(asked) if question.required && !asked.required => *asked = question,
                Some(_) => {}
            }
        }
    }
    merged
}
