//! Separators, encodings, quotes and damage.

use crate::support::*;
use varmepris::Lang;
use varmepris_batch::{Batch, Error, Format};
use varmepris_words::typed::Mark;

/// Prices the list at 100 kr. a MWh.
fn try_run(list: &[u8]) -> Result<Run, Error> {
    Run::of(Batch::new(&tariff(100), Lang::En), list)
}

fn run(list: &str) -> String {
    try_run(list.as_bytes()).unwrap().text().to_owned()
}

#[test]
fn other_columns_pass_through_and_the_output_follows_the_input() {
    assert_eq!(
        run("name,heat_mwh,member\n\"Hansen, \"\"Søren\"\"\nII\",18.1,true\n"),
        "name,heat_mwh,member,net,vat,total,error,warning\n\"Hansen, \"\"Søren\"\"\nII\",18.1,true,1850.00,462.50,2312.50,,\n"
    );
    assert_eq!(
        run(
            "sep=;\r\nKunder 2024;;\r\n;;\r\nNr; Heat_MWh ;MEMBER\r\n007;1.234,5;Ja\r\n;;\r\n\r\n8;2.000;nej"
        ),
        "sep=;\r\nNr;Heat_MWh;MEMBER;net;vat;total;error;warning\r\n007;1.234,5;Ja;123490,00;30872,50;154362,50;;\r\n\
         8;2.000;nej;200000,00;50000,00;250000,00;;\r\n"
    );
    assert_eq!(
        run("id\theat_kwh\r1\t1 500,0\r"),
        "id\theat_kwh\tnet\tvat\ttotal\terror\twarning\n1\t1 500,0\t150,00\t37,50\t187,50\t\t\n"
    );
    assert!(run("id,heat_mwh\n1,\"2,5\"\n").ends_with("\"250,00\",\"62,50\",\"312,50\",,\n"));
    assert!(run("heat_mwh\n2,5\n").ends_with("2,5;250,00;62,50;312,50;;\n"));
    assert!(
        run("heat_mwh,total\n1,9\n")
            .starts_with("heat_mwh,input_total,net,vat,total,error,warning\n")
    );
}

#[test]
fn every_encoding_gives_the_same_rows() {
    let text = "navn;heat_mwh\nSøren Ærø;18,1\n";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let marked = format!("\u{feff}{text}");
    let latin = text.chars().map(|c| c as u8).collect();
    for bytes in [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        latin,
    ] {
        assert_eq!(
            try_run(&bytes).unwrap().text(),
            "navn;heat_mwh;net;vat;total;error;warning\nSøren Ærø;18,1;1810,00;452,50;2262,50;;\n"
        );
    }
}

#[test]
fn an_ambiguous_number_is_settled_by_the_list_or_refused() {
    assert!(run("id,heat_mwh\n1,18.100\n").contains(",2262.50,"));
    assert!(run("id;heat_mwh\n1;18,100\n").contains(";2262,50;"));
    assert!(run("id;heat_mwh\n1;18.100\n2;1.5\n").contains(";2262.50;"));
    for list in
        ["id;heat_mwh\n1;18.100\n", "id\theat_mwh\n1\t18,100\n", "id,heat_mwh\n1,\"18,100\"\n"]
    {
        assert!(run(list).contains("could be 18.1 or 18100"), "{list}");
    }
    let tariff = tariff(100);
    let stated = Batch { decimal: Some(Mark::Comma), ..Batch::new(&tariff, Lang::En) };
    assert!(Run::of(stated, "id;heat_mwh\n1;18.100\n").unwrap().text().contains(";2262500,00;"));
}

#[test]
fn a_bad_row_is_reported_and_costs_no_other_row() {
    let long = format!("{},1,", "x".repeat(200_000));
    for (row, words) in [
        ("b,-1,", "heat_mwh: Heat use: cannot be negative"),
        ("b,,", "is missing"),
        ("b,18,1,", "has 4 cells"),
        ("\"b,1,", "never closed"),
        (&long, "over 64 KB"),
    ] {
        let list = format!("name,heat_mwh,member\na,1,\n{row}\n\"c\",2,\n");
        let run = try_run(list.as_bytes()).unwrap();
        let summary = &run.summary;
        let rows: Vec<&str> = run.text().lines().collect();
        assert_eq!((rows.len(), summary.priced, summary.failed), (4, 2, 1), "{words}");
        assert!(rows[2].contains(words) && rows[3] == "c,2,,200.00,50.00,250.00,,", "{words}");
    }
}

#[test]
fn quotes_as_people_type_them_keep_their_text_and_their_row() {
    for (typed, written) in [
        (r#" "Hansen, Søren" "#, r#""Hansen, Søren""#),
        (r#""gl." hus"#, r#""""gl."" hus""#),
        (r#"rør 3/4""#, r#""rør 3/4""""#),
        (r#""Hansen"#, r#""""Hansen""#),
        (" \"Vej 1\r\n2. sal\"", "\"Vej 1\n2. sal\""),
        ("\u{feff}a", "\u{feff}a"),
    ] {
        assert_eq!(
            run(&format!("name,heat_mwh,note\n{typed},1,\"a,\nb\"\n")),
            format!(
                "name,heat_mwh,note,net,vat,total,error,warning\n{written},1,\"a,\nb\",100.00,25.00,125.00,,\n"
            )
        );
    }
}

#[test]
fn an_unclosed_quote_does_not_take_a_long_list_with_it() {
    let list = format!("name,heat_mwh\n\"a,1\n{}", "b,1\n".repeat(50_000));
    let summary = try_run(list.as_bytes()).unwrap().summary;
    assert_eq!((summary.priced, summary.failed), (50_000, 1));
}

#[test]
fn text_that_a_spreadsheet_would_run_stays_text() {
    let output = run("=h,heat_mwh\n=1+1,1\n+45 12,1\n@x,1\n-2+3,1\n-2.5,1\na;=1,1\n");
    let first: Vec<&str> = output.lines().map(|row| row.split(',').next().unwrap()).collect();
    assert_eq!(first, ["'=h", "'=1+1", "'+45 12", "'@x", "'-2+3", "-2.5", "\"a;=1\""]);
}

#[test]
fn against_shows_each_customer_and_the_revenue() {
    let own = tariff(100);
    let cheaper = tariff(90);
    let batch = Batch { against: Some(&cheaper), ..Batch::new(&own, Lang::En) };
    let run = Run::of(batch, "heat_mwh,id\n10,a\n0,b\nx,c\n").unwrap();
    let output = run.text();
    let summary = &run.summary;
    assert!(output.starts_with(
        "heat_mwh,id,net,vat,total,against_net,against_vat,against_total,difference,error,warning\n"
    ));
    assert!(output.contains("10,a,1000.00,250.00,1250.00,900.00,225.00,1125.00,-125.00,,\n"));
    assert_eq!(
        [summary.revenue.total, summary.against.unwrap().total].map(|sum| sum.to_string()),
        ["1250.00", "1125.00"]
    );
    assert_eq!((summary.pay_less, summary.pay_more, summary.failed), (1, 0, 1));
}

#[test]
fn a_list_that_cannot_be_trusted_says_why() {
    let refusal = |list: &[u8]| try_run(list).unwrap_err().to_string();
    assert!(
        refusal(b"a,b\n1,2\n").contains("such as heat_mwh")
            && refusal(b"").contains("such as heat_mwh")
    );
    assert!(refusal(b"heat_mwh,HEAT_MWH\n").contains("stands twice"));
    assert!(refusal(b"PK\x03\x04").contains("cannot be read"));
    assert!(
        try_run(b"heat_mwh,membr\n1,ja\n").unwrap().notices[0].contains("Did you mean member?")
    );
}

#[test]
fn rows_are_whole_across_the_reading_window() {
    let list =
        format!("note,heat_mwh\r\n{}", format!("\"{}\r\nø\",1\r\n", "x".repeat(997)).repeat(3000));
    let summary = try_run(list.as_bytes()).unwrap().summary;
    assert_eq!((summary.priced, summary.failed), (3000, 0));
}

#[test]
fn excel_gets_the_byte_order_mark_with_no_sep_line_after_it() {
    let tariff = tariff(100);
    let batch = Batch { format: Format::MarkedText, ..Batch::new(&tariff, Lang::En) };
    let run = Run::of(batch, "sep=;\nnavn;heat_mwh\nSøren;1\n").unwrap();
    assert!(run.text().starts_with("\u{feff}navn;heat_mwh;net;"));
}

#[test]
fn two_stray_quotes_swallow_no_customer_and_an_address_is_still_one_cell() {
    let list = "Kunder\r\nnavn;heat_mwh;note\r\nZ;5;\"Vej 1; st.\r\n8000 Aarhus\"\r\n\
                A;10;\"gl. hus\r\nB;20;\r\nC;30;rør 3/4\"\r\nD;40;\r\n";
    let run = Run::of(Batch::new(&tariff(100), Lang::En), list).unwrap();
    assert_eq!(run.column("net"), ["500,00", "1000,00", "2000,00", "3000,00", "4000,00"]);
    assert_eq!(run.column("note")[..2], ["Vej 1; st.\n8000 Aarhus", "\"gl. hus"]);
    assert!(
        run.column("warning")[1].contains("lines 5 to 7")
            && run.notices[0].contains("lines 5 to 7")
    );
    assert_eq!(run.summary.warned, 1);
}
