//! Questions and remarks say what they are about, so that no code has to read their words.

use crate::support::*;
use varmepris::{
    Lang, Question, Section, Tariff,
    internal::{self, Dimension, HasRemarks, HeatUnit, RemarkKind, Role, Subject, Weight},
};

fn with_own_question(unit: &str) -> Tariff {
    with_charges(&format!(
        "[question.size]\ntype = 'number'\nlabel = 'Size'\nunit = {unit}\n\
         [[charge]]\nlabel = 'By size'\nper = 'size'\nprice = 1"
    ))
}

fn question(tariff: &Tariff, section: Section, given: &str, name: &str) -> Question {
    let questions = tariff.questions(section, &answers(given), Lang::En);
    questions.into_iter().find(|question| question.name == name).unwrap()
}

#[test]
fn a_unit_gets_the_same_doubt_however_it_is_spelt() {
    let spellings = [
        "'m²'",
        "'m2'",
        "'M2'",
        "'kvm'",
        "{ da = 'kvm', en = 'sq. metres' }",
        "'kr.'",
        "'kr'",
        "'Kr.'",
        "'DKK'",
        "'m³'",
        "'m3'",
        "'liter'",
        "'kwh'",
    ];
    for unit in spellings {
        let tariff = with_own_question(unit);
        let doubt = question(&tariff, Section::Bill, "size=1.300", "size").doubt;
        assert_eq!(doubt.map(|doubt| doubt.fix.value).as_deref(), Some("1300"), "{unit}");
        let bill = tariff.bill(&answers("size=1.300"), Lang::En).unwrap();
        assert_eq!(bill.warnings.len(), 1, "{unit}");
    }
}

#[test]
fn three_decimals_are_ordinary_in_a_price_or_an_unknown_unit() {
    for unit in ["'kr./kWh'", "'kr/m2'", "'m'", "'m3/h'"] {
        let doubt = question(&with_own_question(unit), Section::Bill, "size=1.300", "size").doubt;
        assert_eq!(doubt, None, "{unit}");
    }
}

#[test]
fn heat_is_one_question_with_a_name_in_each_unit() {
    let tariff = bundled("rmu-2024");
    let cases = [
        (Section::Bill, "heat_gj", Role::Heat, ["heat_mwh", "heat_kwh", "heat_gj"]),
        (Section::Forecast, "used_gj", Role::HeatSoFar, ["used_mwh", "used_kwh", "used_gj"]),
    ];
    for (section, name, role, names) in cases {
        let question = question(&tariff, section, &format!("{name}=20"), name);
        let meaning = internal::meaning(&question);
        assert_eq!((meaning.role, meaning.dimension), (role, Dimension::Energy(HeatUnit::Gj)));
        assert_eq!(meaning.units.iter().map(|choice| &*choice.name).collect::<Vec<_>>(), names);
    }
}

#[test]
fn a_files_own_question_takes_no_role_from_its_name_or_its_words() {
    let forecasts = question(&bundled("rmu-2024"), Section::Forecast, "", "used_mwh");
    let tariff = with_charges(&format!(
        "[question.used_mwh]\ntype = 'number'\nlabel = '{}'\nunit = 'MWh'\n\
         [[charge]]\nlabel = 'Own'\nper = 'used_mwh'\nprice = 1",
        forecasts.label
    ));
    let own = question(&tariff, Section::Forecast, "", "used_mwh");
    assert_eq!(internal::meaning(&own).role, Role::Own);
    let engines = question(&tariff, Section::Forecast, "", "calculator_used_mwh");
    assert_eq!(internal::meaning(&engines).role, Role::HeatSoFar);
}

#[test]
fn a_result_tells_what_it_rests_on_in_either_language() {
    let tariff = with_charges(
        "[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = 500\n\
         [[charge]]\nlabel = 'Area'\nper = 'living_area_m2'\nprice = 10\n\
         [[charge]]\nlabel = 'Meter'\nunpriced = 'elsewhere'\n\
         [[note]]\ntext = 'Hello'",
    );
    let given = answers("heat_mwh=18100 living_area_m2=130 capacity_kw=7");
    for lang in [Lang::Da, Lang::En] {
        let bill = tariff.bill(&given, lang).unwrap();
        let [doubt, unpriced, note, unused] = bill.remarks() else { panic!("{:?}", bill.notes) };
        assert_eq!((doubt.kind, doubt.weight), (RemarkKind::Doubt, Weight::Warning));
        assert_eq!(doubt.subject, Subject::Answer("heat_mwh".into()));
        assert_eq!((unpriced.kind, unpriced.weight), (RemarkKind::NotIncluded, Weight::Warning));
        assert!(matches!(&unpriced.subject, Subject::Charges(keys) if keys.len() == 1));
        assert_eq!(
            (note.kind, note.weight, &*note.text),
            (RemarkKind::TariffNote, Weight::Note, "Hello")
        );
        assert_eq!(unused.subject, Subject::Answers(vec!["capacity_kw".into()]));
        let texts: Vec<_> = bill.remarks().iter().map(|remark| remark.text.clone()).collect();
        assert_eq!(bill.notes, texts);
        assert_eq!(bill.warnings, texts[..2]);
    }
}
