//! A keystroke takes a short cut to the new total. These hold it to what the long way gives.
#![allow(clippy::unwrap_used, reason = "helpers in tests fail by panicking")]

use proptest::{
    prelude::*,
    test_runner::{RngAlgorithm, TestRng},
};
use varmepris::{Lang, Tariff};
use varmepris_present::{field::Control, form::Form, link::Link, year::YearState};

const SOURCES: [&str; 5] = [
    include_str!("../../../tariffs/rmu-2024.toml"),
    include_str!("../../../tariffs/koege-2020.toml"),
    include_str!("../../../tariffs/gladsaxe-2019.toml"),
    include_str!("../../../tests/data/dated.toml"),
    include_str!("../../../tests/data/asks-everywhere.toml"),
];
/// Some of these have answers that the yearly price does not ask for.
const LINKS: [&str; 4] = [
    "",
    "heat_gj=65&paid_on_account=17000",
    "estimate_from=gas&gas_m3=1800&oil_l=9",
    "jan_mwh=3&return_c=90",
];
const FIGURES: [&str; 10] = ["1", "18,1", "35", "70", "130", "1.300", "18100", "0", "x", ""];

#[test]
fn typing_on_in_a_field_takes_the_short_cut() {
    let tariff = Tariff::parse(SOURCES[0]).unwrap();
    // The area stays an example, and another section has an answer in the form.
    let mut form = Link::read("heat_mwh=1&paid_on_account=17000").link.form;
    let mut year = YearState::new(&tariff, &form, Lang::Da);
    for text in ["18", "18,1", "18100", "18,1"] {
        form.type_in(year.questionnaire.field("heat_mwh").unwrap(), text, Lang::Da);
        year = year.after_keystroke(&tariff, &form, Lang::Da).unwrap();
    }
    // The sheet's standard house, with no temperatures.
    assert_eq!(year.bill().unwrap().total.to_string(), "17020.00");
}

fn answer_any_field(form: &mut Form, year: &YearState, rng: &mut TestRng) {
    let fields = &year.questionnaire.fields;
    // People mostly go on with the fields at the top.
    let among = if rng.random() { fields.len().min(3) } else { fields.len() };
    let field = &fields[rng.random_range(0..among)];
    match &field.control {
        Control::Flag => form.set(&field.name, &rng.random::<bool>().to_string()),
        Control::Choice(_) => {
            let options = field.options(Lang::Da);
            form.set(&field.name, &options[rng.random_range(0..options.len())].value);
        }
        _ => form.type_in(field, FIGURES[rng.random_range(0..FIGURES.len())], Lang::Da),
    }
}

#[test]
fn the_short_cut_gives_what_the_long_way_does() {
    let rng = &mut TestRng::from_seed(RngAlgorithm::ChaCha, &[25; 32]);
    let mut short_cuts = 0;
    for source in SOURCES {
        let tariff = Tariff::parse(source).unwrap();
        for link in LINKS.repeat(15) {
            let mut form = Link::read(link).link.form;
            let mut year = YearState::new(&tariff, &form, Lang::Da);
            for _ in 0..12 {
                answer_any_field(&mut form, &year, rng);
                let quickly = year.after_keystroke(&tariff, &form, Lang::Da);
                year = YearState::new(&tariff, &form, Lang::Da);
                if let Some(quickly) = quickly {
                    assert_eq!(quickly, year, "{form:?}");
                    short_cuts += 1;
                }
            }
        }
    }
    assert!(short_cuts > 200, "only {short_cuts} changes took the short cut");
}
