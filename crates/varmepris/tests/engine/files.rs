//! Tariff files: the docs' recipes, bad files, and files as people save them.

use crate::support::*;
use std::{env, fs};
use varmepris::{Date, Lang, Tariff, decode, internal::TariffInternals};

#[track_caller]
fn assert_clean(source: &str) {
    let review = Tariff::check(source, None, Lang::En);
    assert_eq!(review.diagnostics, [], "{source}");
}

#[test]
fn every_recipe_gives_its_examples() {
    let recipes = recipes();
    recipes.iter().for_each(|recipe| assert_clean(recipe));
    assert_eq!(recipes.len(), read("docs/recipes.md").matches("\n## ").count());
}

#[test]
fn the_reference_adds_up_to_a_clean_file() {
    assert_clean(&toml_blocks("docs/format.md").concat());
}

#[test]
fn a_file_of_the_first_release_opens_whole() {
    assert_clean(&read("tests/data/format-1.toml"));
}

/// The expected messages are in a `.txt` file beside each bad file. `UPDATE_SNAPSHOTS=1` rewrites it.
#[test]
fn bad_files_get_their_messages() {
    let files = fs::read_dir(path("tests/data/bad")).unwrap().map(|entry| entry.unwrap().path());
    for file in files.filter(|file| file.extension().unwrap() == "toml") {
        let source = fs::read_to_string(&file).unwrap();
        let snapshot = file.with_extension("txt");
        let reviews =
            [Lang::En, Lang::Da].map(|lang| Tariff::check(&source, Date::new(2026, 1, 1), lang));
        let is_warning = file.file_name().unwrap().to_str().unwrap().starts_with("warning");
        assert_eq!(reviews[0].passed(), is_warning, "{file:?}");
        let found = reviews.iter().flat_map(|review| &review.diagnostics);
        let messages: String =
            found.map(|found| format!("{:?}, {found}\n", found.severity)).collect();
        if env::var_os("UPDATE_SNAPSHOTS").is_some() {
            fs::write(&snapshot, &messages).unwrap();
        }
        assert_eq!(messages, fs::read_to_string(&snapshot).unwrap(), "{file:?}");
    }
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    let text = read("tariffs/koege-2020.toml");
    let windows = text.replace('\n', "\r\n");
    let utf16: Vec<u8> =
        format!("\u{feff}{windows}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin: Vec<u8> = windows.chars().map(|c| u8::try_from(c).unwrap()).collect();
    let expected = parse(&text).price_list(Lang::Da);
    for bytes in [format!("\u{feff}{windows}").into_bytes(), utf16, latin] {
        assert_eq!(parse(&decode(&bytes)).price_list(Lang::Da), expected);
    }
    assert_eq!(parse(&format!("\u{feff}{text}")).price_list(Lang::Da), expected);
}

/// Other programs must be able to read any file that this one accepts.
#[test]
fn what_toml_forbids_is_refused() {
    assert!(
        Tariff::parse(&read("tariffs/rmu-2024.toml").replace("2024-01-01", "2024-01--1")).is_err()
    );
    for tail in [
        "# bell \u{7}",
        "\rvat_free = true",
        "[[charge.label]]",
        "[charge]",
        "[basis]\nyears = 1\n[basis]",
        "help = { da = 'a' }\nhelp.en = 'b'",
    ] {
        assert!(
            Tariff::parse(&format!("{HEADER}[[charge]]\nlabel = 'x'\namount = 1\n{tail}")).is_err(),
            "{tail}"
        );
    }
}

#[test]
fn formulas_follow_the_usual_rules() {
    for (formula, expected) in [
        ("2 + 3 * 4 - 6 / 4", "12.50"),
        ("10 - 4 - 3 + 24 / 4 / 2", "6.00"),
        ("-(2 + 3) * -2", "10.00"),
        ("round(2.5) + round(-2.5) + round(1.005, 2)", "1.01"),
        ("floor(-1.5) + ceil(1.2) + abs(-3)", "3.00"),
        ("min(3, 1, 2) + max(3, 1, 7)", "8.00"),
        ("if(1 < 2 or 1 > 2 and false, 1, 0)", "1.00"),
        ("if(not 1 = 2 and 2 >= 2 and 1 != 2, 1, 0)", "1.00"),
        ("if(given(return_c), return_c, 7)", "7.00"),
        ("if(heat_gj = 1, 1, 0)", "1.00"),
        ("near(14.9) + near(15) + near(0) + near(99)", "6.00"),
        ("low(19) + high(11) + high(10)", "4.00"),
    ] {
        let table = |name, between| {
            format!("[table.{name}]\nrows = [[10, 1], [20, 2]]\nbetween = '{between}'\n")
        };
        let tables =
            [table("near", "nearest"), table("low", "lower"), table("high", "higher")].concat();
        let tariff =
            with_charges(&format!("{tables}[[charge]]\nlabel = 'x'\namount = '{formula}'"));
        assert_eq!(
            tariff.bill(&[("heat_gj", "1")], Lang::En).unwrap().net.to_string(),
            expected,
            "{formula}"
        );
    }
}

#[test]
fn a_file_keeps_a_name_that_a_later_standard_question_has() {
    let tariff = with_charges(
        "[question.lending_rate_2_percent]\ntype = 'flag'\nlabel = 'x'\n\
         [[charge]]\nlabel = 'x'\nwhen = 'lending_rate_2_percent'\namount = 8\n\
         [interest]\npercent = 8\nplus_lending_rate = true",
    );
    let bill = tariff.bill(&[("lending_rate_2_percent", "true")], Lang::En).unwrap();
    assert_eq!(bill.total.to_string(), "10.00");
}

#[test]
fn check_mentions_the_tiers_and_bands_that_no_example_reaches() {
    let hints = |heat, total| {
        let source = format!(
            "{HEADER}[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\n\
             tiers = [{{ up_to = 70, price = 4 }}, {{ up_to = 225, price = 4 }}, {{ price = 4 }}]\n\
             [[example]]\nanswers = {{ heat_mwh = {heat} }}\ntotal = {total}"
        );
        assert_clean(&source);
        Tariff::check(&source, None, Lang::En).hints
    };
    let [hint] = &hints(18, 90)[..] else { panic!() };
    assert!(hint.line == 9 && hint.message.contains("“Heat”: 70–225 MWh; over 225 MWh"));
    assert_eq!(hints(300, 1500), []);
}

#[test]
fn a_second_hand_file_says_so_with_all_that_builds_on_the_bill() {
    let tariff =
        parse(&format_2("second_hand = 2026-11-28\n[[charge]]\nlabel = 'x'\namount = 100"));
    let warning = "Someone other than the utility gathered these prices on 28 November 2026.";
    assert!(tariff.about().transcription);
    assert!(tariff.bill(&[], Lang::En).unwrap().warnings[0].starts_with(warning));
    let statement = tariff.statement(&[("paid_on_account", "125")], None, Lang::En).unwrap();
    assert!(statement.bill.warnings.iter().any(|said| said.starts_with(warning)));
}

#[test]
fn the_link_to_the_sheet_follows_the_day() {
    let links =
        "source_url = { 2024-01-01 = 'https://a.example', 2025-01-01 = 'https://b.example' }";
    let source = format_2(&format!("{links}\n[[charge]]\nlabel = 'x'\namount = 100"));
    let link = |on| parse(&source).on(day(on)).about().source_url.clone().unwrap();
    assert_eq!(
        [link("2024-12-31"), link("2025-01-01")],
        ["https://a.example", "https://b.example"]
    );
    assert!(Tariff::parse(&source.replace("https://b.example", "javascript:1")).is_err());
}

#[test]
fn towns_are_a_list_of_names_in_format_2() {
    let file = |towns| format_2(&format!("towns = {towns}\n[[charge]]\nlabel = 'x'\namount = 100"));
    assert_eq!(parse(&file("['Køge', ' Ølby ']")).towns(), ["Køge", "Ølby"]);
    for wrong in [
        file("'Køge'"),
        file("[1]"),
        file("['']"),
        file("['a']").replace("format = 2", "format = 1"),
    ] {
        assert!(Tariff::parse(&wrong).is_err(), "{wrong}");
    }
}
