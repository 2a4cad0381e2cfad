//! Reads the lists of a charge: its tiers, its bands or its seasons.

use crate::{
    model::charge::{Season, Step},
    reading::{
        diagnostic_kind::DiagnosticKind, price::price, raw_diagnostic::Read, reader::Reader,
        toml::node::Node,
    },
};
use rust_decimal::Decimal;
use varmepris_words::{Lang, Text, join, list, messages as m, say, with_unit};

/// Reads the list under `tiers` or `bands`. `unit` is the unit of its limits.
pub(super) fn steps(reader: &Reader, node: &Node<'_>, unit: &Text) -> Read<Vec<Step>> {
    let is_tier = node.key == "tiers";
    let keys: &[&str] =
        if is_tier { &["up_to", "price"] } else { &["up_to", "below", "amount", "price"] };
    let mut steps: Vec<Step> = Vec::new();
    for item in node.items()? {
        item.allow(keys)?;
        if is_tier || !item.has("amount") {
            item.need("price = 38.75")?;
        }
        let previous = steps.last();
        let mut step = Step {
            limit: limit(&item, previous)?,
            exclusive: item.has("below"),
            amount: item.optional("amount", |amount| price(reader, amount))?,
            price: item.optional("price", |node| price(reader, node))?,
            range: Text::default(),
        };
        step.range = Text::build(&|lang| match range(previous, &step, lang) {
            Some(range) => with_unit(&range, unit.get(lang), lang),
            None => String::new(),
        });
        steps.push(step);
    }
    Ok(steps)
}

/// Reads where a step ends, which must be above where the previous one ended.
fn limit(item: &Node<'_>, previous: Option<&Step>) -> Read<Option<Decimal>> {
    let up_to = item.get("up_to");
    let below = item.get("below");
    if up_to.is_some() && below.is_some() {
        let both = DiagnosticKind::ConflictingKeys { first: "up_to", second: "below" };
        return Err(item.diagnostic(both));
    }
    let limit = up_to.or(below).as_ref().map(Node::number).transpose()?;
    let Some(start) = previous.map_or(Some(Decimal::ZERO), |previous| previous.limit) else {
        return Err(item.diagnostic(DiagnosticKind::StepAfterOpenStep));
    };
    match limit {
        Some(limit) if limit <= start => {
            Err(item.diagnostic(DiagnosticKind::StepsOutOfOrder { limit, previous: start }))
        }
        _ => Ok(limit),
    }
}

/// Names the range of a step, such as "130–150". A step that covers everything has none.
fn range(previous: Option<&Step>, step: &Step, lang: Lang) -> Option<String> {
    let start = previous.and_then(|previous| previous.limit);
    let includes_start = previous.is_some_and(|previous| previous.exclusive);
    Some(match (start, step.limit) {
        (None, None) => return None,
        (None, Some(end)) if step.exclusive => say!(lang, RANGE_UNDER, end),
        (None, Some(end)) => say!(lang, RANGE_UP_TO, end),
        (Some(start), Some(end)) if step.exclusive => say!(lang, RANGE_TO_UNDER, start, end),
        (Some(start), Some(end)) => join!(lang, start, "–", end),
        (Some(start), None) if includes_start => say!(lang, RANGE_FROM, start),
        (Some(start), None) => say!(lang, RANGE_OVER, start),
    })
}

/// Reads the list under `seasons`, in which each month must stand exactly once.
pub(super) fn seasons(reader: &Reader, node: &Node<'_>) -> Read<Vec<Season>> {
    // Months are counted from 1, so the first entry is never used.
    let mut is_taken = [false; 13];
    let mut seasons = Vec::new();
    for item in node.items()? {
        item.allow(&["months", "price"])?;
        let mut months = Vec::new();
        for written in item.need("months = [11, 12, 1, 2, 3]")?.items()? {
            let month = written.whole(1, 12)?;
            if is_taken[month] {
                return Err(written.diagnostic(DiagnosticKind::MonthTwice { month }));
            }
            is_taken[month] = true;
            months.push(month as u8);
        }
        let price = price(reader, &item.need("price = 38.75")?)?;
        let name = Text::build(&|lang| season_name(&months, lang));
        seasons.push(Season { name, months, price });
    }
    // A forgotten month would be free without anyone noticing.
    match (1..=12).find(|month| !is_taken[*month]) {
        Some(month) => Err(node.diagnostic(DiagnosticKind::MonthMissing { month })),
        None => Ok(seasons),
    }
}

/// Names a season by its months, such as "November–March, June".
fn season_name(months: &[u8], lang: Lang) -> String {
    let runs = months.chunk_by(|month, next| month % 12 + 1 == *next);
    let names = runs.map(|run| match run {
        [first, .., last] => join!(lang, m::month(*first, lang), "–", m::month(*last, lang)),
        _ => m::month(run[0], lang).to_owned(),
    });
    list(lang, names, ", ")
}
