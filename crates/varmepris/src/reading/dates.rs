//! Values that change on a date. Whatever holds one is read once for each of its dates, so every
//! check on a charge holds in every period.

use crate::{
    model::{
        about::About,
        dated::{Dated, add_day},
        limits::{MAX_BYTES_READ, MAX_PERIODS, excerpt},
    },
    reading::toml::node::{Node, Read, iso_date},
};
use varmepris_words::{Date, messages as m, say};

/// These say what a thing is, and so cannot change.
const TIMELESS: [&str; 5] = ["id", "label", "hourly", "valid_from", "valid_to"];

/// The days on which something holds.
#[derive(Clone, Copy)]
struct Validity {
    first: Date,
    last: Option<Date>,
}

/// The file's days, and the changes found in it so far.
pub(super) struct Calendar {
    format: usize,
    file: Validity,
    pub days: Vec<Date>,
    bytes_read: usize,
}

impl Calendar {
    pub(super) fn new(format: usize, about: &About) -> Self {
        let file = Validity { first: about.valid_from, last: about.valid_to };
        Self { format, file, days: vec![file.first], bytes_read: 0 }
    }

    /// A day that the file has prices for.
    pub(super) fn day_inside(&self, node: &Node<'_>) -> Read<Date> {
        match node.date()? {
            _ if self.format == 1 => Err(node.complain(&m::FILE_NEEDS_FORMAT_2)),
            day if day < self.file.first => Err(node.complain(&m::FILE_BEFORE_START)),
            day => not_after(self.file.last, day, node),
        }
    }

    /// The days on which `owner` changes, from the first of `validity`. `values` are those of its
    /// entries that may be dated.
    fn changes(
        &mut self,
        owner: &Node<'_>,
        values: &[Node<'_>],
        validity: Validity,
    ) -> Read<Vec<Date>> {
        let mut days = vec![self.file.first];
        add_day(&mut days, validity.first);
        for value in values {
            self.find(value, validity, &mut days)?;
        }
        if let Some(last) = validity.last.filter(|_| validity.last != self.file.last) {
            add_day(&mut days, last.day_after());
        }
        for day in &days {
            add_day(&mut self.days, *day);
            if self.days.len() > MAX_PERIODS {
                return Err(owner.fault(say!(owner.lang, FILE_TOO_MANY_PERIODS, MAX_PERIODS)));
            }
        }
        Ok(days)
    }

    fn find(&self, node: &Node<'_>, validity: Validity, days: &mut Vec<Date>) -> Read<()> {
        if !node.is_dated() {
            return node.below().iter().try_for_each(|inner| self.find(inner, validity, days));
        } else if self.format == 1 {
            return Err(node.complain(&m::FILE_DATES_NEED_FORMAT_2));
        } else if TIMELESS.contains(&node.key) {
            return Err(node.complain(&m::FILE_NOT_DATABLE));
        }
        let (lang, mut dated) = (node.lang, Vec::new());
        for entry in node.below() {
            let not_a_date =
                || entry.fault(say!(lang, FILE_DATE_KEY, excerpt(entry.key), node.key));
            let day = iso_date(entry.key).ok_or_else(not_a_date)?;
            if let Some((before, _)) = dated.last().filter(|(before, _)| day < *before) {
                return Err(entry.fault(say!(lang, FILE_DATE_ORDER, entry.key, before.iso())));
            }
            dated.push((not_after(validity.last, day, &entry)?, entry));
        }
        if let Some((day, entry)) = dated.first().filter(|(day, _)| validity.first < *day) {
            let (first, last) = (validity.first.iso(), day.day_before().iso());
            return Err(entry.fault(say!(lang, FILE_DATE_GAP, node.key, first, last)));
        }
        for (day, entry) in dated {
            let first = day.max(validity.first);
            add_day(days, first);
            self.find(&Node { key: node.key, ..entry }, Validity { first, ..validity }, days)?;
        }
        Ok(())
    }

    /// The days on which one value at the top of the file changes.
    pub(super) fn of_value(&mut self, value: &Node<'_>) -> Read<Vec<Date>> {
        self.changes(value, &[*value], self.file)
    }

    /// `node` as it stands on each day that it changes.
    pub(super) fn versions<'a>(&mut self, node: &Node<'a>) -> Read<Dated<Node<'a>>> {
        self.versions_in(node, self.file)
    }

    fn versions_in<'a>(&mut self, node: &Node<'a>, validity: Validity) -> Read<Dated<Node<'a>>> {
        let days = self.changes(node, &node.entries()?, validity)?;
        let mut versions = Vec::new();
        for day in &days {
            self.bytes_read += if days.len() > 1 { bytes(&node.on(*day)) } else { 0 };
            if self.bytes_read > MAX_BYTES_READ {
                return Err(node.fault(say!(node.lang, FILE_TOO_MUCH_DATED, MAX_BYTES_READ >> 20)));
            }
            versions.push(node.on(*day));
        }
        Ok(Dated { days, versions })
    }

    /// [`Self::versions`] of something with a `valid_from` and `valid_to` of its own. Outside them
    /// it is `None`.
    pub(super) fn while_valid<'a>(&mut self, node: &Node<'a>) -> Read<Dated<Option<Node<'a>>>> {
        let own = |key| {
            node.optional(key, |day| match self.format {
                1 => Err(day.complain(&m::FILE_NEEDS_FORMAT_2)),
                _ => day.date(),
            })
        };
        let first = own("valid_from")?.map_or(self.file.first, |own| own.max(self.file.first));
        let last = [own("valid_to")?, self.file.last].into_iter().flatten().min();
        if last.is_some_and(|last| last < first) {
            let blamed = node.get("valid_from").or(node.get("valid_to")).unwrap_or(*node);
            return Err(blamed.complain(&m::FILE_NEVER_VALID));
        }
        let Dated { days, versions } = self.versions_in(node, Validity { first, last })?;
        let holds = |day: Date| first <= day && last.is_none_or(|last| day <= last);
        let versions = versions.into_iter().map(|node| node.day.is_some_and(holds).then_some(node));
        Ok(Dated { days, versions: versions.collect() })
    }
}

/// New prices that are added while `valid_to` is forgotten would never take over.
fn not_after(last: Option<Date>, day: Date, node: &Node<'_>) -> Read<Date> {
    match last.filter(|last| *last < day) {
        Some(last) => Err(node.fault(say!(node.lang, FILE_AFTER_END, day.iso(), last.iso()))),
        None => Ok(day),
    }
}

/// About what the node would take if it were written out.
fn bytes(node: &Node<'_>) -> usize {
    let own = node.key.len() + node.as_str().map_or(8, str::len);
    own + node.below().iter().map(bytes).sum::<usize>()
}

/// Reads each version.
pub(super) fn read_each<N, T>(
    nodes: Dated<N>,
    mut read: impl FnMut(&N) -> Read<T>,
) -> Read<Dated<T>> {
    let mut versions = Vec::new();
    for node in &nodes.versions {
        versions.push(read(node)?);
    }
    Ok(Dated { days: nodes.days, versions })
}
