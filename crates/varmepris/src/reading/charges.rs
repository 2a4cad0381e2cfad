//! Reads the three schedules of charges: `[[charge]]`, `[[connection]]` and `[[fee]]`.

use crate::{
    model::{
        answer::{Answer, NumberId},
        charge::{Charge, LineKind, Schedule, Shape, Share},
        question::{Group, QuestionKind, QuestionSpec},
        terms::Topic,
    },
    reading::{
        charge_ids::ChargeIds, charge_keys, dates::read_each, diagnostic_kind::DiagnosticKind,
        price::bound, raw_diagnostic::Read, reader::Reader, shapes, toml::node::Node,
    },
};
use rust_decimal::Decimal;
use varmepris_words::messages as m;

/// Reads the list under the file's `key`. A charge with an error is left out, and its error is kept.
pub(super) fn schedule(reader: &mut Reader, file: &Node<'_>, key: &str, topic: Topic) -> Schedule {
    let mut charges = Vec::new();
    let mut ids = ChargeIds::default();
    reader.each(file, key, Node::items, &mut |reader, node| {
        let charge = reader.calendar.while_valid(node).and_then(|versions| {
            read_each(versions, |version| match version {
                Some(node) => charge_on_a_day(reader, node, topic, &mut ids).map(Some),
                None => Ok(None),
            })
        });
        // A broken charge keeps its id, so that those which refer to it are not blamed too.
        if charge.is_err()
            && let Some(id) = node.get("id")
        {
            ids.give(&id, LineKind::Fixed).ok();
        }
        reader.key_count += 1;
        charges.push(charge?);
        Ok(())
    });
    Schedule { topic, charges, id_count: ids.count() }
}

fn charge_on_a_day(
    reader: &mut Reader,
    node: &Node<'_>,
    topic: Topic,
    ids: &mut ChargeIds,
) -> Read<Charge> {
    let marker = shapes::marker(node, topic)?;
    let label = node.need("label = \"Abonnement\"")?.label()?;
    let shape = shapes::read(reader, node, &marker, ids)?;
    let kind = line_kind(&shape, ids);
    let monthly = node.optional("every", |every| {
        let is_monthly = every.one_of(&[("year", false), ("month", true)])?;
        if is_monthly && kind == LineKind::Use {
            return Err(every.diagnostic(DiagnosticKind::MonthlyUse));
        }
        Ok(is_monthly)
    })?;
    let help = node.optional("help", Node::text)?.unwrap_or_default();
    let when = node.optional("when", |when| reader.condition(when))?;
    let when_text = reader.since_format_2(node, "when_text", |text| {
        node.need("when = \"heat_mwh > 70\"")?;
        text.text()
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
    // A limit with neither a minimum nor a maximum would do nothing.
    if matches!(charge.shape, Shape::Limit(_)) && charge.minimum.is_none() {
        node.need("maximum = 5000")?;
    }
    if let Some(minimum) = charge_keys::printed_amount(&charge.minimum)
        && let Some(maximum) = charge_keys::printed_amount(&charge.maximum)
        && minimum > maximum
    {
        return Err(node.diagnostic(DiagnosticKind::MinOverMax));
    }
    if topic == Topic::Fees {
        charge.count = fee_count(reader, node, &charge, ids)?;
    }
    Ok(charge)
}

/// Tells whether a charge follows the use, the temperature or neither. A share or a limit follows
/// the charges that it is of.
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

/// Adds the question "how many times?" for a fee, under the name of the fee's `id`. Fees with one
/// id share the question.
fn fee_count(
    reader: &mut Reader,
    node: &Node<'_>,
    fee: &Charge,
    ids: &mut ChargeIds,
) -> Read<Option<NumberId>> {
    let id = node.need("id = \"reminder\"")?;
    let count = ids.fee_count(fee.id.unwrap_or_default());
    if count.is_none() {
        reader.check_new_name(&id, id.string()?)?;
        let is_hourly = node.is_set("hourly")?;
        let kind = if is_hourly { QuestionKind::Number } else { QuestionKind::Count };
        let unit = if is_hourly { &m::UNIT_HOURS } else { &m::UNIT_TIMES };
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
