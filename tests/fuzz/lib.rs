//! What the fuzz targets share.

use std::sync::LazyLock;
use varmepris::{Date, Lang, Tariff};
use varmepris_present::{calculator::Setup, form::Form, link::Link, questionnaire::Typing};

/// Tariffs that between them have most kinds of charge and section.
pub static TARIFFS: LazyLock<[Tariff; 4]> = LazyLock::new(|| {
    [
        include_str!("../../tariffs/rmu-2024.toml"),
        include_str!("../../tariffs/gladsaxe-2019.toml"),
        include_str!("../../tariffs/koege-2020.toml"),
        // The prices of this one change in the middle of a heating year.
        &include_str!("../data/dated.toml").replace("2026-01-01", "2025-05-17"),
    ]
    .map(|text| Tariff::parse(text).unwrap())
});

/// A form with enough answers to give a result in most sections.
pub static CUSTOMER: LazyLock<Form> = LazyLock::new(|| {
    let answers = "heat_gj=65&living_area_m2=130&supply_c=61&return_c=44&water_m3=400&capacity_kw=90&pipe_m=12\
        &paid_on_account=1&period_start=2025-03-05&reminder=1&current_heating=oil&oil_price=14\
        &installation_cost=9&unlisted_connection_cost=0&heat_pump_cost=9&electricity_price=2\
        &boiler_cost=9&loan_interest_percent=4&statement_total=17000&used_gj=30&read_on=2025-04-01&planned_on_account=9";
    Link::read(answers).link.form
});

/// Works out all that the widget would show, with every section open.
pub fn show(tariff: &Tariff, form: &Form) {
    let setup = Setup::new(tariff.clone().into(), Lang::Da, Date::new(2026, 12, 21));
    let year = setup.year(form);
    setup.year_answer(&year, form, Typing::Paused);
    setup.shares(&year, form);
    setup.over_time(&year, form);
    setup.period_options(&year.about);
    for section in tariff.sections() {
        setup.further_section(section, form, &year, Typing::Paused);
    }
}
