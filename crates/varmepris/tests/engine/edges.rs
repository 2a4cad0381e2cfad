//! Prices the five sheets just below, on and just above every limit, and compares the result with a
//! separate calculation from the sheets' figures.

use crate::support::*;
use rust_decimal::RoundingStrategy::MidpointAwayFromZero;
use varmepris::{Bill, Decimal, Lang, Tariff};

const STEPS: [&str; 5] = ["-1", "-0.001", "0", "0.001", "1"];

/// Each row has these columns:
/// `tariff | section | other answers | the answer that varies | label | price edge price … price`
const TIERS: &str = "\
roedovre-2024|bill|heat_mwh=1|living_area_m2|Fixed|38.75 130 32.13 150 25.63 200 19.25
roedovre-2024|bill|heat_mwh=1 expansion=true|living_area_m2|Expansion|31.25 130 25 150 19 200 13
roedovre-2024|bill|heat_mwh=1 customer_type=other|basis_mwh|Fixed|215 500 193.75 1500 172.5 5000 140
roedovre-2024|bill|heat_mwh=1 customer_type=other expansion=true|basis_mwh|Expansion|133.75 50 38.75 500 26.25
gladsaxe-2019|bill|heat_mwh=1|basis_mwh|Fixed|336.51 6000 262.48
gladsaxe-2019|bill|billed_in=gj|heat_gj|Fixed|93.47 21600 72.91
rmu-2024|bill|heat_mwh=1 living_area_m2=0|business_area_m2|Area|16 500 14.2 10000 13.3 100000 10.7
rmu-2024|connect|pipe_m=0 living_area_m2=0|business_area_m2|Investment|70 1999 60
rmu-2024|connect|pipe_m=0 living_area_m2=0 large_customer=true|business_area_m2|Investment|70 500 58.3 10000 48.6 100000 37.3
rmu-2024|connect|pipe_m=0 living_area_m2=0 large_customer=true room_temperature=5-15|business_area_m2|Investment|42 500 35 10000 29.2 100000 24.3
rmu-2024|connect|pipe_m=0 living_area_m2=0 large_customer=true room_temperature=0-5|business_area_m2|Investment|14 500 11.7 10000 9.3 100000 7.8
koege-2020|bill|price_agreement=true|heat_mwh|Heat|825.30 70 705.57 225 687.58 825 634.01 1650 600.90
koege-2020|bill|heat_mwh=1|living_area_m2|Capacity|25 500 22.5 5000 18.75
koege-2020|connect|new_build=true|living_area_m2|Area|0 500 40 5000 20
koege-2020|connect|living_area_m2=100|pipe_m|Extra pipe|0 10 4500
koege-2020|connect|living_area_m2=400 new_build=true|pipe_m|Extra pipe|0 40 4500";

fn sum_of(bill: &Bill, label: &str) -> Decimal {
    let lines = bill.lines.iter().filter(|line| line.label.starts_with(label));
    lines.map(|line| line.amount.decimal()).sum()
}

#[test]
fn marginal_tiers() {
    for row in TIERS.lines() {
        let [id, section, others, name, label, scale] = row.split('|').collect::<Vec<_>>()[..]
        else {
            panic!("{row}")
        };
        let tariff = bundled(id);
        let price = if section == "bill" { Tariff::bill } else { Tariff::connect };
        let scale: Vec<Decimal> = scale.split(' ').map(number).collect();
        let edges = scale.iter().skip(1).step_by(2);
        for size in edges.flat_map(|edge| STEPS.map(|step| edge + number(step))) {
            let mut expected = Decimal::ZERO;
            let mut start = Decimal::ZERO;
            for tier in scale.chunks(2) {
                let end = tier.get(1).map_or(size, |edge| size.min(*edge));
                expected +=
                    ((end - start) * tier[0]).round_dp_with_strategy(2, MidpointAwayFromZero);
                start = end;
            }
            let bill =
                price(&tariff, &answers(&format!("{others} {name}={size}")), Lang::En).unwrap();
            assert_eq!(sum_of(&bill, label), expected, "{row} at {size}");
        }
    }
}

/// Each row has these columns:
/// `tariff | section | other answers | the answer that varies | label | value:amount …`
const POINTS: &str = "\
koege-2020|bill|heat_mwh=1|living_area_m2|Subscription|499.9:1200 500:1200 500.1:4750 4999.9:4750 5000:4750 5000.1:9500
koege-2020|bill|heat_mwh=1 living_area_m2=400|other_area_m2|Subscription|199:1200 200:1200 201:4750
koege-2020|connect|new_build=true|living_area_m2|Connection|299.9:31250 300:31250 300.1:56250
koege-2020|connect|new_build=false|living_area_m2|Connection|299.9:31250 300:0 300.1:0
gladsaxe-2019|connect|heat_mwh=100|capacity_kw|Administration|79.9:0 80:0 80.1:500
gladsaxe-2019|connect|capacity_kw=900|heat_mwh|Administration|2999:14995 3000:15000 3001:15000
gladsaxe-2019|bill|heat_mwh=100|cooling_c|Cooling|34.9:39.60 35:0 35.1:-39.60
gladsaxe-2019|bill|heat_mwh=100 low_temperature=true|cooling_c|Cooling|24.9:39.60 25:0 25.1:-39.60
roedovre-2024|bill|heat_mwh=100 living_area_m2=1|return_c|Return|44.9:-32.50 45:0 45.1:32.50
rmu-2024|bill|heat_mwh=100 living_area_m2=1|return_c|Temperature|5:-6930 27.4:-30.80 27.5:0 27.6:0 32.4:0 32.5:0 32.6:30.80 50.6:5574.80 50.7:5600
rmu-2024|connect|pipe_m=0|living_area_m2|Top-up|93.7:4 93.75:0 93.8:0
aabenraa-2019|bill|heat_mwh=100 living_area_m2=1 return_c=44|supply_c|Temperature|45:0 50.4:0 50.5:328 62.4:1640 60.4:1312 60.5:1312 61.5:1640 75:2624 90:2624";

#[test]
fn bands_limits_and_temperatures() {
    for row in POINTS.lines() {
        let [id, section, others, name, label, points] = row.split('|').collect::<Vec<_>>()[..]
        else {
            panic!("{row}")
        };
        let tariff = bundled(id);
        let price = if section == "bill" { Tariff::bill } else { Tariff::connect };
        for (value, expected) in points.split(' ').map(|point| point.split_once(':').unwrap()) {
            let bill =
                price(&tariff, &answers(&format!("{others} {name}={value}")), Lang::En).unwrap();
            assert_eq!(sum_of(&bill, label), number(expected), "{row} at {value}");
        }
    }
}

#[test]
fn every_column_of_aabenraas_table() {
    let limits = "44 43 43 43 42 42 41 41 41 40 40 40 39 39 39 39 38 38 38 37 37 37 37 36 36 36";
    for (supply, limit) in (50..).zip(limits.split(' ')) {
        let bill = bill(
            "aabenraa-2019",
            &format!("heat_mwh=100 living_area_m2=1 return_c=45 supply_c={supply}"),
        );
        assert_eq!(sum_of(&bill, "Temperature"), (number("45") - number(limit)) * number("328"));
    }
}

#[test]
fn every_pipe_price_in_koege() {
    let tariff = bundled("koege-2020");
    let sizes = [15, 20, 25, 32, 40, 50, 65, 80, 100, 125];
    let ground = [4125, 4500, 4875, 5125, 5375, 5750, 6250, 7625, 9000, 10500];
    let basement = [1750, 2000, 2250, 2375, 2625, 3000, 3000, 3375, 3875];
    let one_metre = |location, size| {
        let text = format!("living_area_m2=100 pipe_m=11 pipe_place={location} pipe_dn={size}");
        tariff.connect(&answers(&text), Lang::En).map(|bill| bill.total.decimal() - number("31250"))
    };
    for (size, price) in sizes.into_iter().zip(ground) {
        assert_eq!(one_metre("ground", size).unwrap(), price.into());
    }
    for (size, price) in sizes.into_iter().zip(basement) {
        assert_eq!(one_metre("basement", size).unwrap(), price.into());
        assert_eq!(one_metre("high", size).unwrap(), (2 * price).into());
    }
    assert_refused(one_metre("basement", 125), "pipe_dn", "no price for DN125");
}
