//! What the customer-list page asks for: a preview, the impact, and the price that gives a revenue.

use varmepris_batch::{Listener, carry_out};
use varmepris_present::{
    list_job::{Job, Preview, Prices, Reply, RowChoices, RowReview, Task},
    report::Block,
};

#[derive(PartialEq)]
enum Vat {
    Excluded,
    Included,
}

fn prices(vat: Vat, charges: &str) -> Prices {
    let with_vat = vat == Vat::Included;
    let top = format!(
        "format = 2\nutility = 'x'\nvalid_from = 2024-01-01\nvat_percent = 25\nprices_include_vat = {with_vat}\n"
    );
    Prices { source: top + charges, day: "2024-06-01".into(), is_fixed: false }
}

const HEAT: &str = "[[charge]]\nid = 'heat'\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = 500\n";
const FIXED: &str = "[[charge]]\nid = 'fixed'\nlabel = 'Fixed'\namount = 1000\n";
const CAP: &str =
    "[[charge]]\nlabel = 'Cap'\nlimits = 'fixed'\nmaximum = { percent = 50, of = 'heat' }\n";
/// These customers use 70 MWh in all.
const LIST: &str = "id;heat_mwh\na;10\nb;20\nc;40\n";

fn job(task: Task, tariff: Prices) -> Job {
    Job {
        task,
        tariff,
        against: None,
        columns: Vec::new(),
        sheet: None,
        rows: RowChoices::NONE,
        decimal: None,
        lang: "en".into(),
    }
}

/// Carries out the job, and returns a line for each headline, warning, note and row under the account,
/// or else the failure.
fn lines(job: &Job, list: &str) -> Vec<String> {
    let lines = |block| match block {
        Block::Headline(headline) => vec![headline.figure],
        Block::Warning(text) | Block::Text(text) => vec![text],
        Block::Notes(notes) => notes,
        Block::Working | Block::Split(_) => Vec::new(),
        Block::Chart(chart) => vec![chart.title],
        Block::Table(table) | Block::Folded(table) => table
            .rows
            .iter()
            .map(|row| format!("{}: {}", row.label, row.cells.join(" | ")))
            .collect(),
    };
    match carry_out(job, list.as_bytes(), &mut Vec::new(), &mut ()) {
        Reply::Priced { report, .. } | Reply::Solved { report, .. } => {
            assert!(
                matches!(&report[0], Block::Table(table) if table.caption == "How the list was understood")
            );
            report.into_iter().skip(1).flat_map(lines).collect()
        }
        Reply::Failed(why) => vec![why],
        Reply::Preview(_) | Reply::Made { .. } => panic!(),
    }
}

fn preview(list: &str, columns: &[(usize, &str)]) -> Preview {
    let columns = columns.iter().map(|(index, answer)| (*index, answer.to_string())).collect();
    let job = Job { columns, ..job(Task::Preview, prices(Vat::Excluded, HEAT)) };
    let Reply::Preview(preview) = carry_out(&job, list.as_bytes(), &mut Vec::new(), &mut ()) else {
        panic!()
    };
    preview
}

fn solved(charges: &str, charge: usize, revenue: &str) -> Vec<String> {
    lines(
        &job(Task::Solve { charge, revenue: revenue.into() }, prices(Vat::Excluded, charges)),
        LIST,
    )
}

#[test]
fn no_list_is_refused_for_its_headings_before_the_user_has_seen_them() {
    let read = |preview: Preview| {
        preview
            .columns
            .into_iter()
            .map(|one| format!("{}={}", one.heading, one.answer))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(read(preview("Kunder\nA;B\n1;2\n", &[])), "A= B=");
    assert_eq!(read(preview("Kunder\nA;B\n1;2\n", &[(1, "heat_gj")])), "A= B=heat_gj");
    assert_eq!(read(preview("Nr;Forbrug\n1;2\n", &[])), "Nr= Forbrug=");
    assert_eq!(read(preview("MWh;Ny\n1;2\n", &[(1, "heat_kwh")])), "MWh= Ny=heat_kwh");
    assert_eq!(
        preview("Nr;Forbrug\n1;2\n", &[]).notices,
        ["No column is read as the heat use. Choose it below."]
    );
}

#[test]
fn a_stated_column_keeps_the_unit_in_its_heading() {
    let mut job = job(Task::Price { as_workbook: false }, prices(Vat::Excluded, HEAT));
    let [start, end] = ["Målerstand start (kWh)", "Målerstand slut (kWh)"];
    job.columns = vec![(0, "reading_start".into()), (1, "reading_end".into())];
    assert_eq!(lines(&job, &format!("{start};{end}\n1000;3000\n"))[0], "1,000.00 kr.");
}

#[test]
fn two_tariffs_are_set_against_each_other_without_vat_whichever_way_they_bill() {
    let after = prices(
        Vat::Included,
        &[HEAT.replace("500", "687.50"), FIXED.replace("1000", "0.03")].concat(),
    );
    let job = Job {
        against: Some(after),
        ..job(Task::Price { as_workbook: false }, prices(Vat::Excluded, &[HEAT, FIXED].concat()))
    };
    let found = lines(&job, &format!("{LIST}d;x\n"));
    assert_eq!(
        found[..7],
        [
            "38,500.06 kr.",
            "Rows with errors, which are not in the sums: 1.",
            "Heat: 35,000.00 | 38,500.00 | +3,500.00 (+10.0 %)",
            // 3 × 0.03 ÷ 1.25 is 0.07, and each customer's 0.024 is 0.02.
            "Fixed: 3,000.00 | 0.07 | -2,999.93 (-100.0 %)",
            "Rounding of VAT: 0.00 | -0.01 | -0.01",
            "Total excl. VAT: 38,000.00 | 38,500.06 | +500.06 (+1.3 %)",
            "Total incl. VAT: 47,500.00 | 48,125.09 | +625.09 (+1.3 %)",
        ]
    );
    // The three change by −624.97, +0.03 and +1,250.03.
    let bins: Vec<_> =
        found.iter().filter(|line| line.contains(" kr. ") && line.ends_with(": 1")).collect();
    assert_eq!(bins, ["600–800 kr. less: 1", "0–200 kr. more: 1", "1,200–1,400 kr. more: 1"]);
    assert!(found.contains(&"Row 4 (c): 26,250.00 | 27,500.03 | +1,250.03 (+4.8 %)".to_owned()));
    assert!(found.last().unwrap().starts_with("Row 5 (d) – Heat use"), "{found:?}");
}

#[test]
fn statements_count_by_charge_too_and_rows_past_the_listed_are_counted() {
    let job =
        job(Task::Price { as_workbook: false }, prices(Vat::Excluded, &[HEAT, FIXED].concat()));
    // July to December is 184 of 366 days.
    let found =
        lines(&job, &format!("heat_mwh;period_start\n4;2024-07-01\n{}", "x;\n".repeat(205)));
    assert_eq!(found[2..4], ["Heat: 2,000.00", "Fixed: 502.73"]);
    assert_eq!(found.last().unwrap(), "And 5 more. The priced list has them all.");
}

#[test]
fn the_price_is_the_lowest_that_gives_the_revenue() {
    let both = [HEAT, FIXED].concat();
    // (40,000 − 3,000) ÷ 70 is 528.571…
    assert_eq!(solved(&both, 0, "40,000.00")[0], "528.58 kr./MWh");
    assert_eq!(solved(&both, 0, "31000")[0], "400.00 kr./MWh");
    // The three are capped at 2,500, 5,000 and 10,000: 2,500 + 5,000 + 7,500 on top of 35,000.
    assert_eq!(solved(&[&both, CAP].concat(), 1, "50000")[0], "7,500.00 kr./year");
    // There are 30 MWh in the first tier and 40 in the second, at half its price.
    let tiers =
        HEAT.replace("price = 500", "tiers = [{ up_to = 10, price = 500 }, { price = 250 }]");
    assert_eq!(
        solved(&tiers, 0, "30000")[2],
        "Tier 2: Price (kr./MWh): 250 | 300.00 | +50.00 (+20.0 %)"
    );
}

#[test]
fn a_revenue_that_the_charge_cannot_give_is_said() {
    let capped = [HEAT, FIXED, CAP].concat();
    assert!(solved(&capped, 1, "60000")[0].contains("gives only 52,500.00"));
    assert!(solved(&capped, 1, "30000")[0].contains("the revenue would be 35,000.00"));
    assert!(solved(&capped, 0, "12 million")[0].contains("does not fit the field"));
    assert!(solved(&capped, 2, "50000")[0].contains("no charge"));
}

#[test]
fn a_straight_line_takes_four_passes() {
    struct Passes(usize);
    impl Listener for Passes {
        fn warn(&mut self, _: &str) {}
        fn progress(&mut self, _: usize) {
            self.0 += 1;
        }
    }
    // Progress is reported every 10,000 rows, and so once for each pass.
    let list = format!("heat_mwh\n{}", "18.1\n".repeat(10_000));
    let mut passes = Passes(0);
    let job =
        job(Task::Solve { charge: 0, revenue: "100000000".into() }, prices(Vat::Excluded, HEAT));
    carry_out(&job, list.as_bytes(), &mut Vec::new(), &mut passes);
    assert_eq!(passes.0, 4);
}

#[test]
fn a_files_own_used_kwh_is_offered_where_any_other_name_would_be() {
    let index_of = |name: &str| {
        let own = format!(
            "{HEAT}[question.pool]\ntype = 'flag'\nlabel = 'Pool'\n[question.{name}]\ntype = 'number'\nlabel = 'Own'\n\
             [[charge]]\nlabel = 'Pool'\nwhen = 'pool'\nper = '{name}'\nprice = 1\n"
        );
        let job = job(Task::Preview, prices(Vat::Excluded, &own));
        match carry_out(&job, LIST.as_bytes(), &mut Vec::new(), &mut ()) {
            Reply::Preview(preview) => {
                preview.answers.iter().position(|one| one.0 == name).unwrap()
            }
            _ => panic!(),
        }
    };
    assert_eq!(index_of("used_kwh"), index_of("pool_kwh"));
}

/// Returns the priced list as the page hands it back in Danish, and the rows to review.
fn in_danish(job: Job, list: &str) -> (String, RowReview) {
    let mut output = Vec::new();
    let job = Job { lang: "da".into(), ..job };
    let Reply::Priced { rows, .. } = carry_out(&job, list.as_bytes(), &mut output, &mut ()) else {
        panic!()
    };
    (String::from_utf8(output).unwrap().replace('\u{feff}', ""), rows)
}

const PRICE: Task = Task::Price { as_workbook: false };

#[test]
fn the_list_that_the_page_hands_back_has_no_programmers_word() {
    let zone = "[question.zone]\ntype = 'choice'\nlabel = 'Område'\nchoices = { choice_1 = 'By', choice_2 = 'Land' }\n\
        [[charge]]\nlabel = 'Zone'\namount = { by = 'zone', choice_1 = 1, choice_2 = 2 }\n";
    let tariff = |from: &str| Prices {
        source: prices(Vat::Excluded, &format!("valid_to = 2024-12-31\n{HEAT}{zone}"))
            .source
            .replace("2024", from),
        ..prices(Vat::Excluded, "")
    };
    let job = Job { against: Some(tariff("2025")), ..job(PRICE, tariff("2024")) };
    let list = "Nr;heat_kwh;heat_mwh;Område;Fejl\n1;18.100;;By\n2;;7;Skov\n3;;8;\n4;900;9;By\n";
    let (priced, _) = in_danish(job, list);
    let (header, rows) = priced.split_once('\n').unwrap();
    assert_eq!(
        header,
        "Nr;heat_kwh;heat_mwh;Område;Fra listen: Fejl;Før (2024): beløb uden moms;Før (2024): moms;Før (2024): beløb med moms;\
         Efter (2025): beløb uden moms;Efter (2025): moms;Efter (2025): beløb med moms;Forskel med moms;Fejl;Advarsel"
    );
    assert!(!rows.contains('_') && !rows.contains("--"), "{rows}");
    assert_eq!(rows.matches("Vælg mellem By, Land.").count(), 2, "{rows}");
}

#[test]
fn the_clerk_takes_a_row_out_and_puts_one_back() {
    let list = "Nr;Navn;heat_mwh\n1;A;10,5\n2;B;20,2\n;I alt;30,7\n";
    let plain = job(PRICE, prices(Vat::Excluded, HEAT));
    let counted = |job: &Job| -> Vec<_> {
        in_danish(job.clone(), list).1.rows.iter().map(|row| (row.line, row.is_counted)).collect()
    };
    assert_eq!(lines(&plain, list)[0], "15,350.00 kr.");
    assert_eq!(counted(&plain), [(3, true), (4, false)]);

    let rows = RowChoices { counted: [(2, false), (4, true)].into(), ..RowChoices::NONE };
    let chosen = Job { rows, ..plain };
    // (20.2 + 30.7) × 500
    assert_eq!(lines(&chosen, list)[0], "25,450.00 kr.");
    assert_eq!(counted(&chosen), [(2, false), (4, true)]);
    let solving = Job { task: Task::Solve { charge: 0, revenue: "50900".into() }, ..chosen };
    assert_eq!(lines(&solving, list)[0], "1,000.00 kr./MWh");
}

#[test]
fn a_solved_price_that_rests_on_a_doubt_says_so_beside_it() {
    let list = "Nr;heat_mwh\n1;10\n2;11\n3;12\n4;14\n5;900\n";
    let found = lines(
        &job(Task::Solve { charge: 0, revenue: "9470".into() }, prices(Vat::Excluded, HEAT)),
        list,
    );
    assert_eq!(found[0], "10.00 kr./MWh");
    assert!(found[1].starts_with("Row 6 (5) alone makes up 95 % of the revenue."), "{found:?}");
}

#[test]
fn columns_with_one_heading_or_none_are_chosen_each_by_itself() {
    for list in
        ["Nr;Forbrug;Forbrug\n1;7;10\n2;8;20\n", "1;7;10\n2;8;20\n", "Nr;;\n1;7;10\n2;8;20\n"]
    {
        let job = Job {
            columns: vec![(2, "heat_mwh".into())],
            ..job(PRICE, prices(Vat::Excluded, HEAT))
        };
        assert_eq!(lines(&job, list)[0], "15,000.00 kr.", "{list}");
    }
    let columns = preview("1001;Bolig;18,1\n1002;Erhverv;20,5\n", &[]).columns;
    assert_eq!((&*columns[2].heading, &*columns[2].sample), ("Column 3", "18,1 · 20,5"));
}

#[test]
fn second_hand_prices_are_said_once_beside_the_revenue_and_not_in_every_row() {
    let job = job(PRICE, prices(Vat::Excluded, &format!("second_hand = 2024-02-01\n{HEAT}")));
    let found = lines(&job, LIST);
    assert!(found[1].starts_with("The prices are second-hand"), "{found:?}");
    assert!(!in_danish(job, LIST).0.contains("anden hånd"));
}
