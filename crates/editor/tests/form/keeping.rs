//! Nothing that a clerk has typed is replaced or emptied without their knowing.

use crate::clerk::*;
use varmepris::Severity;

const TIERS: &str = r#"format = 2
utility = "Prøve"
valid_from = 2019-01-01
vat_percent = 25
prices_include_vat = false

[[charge]]
label = "Varme"
per = "heat_mwh"
tiers = [ # fra takstbladet
  { up_to = 70, price = 500.00 }, # huse
  # Aftalt særskilt
  { up_to = 200, price = 450.00 }, # foreninger
  { price = 400.00 }, # industri
]

[[charge]]
label = "Måler"
amount = 600.00
# Vedtaget i 2018

# Efter BBR
[[charge]]
label = "Areal"
per = "living_area_m2"
price = 20.00
# Uændret i ti år
"#;

fn after(steps: &str) -> String {
    let mut clerk = Clerk::opening(TIERS);
    clerk.does(steps);
    clerk.text()
}

#[test]
fn a_comment_stays_with_its_tier() {
    let first = "  { up_to = 70, price = 500.00 }, # huse\n";
    let second = "  # Aftalt særskilt\n  { up_to = 200, price = 450.00 }, # foreninger\n";
    let third = "  { price = 400.00 }, # industri\n";
    assert_eq!(after("> Varme\n> Trin 1 / Fjern"), TIERS.replace(first, ""));
    assert_eq!(after("> Varme\n> Trin 2 / Fjern"), TIERS.replace(second, ""));
    assert_eq!(
        after("> Varme\n> Trin 3 / Fjern"),
        TIERS.replace(third, "").replace("up_to = 200, ", "")
    );
    assert_eq!(
        after("> Varme\n> Tilføj et trin"),
        TIERS.replace(
            third,
            "  { price = 400.00, up_to = \"\" }, # industri\n  { price = \"\" },\n"
        )
    );
}

#[test]
fn a_comment_stays_with_its_charge() {
    let (top, rest) = TIERS.split_at(TIERS.find("\n[[charge]]\nlabel = \"Måler\"").unwrap());
    let (meter, area) = rest.split_at(rest.find("\n# Efter BBR").unwrap());
    assert_eq!(after("> Areal\n> Flyt op"), [top, area, meter].concat());
    assert_eq!(after("> Måler\n> Fjern"), [top, area].concat());
    assert_eq!(after("> Areal\n> Fjern"), [top, meter].concat());
    assert!(after("> Tilføj et bidrag\n> Abonnement").starts_with(TIERS));
}

#[test]
fn tiers_become_bands_and_back_with_every_limit() {
    let mut clerk = Clerk::opening(TIERS);
    clerk.act("charge/0/#shape", "bands");
    assert_eq!((clerk.text(), &clerk.notice), (TIERS.replace("tiers =", "bands ="), &None));
    clerk.act("charge/0/#shape", "tiers");
    assert_eq!(clerk.text(), TIERS);
}

#[test]
fn a_choice_that_removes_figures_says_so_and_one_that_is_passed_over_removes_none() {
    let mut clerk = Clerk::opening(TIERS);
    clerk.act("charge/0/#shape", "price");
    assert_eq!(
        clerk.notice.as_deref(),
        Some("Valget har fjernet disse tal fra taksten: 70 · 200 · 450,00 · 400,00.")
    );
    for shape in ["amount", "price", "tiers"] {
        clerk.act("charge/0/#shape", shape);
    }
    assert_eq!((clerk.text(), clerk.notice), (TIERS.to_owned(), None));
}

#[test]
fn a_file_that_is_no_tariff_changes_nothing_and_a_tariff_says_what_it_sets_aside() {
    let mut clerk = Clerk::started();
    let draft = clerk.text();
    for file in
        [&b"\x89PNG\r\n\x1a\n\0\0"[..], b"Nr;MWh\n1;18,1\n", b"", b"[package]\nname = 'x'\n"]
    {
        assert!(clerk.editor.start(Some(file), context()).is_none());
        assert_eq!(clerk.text(), draft);
    }
    let opened = clerk.editor.start(Some(TIERS.as_bytes()), context()).unwrap();
    assert_eq!(opened.notice.as_deref(), Some("Din tidligere kladde for Prøve er lagt til side."));
    clerk.editor.undo();
    assert_eq!(clerk.text(), draft);
    assert_eq!(
        Clerk::of_draft("").editor.start(Some(TIERS.as_bytes()), context()).unwrap().notice,
        None
    );
}

const WITH_TABLE: &str = r#"format = 2
utility = "Prøve"
valid_from = 2019-01-01
valid_to = 2019-12-31
vat_percent = 25
prices_include_vat = false

[table.limit]
rows = [[60, 40], [70, 36]]

[[charge]]
id = "heat"
label = "Varme"
per = "heat_mwh"
price = { excl = 500.00, incl = 625.00 }

[[charge]]
label = "Motivation"
temperature = "return_c"
of = "heat"
surcharge = { above = "limit(supply_c)", percent = 1 }

[[fee]]
id = "reminder"
label = "Rykker"
amount = 100.00

[[example]]
answers = { heat_mwh = 10 }
total = 6250.00
"#;

fn typed_over(edits: &[(&str, &str)]) -> Clerk {
    let mut clerk = Clerk::opening(WITH_TABLE);
    for (id, text) in edits {
        clerk.act(id, text);
        clerk.editor.settle();
    }
    clerk
}

#[test]
fn everything_that_was_typed_over_is_put_back_for_the_old_year() {
    // The example still passes after each of the first three.
    let mut clerk = typed_over(&[
        ("table/limit/rows", "60 38\n70 34"),
        ("fee/0/amount", "120"),
        ("charge/0/price/incl", "700,01"),
        ("charge/0/price/excl", "560,01"),
    ]);
    clerk.does("> Tilføj et bidrag\n> Abonnement\nBeløb: 100");
    clerk.act("example/0/#date", "");
    assert!(clerk.reports().contains("Abonnement"), "{}", clerk.reports());
    clerk.does("> Læg de nye priser ind");
    let text = clerk.text();
    for dated in [
        "{ 2019-01-01 = { excl = 500.00, incl = 625.00 }, 2020-01-01 = { excl = 560.01, incl = 700.01 } }",
        "{ 2019-01-01 = [[60, 40], [70, 36]], 2020-01-01 = [[60, 38], [70, 34]] }",
        "{ 2019-01-01 = 100.00, 2020-01-01 = 120 }",
    ] {
        assert!(text.contains(dated), "{text}");
    }
    assert!(clerk.screen().is_publishable && clerk.diagnostics(Severity::Warning).is_empty());
    // 5,000 × 1.04 × 1.25, and (5,600.10 × 1.06 + 100) × 1.25
    let home = [("heat_mwh", "10"), ("supply_c", "70"), ("return_c", "40")];
    assert_eq!(
        [clerk.total("2019-06-01", &home), clerk.total("2020-06-01", &home)],
        ["6500.00", "7545.14"]
    );

    clerk.act("table/limit/rows/2020-01-01", "60 40\n70 40");
    assert_eq!(
        [clerk.total("2019-06-01", &home), clerk.total("2020-06-01", &home)],
        ["6500.00", "7125.13"]
    );
}

#[test]
fn a_change_that_cannot_be_dated_is_named_and_nothing_is_put_back() {
    let mut clerk = typed_over(&[("charge/0/price/excl", "560")]);
    clerk.does("> Motivation\n> Fjern");
    let typed = clerk.text();
    clerk.act("example/0/#date", "");
    assert!(clerk.refusal.clone().unwrap().contains("Motivation") && clerk.text() == typed);
}

#[test]
fn a_correction_that_has_been_saved_belongs_to_the_old_year() {
    let mut clerk = typed_over(&[("fee/0/amount", "120")]);
    clerk.editor.mark_saved();
    clerk.act("charge/0/price/excl", "560");
    clerk.act("example/0/#date", "");
    clerk.does("> Læg de nye priser ind");
    assert!(clerk.text().contains("amount = 120\n"));
}

#[test]
fn the_two_vat_columns_are_compared_in_danish_figures() {
    let warnings = typed_over(&[("charge/0/price/excl", "560,00")]).diagnostics(Severity::Warning);
    assert!(
        warnings.concat().contains("560,00 uden moms giver 700,00 med moms, ikke 625,00"),
        "{warnings:?}"
    );
}

#[test]
fn one_step_makes_a_bundled_file_the_utilitys_own() {
    // The button does it, and so does emptying the date.
    for step in ["#about/#own", "second_hand"] {
        let mut clerk = Clerk::opening(read("tariffs/current/koge-fjernvarme.toml"));
        clerk.act(step, "");
        let text = clerk.text();
        assert!(!text.contains("second_hand") && !text.contains("fjernvarme-dk-ha"), "{step}");
        assert!(text.contains("source_url") && clerk.screen().is_publishable);
    }
}

#[test]
fn the_same_step_makes_an_estimate_the_utilitys_own() {
    let mut clerk = Clerk::opening(read("tariffs/estimated/kredsloeb.toml"));
    clerk.act("#about/#own", "");
    let text = clerk.text();
    assert!(!text.contains("estimate = true") && !text.contains("wattguiden"), "{text}");
    assert!(clerk.screen().is_publishable);
}
