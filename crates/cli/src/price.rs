//! The commands that price one customer or show one tariff.

use crate::{
    CommandResult,
    arguments::{Style, answers},
    section_command::{Request, SectionCommand},
    tariffs::Named,
    terminal, today,
};
use varmepris::{
    About, Lang, Question, Section, Tariff,
    internal::{SectionResult, TariffInternals, period_prices},
};
use varmepris_present::{
    report::{self, Block, Reporter},
    views,
};
use varmepris_words::say;

/// The blocks between the tariff's name and its source. `shown` is about the prices that they rest on.
fn framed(whole: &Tariff, shown: &About, lang: Lang, blocks: Vec<Block>) -> String {
    let mut all = vec![Block::Text(format!("{}, {}", shown.utility, shown.period(lang)))];
    all.extend(report::period_warning(whole.about(), shown, today(), lang).map(Block::Warning));
    all.extend(blocks);
    all.push(Block::Text(report::provenance(shown, lang)));
    terminal::render(&all)
}

pub(crate) fn section(command: &SectionCommand, style: Style) -> CommandResult {
    let &SectionCommand { section, ref request, ref next } = command;
    let (lang, mut named) = (style.lang, Named::load(&request.tariff, style)?);
    for name in next {
        let joined = named.whole.followed_by(&Named::load(name, style)?.whole);
        named.whole = joined.ok_or_else(|| say!(lang, CHANGE_REFUSED))?;
    }
    // With `--next` and no day, the statement is for the year that leads up to the change.
    let tariff = if next.is_empty() || named.day.is_some() {
        named.on_its_day()
    } else {
        named.whole.clone()
    };
    let whole = &named.whole;
    let given = answers(&request.answers)?;
    let result = SectionResult::new(&tariff, section, &given, lang)?;
    if section == Section::Fees && request.answers.is_empty() {
        let mut prices = tariff.price_list(lang);
        prices.groups.retain(|group| group.section == Section::Fees);
        return terminal::answer(style, &prices, || {
            let names = question_list(&tariff.questions(section, &[], lang), lang);
            framed(whole, tariff.about(), lang, report::price_list(&prices, tariff.about(), lang))
                + "\n"
                + &names
        });
    }
    let reporter = Reporter::new(tariff.about(), lang);
    let mut blocks = views::report(&reporter, &result, result.remarks());
    if let SectionResult::Bill(bill) = &result
        && !style.json
    {
        let periods = period_prices(&tariff, bill.total, &given, lang);
        let announced = reporter.rough_if(bill.estimate.is_some()).announced(&periods);
        blocks.splice(1..1, announced.into_iter().map(Block::Text));
    }
    let shown = if views::of(section).spans_periods { whole.about() } else { tariff.about() };
    terminal::answer(style, &result, || framed(whole, shown, lang, blocks))
}

pub(crate) fn history(request: &Request, style: Style) -> CommandResult {
    let (lang, named) = (style.lang, Named::load(&request.tariff, style)?);
    let tariff = named.on_its_day();
    let history = tariff.history(&answers(&request.answers)?, lang)?;
    terminal::answer(style, &history, || {
        let mut blocks: Vec<Block> = history.warnings.iter().cloned().map(Block::Warning).collect();
        blocks.push(Block::Table(Reporter::new(tariff.about(), lang).history(&history.periods)));
        framed(&named.whole, named.whole.about(), lang, blocks)
    })
}

pub(crate) fn compare(arguments: &[String], style: Style) -> CommandResult {
    let (given, names): (Vec<String>, Vec<String>) =
        arguments.iter().cloned().partition(|argument| argument.contains('='));
    if names.len() < 2 {
        return Err("name at least two tariffs, as in: varmepris compare rmu-2024 koege-2020 heat_mwh=18.1 living_area_m2=130\nFor two days of one tariff, write ours.toml@2026-01-01 ours.toml@2027-01-01".into());
    }
    let tariffs = names
        .iter()
        .map(|name| Named::load(name, style).map(|named| named.on_its_day()))
        .collect::<Result<Vec<_>, _>>()?;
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
    let (named, lang) = (Named::load(name, style)?, style.lang);
    let tariff = named.on_its_day();
    let prices = tariff.price_list(lang);
    terminal::answer(style, &prices, || {
        framed(
            &named.whole,
            tariff.about(),
            lang,
            report::price_list(&prices, tariff.about(), lang),
        )
    })
}

pub(crate) fn questions(section: Section, request: &Request, style: Style) -> CommandResult {
    let questions = Named::load(&request.tariff, style)?.on_its_day().questions(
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
