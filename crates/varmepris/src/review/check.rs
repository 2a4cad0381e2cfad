//! Checks a tariff file as its author needs it: errors, examples, and what looks like a slip.

use crate::{
    model::{limits::MAX_DIAGNOSTICS, tariff::Tariff},
    reading::{
        diagnostic::{Diagnostic, Fault, Severity},
        toml::{node::Node, syntax},
    },
    review::{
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
    /// Tiers and bands that no example reaches.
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
        let mut review = Review {
            tariff: None,
            diagnostics: Vec::new(),
            hints: Vec::new(),
            examples: Vec::new(),
        };
        let (mut errors, mut warnings) = (Vec::new(), Vec::new());
        match syntax::parse(source, lang) {
            Err(fault) => errors.push(fault),
            Ok(tree) => {
                let root = Node::root(&tree, lang);
                match parse::read(root) {
                    Err(faults) => errors = faults,
                    Ok(tariff) => {
                        review.examples = examples::run(&tariff, &root, &mut errors);
                        warnings = lints::warnings(&tariff, &root, today);
                        let unreached = reach::unreached_steps(&tariff, &root)
                            .into_iter()
                            .take(MAX_DIAGNOSTICS);
                        review.hints =
                            unreached.map(|hint| hint.locate(source, Severity::Hint)).collect();
                        review.tariff = Some(tariff);
                    }
                }
            }
        }
        for (mut faults, severity) in [(errors, Severity::Error), (warnings, Severity::Warning)] {
            faults.sort_by_key(Fault::at);
            let located = faults
                .into_iter()
                .take(MAX_DIAGNOSTICS)
                .map(|fault| fault.locate(source, severity));
            review.diagnostics.extend(located);
        }
        review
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
