//! What the other crates of Varmepris need from the engine, beyond its public interface.
//!
//! This is the engine's only hidden module. It may change in any release.

mod files;
mod format;
mod papers;
mod tariff;

pub use self::files::*;
pub use self::format::{
    FormulaToken, FormulaTokenKind, ShapeKind, StandardQuestion, dimension_of_unit, formula_names,
    formula_tokens, standard_questions,
};
pub use self::papers::{
    ChargeIdentity, charge_identities, readings, reason, without_last_days, without_readings,
};
pub use self::tariff::{ListQuestion, TariffInternals};
pub use crate::{
    model::{
        about::P_NUMBERS,
        charge_key::ChargeKey,
        contact::{Contact, ToolButton},
        question::Role,
        remark::{HasRemarks, Remark, RemarkKind, Subject, Weight},
        tool::Tool,
        unit::{Dimension, HeatUnit},
    },
    sections::{
        PerSection, SectionResult,
        common::{
            charge_table::ChargeTable,
            quantities::Quantities,
            year::{AskedYear, LineAmount, PriceElement, PricedYear, year_questions},
        },
        history::period_prices,
        statement::StatementDays,
    },
    wording::question::{Meaning, UnitChoice},
};

use crate::{
    sections::statement::Statement,
    wording::{
        line::Line,
        question::{Choice, Question},
    },
};

/// Returns what a question is about.
pub fn meaning(question: &Question) -> &Meaning {
    &question.meaning
}

/// Returns the figures of a line, with the key of its charge.
pub fn line_amount(line: &Line) -> LineAmount {
    LineAmount { charge: line.key, vat_free: line.vat_free, amount: line.amount }
}

/// Returns the heat and the areas that a statement has priced.
pub fn quantities(statement: &Statement) -> Quantities {
    statement.quantities
}

/// Returns a choice, for a form that offers a number's few likely values as a list.
pub fn choice(value: String, label: String) -> Choice {
    Choice { value, label }
}
