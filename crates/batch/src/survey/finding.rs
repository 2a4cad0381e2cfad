//! What the survey has found out about a row.

use varmepris::{Decimal, Lang};
use varmepris_words::say;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Finding {
    /// The row is a heading or a remark among the customers.
    Heading,
    /// The row is worked out from other rows.
    Derived(Derivation),
    /// The row could be worked out from other rows, and could be a customer.
    PerhapsDerived(Derivation),
    /// The row lacks the customer's number that the others have, and no arithmetic explains it.
    Unnumbered,
    /// The row is large and is named like a sum, but its figures are not those of the other rows.
    NamedLikeSum,
}

/// How a row's figures follow from other rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Derivation {
    Sum {
        rows: u32,
    },
    Mean {
        rows: u32,
    },
    /// The row is one of several in a block, which together have the sum of all the customers.
    PartOfTotal,
    /// A formula in the workbook takes them from other rows.
    Formula,
}

impl Finding {
    pub(crate) fn is_left_out(self) -> bool {
        matches!(self, Self::Heading | Self::Derived(_))
    }

    /// Returns a sentence that says what was found.
    pub(crate) fn reason(self, lang: Lang) -> String {
        match self {
            Self::Heading => say!(lang, ROW_IS_HEADING),
            Self::Derived(how) | Self::PerhapsDerived(how) => match how {
                Derivation::Sum { rows: 1 } => say!(lang, ROW_IS_SUM_OF_ONE),
                Derivation::Sum { rows } => say!(lang, ROW_IS_SUM, Decimal::from(rows)),
                Derivation::Mean { rows } => say!(lang, ROW_IS_MEAN, Decimal::from(rows)),
                Derivation::PartOfTotal => say!(lang, ROW_IS_PART_OF_TOTAL),
                Derivation::Formula => say!(lang, ROW_IS_FORMULA),
            },
            Self::Unnumbered => say!(lang, ROW_IS_UNNUMBERED),
            Self::NamedLikeSum => say!(lang, ROW_IS_NAMED_LIKE_SUM),
        }
    }
}
