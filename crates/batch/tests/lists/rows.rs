//! What a row's cells mean, and what is said of the row.

use crate::support::*;
use std::io::{self, Cursor, Read, Seek, SeekFrom};
use varmepris::{Lang, Tariff};
use varmepris_batch::Batch;

#[test]
fn cells_are_read_as_spreadsheets_write_them() {
    let list = "navn;heat_mwh;living_area_m2;return_c\nA;18,1;130\nB;1,81E+01;130;-\nC;18,1;130;#I/T\nD;18,1;130;#REF!\nE;-;130";
    let run = Run::under_rmu(list);
    assert_eq!(run.column("total"), ["17020,00", "17020,00", "17020,00", "17020,00", ""]);
    assert!(
        run.column("warning")[3].contains("#REF!") && run.column("error")[4].contains("is missing")
    );

    // Uldum costs (10,136 + 130 × 18 + 675) × 1.25. The large meter has 1,200 in place of 675.
    let rows = ["det lave;SAND", "the lower;FALSK", "First;x", "uldum;J", "Rask Moelle;n"];
    let list = rows.map(|row| format!("\n18,1;130;{row}")).concat();
    let run = Run::under_rmu(format!("heat_mwh;living_area_m2;price_set;large_meter{list}"));
    assert_eq!(run.column("total"), ["17095,00", "16438,75", "17095,00", "17095,00", "17020,00"]);
}

#[test]
fn a_row_gets_the_bills_warnings() {
    let run =
        Run::under_rmu("heat_mwh;living_area_m2;return_c\n18100;130;30\n18,1;130;0\n18,1;130;30");
    let bill = rmu().bill(&[("heat_mwh", "18100"), ("living_area_m2", "130")], Lang::En).unwrap();
    let warnings = run.column("warning");
    assert!(
        warnings[0] == bill.warnings[0] && warnings[1].contains("0 °C") && warnings[2].is_empty()
    );
    assert_eq!((run.summary.priced, run.summary.failed, run.summary.warned), (3, 0, 2));
    assert!(run.summary.in_words(Lang::En).contains("2 rows with warnings"));
    assert_eq!(Run::under_rmu("heat_kwh,living_area_m2\n18.100,130").summary.warned, 1);
}

#[test]
fn a_row_whose_water_is_estimated_says_so() {
    let source = "format = 1\nutility = 'x'\nvalid_from = 2024-01-01\nvat_percent = 25\n\
        prices_include_vat = false\n[[charge]]\nlabel = 'Water'\nper = 'water_m3'\nprice = 10";
    let tariff = Tariff::parse(source).unwrap();
    let run = Run::of(Batch::new(&tariff, Lang::En), "heat_mwh;water_m3\n7;\n7;200").unwrap();
    // 7 × 860 / 35 is 172 m³.
    assert_eq!(run.column("net"), ["1720,00", "2000,00"]);
    assert!(run.column("warning")[0].contains("estimated at 172 m³") && run.summary.warned == 1);
}

#[test]
fn the_summary_says_for_how_many_an_incentive_was_left_out() {
    let aabenraa = Tariff::parse(include_str!("../../../../tariffs/aabenraa-2019.toml")).unwrap();
    let list = "heat_mwh;living_area_m2;return_c;supply_c\n18,1;130;50\n12;95;48\n12;95;48;70";
    let run =
        Run::of(Batch { against: Some(&aabenraa), ..Batch::new(&rmu(), Lang::En) }, list).unwrap();
    assert!(run.summary.left_out.is_empty());
    let words = "--against: For 2 rows: “Temperature incentive” is not included, since the supply temperature is missing.";
    assert!(run.summary.in_words(Lang::En).contains(words));
}

#[test]
fn with_dates_a_row_is_a_statement() {
    let run = Run::under_rmu(
        "heat_mwh;living_area_m2;period_start;period_end;paid_on_account;Målerstand ved start (kWh);Målerstand ved slut (kWh)\n\
         6;130;01-01-2024;31-03-2024;4000\n\
         6;130;45292;31.03.2024 00:00;;1;2\n\
         ;130;;2024-03-31;6000;100000;106000\n\
         18,1;130",
    );
    // The first quarter costs (6 × 560 + (2,730 + 750) × 91/366) × 1.25.
    assert_eq!(run.column("total"), ["5281,56", "5281,56", "5281,56", "17020,00"]);
    assert_eq!(run.column("balance"), ["1281,56", "", "-718,44", ""]);
    assert_eq!(run.summary.warned, 0);
}

/// The first release priced these, since it passed over dates and Danish headings.
#[test]
fn a_row_with_an_unusable_period_or_temperature_is_priced_with_a_warning() {
    let run = Run::under_rmu(
        "heat_mwh;living_area_m2;period_start;period_end;Returtemperatur\n\
         18,1;130;2024-07-01;2025-06-30\n18,1;130;;;ukendt",
    );
    assert_eq!(run.column("total"), ["17020,00"; 2]);
    let warnings = run.column("warning");
    assert!(warnings[0].contains("heating year ends") && warnings[1].contains("“ukendt”"));
}

#[test]
fn a_row_may_give_the_use_on_each_side_of_a_change() {
    let source = "format = 2\nutility = 'x'\nvalid_from = 2024-01-01\nvat_percent = 25\nprices_include_vat = false\n\
        [[charge]]\nlabel = 'x'\nper = 'heat_mwh'\nprice = { 2024-01-01 = 400, 2024-07-01 = 800 }";
    let tariff = Tariff::parse(source).unwrap();
    let run =
        Run::of(Batch::new(&tariff, Lang::En), "part1_heat_mwh,part2_heat_kwh\n3,1000").unwrap();
    assert_eq!(run.summary.revenue.total.to_string(), "2500.00");
}

#[test]
fn a_long_list_keeps_its_order_and_what_was_read_before_it_broke_off() {
    /// A file that fails where it should have ended.
    struct Broken(Cursor<String>);
    impl Read for Broken {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            match self.0.read(buffer)? {
                0 => Err(io::ErrorKind::ConnectionReset.into()),
                length => Ok(length),
            }
        }
    }
    impl Seek for Broken {
        fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
            self.0.seek(position)
        }
    }
    let rows: String = (1..=9000).map(|n| format!("{},{n}\n", "x".repeat(150))).collect();
    let list = format!("name,heat_mwh\n{rows}");
    let tariff = tariff(100);
    let mut out = Vec::new();
    let input = Broken(Cursor::new(list));
    let outcome = Batch::new(&tariff, Lang::En).run(input, &mut out, &mut ());
    assert!(matches!(outcome, Err(varmepris_batch::Error::List(_))), "{outcome:?}");
    let text = String::from_utf8(out).unwrap();
    // The first megabyte was read whole, and fills many lots.
    assert!(text.lines().count() > 3 * 2048);
    for (line, n) in text.lines().skip(1).zip(1..) {
        assert!(line.contains(&format!("x,{n},{n}00.00,")), "{line}");
    }
}
