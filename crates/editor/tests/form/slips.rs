//! What the form says of slips, and where.

use crate::clerk::*;
use varmepris::Severity;
use varmepris_editor::Control;

fn diagnostics(clerk: &Clerk, words: &str) -> String {
    clerk
        .field(words)
        .diagnostics
        .iter()
        .map(|diagnostic| format!("{:?}: {}", diagnostic.severity, diagnostic.message))
        .collect()
}

#[test]
fn a_blank_tariff_lists_what_it_lacks() {
    let clerk = Clerk::of_draft("");
    assert_eq!(
        clerk.diagnostics(Severity::Error),
        ["Varmeværkets navn: ", "Forbrugsbidrag – Pris (kr./MWh): "]
    );
    assert!(clerk.screen().tariff.is_none());
}

#[test]
fn unreadable_text_stays_at_its_field_and_leaves_no_price_behind() {
    let mut clerk = Clerk::started();
    ["5", "52", "52o"].iter().for_each(|typed| clerk.act("charge/0/price", typed));
    clerk.does("> Tilføj et bidrag\n> Abonnement\nBeløb: 100\n> Flyt op");
    let mut clerk = Clerk::of_draft(&clerk.editor.draft().write());
    clerk.does("> Forbrugsbidrag");
    assert_eq!(clerk.field("Pris").text, "52o");
    assert!(
        diagnostics(&clerk, "Pris")
            .starts_with("Error: “52o” passer ikke til feltet, som er i kr./MWh")
    );
    let screen = clerk.screen();
    assert!(screen.text.contains("price = 500\n") && screen.tariff.is_none() && !screen.is_whole);
}

#[test]
fn a_price_in_another_unit_waits_for_that_unit() {
    let mut clerk = Clerk::started();
    clerk.does("Pris: 62,5 øre/kWh");
    assert!(diagnostics(&clerk, "Pris").starts_with("Error"));
    clerk.does("Afregnes efter: Varmeforbrug (kWh)");
    assert_eq!(
        (clerk.field("Pris").text, diagnostics(&clerk, "Pris")),
        ("0,625".into(), String::new())
    );
}

#[test]
fn oere_taken_for_kroner_is_doubted_and_still_priced() {
    let mut clerk = Clerk::started();
    clerk.does("Afregnes efter: Varmeforbrug (kWh)\nPris: 62,5 kr./kWh");
    assert!(diagnostics(&clerk, "Pris").starts_with("Warning: Det svarer til 62.500 kr. pr. MWh"));
    assert_eq!(clerk.total("2019-01-01", &[("heat_kwh", "2")]), "156.25");
    clerk.does("Afregnes efter: Varmeforbrug (MWh)\nPris: 0,625");
    assert!(
        diagnostics(&clerk, "Pris").starts_with("Warning: Det svarer til kun 0,625 kr. pr. MWh")
    );
}

#[test]
fn a_figure_that_could_be_two_says_which_it_was_taken_for() {
    let mut clerk = Clerk::started();
    clerk.does("Pris: 1.250");
    assert_eq!(diagnostics(&clerk, "Pris"), "Hint: Vi har læst det som 1250 kr./MWh.");
    clerk.does("Afregnes efter: Fjernvarmevand (m³)");
    assert_eq!(diagnostics(&clerk, "Pris"), "");
}

#[test]
fn the_engines_diagnostics_stand_at_their_field_without_the_files_keys() {
    for (steps, field, message) in [
        (
            "Evt. til og med: 1.1.2018",
            "Evt. til og med",
            "Den sidste dag ligger før den første. Tjek de to datoer.",
        ),
        (
            "> Flere indstillinger\nGælder kun så mange år efter tilslutning: 0",
            "Gælder kun så mange år efter tilslutning",
            "Værdien skal være mellem 1 og 100.",
        ),
        (
            "> Tilføj acontorater\nSidste rettidige betalingsdage: 1. maj, 1/5",
            "Sidste rettidige betalingsdage",
            "En dag står to gange. Slet den ene.",
        ),
    ] {
        let mut clerk = Clerk::started();
        clerk.does(steps);
        assert_eq!(diagnostics(&clerk, field), format!("Error: {message}"));
    }
    for (steps, listed) in [
        (
            "> Tilføj et bidrag\n> Motivationstarif med faste grænser\nOver: 30\nUnder: 37\nTillæg pr. grad: 1\nFradrag pr. grad: 1",
            "Motivationstarif – Fradrag: Fradraget og tillægget overlapper. Er de to grænser byttet om?",
        ),
        (
            "Prisen er: I trin: hver del til sin pris\nTrin 1 / Til og med: 70\nTrin 2 / Til og med: 50\nTrin 2 / Pris: 400",
            "Forbrugsbidrag – Trin 2: Grænsen 50 er ikke højere end den forrige, 70. Skriv dem i stigende orden.",
        ),
        ("> Fjern", "Årlige bidrag: Tilføj mindst ét årligt bidrag."),
    ] {
        let mut clerk = Clerk::started();
        clerk.does(steps);
        assert_eq!(clerk.diagnostics(Severity::Error), [listed]);
    }
}

#[test]
fn nothing_that_can_be_added_speaks_of_the_text_while_it_is_blank() {
    let screen = Clerk::started().screen();
    for add in everything(&screen.controls)
        .iter()
        .filter(|control| control.id().contains("#add") && control.controls().is_empty())
    {
        let mut clerk = Clerk::started();
        clerk.act(add.id(), "");
        let found = clerk.screen().listed;
        assert!(found.iter().any(|found| found.severity == Severity::Error), "{}", add.id());
        for found in found {
            assert!(
                found.id.is_some() && !found.message.contains(['=', '[', '_', '"']),
                "{}: {found:?}",
                add.id()
            );
        }
    }
}

#[test]
fn an_example_waits_for_an_unfinished_tariff_and_keeps_its_figures() {
    let mut clerk = Clerk::started();
    clerk.does("> Tilføj et eksempel\nVarmeforbrug: 10\nI alt med moms: 6.375\n> Tilføj et bidrag\n> Abonnement");
    assert!(
        !everything(&clerk.screen().controls)
            .iter()
            .any(|control| matches!(control, Control::Kept(_)))
    );
    clerk.does("Beløb: 100");
    assert!(clerk.screen().is_publishable);
}

#[test]
fn a_name_stays_text() {
    let mut clerk = Clerk::started();
    let name = "A \"B\" \\ ''' # [[charge]]";
    clerk.does(&format!("Varmeværkets navn: {name}\nNavn: {name}"));
    assert_eq!(clerk.screen().tariff.unwrap().about().utility, name);
    assert_eq!(clerk.field("Navn").text, name);
}

#[test]
fn text_that_is_not_toml_is_kept_with_its_line() {
    let mut clerk = Clerk::started();
    let broken = clerk.text().replace("= 500", "= 500,00");
    clerk.editor.write_text(&broken);
    let screen = clerk.screen();
    assert!(screen.controls.is_empty() && screen.text == broken);
    assert!(screen.line_numbers(varmepris::Lang::Da).ends_with("10\n▶ 11\n12\n"));
    clerk.editor.undo();
    assert_eq!(clerk.field("Pris").text, "500");
}

#[test]
fn what_the_top_of_the_file_lacks_is_listed_by_line_and_not_at_its_first_field() {
    let text = Clerk::started().text();
    let from_utility = &text[text.find("utility =").unwrap()..];
    let listed = Clerk::opening(from_utility).screen().listed;
    assert_eq!((listed[0].id.as_deref(), listed[0].line), (None, 1));
    assert_eq!(listed[0].message, "format mangler. Tilføj fx: format = 1");
}
