//! Gathers what a check finds.

use crate::{model::limits::MAX_DIAGNOSTICS, reading::raw_diagnostic::RawDiagnostic};

/// `Diagnostics` holds what has been found in one file, by severity.
#[derive(Default)]
pub(super) struct Diagnostics {
    pub errors: Vec<RawDiagnostic>,
    pub warnings: Vec<RawDiagnostic>,
    pub hints: Vec<RawDiagnostic>,
}

impl Diagnostics {
    /// Puts those of each severity in the file's order, and keeps only the first few.
    pub(super) fn tidy(&mut self) {
        for diagnostics in [&mut self.errors, &mut self.warnings, &mut self.hints] {
            diagnostics.sort_by_key(RawDiagnostic::offset);
            // A price that stands through several periods has been looked at in each of them.
            diagnostics.dedup();
            diagnostics.truncate(MAX_DIAGNOSTICS);
        }
    }
}
