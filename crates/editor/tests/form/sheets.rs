//! Whole tariffs, typed in from nothing.

use crate::clerk::*;
use varmepris::{Lang, Severity, Tariff};
use varmepris_editor::Control;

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
        let text = clerk.text();
        let found =
            [Severity::Error, Severity::Warning].map(|severity| clerk.diagnostics(severity));
        assert_eq!(found.concat(), [""; 0], "{text}");
        let examples = Tariff::check(&text, None, Lang::En).examples;
        assert!(!examples.is_empty() && examples.iter().all(|example| example.passed), "{text}");
        assert!(
            !everything(&clerk.screen().controls)
                .iter()
                .any(|control| matches!(control, Control::Kept(_))),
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

#[test]
fn assumptions_typed_in_the_form_answer_a_visitor_at_once() {
    let mut clerk = Clerk::opening(read("tariffs/rmu-2024.toml"));
    clerk.does(
        "> Tilføj forudsætninger\nKilde: Egne tilbud\nTallene er fra: 1.11.2026\n\
         Fjernvarme / Nyt anlæg, monteret: 35.000 kr.\nTilslutning af et typisk hus / Stikledningens længde: 12\n\
         Varmepumpe / Elpris: 2,10\nVarmepumpe / Nyt anlæg, monteret: 120.000\nGasfyr / Gaspris: 10\n\
         Oliefyr / Oliepris: 14\nOliefyr / Oliepris: ",
    );
    assert_eq!(clerk.diagnostics(Severity::Error), [""; 0], "{}", clerk.text());
    let kept = |clerk: &Clerk| {
        everything(&clerk.screen().controls)
            .iter()
            .filter(|control| matches!(control, Control::Kept(_)))
            .count()
    };
    assert_eq!(kept(&clerk), kept(&Clerk::opening(read("tariffs/rmu-2024.toml"))));

    let home = [("heat_mwh", "18"), ("living_area_m2", "140")];
    let switch = Tariff::parse(&clerk.text()).unwrap().switch(&home, Lang::En).unwrap();
    // The sheet charges 36,500 for 140 m² and 12 m of pipe, and the unit costs 35,000.
    let outlays: Vec<String> =
        switch.options.iter().map(|one| one.costs.outlay.to_string()).collect();
    assert_eq!(outlays, ["71500.00", "120000.00", "0.00"]);
    // 6,000 kWh × 2.10, with no VAT added.
    assert_eq!(switch.options[1].per_year.energy.to_string(), "12600.00");
}
