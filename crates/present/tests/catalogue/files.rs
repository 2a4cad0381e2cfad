//! What must hold for each of the bundled tariffs.

use crate::{bundled, day};
use varmepris::{Bill, Decimal, Lang, Section, Tariff, internal::TariffInternals};
use varmepris_present::catalogue::TariffFile;

const HOUSE: [(&str, &str); 2] = [("heat_mwh", "18.1"), ("living_area_m2", "130")];

fn second_hand() -> impl Iterator<Item = (TariffFile, String)> {
    let is_copied = |tariff: &Tariff| tariff.second_hand().is_some() && !tariff.about().estimate;
    bundled().into_iter().filter(move |(file, _)| is_copied(&file.tariff))
}

fn bill(id: &str, on: &str, answers: &[(&str, &str)]) -> Bill {
    let (file, _) = bundled().into_iter().find(|(file, _)| file.id == id).unwrap();
    file.tariff.on(day(on)).bill(answers, Lang::En).unwrap()
}

#[test]
fn at_least_fifty_price_the_standard_house_in_the_winter_of_2026() {
    let today = day("2026-12-24");
    let holding = second_hand().map(|(file, _)| file.tariff.on(today));
    let holding = holding.filter(|tariff| tariff.about().period_warning(today, Lang::En).is_none());
    assert!(holding.filter(|tariff| tariff.bill(&HOUSE, Lang::En).is_ok()).count() >= 50);
}

#[test]
fn each_passes_its_check_and_has_towns_credit_a_link_and_an_end() {
    for (TariffFile { id, tariff }, text) in second_hand() {
        let review = Tariff::check(&text, None, Lang::En);
        assert!(review.diagnostics.is_empty(), "{id}: {:?}", review.diagnostics);
        let about = tariff.about();
        assert!(
            about.transcription && !about.source.is_empty() && about.valid_to.is_some(),
            "{id}"
        );
        assert!(!tariff.towns().is_empty(), "{id}");
        let periods = tariff.periods();
        for period in periods.iter().map(Tariff::about) {
            assert!(period.source_url.is_some(), "{id}");
            let has_example = text.contains(&format!("\non = {}\n", period.valid_from));
            assert!(
                has_example || periods.len() == 1,
                "{id} has no example for {}",
                period.valid_from
            );
        }
    }
}

#[test]
fn each_says_what_it_is_and_warns_of_a_building_that_it_does_not_cover() {
    for (TariffFile { id, tariff }, _) in second_hand() {
        let warnings = |heat, area, volume| {
            let answers = [("heat_mwh", heat), ("living_area_m2", area), ("volume_m3", volume)];
            tariff.bill(&answers, Lang::En).unwrap().warnings
        };
        let is_about_size = |warning: &String| warning.contains("Larger buildings");
        let house = warnings("18.1", "130", "325");
        assert!(house[0].starts_with("Someone other than the utility gathered"), "{id}");
        assert!(!house.iter().any(is_about_size), "{id}");
        assert!(warnings("150", "1200", "3000").iter().any(is_about_size), "{id}");
        for lang in [Lang::Da, Lang::En] {
            let list = format!("{:?}", tariff.price_list(lang));
            assert!(
                !list.contains("ikke på takstbladet") && !list.contains("not on this sheet"),
                "{id}"
            );
        }
    }
}

/// A visitor's answers follow them from one utility to the next, and into a comparison.
#[test]
fn no_two_give_one_name_to_different_choices() {
    let mut asked = Vec::new();
    for (file, _) in bundled() {
        for question in file.tariff.questions(Section::Bill, &HOUSE, Lang::Da) {
            let values: Vec<_> = question.choices.into_iter().map(|choice| choice.value).collect();
            let clash =
                asked.iter().find(|(name, _, other)| *name == question.name && *other != values);
            assert_eq!(clash, None, "{}", file.id);
            asked.push((question.name, file.id.clone(), values));
        }
    }
}

#[test]
fn they_agree_with_figures_that_others_have_published() {
    let small_house = [("heat_mwh", "13.4"), ("living_area_m2", "125")];
    for (id, on, answers, published) in [
        // Forsyningstilsynet published these in January 2026.
        ("aalborg-forsyning", "2026-01-15", HOUSE, 20_348),
        ("vejle-fjernvarme", "2026-01-15", HOUSE, 14_911),
        ("kongerslev-fjernvarme", "2026-07-01", HOUSE, 16_428),
        // These are the utilities' own examples, as the source quotes them.
        ("auning-varmevaerk", "2026-01-15", HOUSE, 16_597),
        ("vinderup-varmevaerk", "2027-01-01", small_house, 11_252),
    ] {
        let total = bill(id, on, &answers).total.decimal();
        assert!((total - Decimal::from(published)).abs() < Decimal::ONE, "{id}: {total}");
    }
}

#[test]
fn horsens_warns_where_its_cap_would_bite() {
    // 4,806.25 is 70 % of the heat at 10.02 MWh.
    let warns = |heat| {
        let bill = bill("fjernvarme-horsens", "2026-12-24", &[("heat_mwh", heat), HOUSE[1]]);
        bill.warnings.iter().any(|warning| warning.contains("70 %"))
    };
    assert_eq!([warns("10"), warns("10.1")], [true, false]);
}

#[test]
fn an_estimate_gives_the_regulators_house_and_warns_of_another_home() {
    // The regulator's figures for January 2026: the standard house, and the price of a MWh.
    for (id, house, per_mwh) in [
        ("kredsloeb", 16_229, 667),
        ("fjernvarme-fyn", 15_076, 710),
        ("din-forsyning", 18_249, 817),
        ("trefor-varme", 17_496, 811),
        ("verdo-randers", 14_541, 703),
    ] {
        let priced =
            |heat, area| bill(id, "2027-01-02", &[("heat_mwh", heat), ("living_area_m2", area)]);
        assert_eq!(priced("18.1", "130").total.decimal(), Decimal::from(house), "{id}");
        assert_eq!(priced("19.1", "130").total.decimal(), Decimal::from(house + per_mwh), "{id}");
        let is_about_size = |warning: &String| warning.contains("only the price of a house");
        assert!(!priced("18.1", "130").warnings.iter().any(is_about_size), "{id}");
        assert!(priced("15", "75").warnings.iter().any(is_about_size), "{id}");
    }
}

#[test]
fn a_price_that_the_source_does_not_give_is_warned_of_where_it_is_used() {
    let warns = |id, on, answer: (&str, &str), about| {
        let warnings = bill(id, on, &[HOUSE[0], HOUSE[1], answer]).warnings;
        warnings.iter().any(|warning| warning.contains(about))
    };
    let in_ikast = |zone| warns("energi-ikast", "2026-12-24", ("ikast_zone", zone), "be Ikast's");
    assert_eq!([in_ikast("engesvang"), in_ikast("ikast")], [true, false]);
    let outside_vinderup =
        |on| warns("vinderup-varmevaerk", on, ("vinderup_zone", "outside"), "is from 2026");
    assert_eq!([outside_vinderup("2027-01-01"), outside_vinderup("2026-12-31")], [true, false]);
}

#[test]
fn horsens_settles_from_july_to_june() {
    let (horsens, _) =
        bundled().into_iter().find(|(file, _)| file.id == "fjernvarme-horsens").unwrap();
    let answers = [("used_mwh", "6.9"), ("read_on", "2026-12-24"), HOUSE[1]];
    let forecast = horsens.tariff.forecast(&answers, Lang::En).unwrap();
    assert_eq!(forecast.period_start, day("2026-07-01"));
}
