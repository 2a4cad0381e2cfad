//! Tiers, bands and seasons.

use crate::{
    model::charge::{Season, Step},
    reading::{
        price::price,
        reader::Reader,
        toml::node::{Node, Read},
    },
};
use rust_decimal::Decimal;
use varmepris_words::{Lang, Text, join, list, messages as m, say, with_unit};

/// `node` is `tiers` or `bands`.
pub(super) fn steps(reader: &Reader, node: &Node<'_>, unit: &Text) -> Read<Vec<Step>> {
    let mut steps: Vec<Step> = Vec::new();
    for item in node.items()? {
        let is_tier = node.key == "tiers";
        item.allow(if is_tier {
            &["up_to", "price"]
        } else {
            &["up_to", "below", "amount", "price"]
        })?;
        if is_tier || !item.has("amount") {
            item.need("price = 38.75")?;
        }
        let (up_to, below) = (item.get("up_to"), item.get("below"));
        if up_to.is_some() && below.is_some() {
            return Err(item.fault(say!(reader.lang, FILE_EITHER, "up_to", "below")));
        }
        let limit = up_to.or(below).as_ref().map(Node::number).transpose()?;
        let previous = steps.last();
        let start = previous.map_or(Some(Decimal::ZERO), |previous| previous.limit);
        let start = start.ok_or_else(|| item.complain(&m::FILE_OPEN_STEP))?;
        if let Some(limit) = limit.filter(|limit| *limit <= start) {
            return Err(item.fault(say!(reader.lang, FILE_STEP_ORDER, limit, start)));
        }
        let exclusive = below.is_some();
        steps.push(Step {
            limit,
            exclusive,
            amount: item.optional("amount", |amount| price(reader, amount))?,
            price: item.optional("price", |node| price(reader, node))?,
            range: Text::build(&|lang| {
                let range = range(previous, limit, exclusive, lang);
                with_unit(&range, if range.is_empty() { "" } else { unit.get(lang) }, lang)
            }),
        });
    }
    Ok(steps)
}

pub(super) fn seasons(reader: &Reader, node: &Node<'_>) -> Read<Vec<Season>> {
    let mut taken = [false; 13];
    let mut seasons = Vec::new();
    for item in node.items()? {
        item.allow(&["months", "price"])?;
        let mut months = Vec::new();
        for month in item.need("months = [11, 12, 1, 2, 3]")?.items()? {
            let number = month.whole(1, 12)?;
            if std::mem::replace(&mut taken[number], true) {
                return Err(month.fault(say!(reader.lang, FILE_MONTH_TWICE, number)));
            }
            months.push(number as u8);
        }
        let price = price(reader, &item.need("price = 38.75")?)?;
        seasons.push(Season { name: Text::build(&|lang| name(&months, lang)), months, price });
    }
    // A forgotten month would be free without anyone noticing.
    match (1..=12).find(|month| !taken[*month]) {
        Some(month) => Err(node.fault(say!(reader.lang, FILE_MONTH_MISSING, month))),
        None => Ok(seasons),
    }
}

fn range(previous: Option<&Step>, limit: Option<Decimal>, exclusive: bool, lang: Lang) -> String {
    let start = previous.and_then(|previous| Some((previous.limit?, previous.exclusive)));
    match (start, limit) {
        (None, None) => String::new(),
        (None, Some(end)) if exclusive => say!(lang, RANGE_UNDER, end),
        (None, Some(end)) => say!(lang, RANGE_UP_TO, end),
        (Some((start, _)), Some(end)) if exclusive => say!(lang, RANGE_TO_UNDER, start, end),
        (Some((start, _)), Some(end)) => join!(lang, start, "–", end),
        (Some((start, true)), None) => say!(lang, RANGE_FROM, start),
        (Some((start, false)), None) => say!(lang, RANGE_OVER, start),
    }
}

fn name(months: &[u8], lang: Lang) -> String {
    let runs = months.chunk_by(|month, next| month % 12 + 1 == *next).map(|run| match run {
        [first, .., last] => join!(lang, m::month(*first, lang), "–", m::month(*last, lang)),
        _ => m::month(run[0], lang).to_owned(),
    });
    list(lang, runs, ", ")
}
