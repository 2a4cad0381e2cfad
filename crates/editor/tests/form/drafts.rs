//! Drafts that browsers hold.

use crate::clerk::*;
use varmepris::Severity;

/// Opens a short form as the first release stored it.
fn of_short_form(answers: &str) -> Clerk {
    Clerk::of_draft(&format!(
        "version=1&starter={}&answers=",
        answers.replace('=', "%3D").replace('&', "%26")
    ))
}

#[test]
fn a_released_short_form_gives_the_same_prices() {
    let clerk = of_short_form(
        "utility=Ålbæk&valid_from=1.1.2027&heat_price=500&area_price=20.50&subscription=800&temperature=return_c\
         &surcharge_limit=37&surcharge_rate=1&surcharge_cap=2&bonus_limit=30&bonus_rate=1",
    );
    let answers = [
        ("heat_mwh", "10"),
        ("living_area_m2", "90"),
        ("business_area_m2", "10"),
        ("return_c", "40"),
    ];
    // (5000 + 2050 + 800 + 2 % of 5000) × 1.25
    assert_eq!(clerk.total("2027-01-01", &answers), "9937.50");
    assert_eq!(
        [clerk.field("Varmeværkets navn").text, clerk.field("Evt. til og med").text],
        ["Ålbæk", "31. december 2027"]
    );

    let clerk = of_short_form(
        "per=heat_gj&heat_price=100.125&prices_include_vat=true&temperature=cooling_c&rate=price&surcharge_limit=30&surcharge_rate=2",
    );
    // 36 × 100.125 + 36 × 5 × 2
    assert_eq!(clerk.total("2019-01-01", &[("heat_mwh", "10"), ("cooling_c", "25")]), "3964.50");
}

#[test]
fn a_released_short_form_that_was_unfinished_keeps_what_was_typed() {
    let mut clerk = of_short_form("area_price=tyve&valid_to=31.2.2027");
    clerk.does("> Arealbidrag");
    assert_eq!(
        [clerk.field("Pris").text, clerk.field("Evt. til og med").text],
        ["tyve", "31.2.2027"]
    );
    assert_eq!(clerk.diagnostics(Severity::Error).len(), 3);
}

#[test]
fn a_released_text_opens_and_undo_leads_to_what_was_set_aside() {
    let stored = "version=1&text=format+%3D+1%0A&starter=heat_price%3D500&answers=heat_gj%3D9&replaced=old&accent=%23aa0000";
    let mut clerk = Clerk::of_draft(stored);
    let draft = clerk.editor.draft();
    assert_eq!(
        (draft.work().text(), &*draft.answers, draft.work().accent()),
        ("format = 1\n", "heat_gj=9", Some("#aa0000"))
    );
    clerk.editor.undo();
    assert_eq!(clerk.text(), "old");
    clerk.editor.undo();
    assert_eq!(clerk.total("2019-01-01", &[("heat_mwh", "2")]), "1250.00");
}

#[test]
fn a_draft_of_version_2_opens_whole() {
    let stored = r##"{"work":{"text":"format = 2\nutility = \"B\"\n","extras":{"typed":{"valid_from":{"Refused":{"text":"i går","why":"Nej."}}},
        "proposal":null,"accent":"#aa0000","original":null}},"answers":"heat_gj=9","proven":null,
        "undo":[{"text":[22,2,"A"],"extras":[0,0,"{}"]}],"redo":[]}"##;
    let mut clerk = Clerk::of_draft(stored);
    assert_eq!(
        [clerk.field("Varmeværkets navn").text, clerk.field("Priserne gælder fra").text],
        ["B", "i går"]
    );
    clerk.editor.undo();
    assert_eq!(clerk.field("Varmeværkets navn").text, "A");
}

#[test]
fn the_choice_of_sections_is_stored_outlasts_a_fresh_start_and_can_be_undone() {
    let mut clerk = Clerk::started();
    clerk.editor.show_section("fees", false);
    clerk.editor.start(None, context());
    let mut clerk = Clerk::of_draft(&clerk.editor.draft().write());
    let shown = |clerk: &Clerk| {
        ["fees", "bill"].map(|name| clerk.editor.draft().work().shows_section(name))
    };
    assert_eq!(shown(&clerk), [false, true]);
    (0..2).for_each(|_| clerk.editor.undo());
    assert_eq!(shown(&clerk), [true, true]);
}

#[test]
fn typing_in_one_field_is_one_step_and_a_fresh_start_is_another() {
    let mut clerk = Clerk::started();
    ["6", "60", "600"].iter().for_each(|typed| clerk.act("charge/0/price", typed));
    clerk.editor.start(None, context());
    clerk.editor.undo();
    assert!(clerk.text().contains("price = 600\n"));
    clerk.editor.undo();
    assert!(clerk.text().contains("price = 500\n"));
}
