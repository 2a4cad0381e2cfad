//! Lays out the statement's fields: the year first, and each finding by its line.

use crate::{
    field::{Field, Hint},
    views::view::{Asked, put_first},
};
use varmepris::{
    Group, Statement,
    internal::{Role, SectionResult, StatementDays},
};
use varmepris_words::join;

/// So many heating years are offered, counting back from the one that is running.
const YEARS_OFFERED: i32 = 4;

pub(super) fn arrange(fields: &mut Vec<Field>, asked: &Asked<'_>) {
    let days = StatementDays::new(asked.tariff, asked.answers, asked.lang);
    if days.gap.is_some() {
        // Without prices, nothing about the home can be checked.
        let is_about_statement = |field: &Field| {
            use Role::*;
            matches!(field.role, StatementYear | HeatingYearMonth | StatedTotal | StatementTerm)
        };
        fields.retain(|field| {
            let blocks_result = field.answered && field.error.is_some();
            is_about_statement(field) || field.group == Group::Lines || blocks_result
        });
    }
    // The question about the lines' VAT is no use until there are lines.
    if fields.iter().filter(|field| field.group == Group::Lines).count() == 1 {
        fields.retain(|field| !matches!(field.group, Group::Lines | Group::ExtraLines));
    }
    for field in fields.iter_mut() {
        if field.role == Role::StatementYear {
            list_years(field, &days, asked);
        } else if field.group == Group::Estimate {
            field.group = Group::More;
        }
    }
    // The home comes before the statement's own figures, and the year before it all.
    let (mut sums, others) = fields.drain(..).partition(|field: &Field| {
        field.group == Group::Main && matches!(field.role, Role::StatedTotal | Role::StatementTerm)
    });
    *fields = others;
    fields.append(&mut sums);
    put_first(fields, &|field| field.role == Role::HeatingYearMonth);
    put_first(fields, &|field| field.role == Role::StatementYear);
    if let Some(SectionResult::Statement(statement)) = asked.result {
        add_findings(fields, statement);
    }
}

/// Offers the latest years as a list. A year that is still running is not chosen for the visitor,
/// who cannot be holding its statement unless they have moved.
fn list_years(field: &mut Field, days: &StatementDays, asked: &Asked<'_>) {
    let lang = asked.lang;
    let start = days.year_start;
    let today = asked.today.unwrap_or(start);
    let running = if today.month() < start.month() { today.year() - 1 } else { today.year() };
    let mut years: Vec<i32> = (0..YEARS_OFFERED).map(|back| running - back).collect();
    if !years.contains(&start.year()) {
        years.push(start.year());
    }
    let named = |year: i32| {
        let year = year as usize;
        let label =
            if start.month() == 1 { join!(lang, year) } else { join!(lang, year, "/", year + 1) };
        (year, label)
    };
    field.choose_among(&mut years.into_iter().map(named));
    field.has_buttons = true;
    if days.last < today {
        field.default = join!(lang, start.year() as usize);
    }
    if days.gap.is_some() {
        // The answer's headline says this, and it is no mistake of the visitor's.
        field.error = None;
    }
}

/// Puts what was found in each line by its field, and asks for a temperature that is missing.
fn add_findings(fields: &mut [Field], statement: &Statement) {
    let hint = |message: &str| Some(Hint { message: message.to_owned(), offer: None });
    for field in fields {
        let mut lines = statement.copied.iter().flat_map(|copied| &copied.lines);
        let mut causes = statement.check.iter().flat_map(|check| &check.causes);
        if let Some(line) = lines.find(|line| line.name == field.name) {
            if line.agrees == Some(false) {
                field.doubt = hint(&line.explanation);
            } else {
                field.confirmation.clone_from(&line.explanation);
            }
        } else if field.group == Group::Temperature
            && !field.answered
            && let Some(cause) = causes.find(|cause| cause.name.as_ref() == Some(&field.name))
        {
            field.doubt = hint(&cause.explanation);
        }
    }
}
