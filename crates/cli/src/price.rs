//! The commands that price one customer or show one tariff.

use crate::{
    CommandResult,
    arguments::{Request, Style, answers},
    tariffs::load,
    terminal, today,
};
use varmepris::{Lang, Question, Section, Tariff};
use varmepris_present::{
    calculation::Calculation,
    report::{self, Block, Reporter},
};
use varmepris_words::say;

/// The blocks between the tariff's name and its source.
fn framed(tariff: &Tariff, lang: Lang, blocks: Vec<Block>) -> String {
    let about = tariff.about();
    let mut all = vec![Block::Text(format!("{}, {}", about.utility, about.period(lang)))];
    all.extend(today().and_then(|today| about.period_warning(today, lang)).map(Block::Warning));
    all.extend(blocks);
    all.push(Block::Text(report::provenance(about, lang)));
    terminal::render(&all)
}

pub(crate) fn section(
    section: Section,
    request: &Request,
    next: Option<&str>,
    style: Style,
) -> CommandResult {
    let lang = style.lang;
    let (tariff, next) =
        (load(&request.tariff, lang)?, next.map(|next| load(next, lang)).transpose()?);
    let calculation = Calculation { tariff: &tariff, next: next.as_ref(), section, lang };
    let result = calculation.run(&answers(&request.answers)?)?;
    if section == Section::Fees && request.answers.is_empty() {
        let mut prices = tariff.price_list(lang);
        prices.groups.retain(|group| group.section == Section::Fees);
        return terminal::answer(style, &prices, || {
            let names = question_list(&calculation.questions(&[]), lang);
            framed(&tariff, lang, report::price_list(&prices, tariff.about(), lang)) + "\n" + &names
        });
    }
    let reporter = Reporter { about: tariff.about(), lang };
    terminal::answer(style, &result, || framed(&tariff, lang, reporter.report(section, &result)))
}

pub(crate) fn compare(arguments: &[String], style: Style) -> CommandResult {
    let (given, names): (Vec<String>, Vec<String>) =
        arguments.iter().cloned().partition(|argument| argument.contains('='));
    if names.len() < 2 {
        return Err("name at least two tariffs, as in: varmepris compare rmu-2024 koege-2020 heat_mwh=18.1 living_area_m2=130".into());
    }
    let tariffs = names.iter().map(|name| load(name, style.lang)).collect::<Result<Vec<_>, _>>()?;
    let comparison =
        varmepris::compare(&tariffs.iter().collect::<Vec<_>>(), &answers(&given)?, style.lang)?;
    let columns = names.iter().zip(&comparison.columns);
    let problems: Vec<String> = columns
        .flat_map(|(name, column)| {
            column.problems.iter().map(move |problem| format!("{name}: {problem}"))
        })
        .collect();
    if !problems.is_empty() {
        return Err(problems.join("\n").into());
    }
    terminal::answer(style, &comparison, || {
        terminal::render(&report::comparison(&comparison, today(), style.lang))
    })
}

pub(crate) fn list(name: &str, style: Style) -> CommandResult {
    let (tariff, lang) = (load(name, style.lang)?, style.lang);
    let prices = tariff.price_list(lang);
    terminal::answer(style, &prices, || {
        framed(&tariff, lang, report::price_list(&prices, tariff.about(), lang))
    })
}

pub(crate) fn questions(section: Section, request: &Request, style: Style) -> CommandResult {
    let questions = load(&request.tariff, style.lang)?.questions(
        section,
        &answers(&request.answers)?,
        style.lang,
    );
    terminal::answer(style, &questions, || question_list(&questions, style.lang))
}

fn question_list(questions: &[Question], lang: Lang) -> String {
    let describe = |question: &Question| {
        let status = match &question.default {
            Some(default) => say!(lang, QUESTION_DEFAULT, default),
            None if question.required => say!(lang, QUESTION_REQUIRED),
            None => say!(lang, QUESTION_OPTIONAL),
        };
        let choices: Vec<&str> = question.choices.iter().map(|choice| &*choice.value).collect();
        let takes = if choices.is_empty() { question.unit.clone() } else { choices.join(" | ") };
        let takes = if takes.is_empty() { takes } else { format!(" ({takes})") };
        format!(
            "{:26} {}{takes}, {status}\n{}",
            question.name,
            question.label,
            terminal::wrap(&question.help, &" ".repeat(27), 100)
        )
    };
    questions.iter().map(describe).collect()
}
