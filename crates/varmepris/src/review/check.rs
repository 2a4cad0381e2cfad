//! Checks a tariff file as its author needs it: errors, examples, and what looks like a slip.

use crate::{
    model::{limits::MAX_DIAGNOSTICS, tariff::Tariff},
    reading::{
        diagnostic::{Diagnostic, Fault, Severity},
        toml::{node::Node, syntax},
    },
    review::{
        changes::{self, Findings},
        examples::{self, ExampleOutcome},
        lints, parse, reach,
    },
};
use serde::Serialize;
use varmepris_words::{Date, Lang, decode, say, stray_byte_lines};

/// The outcome of [`Tariff::check`].
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Review {
    /// The tariff, if the file could be read. Its examples may still fail.
    #[serde(skip)]
    pub tariff: Option<Tariff>,
    /// Errors first.
    pub diagnostics: Vec<Diagnostic>,
    /// Prices that no example reaches, or that may have been forgotten.
    pub hints: Vec<Diagnostic>,
    /// The file's worked examples.
    pub examples: Vec<ExampleOutcome>,
}

impl Review {
    /// No errors. There may be warnings.
    pub fn passed(&self) -> bool {
        self.diagnostics.iter().all(|diagnostic| diagnostic.severity != Severity::Error)
    }
}

impl Tariff {
    /// Reads a tariff file, runs its examples and warns of what looks mistaken.
    ///
    /// `today` is only used to tell whether the period has passed.
    pub fn check(source: &str, today: Option<Date>, lang: Lang) -> Review {
        let (mut findings, mut tariff, mut examples) = (Findings::default(), None, Vec::new());
        match syntax::parse(source, lang) {
            Err(fault) => findings.errors.push(fault),
            Ok(tree) => {
                let root = Node::root(&tree, lang);
                tariff = parse::read(root).map_err(|faults| findings.errors = faults).ok();
                if let Some(tariff) = &tariff {
                    examples = examples::run(tariff, &root, &mut findings.errors);
                    findings.warnings = lints::warnings(tariff, &root, today);
                    findings.hints = reach::unreached_steps(tariff, &root);
                    findings.hints.extend(reach::unguarded_prices(tariff, &root));
                    changes::review(tariff, &root, &mut findings);
                }
            }
        }
        let locate = |mut faults: Vec<Fault>, severity| -> Vec<Diagnostic> {
            faults.sort_by_key(Fault::at);
            // A price that stands through several periods is looked at in each.
            faults.dedup();
            faults
                .into_iter()
                .take(MAX_DIAGNOSTICS)
                .map(|fault| fault.locate(source, severity))
                .collect()
        };
        let Findings { errors, warnings, hints } = findings;
        let diagnostics =
            [locate(errors, Severity::Error), locate(warnings, Severity::Warning)].concat();
        Review { tariff, diagnostics, hints: locate(hints, Severity::Hint), examples }
    }

    /// [`Self::check`] for a file's bytes, which can also tell of a stray one. Internal.
    #[doc(hidden)]
    pub fn check_bytes(bytes: &[u8], today: Option<Date>, lang: Lang) -> Review {
        let source = decode(bytes);
        let mut review = Self::check(&source, today, lang);
        for line in stray_byte_lines(bytes).take(MAX_DIAGNOSTICS) {
            let at = source.split_inclusive('\n').take(line - 1).map(str::len).sum();
            let stray = Fault::new(at, say!(lang, WARN_STRAY_BYTE));
            review.diagnostics.push(stray.locate(&source, Severity::Warning));
        }
        review
    }
}
