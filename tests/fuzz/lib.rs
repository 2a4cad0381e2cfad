//! What the fuzz targets share.

use std::sync::LazyLock;
use varmepris::{Lang, Tariff};
use varmepris_present::{
    chart,
    form::Form,
    link::Link,
    outcome::{Job, Outcome},
    report::Reporter,
    sheet::Sheet,
};

pub static TARIFFS: LazyLock<[Tariff; 3]> = LazyLock::new(|| {
    [
        include_str!("../../tariffs/rmu-2024.toml"),
        include_str!("../../tariffs/gladsaxe-2019.toml"),
        include_str!("../../tariffs/koege-2020.toml"),
    ]
    .map(|text| Tariff::parse(text).unwrap())
});

pub static CUSTOMER: LazyLock<Form> = LazyLock::new(|| {
    let answers = "heat_gj=65&living_area_m2=130&supply_c=61&return_c=44&water_m3=400&capacity_kw=90&pipe_m=12\
        &paid_on_account=1&period_start=2024-03-05&reminder=1&current_heating=oil&oil_price=14\
        &installation_cost=9&unlisted_connection_cost=0";
    Link::read(answers).0.form
});

/// Does all that the widget would, in every section.
pub fn show(tariff: &Tariff, form: &Form) {
    let lang = Lang::Da;
    for section in tariff.sections() {
        let sheet = Sheet::new(&Job { tariff, next: None, section, lang }, form);
        let Ok(outcome) = sheet.outcome else { continue };
        Reporter { about: tariff.about(), lang }.report(section, &outcome);
        if let Outcome::Insights(insights) = outcome {
            chart::bars(&insights);
            insights.curve.map(|curve| chart::plot(&curve, lang));
        }
    }
}
