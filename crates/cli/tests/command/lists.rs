//! Tests `impact` and `solve`. The list has 60 MWh and 400 m² in all.

use crate::support::*;
use serde_json::{Value, json};

fn json_of(line: &str) -> Value {
    let run = run(&format!("{line} --json"));
    assert_eq!(run.code, 0, "{}", run.err);
    serde_json::from_str(&run.out).unwrap()
}

#[test]
fn impact_gives_the_revenue_by_charge_and_the_hardest_hit() {
    let impact = json_of("impact aabenraa-2019 tests/data/customers.csv --against roedovre-2024");
    // The heat is 60 × 328, and the area 400 × 10.
    assert_eq!(impact["by_charge"][0]["before"], "19680.00");
    assert_eq!(
        impact["by_charge"][1],
        json!({ "label": "Area charge, dwelling", "before": "4000.00", "after": "0.00" })
    );
    assert_eq!(impact["hardest_hit"][0]["customer"], "1003, Stort hus");
}

#[test]
fn solve_takes_a_charge_by_id_label_or_number() {
    for charge in ["heat", "forbrugsbidrag", "1"] {
        // The price is (29,800 − 4,000 − 3 × 600) ÷ 60.
        let solution = json_of(&format!(
            "solve aabenraa-2019 tests/data/customers.csv --revenue 29800 --charge {charge}"
        ));
        assert_eq!([&solution["prices"][0]["price"], &solution["revenue"]], ["400.00", "29800.00"]);
    }
    let unknown = run("solve aabenraa-2019 tests/data/customers.csv --revenue 29800 --charge x");
    assert!(
        unknown.code == 2 && unknown.err.contains("1 Heat; 2 Area charge, dwelling"),
        "{}",
        unknown.err
    );
}
