//! `[[charge]]`, `[[connection]]` and `[[fee]]`.

use crate::{
    model::{
        answer::{Answer, NumberId},
        charge::{AmountOrShare, Charge, LineKind, Schedule, Shape, Share},
        question::{Group, QuestionKind, QuestionSpec},
        terms::Topic,
    },
    reading::{
        charge_ids::ChargeIds,
        charge_keys,
        dates::read_each,
        price::bound,
        reader::Reader,
        shapes,
        toml::node::{Node, Read},
    },
};
use rust_decimal::Decimal;
use varmepris_words::messages as m;

pub(super) fn schedule(reader: &mut Reader, file: &Node<'_>, key: &str, topic: Topic) -> Schedule {
    let (mut charges, mut ids) = (Vec::new(), ChargeIds::default());
    reader.each(file, key, Node::items, &mut |reader, node| {
        let charge = reader.calendar.while_valid(node).and_then(|versions| {
            read_each(versions, |node| {
                node.map(|node| charge(reader, &node, topic, &mut ids)).transpose()
            })
        });
        // A broken charge keeps its id, so that those which refer to it are not blamed too.
        if let (Err(_), Some(id)) = (&charge, node.get("id")) {
            ids.give(&id, LineKind::Fixed).ok();
        }
        reader.key_count += 1;
        charge.map(|charge| charges.push(charge))
    });
    Schedule { topic, charges, id_count: ids.count() }
}

fn charge(reader: &mut Reader, node: &Node<'_>, topic: Topic, ids: &mut ChargeIds) -> Read<Charge> {
    let marker = shapes::marker(node, topic)?;
    let label = node.need("label = \"Abonnement\"")?.label()?;
    let shape = shapes::read(reader, node, &marker, ids)?;
    let kind = line_kind(&shape, ids);
    let monthly = node.optional("every", |every| {
        match every.one_of(&[("year", false), ("month", true)])? {
            true if kind == LineKind::Use => Err(every.complain(&m::FILE_MONTHLY_USE)),
            monthly => Ok(monthly),
        }
    })?;
    let help = node.optional("help", Node::text)?.unwrap_or_default();
    let when = node.optional("when", |when| reader.condition(when))?;
    let when_text = reader.since_format_2(node, "when_text", |text| {
        node.need("when = \"heat_mwh > 70\"").and_then(|_| text.text())
    })?;
    let full_year_only = reader.since_format_2(node, "full_year_only", |key| key.flag())?;
    let valid_to = node.optional("valid_to", Node::date)?;
    let minimum = node.optional("minimum", |node| bound(reader, node, ids))?;
    let maximum = node.optional("maximum", |node| bound(reader, node, ids))?;
    let mut charge = Charge {
        key_in_file: reader.key_count,
        traits: charge_keys::traits(&reader.scope, node, &shape, [&minimum, &maximum]),
        help,
        when,
        when_text,
        full_year_only: full_year_only.unwrap_or_default(),
        valid_to,
        minimum,
        maximum,
        id: node.optional("id", |id| ids.give(id, kind))?,
        vat_free: node.is_set("vat_free")?,
        may_be_free: reader
            .since_format_2(node, "may_be_free", |key| key.flag())?
            .unwrap_or_default(),
        monthly: monthly.unwrap_or_default(),
        years: node.optional("years", |years| years.whole(1, 100))?,
        count: None,
        label,
        shape,
        kind,
    };
    if matches!(charge.shape, Shape::Limit(_)) && charge.minimum.is_none() {
        node.need("maximum = 5000")?;
    }
    if let (Some(AmountOrShare::Amount(low)), Some(AmountOrShare::Amount(high))) =
        (&charge.minimum, &charge.maximum)
        && low.printed().zip(high.printed()).is_some_and(|(low, high)| low > high)
    {
        return Err(node.complain(&m::FILE_MIN_OVER_MAX));
    }
    if topic == Topic::Fees {
        charge.count = fee_count(reader, node, &charge, ids)?;
    }
    Ok(charge)
}

fn line_kind(shape: &Shape, ids: &ChargeIds) -> LineKind {
    match shape {
        Shape::Incentive(_) => LineKind::Temperature,
        Shape::Share(Share { of, .. }) | Shape::Limit(of) => ids.kind_of(of),
        Shape::Amount(_) | Shape::Unpriced(_) => LineKind::Fixed,
        Shape::Bands { steps, .. } if steps.iter().all(|step| step.price.is_none()) => {
            LineKind::Fixed
        }
        Shape::Rate(per, _)
        | Shape::Tiers(per, _)
        | Shape::Seasons(per, _)
        | Shape::Bands { per, .. } => {
            if per.metered {
                LineKind::Use
            } else {
                LineKind::Fixed
            }
        }
    }
}

/// A fee's `id` is also the question "how many times?". Fees with one id share it.
fn fee_count(
    reader: &mut Reader,
    node: &Node<'_>,
    fee: &Charge,
    ids: &mut ChargeIds,
) -> Read<Option<NumberId>> {
    let id = node.need("id = \"reminder\"")?;
    let count = ids.fee_count(fee.id.unwrap_or_default());
    if count.is_none() {
        reader.new_name(&id, id.string()?)?;
        let (kind, unit) = match node.is_set("hourly")? {
            true => (QuestionKind::Number, &m::UNIT_HOURS),
            false => (QuestionKind::Count, &m::UNIT_TIMES),
        };
        *count = Some(reader.scope.questions.add(QuestionSpec {
            group: Group::Main,
            unit: unit.into(),
            default: Some(Answer::Number(Decimal::ZERO)),
            max: Decimal::from(10_000),
            ..QuestionSpec::new(id.string()?, kind, fee.label.clone())
        }));
    }
    Ok(*count)
}
