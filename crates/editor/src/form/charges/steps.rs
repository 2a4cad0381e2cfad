//! Tiers, bands and seasons, with a row of fields for each.

use crate::{
    control::FieldKind,
    form::{
        charges::price,
        kit::{
            ask::Ask,
            builder::Builder,
            kept::fits,
            numbers,
            rows::{Row, Rows},
        },
    },
    printed::dates,
};
use varmepris_document::{KeyPath, StepLimit, toml};
use varmepris_words::{figures::plain, messages as m, say};

pub(super) fn tiers<'a>(ui: &mut Builder<'a>, list: &KeyPath<'a>, limit_unit: &str, rate: &Ask) {
    let rows = Rows {
        title: &m::E_TIER,
        add: &m::E_ADD_TIER,
        limit_key: Some(StepLimit::UpTo.key()),
        blank: &[("price", toml::BLANK)],
    };
    rows.draw(ui, list, &mut |ui, tier| {
        limit(ui, tier, StepLimit::UpTo, limit_unit);
        price::draw(ui, &tier.path.at("price"), &rate.clone().required());
    });
}

pub(super) fn bands<'a>(
    ui: &mut Builder<'a>,
    list: &KeyPath<'a>,
    limit_unit: &str,
    amount: &Ask,
    rate: &Ask,
) {
    // The first band of the newest version is the model for new ones.
    let newest = list.latest();
    let model = newest.at("0");
    let is_below = model.has(StepLimit::Below.key());
    let usual = if is_below { StepLimit::Below } else { StepLimit::UpTo };
    let other = if is_below { StepLimit::UpTo } else { StepLimit::Below };
    ui.checkbox(&list.join("#below"), &ui.ask(&m::E_LIMIT_IN_NEXT), is_below, |change, _| {
        for band in newest.below() {
            change.doc.rename(band.as_str(), usual.key(), other.key());
        }
    });
    let price_key = if model.has("price") { "price" } else { "amount" };
    let rows = Rows {
        title: &m::E_BAND,
        add: &m::E_ADD_BAND,
        limit_key: Some(usual.key()),
        blank: &[(price_key, toml::BLANK)],
    };
    rows.draw(ui, list, &mut |ui, band| {
        limit(ui, band, usual, limit_unit);
        band_price(ui, &band.path.at("amount"), &band.path.at("price"), amount);
        band_price(ui, &band.path.at("price"), &band.path.at("amount"), rate);
    });
}

pub(super) fn seasons<'a>(ui: &mut Builder<'a>, list: &KeyPath<'a>, rate: &Ask) {
    let rows = Rows {
        title: &m::E_SEASON,
        add: &m::E_ADD_SEASON,
        limit_key: None,
        blank: &[("months", "[]"), ("price", toml::BLANK)],
    };
    rows.draw(ui, list, &mut |ui, season| {
        months(ui, &season.path.at("months"));
        price::draw(ui, &season.path.at("price"), &rate.clone().required());
    });
}

/// A step that has no limit yet is offered the `usual` kind.
fn limit<'a>(ui: &mut Builder<'a>, step: &Row<'a>, usual: StepLimit, unit: &str) {
    let limit = StepLimit::of(&step.path).unwrap_or(usual);
    let ask = step.limit(ui, ui.ask(limit.label()).unit(unit));
    numbers::datable(ui, &step.path.at(limit.key()), ask);
}

/// A band needs an amount or a rate, and may have both. This draws one of them.
fn band_price<'a>(ui: &mut Builder<'a>, path: &KeyPath<'a>, other: &KeyPath<'a>, ask: &Ask) {
    if path.exists() || !other.is_blank() {
        return price::draw(ui, path, &ask.clone().required_if(!other.exists()));
    }
    // The blank was only a guess at which of the two the sheet has, so it gives way to this one.
    numbers::custom(ui, path.as_str(), ask, None, |change, value| {
        if let Some(value) = value {
            change.doc.set(path.as_str(), &plain(value));
            change.doc.remove(other.as_str());
        }
        Ok(())
    });
}

fn months(ui: &mut Builder<'_>, path: &KeyPath<'_>) {
    let lang = ui.lang;
    let ask = ui.ask_with_help(&m::E_MONTHS, &m::E_MONTHS_HELP).required();
    let month =
        |item: &KeyPath<'_>| item.scalar()?.parse().ok().filter(|month| (1..=12).contains(month));
    let months: Option<Vec<u8>> = path.below().iter().map(month).collect();
    if fits(ui, path, &ask, path.is_list() && months.is_some()) {
        let text = dates::show_months(&months.unwrap_or_default(), lang);
        ui.field(path.as_str(), &ask, FieldKind::Line, text, |change, typed| {
            let months = dates::months(typed).ok_or_else(|| say!(lang, E_NOT_MONTHS, typed))?;
            change.doc.set(path.as_str(), &toml::list(months.iter().map(u8::to_string)));
            Ok(())
        });
    }
}
