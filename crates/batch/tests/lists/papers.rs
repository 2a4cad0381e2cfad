//! The letters and the board's paper. From 2026 to 2027 a MWh goes from 520 to 560, a m² from 18.50
//! to 18.75, and the subscription from 750 to 800, all without VAT.

use crate::support::dated;
use calamine::{Data, Reader, Xlsx};
use std::io::Cursor;
use varmepris::{Date, Lang, Tariff, internal::TariffInternals};
use varmepris_batch::{Batch, LettersSummary, Mailing, carry_out};
use varmepris_papers::{Letters, Paper, PriceChange};
use varmepris_present::list_job::{Job, Letterhead, Prices, Reply, RowChoices, Task};
use varmepris_publish::{Logo, Looks};

const SOURCE: &str = include_str!("../../../../tests/data/dated.toml");

fn change(tariff: &Tariff) -> PriceChange {
    PriceChange::to_announce(tariff, Date::new(2027, 1, 1).unwrap(), Lang::En).unwrap()
}

#[derive(Default)]
struct Order<'a> {
    recipients: &'a [(&'a str, &'a str)],
    only_substantial: bool,
    as_workbook: bool,
    looks: Looks,
    rows: RowChoices,
}

impl Order<'_> {
    fn write(&self, tariff: &Tariff, list: &str) -> Result<(Vec<u8>, LettersSummary), String> {
        let change = change(tariff);
        let paper =
            Paper { tariff: &change.after, looks: &self.looks, today: None, lang: Lang::En };
        let owned = |(heading, part): &(&str, &str)| (heading.to_string(), part.to_string());
        let mailing = Mailing {
            letters: &Letters::new(paper, &change),
            recipients: &self.recipients.iter().map(owned).collect::<Vec<_>>(),
            only_substantial: self.only_substantial,
            as_workbook: self.as_workbook,
        };
        let mut bytes = Vec::new();
        let summary = Batch { rows: &self.rows, ..Batch::new(tariff, Lang::En) }.letters(
            Cursor::new(list),
            &mut bytes,
            &mailing,
            &mut (),
        )?;
        Ok((bytes, summary))
    }

    fn pages(&self, list: &str) -> (String, LettersSummary) {
        let (bytes, summary) = self.write(&dated(), list).unwrap();
        (String::from_utf8(bytes).unwrap(), summary)
    }
}

#[test]
fn a_row_with_an_error_or_a_doubt_gets_no_letter_and_is_listed() {
    let (html, summary) = Order::default().pages(
        "Kundenr.;Navn;Forbrug (MWh);Boligareal;Retur;Periode fra;Periode til\n\
         1;Sound;18,1;130;;;\n2;No figure;many;130;;;\n3;In kWh;18100;130;;;\n4;Bad cell;12;130;warm;;\n\
         5;Mover;6;130;;1.1.2026;31.3.2026\n6;;25;170;;;\n7;Twice;14;130;;;\n7;Twice;14;130;;;\n",
    );
    let held_back: Vec<_> = summary.held_back.iter().map(|row| (row.line, &*row.message)).collect();
    let expected = [
        (3, "not a number"),
        (4, "Did you mean kWh"),
        (5, "warm"),
        (6, "only part of a heating year"),
        (7, "name or address is empty"),
        (9, "row 8"),
    ];
    assert_eq!(held_back.len(), expected.len(), "{held_back:?}");
    for ((line, message), (expected_line, words)) in held_back.into_iter().zip(expected) {
        assert!(line == expected_line && message.contains(words), "{line}: {message}");
    }
    assert_eq!((summary.written, summary.failed, html.matches("<article").count()), (2, 1, 2));
    assert!(html.contains("Sound") && html.contains("16,716.88") && !html.contains("Mover"));
}

#[test]
fn a_sum_is_no_customer_and_a_whole_years_readings_give_a_yearly_price() {
    let (html, summary) = Order::default().pages(
        "Kundenr.;Navn;Målerstand start (MWh);Målerstand slut (MWh);Boligareal;Aconto\n1;A;100;118,1;130;15000\n",
    );
    assert!(summary.written == 1 && html.contains("15,708.75") && html.contains("16,716.88"));
    let (_, summary) = Order::default()
        .pages("Kundenr.;Navn;MWh;Boligareal\n1;A;10;100\n2;B;21;110\n3;C;17;120\n;I alt;48;330\n");
    assert_eq!((summary.written, summary.held_back.len(), summary.account.left_out), (3, 0, 1));
}

#[test]
fn only_the_address_reaches_a_letter_and_it_stays_text() {
    let list = "CPR;Fornavn;Efternavn;Vej;Husnr.;By;Postnr.;Site;MWh;Boligareal\n\
                010180-1234;<b>Åse;Berg;Skovvej;12;Køge;4600;Engvej 3;18,1;130\n";
    let (html, summary) = Order::default().pages(list);
    assert!(html.contains("&#60;b&#62;Åse Berg<br />Skovvej 12<br />4600 Køge<br />"), "{html}");
    assert!(!html.contains("010180") && !summary.warnings.concat().contains("No column"));

    let recipients = &[("vej", ""), ("#5", ""), ("Site", "street")];
    assert!(
        Order { recipients, ..Order::default() }.pages(list).0.contains("Berg<br />Engvej 3<br />")
    );
    for (recipients, expected) in [
        (&[("Gade", "street")], "no column called “Gade”"),
        (&[("Vej", "road")], "no part of an address"),
    ] {
        let refusal = Order { recipients, ..Order::default() }.write(&dated(), list).unwrap_err();
        assert!(refusal.contains(expected), "{refusal}");
    }

    let (html, summary) = Order::default().pages("CPR;MWh;Boligareal\n010180-1234;18,1;130\n");
    assert!(html.contains("Row 2<br />") && !html.contains("010180"));
    assert!(summary.warnings.concat().contains("No column is read as a name"));
}

#[test]
fn the_letters_can_be_limited_to_substantial_rises() {
    // At 572 the heat rises by 10 %. With VAT the rest adds 93.75, and each MWh 65.
    let steep = Tariff::parse(&SOURCE.replace("560.00 }", "572.00 }")).unwrap();
    let list = "Navn;MWh;Boligareal\nUnder;17,01;100\nOver;17,02;100\n";
    let (bytes, summary) =
        Order { only_substantial: true, ..Order::default() }.write(&steep, list).unwrap();
    let html = String::from_utf8(bytes).unwrap();
    assert!(html.contains("Over<br />") && !html.contains("Under<br />"));
    assert_eq!((summary.written, summary.substantial, summary.not_substantial), (1, 1, 1));

    let (html, _) = Order { only_substantial: true, ..Order::default() }.pages(list);
    assert!(html.contains("No customer gets a letter.") && !html.contains("<article"));
}

#[test]
fn a_row_without_the_address_that_the_others_have_gets_no_letter() {
    let (html, summary) =
        Order::default().pages("Navn;Adresse;MWh;Boligareal\nA;Vej 1\0;10;100\nB; ;12;90\n");
    assert!(html.contains("A<br />Vej 1<br />") && summary.written == 1);
    assert_eq!(summary.held_back[0].line, 3);
}

#[test]
fn the_clerk_is_told_of_letters_that_may_not_fit_their_page() {
    let warnings = |characters: usize| {
        let reason = format!(
            "[[note]]\nkind = 'reason'\nvalid_from = 2027-01-01\ntext = '{}'\n",
            "x".repeat(characters)
        );
        let tariff =
            Tariff::parse(&(SOURCE.replace("format = 2", "format = 3") + &reason)).unwrap();
        Order::default()
            .write(&tariff, "Navn;MWh;Boligareal\nA;10;100\n")
            .unwrap()
            .1
            .warnings
            .concat()
    };
    assert!(
        warnings(4000).contains("may take two pages: 1.") && !warnings(900).contains("two pages")
    );
}

#[test]
fn a_letter_names_its_district_and_the_clerk_is_warned_if_the_list_has_none() {
    let tariff = changing(
        "[question.district]\ntype = 'choice'\nmain = true\nlabel = 'District'\n\
         choices = { north = 'North', south = 'South' }\ndefault = 'north'\n\
         [[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = { by = 'district', north = 500, south = 700 }\n",
    );
    for (list, district, is_assumed) in [
        ("Navn;MWh\nA;10\n", "District: North.", true),
        ("Navn;MWh;District\nA;10;South\n", "District: South.", false),
    ] {
        let (bytes, summary) = Order::default().write(&tariff, list).unwrap();
        assert_has(&String::from_utf8(bytes).unwrap(), &[district]);
        assert_eq!(summary.warnings.concat().contains("District: North"), is_assumed);
    }
}

#[test]
fn a_row_that_the_clerk_puts_back_gets_its_letter() {
    let list = "Kundenr.;Navn;MWh;Boligareal\n7;Twice;14;130\n7;Twice;14;130\n";
    let rows = RowChoices { counted: [(3, true)].into(), leaves_out_hidden: false };
    assert_eq!(Order::default().pages(list).1.written, 1);
    assert_eq!(Order { rows, ..Order::default() }.pages(list).1.written, 2);
}

#[test]
fn letters_in_another_currency_cannot_be_limited_to_substantial_rises() {
    let tariff = Tariff::parse(&format!("currency = 'SEK'\n{SOURCE}")).unwrap();
    let order = Order { only_substantial: true, ..Order::default() };
    assert_has(&order.write(&tariff, "Navn;MWh\nA;10\n").unwrap_err(), &["has not been judged"]);
}

#[test]
fn the_logo_is_in_the_file_once() {
    let looks = Looks::default().with_logo(Logo::of_file(b"<svg></svg>").ok());
    let (html, _) =
        Order { looks, ..Order::default() }.pages("Navn;MWh;Boligareal\nA;10;100\nB;12;90\n");
    assert_eq!(
        (html.matches("data:image").count(), html.matches("class=\"logo\"").count()),
        (1, 2)
    );
}

#[test]
fn the_workbook_has_a_row_for_each_letter_and_lists_the_others() {
    let list = "Navn;MWh;Boligareal\n=1+1;18,1;130\nBroken;many;130\n";
    let (bytes, _) = Order { as_workbook: true, ..Order::default() }.write(&dated(), list).unwrap();
    let mut workbook = Xlsx::new(Cursor::new(bytes)).unwrap();
    let sheet = workbook.worksheet_range("Letters").unwrap();
    let rows: Vec<_> = sheet.rows().collect();
    assert_eq!(rows.len(), 2);
    let cell =
        |heading: &str| rows[1][rows[0].iter().position(|cell| cell == heading).unwrap()].clone();
    for (heading, text) in [
        ("Navn", "=1+1"),
        ("Yearly price before", "15,708.75"),
        ("Yearly price after", "16,716.88"),
        ("Change a month", "+84.01"),
        ("Substantial rise", "No"),
        ("New instalments", "1 March 2027: 8,358.44 kr.\n1 September 2027: 8,358.44 kr."),
    ] {
        assert_eq!(cell(heading), Data::String(text.into()));
    }
    assert!(workbook.worksheet_formula("Letters").unwrap().is_empty());
    assert!(
        format!("{:?}", workbook.worksheet_range("Overview").unwrap()).contains("Row 3 (Broken)")
    );
}

#[test]
fn the_page_writes_letters_only_for_two_periods_that_follow_one_another() {
    let prices = |day: &str| Prices { source: SOURCE.into(), day: day.into(), is_fixed: true };
    let reply = |before: &str, after: Option<&str>| {
        let letterhead = Letterhead { accent: None, logo: None, today: "2026-09-01".into() };
        let job = Job {
            task: Task::Letters {
                letterhead,
                recipients: Vec::new(),
                only_substantial: false,
                as_workbook: false,
            },
            tariff: prices(before),
            against: after.map(prices),
            columns: Vec::new(),
            sheet: None,
            rows: RowChoices::NONE,
            decimal: None,
            lang: "en".into(),
        };
        carry_out(&job, b"Navn;MWh;Boligareal\nA;10;100\n", &mut Vec::new(), &mut ())
    };
    assert!(
        matches!(reply("2026-05-01", Some("2027-01-01")), Reply::Made { name, .. } if name == "letters-2027-01-01.html")
    );
    for (before, after) in [
        ("2025-01-01", Some("2027-01-01")),
        ("2027-01-01", Some("2026-01-01")),
        ("2026-01-01", None),
    ] {
        assert!(
            matches!(reply(before, after), Reply::Failed(why) if why.contains("period just before"))
        );
    }
}

/// Returns the paper's texts, with a bar between the cells of a row.
fn board(tariff: &Tariff, list: &str, by: Option<&str>) -> Result<String, String> {
    let change = change(tariff);
    let before = change.before.fixed();
    let after = change.after.fixed();
    let paper = Paper { tariff: &after, looks: &Looks::default(), today: None, lang: Lang::En };
    let batch = Batch { against: Some(&after), ..Batch::new(&before, Lang::En) };
    let html = batch.board_paper(Cursor::new(list), &paper, by, &mut ())?.made.html;
    Ok(html.replace("</th><td>", " | ").replace("</td><td>", " | "))
}

#[track_caller]
fn assert_has(paper: &str, expected: &[&str]) {
    for words in expected {
        assert!(paper.contains(words), "{words:?} is not in:\n{paper}");
    }
}

const DISTRICTS: &str = "Kundenr.;Navn;Ejer;Område;MWh;Boligareal\n\
    9001;Secret One;Owner A;Nord;10;100\n9002;Secret Two;Owner A;NORD ;20;100\n9003;Secret Three;Owner B;Syd;12;100\n\
    9004;Secret Four;Owner C;Syd;13;100\n9005;Secret Five;Owner D;Alone;145;1000\n9006;Secret Six;Owner E;Syd;many;100\n";

#[test]
fn the_board_gets_totals_in_three_kinds_of_year_and_no_name() {
    let paper = board(&dated(), DISTRICTS, Some("område")).unwrap();
    // Five customers have 200 MWh and 1,400 m². The fixed charges are 29,650 before and 30,250 after.
    assert_has(
        &paper,
        &[
            "rises by 8,600 kr. to 142,250 kr.",
            "Revenue before, without VAT (kr.) | 123,250.00 | 133,650.00 | 144,050.00",
            "Revenue after, without VAT (kr.) | 131,050.00 | 142,250.00 | 153,450.00",
            "Customers who pay more | 5 | 5 | 5",
            // The north has 30 MWh and 200 m².
            "Nord | 2 | 20,800.00 | 22,150.00",
            "Nord | 19,240.00 | 20,470.00 | 22,360.00 | 23,830.00",
            "Others | 1 | 94,650.00",
            "Rows with errors, which are not in the sums: 1.",
            "things to check",
        ],
    );
    for name in ["Secret", "9005", "Alone", "Owner"] {
        assert!(!paper.contains(name), "{name}");
    }
}

#[test]
fn a_column_that_tells_customers_apart_is_refused() {
    for heading in ["Navn", "#1", "Ejer"] {
        assert_has(
            &board(&dated(), DISTRICTS, Some(heading)).unwrap_err(),
            &["tells single customers apart"],
        );
    }
    assert_has(
        &board(&dated(), DISTRICTS, Some("Zone")).unwrap_err(),
        &["--by: the list has no column"],
    );
}

fn changing(charges: &str) -> Tariff {
    let top = "format = 2\nutility = 'x'\nvalid_from = 2026-01-01\nvat_percent = 25\nprices_include_vat = false\n\
               [[charge]]\nlabel = 'Fixed'\namount = { 2026-01-01 = 0, 2027-01-01 = 1 }\n";
    Tariff::parse(&[top, charges].concat()).unwrap()
}

#[test]
fn the_weather_moves_the_heat_and_the_water_but_not_a_basis() {
    let tariff = changing(
        "[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = 100\n\
         [[charge]]\nlabel = 'Water'\nper = 'water_m3'\nprice = 1\n\
         [[charge]]\nlabel = 'Basis'\nper = 'basis_mwh'\nprice = 1000\n",
    );
    // Each list has 10 MWh and 300 m³, so 1,300 follows the weather and 10,000 does not.
    for list in [
        "heat_mwh;water_m3\n10;300\n",
        "heat_gj;water_m3\n36;300\n",
        "reading_start;reading_end;reading_unit;water_m3\n5;15;mwh;300\n",
    ] {
        assert_has(&board(&tariff, list, None).unwrap(), &["11,170.00 | 11,300.00 | 11,430.00"]);
    }
}

#[test]
fn a_customer_with_no_price_in_a_cold_year_is_owned_up_to() {
    let tariff = changing(
        "[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\ntiers = [{ up_to = 10, price = 100 }]\n",
    );
    assert_has(
        &board(&tariff, "heat_mwh\n10\n", None).unwrap(),
        &["900.00 | 1,000.00 | 1,000.00", "count with the list&#39;s: 1."],
    );
}
