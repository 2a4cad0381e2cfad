//! Checks a tariff file, and says in words what its author needs to know.

use crate::{
    model::tariff::Tariff,
    reading::diagnostic::{Diagnostic, Severity},
    review::{
        examples::ExampleOutcome,
        inspection::{Inspection, inspect},
    },
};
use serde::Serialize;
use varmepris_words::{Date, Lang};

/// A `Review` is what [`Tariff::check`] found in a tariff file.
///
/// It lists at most 20 errors, 20 warnings and 20 hints.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Review {
    /// The tariff is there if the file could be read, even if one of its examples fails.
    #[serde(skip)]
    pub tariff: Option<Tariff>,
    /// These are the errors and then the warnings, each in the file's order.
    pub diagnostics: Vec<Diagnostic>,
    /// The hints point to prices that no example reaches, or that may have been forgotten.
    pub hints: Vec<Diagnostic>,
    /// There is one outcome for each of the file's examples, if the file could be read.
    pub examples: Vec<ExampleOutcome>,
}

impl Review {
    /// Returns true if the file has no errors. It may still have warnings and hints.
    pub fn passed(&self) -> bool {
        self.diagnostics.iter().all(|diagnostic| diagnostic.severity != Severity::Error)
    }

    pub(crate) fn in_words(inspection: Inspection, lang: Lang) -> Self {
        let worded = inspection.diagnostics.iter().map(|diagnostic| diagnostic.in_words(lang));
        let (hints, diagnostics) =
            worded.partition(|diagnostic| diagnostic.severity == Severity::Hint);
        let examples = inspection.examples.iter().map(|run| run.outcome(lang)).collect();
        Self { tariff: inspection.tariff, diagnostics, hints, examples }
    }
}

impl Tariff {
    /// Reads a tariff file, runs its examples, and warns of what looks mistaken.
    ///
    /// This is the check to make before a file is published. It never fails: a file that cannot be
    /// read gives a review with errors and no tariff. The crate reads no clock, so it can only warn
    /// of expired prices and old assumptions if it is given `today`.
    ///
    /// ```
    /// use varmepris::{Lang, Tariff};
    ///
    /// let source = r#"format = 1
    ///     utility = "Eksempel Fjernvarme"
    ///     valid_from = 2027-01-01
    ///     vat_percent = 25
    ///     prices_include_vat = false
    ///
    ///     [[charge]]
    ///     label = "Varme"
    ///     per = "heat_mwh"
    ///     price = 500.00
    ///
    ///     [[example]]
    ///     answers = { heat_mwh = 10 }
    ///     total = 6250.00
    /// "#;
    /// assert!(Tariff::check(source, None, Lang::En).passed());
    ///
    /// // The example catches a mistyped price, and the error points to its total.
    /// let review = Tariff::check(&source.replace("500.00", "50.00"), None, Lang::En);
    /// assert!(!review.passed());
    /// assert_eq!(review.diagnostics[0].line, 14);
    /// ```
    pub fn check(source: &str, today: Option<Date>, lang: Lang) -> Review {
        Review::in_words(inspect(source, today), lang)
    }
}
