//! Estimates, switching, insights and comparison.

use crate::support::*;
use varmepris::{Lang, Question, Section, Switch, Tariff, compare};

#[test]
fn use_is_estimated_from_each_source() {
    for (text, mwh) in [
        ("estimate_from=gas gas_m3=2000", "19.14"), // × 11 × 0.87
        ("estimate_from=gas gas_m3=2000 boiler_age=0-4", "21.34"), // × 11 × 0.97
        ("estimate_from=gas gas_m3=2000 gas_efficiency_percent=50", "11"),
        ("estimate_from=oil oil_l=2000", "17.675"), // × 10.1 × 0.875
        ("estimate_from=pellets pellets_kg=5000", "19.444"), // × 4.861 × 0.8
        ("estimate_from=electricity electricity_kwh=12000", "12"),
        ("estimate_from=heat_pump electricity_kwh=5000", "15"),
        ("estimate_from=area built_year=1962", "20.02"), // 130 × 154
        ("estimate_from=area built_year=1963", "14.95"), // 130 × 115
        ("estimate_from=area built_year=2016 business_area_m2=70", "10.6"), // 200 × 53
    ] {
        let bill = bill("rmu-2024", &format!("living_area_m2=130 {text}"));
        assert_eq!(
            [bill.estimate.unwrap().heat_mwh, bill.lines[0].quantity],
            [number(mwh); 2],
            "{text}"
        );
        assert!(mentions(&bill.notes, "We have estimated your use"));
    }
    let no_year =
        bundled("rmu-2024").bill(&answers("estimate_from=area living_area_m2=130"), Lang::En);
    assert_refused(no_year, "built_year", "missing");
}

fn switch(tariff: &Tariff, text: &str) -> Switch {
    tariff.switch(&answers(&format!("current_heating=gas gas_m3=2000 {text}")), Lang::En).unwrap()
}

#[test]
fn payback_counts_a_surcharge_only_while_it_lasts() {
    let tariff = bundled("roedovre-2024");
    let house = "heat_mwh=18.1 living_area_m2=130 expansion=true installation_cost=20000";
    // Gas costs 20,443 a year. District heating costs 15,380.50, plus 4,062.50 for 20 years.
    let slow = switch(&tariff, &format!("{house} gas_price=10 upkeep=443"));
    let periods: Vec<_> =
        slow.periods.iter().map(|period| (period.last_year, period.saving.to_string())).collect();
    assert_eq!(periods, [(Some(20), "1000.00".to_owned()), (None, "5062.50".to_owned())]);
    // 20 + (51,250 − 20,000) / 5,062.50 = 26.17
    assert_eq!(slow.payback_years, Some(number("26.2")));
    assert_eq!(switch(&tariff, &format!("{house} gas_price=7")).payback_years, None);
}

#[test]
fn a_saving_that_ends_with_its_discount_never_pays_back() {
    let tariff = with_charges(
        "[[charge]]\nlabel = 'x'\namount = 8000\n[[charge]]\nlabel = 'y'\namount = -4000\nyears = 5",
    );
    let costs = "installation_cost=1000 unlisted_connection_cost=0";
    assert_eq!(switch(&tariff, &format!("{costs} gas_price=4")).payback_years, None);
    assert_eq!(switch(&tariff, &format!("{costs} gas_price=5")).payback_years, Some(number("0.2")));
}

#[test]
fn fuel_and_heat_that_disagree_are_pointed_out() {
    let notes = |heat: u32| {
        let text = format!("heat_mwh={heat} living_area_m2=130 gas_price=10 installation_cost=0");
        switch(&bundled("roedovre-2024"), &text).notes
    };
    assert!(mentions(&notes(12), "about 19.1 MWh") && !mentions(&notes(18), "about 19.1 MWh"));
}

#[test]
fn a_tariff_that_prices_no_heat_asks_for_it_where_it_is_needed() {
    let flat_rate = with_charges("[[charge]]\nlabel = 'x'\namount = 8000");
    let asks_heat = |questions: Vec<Question>| {
        questions.iter().any(|asked| asked.name == "heat_mwh" && asked.required)
    };
    let switching = |text| flat_rate.questions(Section::Switch, &answers(text), Lang::En);
    assert!(asks_heat(switching("current_heating=gas")));
    assert!(!asks_heat(switching("current_heating=gas gas_m3=2000")));
    let next = parse(&format!(
        "{}[[charge]]\nlabel = 'x'\namount = 9000",
        HEADER.replace("01-01", "07-01")
    ));
    let splitting = |text| flat_rate.statement_questions(&answers(text), &next, Lang::En);
    assert!(asks_heat(splitting("before_change_mwh=7")) && !asks_heat(splitting("")));
}

#[test]
fn no_price_is_invented() {
    let text = "estimate_from=gas gas_m3=2000 living_area_m2=130";
    let problems = bundled("aabenraa-2019").switch(&answers(text), Lang::En).unwrap_err().problems;
    let fields: Vec<_> = problems.iter().map(|problem| problem.field.as_deref().unwrap()).collect();
    assert_eq!(fields, ["gas_price", "unlisted_connection_cost", "installation_cost"]);
}

#[test]
fn insights_come_from_pricing_again() {
    let insights = |id, text| bundled(id).insights(&answers(text), Lang::En).unwrap();
    let warm = insights("roedovre-2024", "heat_mwh=20 living_area_m2=130 return_c=50");
    let parts: Vec<_> = warm.parts.iter().map(|part| part.amount.to_string()).collect();
    assert_eq!(parts, ["10600.00", "5037.50", "325.00", "750.00"]);
    // A tenth less heat saves 2 × 530 + 2 × 5 × 3.25, and one degree saves 20 × 3.25.
    assert_eq!(warm.saving_from_less_heat.to_string(), "1092.50");
    let curve = warm.curve.unwrap();
    assert_eq!(curve.saving_per_degree.unwrap().to_string(), "65.00");
    assert_eq!(
        curve.points.iter().find(|point| point.degrees == number("45")).unwrap().total.to_string(),
        "16387.50"
    );

    // The saving is 2 × 231.52 × 1.25 at once. The fixed charge's 2 × 336.51 × 1.25 comes later.
    let cooled = insights("gladsaxe-2019", "heat_mwh=20 cooling_c=35");
    assert_eq!(cooled.saving_from_less_heat.to_string(), "578.80");
    assert!(mentions(&cooled.notes, "841.27") || mentions(&cooled.notes, "841.28"));
    assert_eq!(cooled.curve.unwrap().saving_per_degree.unwrap().to_string(), "99.00");
    assert_eq!(insights("koege-2020", "heat_mwh=20 living_area_m2=130").curve, None);
}

#[test]
fn a_comparison_gives_each_tariff_the_answers_it_knows() {
    let this_year = bundled("roedovre-2024");
    let next_year =
        parse(&read("tariffs/roedovre-2024.toml").replace("price = 530.00", "price = 540.00"));
    let given = answers("heat_mwh=18.1 living_area_m2=130 br2020=false");
    let comparison =
        compare(&[&this_year, &next_year, &bundled("rmu-2024")], &given, Lang::En).unwrap();
    let differences: Vec<_> = comparison
        .columns
        .iter()
        .map(|column| column.difference.map(|sum| sum.to_string()))
        .collect();
    assert_eq!(differences, [None, Some("181.00".into()), Some("1639.50".into())]);
    let heat: Vec<_> =
        comparison.rows[0].amounts.iter().map(|amount| amount.unwrap().to_string()).collect();
    assert_eq!(heat, ["9593.00", "9774.00", "10136.00"]);
    let misspelt = compare(&[&this_year, &next_year], &answers("heat_mhw=1"), Lang::En).unwrap();
    assert!(misspelt.columns[0].bill.is_none());
}

#[test]
fn the_curve_has_the_band_between_the_sheets_limits() {
    let band = |id: &str| {
        let insights = bundled(id).insights(&answers("heat_mwh=18.1 living_area_m2=130"), Lang::En);
        let band = insights.unwrap().curve.unwrap().neutral.unwrap();
        [band.from, band.to].map(|end| end.map(|end| format!("{} {}", end.degrees, end.total)))
    };
    assert_eq!(band("rmu-2024"), [Some("27.5 17020.00".into()), Some("32.5 17020.00".into())]);
}
