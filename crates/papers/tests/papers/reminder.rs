//! When a rise looks substantial. The standard house uses 18.1 MWh and the flat 15.

use crate::support::*;
use serde_json::{Value, json};
use varmepris::{Lang, Tariff};
use varmepris_papers::{Homes, PriceChange, Reminder};
use varmepris_present::report::Block;

/// Returns the JSON, and the verdict in words.
fn remind(tariff: &Tariff, from: &str, today: &str) -> (Value, String) {
    let change = PriceChange::to_announce(tariff, day(from), Lang::En).unwrap();
    let reminder = Reminder::new(&change, &Homes::new(&change), Some(day(today)));
    let verdict = match &reminder.blocks[0] {
        Block::Warning(text) | Block::Text(text) => text.clone(),
        _ => String::new(),
    };
    (serde_json::to_value(&reminder).unwrap(), verdict)
}

fn of(charges: &[String]) -> (Value, String) {
    remind(&tariff(&charges.concat()), "2027-01-01", "2026-09-15")
}

#[test]
fn both_limits_must_be_reached_and_each_counts_when_it_is_met_exactly() {
    for (old, new, is_substantial) in [
        ("12000.00", "13200.00", true),
        // This is 10 %, but one øre short of 100 kr. a month.
        ("11999.90", "13199.89", false),
        // This is 100 kr. a month, but just short of 10 %.
        ("12000.01", "13200.01", false),
        ("13200.00", "12000.00", false),
    ] {
        let (json, _) = of(&[subscription(old, new)]);
        assert_eq!(json["is_substantial"], is_substantial, "{old} to {new}");
        assert_eq!(
            json["notify_by"],
            if is_substantial { json!("2026-10-01") } else { Value::Null }
        );
    }
}

#[test]
fn one_small_element_can_make_the_whole_rise_substantial() {
    // The heat gives 18.1 × 70 = 1,267 at 7 %, and the subscription 10 at 10 %.
    let (json, verdict) = of(&[heat("1000", "1070"), subscription("100", "110")]);
    assert_eq!(
        json["house"],
        json!({ "before": "18200.00", "after": "19477.00", "difference": "1277.00" })
    );
    assert_has(&verdict, &["looks substantial", "106.42 kr.", "“Subscription” rises by 10.0 %"]);

    let (json, verdict) = of(&[heat("1000", "1070"), subscription("100", "109.99")]);
    assert_eq!(json["is_substantial"], false);
    assert_has(&verdict, &["no element", "Tell the customers by 1 January 2027"]);
}

#[test]
fn rounding_to_the_ore_does_not_hide_a_rise_of_exactly_ten_percent() {
    // The lines are 12,670.905 and 13,937.9955. Rounded to 12,670.91 and 13,938.00 they are 9.99999 % apart.
    assert_eq!(of(&[heat("700.05", "770.055")]).0["is_substantial"], true);
}

#[test]
fn a_new_charge_and_a_lost_discount_are_steep_rises() {
    let levy = "[[charge]]\nlabel = 'Levy'\nvalid_from = 2027-01-01\namount = 1200\n";
    assert_has(
        &of(&[heat("1000", "1000"), levy.into()]).1,
        &["looks substantial", "“Levy” is a new cost"],
    );
    let discount = "[[charge]]\nlabel = 'Discount'\nvalid_to = 2026-12-31\namount = -1200\n";
    assert_has(
        &of(&[heat("1000", "1000"), discount.into()]).1,
        &["looks substantial", "“Discount” takes less off"],
    );
}

#[test]
fn a_charge_that_gives_way_to_another_entry_is_no_new_cost() {
    let entry = |day: &str, price: u32| {
        format!("[[charge]]\nlabel = 'Heat'\n{day}\nper = 'heat_mwh'\nprice = {price}\n")
    };
    let (_, verdict) =
        of(&[entry("valid_to = 2026-12-31", 1000), entry("valid_from = 2027-01-01", 1080)]);
    assert_has(&verdict, &["no element of the yearly price rises"]);
}

#[test]
fn a_limit_is_no_element_but_a_steep_total_counts() {
    // The cap takes 950 off before and 226 after, though no price rises by more than 8 %.
    let cap =
        "[[charge]]\nlabel = 'Cap'\nlimits = 'fixed'\nmaximum = { percent = 50, of = 'heat' }\n";
    let capped = of(&[heat("1000", "1080"), subscription("10000", "10000"), cap.into()]);
    assert_eq!(capped.0["is_substantial"], false);

    let least = format!(
        "[[charge]]\nlabel = 'Least'\nlimits = 'heat'\nminimum = {}\n",
        dated("20000", "23000")
    );
    assert_has(&of(&[heat("1000", "1000"), least]).1, &["The whole price rises by 15.0 %"]);
}

#[test]
fn a_rise_that_spares_the_standard_homes_is_not_called_harmless() {
    let business = format!(
        "[[charge]]\nlabel = 'Shops'\nper = 'business_area_m2'\nprice = {}\n",
        dated("10", "13")
    );
    let bonus = format!(
        "[[charge]]\nlabel = 'Cooling'\ntemperature = 'return_c'\nbonus = {{ below = 30, price = {} }}\n",
        dated("4", "2")
    );
    let limit = format!(
        "[[charge]]\nlabel = 'Return'\ntemperature = 'return_c'\nof = 'heat'\nsurcharge = {{ above = {}, percent = 1 }}\n",
        dated("40", "35")
    );
    for (charges, cause) in [
        // The house pays 18.1 × 60 = 1,086 more, and a house of 20 MWh would pay 1,200.
        ([heat("500", "560"), String::new()], "“Heat”"),
        ([heat("500", "500"), business], "“Shops”"),
        ([heat("500", "500"), bonus], "“Cooling”"),
        ([heat("500", "500"), limit], "“Return”"),
    ] {
        let (json, verdict) = of(&charges);
        assert_eq!((&json["is_substantial"], &json["notify_by"]), (&json!(false), &Value::Null));
        assert_has(&verdict, &["may be substantial", cause, "1 October 2026"]);
    }
}

#[test]
fn a_rise_in_another_district_than_the_default_gets_its_deadline() {
    let (json, verdict) = of(&[format!(
        "[question.district]\ntype = 'choice'\nmain = true\nlabel = 'District'\n\
         choices = {{ north = 'North', south = 'South' }}\ndefault = 'north'\n\
         [[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = {{ by = 'district', north = 500, south = {} }}\n",
        dated("500", "600")
    )]);
    assert_eq!(
        (&json["is_substantial"], &json["notify_by"]),
        (&json!(false), &json!("2026-10-01"))
    );
    assert_has(&verdict, &["Standard house, South: 150.83 kr. more a month"]);
}

#[test]
fn the_last_day_is_three_months_ahead_and_passes_on_the_day_after() {
    let rise = tariff(&heat("500", "700"));
    assert_eq!(remind(&rise, "2027-01-01", "2026-10-01").0["is_overdue"], false);
    let (json, verdict) = remind(&rise, "2027-01-01", "2026-10-02");
    assert_eq!(json["is_overdue"], true);
    assert_has(&verdict, &["That day has passed", "2 January 2027"]);

    let in_may = tariff(&heat("500", "700").replace("2027-01-01", "2027-05-31"));
    assert_eq!(remind(&in_may, "2027-05-31", "2026-10-01").0["notify_by"], "2027-02-28");
}

#[test]
fn what_cannot_be_judged_gets_no_verdict() {
    let (json, verdict) = of(&["currency = 'SEK'\n".into(), heat("500", "900")]);
    assert_eq!((&json["is_substantial"], &json["notify_by"]), (&Value::Null, &Value::Null));
    assert_has(&verdict, &["has not been judged"]);

    let small = format!(
        "[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\ntiers = [{{ up_to = 5, price = {} }}]\n",
        dated("500", "900")
    );
    let (json, verdict) = of(&[small]);
    assert_eq!(json["is_substantial"], Value::Null);
    assert_has(&verdict, &["cannot be priced", "may be substantial"]);
}
