//! Whole tariffs, typed in from nothing.

use crate::clerk::*;
use varmepris::{Lang, Severity, Tariff};
use varmepris_editor::Part;

pub(crate) fn typed_sheets() -> Vec<Clerk> {
    let all = read("tests/data/typed-sheets.txt");
    let typed = |sheet: &str| {
        let mut clerk = Clerk::of_draft("");
        clerk.does(&format!("Varmeværkets navn: {sheet}"));
        clerk
    };
    all.split("\n== ").skip(1).map(typed).collect()
}

#[test]
fn every_sheet_gives_its_examples_with_the_form_alone() {
    for clerk in typed_sheets() {
        let (text, found) = (
            clerk.text(),
            [Severity::Error, Severity::Warning].map(|severity| clerk.findings(severity)),
        );
        assert_eq!(found.concat(), [""; 0], "{text}");
        let examples = Tariff::check(&text, None, Lang::En).examples;
        assert!(!examples.is_empty() && examples.iter().all(|example| example.passed), "{text}");
        assert!(
            !everything(&clerk.screen().parts).iter().any(|part| matches!(part, Part::Kept(_))),
            "{text}"
        );
    }
}

#[test]
fn the_heating_year_follows_the_sheets_period_unless_it_is_chosen() {
    let period = "Priserne gælder fra: 1.7.2027\nEvt. til og med: 30.6.2028";
    let mut clerk = Clerk::started();
    assert!(!clerk.text().contains("valid_to"));
    clerk.does(period);
    assert!(clerk.text().contains("heating_year_starts = \"1 Jul\""));
    clerk.does(&format!("Varmeåret begynder: 1. januar\n{period}"));
    assert_eq!(clerk.field("Varmeåret begynder").text, "1 Jan");
}
