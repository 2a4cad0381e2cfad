//! What the five sheets say besides their yearly prices.

use crate::support::*;
use varmepris::{Group, Lang, Section, Switch};

const HOUSE: &str = "heat_mwh=18.1 living_area_m2=130";

fn switch(text: &str) -> Switch {
    bundled("roedovre-2024").switch(&answers(text), Lang::En).unwrap()
}

#[test]
fn whoever_connects_in_roedovre_now_pays_the_expansion_surcharge() {
    // 191.4 MWh × (530 + 215) + 750 = 143,343, and 50 × 133.75 + 141.4 × 38.75 = 12,166.75.
    let block =
        "customer_type=other estimate_from=gas gas_m3=20000 gas_price=9 installation_cost=0";
    let assumed = switch(block);
    assert_eq!(assumed.periods[0].saving.to_string(), "24490.25");
    assert!(
        mentions(&assumed.notes, "since you connect now") && !mentions(&assumed.notes, "not used")
    );
    assert_eq!(
        switch(&format!("{block} expansion=false")).periods[0].saving.to_string(),
        "36657.00"
    );

    // A year costs 15,380.50. The rebate for signing up early is only given in an expansion area,
    // where 130 × 31.25 is added.
    let house = format!("{HOUSE} current_heating=gas gas_price=11 installation_cost=50000");
    let cost = |more| switch(&format!("{house} {more}")).periods[0].cost.to_string();
    assert_eq!([cost(""), cost("early_signup=true")], ["15380.50", "19443.00"]);
}

#[test]
fn roedovres_instalments_go_by_the_basis_and_begin_before_its_prices() {
    let given = answers("customer_type=other heat_mwh=600 basis_mwh=500");
    let plan = bundled("roedovre-2024").instalments(&given, Lang::En).unwrap();
    // (500 × (530 + 215) + 750) / 4
    assert_eq!(plan.instalments[0].amount.to_string(), "93312.50");
    assert!(mentions(&plan.warnings, "outside the tariff's validity"));
}

#[test]
fn rmus_instalments_fall_due_on_the_first_and_are_paid_by_the_tenth() {
    let plan = bundled("rmu-2024").instalments(&answers(HOUSE), Lang::En).unwrap();
    let days = [plan.instalments[1].falls_due, plan.instalments[1].due];
    assert_eq!(days.map(|day| day.unwrap().to_string()), ["2024-05-01", "2024-05-10"]);
    assert!(plan.warnings.is_empty());
}

#[test]
fn rmu_asks_for_uldum_or_rask_moelle_on_the_first_screen() {
    let questions = bundled("rmu-2024").questions(Section::Bill, &[], Lang::Da);
    let area = questions.iter().find(|question| question.name == "price_set").unwrap();
    assert_eq!(area.group, Group::Main);
    assert!(
        area.choices[0].label.starts_with("Uldum")
            && area.choices[1].label.starts_with("Rask Mølle")
    );
}

#[test]
fn a_result_carries_the_readings_that_it_rests_on() {
    let rmu = bundled("rmu-2024");
    assert!(mentions(&rmu.instalments(&answers(HOUSE), Lang::En).unwrap().notes, "Uldum"));
    let text = format!(
        "{HOUSE} br2020=true pipe_m=9 current_heating=oil oil_price=13 installation_cost=0"
    );
    let notes = rmu.switch(&answers(&text), Lang::En).unwrap().notes;
    assert!(mentions(&notes, "Uldum") && mentions(&notes, "minimum applies after the discount"));
}

#[test]
fn koeges_pipe_is_unpriced_for_a_large_old_building_and_may_run_in_two_places() {
    let connect = |text| bundled("koege-2020").connect(&answers(text), Lang::En).unwrap();
    let large = connect("living_area_m2=260 other_area_m2=100 pipe_m=60");
    assert!(large.lines.is_empty() && large.not_included[0].label == "Service pipe");
    let text = "living_area_m2=400 heat_mwh=50 current_heating=gas gas_price=9 installation_cost=0";
    let switch = |text| bundled("koege-2020").switch(&answers(text), Lang::En).unwrap();
    assert!(mentions(&switch(text).warnings, "leaves out: Service pipe"));
    assert_eq!(
        switch(&format!("{text} unlisted_connection_cost=9000")).connection.to_string(),
        "9000.00"
    );
    // Of 25 m, 10 are included: 9 × 4,500 in the ground, and 6 × 2,000 in the basement.
    let both = connect("living_area_m2=130 pipe_m=25 basement_pipe_m=6");
    assert_eq!(amounts(&both), ["31250.00", "40500.00", "12000.00"]);
    assert_eq!(
        amounts(&connect("living_area_m2=130 pipe_m=12 basement_pipe_m=6")),
        ["31250.00", "4000.00"]
    );
}

#[test]
fn aabenraa_says_that_the_small_meter_is_billed_beside_a_large_one() {
    let warnings = |more| bill("aabenraa-2019", &format!("{HOUSE} large_meters=1 {more}")).warnings;
    assert!(mentions(&warnings(""), "billed too") && warnings("meters=0").is_empty());
}

#[test]
fn the_price_list_says_who_qualifies_and_gives_the_terms() {
    for (id, terms) in [
        (
            "roedovre-2024",
            &["Jyllingevej", "by 31 December", "whole calendar years", "sealing off"][..],
        ),
        ("gladsaxe-2019", &["owns your heat unit", "2,000 MWh", "its previous three years"]),
        (
            "rmu-2024",
            &["1 MW", "own sub-meter", "website", "gross floor area", "fall due on 1 February"],
        ),
        ("koege-2020", &["from 1 January 2020", "indoors too"]),
    ] {
        let list = serde_json::to_string(&bundled(id).price_list(Lang::En)).unwrap();
        for words in terms {
            assert!(list.contains(words), "{id}: {words}");
        }
    }
}

#[test]
fn interest_takes_a_lending_rate_for_each_half_year() {
    let late =
        "overdue_amount=10000 lending_rate_percent=-0.45 due_date=2022-11-15 paid_date=2023-11-15";
    let rates = format!("{late} lending_rate_2_percent=1.90 lending_rate_3_percent=3.25");
    let interest = |id, text| bundled(id).interest(&answers(text), Lang::En).unwrap();
    let one = interest("roedovre-2024", late);
    assert!(one.total.to_string() == "755.00" && mentions(&one.warnings, "from 1 January 2023"));
    // 100 × (46 × 7.55 + 181 × 9.9 + 138 × 11.25) / 365
    let each = interest("roedovre-2024", &rates);
    assert!(each.total.to_string() == "1011.42" && each.warnings.is_empty());
    // Months begin on the 16th: 100 × (2 × 6.55 + 6 × 8.9 + 4 × 10.25) / 12
    assert_eq!(interest("koege-2020", &rates).total.to_string(), "895.83");

    let asked = bundled("roedovre-2024").questions(Section::Interest, &answers(late), Lang::En);
    assert_eq!(asked.last().unwrap().label, "The lending rate on 1 July 2023");
    let from_new_year =
        "overdue_amount=1000 lending_rate_percent=2 due_date=2022-12-31 paid_date=2023-06-30";
    assert!(interest("roedovre-2024", from_new_year).warnings.is_empty());
}
