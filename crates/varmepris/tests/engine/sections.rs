//! Connection, instalments, the basis, fees and interest.

use crate::support::*;
use varmepris::{Instalments, Lang, ProblemKind, Section, Unpriced};

const HOUSE: &str = "heat_mwh=18.1 living_area_m2=130";

fn plan(id: &str, text: &str) -> Instalments {
    bundled(id).instalments(&answers(text), Lang::En).unwrap()
}

fn payments(plan: &Instalments) -> Vec<String> {
    let due = |date: Option<varmepris::Date>| date.map_or("-".to_owned(), |date| date.to_string());
    plan.instalments.iter().map(|one| format!("{} {}", due(one.due), one.amount)).collect()
}

#[test]
fn what_has_no_price_is_listed_and_the_total_says_so() {
    let wide = bundled("rmu-2024")
        .connect(&answers("living_area_m2=140 wide_pipe=true"), Lang::En)
        .unwrap();
    assert_eq!(wide.total.to_string(), "14000.00");
    assert_eq!(wide.not_included[0].reason, Unpriced::ActualCost);
    assert!(mentions(&wide.warnings, "leaves out: Service pipe over"));
    let small = bundled("gladsaxe-2019").connect(&answers("capacity_kw=20"), Lang::En).unwrap();
    assert_eq!(small.not_included[0].reason, Unpriced::Elsewhere);
}

#[test]
fn what_a_sheet_lacks_is_said_and_never_shown_as_zero() {
    let tariff = bundled("aabenraa-2019");
    assert!(
        !tariff.sections().contains(&Section::Connect)
            && !tariff.sections().contains(&Section::Interest)
    );
    let problem = tariff.connect(&[], Lang::En).unwrap_err().problems.remove(0);
    assert!(
        problem.kind == ProblemKind::NotPriced && problem.message.contains("no connection price")
    );
    assert!(tariff.interest(&[], Lang::En).unwrap_err().to_string().contains("no interest rate"));
}

#[test]
fn own_digging_cannot_exceed_the_pipe() {
    let result = bundled("rmu-2024")
        .connect(&answers("living_area_m2=140 pipe_m=10 own_digging_m=11"), Lang::En);
    assert_refused(result, "own_digging_m", "longer than the service pipe");
}

#[test]
fn koege_prices_extra_capacity_for_large_new_buildings_only() {
    let total =
        |text| bundled("koege-2020").connect(&answers(text), Lang::En).unwrap().total.to_string();
    // 56,250 + 4,500 × 40 + 1,000 × 20 + 10 × 1,000 + 2 × 7,000
    assert_eq!(total("new_build=true living_area_m2=6000 extra_kw=10 extra_meters=2"), "280250.00");
    assert_eq!(total("new_build=true living_area_m2=200 extra_kw=10"), "31250.00");
}

#[test]
fn instalments_fall_on_each_sheets_days_and_the_last_takes_the_odd_ore() {
    // 15,380.50 / 4 = 3,845.125
    assert_eq!(
        payments(&plan("roedovre-2024", HOUSE)),
        ["2024-02-15 3845.13", "2024-05-15 3845.13", "2024-08-15 3845.13", "2024-11-15 3845.11"]
    );
    assert_eq!(payments(&plan("gladsaxe-2019", "heat_mwh=18.1"))[0], "2019-02-10 3400.42");
    assert_eq!(payments(&plan("rmu-2024", HOUSE))[3], "2024-11-10 4255.00");
    let warm = plan("aabenraa-2019", &format!("{HOUSE} supply_c=62.5 return_c=42.4"));
    assert_eq!(
        payments(&warm),
        ["03", "05", "07", "10", "12"].map(|month| format!("2019-{month}-01 1959.20"))
    );
    assert!(mentions(&warm.notes, "not in these payments"));
}

#[test]
fn the_deposit_is_three_months_where_a_sheet_has_one() {
    let deposit = |id| plan(id, HOUSE).deposit.map(|deposit| deposit.to_string());
    assert_eq!(
        [deposit("aabenraa-2019"), deposit("rmu-2024"), deposit("roedovre-2024")],
        [Some("2449.00".into()), Some("4255.00".into()), None]
    );
}

fn months(mwh: [u32; 12]) -> String {
    let names = "jan feb mar apr may jun jul aug sep oct nov dec".split(' ');
    names.zip(mwh).map(|(name, mwh)| format!("{name}_mwh={mwh} ")).collect()
}

#[test]
fn koeges_tiers_fill_through_the_year() {
    let readings = months([100, 100, 100, 50, 50, 0, 0, 50, 50, 100, 100, 150]);
    let plan = plan("koege-2020", &format!("price_agreement=true {readings}"));
    let bills = payments(&plan);
    // 70 × 825.30 + 30 × 705.57; 100 × 705.57; 25 × 705.57 + 75 × 687.58; 125 × 687.58 + 25 × 634.01
    assert_eq!(
        [&bills[0], &bills[1], &bills[2], &bills[5], &bills[11]],
        ["- 78938.10", "- 70557.00", "- 69207.75", "- 0.00", "- 101797.75"]
    );
    assert_eq!(plan.total.to_string(), "595532.60");
    assert!(!mentions(&plan.notes, "estimate"));
}

#[test]
fn without_readings_the_months_follow_a_stated_profile() {
    // January: 31.12 MWh × (30 % / 12 + 70 % × 519 / 3112) = 4.411 MWh × 593.75, and (1,200 + 3,000) / 12.
    let plan = plan("koege-2020", "heat_mwh=31.12 living_area_m2=120");
    assert_eq!(payments(&plan)[0], "- 2969.03");
    assert!(mentions(&plan.notes, "30 % evenly"));
}

#[test]
fn gladsaxe_bills_monthly_on_request_above_2000_mwh() {
    let text = format!("monthly_billing=true {}", months([200; 12]));
    // (200 × 231.52 + 200 × 336.51 + 50) × 1.25
    assert_eq!(payments(&plan("gladsaxe-2019", &text))[11], "2020-01-10 142070.00");
    let instalments = |text: &str| bundled("gladsaxe-2019").instalments(&answers(text), Lang::En);
    assert_refused(
        instalments("monthly_billing=true heat_mwh=2000"),
        "monthly_billing",
        "above 2,000 MWh",
    );
    assert_refused(instalments(&format!("{text} heat_mwh=2500")), "dec_mwh", "add up to 2,400 MWh");
    let gap = text.replace("jul_mwh=200", "");
    assert_refused(instalments(&format!("{gap} heat_mwh=2400")), "jul_mwh", "missing");
}

#[test]
fn roedovres_printed_normal_years() {
    let text =
        "year1_mwh=3808.4 year1_degree_days=2571.0 year2_mwh=4065.1 year2_degree_days=2740.7";
    let basis = bundled("roedovre-2024").basis(&answers(text), Lang::En).unwrap();
    assert_eq!(
        [basis.years[0].mwh, basis.years[1].mwh, basis.basis_mwh],
        ["4409.43", "4478.14", "4443.785"].map(number)
    );
    assert!(mentions(&basis.notes, "uses 5 years"));
    assert_refused(
        bundled("roedovre-2024").basis(&answers("year1_mwh=5"), Lang::En),
        "year1_degree_days",
        "missing",
    );
}

#[test]
fn gladsaxes_basis_is_a_plain_mean() {
    let basis = bundled("gladsaxe-2019")
        .basis(&answers("year1_mwh=17 year2_mwh=18 year3_mwh=20"), Lang::En);
    assert_eq!(basis.unwrap().basis_mwh, number("18.333"));
}

#[test]
fn every_fee_costs_what_its_sheet_prints_with_vat() {
    for (id, fees) in [
        ("roedovre-2024", "reminder:100 debt_collection:100 shut_off:375 reopening:468.75"),
        ("koege-2020", "reminder:125 debt_collection:168.75 shut_off:468.75 reopening:468.75"),
        (
            "aabenraa-2019",
            "reminder:100 debt_collection:500 shut_off:500 reopening:875 late_service_hours:443.75 moving:250",
        ),
        (
            "rmu-2024",
            "reminder:100 debt_collection:100 shut_off:375 reopening:468.75 payment_plan:50 moving:100 no_direct_debit:99",
        ),
        (
            "gladsaxe-2019",
            "reminder:100 debt_collection:100 shut_off:375 reopening:468.75 reading_visit:337.50 moving:81.25 \
             moving_with_visit:337.50 extra_reading:250 call_out:550 call_out_hours:550 late_call_out:1200 \
             late_call_out_hours:800 wasted_trip:275",
        ),
    ] {
        for (name, price) in fees.split(' ').map(|fee| fee.split_once(':').unwrap()) {
            let bill = bundled(id).fees(&[(name, "1")], Lang::En).unwrap();
            assert_eq!(bill.total.decimal(), number(price), "{id} {name}");
        }
    }
}

#[test]
fn fees_mix_vat_free_hourly_and_unpriced() {
    let fees = |id, text| bundled(id).fees(&answers(text), Lang::En);
    // The reminders are 200 and free of VAT, and the call-out is (960 + 1.5 × 640) × 1.25
    let night =
        fees("gladsaxe-2019", "reminder=2 late_call_out=1 late_call_out_hours=1.5").unwrap();
    assert_eq!([night.total, night.vat].map(|sum| sum.to_string()), ["2600.00", "480.00"]);
    let mixed = fees("roedovre-2024", "shut_off=1 reopening=1").unwrap();
    assert_eq!(mixed.vat.to_string(), "93.75");
    assert_refused(fees("gladsaxe-2019", "reminder=1.5"), "reminder", "whole number");

    let small = fees("rmu-2024", "exit=1 living_area_m2=250").unwrap();
    assert_eq!(small.total.to_string(), "10625.00");
    assert_eq!(small.not_included.len(), 1);
    let large = fees("rmu-2024", "exit=1 living_area_m2=251").unwrap();
    assert_eq!(large.lines.len(), 0);
    assert_eq!(large.not_included.len(), 2);
}

#[test]
fn interest_follows_each_sheets_rule() {
    let interest = |id, paid: &str| {
        let text = format!(
            "overdue_amount=10000 due_date=2024-01-31 lending_rate_percent=3.5 paid_date={paid}"
        );
        bundled(id).interest(&answers(&text), Lang::En).map(|interest| interest.total.to_string())
    };
    // 73 days are a fifth of 365.
    assert_eq!(interest("gladsaxe-2019", "2024-04-13").unwrap(), "160.00");
    assert_eq!(interest("roedovre-2024", "2024-04-13").unwrap(), "230.00");
    // Each month that has begun costs 10,000 × 10.5 % / 12 = 87.50.
    for (paid, expected) in [
        ("2024-01-31", "0.00"),
        ("2024-02-01", "87.50"),
        ("2024-02-29", "87.50"),
        ("2024-03-01", "175.00"),
    ] {
        assert_eq!(interest("koege-2020", paid).unwrap(), expected, "{paid}");
    }
    assert_refused(interest("koege-2020", "2024-01-30"), "paid_date", "before the due date");
    assert_refused(interest("koege-2020", "2023-02-29"), "paid_date", "as a date");
    let no_rate = bundled("koege-2020")
        .interest(&answers("overdue_amount=1 due_date=1.1.2024 paid_date=2.1.2024"), Lang::En);
    assert_refused(no_rate, "lending_rate_percent", "missing");
}

#[test]
fn the_price_list_has_both_columns_and_keeps_vat_free_fees_free() {
    let list = bundled("roedovre-2024").price_list(Lang::En);
    let charge = |label: &str| {
        list.groups
            .iter()
            .flat_map(|group| &group.charges)
            .find(|charge| charge.label == label)
            .unwrap()
    };
    let price = |label, index: usize| {
        let price = &charge(label).prices[index];
        format!("{}: {} {}", price.label, price.excl_vat, price.incl_vat)
    };
    assert_eq!(price("Fixed charge", 1), "130–150 m², per m² a year: 25.70 32.13");
    assert!(charge("Fixed charge").terms.starts_with("For detached houses."));
    assert_eq!(price("Reminder", 0), "VAT-free: 100.00 100.00");
    assert_eq!(price("Reopening in working hours", 0), ": 375.00 468.75");
}
