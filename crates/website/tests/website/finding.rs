//! Finding a utility by its town, its postcode or its name.

use crate::{TODAY, bundled, bundled_and, only, site_on, tariff};
use varmepris::Lang;
use varmepris_present::{
    answer::Answer,
    catalogue::{Found, Results, read_index, write_index},
};
use varmepris_website::Site;

fn search(site: &Site, typed: &str) -> Results {
    site.register().search(typed, Lang::En)
}

fn ids(found: &[Found]) -> Vec<&str> {
    found.iter().map(|one| &*one.id).collect()
}

#[test]
fn a_town_is_found_however_it_is_spelt() {
    let site = site_on(TODAY, bundled());
    for (id, spellings) in [
        (
            "aalborg-forsyning",
            &["Aalborg", "ÅLBORG", " alborg ", "A\u{30a}lborg", "9220 Aalborg Øst"][..],
        ),
        ("koge-fjernvarme", &["Køge", "koege", "koge", "Köge", "Køge varmeværk", "4600"]),
        ("naestved-fjernvarme", &["næstved", "Naestved", "nastved"]),
        ("grenaa-varmevaerk", &["Grenå", "grenaa"]),
        ("hvide-sande-fjernvarme", &["hvide-sande", "Hvidesande", "sande"]),
        ("envafors", &["Korsør", "SK varme", "envafors"]),
        ("fjernvarme-horsens", &["8700", "8700 Horsens", "DK-8700"]),
    ] {
        for typed in spellings {
            assert_eq!(ids(&search(&site, typed).matches), [id], "{typed}");
        }
    }
    assert_eq!(search(&site, ""), Results::default());
}

#[test]
fn the_large_utilities_are_found_by_name_and_town() {
    let site = site_on(TODAY, bundled());
    for (id, caveat, names) in [
        ("hofor", "No prices yet", &["HOFOR", "København", "København NV", "Valby", "1456"][..]),
        ("kredsloeb", "Estimate, 2026", &["Kredsløb", "Aarhus", "Århus C", "8000"]),
        ("fjernvarme-fyn", "Estimate, 2026", &["Fjernvarme Fyn", "Odense", "5230 Odense M"]),
        ("din-forsyning", "Estimate, 2026", &["DIN Forsyning", "Esbjerg", "Varde"]),
        ("trefor-varme", "Estimate, 2026", &["TREFOR", "Kolding"]),
        ("verdo-randers", "Estimate, 2026", &["Randers", "Verdo Randers"]),
        ("verdo-herning", "No prices yet", &["Herning", "Verdo Herning"]),
        ("hoeje-taastrup-fjernvarme", "No prices yet", &["Taastrup", "Høje Tåstrup"]),
        ("hilleroed-varme", "No prices yet", &["Hillerød"]),
    ] {
        for typed in names {
            let found = search(&site, typed).matches;
            assert_eq!(ids(&found), [id], "{typed}");
            assert_eq!(found[0].caveat, caveat, "{typed}");
        }
    }
}

#[test]
fn every_town_and_name_finds_its_utility() {
    let site = site_on(TODAY, bundled());
    for entry in site.register().listed() {
        for name in entry.towns.iter().map(|town| town.name()).chain([&*entry.utility]) {
            let found = search(&site, name).matches;
            assert!(found.iter().take(2).any(|found| found.id == entry.id), "{name}");
        }
    }
}

#[test]
fn another_towns_utility_is_never_a_match() {
    let site = site_on(TODAY, bundled());
    for typed in [
        "Aars",
        "Rønde",
        "Ærø",
        "Holme-Olstrup",
        "Vejen",
        "Lem",
        "Nykøbing Falster",
        "Kalvehave",
        "4771",
        "Storkøbenhavn",
        " – ",
    ] {
        assert_eq!(search(&site, typed).matches, [], "{typed}");
    }
    let lacking = search(&site, "Rønde");
    assert_eq!(lacking.guesses, []);
    assert!(lacking.status.starts_with("We have no prices for “Rønde”."), "{}", lacking.status);
    assert!(search(&site, "4771").status.starts_with("We know of no utility in 4771."));
    assert!(search(&site, "47").status.starts_with("Type the whole postcode"));
}

#[test]
fn a_slip_or_the_start_of_a_word_is_a_question() {
    let site = site_on(TODAY, bundled());
    for (typed, town, id) in [
        ("Horsnes", "Horsens", "fjernvarme-horsens"),
        ("Silkebrog", "Silkeborg", "silkeborg-forsyning"),
        ("Odnese", "Odense", "fjernvarme-fyn"),
        ("Lem", "Lemvig", "lemvig-varmevaerk"),
        ("Køge Fjernv", "Køge", "koge-fjernvarme"),
    ] {
        let results = search(&site, typed);
        assert_eq!(results.matches, [], "{typed}");
        assert_eq!(results.question, format!("Did you mean {town}?"), "{typed}");
        assert_eq!(ids(&results.guesses), [id], "{typed}");
    }
}

#[test]
fn the_postcode_of_an_office_is_only_a_question() {
    let top = "utility = 'Øby Varmeværk'\noffice_postcode = 8700\nvalid_from = 2026-08-01";
    let site = site_on(TODAY, bundled_and(vec![tariff("oeby", top)]));
    let results = search(&site, "8700");
    assert_eq!(ids(&results.matches), ["fjernvarme-horsens"]);
    assert_eq!(ids(&results.guesses), ["oeby"]);
    assert!(results.question.ends_with("We do not know whether it supplies heat there."));
    assert_eq!(ids(&search(&site, "Øby").matches), ["oeby"]);
}

#[test]
fn prices_that_are_not_todays_say_so() {
    let caveats = |today, typed| {
        let found = search(&site_on(today, bundled()), typed).matches;
        found.into_iter().map(|one| one.caveat).collect::<Vec<_>>()
    };
    assert_eq!(caveats(TODAY, "Køge"), [""]);
    assert_eq!(caveats(TODAY, "Hørning"), ["Prices from 1 January 2027"]);
    assert_eq!(caveats("2027-01-02", "Vejle"), ["Old prices, expired on 31 December 2026"]);
}

#[test]
fn the_full_list_is_in_danish_order() {
    let site = site_on(TODAY, bundled());
    let all = site.register().by_name(Lang::Da);
    let index_of = |id| ids(&all).iter().position(|other| *other == id).unwrap();
    let order = ["assens-fjernvarme", "vordingborg-fjernvarme", "aabenraa-fjernvarme"];
    assert!(order.map(index_of).is_sorted());
}

#[test]
fn a_town_with_prices_of_its_own_chooses_them() {
    let site = site_on(TODAY, bundled());
    let answer = |typed| {
        let Answer { name, value } = search(&site, typed).matches.remove(0).answer?;
        Some(format!("{name}={value}"))
    };
    for typed in ["engesvang", "Energi Ikast Engesvang", "7442"] {
        assert_eq!(answer(typed).unwrap(), "ikast_zone=engesvang", "{typed}");
    }
    assert_eq!(answer("Bording").unwrap(), "ikast_zone=ikast");
    assert_eq!(answer("Store Merløse").unwrap(), "fors_zone=merloese");
    assert_eq!([answer("Energi Ikast"), answer("Vejle")], [None, None]);
    for entry in site.register().entries() {
        let answers = entry.towns.iter().filter(|town| town.answer.is_some()).count();
        assert!([0, entry.towns.len()].contains(&answers), "{} has a town in no area", entry.id);
    }
}

#[test]
fn the_index_reads_back_whatever_the_names_hold() {
    let top = "utility = 'A&B=\"x\"%'\ntowns = [\"to\\nlinjer\", 'a:b']\nvalid_from = 2026-01-01";
    for collection in [bundled(), only(vec![tariff("odd", top)])] {
        let site = site_on(TODAY, collection);
        let entries = site.register().entries();
        assert_eq!(read_index(&write_index(entries)).unwrap(), entries);
    }
    assert_eq!(read_index("<!doctype html>"), None);
}
