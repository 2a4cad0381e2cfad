//! Tiers, bands and seasons: a row for each.

use crate::{
    control::{FieldKind, GroupKind},
    document::{Place, toml},
    form::{
        ask::Ask,
        builder::Builder,
        price,
        quantity::{self, Measure},
    },
    printed::dates,
};
use varmepris_words::{Phrase, figures::plain, messages as m, say};

/// What the rows of a list are called, and what a new one has.
pub(super) struct Rows<'r> {
    pub title: &'static Phrase,
    pub add: &'static Phrase,
    /// The key that every row but the last must have.
    pub limit: Option<&'r str>,
    pub blank: &'r [(&'r str, &'r str)],
}

impl Rows<'_> {
    /// `draw` is told whether the row is the last.
    pub(super) fn draw<'a>(
        &self,
        ui: &mut Builder<'a>,
        list: &Place<'a>,
        draw: &mut dyn FnMut(&mut Builder<'a>, &Place<'a>, bool),
    ) {
        ui.versions(list, &mut |ui, list| {
            let rows = list.below();
            if !list.is_list() || !rows.iter().all(Place::is_table) {
                return;
            }
            for (row, number) in rows.iter().zip(1_usize..) {
                ui.detail(GroupKind::Row, &row.path, &self.title.fill(ui.lang, &[&number]), |ui| {
                    draw(ui, row, number == rows.len());
                    self.remove_button(ui, list, &rows, number - 1);
                });
            }
            ui.add_button(&list.join("#add"), ui.ask(self.add), |change| {
                let open = self.limit.zip(rows.last()).filter(|(key, last)| !last.has(key));
                open.iter().for_each(|(key, last)| change.doc.set(&last.join(key), toml::BLANK));
                let added = change.doc.push(&list.path, self.blank);
                open.map_or(added, |(key, last)| last.join(key))
            });
        });
    }

    fn remove_button(
        &self,
        ui: &mut Builder<'_>,
        list: &Place<'_>,
        rows: &[Place<'_>],
        index: usize,
    ) {
        let ([.., before_last, _], row) = (rows, &rows[index]) else { return };
        ui.button(&row.join("#remove"), ui.ask(&m::E_REMOVE), |change| {
            // The scale stays open at the top.
            if let Some(key) = self.limit.filter(|key| index + 1 == rows.len() && !row.has(key)) {
                change.doc.remove(&before_last.join(key));
            }
            change.doc.remove(&row.path);
            change.focus = Some(list.join("#add"));
            Ok(())
        });
    }
}

fn limit<'a>(ui: &mut Builder<'a>, row: &Place<'a>, usual: &str, unit: &str, is_last: bool) {
    let key = ["up_to", "below"].into_iter().find(|key| row.has(key)).unwrap_or(usual);
    let ask = ui.ask(if key == "below" { &m::E_BELOW } else { &m::E_UP_TO }).unit(unit);
    ui.number(
        &row.at(key),
        if is_last { ask.help(ui.say(&m::E_LAST_OPEN)) } else { ask.required() },
    );
}

pub(super) fn tiers<'a>(ui: &mut Builder<'a>, list: &Place<'a>, per: &Measure, rate: &Ask) {
    let blank = [("price", toml::BLANK)];
    let rows = Rows { title: &m::E_TIER, add: &m::E_ADD_TIER, limit: Some("up_to"), blank: &blank };
    rows.draw(ui, list, &mut |ui, row, is_last| {
        limit(ui, row, "up_to", &per.unit, is_last);
        price::field(ui, &row.at("price"), &rate.clone().required());
    });
}

pub(super) fn bands<'a>(
    ui: &mut Builder<'a>,
    charge: &Place<'a>,
    per: &Measure,
    [amount, rate]: [&Ask; 2],
) {
    let by = quantity::fields(ui, charge, "band_by", ui.ask(&m::E_BAND_BY));
    let unit = if charge.has("band_by") { &by.unit } else { &per.unit };
    let (list, newest) = (charge.at("bands"), charge.at("bands").latest());
    let is_below = newest.at("0").has("below");
    let [key, other] = if is_below { ["below", "up_to"] } else { ["up_to", "below"] };
    ui.checkbox(&list.join("#below"), &ui.ask(&m::E_LIMIT_IN_NEXT), is_below, |change, _| {
        newest.below().iter().for_each(|row| change.doc.rename(&row.path, key, other));
    });
    let blank = [(if newest.at("0").has("price") { "price" } else { "amount" }, toml::BLANK)];
    let rows = Rows { title: &m::E_BAND, add: &m::E_ADD_BAND, limit: Some(key), blank: &blank };
    rows.draw(ui, &list, &mut |ui, row, is_last| {
        limit(ui, row, key, unit, is_last);
        band_prices(ui, row, amount, rate);
    });
}

/// A band needs one of the two, and may have both.
fn band_prices<'a>(ui: &mut Builder<'a>, row: &Place<'a>, amount: &Ask, rate: &Ask) {
    for (key, other, ask) in [("amount", "price", amount), ("price", "amount", rate)] {
        let (place, other) = (row.at(key), row.at(other));
        if place.exists() || !other.is_blank() {
            price::field(ui, &place, &Ask { is_required: !other.exists(), ..ask.clone() });
            continue;
        }
        // The other was only a guess at which the sheet has.
        ui.number_field(&place.path, ask, None, |change, value| {
            if let Some(value) = value {
                change.doc.set(&place.path, &plain(value));
                change.doc.remove(&other.path);
            }
            Ok(())
        });
    }
}

pub(super) fn seasons<'a>(ui: &mut Builder<'a>, list: &Place<'a>, rate: &Ask) {
    let blank = [("months", "[]"), ("price", toml::BLANK)];
    let rows = Rows { title: &m::E_SEASON, add: &m::E_ADD_SEASON, limit: None, blank: &blank };
    rows.draw(ui, list, &mut |ui, row, _| {
        months(ui, &row.at("months"));
        price::field(ui, &row.at("price"), &rate.clone().required());
    });
}

fn months<'a>(ui: &mut Builder<'a>, place: &Place<'a>) {
    let (ask, lang) = (ui.ask_with_help(&m::E_MONTHS, &m::E_MONTHS_HELP).required(), ui.lang);
    let month =
        |item: &Place<'_>| item.scalar()?.parse().ok().filter(|month| (1..=12).contains(month));
    let months: Option<Vec<u8>> = place.below().iter().map(month).collect();
    if ui.fits(place, &ask, place.is_list() && months.is_some()) {
        let text = dates::show_months(&months.unwrap_or_default(), lang);
        ui.field(&place.path, &ask, FieldKind::Line, text, |change, typed| {
            let months = dates::months(typed).ok_or_else(|| say!(lang, E_NOT_MONTHS, typed))?;
            change.doc.set(&place.path, &toml::list(months.iter().map(u8::to_string)));
            Ok(())
        });
    }
}
