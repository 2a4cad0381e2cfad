//! The tools that can stand alone on a page.

/// One question that the calculator answers, shown without the rest of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    /// What a year's heating costs.
    Price,
    /// Whether the instalments will cover the year.
    Forecast,
    /// Whether an annual statement is right.
    Statement,
    /// Whether to change to district heating.
    Switch,
    /// What better cooling would save.
    Cooling,
    /// What it costs to be connected.
    Connect,
    /// The price list.
    Prices,
}

impl Tool {
    /// Every tool, in the order that they are offered.
    pub const ALL: [Self; 7] = {
        use Tool::*;
        [Price, Forecast, Statement, Switch, Cooling, Connect, Prices]
    };

    /// Returns the tool's name in the `tool` attribute, in links and in a file's buttons.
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

    /// Returns the tool that has this [name](Self::name).
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|tool| tool.name() == name)
    }
}
