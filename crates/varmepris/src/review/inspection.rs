//! Runs every check on a tariff file, and leaves the wording to the caller.

use crate::{
    model::tariff::Tariff,
    reading::{
        diagnostic::Severity,
        toml::{node::Node, syntax, tree::TomlValue},
    },
    review::{
        changes,
        diagnostics::Diagnostics,
        examples::{self, ExampleRun},
        parse, reach,
        refusal::Refusal,
        typed_diagnostic::TypedDiagnostic,
        warnings,
        written_charge::WrittenCharges,
    },
};
use varmepris_words::Date;

/// An `Inspection` is all that a check finds in a tariff file, with no words yet.
#[derive(Clone, Debug)]
pub struct Inspection {
    /// The tariff is there if the file could be read, even if the check found errors in it.
    pub tariff: Option<Tariff>,
    /// The errors come first, then the warnings and then the hints, each in the file's order.
    pub diagnostics: Vec<TypedDiagnostic>,
    /// There is one run for each of the file's examples, if the file could be read.
    pub examples: Vec<ExampleRun>,
}

impl Inspection {
    /// Tells whether the file has no errors. It may still have warnings and hints.
    pub fn passed(&self) -> bool {
        self.diagnostics.iter().all(|diagnostic| diagnostic.severity != Severity::Error)
    }
}

/// Checks a file as [`Tariff::check`] does, but words nothing.
pub fn inspect(source: &str, today: Option<Date>) -> Inspection {
    let Checked { tree, tariff, diagnostics, examples } = run_checks(source, today);
    let by_severity = [
        (Severity::Error, diagnostics.errors),
        (Severity::Warning, diagnostics.warnings),
        (Severity::Hint, diagnostics.hints),
    ];
    let mut diagnostics = Vec::new();
    for (severity, found) in by_severity {
        for raw in &found {
            diagnostics.push(TypedDiagnostic::new(raw, severity, source, tree.as_ref()));
        }
    }
    Inspection { tariff, diagnostics, examples }
}

/// Opens a file only if a check finds no error in it, so that its examples are known to pass.
pub fn open_checked(source: &str) -> Result<Tariff, Refusal<'_>> {
    let Checked { tariff, diagnostics, .. } = run_checks(source, None);
    match tariff {
        Some(tariff) if diagnostics.errors.is_empty() => Ok(tariff),
        _ => Err(Refusal::new(source, diagnostics.errors)),
    }
}

/// `Checked` is as much of a file as could be read, and what was found in it.
#[derive(Default)]
struct Checked<'a> {
    tree: Option<TomlValue<'a>>,
    tariff: Option<Tariff>,
    diagnostics: Diagnostics,
    examples: Vec<ExampleRun>,
}

fn run_checks(source: &str, today: Option<Date>) -> Checked<'_> {
    let mut checked = Checked::default();
    let diagnostics = &mut checked.diagnostics;
    let tree = match syntax::parse(source) {
        Ok(tree) => tree,
        Err(error) => {
            diagnostics.errors.push(error);
            return checked;
        }
    };
    let file = Node::root(&tree);
    match parse::read(file) {
        Err(errors) => diagnostics.errors = errors,
        Ok(tariff) => {
            let charges = WrittenCharges::of(&tariff, &file);
            checked.examples = examples::run(&tariff, &file, diagnostics);
            warnings::check(&tariff, &file, &charges, today, diagnostics);
            reach::check(&tariff, &file, &charges, diagnostics);
            changes::check(&tariff, &file, &charges, diagnostics);
            checked.tariff = Some(tariff);
        }
    }
    diagnostics.tidy();
    checked.tree = Some(tree);
    checked
}
