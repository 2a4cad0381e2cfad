//! Reads the terms of payment: `[payment]`, `[basis]` and `[interest]`.

use crate::{
    model::{
        answer::NumberId,
        dated::Dated,
        question::{Group, QuestionKind, QuestionSpec},
        terms::{BasisRule, InterestRule, Payment, YearQuestions},
        unit::Unit,
    },
    reading::{
        dates::read_each, diagnostic_kind::DiagnosticKind, raw_diagnostic::Read, reader::Reader,
        toml::node::Node,
    },
};
use rust_decimal::Decimal;
use std::ops::RangeInclusive;
use varmepris_words::{Lang, Phrase, Text, join, messages as m};

/// The lending rate is set for half a year at a time. This many of them cover twice the three years
/// after which a claim lapses.
const HALF_YEARS: usize = 12;

pub(super) fn payment(reader: &mut Reader, node: &Node<'_>) -> Read<Dated<Payment>> {
    read_each(reader.calendar.versions(node)?, |node| payment_on_a_day(reader, node))
}

fn payment_on_a_day(reader: &Reader, node: &Node<'_>) -> Read<Payment> {
    node.allow(&[
        "due",
        "monthly",
        "monthly_due_day",
        "settled_on",
        "deposit_months",
        "grace_days",
        "by_basis",
    ])?;
    // `monthly` may be a condition, and then the due days are needed for the other customers.
    let is_always_monthly = node.get("monthly").is_some_and(|node| node.flag().unwrap_or(false));
    let mut due = Vec::new();
    if !is_always_monthly {
        for item in node.need("due = [\"1 Feb\", \"1 May\", \"1 Aug\", \"1 Nov\"]")?.items()? {
            let day = item.month_day()?;
            if due.contains(&day) {
                return Err(item.diagnostic(DiagnosticKind::DueTwice));
            }
            due.push(day);
        }
    }
    Ok(Payment {
        due,
        grace_days: reader.since_format_2(node, "grace_days", |days| days.whole(1, 60))?,
        by_basis: reader.since_format_2(node, "by_basis", |key| key.flag())?.unwrap_or_default(),
        monthly: node.optional("monthly", |monthly| reader.condition(monthly))?,
        monthly_due_day: node.optional("monthly_due_day", |day| Ok(day.whole(1, 28)? as u8))?,
        settled_on: node.optional("settled_on", Node::month_day)?,
        deposit_months: node.optional("deposit_months", |months| months.whole(1, 12))?,
    })
}

/// Reads the rule, and adds the questions about earlier years that it needs.
pub(super) fn basis(reader: &mut Reader, node: &Node<'_>) -> Read<BasisRule> {
    node.allow(&["years", "normal_degree_days", "hot_water_percent"])?;
    let is_weather_corrected = node.has("normal_degree_days") || node.has("hot_water_percent");
    let mut rule = BasisRule {
        years: Vec::new(),
        normal_degree_days: Decimal::ZERO,
        hot_water_percent: Decimal::ZERO,
    };
    if is_weather_corrected {
        rule.normal_degree_days = node.need("normal_degree_days = 3112")?.number_in(500, 9999)?;
        rule.hot_water_percent = node.need("hot_water_percent = 25")?.number_in(0, 100)?;
    }
    for year in 1..=node.need("years = 3")?.whole(1, 10)? {
        let mut ask = |suffix: &str, label: &Phrase, unit: Unit, range: RangeInclusive<i32>| {
            let name = join!(Lang::En, "year", year, suffix);
            reader.check_new_name(node, &name)?;
            let label = Text::build(&|lang| label.fill(lang, &[&year]));
            Ok(reader.scope.questions.add(QuestionSpec {
                group: Group::Main,
                unit: Text::new(unit.symbol, unit.symbol),
                dimension: unit.dimension,
                min: (*range.start()).into(),
                max: (*range.end()).into(),
                ..QuestionSpec::new(&name, QuestionKind::Number, label)
            }))
        };
        let heat = ask("_mwh", &m::Q_YEAR_HEAT, Unit::MWH, 0..=1_000_000)?;
        let degree_days = if is_weather_corrected {
            Some(ask("_degree_days", &m::Q_YEAR_DEGREE_DAYS, Unit::NONE, 500..=9999)?)
        } else {
            None
        };
        rule.years.push(YearQuestions { heat, degree_days });
    }
    Ok(rule)
}

pub(super) fn interest(reader: &mut Reader, node: &Node<'_>) -> Read<InterestRule> {
    node.allow(&["percent", "plus_lending_rate", "counted"])?;
    let plus_lending_rate = node.is_set("plus_lending_rate")?;
    Ok(InterestRule {
        percent: node.need("percent = 8")?.number_in(0, 100)?,
        plus_lending_rate,
        later_rates: if plus_lending_rate { later_rates(reader) } else { Vec::new() },
        per_month_begun: node
            .optional("counted", |by| by.one_of(&[("days", false), ("months_begun", true)]))?
            .unwrap_or_default(),
    })
}

/// Adds the questions `lending_rate_2_percent` and so on, up to the first name that the file has
/// taken for something else.
fn later_rates(reader: &mut Reader) -> Vec<NumberId> {
    let mut rates = Vec::new();
    for half_year in 2..=HALF_YEARS {
        let scope = &mut reader.scope;
        let name = join!(Lang::En, "lending_rate_", half_year, "_percent");
        if scope.has(&name) {
            break;
        }
        let Some(first_id) = scope.questions.find("lending_rate_percent") else { break };
        let first = scope.questions[first_id].clone();
        rates.push(scope.questions.add(QuestionSpec { name, help: Text::default(), ..first }));
    }
    rates
}
