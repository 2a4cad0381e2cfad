//! The folds under the yearly price, and the order that they stand in.

use crate::{
    answer::{ESTIMATE_FROM, FROM_AREA, NO_ESTIMATE},
    calculator::Setup,
    form::Form,
    views::{self, view::Audience},
};
use varmepris::{Group, Section, Tariff, internal::Tool};
use varmepris_words::{Phrase, messages as m};

/// The name that the `sections` attribute has for the chart of prices over the years.
pub(crate) const HISTORY: &str = "history";

/// A fold of the yearly price, with questions that few visitors need.
pub struct FurtherFold {
    pub groups: &'static [Group],
    pub heading: &'static Phrase,
    pub intro: &'static Phrase,
}

pub static FURTHER_FOLDS: [FurtherFold; 4] = [
    FurtherFold { groups: &[Group::Assumption], heading: &m::ASSUMPTIONS, intro: &m::NOTHING },
    FurtherFold {
        groups: &[Group::Temperature],
        heading: &m::FOLD_TEMPERATURE,
        intro: &m::TEMPERATURE_INTRO,
    },
    FurtherFold { groups: &[Group::Months], heading: &m::FOLD_MONTHS, intro: &m::NOTHING },
    FurtherFold { groups: &[Group::More], heading: &m::FOLD_MORE, intro: &m::NOTHING },
];

/// A titled box that the visitor can open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fold {
    /// The section inside, or `None` for the price list.
    pub section: Option<Section>,
    pub title: &'static Phrase,
    /// What the visitor stands to gain, if the fold is one of the invitations.
    pub teaser: Option<&'static Phrase>,
}

impl Fold {
    fn of_section(section: Section) -> Self {
        let view = views::of(section);
        Self { section: Some(section), title: view.title, teaser: view.teaser }
    }

    /// Returns what a tool has in the whole calculator. The yearly price has no fold.
    pub fn of_tool(tool: Tool) -> Option<Self> {
        Some(Self::of_section(match tool {
            Tool::Price => return None,
            Tool::Prices => return Some(PRICE_LIST),
            Tool::Forecast => Section::Forecast,
            Tool::Statement => Section::Statement,
            Tool::Switch => Section::Switch,
            Tool::Cooling => Section::Insights,
            Tool::Connect => Section::Connect,
        }))
    }

    /// Returns the tool that shows the fold's content alone, if there is one.
    pub fn tool(self) -> Option<Tool> {
        let is_this = |other: Self| other.section == self.section;
        Tool::ALL.into_iter().find(|tool| Self::of_tool(*tool).is_some_and(is_this))
    }

    /// Whether the content goes by one period's prices, which the visitor can then pick.
    pub fn is_for_one_period(&self) -> bool {
        self.section.is_none_or(|section| !views::of(section).spans_periods)
    }

    /// Returns the outline of an invitation's icon, as an SVG path in a square of 24.
    pub fn icon(&self) -> &'static str {
        const CALENDAR: &str = "M4 6h16v14H4zM4 10h16M8 3v4M16 3v4M8 15h3";
        const TICKED_SHEET: &str = "M6 3h9l4 4v14H6zM9.5 14l2 2 4-5";
        const HOUSE: &str = "M3 11l9-8 9 8M5 10v11h14V10M10 21v-6h4v6";
        match self.section {
            Some(Section::Forecast) => CALENDAR,
            Some(Section::Statement) => TICKED_SHEET,
            _ => HOUSE,
        }
    }

    /// Returns the fold's name in links and in the `sections` attribute.
    pub fn name(&self) -> &'static str {
        self.section.map_or("prices", Section::name)
    }
}

/// Returns the question that a tool answers.
pub fn tool_title(tool: Tool) -> &'static Phrase {
    Fold::of_tool(tool).map_or(&m::CARD_TITLE, |fold| fold.title)
}

/// Something that a host page can show or hide with the `sections` attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OptionalSection {
    pub name: &'static str,
    pub title: &'static Phrase,
}

static PRICE_LIST: Fold = Fold { section: None, title: &m::SECTION_PRICES, teaser: None };

const AUDIENCES: [Audience; 3] = [Audience::Customers, Audience::Newcomers, Audience::Anyone];

/// Returns the folds for one audience. If `offered` is given, the other sections are left out.
fn folds_for(audience: Audience, offered: Option<&[Section]>) -> Vec<Fold> {
    let mut folds = Vec::new();
    if audience == Audience::Anyone {
        folds.push(PRICE_LIST);
    }
    for &section in views::IN_ORDER {
        let is_offered = offered.is_none_or(|offered| offered.contains(&section));
        if views::of(section).audience == audience && is_offered {
            folds.push(Fold::of_section(section));
        }
    }
    folds
}

/// Returns the sections that the tariff has in any of its periods.
fn offered(tariff: &Tariff) -> Vec<Section> {
    tariff.periods().iter().flat_map(Tariff::sections).collect()
}

/// Returns the tools that have something to show for the tariff.
pub fn offered_tools(tariff: &Tariff) -> Vec<Tool> {
    let offered = offered(tariff);
    let is_offered = |tool: &Tool| {
        let section = Fold::of_tool(*tool).and_then(|fold| fold.section);
        section.is_none_or(|section| offered.contains(&section))
    };
    Tool::ALL.into_iter().filter(is_offered).collect()
}

/// Returns all that the `sections` attribute can name or, given a tariff, what that tariff has.
pub fn optional_sections(tariff: Option<&Tariff>) -> Vec<OptionalSection> {
    let offered = tariff.map(offered);
    let mut sections = vec![
        OptionalSection { name: Section::Bill.name(), title: &m::SECTION_BILL },
        // The history is listed for a tariff of one period too, since next year gives it another.
        OptionalSection { name: HISTORY, title: &m::SECTION_HISTORY },
    ];
    for audience in AUDIENCES {
        for fold in folds_for(audience, offered.as_deref()) {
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
    /// Returns the folds that the tariff has and the host page wants. Those for customers come
    /// first, unless the `visitor` is a newcomer.
    pub fn folds(&self, visitor: Audience) -> Vec<Fold> {
        let offered = offered(&self.tariff);
        let mut order = AUDIENCES;
        if visitor == Audience::Newcomers {
            order.swap(0, 1);
        }
        let mut folds = Vec::new();
        for audience in order {
            folds.extend(folds_for(audience, Some(&offered)));
        }
        folds.retain(|fold| self.shows(fold.name()));
        folds
    }
}
