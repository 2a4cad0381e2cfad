//! Files that were written as text, opened in the form.

use crate::clerk::*;
use proptest::prelude::*;
use varmepris::{Lang, Severity, Tariff, internal::TariffInternals};
use varmepris_editor::{Control, FieldKind, read_draft};

/// This file uses every notation that TOML has for the same things.
const ODD: &str = r#"# Comments, order and spelling are the author's.
format=2
'utility' = 'Æble'   # literal
valid_from = 2019-01-01
prices_include_vat = false
vat_percent = 25
fee = [{ id = "a", label = "Rykker", amount = 1_00 }, { id = "b", label.da = "Lukning", amount = +5_00.0, label.en = "Shut-off" }]

# The yearly bill

# About the heat
[[ charge ]]
label.da = "Varme"
id = "heat"
price . 2019-01-01 = 500.00   # old
per = "heat_mwh"
price . 2020-01-01 = 520.00
label.en = """Heat"""

[[note]]
text = '''
To linjer
tekst'''

[[charge]]
label = "Areal"
per = "if(living_area_m2 > 200, 200, living_area_m2)"
[[charge.tiers]]
up_to = 100
price = 20
[[charge.tiers]]
[charge.tiers.price]
excl = 10
incl = 12.5

[[charge]]
label = "Motivation"
temperature = "return_c"
of = ["heat"]
[charge.surcharge]
above = 40 # degrees
percent = 1

[[example]]
total = 8750.00
[example.answers]
heat_mwh = 10
living_area_m2 = 100
"#;

pub(crate) fn valid_files() -> Vec<String> {
    let bundled = ["aabenraa-2019", "gladsaxe-2019", "koege-2020", "rmu-2024", "roedovre-2024"];
    let mut files: Vec<_> = bundled.iter().map(|id| read(&format!("tariffs/{id}.toml"))).collect();
    files.extend(
        ["dated", "format-1", "asks-everywhere"]
            .map(|name| read(&format!("tests/data/{name}.toml"))),
    );
    let recipes = read("docs/recipes.md");
    let mut blocks =
        recipes.split("```toml\n").skip(1).map(|block| block.split("```").next().unwrap());
    let header = blocks.next().unwrap();
    files.extend(
        blocks.map(|block| [if block.starts_with("format") { "" } else { header }, block].concat()),
    );
    files.push(ODD.to_owned());
    files
}

fn saved(clerk: &Clerk) -> Vec<u8> {
    clerk.editor.draft().work().file()
}

/// Returns the file as another person or program might have saved it. `seed` varies its spaces and
/// comments. An odd `encoding` gives most lines a carriage return, and half of it picks the encoding.
fn resaved(text: &str, seed: &[u8], encoding: u8) -> Vec<u8> {
    let mut resaved = String::new();
    for (line, pick) in text.lines().zip(seed.iter().cycle()) {
        if pick.is_multiple_of(3) && !line.starts_with(['#', ' ']) {
            resaved += &line.replacen(" = ", "\t=  ", 1);
        } else {
            resaved += line;
        }
        if line.starts_with('[') && pick.is_multiple_of(5) {
            resaved += "  # æ";
        }
        let has_carriage_return = !encoding.is_multiple_of(2) && !pick.is_multiple_of(7);
        resaved += if has_carriage_return { "\r\n" } else { "\n" };
    }
    let text = if seed[0].is_multiple_of(2) { resaved.trim_end() } else { &resaved };
    match encoding / 2 {
        0 => text.into(),
        1 => format!("\u{feff}{text}").into(),
        2 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => text.chars().map(|c| u8::try_from(c).unwrap_or(0x96)).collect(),
    }
}

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn opening_any_valid_file_and_saving_it_changes_no_byte(
        text in prop::sample::select(valid_files()),
        seed in prop::collection::vec(any::<u8>(), 1..20),
        encoding in 0_u8..8,
    ) {
        let file = resaved(&text, &seed, encoding);
        prop_assert!(Tariff::parse(&varmepris::decode(&file)).is_ok());
        let mut clerk = Clerk::opening(&file);
        prop_assert!(!clerk.screen().controls.is_empty());
        prop_assert_eq!(&saved(&clerk), &file);
        // A change that is undone after a reload changes no byte either.
        clerk.act("utility", "Et andet navn");
        let mut reloaded = Clerk::of_draft(&clerk.editor.draft().write());
        reloaded.editor.undo();
        prop_assert_eq!(&saved(&reloaded), &file);
    }
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn whatever_is_done_the_form_stays_and_undo_and_redo_retrace_it(
        text in prop::sample::select(valid_files()),
        events in prop::collection::vec((any::<prop::sample::Index>(), any::<prop::sample::Index>()), 1..12),
    ) {
        const TYPED: [&str; 9] = ["", "12", "−3,5", "1. maj 2031", "\"]\n[[x", "60 40\n70 36", "maj", "999999999999999999", "1.1.2200"];
        let mut clerk = Clerk::opening(&text);
        let mut states = vec![clerk.editor.draft().work().clone()];
        for (control, answer) in events {
            let screen = clerk.screen();
            let mut choosable = everything(&screen.controls);
            choosable.retain(|control| matches!(control, Control::Field(_) | Control::Action(_)));
            let control = control.get(&choosable);
            let text = match control {
                Control::Field(field) => match &field.kind {
                    FieldKind::Choice(options) => answer.get(options).value.clone(),
                    FieldKind::Flag => (field.text != "true").to_string(),
                    _ => (*answer.get(&TYPED)).to_owned(),
                },
                _ => String::new(),
            };
            clerk.act(control.id(), &text);
            clerk.editor.settle();
            prop_assert!(!clerk.screen().controls.is_empty(), "{} {text}", control.id());
            let said = [clerk.diagnostics(Severity::Error).concat(), clerk.refusal.clone().unwrap_or_default()].concat();
            prop_assert!(!said.contains("kan ikke lave"), "{} {text}", control.id());
            states.push(clerk.editor.draft().work().clone());
        }
        states.dedup();
        let mut editor = varmepris_editor::Editor::new(read_draft(&clerk.editor.draft().write(), context()));
        for state in states.iter().rev().skip(1) {
            editor.undo();
            prop_assert_eq!(editor.draft().work(), state);
        }
        for state in &states[1..] {
            editor.redo();
            prop_assert_eq!(editor.draft().work(), state);
        }
    }
}

#[test]
fn a_valid_file_opens_with_nothing_to_mend_and_no_id_twice() {
    for text in valid_files() {
        let clerk = Clerk::opening(&text);
        assert_eq!(clerk.diagnostics(Severity::Error), [""; 0], "{text}");
        let screen = clerk.screen();
        let mut ids: Vec<_> =
            everything(&screen.controls).iter().map(|control| control.id()).collect();
        ids.sort_unstable();
        assert_eq!(ids.windows(2).find(|pair| pair[0] == pair[1]), None, "{text}");
    }
}

#[test]
fn changing_one_figure_changes_that_figure_alone() {
    let mut count = 0;
    for text in [read("tariffs/aabenraa-2019.toml"), read("tests/data/dated.toml"), ODD.to_owned()]
    {
        let screen = Clerk::opening(&text).screen();
        for control in everything(&screen.controls) {
            let Control::Field(field) = control else { continue };
            if field.kind != FieldKind::Number
                || field.text.is_empty()
                || field.id.contains('#')
                || field.label.contains("plus")
            {
                continue;
            }
            let mut clerk = Clerk::opening(&text);
            // A clerk who types over a figure empties the field first.
            ["", "7", "77,", "77,7"].iter().for_each(|typed| clerk.act(&field.id, typed));
            let changed = clerk.text();
            let (before, after) =
                changed.split_once("77.7").unwrap_or_else(|| panic!("{}", field.id));
            let old = text
                .strip_prefix(before)
                .and_then(|rest| rest.strip_suffix(after))
                .unwrap_or_else(|| panic!("{}", field.id));
            assert!(old.chars().all(|c| "0123456789._+".contains(c)), "{}: {old}", field.id);
            count += 1;
        }
    }
    assert!(count > 50, "{count}");
}

#[test]
fn an_edited_file_keeps_its_line_endings_and_mark() {
    let file = format!("\u{feff}{}", ODD.replace('\n', "\r\n"));
    let mut clerk = Clerk::opening(&file);
    clerk.does("> Varme\nPris fra 1. januar 2020: 530,00");
    assert_eq!(String::from_utf8(saved(&clerk)).unwrap(), file.replace("520.00", "530.00"));
}

#[test]
fn what_has_no_control_is_shown_with_its_line() {
    let screen = Clerk::opening(ODD).screen();
    let kept: Vec<_> = everything(&screen.controls)
        .into_iter()
        .filter_map(|control| {
            if let Control::Kept(kept) = control {
                Some((&*kept.label, &*kept.text, kept.line))
            } else {
                None
            }
        })
        .collect();
    let line = ODD.lines().position(|line| line.contains("if(")).unwrap() + 1;
    assert_eq!(kept, [("Afregnes efter", "if(living_area_m2 > 200, 200, living_area_m2)", line)]);
}

#[test]
fn a_kept_rule_names_its_field() {
    let screen = Clerk::opening(read("tariffs/rmu-2024.toml")).screen();
    let label =
        "I filen: Eget gravearbejde kan ikke være længere end stikledningen. Skriv et mindre tal.";
    let is_the_rule =
        |control: &&Control| matches!(control, Control::Kept(kept) if kept.label == label);
    assert!(everything(&screen.controls).iter().any(is_the_rule));
}

#[test]
fn a_moved_charge_takes_its_comment_and_subtables_and_leaves_the_heading() {
    let mut clerk = Clerk::opening(ODD);
    clerk.does("> Varme\n> Flyt ned");
    let text = clerk.text();
    let in_order = [
        "# The yearly bill",
        "\"Areal\"",
        "incl = 12.5",
        "[[note]]",
        "# About the heat\n[[ charge ]]",
        "# old",
        "\"Motivation\"",
    ];
    assert!(in_order.map(|words| text.find(words).unwrap()).is_sorted(), "{text}");
    assert!(Tariff::check(&text, None, Lang::En).passed());

    clerk.does("> Flyt ned");
    let too_late = "Motivation – Procenten regnes af: Et af de valgte bidrag står ikke ovenfor. Flyt dette ned under det, eller fravælg det.";
    assert_eq!(clerk.diagnostics(Severity::Error), [too_late]);
}

#[test]
fn a_removed_charge_leaves_the_sums_that_it_was_in_and_takes_its_table() {
    let mut clerk = Clerk::opening(read("tariffs/aabenraa-2019.toml"));
    clerk.does("> Forbrugsbidrag\n> Fjern");
    assert!(
        clerk
            .text()
            .contains("# The yearly bill\n\n[[charge]]\nlabel = { da = \"Fast bidrag, bolig\"")
    );
    assert_eq!(
        clerk.diagnostics(Severity::Error),
        [
            "Motivationstarif – Procenten regnes af: Vælg mindst ét bidrag. Kun dem ovenfor kan vælges."
        ]
    );
    clerk.does("> Motivationstarif\n> Fjern");
    assert!(!clerk.text().contains("max_return"));
}

#[test]
fn a_question_or_choice_in_use_stays() {
    let mut clerk = Clerk::opening(read("tariffs/aabenraa-2019.toml"));
    clerk.does("> Lavenergihus med supplerende varmekilde\n> Fjern");
    assert_eq!(
        clerk.refusal.as_deref(),
        Some("Det bruges af “Fast bidrag, bolig”. Ret eller fjern det først.")
    );
    clerk.does("> Fjern mulighed 1");
    assert!(clerk.refusal.is_some());
    clerk.does("> Fjern mulighed 3");
    assert!(!clerk.text().contains("class_1") && clerk.screen().is_publishable);
}

#[test]
fn a_file_of_format_1_moves_on_only_when_it_must() {
    let mut clerk = Clerk::opening(read("tests/data/format-1.toml"));
    clerk.act("utility", "Nyt navn");
    assert!(clerk.text().contains("format = 1"));
    clerk.act("charge/0/full_year_only", "true");
    assert!(clerk.text().contains("format = 2") && clerk.screen().is_publishable);
}

#[test]
fn a_utility_completes_its_second_hand_file() {
    let mut clerk = Clerk::opening(read("tariffs/current/vejle-fjernvarme.toml"));
    assert_eq!(clerk.field("Priserne er hentet på anden hånd").text, "28. november 2026");
    clerk.act("second_hand", "");
    clerk.act("towns", "Vejle, Bredballe ,");
    let tariff = Tariff::parse(&clerk.text()).unwrap();
    assert!(tariff.second_hand().is_none() && !tariff.about().transcription);
    assert_eq!(tariff.towns(), ["Vejle", "Bredballe"]);
    assert!(clerk.screen().is_publishable);
}

#[test]
fn every_current_tariff_opens_ready_to_publish_and_is_saved_unchanged() {
    for entry in
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../tariffs/current")).unwrap()
    {
        let path = entry.unwrap().path();
        let bytes = std::fs::read(&path).unwrap();
        let clerk = Clerk::opening(&bytes);
        assert!(clerk.screen().is_publishable && saved(&clerk) == bytes, "{}", path.display());
    }
}
