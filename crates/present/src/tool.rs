//! The tools that can stand alone on a page.

use varmepris::Section;

/// One question that the calculator answers, shown without the rest of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    /// The yearly price.
    Price,
    Forecast,
    Statement,
    Switch,
    Cooling,
    Connect,
    /// The price list.
    Prices,
}

impl Tool {
    pub const ALL: [Self; 7] = {
        use Tool::*;
        [Price, Forecast, Statement, Switch, Cooling, Connect, Prices]
    };

    /// Returns the tool's name in the `tool` attribute and in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Price => "price",
            Self::Forecast => "forecast",
            Self::Statement => "statement",
            Self::Switch => "switch",
            Self::Cooling => "cooling",
            Self::Connect => "connect",
            Self::Prices => "prices",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|tool| tool.name() == name)
    }

    /// Returns the engine's section that the tool shows. The price list has none.
    pub fn section(self) -> Option<Section> {
        Some(match self {
            Self::Price => Section::Bill,
            Self::Forecast => Section::Forecast,
            Self::Statement => Section::Statement,
            Self::Switch => Section::Switch,
            Self::Cooling => Section::Insights,
            Self::Connect => Section::Connect,
            Self::Prices => return None,
        })
    }
}
