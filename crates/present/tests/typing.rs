//! What a visitor types is taken as they meant it.
#![allow(clippy::unwrap_used, reason = "helpers in tests fail by panicking")]

use std::sync::Arc;
use varmepris::{Date, Lang, Section, Tariff};
use varmepris_present::{
    calculator::Setup,
    catalogue::own_prices,
    field::Field,
    form::{Form, STANDARD_FLAT, STANDARD_HOUSE},
    link::Link,
    questionnaire::Typing,
};

struct Visitor {
    setup: Setup,
    section: Section,
    form: Form,
}

impl Visitor {
    fn new(tariff: Tariff, section: Section, values: &str) -> Self {
        let setup = Setup::new(Arc::new(tariff), Lang::Da, Date::new(2026, 12, 25));
        Self { setup, section, form: Link::read(values).link.form }
    }

    fn at_koege(section: Section, values: &str) -> Self {
        let tariff = Tariff::parse(include_str!("../../../tariffs/current/koge-fjernvarme.toml"));
        Self::new(tariff.unwrap(), section, values)
    }

    fn field(&self, name: &str) -> Field {
        let year = self.setup.year(&self.form);
        let shown = self.setup.further_section(self.section, &self.form, &year, Typing::Paused);
        shown.fields.into_iter().find(|field| field.name == name).unwrap()
    }

    fn types(&mut self, name: &str, text: &str) -> Field {
        self.form.type_in(&self.field(name), text, Lang::Da);
        self.field(name)
    }

    /// Returns the visitor after they have reloaded the page, or followed their own link.
    fn reloaded(self) -> Self {
        let link = Link { form: self.form, ..Link::default() }.write();
        Self { form: Link::read(&link).link.form, ..self }
    }
}

fn is_unquestioned(field: &Field) -> bool {
    field.error.is_none() && field.doubt.is_none() && field.hints.is_empty()
}

#[test]
fn a_price_with_three_decimals_after_a_comma_is_not_doubted() {
    let tariff = own_prices(Date::new(2026, 12, 25).unwrap(), Lang::Da).unwrap();
    let home = "heat_kwh=18000&heat_price_per=kwh&living_area_m2=130&yearly_price=0";
    let mut visitor = Visitor::new(tariff, Section::Bill, home);
    visitor.types("heat_price", "1,025");
    visitor.types("area_price", "23,625");
    let check = |visitor: &Visitor| {
        for (name, text) in [("heat_price", "1,025"), ("area_price", "23,625")] {
            let field = visitor.field(name);
            assert!(is_unquestioned(&field) && field.text == text, "{field:?}");
        }
        let year = visitor.setup.year(&visitor.form);
        let bill = year.bill().unwrap();
        // 18,000 × 1.025 + 130 × 23.625
        assert_eq!((bill.total.to_string(), bill.warnings.len()), ("21521.25".into(), 0));
        assert_eq!(bill.lines[1].calculation, "130 m² × 23,625 kr.");
    };
    check(&visitor);
    check(&visitor.reloaded());
}

#[test]
fn a_correctly_written_danish_number_is_not_questioned() {
    for (section, values, name, text, read) in [
        (Section::Forecast, "used_mwh=15", "planned_on_account", "18.000", "18000"),
        (Section::Switch, "current_heating=gas", "gas_m3", "1.900", "1900"),
        (Section::Bill, "", "heat_mwh", "16,412", "16.4120"),
        (Section::Bill, "heat_kwh=", "heat_kwh", "16.412", "16412"),
    ] {
        let mut visitor = Visitor::at_koege(section, &format!("living_area_m2=130&{values}"));
        let field = visitor.types(name, text);
        assert!(is_unquestioned(&field), "{field:?}");
        assert_eq!(visitor.form.value(name), Some(read));
    }
}

#[test]
fn a_number_that_is_absurd_as_written_is_offered_its_other_reading() {
    for (section, values, name, text, meant) in [
        (Section::Forecast, "used_mwh=15", "planned_on_account", "18,000", "18000"),
        (Section::Switch, "current_heating=gas", "gas_m3", "1,900", "1900"),
        (Section::Bill, "", "heat_mwh", "16.412", "16.412"),
    ] {
        let mut visitor = Visitor::at_koege(section, &format!("living_area_m2=130&{values}"));
        let field = visitor.types(name, text);
        let mut offers = field.doubt.iter().chain(&field.hints).flat_map(|hint| &hint.offer);
        assert!(offers.any(|offer| offer.name == name && offer.value == meant), "{field:?}");
    }
}

#[test]
fn a_date_is_read_however_it_is_written_and_shown_back() {
    for (text, shown) in [
        ("1/12-26", "1. december 2026"),
        ("1. december", "1. december 2026"),
        ("1. dec 2026", "1. december 2026"),
        ("01122026", "1. december 2026"),
        ("1/12", "1. december 2026"),
        ("31. dec.", "31. december 2026"),
        ("1. marts", "1. marts 2026"),
    ] {
        let mut visitor = Visitor::at_koege(Section::Forecast, "used_mwh=15&living_area_m2=130");
        let field = visitor.types("read_on", text);
        assert_eq!((&*field.text, &*field.confirmation, field.error), (text, shown, None));
        assert_eq!(visitor.reloaded().field("read_on").confirmation, shown);
    }
    let mut visitor = Visitor::at_koege(Section::Forecast, "used_mwh=15&living_area_m2=130");
    assert!(visitor.types("read_on", "31. november").error.is_some());
}

#[test]
fn a_standard_home_keeps_the_visitors_own_area() {
    let mut visitor = Visitor::at_koege(Section::Bill, "");
    visitor.form.choose_home(STANDARD_HOUSE);
    visitor.form.choose_home(STANDARD_FLAT);
    assert_eq!(visitor.field("living_area_m2").text, "75");
    visitor.types("living_area_m2", "92");
    visitor.form.choose_home(STANDARD_HOUSE);
    assert_eq!(
        [visitor.field("heat_mwh").text, visitor.field("living_area_m2").text],
        ["18,1", "92"]
    );
}

#[test]
fn a_tenant_who_types_enheder_is_told_where_their_bill_comes_from() {
    let field = Visitor::at_koege(Section::Bill, "").types("heat_mwh", "850 enheder");
    assert!(field.hints[0].message.contains("udlejer"), "{field:?}");
}

#[test]
fn a_figure_that_can_be_negative_gets_a_keyboard_with_a_minus() {
    let tariff = Tariff::parse(include_str!("../../../tariffs/koege-2020.toml")).unwrap();
    let visitor = Visitor::new(tariff, Section::Interest, "");
    let keypads =
        ["lending_rate_percent", "overdue_amount"].map(|name| visitor.field(name).keypad());
    assert_eq!(keypads, [None, Some("decimal")]);
}
