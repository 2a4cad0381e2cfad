//! One view for each of the engine's sections, and the list of them.
//!
//! A program that uses the list links every section. The yearly price uses only its own view.

mod basis;
pub(crate) mod bill;
mod connect;
mod fees;
mod forecast;
mod insights;
mod instalments;
mod interest;
mod statement;
mod switch;
pub mod view;

use crate::{
    report::{blocks::Block, reporter::Reporter},
    views::view::View,
};
use varmepris::{
    Section,
    internal::{PerSection, Remark, SectionResult},
};

/// The compiler refuses a list that lacks one of the engine's sections.
macro_rules! views {
    ($($section:ident: $module:ident,)*) => {
        /// Every section, in the order that the page offers them.
        pub const IN_ORDER: &[Section] = &[$(Section::$section,)*];

        /// Returns how the section is offered.
        pub fn of(section: Section) -> &'static View {
            static VIEWS: PerSection<&View> = PerSection { $($module: &$module::VIEW,)* };
            VIEWS.get(section)
        }

        /// Returns the report of a result, with those of its remarks that are to be shown.
        pub fn report(reporter: &Reporter<'_>, result: &SectionResult, remarks: &[Remark]) -> Vec<Block> {
            match result {
                $(SectionResult::$section(result) => $module::blocks(reporter, result, remarks),)*
            }
        }
    };
}

views! {
    Bill: bill,
    Forecast: forecast,
    Statement: statement,
    Insights: insights,
    Instalments: instalments,
    Basis: basis,
    Switch: switch,
    Connect: connect,
    Fees: fees,
    Interest: interest,
}
