//! Totals by one of the list's columns, in groups that tell nothing about a single customer.

use super::weather::Totals;
use crate::{
    letters::suggested_part,
    list::Layout,
    record::Record,
    request::{Batch, Error},
};
use std::{cmp::Reverse, collections::BTreeMap};
use varmepris::Lang;
use varmepris_present::list_job::AddressPart;
use varmepris_words::say;

/// The page has room for this many groups. The rest share a row.
const MOST_GROUPS: usize = 10;
const MOST_LABEL_CHARACTERS: usize = 30;

pub(super) struct Groups<'a> {
    layout: &'a Layout,
    column: usize,
    /// Each group stands under its label in lower case, so that `Nord` and `NORD` are one.
    by_key: BTreeMap<String, Group>,
    lang: Lang,
}

pub(super) struct Group {
    pub label: String,
    pub totals: Totals,
}

pub(super) struct GroupTotals {
    pub heading: String,
    /// The group with the most revenue comes first.
    pub named: Vec<Group>,
    /// These are the groups that are too small or too many to be named.
    pub others: Totals,
}

impl<'a> Groups<'a> {
    pub(super) fn new(layout: &'a Layout, heading: &str, batch: &Batch<'_>) -> Result<Self, Error> {
        let column = layout.column_called(heading, "--by", batch)?;
        let groups = Self { layout, column, by_key: BTreeMap::new(), lang: batch.lang };
        if suggested_part(layout, column).is_some_and(AddressPart::is_personal) {
            return Err(groups.refusal());
        }
        Ok(groups)
    }

    fn heading(&self) -> String {
        format!("{:.MOST_LABEL_CHARACTERS$}", self.layout.heading(self.column, self.lang))
    }

    fn refusal(&self) -> Error {
        Error::Request(say!(self.lang, BOARD_NAMES_CUSTOMERS, self.heading()))
    }

    pub(super) fn add(&mut self, record: &Record, customer: &Totals) {
        let cell = self.layout.shown(record, self.column);
        let group = self.by_key.entry(cell.trim().to_lowercase()).or_insert_with(|| Group {
            label: match cell.trim() {
                "" => say!(self.lang, BOARD_BLANK),
                label => format!("{label:.MOST_LABEL_CHARACTERS$}"),
            },
            totals: Totals::default(),
        });
        group.totals.add(customer);
    }

    /// A column in which most customers are alone holds names or the like, whatever its heading.
    /// It is refused, since an owner with two meters would else be named.
    pub(super) fn finish(self) -> Result<GroupTotals, Error> {
        let sizes = || self.by_key.values().map(|group| group.totals.customers);
        let alone = sizes().filter(|size| *size == 1).count();
        if 2 * alone > sizes().sum() {
            return Err(self.refusal());
        }
        let heading = self.heading();
        let mut groups: Vec<Group> = self.by_key.into_values().collect();
        groups.sort_by_key(|group| Reverse(group.totals.ordinary().after));
        let mut named = Vec::new();
        let mut others = Totals::default();
        for group in groups {
            if group.totals.customers > 1 && named.len() < MOST_GROUPS {
                named.push(group);
            } else {
                others.add(&group.totals);
            }
        }
        Ok(GroupTotals { heading, named, others })
    }
}
