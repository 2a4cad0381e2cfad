//! Sets the price lists of two days side by side.
//!
//! Charges are paired by their keys. Within a charge, two prices share a row only if the row would
//! read the same, so a tier whose limits have moved is shown as one that ends and one that is new.

use varmepris::{
    Lang, LineKind, ListedCharge, ListedPrice, ListedTable, PriceGroup, Section, Tariff,
    internal::{self, ChargeIdentity},
};

/// Something as it was and as it becomes. At least one of the two is there.
pub(crate) struct Pair<T> {
    pub old: Option<T>,
    pub new: Option<T>,
}

impl<T: PartialEq> Pair<T> {
    pub(crate) fn has_changed(&self) -> bool {
        self.old != self.new
    }

    pub(crate) fn newest(&self) -> Option<&T> {
        self.new.as_ref().or(self.old.as_ref())
    }
}

/// Pairs the items in the order of the new ones. An old one with no partner keeps its place, after
/// the one that it followed.
fn paired<T>(old: Vec<T>, new: Vec<T>, is_same: impl Fn(&T, &T) -> bool) -> Vec<Pair<T>> {
    let mut pairs: Vec<Pair<T>> =
        new.into_iter().map(|new| Pair { old: None, new: Some(new) }).collect();
    let mut next_index = 0;
    for old in old {
        let is_partner = |pair: &Pair<T>| {
            pair.old.is_none() && pair.new.as_ref().is_some_and(|new| is_same(&old, new))
        };
        match pairs.iter().position(is_partner) {
            Some(index) => {
                pairs[index].old = Some(old);
                next_index = index + 1;
            }
            None => {
                pairs.insert(next_index, Pair { old: Some(old), new: None });
                next_index += 1;
            }
        }
    }
    pairs
}

/// One section of the two price lists.
pub(crate) struct ComparedGroup {
    pub section: Section,
    pub title: String,
    pub charges: Vec<ComparedCharge>,
    pub tables: Vec<Pair<ListedTable>>,
    pub notes: Vec<Pair<String>>,
}

pub(crate) struct ComparedCharge {
    pub label: String,
    pub kind: LineKind,
    pub terms: Pair<String>,
    pub prices: Vec<Pair<ListedPrice>>,
}

impl ComparedGroup {
    pub(crate) fn has_changed(&self) -> bool {
        self.charges.iter().any(ComparedCharge::has_changed)
            || self.tables.iter().any(Pair::has_changed)
            || self.notes.iter().any(Pair::has_changed)
    }
}

impl ComparedCharge {
    pub(crate) fn has_changed(&self) -> bool {
        self.terms.has_changed() || self.prices.iter().any(Pair::has_changed)
    }
}

/// A group of a price list, with its charges told apart.
struct Listed {
    group: PriceGroup,
    identities: Vec<ChargeIdentity>,
}

#[derive(Default)]
struct Contents {
    charges: Vec<(ChargeIdentity, ListedCharge)>,
    tables: Vec<ListedTable>,
    notes: Vec<String>,
}

fn listed(tariff: &Tariff, lang: Lang) -> Vec<Listed> {
    let groups = internal::without_readings(tariff).price_list(lang).groups.into_iter();
    groups
        .map(|group| Listed {
            identities: internal::charge_identities(tariff, group.section),
            group,
        })
        .collect()
}

fn contents(listed: Option<Listed>) -> Contents {
    let Some(Listed { group, identities }) = listed else { return Contents::default() };
    let charges = identities.into_iter().zip(group.charges).collect();
    Contents { charges, tables: group.tables, notes: group.notes }
}

/// Returns the groups of both lists. Without `before`, everything in them is new.
pub(crate) fn groups(before: Option<&Tariff>, after: &Tariff, lang: Lang) -> Vec<ComparedGroup> {
    let old =
        before.map(|before| listed(&internal::without_last_days(before), lang)).unwrap_or_default();
    let pairs = paired(old, listed(after, lang), |old, new| old.group.section == new.group.section);
    pairs.into_iter().filter_map(group).collect()
}

fn group(pair: Pair<Listed>) -> Option<ComparedGroup> {
    let newest = &pair.new.as_ref().or(pair.old.as_ref())?.group;
    let section = newest.section;
    let title = newest.title.clone();
    let old = contents(pair.old);
    let new = contents(pair.new);
    let charges = paired(old.charges, new.charges, |(old, _), (new, _)| old.key == new.key);
    Some(ComparedGroup {
        section,
        title,
        charges: charges.iter().filter_map(charge).collect(),
        tables: paired(old.tables, new.tables, |old, new| old.label == new.label),
        notes: paired(old.notes, new.notes, String::eq),
    })
}

fn charge(pair: &Pair<(ChargeIdentity, ListedCharge)>) -> Option<ComparedCharge> {
    let (identity, newest) = pair.newest()?;
    let [old, new] = [&pair.old, &pair.new].map(|side| side.as_ref().map(|(_, charge)| charge));
    let terms = |side: Option<&ListedCharge>| side.map(|charge| charge.terms.clone());
    let prices =
        |side: Option<&ListedCharge>| side.map(|charge| charge.prices.clone()).unwrap_or_default();
    Some(ComparedCharge {
        label: newest.label.clone(),
        kind: identity.kind,
        terms: Pair { old: terms(old), new: terms(new) },
        prices: paired(prices(old), prices(new), |old, new| old.label == new.label),
    })
}
