//! Draws a charge: its name, the fields of its shape, and whom and when it is for.

use crate::{
    control::FieldOption,
    edits::reshape,
    form::{
        charges::{bounds, condition, incentive, price, quantity, references, steps},
        kit::{
            ask::{Ask, Sign},
            builder::Builder,
            entry, fields, numbers, texts,
        },
    },
};
use varmepris::internal::ShapeKind;
use varmepris_document::{ChargeUnits, KeyPath, Schedule, shape_of};
use varmepris_words::messages as m;

pub(crate) fn draw<'a>(ui: &mut Builder<'a>, charge: &KeyPath<'a>, schedule: Schedule) {
    ui.claim(&charge.at("id"));
    texts::line(ui, &charge.at("label"), ui.ask(&m::E_NAME).required());
    shape_choice(ui, charge, schedule);
    shape_fields(ui, charge, schedule);
    if schedule == Schedule::Fees {
        fields::flag(ui, &charge.at("hourly"), ui.ask(&m::E_HOURLY));
        fields::flag(ui, &charge.at("vat_free"), ui.ask(&m::E_VAT_FREE));
    }
    condition::draw(ui, charge);
    if charge.has("when") {
        let ask = ui.ask_with_help(&m::E_WHEN_TEXT, &m::E_WHEN_TEXT_HELP);
        texts::line(ui, &charge.at("when_text"), ask);
    }
    // A charge that is added to several years' prices is seldom meant for them all, so there its
    // days are in plain sight.
    if ui.setting.is_dated {
        condition::own_days(ui, charge);
    }
    entry::more(ui, charge.as_str(), |ui| rare_fields(ui, charge, schedule));
}

fn shape_choice(ui: &mut Builder<'_>, charge: &KeyPath<'_>, schedule: Schedule) {
    let shape = shape_of(charge);
    if reshape::label(shape).is_none() {
        return;
    }
    let is_allowed = |shape: &ShapeKind| schedule == Schedule::Yearly || !shape.is_yearly_only();
    let option =
        |shape: ShapeKind| Some(FieldOption::new(shape.marker(), ui.say(reshape::label(shape)?)));
    let options: Vec<_> =
        ShapeKind::ALL.into_iter().filter(is_allowed).filter_map(option).collect();
    let ask = ui.ask(&m::E_SHAPE);
    ui.select(&charge.join("#shape"), &ask, &options, shape.marker(), |change, marker| {
        if let Some(new) = ShapeKind::ALL.into_iter().find(|shape| shape.marker() == marker) {
            reshape::reshape(&mut change.doc, charge, new);
        }
    });
}

fn shape_fields<'a>(ui: &mut Builder<'a>, charge: &KeyPath<'a>, schedule: Schedule) {
    let shape = shape_of(charge);
    let marked = charge.at(shape.marker());
    let units = ChargeUnits::of(ui.doc, charge, schedule, &ui.setting.subjects, ui.lang);
    let amount = price::ask(ui, &m::E_AMOUNT, &units.amount);
    let rate = price::ask(ui, &m::E_PRICE, &units.rate);
    let paid_for = |ui: &mut Builder<'a>| what_is_paid_for(ui, charge, schedule, &units);
    match shape {
        ShapeKind::Amount => {
            paid_for(ui);
            one_price(ui, &marked, amount);
        }
        ShapeKind::Rate => {
            paid_for(ui);
            one_price(ui, &marked, rate);
        }
        ShapeKind::Tiers => {
            paid_for(ui);
            steps::tiers(ui, &marked, &units.step_limit, &rate);
        }
        ShapeKind::Bands => {
            paid_for(ui);
            quantity::band_by(ui, charge);
            steps::bands(ui, &marked, &units.step_limit, &amount, &rate);
        }
        ShapeKind::Seasons => {
            paid_for(ui);
            steps::seasons(ui, &marked, &rate);
        }
        ShapeKind::Share => {
            let ask = ui.ask(&m::E_PERCENT).unit("%").sign(Sign::Discount);
            numbers::datable(ui, &marked, ask.required().headline());
            references::checkboxes(ui, charge, &charge.at("of"), &m::E_OF);
        }
        ShapeKind::Incentive => incentive::draw(ui, charge),
        ShapeKind::Limit => {
            references::checkboxes(ui, charge, &marked, &m::E_LIMITS);
            bounds::draw(ui, charge);
        }
        ShapeKind::Unpriced => {
            let reasons = [("actual_cost", &m::E_ACTUAL_COST), ("elsewhere", &m::E_ELSEWHERE)];
            ui.headline.push(ui.say(&m::E_SHAPE_UNPRICED).to_owned());
            fields::keyword(ui, &marked, ui.ask(&m::E_WHY_UNPRICED), &reasons);
        }
    }
}

/// Draws what a price is multiplied by, and whether it is for a year or a month.
fn what_is_paid_for(
    ui: &mut Builder<'_>,
    charge: &KeyPath<'_>,
    schedule: Schedule,
    units: &ChargeUnits,
) {
    let shape = shape_of(charge);
    if shape.takes("per") {
        quantity::per(ui, charge);
    }
    let every = charge.at("every");
    let is_paid_by_time = schedule == Schedule::Yearly && !units.quantity.is_metered;
    if (is_paid_by_time && shape.takes("every")) || every.exists() {
        let times = [("year", &m::E_EVERY_YEAR), ("month", &m::E_EVERY_MONTH)];
        fields::keyword(ui, &every, ui.ask(&m::E_EVERY), &times);
    }
}

fn one_price<'a>(ui: &mut Builder<'a>, path: &KeyPath<'a>, ask: Ask) {
    price::depends_on(ui, path);
    price::draw(ui, path, &ask.required());
}

fn rare_fields<'a>(ui: &mut Builder<'a>, charge: &KeyPath<'a>, schedule: Schedule) {
    if !ui.setting.is_dated {
        condition::own_days(ui, charge);
    }
    if schedule == Schedule::Yearly {
        numbers::single(ui, &charge.at("years"), &ui.ask(&m::E_YEARS));
        fields::flag(ui, &charge.at("full_year_only"), ui.ask(&m::E_FULL_YEAR_ONLY));
    }
    if schedule != Schedule::Fees {
        fields::flag(ui, &charge.at("vat_free"), ui.ask(&m::E_VAT_FREE));
    }
    match shape_of(charge) {
        ShapeKind::Unpriced if schedule == Schedule::Connection => {
            fields::flag(ui, &charge.at("may_be_free"), ui.ask(&m::E_MAY_BE_FREE));
        }
        // An unpriced charge has nothing to bound, and a limit has drawn its bounds already.
        ShapeKind::Unpriced | ShapeKind::Limit => {}
        _ => bounds::draw(ui, charge),
    }
    if charge.has("per") {
        texts::line(ui, &charge.at("unit"), ui.ask(&m::E_OWN_UNIT));
    }
    texts::paragraph(ui, &charge.at("help"), ui.ask(&m::E_HELP));
}
