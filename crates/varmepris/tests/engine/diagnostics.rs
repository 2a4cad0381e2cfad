//! Diagnostics before they are worded: their kinds, their paths, and what a visitor is told.

use crate::support::*;
use varmepris::{
    Decimal, Lang, Severity,
    internal::{
        BadAnswerKind, DiagnosticKind, FormulaError, SyntaxSlip, TypedDiagnostic, check_bytes,
        inspect, open, open_checked,
    },
};

const CHARGE: &str = "[[charge]]\nlabel = 'x'\n";

fn first(source: &str) -> TypedDiagnostic {
    inspect(source, None).diagnostics.remove(0)
}

#[test]
fn a_diagnostic_has_its_kind_and_the_path_of_its_key() {
    let steps =
        DiagnosticKind::StepsOutOfOrder { limit: Decimal::from(50), previous: Decimal::from(70) };
    let no_sign = FormulaError::NoSign { left: "2".into(), right: "heat_mwh".into() };
    for (body, kind, path, key) in [
        ("", DiagnosticKind::NoShape, "charge/0", "charge"),
        (
            "amount = 1\n[[charge]]\nlabel = 'y'\namount = 1\nyears = 0",
            DiagnosticKind::OutOfRange { min: 1, max: 100 },
            "charge/1/years",
            "years",
        ),
        (
            "per = 'heat_mwh'\ntiers = [{ up_to = 70, price = 2 }, { up_to = 50, price = 1 }]",
            steps,
            "charge/0/tiers/1",
            "tiers",
        ),
        (
            "amount = { 2024-01-01 = 1, 2025-01-01 = '2 heat_mwh' }",
            DiagnosticKind::Formula(no_sign),
            "charge/0/amount/2025-01-01",
            "amount",
        ),
    ] {
        let found = first(&format_2(&format!("{CHARGE}{body}")));
        assert_eq!((found.kind, found.path.join("/"), found.key), (kind, path.into(), key.into()));
    }
}

#[test]
fn the_file_as_a_whole_is_not_taken_for_its_first_key() {
    let whole = first("utility = 'x'");
    assert!(matches!(whole.kind, DiagnosticKind::MissingKey { key: "format", .. }));
    assert_eq!(whole.path, [""; 0]);
    assert_eq!(first("format = 'x'").path, ["format"]);
}

#[test]
fn a_default_that_its_question_refuses_says_why() {
    let source = format_2("[question.own_meters]\ntype = 'count'\nlabel = 'Meters'\ndefault = 1.5");
    let DiagnosticKind::BadAnswer { why, .. } = first(&source).kind else { panic!() };
    assert_eq!((&*why.text, why.kind), ("1.5", BadAnswerKind::NotWhole));
}

#[test]
fn a_wrong_bracket_is_not_taken_for_a_missing_comma() {
    let kind = |tiers| first(&format_2(&format!("{CHARGE}tiers = {tiers}"))).kind;
    let missing_comma = DiagnosticKind::SyntaxSlip(SyntaxSlip::MissingComma);
    assert_eq!(kind("[{ price = 1 } { price = 2 }]"), missing_comma);
    assert_eq!(kind("[{ price = 'a' up_to = 2 }]"), missing_comma);
    assert!(matches!(kind("[{ price = 1 ]"), DiagnosticKind::Syntax { .. }));
}

#[test]
fn a_visitor_gets_the_line_and_is_sent_to_the_editor() {
    let source = format!("{HEADER}{CHARGE}amuont = 1");
    let line = source.lines().count();
    let refusal = open(&source).unwrap_err();
    assert_eq!(
        refusal.for_visitor(Lang::En).to_string(),
        format!(
            "line {line}: Open the file in the editor, or run varmepris check, to see what is \
             wrong.\n    amuont = 1"
        )
    );
    assert!(refusal.for_author(Lang::En).to_string().contains("Did you mean amount?"));

    let web_page = open("<!doctype html>").unwrap_err().for_visitor(Lang::En);
    assert!(web_page.diagnostics[0].message.starts_with("This is a web page"));
}

#[test]
fn a_checked_opening_refuses_a_failing_example_but_not_a_warning() {
    let without_example = format!("{HEADER}{CHARGE}amount = 100\n");
    assert_eq!(first(&without_example).kind, DiagnosticKind::NoExample);
    assert!(open_checked(&without_example).is_ok());

    let failing = format!("{without_example}[[example]]\nanswers = {{}}\ntotal = 100");
    assert!(open(&failing).is_ok());
    let refusal = open_checked(&failing).unwrap_err();
    let [DiagnosticKind::ExampleFails { found, .. }] = refusal.kinds().collect::<Vec<_>>()[..]
    else {
        panic!("{refusal:?}")
    };
    assert_eq!(found.to_string(), "125.00");
}

#[test]
fn a_stray_byte_is_a_warning_on_its_line() {
    let text = format!("{HEADER}{CHARGE}amount = 100\n# Prøve\n# m");
    let bytes = [text.as_bytes(), b"\xE5ler"].concat();
    let stray = check_bytes(&bytes, None, Lang::En).diagnostics.pop().unwrap();
    assert_eq!((stray.severity, stray.line), (Severity::Warning, text.lines().count()));
    assert_eq!(stray.text, "# måler");
}
