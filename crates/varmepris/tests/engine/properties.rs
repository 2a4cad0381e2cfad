//! What must hold for any tariff and any answers. The seed is fixed, so a failure repeats.

use crate::support::*;
use proptest::{
    collection::{btree_set, vec},
    option,
    prelude::*,
    test_runner::RngSeed,
};
use rust_decimal::RoundingStrategy::MidpointAwayFromZero;
use varmepris::{Bill, Date, Decimal, Lang, Tariff};
use varmepris_words::DateArithmetic;

/// Draws a number from zero to `most`, with this many decimals.
fn figure(most: i64, decimals: u32) -> impl Strategy<Value = Decimal> {
    (0..=most * 10_i64.pow(decimals)).prop_map(move |digits| Decimal::new(digits, decimals))
}

/// Writes a TOML list of tiers or bands from their widths and prices, with an open-ended last one.
fn tiers(steps: &[(u32, Decimal)], key: &str) -> String {
    let mut limit = 0;
    let tier = |(width, price): &(u32, Decimal)| {
        limit += width;
        format!("{{ up_to = {limit}, {key} = {price} }}, ")
    };
    format!("[{}{{ {key} = 7.25 }}]", steps.iter().map(tier).collect::<String>())
}

/// Draws the keys of one charge, apart from its label.
fn shape() -> impl Strategy<Value = String> {
    let per = || {
        prop::sample::select(vec![
            "heat_mwh",
            "heat_gj",
            "basis_mwh",
            "living_area_m2",
            "living_area_m2 / 3",
        ])
    };
    let steps = || vec((1..200_u32, figure(900, 2)), 0..4);
    prop_oneof![
        (figure(5000, 2), any::<bool>())
            .prop_map(|(amount, free)| format!("amount = {amount}\nvat_free = {free}")),
        (per(), figure(900, 4)).prop_map(|(per, price)| format!("per = '{per}'\nprice = {price}")),
        (per(), steps())
            .prop_map(|(per, steps)| format!("per = '{per}'\ntiers = {}", tiers(&steps, "price"))),
        steps().prop_map(|steps| format!(
            "per = 'living_area_m2'\nbands = {}",
            tiers(&steps, "amount")
        )),
        (figure(60, 1), figure(9000, 0)).prop_map(|(percent, most)| format!(
            "percent = {percent}\nof = 'heat'\nmaximum = {most}"
        )),
        figure(90, 2).prop_map(|amount| format!("every = 'month'\namount = {amount}")),
        (figure(30, 2), figure(90, 0)).prop_map(|(price, percent)| format!(
            "per = 'living_area_m2'\nprice = {price}\nmaximum = {{ percent = {percent}, of = 'heat' }}"
        )),
        (figure(900, 2), figure(9000, 0)).prop_map(|(price, least)| format!(
            "per = 'heat_mwh'\nprice = {price}\nminimum = {least}"
        )),
        (figure(9, 2), figure(20, 0)).prop_map(|(price, cap)| format!(
            "temperature = 'return_c'\nof = 'heat'\nbonus = {{ below = 30, percent = 1.5 }}\n\
             surcharge = {{ above = 35, price = {price}, max_percent = {cap} }}"
        )),
    ]
}

prop_compose! {
    fn source()(with_vat: bool, monthly: bool, price in figure(900, 2), shapes in vec(shape(), 0..6)) -> String {
        let charges: String = shapes.iter().map(|shape| format!("[[charge]]\nlabel = 'x'\n{shape}\n")).collect();
        format!(
            "{}[payment]\nmonthly = {monthly}\ndue = ['1 Feb', '1 Jun', '1 Oct']\n\
             [[charge]]\nid = 'heat'\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = {price}\n{charges}",
            HEADER.replace("false", &with_vat.to_string())
        )
    }
}

prop_compose! {
    /// Draws all of a home's answers except the heat.
    fn home()(area in figure(900, 1), back in option::of(figure(70, 2))) -> String {
        format!("living_area_m2={area} {}", back.map(|back| format!("return_c={back}")).unwrap_or_default())
    }
}

/// Draws one to four days in rising order, all within `most` days after the files' first day.
fn days(most: i32) -> impl Strategy<Value = Vec<Date>> {
    btree_set(1..most, 1..5).prop_map(|later| later.into_iter().map(after_first_day).collect())
}

/// Returns the day that comes this many days after the files' first, 1 January 2024.
fn after_first_day(days: i32) -> Date {
    Date::from_day_number(day("2024-01-01").day_number() + days).unwrap()
}

/// Returns the file with each price, amount, limit and VAT rate replaced by what `write` makes of it.
fn with_numbers(source: &str, write: impl Fn(Decimal) -> String) -> String {
    let keys = ["price", "amount", "up_to", "above", "percent", "maximum", "minimum"];
    let mut pieces = source.split(" = ");
    let mut text = pieces.next().unwrap().to_owned();
    for piece in pieces {
        let end_of_number = piece.find(|c: char| !c.is_ascii_digit() && c != '.');
        let (digits, rest) = piece.split_at(end_of_number.unwrap_or(piece.len()));
        let is_wanted = !digits.is_empty() && keys.iter().any(|key| text.ends_with(key));
        let value = if is_wanted { write(number(digits)) } else { digits.to_owned() };
        text += &format!(" = {value}{rest}");
    }
    text
}

/// Returns the file in format 2, with every number rising by `step` on each of `days`.
fn dated(source: &str, days: &[Date], step: usize) -> Tariff {
    parse(&with_numbers(&source.replace("format = 1", "format = 2"), |first| {
        let later = days
            .iter()
            .zip(1..)
            .map(|(day, count)| format!(", {day} = {}", first + Decimal::from(step * count)));
        format!("{{ 2024-01-01 = {first}{} }}", later.collect::<String>())
    }))
}

fn price(tariff: &Tariff, text: &str) -> Bill {
    tariff.bill(&answers(text), Lang::En).unwrap()
}

fn statement_bill(tariff: &Tariff, text: &str) -> Bill {
    tariff.statement(&answers(text), None, Lang::En).unwrap().bill
}

fn sum_of_lines(bill: &Bill) -> Decimal {
    bill.lines.iter().map(|line| line.amount.decimal()).sum()
}

fn ore(count: usize) -> Decimal {
    Decimal::new(count as i64, 2)
}

/// Returns the share of a normal year's use before `day`, as docs/calculations.md gives it.
fn normal_share_before(day: Date) -> Decimal {
    let months = [519, 486, 444, 311, 154, 58, 22, 18, 91, 207, 341, 461].map(|degree_days| {
        number("0.025") + number("0.7") * Decimal::from(degree_days) / Decimal::from(3112)
    });
    let month = usize::from(day.month() - 1);
    let begun = months[month] * Decimal::from(day.day() - 1) / Decimal::from(day.days_in_month());
    (months[..month].iter().sum::<Decimal>() + begun).round_dp(6)
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(2024),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn lines_add_up_and_can_be_recomputed(
        source in source(),
        home in home(),
        heat in figure(900, 3),
    ) {
        let tariff = parse(&source);
        let text = format!("{home} heat_mwh={heat}");
        let bill = price(&tariff, &text);
        let sum = sum_of_lines(&bill);
        prop_assert_eq!(sum, if bill.prices_include_vat { bill.total } else { bill.net }.decimal());
        prop_assert_eq!(bill.net.decimal() + bill.vat.decimal(), bill.total.decimal());
        for line in &bill.lines {
            let product = line.quantity * line.price;
            prop_assert!((product - line.amount.decimal()).abs() < number("0.00501"), "{line:?}");
            if line.quantity.scale() < 10 {
                prop_assert_eq!(product.round_dp_with_strategy(2, MidpointAwayFromZero), line.amount.decimal());
            }
        }
        prop_assert_eq!(tariff.totals(&answers(&text), Lang::En).unwrap().total, bill.total);
        let parts = tariff.insights(&answers(&text), Lang::En).unwrap().parts;
        let sum_of_parts: Decimal = parts.iter().map(|part| part.amount.decimal()).sum();
        prop_assert_eq!(sum_of_parts, bill.total.decimal());
    }

    #[test]
    fn splitting_a_tier_moves_the_total_by_rounding_only(
        rate in figure(900, 2),
        edge in 1..500_u32,
        heat in figure(3000, 3),
    ) {
        let net = |prices: String| {
            let tariff = with_charges(&format!("[[charge]]\nlabel = 'x'\nper = 'heat_mwh'\n{prices}"));
            price(&tariff, &format!("heat_gj={heat}")).net.decimal()
        };
        let split = net(format!("tiers = [{{ up_to = {edge}.5, price = {rate} }}, {{ price = {rate} }}]"));
        let whole = net(format!("price = {rate}"));
        prop_assert!((split - whole).abs() <= ore(1));
    }

    #[test]
    fn the_three_heat_units_agree(source in source(), home in home(), heat in figure(900, 3)) {
        let tariff = parse(&source);
        let amounts_in = |unit: &str, per_mwh: &str| {
            let text = format!("{home} heat_{unit}={}", heat * number(per_mwh));
            amounts(&price(&tariff, &text))
        };
        let mwh = amounts_in("mwh", "1");
        let kwh = amounts_in("kwh", "1000");
        let gj = amounts_in("gj", "3.6");
        prop_assert!(mwh == kwh && mwh == gj);
    }

    #[test]
    fn instalments_add_up_to_the_bill_without_temperatures(
        source in source(),
        area in figure(900, 1),
        heat in figure(900, 3),
    ) {
        let tariff = parse(&source);
        let text = format!("living_area_m2={area} heat_gj={heat}");
        let plan = tariff.instalments(&answers(&format!("{text} return_c=50")), Lang::En).unwrap();
        let sum: Decimal = plan.instalments.iter().map(|one| one.amount.decimal()).sum();
        prop_assert_eq!(sum, plan.total.decimal());
        prop_assert_eq!(plan.total, price(&tariff, &text).total);
    }

    #[test]
    fn a_forecast_on_the_last_day_is_the_statement_which_agrees_with_itself(
        source in source(),
        home in home(),
        heat in figure(900, 3),
    ) {
        let tariff = parse(&source);
        let used = format!("{home} used_mwh={heat} read_on=2024-12-31");
        let forecast = tariff.forecast(&answers(&used), Lang::En).unwrap();
        let stated = format!("{home} heat_mwh={heat} statement_total={}", forecast.total.decimal().abs());
        let statement = tariff.statement(&answers(&stated), None, Lang::En).unwrap();
        prop_assert_eq!(forecast.total, statement.bill.total);
        prop_assert!(statement.check.unwrap().agrees || forecast.total.decimal().is_sign_negative());
    }

    /// The customer stays, and a new file with the same prices takes over during the year.
    #[test]
    fn a_year_split_by_a_change_adds_up(
        source in source(),
        home in home(),
        heat in figure(900, 3),
        day in 1..366_i32,
    ) {
        let change = after_first_day(day);
        let tariff = parse(&source);
        let next = parse(&source.replace("2024-01-01", &change.to_string()));
        let text = format!("{home} heat_mwh={heat} paid_on_account=0");
        let split = tariff.statement(&answers(&text), Some(&next), Lang::En).unwrap().bill;
        let gap = split.total.decimal() - price(&tariff, &text).total.decimal();
        prop_assert!(gap.abs() <= ore(2 * split.lines.len()), "{gap}");
    }

    #[test]
    fn a_dated_file_on_one_day_is_the_format_1_file_of_that_day(
        source in source(),
        home in home(),
        heat in figure(900, 3),
        days in days(1500),
        later in 0..1600_i32,
    ) {
        let on = after_first_day(later);
        let changes = Decimal::from(days.iter().filter(|change| **change <= on).count());
        let dated = dated(&source, &days, 1).on(on);
        let plain = parse(&with_numbers(&source, |first| (first + changes).to_string()));
        let text = format!("{home} heat_mwh={heat}");
        prop_assert_eq!(price(&dated, &text), price(&plain, &text));
        prop_assert_eq!(dated.price_list(Lang::Da), plain.price_list(Lang::Da));
    }

    #[test]
    fn changes_to_the_same_prices_move_a_statement_by_rounding_only(
        source in source(),
        home in home(),
        heat in figure(900, 3),
        days in days(366),
        moved in option::of(0..365_i32),
        first_part in option::of(figure(1, 2)),
    ) {
        let start = after_first_day(moved.unwrap_or(0));
        let text = format!("{home} heat_mwh={heat} paid_on_account=0 period_start={start}");
        let is_split = days.iter().any(|change| start < *change);
        let own = match first_part {
            Some(share) if is_split => format!("part1_heat_mwh={}", heat * share),
            _ => String::new(),
        };
        let split = statement_bill(&dated(&source, &days, 0), &format!("{text} {own}"));
        let whole = statement_bill(&parse(&source), &text);
        let gap = split.total.decimal() - whole.total.decimal();
        prop_assert!(gap.abs() <= ore(2 * split.lines.len()), "{gap}");
        let sum = sum_of_lines(&split);
        prop_assert_eq!(sum, if split.prices_include_vat { split.total } else { split.net }.decimal());
    }

    /// One customer moves out and another moves in, and their use follows the seasons.
    #[test]
    fn a_year_split_by_a_move_adds_up(
        source in source(),
        home in home(),
        heat in figure(700, 1),
        day in 1..366_i32,
    ) {
        // Minimums and maximums are shared out by days and not by season, so they would not add up.
        let source = source.replace("maximum =", "# ").replace("minimum =", "# ");
        // Each customer starts at the first tier of metered use, so those do not add up.
        let metered_tiers = ["heat_mwh'\ntiers", "heat_gj'\ntiers"];
        let source = metered_tiers.iter().fold(source, |source, tiers| source.replace(tiers, "basis_mwh'\ntiers"));
        let tariff = parse(&source);
        let moved = after_first_day(day);
        let part = |share: Decimal, period: String| {
            let text = format!("{home} heat_mwh={} paid_on_account=0 {period}", heat * share);
            statement_bill(&tariff, &text)
        };
        let share = normal_share_before(moved);
        let first = part(share, format!("period_end={}", moved.day_before()));
        let second = part(Decimal::ONE - share, format!("period_start={moved}"));
        let whole = part(Decimal::ONE, String::new());
        let gap = first.total.decimal() + second.total.decimal() - whole.total.decimal();
        prop_assert!(gap.abs() <= ore(2 * (first.lines.len() + second.lines.len())), "{gap}");
    }
}
