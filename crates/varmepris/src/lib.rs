//! Prices district heating from a tariff file, to the øre.
//!
//! The crate does no I/O, reads no clock and uses no floats. Read a file with [`Tariff::parse`],
//! and pass a customer's [`Answers`], which are pairs of name and text, to one of the tariff's
//! methods.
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

// These modules are layers. docs/architecture.md gives their order, and the tests in crates/layers
// fail if one imports from a layer above it.
mod customer;
#[doc(hidden)]
pub mod internal;
mod model;
mod numbers;
mod pricing;
mod reading;
mod review;
mod sections;
mod wording;

pub use customer::{
    answers::Answers,
    doubts::doubt::Doubt,
    error::{Fix, InputError, Problem, ProblemKind},
};
pub use model::{
    about::About,
    charge::{LineKind, Unpriced},
    limits::MAX_FILE_BYTES,
    question::{Group, QuestionKind},
    tariff::Tariff,
};
pub use numbers::money::Money;
pub use pricing::vat::{Totals, VatRate};
pub use reading::diagnostic::{Diagnostic, Severity, TariffError};
pub use review::{
    check::Review,
    examples::ExampleOutcome,
    price_list::{PriceGroup, PriceList},
};
pub use rust_decimal::Decimal;
pub use sections::{
    Basis, BasisYear, Bill, Cause, CauseKind, Column, Comparison, ComparisonRow, Cooling,
    CoolingCharge, CopiedLine, CopiedLines, Curve, Forecast, ForecastOutcome, HeatingOption,
    History, Insights, Instalment, Instalments, Interest, NeutralBand, NotIncluded, OptionCosts,
    OptionKind, Outcome, Outlook, Part, PeriodPrice, Point, Section, Statement, StatementCheck,
    Switch, SwitchPeriod, Verdict, compare,
};
pub use varmepris_words::{Date, Lang, decode};
pub use wording::{
    charge::{ListedCharge, ListedPrice},
    estimate::Estimate,
    line::Line,
    question::{Choice, Question},
    table::ListedTable,
};
