//! One view for each of the engine's sections, and the list of them.
//!
//! A program that calls [`of`] or [`report`] links the code of every section. The yearly price
//! therefore calls neither, so that a program can leave out the other sections.

mod basis;
mod bill;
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

/// Defines `IN_ORDER`, `of` and `report` from one list of sections and their modules. A list that
/// lacks one of the engine's sections does not compile.
macro_rules! views {
    ($($section:ident: $module:ident,)*) => {
        /// Every section, in the order that the page offers them.
        pub const IN_ORDER: &[Section] = &[$(Section::$section,)*];

        /// Returns how the section is offered.
        pub fn of(section: Section) -> &'static View {
            static VIEWS: PerSection<&View> = PerSection { $($module: &$module::VIEW,)* };
            VIEWS.get(section)
        }

        /// Returns the report of a result. The caller chooses which of its `remarks` to show.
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
