//! The folds under the yearly price, grouped by who comes for them.

use crate::{
    calculator::Setup,
    form::Form,
    views::{self, view::Audience},
};
use varmepris::{Section, Tariff};
use varmepris_words::{Phrase, messages as m};

/// A section, or with none the price list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fold {
    pub section: Option<Section>,
    pub title: &'static Phrase,
}

impl Fold {
    /// In links and in the `sections` attribute.
    pub fn name(&self) -> &'static str {
        self.section.map_or("prices", Section::name)
    }
}

static PRICE_LIST: Fold = Fold { section: None, title: &m::SECTION_PRICES };

static GROUPS: [(Audience, &Phrase); 3] = [
    (Audience::Customers, &m::FOR_CUSTOMERS),
    (Audience::Newcomers, &m::FOR_NEWCOMERS),
    (Audience::Anyone, &m::FOR_TERMS),
];

/// Returns the folds for one audience. With a list of the sections that are `offered`, it has only those.
fn folds_for(audience: Audience, offered: Option<&[Section]>) -> Vec<Fold> {
    let mut folds = Vec::new();
    if audience == Audience::Anyone {
        folds.push(PRICE_LIST);
    }
    for &section in views::IN_ORDER {
        let view = views::of(section);
        if view.audience == audience && offered.is_none_or(|offered| offered.contains(&section)) {
            folds.push(Fold { section: Some(section), title: view.title });
        }
    }
    folds
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FoldGroup {
    pub title: &'static str,
    pub folds: Vec<Fold>,
}

/// The sections that the tariff has in any period.
fn offered(tariff: &Tariff) -> Vec<Section> {
    tariff.periods().iter().flat_map(Tariff::sections).collect()
}

/// What the `sections` attribute can name, with titles: all of it, or what one tariff has.
pub fn optional_sections(tariff: Option<&Tariff>) -> Vec<(&'static str, &'static Phrase)> {
    let offered = tariff.map(offered);
    let folds = GROUPS.iter().flat_map(|(audience, _)| folds_for(*audience, offered.as_deref()));
    // The history is listed for a tariff of one period too, since next year gives it another.
    let first = [("bill", &m::SECTION_BILL), ("history", &m::SECTION_HISTORY)];
    first.into_iter().chain(folds.map(|fold| (fold.name(), fold.title))).collect()
}

/// Someone who estimates their heat from a fuel has no district heating yet.
pub fn is_newcomer(form: &Form) -> bool {
    form.value("estimate_from").is_some_and(|source| !["", "none", "area"].contains(&source))
}

impl Setup {
    /// What the tariff has and the page wants, with the visitor's own group first.
    pub fn fold_groups(&self, is_newcomer: bool) -> Vec<FoldGroup> {
        let offered = offered(&self.tariff);
        let mut order = GROUPS;
        if is_newcomer {
            order.swap(0, 1);
        }
        let mut groups = Vec::new();
        for (audience, title) in order {
            let mut folds = folds_for(audience, Some(&offered));
            folds.retain(|fold| self.shows(fold.name()));
            if !folds.is_empty() {
                groups.push(FoldGroup { title: title.get(self.lang), folds });
            }
        }
        groups
    }
}
