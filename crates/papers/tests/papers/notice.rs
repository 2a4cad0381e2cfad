//! The notice of new prices.

use crate::support::*;
use varmepris::{Lang, Tariff};
use varmepris_papers::{Homes, Made, PriceChange, notice};

fn notice_of(tariff: &Tariff) -> Made {
    let change = at_new_year(tariff);
    notice(&paper(&change.after, Lang::En), &change, &Homes::new(&change))
}

fn reason(first_day: &str, text: &str) -> String {
    format!("[[note]]\nkind = 'reason'\nvalid_from = {first_day}\ntext = {text:?}\n")
}

#[test]
fn it_has_both_prices_both_homes_and_the_terms_that_change() {
    let made = notice_of(&Tariff::parse(&read("tests/data/dated.toml")).unwrap());
    assert_eq!(made.name, "notice-2027-01-01.html");
    let text = words(&made.html);
    // The house's totals are in the file. The flat's are (15 × 520 + 75 × 18.50 + 750) × 1.25 and
    // (15 × 560 + 75 × 18.75 + 800) × 1.25.
    assert_has(
        &text,
        &[
            "New prices from 1 January 2027 | 15 September 2026",
            "rises by 84 kr. a month",
            "18.1 MWh · 130 m² | 15,708.75 | 16,716.88 | +1,008.13 (+6.4 %) | +84.01",
            "15 MWh · 75 m² | 12,421.88 | 13,257.81 | +835.93 (+6.7 %) | +69.66",
            "Heat, per MWh | 520.00 | 650.00 | 560.00 | 700.00 | +7.7 %",
            "over 36 °C",
            "over 37 °C",
            "return temperature or the cooling is not included",
            "From now on: Instalments",
        ],
    );
    assert!(!text.contains("Reminder"), "a fee that stays the same is left out");
    assert_eq!(made.warnings.len(), 2, "the sender and the reason are missing");
}

#[test]
fn a_fall_and_a_tiny_change_are_called_so() {
    for (new, expected) in
        [("400", "falls by 151 kr. a month"), ("500.10", "by less than 1 kr. a month")]
    {
        assert_has(&words(&notice_of(&tariff(&heat("500", new))).html), &[expected]);
    }
}

#[test]
fn tiers_that_move_are_not_set_against_one_another() {
    let tiers = format!(
        "[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\ntiers = [{{ up_to = {}, price = 500 }}, {{ price = 400 }}]\n",
        dated("10", "20")
    );
    assert_has(
        &words(&notice_of(&tariff(&tiers)).html),
        &[
            "Up to 10 MWh, per MWh | 400.00 | 500.00 | – | – | ends",
            "Up to 20 MWh, per MWh | – | – | 400.00 | 500.00 | new",
        ],
    );
}

#[test]
fn a_renamed_charge_keeps_its_row_and_a_changed_table_is_shown_with_the_old() {
    let text = words(&notice_of(&tariff(&format!(
        "[[charge]]\nid = 'heat'\nlabel = 'Old name'\nvalid_to = 2026-12-31\nper = 'heat_mwh'\nprice = 500\n\
         [[charge]]\nid = 'heat'\nlabel = 'New name'\nvalid_from = 2027-01-01\nper = 'heat_mwh'\nprice = 550\n\
         [[charge]]\nlabel = 'Return'\ntemperature = 'return_c'\nof = 'heat'\nsurcharge = {{ above = 'target(supply_c)', percent = 1 }}\n\
         [table.target]\nlabel = 'target'\nunit = '°C'\nrows = {}\n",
        dated("[[60, 40], [70, 36]]", "[[60, 38], [70, 34]]")
    ))).html);
    assert_has(
        &text,
        &[
            "400.00 | 500.00 | 440.00 | 550.00 | +10.0 %",
            "60 °C | 38 °C",
            "(before)",
            "60 °C | 40 °C",
        ],
    );
}

#[test]
fn each_district_gets_its_own_rows_and_no_house_speaks_for_all() {
    let text = words(&notice_of(&tariff(&format!(
        "[question.district]\ntype = 'choice'\nmain = true\nlabel = 'District'\n\
         choices = {{ north = 'North', south = 'South' }}\ndefault = 'north'\n\
         [[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = {{ by = 'district', north = 500, south = {} }}\n",
        dated("500", "600")
    ))).html);
    assert_has(
        &text,
        &[
            "North | 9,050.00 | 9,050.00",
            "South | 9,050.00 | 10,860.00",
            "South | 7,500.00 | 9,000.00",
        ],
    );
    assert!(!text.contains("The price for a standard house"));
}

#[test]
fn only_the_days_own_reason_is_given_and_it_stays_text() {
    let reasons = reason("2026-01-01", "Last year's")
        + &reason("2027-01-01", "Wood <script>x</script>\n\nSecond");
    let made = notice_of(&tariff(&(heat("500", "600") + &reasons)));
    assert_has(
        &words(&made.html),
        &["Why the prices change | Wood &#60;script&#62;x&#60;/script&#62; | Second"],
    );
    assert!(!made.html.contains("Last year") && !made.html.contains("<script"));
}

#[test]
fn a_reason_stands_in_no_bill_or_price_list_and_needs_format_3() {
    let charges = heat("500", "600") + &reason("2027-01-01", "Wood is dearer");
    let new = tariff(&charges).on(day("2027-01-01"));
    let bill = new.bill(&[("heat_mwh", "1")], Lang::En).unwrap();
    assert!(!format!("{bill:?} {:?}", new.price_list(Lang::En)).contains("Wood"));

    let old_format = read("tests/data/dated.toml") + &reason("2027-01-01", "Wood is dearer");
    assert_has(&Tariff::parse(&old_format).unwrap_err().to_string(), &["format = 3"]);
}

#[test]
fn a_day_without_new_prices_is_refused_with_the_days_that_have_some() {
    let refusal = |tariff: &Tariff, from| {
        PriceChange::to_announce(tariff, day(from), Lang::En).err().unwrap()
    };
    let rise = tariff(&heat("500", "600"));
    for from in ["2026-01-01", "2027-01-02", "2030-01-01"] {
        assert_has(&refusal(&rise, from), &["No new prices begin", "2027-01-01"]);
    }
    assert_has(
        &refusal(&tariff(&heat("500", "500")), "2027-01-01"),
        &["nothing to give notice of"],
    );
    let one_year = Tariff::parse(&read("tariffs/rmu-2024.toml")).unwrap();
    assert_has(&refusal(&one_year, "2024-01-01"), &["only one set of prices"]);
}

#[test]
fn second_hand_prices_say_so() {
    let made = notice_of(&Tariff::parse(&read("tariffs/current/koge-fjernvarme.toml")).unwrap());
    assert_has(&words(&made.html), &["Someone other than the utility gathered these prices"]);
    assert_has(&made.warnings.concat(), &["Make the tariff the utility's own"]);
}
