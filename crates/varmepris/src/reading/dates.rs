//! Finds the days on which a file's values change.
//!
//! Whatever holds a dated value is read once for each of its dates. That way, every check on a
//! charge holds in every period, and no other part of the reader needs to know about dates.

use crate::{
    model::{
        about::About,
        dated::{Dated, add_day},
        limits::{MAX_BYTES_READ, MAX_PERIODS},
    },
    reading::{
        diagnostic_kind::DiagnosticKind,
        raw_diagnostic::Read,
        toml::node::{Node, iso_date},
    },
};
use varmepris_words::{Date, DateArithmetic};

/// These keys say what a thing is, and so their values cannot be dated.
const TIMELESS_KEYS: [&str; 5] = ["id", "label", "hourly", "valid_from", "valid_to"];

/// A `Validity` is the days on which a file, a charge or a note holds. It may have no last day.
#[derive(Clone, Copy)]
struct Validity {
    first: Date,
    last: Option<Date>,
}

impl Validity {
    fn contains(self, day: Date) -> bool {
        self.first <= day && self.last.is_none_or(|last| day <= last)
    }

    /// Refuses a day after the last. Otherwise, new prices that are added while `valid_to` is
    /// forgotten would never take over, and nobody would be told.
    fn check_not_after(self, day: Date, node: &Node<'_>) -> Read<()> {
        match self.last {
            Some(last) if last < day => {
                Err(node.diagnostic(DiagnosticKind::AfterLastDay { day, last }))
            }
            _ => Ok(()),
        }
    }
}

/// A `Calendar` knows the days that a file holds on, and gathers those on which it changes.
pub(super) struct Calendar {
    format: usize,
    file: Validity,
    /// These are the first days of the periods found so far, in rising order.
    pub days: Vec<Date>,
    /// This measures the work of reading things once for each date, so that it can be limited.
    bytes_read: usize,
}

impl Calendar {
    pub(super) fn new(format: usize, about: &About) -> Self {
        let file = Validity { first: about.valid_from, last: about.valid_to };
        Self { format, file, days: vec![file.first], bytes_read: 0 }
    }

    /// Reads a day that the file must have prices for.
    pub(super) fn day_inside(&self, node: &Node<'_>) -> Read<Date> {
        let day = node.date()?;
        self.check_format_2(node, DiagnosticKind::NeedsFormat2)?;
        if day < self.file.first {
            return Err(node.diagnostic(DiagnosticKind::BeforeFirstDay));
        }
        self.file.check_not_after(day, node)?;
        Ok(day)
    }

    /// Returns the days on which one value at the top of the file changes.
    pub(super) fn days_of_value(&mut self, value: &Node<'_>) -> Read<Vec<Date>> {
        self.days_of_change(value, &[*value], self.file)
    }

    /// Returns a table as it stands on each day that it changes.
    pub(super) fn versions<'a>(&mut self, node: &Node<'a>) -> Read<Dated<Node<'a>>> {
        self.versions_in(node, self.file)
    }

    /// Works as [`Self::versions`] does, for a table that may have a `valid_from` and a `valid_to`
    /// of its own. Outside those days, its version is `None`.
    pub(super) fn while_valid<'a>(&mut self, node: &Node<'a>) -> Read<Dated<Option<Node<'a>>>> {
        let validity = self.own_validity(node)?;
        let Dated { days, versions } = self.versions_in(node, validity)?;
        let if_valid = |version: Node<'a>| {
            let is_valid = version.day.is_some_and(|day| validity.contains(day));
            is_valid.then_some(version)
        };
        Ok(Dated { days, versions: versions.into_iter().map(if_valid).collect() })
    }

    /// Returns the days that a table's own dates have in common with the file's.
    fn own_validity(&self, node: &Node<'_>) -> Read<Validity> {
        let own_day = |key| {
            node.optional(key, |day| {
                self.check_format_2(day, DiagnosticKind::NeedsFormat2)?;
                day.date()
            })
        };
        let first = own_day("valid_from")?.map_or(self.file.first, |own| own.max(self.file.first));
        let last = [own_day("valid_to")?, self.file.last].into_iter().flatten().min();
        if last.is_some_and(|last| last < first) {
            let blamed = node.get("valid_from").or(node.get("valid_to")).unwrap_or(*node);
            return Err(blamed.diagnostic(DiagnosticKind::NeverValid));
        }
        Ok(Validity { first, last })
    }

    fn versions_in<'a>(&mut self, node: &Node<'a>, validity: Validity) -> Read<Dated<Node<'a>>> {
        let days = self.days_of_change(node, &node.entries()?, validity)?;
        let mut versions = Vec::new();
        for day in &days {
            let version = node.on(*day);
            if days.len() > 1 {
                self.bytes_read += bytes(&version);
            }
            if self.bytes_read > MAX_BYTES_READ {
                return Err(node.diagnostic(DiagnosticKind::TooMuchDated));
            }
            versions.push(version);
        }
        Ok(Dated { days, versions })
    }

    /// Returns the file's first day and each day on which `owner` starts, changes or has ended, and
    /// adds them to the calendar. `values` are those of its entries that may be dated.
    fn days_of_change(
        &mut self,
        owner: &Node<'_>,
        values: &[Node<'_>],
        validity: Validity,
    ) -> Read<Vec<Date>> {
        let mut days = vec![self.file.first];
        add_day(&mut days, validity.first);
        for value in values {
            self.gather_days(value, validity, &mut days)?;
        }
        if let Some(last) = validity.last
            && validity.last != self.file.last
        {
            add_day(&mut days, last.day_after());
        }
        for day in &days {
            add_day(&mut self.days, *day);
            if self.days.len() > MAX_PERIODS {
                return Err(owner.diagnostic(DiagnosticKind::TooManyPeriods { max: MAX_PERIODS }));
            }
        }
        Ok(days)
    }

    /// Checks every dated value at or under `node`, and adds its dates to `days`.
    fn gather_days(&self, node: &Node<'_>, validity: Validity, days: &mut Vec<Date>) -> Read<()> {
        if !node.is_dated() {
            for inner in node.below() {
                self.gather_days(&inner, validity, days)?;
            }
            return Ok(());
        }
        self.check_format_2(node, DiagnosticKind::DatesNeedFormat2)?;
        if TIMELESS_KEYS.contains(&node.key) {
            return Err(node.diagnostic(DiagnosticKind::NotDatable));
        }
        let Dated { days: entry_days, versions: entries } = dated_entries(node, validity)?;
        for (day, entry) in entry_days.into_iter().zip(&entries) {
            let first = day.max(validity.first);
            add_day(days, first);
            self.gather_days(&entry.under_key(node.key), Validity { first, ..validity }, days)?;
        }
        Ok(())
    }

    fn check_format_2(&self, node: &Node<'_>, otherwise: DiagnosticKind) -> Read<()> {
        if self.format == 1 { Err(node.diagnostic(otherwise)) } else { Ok(()) }
    }
}

/// Reads the keys of a dated value. They must be dates in rising order that cover `validity` from
/// its first day.
fn dated_entries<'a>(node: &Node<'a>, validity: Validity) -> Read<Dated<Node<'a>>> {
    let entries = node.below();
    let mut days: Vec<Date> = Vec::new();
    for entry in &entries {
        let Some(day) = iso_date(entry.key) else {
            return Err(entry.diagnostic(DiagnosticKind::KeyIsNotDate { owner: node.key.into() }));
        };
        if let Some(&previous) = days.last()
            && day < previous
        {
            return Err(entry.diagnostic(DiagnosticKind::DatesOutOfOrder { day, previous }));
        }
        validity.check_not_after(day, entry)?;
        days.push(day);
    }
    if let Some((earliest, entry)) = days.first().zip(entries.first())
        && validity.first < *earliest
    {
        return Err(entry.diagnostic(DiagnosticKind::DateGap {
            owner: node.key.to_owned(),
            first: validity.first,
            last: earliest.day_before(),
        }));
    }
    Ok(Dated { days, versions: entries })
}

/// Estimates how many bytes the node would take if it were written out.
fn bytes(node: &Node<'_>) -> usize {
    const BYTES_OF_A_NUMBER: usize = 8;
    let own = node.key.len() + node.as_str().map_or(BYTES_OF_A_NUMBER, str::len);
    own + node.below().iter().map(bytes).sum::<usize>()
}

/// Calls `read` for each version, and stops at the first error.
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
