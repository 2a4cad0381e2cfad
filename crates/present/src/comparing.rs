//! One form for several tariffs, and what each of them charges line by line.

use crate::{
    calculator::on,
    catalogue::{Standing, TariffFile, danish_order, known_to},
    field::SelectOption,
    form::Form,
    questionnaire::Questionnaire,
    report::{self, Block},
};
use varmepris::{Answers, Date, Lang, Question, Section, Tariff, compare};
use varmepris_words::{join, say};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ComparisonState {
    /// Every tariff's questions, each once.
    pub questionnaire: Questionnaire,
    /// Why the home cannot be ranked.
    pub pending: Option<String>,
    /// Empty unless there are several sides.
    pub line_by_line: Vec<Block>,
}

/// An item of a link's `against`: an id, and perhaps `@` and the day to price it by.
pub fn split_day(item: &str) -> (&str, Option<Date>) {
    let dated = item.rsplit_once('@').and_then(|(id, day)| Some((id, Some(Date::parse(day)?))));
    dated.unwrap_or((item, None))
}

fn with_day(id: &str, day: Date) -> String {
    format!("{id}@{day}")
}

/// The item for the prices that follow those of `day`, if the file has any.
pub fn next_period(own: &TariffFile, day: Option<Date>) -> Option<String> {
    let shown = on(&own.tariff, day).about().valid_from;
    let mut first_days = own.tariff.periods().into_iter().map(|period| period.about().valid_from);
    first_days.find(|first| *first > shown).map(|first| with_day(&own.id, first))
}

/// What to set against `own` at the prices of `day`: its other periods, and then the other tariffs.
pub fn opponents(
    own: &TariffFile,
    all: &[TariffFile],
    against: &[String],
    day: Option<Date>,
    lang: Lang,
) -> Vec<SelectOption> {
    let shown = on(&own.tariff, day).about().valid_from;
    let chosen = if let [item] = against { item } else { "" };
    let mut options = Vec::new();
    for period in own.tariff.periods().iter().map(Tariff::about) {
        let value = with_day(&own.id, period.valid_from);
        let label = join!(lang, period.utility, ", ", period.period(lang));
        options.extend(
            (period.valid_from != shown).then(|| SelectOption::new(&value, &label, chosen)),
        );
    }
    let periods = options.len();
    for TariffFile { id, tariff } in all.iter().filter(|file| file.id != own.id) {
        let about = tariff.about();
        let label = match day.map(|day| Standing::of(about, day)) {
            Some(Standing::Current) | None => about.utility.clone(),
            Some(_) => join!(lang, about.utility, ", ", about.period(lang)),
        };
        options.push(SelectOption::new(id, &label, chosen));
    }
    options[periods..].sort_by_cached_key(|option| danish_order(&option.label));
    options.insert(0, SelectOption::new("", &say!(lang, CHOOSE), chosen));
    options
}

impl ComparisonState {
    /// `home` asks for what a ranking needs. The `sides` are at the prices to compare.
    pub fn new(
        home: Option<&Tariff>,
        sides: &[Tariff],
        form: &Form,
        today: Option<Date>,
        lang: Lang,
    ) -> Self {
        let sides: Vec<&Tariff> = sides.iter().collect();
        let asking: Vec<&Tariff> = home.into_iter().chain(sides.iter().copied()).collect();
        let mut questionnaire =
            Questionnaire::new(form, |answers| questions(&asking, answers, lang), lang);
        let answers = questionnaire.answers();
        let of_home = home.and_then(|home| home.totals(&known_to(home, &answers), lang).err());
        let (line_by_line, problems) = match compare(&sides, &answers, lang) {
            Ok(comparison) => {
                let report =
                    (sides.len() > 1).then(|| report::comparison(&comparison, today, lang));
                let problems = comparison.columns.into_iter().flat_map(|column| column.problems);
                (report.unwrap_or_default(), problems.collect())
            }
            Err(error) => (vec![Block::Warning(error.to_string())], Vec::new()),
        };
        questionnaire.take_problems(problems, form, lang);
        let pending = of_home.map(|error| questionnaire.take_problems(error.problems, form, lang));
        Self { questionnaire, pending, line_by_line }
    }
}

/// A question is put as the first tariff has it, unless only a later one requires an answer.
fn questions(tariffs: &[&Tariff], answers: &Answers<'_>, lang: Lang) -> Vec<Question> {
    let mut all: Vec<Question> = Vec::new();
    for question in tariffs.iter().flat_map(|tariff| tariff.questions(Section::Bill, answers, lang))
    {
        match all.iter_mut().find(|asked| asked.name == question.name) {
            None => all.push(question),
            Some(asked) if question.required && !asked.required => *asked = question,
            Some(_) => {}
        }
    }
    all
}
