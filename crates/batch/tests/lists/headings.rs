//! Which column is read as what. At RMU, 18.1 MWh and 130 m² cost 17,020.00. A return of 45 °C adds
//! 18.1 × 12.5 × 3.08 × 1.25, and 200 m² of business 200 × 16 × 1.25.

use crate::support::*;
use varmepris::{Lang, Tariff};
use varmepris_batch::{Batch, Error};

fn with_columns(list: &str, columns: &[(&str, &str)]) -> Result<Run, Error> {
    let columns: Vec<_> =
        columns.iter().map(|&(heading, name)| (heading.into(), name.into())).collect();
    Run::of(Batch { columns: &columns, ..Batch::new(&rmu(), Lang::En) }, list)
}

#[test]
fn a_label_a_common_name_or_a_unit_names_the_column() {
    for (header, heat) in [
        ("heat_mwh;living_area_m2;return_c (°C)", "18,1"),
        ("Forbrug (MWh);Boligareal;Returtemperatur", "18,1"),
        ("Heat use [kWh];Living area (m²);Return temperature", "18100"),
        ("FORBRUG 2024 I GJ;BBR-boligareal, kvm;Returtemp. (grader)", "65,16"),
        ("MWh;Bolig m2;Retur", "18,1"),
    ] {
        let run = Run::under_rmu(format!("Varmeforbrug\nKundenr;{header}\n001;{heat};130;45\n"));
        assert_eq!(run.column("total"), ["17891,06"], "{header}");
        assert_eq!(run.notices, [""; 0]);
    }
    let run = Run::under_rmu(
        "Nr;Forfaldsdag;heat_mwh;living_area_m2;Erhvervsareal;Returtemperatur\n1;snart;18,1;130;200;45",
    );
    assert_eq!(run.column("total"), ["21891,06"]);
    assert!(run.summary.in_words(Lang::En).ends_with(
        "Columns read: heat_mwh, living_area_m2, Erhvervsareal → business_area_m2, Returtemperatur → return_c.\n\
         Passed through: Nr, Forfaldsdag."
    ));
}

#[test]
fn a_heading_that_could_be_two_things_is_not_guessed_at() {
    for (header, words) in [
        ("Forbrug;Boligareal", "could be several things: heat_mwh, heat_kwh, heat_gj"),
        ("Forbrug 2023 (MWh);Forbrug 2024 (MWh);Boligareal", "could be the same"),
    ] {
        let refusal = with_columns(&format!("{header}\n1;1;1"), &[]).unwrap_err().to_string();
        assert!(refusal.contains(words) && refusal.contains("--column"), "{refusal}");
    }
    for (heading, words) in [
        ("Temperatur", "supply_c, return_c"),
        ("Areal (m²)", "living_area_m2, business_area_m2"),
        ("Returtemperatur (°F)", "Did you mean return_c?"),
    ] {
        let run = Run::under_rmu(format!("heat_mwh;Boligareal;Forbrug;{heading}\n18,1;130;7;45"));
        assert_eq!(run.column("total"), ["17020,00"]);
        assert!(
            matches!(&run.notices[..], [notice] if notice.contains(words)),
            "{:?}",
            run.notices
        );
    }
}

#[test]
fn the_user_has_the_last_word() {
    let list = "Nr;Forbrug;Kvm i alt;Retur\n1;18100;130;45";
    let stated = [("forbrug", "heat_kwh"), ("Kvm i alt", "living_area_m2"), ("Retur", "")];
    assert_eq!(with_columns(list, &stated).unwrap().column("total"), ["17020,00"]);
    let misnamed = with_columns("heat_mwh;living_area_m2\n18100;130", &[("heat_mwh", "heat_kwh")]);
    assert_eq!(misnamed.unwrap().column("total"), ["17020,00"]);
    for (column, words) in [
        (("Forbrug", "heat_kw"), "Did you mean heat_kwh?"),
        (("Forbug", "heat_kwh"), "no column called “Forbug”"),
    ] {
        assert!(with_columns(list, &[column]).unwrap_err().to_string().contains(words), "{words}");
    }
}

#[test]
fn a_units_common_words_do_not_depend_on_how_the_tariff_spells_it() {
    for (unit, heading) in
        [("m²", "Shed kvm"), ("m2", "Shed kvm"), ("m³", "Shed kbm"), ("kr", "Shed DKK")]
    {
        let tariff = Tariff::parse(&format!(
            "format = 1\nutility = 'x'\nvalid_from = 2024-01-01\nvat_percent = 25\nprices_include_vat = false\n\
             [question.outhouse]\ntype = 'number'\nlabel = 'Shed'\nunit = '{unit}'\ndefault = 0\n\
             [[charge]]\nlabel = 'x'\nper = 'outhouse'\nprice = 10"
        ))
        .unwrap();
        let list = format!("heat_mwh;{heading}\n18;30");
        let run = Run::of(Batch::new(&tariff, Lang::En), list).unwrap();
        assert_eq!(run.column("net"), ["300,00"], "{unit}");
    }
}

#[test]
fn a_header_may_take_two_rows() {
    for header in [
        "Nr;Forbrug (MWh);Boligareal;Temperatur;\n;;;Fremløb;Retur",
        "Nr;Forbrug;Boligareal;Fremløb;Retur\n;MWh;m²;°C;°C",
        "Kunder 2024\nKunde;Forbrug;Bolig;;\n;(MWh);m2;Fremløb;Retur",
    ] {
        let run = Run::under_rmu(format!("{header}\n1;18,1;130;70;45\n"));
        assert_eq!(run.column("total"), ["17891,06"], "{header}");
    }
    let years = "Nr;Forbrug (MWh);;Boligareal\n;2023;2024;\n1;30;18,1;130\n";
    assert!(with_columns(years, &[]).unwrap_err().to_string().contains("could be the same"));
    let chosen = with_columns(years, &[("Forbrug (MWh) 2024", "heat_mwh"), ("#2", "")]).unwrap();
    assert_eq!(chosen.column("total"), ["17020,00"]);
}

#[test]
fn columns_with_the_same_heading_are_told_apart_by_number_or_in_turn() {
    let list = "Nr;Tal;Tal\n1;18,1;130";
    for stated in [
        [("#2", "heat_mwh"), ("#3", "living_area_m2")],
        [("Tal", "heat_mwh"), ("Tal", "living_area_m2")],
    ] {
        assert_eq!(with_columns(list, &stated).unwrap().column("total"), ["17020,00"]);
    }
    let refusal = with_columns(list, &[("Tal", "heat_mwh")]).unwrap_err().to_string();
    assert!(refusal.contains("--column \"#2=heat_mwh\""), "{refusal}");
}

#[test]
fn a_list_with_no_headings_keeps_its_first_customer() {
    let list = "1;18,1;130\n2;18,1;130\n";
    for stated in [
        [("#2", "heat_mwh"), ("#3", "living_area_m2")],
        [("18,1", "heat_mwh"), ("130", "living_area_m2")],
    ] {
        let run = with_columns(list, &stated).unwrap();
        assert_eq!(run.column("Column 1"), ["1", "2"]);
        assert_eq!(run.column("total"), ["17020,00"; 2]);
    }
    assert!(with_columns(list, &[]).unwrap_err().to_string().contains("#3"));
}

#[test]
fn a_file_of_another_sort_is_called_what_it_is() {
    for (file, words) in [
        ("\n<html><table><tr><td>heat_mwh</td></tr></table>", "web page"),
        ("<?xml version=\"1.0\"?><Workbook>", "web page"),
        ("%PDF-1.7\nheat_mwh", "document or a picture"),
    ] {
        assert!(with_columns(file, &[]).unwrap_err().to_string().contains(words), "{file}");
    }
}
