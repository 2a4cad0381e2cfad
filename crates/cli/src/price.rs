//! The commands that price one customer or show one tariff.

use crate::{
    arguments::{Style, parse_answers},
    clock::today,
    exit::{CommandResult, Exit},
    section_command::{Request, SectionCommand},
    tariffs::LoadedTariff,
    terminal,
    wrap::wrap,
};
use varmepris::{
    About, Answers, Lang, Question, Section, Tariff,
    internal::{SectionResult, TariffInternals, period_prices},
};
use varmepris_present::{
    report::{self, Block, Reporter},
    views,
};
use varmepris_words::say;

const TOO_FEW_TARIFFS: &str = "name at least two tariffs, as in: varmepris compare rmu-2024 koege-2020 heat_mwh=18.1 living_area_m2=130
For two days of one tariff, write ours.toml@2026-01-01 ours.toml@2027-01-01";

/// A list of questions has the names in a column of this width.
const QUESTION_NAME_WIDTH: usize = 26;
const QUESTION_LIST_WIDTH: usize = 100;

pub(crate) fn section(command: &SectionCommand, style: Style) -> CommandResult {
    let &SectionCommand { section, ref request, ref next } = command;
    let lang = style.lang;
    let mut loaded = LoadedTariff::load(&request.tariff, style)?;
    for argument in next {
        let later = LoadedTariff::load(argument, style)?.whole;
        loaded.whole =
            loaded.whole.followed_by(&later).ok_or_else(|| say!(lang, CHANGE_REFUSED))?;
    }
    let whole = &loaded.whole;
    // With `--next` and no day, the statement is for the year that leads up to the change.
    let leads_up_to_change = !next.is_empty() && loaded.day.is_none();
    let tariff = if leads_up_to_change { whole.clone() } else { loaded.on_its_day() };

    let answers = parse_answers(&request.answers)?;
    // This comes before the list of fees, since it is what refuses a tariff that has none.
    let result = SectionResult::new(&tariff, section, &answers, lang)?;
    if section == Section::Fees && answers.is_empty() {
        return fee_list(whole, &tariff, style);
    }
    terminal::print_result(style, &result, || {
        let shown = if views::of(section).spans_periods { whole.about() } else { tariff.about() };
        framed(whole, shown, lang, section_report(&tariff, &result, &answers, lang))
    })?;
    Ok(Exit::Success)
}

fn section_report(
    tariff: &Tariff,
    result: &SectionResult,
    answers: &Answers<'_>,
    lang: Lang,
) -> Vec<Block> {
    let reporter = Reporter::new(tariff.about(), lang);
    let mut blocks = views::report(&reporter, result, result.remarks());
    if let SectionResult::Bill(bill) = result {
        let periods = period_prices(tariff, bill.total, answers, lang);
        let announced = reporter.rough_if(bill.estimate.is_some()).announced(&periods);
        // The announced prices go right after the headline.
        blocks.splice(1..1, announced.into_iter().map(Block::Text));
    }
    blocks
}

/// Prints the fees' prices, and the answers by which they can be ordered.
fn fee_list(whole: &Tariff, tariff: &Tariff, style: Style) -> CommandResult {
    let lang = style.lang;
    let mut prices = tariff.price_list(lang);
    prices.groups.retain(|group| group.section == Section::Fees);
    terminal::print_result(style, &prices, || {
        let blocks = report::price_list(&prices, tariff.about(), lang);
        let questions = question_list(&tariff.questions(Section::Fees, &[], lang), lang);
        format!("{}\n{questions}", framed(whole, tariff.about(), lang, blocks))
    })?;
    Ok(Exit::Success)
}

pub(crate) fn history(request: &Request, style: Style) -> CommandResult {
    let lang = style.lang;
    let loaded = LoadedTariff::load(&request.tariff, style)?;
    let tariff = loaded.on_its_day();
    let history = tariff.history(&parse_answers(&request.answers)?, lang)?;
    terminal::print_result(style, &history, || {
        let mut blocks: Vec<Block> = history.warnings.iter().cloned().map(Block::Warning).collect();
        blocks.push(Block::Table(Reporter::new(tariff.about(), lang).history(&history.periods)));
        framed(&loaded.whole, loaded.whole.about(), lang, blocks)
    })?;
    Ok(Exit::Success)
}

pub(crate) fn compare(arguments: &[String], style: Style) -> CommandResult {
    let (answers, names): (Vec<String>, Vec<String>) =
        arguments.iter().cloned().partition(|argument| argument.contains('='));
    if names.len() < 2 {
        return Err(TOO_FEW_TARIFFS.into());
    }
    let mut tariffs = Vec::new();
    for name in &names {
        tariffs.push(LoadedTariff::load(name, style)?.on_its_day());
    }
    let tariffs: Vec<&Tariff> = tariffs.iter().collect();
    let comparison = varmepris::compare(&tariffs, &parse_answers(&answers)?, style.lang)?;
    let mut problems = Vec::new();
    for (name, column) in names.iter().zip(&comparison.columns) {
        problems.extend(column.problems.iter().map(|problem| format!("{name}: {problem}")));
    }
    if !problems.is_empty() {
        return Err(problems.join("\n").into());
    }
    terminal::print_result(style, &comparison, || {
        terminal::render(&report::comparison(&comparison, today(), style.lang))
    })?;
    Ok(Exit::Success)
}

pub(crate) fn price_list(argument: &str, style: Style) -> CommandResult {
    let lang = style.lang;
    let loaded = LoadedTariff::load(argument, style)?;
    let tariff = loaded.on_its_day();
    let prices = tariff.price_list(lang);
    terminal::print_result(style, &prices, || {
        let blocks = report::price_list(&prices, tariff.about(), lang);
        framed(&loaded.whole, tariff.about(), lang, blocks)
    })?;
    Ok(Exit::Success)
}

pub(crate) fn questions(section: Section, request: &Request, style: Style) -> CommandResult {
    let tariff = LoadedTariff::load(&request.tariff, style)?.on_its_day();
    let questions = tariff.questions(section, &parse_answers(&request.answers)?, style.lang);
    terminal::print_result(style, &questions, || question_list(&questions, style.lang))?;
    Ok(Exit::Success)
}

/// Renders the blocks with the tariff's name above them and its source below. `shown` describes the
/// prices that they rest on, which may be only one of the whole tariff's periods.
fn framed(whole: &Tariff, shown: &About, lang: Lang, blocks: Vec<Block>) -> String {
    let period = report::period_of(shown, lang);
    let mut all = vec![Block::Text(format!("{}, {period}", shown.utility))];
    all.extend(report::period_warning(whole.about(), shown, today(), lang).map(Block::Warning));
    all.extend(blocks);
    all.push(Block::Text(report::provenance(shown, lang)));
    terminal::render(&all)
}

fn question_list(questions: &[Question], lang: Lang) -> String {
    questions.iter().map(|question| describe_question(question, lang)).collect()
}

fn describe_question(question: &Question, lang: Lang) -> String {
    let Question { name, label, unit, help, .. } = question;
    let status = match &question.default {
        Some(default) => say!(lang, QUESTION_DEFAULT, default),
        None if question.required => say!(lang, QUESTION_REQUIRED),
        None => say!(lang, QUESTION_OPTIONAL),
    };
    let choices: Vec<&str> = question.choices.iter().map(|choice| &*choice.value).collect();
    let takes = if choices.is_empty() { unit.clone() } else { choices.join(" | ") };
    let in_brackets = if takes.is_empty() { String::new() } else { format!(" ({takes})") };
    let help = wrap(help, &" ".repeat(QUESTION_NAME_WIDTH + 1), QUESTION_LIST_WIDTH);
    format!("{name:QUESTION_NAME_WIDTH$} {label}{in_brackets}, {status}\n{help}")
}
