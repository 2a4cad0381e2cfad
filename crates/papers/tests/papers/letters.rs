//! What one customer's letter says.

use crate::support::*;
use varmepris::{Lang, Tariff};
use varmepris_papers::{Addressee, Letters, PriceChange};

fn letter(tariff: &Tariff, from: &str, answers: &[(&str, &str)]) -> String {
    let change = PriceChange::to_announce(tariff, day(from), Lang::En).unwrap();
    let letters = Letters::new(paper(&change.after, Lang::En), &change);
    let addressee = Addressee { lines: vec!["A & B".into()], number: "17".into() };
    words(&letters.page(&letters.letter(answers, answers).unwrap(), &addressee))
}

const QUARTERLY: &str = "[payment]\ndue = ['1 Feb', '1 May', '1 Aug', '1 Nov']\n";

#[test]
fn it_has_the_customers_own_bill_and_instalments() {
    let dated = Tariff::parse(&read("tests/data/dated.toml")).unwrap();
    let answers = [("heat_mwh", "10"), ("living_area_m2", "100"), ("return_c", "40")];
    // The incentive is 3 % of 5,200 and then 4 % of 5,600. The instalments are half of
    // (5,600 + 1,875 + 800) × 1.25, without it.
    assert_has(
        &letter(&dated, "2027-01-01", &answers),
        &[
            "A &#38; B | 15 September 2026 | Customer no. 17",
            "rises by 57 kr. a month",
            "Heat | 5,200.00 | 5,600.00",
            "Temperature incentive | 156.00 | 224.00",
            "VAT | 1,989.00 | 2,124.75",
            "Total incl. VAT | 9,945.00 | 10,623.75 | +678.75 (+6.8 %)",
            "10 MWh and 100 m² of dwelling",
            "1 March 2027 | 5,171.88 kr. | 1 September 2027 | 5,171.87 kr.",
            "not in these payments",
        ],
    );
}

#[test]
fn a_change_in_the_middle_of_the_year_lists_only_the_instalments_to_come() {
    let subscription = subscription("3650", "7300").replace("2027-01-01", "2027-07-01");
    // The year has 181 days at 10 kr. and 184 at 20, which is 5,490 in four instalments.
    let text = letter(&tariff(&[&subscription, QUARTERLY].concat()), "2027-07-01", &[]);
    assert_has(
        &text,
        &[
            "3,650.00 | 7,300.00",
            "1 August 2027 | 1,372.50 kr. | 1 November 2027",
            "settles the difference",
        ],
    );
    assert!(!text.contains("1 May"));
}

#[test]
fn a_change_after_the_last_instalment_gives_the_next_years() {
    let subscription = subscription("1000", "2000").replace("2027-01-01", "2026-12-01");
    let text = letter(&tariff(&[&subscription, QUARTERLY].concat()), "2026-12-01", &[]);
    assert_has(&text, &["1 February 2027 | 500.00 kr."]);
}

#[test]
fn monthly_bills_are_given_by_their_months() {
    let text = letter(
        &tariff(&(subscription("1200", "2400") + "[payment]\nmonthly = true\n")),
        "2027-01-01",
        &[],
    );
    assert_has(
        &text,
        &["expected monthly bills | January 2027 | 200.00 kr.", "December 2027 | 200.00 kr."],
    );
}

#[test]
fn the_clerk_is_told_what_the_letters_lack() {
    let change = at_new_year(&tariff(&heat("500", "600")));
    let warnings = Letters::new(paper(&change.after, Lang::En), &change).warnings();
    assert_has(&warnings.concat(), &["address or CVR number", "no reason", "no instalments"]);
}
