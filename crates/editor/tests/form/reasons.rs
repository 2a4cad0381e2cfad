//! The reminder in the panel for new prices, and the reason that is typed once.

use crate::clerk::*;
use varmepris::{Date, Lang};

fn with_rise(percent: &str) -> Clerk {
    let mut clerk = Clerk::opening(read("tariffs/aabenraa-2019.toml"));
    clerk.does(&format!("> Næste års priser\nHæv alle priser med: {percent}"));
    clerk
}

fn new_year() -> Date {
    Date::new(2020, 1, 1).unwrap()
}

#[test]
fn the_panel_reminds_and_never_blocks() {
    assert!(with_rise("5").reports().contains("ser ikke væsentlig ud"));
    // A fifth of 9,796.00 is 163.27 a month.
    let mut clerk = with_rise("20");
    let reports = clerk.reports();
    for expected in ["ser væsentlig ud", "163,27 kr.", "senest 1. oktober 2019"] {
        assert!(reports.contains(expected) && !reports.contains("passeret"), "{reports}");
    }
    // It is 1 June.
    clerk.does("De nye priser gælder fra: 1. august 2019");
    assert!(clerk.reports().contains("senest 1. maj 2019. Den dag er passeret."));
    clerk.does("> Læg de nye priser ind");
    assert!(clerk.screen().is_publishable && clerk.text().contains("format = 2"));
}

#[test]
fn the_reason_goes_into_the_file_with_the_prices_and_raises_its_format() {
    let mut clerk = with_rise("20");
    clerk.does("Begrundelse til kunderne: Flis er \"dyrere\"\n> Læg de nye priser ind");
    assert_eq!(clerk.editor.reason(new_year(), Lang::Da), "Flis er \"dyrere\"");
    assert!(clerk.screen().is_publishable && clerk.text().contains("format = 3"));

    clerk.does("> Næste års priser");
    assert_eq!(clerk.field("Begrundelse til kunderne").text, "Flis er \"dyrere\"");
    clerk.does("De nye priser gælder fra: 1. januar 2021");
    assert_eq!(clerk.field("Begrundelse til kunderne").text, "");
}

#[test]
fn a_reason_that_is_typed_afterwards_is_one_step_and_leaves_no_trace_when_emptied() {
    let mut clerk = with_rise("20");
    clerk.does("> Læg de nye priser ind");
    let before = clerk.text();
    for typed in ["F", "Flis\n", "Flis\nLøn"] {
        clerk.editor.set_reason(new_year(), typed, Lang::Da);
        assert_eq!(clerk.editor.reason(new_year(), Lang::Da), typed);
        assert!(clerk.screen().is_publishable);
    }
    clerk.editor.undo();
    assert_eq!(clerk.text(), before);
    clerk.editor.redo();
    clerk.editor.set_reason(new_year(), "", Lang::Da);
    assert!(!clerk.text().contains("reason"));
}

#[test]
fn a_reason_keeps_its_translation() {
    let note =
        "[[note]]\nkind = 'reason'\nvalid_from = 2027-01-01\ntext = { da = 'Flis', en = 'Wood' }\n";
    let mut clerk =
        Clerk::opening(read("tests/data/dated.toml").replace("format = 2", "format = 3") + note);
    let day = Date::new(2027, 1, 1).unwrap();
    clerk.editor.set_reason(day, "Halm", Lang::Da);
    assert_eq!([Lang::Da, Lang::En].map(|lang| clerk.editor.reason(day, lang)), ["Halm", "Wood"]);
}
