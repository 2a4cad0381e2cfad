//! Prices district heating from a tariff file, to the øre.
//!
//! The crate does no I/O, reads no clock and uses no floats. Answers are pairs of name and text.
//!
//! ```
//! use varmepris::{Lang, Tariff};
//!
//! let tariff = Tariff::parse(r#"
//!     format = 1
//!     utility = "Eksempel Fjernvarme"
//!     valid_from = 2027-01-01
//!     vat_percent = 25
//!     prices_include_vat = false
//!
//!     [[charge]]
//!     label = "Varme"
//!     per = "heat_mwh"
//!     price = 500.00
//! "#)?;
//! let bill = tariff.bill(&[("heat_mwh", "18.1")], Lang::En)?;
//! assert_eq!(bill.total.to_string(), "11312.50");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![warn(missing_docs)]

mod charge;
mod compare;
mod diagnostic;
mod error;
mod estimate;
mod exact;
mod facts;
mod formula;
mod input;
mod limits;
mod money;
mod names;
mod price_list;
mod pricing;
mod questions;
mod read;
mod review;
mod seasons;
mod sections;
mod standard;
mod survey;
mod tariff;

pub use charge::{LineKind, Unpriced};
pub use compare::{Column, Comparison, ComparisonRow, compare};
pub use diagnostic::{Diagnostic, Severity, TariffError};
pub use error::{Fix, InputError, Problem, ProblemKind};
pub use estimate::Estimate;
pub use limits::MAX_FILE_BYTES;
pub use money::Money;
pub use price_list::{ListedCharge, ListedPrice, PriceGroup, PriceList};
pub use pricing::{Line, Totals};
pub use questions::{Choice, Doubt, Group, Question, QuestionKind};
pub use review::{ExampleOutcome, Review};
pub use rust_decimal::Decimal;
pub use sections::{
    Section,
    basis::{Basis, BasisYear},
    bill::{Bill, NotIncluded},
    insights::{Curve, Insights, Part, Point},
    instalments::{Instalment, Instalments},
    interest::Interest,
    statement::Statement,
    switch::{Switch, SwitchPeriod},
};
pub use tariff::{About, Tariff};
pub use varmepris_words::{Date, Lang, decode};

/// A customer's answers: each a name such as `heat_mwh`, and its value as text.
pub type Answers<'a> = [(&'a str, &'a str)];
