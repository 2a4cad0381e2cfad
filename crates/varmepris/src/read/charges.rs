//! `[[charge]]`, `[[connection]]` and `[[fee]]`.

use super::{
    Reader, did_you_mean,
    node::{Node, Read},
};
use crate::{
    charge::{Bound, Charge, GroupId, LineKind, Schedule, Shape, Share, Unpriced},
    input::{Input, InputId, excerpt},
    limits::MAX_LABEL,
    names::Names,
    questions::{Group, QuestionKind},
    sections::Section,
};
use rust_decimal::Decimal;
use varmepris_words::{Lang, Text, join, messages as m, say};

/// The key that marks each shape, and the other keys that the shape takes.
const SHAPES: [(&str, &str); 9] = [
    ("amount", "every"),
    ("price", "per unit every"),
    ("tiers", "per unit every"),
    ("bands", "per unit every band_by"),
    ("seasons", "per unit"),
    ("percent", "of"),
    ("temperature", "surcharge bonus per unit of degrees"),
    ("limits", ""),
    ("unpriced", ""),
];
const COMMON_KEYS: &str = "label help id when minimum maximum vat_free";

/// The `id`s read so far.
#[derive(Default)]
pub(super) struct Groups {
    names: Names,
    labels: Vec<Text>,
    kinds: Vec<LineKind>,
    referred_to: Vec<bool>,
    /// A fee's count.
    counts: Vec<Option<InputId>>,
}

impl Groups {
    /// `"id"` or a list of them.
    pub(super) fn refer(&mut self, node: &Node<'_>) -> Read<Vec<GroupId>> {
        let mut groups = Vec::new();
        for item in if node.as_str().is_some() { vec![*node] } else { node.items()? } {
            let name = item.string()?;
            let group = self.names.get(name).ok_or_else(|| {
                let hint = did_you_mean(name, &mut self.names.iter(), node.lang);
                item.fault(say!(node.lang, FILE_UNKNOWN_ID, excerpt(name), hint))
            })?;
            self.referred_to[group] = true;
            if !groups.contains(&group) {
                groups.push(group);
            }
        }
        Ok(groups)
    }

    fn kind_of(&self, groups: &[GroupId]) -> LineKind {
        let kind = self.kinds[groups[0]];
        if groups.iter().all(|group| self.kinds[*group] == kind) { kind } else { LineKind::Fixed }
    }

    fn join(&mut self, id: &Node<'_>, label: &Text, kind: LineKind) -> Read<GroupId> {
        let name = id.string()?;
        let Some(group) = self.names.get(name) else {
            self.names.insert(name, self.labels.len());
            self.labels.push(label.clone());
            self.kinds.push(kind);
            self.referred_to.push(false);
            self.counts.push(None);
            return Ok(self.labels.len() - 1);
        };
        if self.referred_to[group] {
            return Err(id.fault(say!(id.lang, FILE_ID_TOO_LATE, excerpt(name))));
        }
        let known = &self.labels[group];
        let listed = known.get(Lang::Da).split(" + ").any(|part| part == label.get(Lang::Da));
        if !listed && known.get(Lang::Da).len() < MAX_LABEL {
            self.labels[group] = Text::build(&|lang| join!(lang, known, " + ", label));
        }
        Ok(group)
    }
}

impl Reader {
    pub(super) fn schedule(&mut self, file: &Node<'_>, key: &str, section: Section) -> Schedule {
        let (mut charges, mut groups) = (Vec::new(), Groups::default());
        self.each(file, key, Node::items, &mut |reader, node| {
            let charge = reader.charge(node, section, &mut groups);
            // A broken charge keeps its id, so that those which refer to it are not blamed too.
            if let (Err(_), Some(id)) = (&charge, node.get("id")) {
                groups.join(&id, &Text::default(), LineKind::Fixed).ok();
            }
            charge.map(|charge| charges.push(charge))
        });
        Schedule { charges, groups: groups.labels }
    }

    fn charge(&mut self, node: &Node<'_>, section: Section, groups: &mut Groups) -> Read<Charge> {
        let marker = marker(node, section)?;
        let label = node.need("label = \"Abonnement\"")?.label()?;
        let shape = self.shape(node, &marker, groups)?;
        let kind = match &shape {
            Shape::Incentive(_) => LineKind::Temperature,
            Shape::Share(Share { of, .. }) | Shape::Limit(of) => groups.kind_of(of),
            Shape::Bands { steps, .. } if steps.iter().all(|step| step.price.is_none()) => {
                LineKind::Fixed
            }
            Shape::Rate(per, _)
            | Shape::Tiers(per, _)
            | Shape::Seasons(per, _)
            | Shape::Bands { per, .. }
                if per.metered =>
            {
                LineKind::Use
            }
            _ => LineKind::Fixed,
        };
        let monthly = node.optional("every", |every| match every.one_of("year month")? {
            1 if kind == LineKind::Use => Err(every.complain(&m::FILE_MONTHLY_USE)),
            period => Ok(period == 1),
        })?;
        let mut charge = Charge {
            help: node.optional("help", Node::text)?.unwrap_or_default(),
            when: node.optional("when", |when| self.condition(when))?,
            minimum: node.optional("minimum", |bound| self.bound(bound, groups))?,
            maximum: node.optional("maximum", |bound| self.bound(bound, groups))?,
            group: node.optional("id", |id| groups.join(id, &label, kind))?,
            vat_free: node.is_set("vat_free")?,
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
        if let (Some(Bound::Amount(low)), Some(Bound::Amount(high))) =
            (&charge.minimum, &charge.maximum)
            && low.printed().zip(high.printed()).is_some_and(|(low, high)| low > high)
        {
            return Err(node.complain(&m::FILE_MIN_OVER_MAX));
        }
        if section == Section::Fees {
            charge.count = self.fee_count(node, &charge, groups)?;
        }
        Ok(charge)
    }

    fn shape(&self, node: &Node<'_>, marker: &Node<'_>, groups: &mut Groups) -> Read<Shape> {
        let unit = node.optional("unit", Node::label)?;
        let per = || self.quantity(&node.need("per = \"heat_mwh\"")?, unit.clone());
        Ok(match marker.key {
            "amount" => Shape::Amount(self.price(marker)?),
            "price" => Shape::Rate(per()?, self.price(marker)?),
            "tiers" => {
                let per = per()?;
                let steps = self.steps(marker, &per.unit)?;
                Shape::Tiers(per, steps)
            }
            "bands" => {
                let per = per()?;
                let by = node.optional("band_by", |by| self.quantity(by, None))?;
                let by = by.unwrap_or_else(|| per.clone());
                Shape::Bands { steps: self.steps(marker, &by.unit)?, per, by }
            }
            "seasons" => Shape::Seasons(per()?, self.seasons(marker)?),
            "percent" => Shape::Share(self.share(node, marker, groups)?),
            "temperature" => Shape::Incentive(Box::new(self.incentive(node, marker, groups)?)),
            "limits" => Shape::Limit(groups.refer(marker)?),
            _ => Shape::Unpriced(match marker.one_of("actual_cost elsewhere")? {
                0 => Unpriced::ActualCost,
                _ => Unpriced::Elsewhere,
            }),
        })
    }

    /// `percent` of the charges that `owner`'s `of` names.
    pub(super) fn share(
        &self,
        owner: &Node<'_>,
        percent: &Node<'_>,
        groups: &mut Groups,
    ) -> Read<Share> {
        let of = groups.refer(&owner.need("of = [\"heat\"]")?)?;
        Ok(Share { percent: self.number(percent)?, of })
    }

    fn bound(&self, node: &Node<'_>, groups: &mut Groups) -> Read<Bound> {
        if !node.has("percent") && !node.has("of") {
            return self.price(node).map(Bound::Amount);
        }
        node.allow("percent of")?;
        self.share(node, &node.need("percent = 70")?, groups).map(Bound::Share)
    }

    /// A fee's `id` is also the question "how many times?". Fees with one id share it.
    fn fee_count(
        &mut self,
        node: &Node<'_>,
        fee: &Charge,
        groups: &mut Groups,
    ) -> Read<Option<InputId>> {
        let id = node.need("id = \"reminder\"")?;
        let count = &mut groups.counts[fee.group.unwrap_or_default()];
        if count.is_none() {
            self.new_name(&id, id.string()?)?;
            let (kind, unit) = match node.is_set("hourly")? {
                true => (QuestionKind::Number, &m::UNIT_HOURS),
                false => (QuestionKind::Count, &m::UNIT_TIMES),
            };
            *count = Some(self.add_input(Input {
                group: Group::Main,
                unit: unit.into(),
                default: Some(Decimal::ZERO),
                max: Decimal::from(10_000),
                ..Input::new(id.string()?, kind, fee.label.clone())
            }));
        }
        Ok(*count)
    }
}

/// Finds the one key that gives the charge its shape, and refuses keys that do not go with it.
fn marker<'a>(node: &Node<'a>, section: Section) -> Read<Node<'a>> {
    let own = match section {
        Section::Bill => "years",
        Section::Fees => "hourly",
        _ => "",
    };
    let keys_of = |shapes: &[(&str, &str)]| {
        let mut keys: Vec<&str> = Vec::new();
        let lists = shapes.iter().flat_map(|(marker, keys)| [*marker, *keys]);
        for key in lists.chain([COMMON_KEYS, own]).flat_map(|keys| keys.split(' ')) {
            let yearly = ["every", "seasons", "temperature"].contains(&key);
            if !key.is_empty() && !keys.contains(&key) && (section == Section::Bill || !yearly) {
                keys.push(key);
            }
        }
        varmepris_words::list(Lang::En, keys, " ")
    };
    node.allow(&keys_of(&SHAPES))?;
    let mut found = SHAPES.iter().filter_map(|shape| Some((node.get(shape.0)?, *shape)));
    match (found.next(), found.next()) {
        (Some((marker, shape)), None) => node.allow(&keys_of(&[shape])).map(|()| marker),
        (Some((first, _)), Some((second, _))) => {
            Err(second.fault(say!(node.lang, FILE_EITHER, first.key, second.key)))
        }
        (None, _) => Err(node.complain(&m::FILE_NO_SHAPE)),
    }
}
