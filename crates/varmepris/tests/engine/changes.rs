//! Statements in which the prices change.

use crate::support::*;
use varmepris::{Group, InputError, Lang, Section, Statement, Tariff, internal::TariffInternals};

/// The heat has three prices in 2024, which hold for 91, 183 and 92 days.
const BODY: &str = "[[charge]]\nid = 'heat'\nlabel = 'Heat'\nper = 'heat_mwh'\n\
    price = { 2024-01-01 = 500, 2024-04-01 = 650, 2024-10-01 = 900 }\n\
    [[charge]]\nlabel = 'Subscription'\namount = 800\n\
    [[charge]]\nlabel = 'Cooling'\ntemperature = 'cooling_c'\nof = 'heat'\nsurcharge = { below = 30, percent = 1 }\n";
const USE: &str = "part1_heat_mwh=8 part2_heat_mwh=4 part3_heat_mwh=6";

fn statement(body: &str, text: &str) -> Result<Statement, InputError> {
    parse(&format_2(body)).statement(&answers(&format!("paid_on_account=0 {text}")), None, Lang::En)
}

#[test]
fn each_part_takes_its_own_use_and_temperature() {
    let own = statement(
        BODY,
        &format!("{USE} cooling_c=28 part2_cooling_c=20 part3_supply_c=70 part3_return_c=35"),
    )
    .unwrap();
    // The surcharges are 2 % of 4,000, 10 % of 2,600, and nothing for 35 °C of cooling.
    assert_eq!(
        amounts(&own.bill),
        ["4000.00", "800.00", "80.00", "2600.00", "260.00", "5400.00", "0.00"]
    );
    assert_eq!(own.bill.lines[1].label, "Subscription");
    assert_eq!(own.bill.lines[3].label, "Heat (1 April 2024 – 30 September 2024)");
    assert!(own.bill.notes.is_empty(), "{:?}", own.bill.notes);
    let lacking = statement(BODY, &format!("{USE} part1_cooling_c=28 part3_cooling_c=28")).unwrap();
    assert_eq!(
        lacking.bill.notes,
        ["Part 2: “Cooling” is not included, since the cooling is missing."]
    );
}

#[test]
fn three_files_in_turn_give_what_one_dated_file_does() {
    let dates = "{ 2024-01-01 = 500, 2024-04-01 = 650, 2024-10-01 = 900 }";
    let [first, second, third] = [("01-01", "500"), ("04-01", "650"), ("10-01", "900")]
        .map(|(from, price)| parse(&(HEADER.replace("01-01", from) + &BODY.replace(dates, price))));
    let text = format!("paid_on_account=0 {USE} part2_cooling_c=20");
    let chained =
        first.followed_by(&second).unwrap().statement(&answers(&text), Some(&third), Lang::En);
    assert_eq!(chained.unwrap(), statement(BODY, &format!("{USE} part2_cooling_c=20")).unwrap());
}

#[test]
fn use_that_is_not_given_is_the_rest_by_the_months() {
    // 12 MWh are left for nine months, of which part 2 has six.
    let rest = statement(BODY, "heat_mwh=18 part1_heat_gj=21.6 steady_use_percent=100").unwrap();
    assert_eq!(amounts(&rest.bill), ["3000.00", "800.00", "5200.00", "3600.00"]);
    assert!(mentions(&rest.bill.notes, "We have estimated the split"));
}

#[test]
fn a_parts_own_water_is_priced_and_gives_its_cooling() {
    let body = format!(
        "{BODY}[[charge]]\nlabel = 'Water'\nper = 'water_m3'\nprice = {{ 2024-01-01 = 1, 2024-04-01 = 2 }}"
    );
    let given = format!("{USE} part1_water_m3=172 part2_water_m3=172 part3_water_m3=129");
    let bill = statement(&body, &given).unwrap().bill;
    // 8, 4 and 6 MWh × 860 over the water is 40, 20 and 40 °C. The last two parts' water shares a price.
    assert_eq!(
        amounts(&bill),
        ["4000.00", "800.00", "0.00", "172.00", "2600.00", "260.00", "602.00", "5400.00", "0.00"]
    );
}

#[test]
fn answers_about_parts_that_cannot_be_right_name_their_field() {
    for (text, field, words) in [
        (&*format!("{USE} heat_mwh=19"), "part3_heat_mwh", "add up to 18 MWh"),
        ("heat_mwh=5 part2_heat_mwh=6", "part2_heat_mwh", "given as 5 MWh"),
        ("heat_mwh=5 part4_cooling_c=30", "part4_cooling_c", "It has 3"),
        ("heat_mwh=5 part1_heat_mwh=1 part1_heat_gj=1", "part1_heat_gj", "twice"),
        ("heat_mwh=5 part1_heat_mwh=1 before_change_mwh=1", "part1_heat_mwh", "twice"),
        ("heat_mwh=5 part1_cooling_c=x", "part1_cooling_c", "Cooling, part 1: “x” is not a number"),
        ("heat_mwh=5 supply_c=60 part1_return_c=61", "part1_return_c", "warmer than the supply"),
        ("part1_heat_mwh=1", "heat_mwh", "missing"),
    ] {
        assert_refused(statement(BODY, text), field, words);
    }
    let slip = statement(BODY, "heat_mwh=18 part2_cooling_c=2.8").unwrap();
    assert!(mentions(&slip.bill.warnings, "Cooling, part 2: 2.8 °C is unusually low"));
}

#[test]
fn the_form_offers_each_parts_use_and_what_the_tariff_bills_by() {
    let asked =
        |text| parse(&format_2(BODY)).questions(Section::Statement, &answers(text), Lang::En);
    let of_parts: Vec<_> =
        asked("").into_iter().filter(|question| question.group == Group::Parts).collect();
    let names: Vec<_> = of_parts.iter().map(|question| &question.name[..]).collect();
    assert_eq!(
        names.join(" "),
        "part1_heat_mwh part1_cooling_c part2_heat_mwh part2_cooling_c part3_heat_mwh part3_cooling_c"
    );
    assert_eq!(of_parts[0].help, "1 January 2024 – 31 March 2024");
    assert!(asked("")[0].required && !asked(USE)[0].required);
}

/// The figures are from Stadtwerke Karlsruhe's bill for 2024, as its customer typed them in
/// (github.com/ofenloch/oliver.ofenloch.github.io).
#[test]
fn a_real_bill_across_a_change_of_vat() {
    let source = recipes().into_iter().find(|recipe| recipe.contains("Karlsruhe")).unwrap();
    let given =
        answers("heat_mwh=313.36 before_change_mwh=110.12 capacity_kw=322 paid_on_account=0");
    let statement = parse(&source).on(day("2026-12-21")).statement(&given, None, Lang::En).unwrap();
    let rates: Vec<_> =
        statement.vat_rates.iter().map(|rate| format!("{} {}", rate.percent, rate.vat)).collect();
    assert_eq!(rates, ["7 1186.90", "19 5221.04"]);
    assert_eq!(statement.bill.total.to_string(), "50842.84");
    assert_eq!(statement.bill.lines[1].calculation, "322 kW × 3 months × 2.764167 EUR");
}

#[test]
fn a_price_per_month_goes_by_months_when_someone_moves() {
    // February is whole and half of April's 30 days are in: 2.5 × 100.
    let body = "[[charge]]\nlabel = 'x'\nevery = 'month'\namount = 100";
    let moved = statement(body, "period_start=2024-02-01 period_end=2024-04-15").unwrap();
    assert_eq!(amounts(&moved.bill), ["250.00"]);
}

#[test]
fn a_cap_holds_for_the_whole_period_and_not_for_each_season() {
    let body = format!(
        "{BODY}[[charge]]\nid = 'area'\nlabel = 'Area'\nper = 'living_area_m2'\nprice = 36.6\n\
         [[charge]]\nlabel = 'Cap'\nlimits = 'area'\nmaximum = {{ percent = 70, of = 'heat' }}"
    );
    let cap = |area| {
        let lines = statement(&body, &format!("{USE} living_area_m2={area}")).unwrap().bill.lines;
        lines
            .iter()
            .filter(|line| line.label.starts_with("Cap"))
            .map(|line| format!("{} {}", line.label, line.amount))
            .collect::<Vec<_>>()
    };
    // 70 % of 12,000 is 8,400. That is not reached, although the summer's area charge of 3,660 is
    // over 70 % of the summer's heat of 2,600.
    assert_eq!(cap(200), [""; 0]);
    assert_eq!(cap(300), ["Cap -2580.00"]);
}

#[test]
fn a_tariff_that_takes_over_has_the_days_from_its_first() {
    let file = |from: &str, body: &str| {
        parse(&format!("{}[[charge]]\nlabel = 'x'\n{body}", HEADER.replace("2024-01-01", from)))
    };
    let next = file(
        "2025-01-01",
        "when = 'large'\namount = 16\n[question.large]\ntype = 'flag'\nlabel = 'x'",
    );
    let both = file("2024-01-01", "amount = 8").followed_by(&next).unwrap();
    let total =
        |tariff: Tariff| tariff.bill(&[("large", "true")], Lang::En).unwrap().total.to_string();
    assert_eq!(["2024-12-31", "2025-01-01"].map(|on| total(both.on(day(on)))), ["10.00", "20.00"]);
    assert!(next.followed_by(&both).is_none());
}
