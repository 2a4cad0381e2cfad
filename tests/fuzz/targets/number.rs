#![no_main]

use varmepris::{
    Date, Decimal, Lang,
    internal::{HeatUnit, Role, UnitChoice},
};
use varmepris_present::{
    field::{Control, Field},
    form::Form,
};
use varmepris_words::{
    figures, join,
    typed::{self, Mark},
};

fn read(written: &str, mark: Mark) -> Decimal {
    let (reading, _) = typed::number(written).unwrap();
    reading.with(mark)
}

// A number or a date that can be read must come back the same after it has been written.
libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok((reading, _)) = typed::number(text) {
        let number = reading.with(Mark::Comma);
        assert_eq!(read(&figures::plain(number), Mark::Point), number);
        assert_eq!(read(&join!(Lang::Da, number), Mark::Comma), number);
    }
    if let Some(date) = Date::parse(text) {
        assert_eq!(Date::parse(&date.to_string()), Some(date));
    }
    let mut form = Form::default();
    let mut field = Field::new("heat_mwh", String::new(), Control::Number);
    field.role = Role::Heat;
    field.units =
        HeatUnit::ALL.map(|unit| UnitChoice { unit, name: unit.answer_name().into() }).into();
    form.type_in(&field, text, Lang::Da);
    form.change_heat_unit(&field, "heat_gj", Lang::Da);
    form.fill(&mut field, Lang::Da);
});
