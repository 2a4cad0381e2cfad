#![no_main]

use varmepris::{Date, Lang};
use varmepris_present::{
    field::{Control, Field},
    form::Form,
};
use varmepris_words::{
    figures, join,
    typed::{self, Mark},
};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok((reading, _)) = typed::number(text) {
        let number = reading.with(Mark::Comma);
        for (written, mark) in
            [(figures::plain(number), Mark::Point), (join!(Lang::Da, number), Mark::Comma)]
        {
            assert_eq!(typed::number(&written).unwrap().0.with(mark), number);
        }
    }
    if let Some(date) = Date::parse(text) {
        assert_eq!(Date::parse(&date.to_string()), Some(date));
    }
    let (mut form, mut field) =
        (Form::default(), Field::new("heat_mwh", String::new(), Control::Number));
    form.type_in(&field, text, Lang::Da);
    form.change_heat_unit(&field, "heat_gj", Lang::Da);
    form.fill(&mut field, Lang::Da);
});
