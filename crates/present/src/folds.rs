//! The folds under the yearly price, grouped by who they are for.

use crate::{
    answer::{ESTIMATE_FROM, FROM_AREA, NO_ESTIMATE},
    calculator::Setup,
    form::Form,
    tool::Tool,
    views::{self, view::Audience},
};
use varmepris::{Section, Tariff};
use varmepris_words::{Phrase, messages as m};

/// The name that the `sections` attribute has for the chart of prices over the years.
pub(crate) const HISTORY: &str = "history";

/// A titled box that the visitor can open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fold {
    /// The section inside, or `None` for the price list.
    pub section: Option<Section>,
    pub title: &'static Phrase,
}

impl Fold {
    /// Returns what a tool has in the whole calculator. The yearly price has no fold.
    pub fn of_tool(tool: Tool) -> Option<Self> {
        match tool.section() {
            Some(Section::Bill) => None,
            Some(section) => Some(Self { section: Some(section), title: views::of(section).title }),
            None => Some(PRICE_LIST),
        }
    }

    /// Whether the content goes by one period's prices, which the visitor can then pick.
    pub fn is_for_one_period(&self) -> bool {
        self.section.is_none_or(|section| !views::of(section).spans_periods)
    }

    /// Returns the fold's name in links and in the `sections` attribute.
    pub fn name(&self) -> &'static str {
        self.section.map_or("prices", Section::name)
    }
}

/// The folds for one audience, under a common heading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FoldGroup {
    pub title: &'static str,
    pub folds: Vec<Fold>,
}

/// Something that a host page can show or hide with the `sections` attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OptionalSection {
    pub name: &'static str,
    pub title: &'static Phrase,
}

#[derive(Clone, Copy)]
struct GroupHeading {
    audience: Audience,
    title: &'static Phrase,
}

static PRICE_LIST: Fold = Fold { section: None, title: &m::SECTION_PRICES };

static GROUPS: [GroupHeading; 3] = [
    GroupHeading { audience: Audience::Customers, title: &m::FOR_CUSTOMERS },
    GroupHeading { audience: Audience::Newcomers, title: &m::FOR_NEWCOMERS },
    GroupHeading { audience: Audience::Anyone, title: &m::FOR_TERMS },
];

/// Returns the folds for one audience. If `offered` is given, the other sections are left out.
fn folds_for(audience: Audience, offered: Option<&[Section]>) -> Vec<Fold> {
    let mut folds = Vec::new();
    if audience == Audience::Anyone {
        folds.push(PRICE_LIST);
    }
    for &section in views::IN_ORDER {
        let view = views::of(section);
        let is_offered = offered.is_none_or(|offered| offered.contains(&section));
        if view.audience == audience && is_offered {
            folds.push(Fold { section: Some(section), title: view.title });
        }
    }
    folds
}

/// Returns the sections that the tariff has in any of its periods.
fn offered(tariff: &Tariff) -> Vec<Section> {
    tariff.periods().iter().flat_map(Tariff::sections).collect()
}

/// Returns all that the `sections` attribute can name or, given a tariff, what that tariff has.
pub fn optional_sections(tariff: Option<&Tariff>) -> Vec<OptionalSection> {
    let offered = tariff.map(offered);
    let mut sections = vec![
        OptionalSection { name: Section::Bill.name(), title: &m::SECTION_BILL },
        // The history is listed for a tariff of one period too, since next year gives it another.
        OptionalSection { name: HISTORY, title: &m::SECTION_HISTORY },
    ];
    for group in GROUPS {
        for fold in folds_for(group.audience, offered.as_deref()) {
            sections.push(OptionalSection { name: fold.name(), title: fold.title });
        }
    }
    sections
}

/// Guesses who the visitor is. Someone who estimates their heat from a fuel has no district
/// heating yet, and anyone else is taken for a customer.
pub fn audience_of(form: &Form) -> Audience {
    match form.value(ESTIMATE_FROM) {
        None | Some("" | NO_ESTIMATE | FROM_AREA) => Audience::Customers,
        Some(_fuel) => Audience::Newcomers,
    }
}

impl Setup {
    /// Returns the folds that the tariff has and the host page wants. The group for customers
    /// comes first, unless the `visitor` is a newcomer.
    pub fn fold_groups(&self, visitor: Audience) -> Vec<FoldGroup> {
        let offered = offered(&self.tariff);
        let mut order = GROUPS;
        if visitor == Audience::Newcomers {
            order.swap(0, 1);
        }
        let mut groups = Vec::new();
        for GroupHeading { audience, title } in order {
            let mut folds = folds_for(audience, Some(&offered));
            folds.retain(|fold| self.shows(fold.name()));
            if !folds.is_empty() {
                groups.push(FoldGroup { title: title.get(self.lang), folds });
            }
        }
        groups
    }
}
