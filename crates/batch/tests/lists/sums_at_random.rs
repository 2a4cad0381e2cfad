//! Seeded lists of made-up customers, with sums added in every way that a clerk might.

use crate::support::*;
use proptest::{prelude::*, test_runner::RngSeed};

/// A customer's heat is in kWh, and is written rounded to a tenth of a MWh.
#[derive(Clone, Copy, Debug)]
struct Home {
    kwh: u32,
    area: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Naming {
    NumberAndName,
    Number,
    Name,
}

#[derive(Clone, Debug)]
struct Style {
    naming: Naming,
    has_area: bool,
    label: &'static str,
    is_label_first: bool,
    is_above: bool,
    /// The sums are of the exact heat, and so are not quite those of the rounded figures.
    is_summed_before_rounding: bool,
    has_subtotals: bool,
    has_total: bool,
    has_mean: bool,
}

fn home() -> impl Strategy<Value = Home> {
    let house = (6000..30_000_u32, 60..240_u32);
    let block = (40_000..400_000_u32, 400..3000_u32);
    prop_oneof![19 => house, 1 => block].prop_map(|(kwh, area)| Home { kwh, area })
}

fn style() -> impl Strategy<Value = Style> {
    let naming = prop::sample::select(vec![Naming::NumberAndName, Naming::Number, Naming::Name]);
    let label = prop::sample::select(vec!["", "Nord Total", "Rask Result", "Summe", "Vestbyen"]);
    (naming, label, any::<[bool; 7]>()).prop_map(|(naming, label, flags)| Style {
        naming,
        label,
        has_area: flags[0],
        is_label_first: flags[1],
        is_above: flags[2],
        is_summed_before_rounding: flags[3],
        has_subtotals: flags[4],
        has_total: flags[5],
        has_mean: flags[6],
    })
}

fn tenths(kwh: u32) -> u32 {
    (kwh + 50) / 100
}

impl Style {
    fn row(&self, number: &str, name: &str, tenths: u32, area: u32) -> String {
        let who = match self.naming {
            Naming::NumberAndName => format!("{number};{name}"),
            Naming::Number => number.to_owned(),
            Naming::Name => name.to_owned(),
        };
        let area = if self.has_area { format!(";{area}") } else { String::new() };
        format!("{who};{},{}{area}\n", tenths / 10, tenths % 10)
    }

    fn header(&self) -> String {
        let who = if self.naming == Naming::NumberAndName { "Nr;Navn" } else { "Kunde" };
        format!("{who};MWh{}\n", if self.has_area { ";Boligareal" } else { "" })
    }

    /// Returns the row with the sum of these homes, divided by `divisor`.
    fn sum(&self, homes: &[Home], divisor: u32) -> String {
        let exact = tenths(homes.iter().map(|home| home.kwh).sum());
        let rounded: u32 = homes.iter().map(|home| tenths(home.kwh)).sum();
        let heat = if self.is_summed_before_rounding { exact } else { rounded };
        let area: u32 = homes.iter().map(|home| home.area).sum();
        let [heat, area] = [heat, area].map(|sum| (sum + divisor / 2) / divisor);
        match self.naming {
            Naming::NumberAndName if self.is_label_first => self.row(self.label, "", heat, area),
            Naming::NumberAndName => self.row("", self.label, heat, area),
            Naming::Number | Naming::Name => self.row(self.label, self.label, heat, area),
        }
    }

    fn beside(&self, rows: String, sum: String) -> String {
        if self.is_above { sum + &rows } else { rows + &sum }
    }

    /// Returns the list without its sums, and with them.
    fn lists(&self, groups: &[Vec<Home>]) -> [String; 2] {
        let mut plain = String::new();
        let mut summed = String::new();
        let mut numbers = 1001..;
        for group in groups {
            let row = |(home, number): (&Home, u32)| {
                self.row(
                    &number.to_string(),
                    &format!("Kunde nr. {number}"),
                    tenths(home.kwh),
                    home.area,
                )
            };
            let rows: String = group.iter().zip(&mut numbers).map(row).collect();
            plain += &rows;
            summed +=
                &if self.has_subtotals { self.beside(rows, self.sum(group, 1)) } else { rows };
        }
        let all = groups.concat();
        if self.has_total {
            summed = self.beside(summed, self.sum(&all, 1));
        }
        if self.has_mean && self.is_marked() {
            summed += &self.sum(&all, all.len() as u32);
        }
        [plain, summed].map(|rows| self.header() + &rows)
    }

    /// Returns whether anything but its figures tells a sum from a customer.
    fn is_marked(&self) -> bool {
        self.naming != Naming::Name || ["", "Nord Total"].contains(&self.label)
    }
}

fn priced(list: &str) -> Run {
    Run::of(varmepris_batch::Batch::new(&tariff(500), varmepris::Lang::En), list).unwrap()
}

/// A tenth of a MWh costs 50 kr.
fn revenue(groups: &[Vec<Home>]) -> String {
    let tenths: u32 = groups.iter().flatten().map(|home| tenths(home.kwh)).sum();
    format!("{}.00", tenths * 50)
}

fn groups() -> impl Strategy<Value = Vec<Vec<Home>>> {
    prop::collection::vec(prop::collection::vec(home(), 1..12), 2..7)
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(26),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn added_sums_change_no_revenue_or_are_said(style in style(), groups in groups()) {
        // A group of one under an ordinary name is just two equal neighbours.
        prop_assume!(style.is_marked() || groups.iter().any(|group| group.len() > 1));
        let [_, summed] = style.lists(&groups);
        let run = priced(&summed);
        let is_right = run.net() == revenue(&groups);
        prop_assert!(is_right || run.doubts().contains("counts as a customer"), "{summed}");
    }

    #[test]
    fn sums_that_lack_a_customers_number_are_all_left_out(style in style(), groups in groups()) {
        let style = Style { has_area: true, ..style };
        let style = if style.naming == Naming::Name { Style { naming: Naming::Number, ..style } } else { style };
        let [_, summed] = style.lists(&groups);
        prop_assert_eq!(priced(&summed).net(), revenue(&groups), "{}", summed);
    }

    #[test]
    fn no_customer_is_left_out_of_a_list_without_sums(style in style(), groups in groups()) {
        let [plain, _] = style.lists(&groups);
        let run = priced(&plain);
        prop_assert_eq!(run.summary.priced, groups.concat().len(), "{}", plain);
        prop_assert_eq!(run.net(), revenue(&groups), "{}", plain);
    }
}
