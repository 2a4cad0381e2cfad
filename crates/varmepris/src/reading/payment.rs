//! `[payment]`, `[basis]` and `[interest]`.

use crate::{
    model::{
        question::{Group, QuestionKind, QuestionSpec},
        terms::{BasisRule, InterestRule, Payment},
    },
    reading::{
        reader::Reader,
        toml::node::{Node, Read},
    },
};
use rust_decimal::Decimal;
use varmepris_words::{Lang, Phrase, Text, join, messages as m};

pub(super) fn payment(reader: &Reader, node: &Node<'_>) -> Read<Payment> {
    node.allow(&["due", "monthly", "monthly_due_day", "settled_on", "deposit_months"])?;
    let always_monthly = node.get("monthly").and_then(|node| node.flag().ok());
    let mut due = Vec::new();
    if always_monthly != Some(true) {
        for item in node.need("due = [\"1 Feb\", \"1 May\", \"1 Aug\", \"1 Nov\"]")?.items()? {
            let day = item.month_day()?;
            if due.contains(&day) {
                return Err(item.complain(&m::FILE_DUE_TWICE));
            }
            due.push(day);
        }
    }
    Ok(Payment {
        due,
        monthly: node.optional("monthly", |monthly| reader.condition(monthly))?,
        monthly_due_day: node.optional("monthly_due_day", |day| Ok(day.whole(1, 28)? as u8))?,
        settled_on: node.optional("settled_on", Node::month_day)?,
        deposit_months: node.optional("deposit_months", |months| months.whole(1, 12))?,
    })
}

pub(super) fn basis(reader: &mut Reader, node: &Node<'_>) -> Read<BasisRule> {
    node.allow(&["years", "normal_degree_days", "hot_water_percent"])?;
    let corrected = node.has("normal_degree_days") || node.has("hot_water_percent");
    let mut rule = BasisRule {
        years: Vec::new(),
        normal_degree_days: Decimal::ZERO,
        hot_water_percent: Decimal::ZERO,
    };
    if corrected {
        rule.normal_degree_days = node.need("normal_degree_days = 3112")?.number_in(500, 9999)?;
        rule.hot_water_percent = node.need("hot_water_percent = 25")?.number_in(0, 100)?;
    }
    for year in 1..=node.need("years = 3")?.whole(1, 10)? {
        let mut ask = |suffix: &str, label: &Phrase, unit: &'static Phrase, range: [i32; 2]| {
            let name = join!(Lang::En, "year", year, suffix);
            reader.new_name(node, &name)?;
            let label = Text::build(&|lang| label.fill(lang, &[&year]));
            Ok(reader.scope.questions.add(QuestionSpec {
                group: Group::Main,
                unit: unit.into(),
                min: range[0].into(),
                max: range[1].into(),
                ..QuestionSpec::new(&name, QuestionKind::Number, label)
            }))
        };
        let heat = ask("_mwh", &m::Q_YEAR_HEAT, &m::MWH, [0, 1_000_000])?;
        let degree_days = corrected
            .then(|| ask("_degree_days", &m::Q_YEAR_DEGREE_DAYS, &m::NOTHING, [500, 9999]));
        rule.years.push((heat, degree_days.transpose()?));
    }
    Ok(rule)
}

pub(super) fn interest(node: &Node<'_>) -> Read<InterestRule> {
    node.allow(&["percent", "plus_lending_rate", "counted"])?;
    Ok(InterestRule {
        percent: node.need("percent = 8")?.number_in(0, 100)?,
        plus_lending_rate: node.is_set("plus_lending_rate")?,
        per_month_begun: node
            .optional("counted", |by| by.one_of(&[("days", false), ("months_begun", true)]))?
            .unwrap_or_default(),
    })
}
