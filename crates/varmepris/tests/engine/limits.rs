//! A file past one of the limits is refused with a clear message. A file at a limit works, even on a
//! stack as small as WebAssembly's.

use crate::support::*;
use varmepris::{Lang, MAX_FILE_BYTES, Section, Tariff};
use varmepris_words::DateArithmetic;

fn refusal(body: &str) -> String {
    Tariff::parse(&format!("{HEADER}{body}")).unwrap_err().to_string()
}

fn charge(formula: &str) -> String {
    format!("[[charge]]\nlabel = 'x'\namount = '{formula}'\n")
}

/// Returns a chain of values that each use the one before twice. Evaluating it naively would take
/// 2^`depth` steps.
fn doubling(depth: usize) -> String {
    let value = |n: usize| format!("[value.v{n}]\nformula = 'max(v{0}, v{0})'\n", n - 1);
    let values: String = (1..=depth).rev().map(value).collect();
    format!("{values}[value.v0]\nformula = 'heat_mwh'\n{}", charge(&format!("v{depth}")))
}

#[test]
fn past_each_limit() {
    for (body, words) in [
        ("#".repeat(MAX_FILE_BYTES), "larger than 512 KB"),
        (charge("1 + 1").repeat(1001), "more than 1000 entries"),
        (charge(&"1 + ".repeat(600)), "over 2000 characters"),
        (charge(&format!("{}1{}", "(".repeat(40), ")".repeat(40))), "more than 32 levels"),
        (charge(&format!("{}1", "-".repeat(1500))), "more than 32 levels"),
        (charge(&format!("{}1", "1+".repeat(900))), "more than 200 levels"),
        (doubling(100), "more than 200 levels"),
        (doubling(990), "more than 200 levels"),
        ("[[charge]]\nlabel = 'x'\namount = 1234567890123456789".to_owned(), "at most 18 digits"),
        (format!("x = {}", "[".repeat(100_000)), "more than 8 levels"),
        (format!("x = {}", "{ a = ".repeat(50_000)), "more than 8 levels"),
        (format!("{}x = 1", "x.".repeat(100_000)), "more than 8 levels"),
        (format!("[[charge]]\namount = 1\nlabel = '{}'", "x".repeat(201)), "over 200 characters"),
    ] {
        let message = refusal(&body);
        assert!(message.contains(words), "{words}: {message}");
    }
}

#[test]
fn at_the_limits_everything_still_works() {
    let work = || {
        for (body, net) in [
            (doubling(99), "7.00"),
            (charge("1 + 1").repeat(1000), "2000.00"),
            (charge(&format!("{}1", "1+".repeat(199))), "200.00"),
        ] {
            let tariff = with_charges(&body);
            assert_eq!(tariff.bill(&[("heat_mwh", "7")], Lang::En).unwrap().net.to_string(), net);
            assert!(tariff.questions(Section::Bill, &[], Lang::En).len() < 3);
            assert!(!tariff.price_list(Lang::En).groups.is_empty());
        }
    };
    std::thread::Builder::new().stack_size(1024 * 1024).spawn(work).unwrap().join().unwrap();
}

/// Returns a file whose price changes on the first of each month, for this many periods.
fn monthly_prices(periods: i32) -> String {
    let entry =
        |month| format!("amount.{} = {}\n", day("2024-01-01").plus_months(month), 80 + month);
    format_2(&format!("[[charge]]\nlabel = 'x'\n{}", (0..periods).map(entry).collect::<String>()))
}

#[test]
fn a_file_may_have_200_periods() {
    let history = parse(&monthly_prices(200)).history(&[], Lang::En).unwrap();
    assert_eq!(history.periods[199].total.unwrap().to_string(), "348.75");
    let refusal = |source: &str| Tariff::parse(source).unwrap_err().to_string();
    assert!(refusal(&monthly_prices(201)).contains("over 200 periods"));
    assert!(
        refusal(&format!("{}help = '{}'", monthly_prices(200), "x".repeat(30_000)))
            .contains("over 4 MB")
    );
}
