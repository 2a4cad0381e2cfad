//! An incentive's limits: fixed, sliding with the supply, from a table, or from an answer.

use crate::{
    document::{Document, Place, toml},
    form::{
        ask::{Ask, Sign},
        builder::{Builder, Change},
        incentive::{SIDES, edge},
        subjects::{Kind, Subject},
    },
    formulas::{
        limit::{Base, Limit, Slide},
        tokens,
    },
    part::{Control, GroupKind},
    printed::table::{self, Row},
};
use varmepris::{Decimal, Lang};
use varmepris_words::{figures, messages as m, say};

const SLIDING: &str = "#sliding";
const TABLE: &str = "#table";

/// Each limit in the charge. `None` if one of them is dated, or a formula of another sort.
fn all<'a>(charge: &Place<'a>) -> Option<Vec<(Place<'a>, Limit)>> {
    let keys = SIDES
        .into_iter()
        .flat_map(|side| [edge(charge, side), "counted_from"].map(|key| (side, key)));
    let places = keys.map(|(side, key)| charge.at(side).at(key)).filter(Place::exists);
    places.map(|place| Limit::read(&place).map(|limit| (place, limit))).collect()
}

/// Gives new bases to those limits that `base` has one for.
fn rebase(
    change: &mut Change,
    limits: &[(Place<'_>, Limit)],
    base: &dyn Fn(&Place<'_>, &Base) -> Option<Base>,
) {
    let is_absolute = |base: &Base| matches!(base, Base::Fixed | Base::Sliding(_));
    let new = |(place, old): &(Place<'_>, Limit)| {
        let base = base(place, &old.base)?;
        let figure = match (is_absolute(&old.base), is_absolute(&base)) {
            (true, false) => Some(Decimal::ZERO),
            (false, true) => None,
            _ => old.figure,
        };
        Some((place.path.clone(), Limit { base, figure }.write()))
    };
    change.doc.set_all(&limits.iter().filter_map(new).collect::<Vec<_>>());
}

/// A limit for a new side, as TOML.
pub(super) fn blank_like(charge: &Place<'_>) -> String {
    let base = all(charge)
        .and_then(|mut limits| limits.pop())
        .map_or(Base::Fixed, |(_, limit)| limit.base);
    Limit { base, figure: None }.write()
}

pub(super) fn new_table(doc: &mut Document) -> String {
    let name = doc.new_name("limit");
    let label = toml::in_both_languages(&m::E_TABLE_NAME);
    let entries = [("label", label), ("unit", toml::text("°C")), ("rows", "[]".to_owned())];
    doc.set_all(&entries.map(|(key, value)| (format!("table/{name}/{key}"), value)));
    name
}

fn names_in<'a>(place: &Place<'a>) -> Vec<&'a str> {
    place.everything().iter().filter_map(Place::text).flat_map(tokens).collect()
}

/// Removes the tables that only `charge` looks up.
pub(super) fn drop_own_tables(change: &mut Change, charge: &Place<'_>) {
    let (before, own) = (change.doc.clone(), names_in(charge));
    let (everywhere, count) = (names_in(&before.root()), |names: &[&str], name: &str| {
        names.iter().filter(|one| **one == name).count()
    });
    for table in before.at("table").below() {
        if own.contains(&table.key()) && count(&own, table.key()) == count(&everywhere, table.key())
        {
            change.doc.remove(&table.path);
        }
    }
}

pub(super) fn what_they_follow<'a>(ui: &mut Builder<'a>, charge: &Place<'a>) {
    let limits = all(charge).unwrap_or_default();
    let Some((_, first)) = limits.first() else { return };
    let chosen = match &first.base {
        Base::Fixed => "",
        Base::Sliding(_) => SLIDING,
        Base::Table(_) => TABLE,
        Base::Named(name) => name,
    };
    let mut options =
        ui.options(&[("", &m::E_FIXED), (SLIDING, &m::E_SLIDING), (TABLE, &m::E_FROM_TABLE)]);
    let is_own_number = |subject: &&Subject| !subject.is_standard && subject.kind == Kind::Number;
    let own = ui.setting.subjects.iter().filter(is_own_number);
    options.extend(
        own.map(|subject| (subject.name.clone(), say!(ui.lang, E_FOLLOWING, subject.label))),
    );
    ui.select(
        &charge.join("#limits"),
        &ui.ask(&m::E_THE_LIMITS),
        options,
        chosen,
        |change, chosen| {
            drop_own_tables(change, charge);
            let base = match chosen {
                "" => Base::Fixed,
                SLIDING => Base::Sliding(Slide::default()),
                TABLE => Base::Table(new_table(&mut change.doc)),
                name => Base::Named(name.to_owned()),
            };
            rebase(change, &limits, &|_, _| Some(base.clone()));
        },
    );
    let mut drawn = Vec::new();
    for (_, Limit { base, .. }) in &limits {
        match base {
            _ if drawn.contains(&base) => continue,
            Base::Sliding(slide) => {
                slide_fields(ui, &charge.join(&format!("#slide{}", drawn.len())), *slide, &limits)
            }
            Base::Table(name) => table_fields(ui, charge, name, &limits),
            _ => {}
        }
        drawn.push(base);
    }
}

fn slide_fields(ui: &mut Builder<'_>, id: &str, slide: Slide, limits: &[(Place<'_>, Limit)]) {
    let write = |change: &mut Change, new: Slide| {
        rebase(change, limits, &|_, base| {
            (*base == Base::Sliding(slide)).then_some(Base::Sliding(new))
        });
    };
    ui.group(GroupKind::Row, id, "", |ui| {
        let from = ui.ask(&m::E_SLIDE_FROM).unit("°C").required();
        ui.number_field(&format!("{id}/from"), &from, slide.from, |change, from| {
            write(change, Slide { from, ..slide });
            Ok(())
        });
        let rate =
            ui.ask_with_help(&m::E_SLIDE_RATE, &m::E_SLIDE_RATE_HELP).unit("°C").sign(Sign::Kept);
        ui.number_field(&format!("{id}/rate"), &rate.required(), slide.rate, |change, rate| {
            write(change, Slide { rate, ..slide });
            Ok(())
        });
    });
    ui.checkbox(
        &format!("{id}/both"),
        &ui.ask(&m::E_SLIDE_BOTH),
        slide.both_ways,
        |change, both_ways| {
            write(change, Slide { both_ways, ..slide });
        },
    );
}

fn table_fields<'a>(
    ui: &mut Builder<'a>,
    charge: &Place<'a>,
    name: &str,
    limits: &[(Place<'_>, Limit)],
) {
    let (table, lang) = (ui.doc.at("table").at(name), ui.lang);
    let pair = |row: &Place<'_>| {
        Some((row.at("0").number()?, row.at("1").number().filter(|_| !row.has("2"))?))
    };
    let rows = table.at("rows");
    let Some(pairs) =
        rows.below().iter().map(pair).collect::<Option<Vec<_>>>().filter(|_| rows.is_list())
    else {
        return;
    };
    ui.claim(&rows);
    ui.claim(&table.at("unit"));
    let uses = |side: &str| {
        let is_in_side = |place: &Place<'_>| place.path.starts_with(&charge.join(side));
        limits
            .iter()
            .any(|(place, limit)| is_in_side(place) && limit.base == Base::Table(name.to_owned()))
    };
    let label = match SIDES.map(uses) {
        [true, false] if charge.has("bonus") => &m::E_TABLE_FOR_SURCHARGE,
        [false, true] if charge.has("surcharge") => &m::E_TABLE_FOR_BONUS,
        _ => &m::E_TABLE,
    };
    let id = charge.join(&format!("#{name}"));
    ui.group(GroupKind::Set, &id, "", |ui| {
        let ask = ui.ask_with_help(label, &m::E_TABLE_HELP).required();
        ui.field(&rows.path, &ask, Control::Lines, shown(&pairs, lang), |change, typed| {
            let read = if typed.is_empty() { Some(Vec::new()) } else { table::read(typed) };
            let read = read.ok_or_else(|| say!(lang, E_NOT_A_TABLE))?;
            if let [(low, _), .., (high, _)] = &read[..] {
                change.reading = Some(say!(lang, E_TABLE_READ, read.len(), low, high));
            }
            if read.first().is_none_or(|(_, limits)| limits.len() == 1) {
                change.doc.set(&rows.path, &written(&read, false));
            } else if SIDES.iter().all(|side| charge.has(side)) {
                split(change, charge, &table, &read, limits);
            } else {
                change.doc.set(
                    &rows.path,
                    &written(&read, edge(charge, SIDES[usize::from(uses("bonus"))]) == "above"),
                );
            }
            Ok(())
        });
        let between = [
            ("nearest", &m::E_NEAREST_ROW),
            ("lower", &m::E_LOWER_ROW),
            ("higher", &m::E_HIGHER_ROW),
            ("line", &m::E_ON_THE_LINE),
        ];
        ui.word(&table.at("between"), ui.ask(&m::E_BETWEEN), &between);
        ui.words(&table.at("label"), ui.ask(&m::E_TABLE_LABEL), Control::Line);
    });
}

/// A table with both ends of the neutral band becomes one for each side.
fn split(
    change: &mut Change,
    charge: &Place<'_>,
    table: &Place<'_>,
    rows: &[Row],
    limits: &[(Place<'_>, Limit)],
) {
    let mut taken = None;
    for side in SIDES {
        let is_in_side = |place: &Place<'_>| place.path.starts_with(&charge.join(side));
        let own = limits.iter().find_map(|(place, limit)| match &limit.base {
            Base::Table(name) if is_in_side(place) && taken.as_ref() != Some(name) => {
                Some(name.clone())
            }
            _ => None,
        });
        let name = own.unwrap_or_else(|| new_table(&mut change.doc));
        change
            .doc
            .set(&format!("table/{name}/rows"), &written(rows, edge(charge, side) == "above"));
        if table.has("between") {
            change.doc.set(&format!("table/{name}/between"), &table.at("between").toml());
        }
        rebase(change, limits, &|place, _| is_in_side(place).then(|| Base::Table(name.clone())));
        taken = Some(name);
    }
}

fn shown(rows: &[(Decimal, Decimal)], lang: Lang) -> String {
    let row = |(supply, limit): &(Decimal, Decimal)| {
        [supply, limit].map(|one| figures::ungrouped(*one, lang)).join("\t")
    };
    rows.iter().map(row).collect::<Vec<_>>().join("\n")
}

/// With each row's upper limit, or else its lower.
fn written(rows: &[Row], upper: bool) -> String {
    let row = |(supply, limits): &Row| {
        let limit = if upper { limits.iter().max() } else { limits.iter().min() };
        toml::list([supply].into_iter().chain(limit).map(|one| figures::plain(*one)))
    };
    let lines = rows.chunks(8).map(|line| line.iter().map(row).collect::<Vec<_>>().join(", "));
    if rows.is_empty() { "[]".to_owned() } else { toml::tall_list(lines) }
}

/// A limit's own figure. One that is left out would follow what `like` does.
pub(super) fn field<'a>(
    ui: &mut Builder<'a>,
    place: &Place<'a>,
    ask: Ask,
    like: Option<&Place<'a>>,
) {
    let ask = ask.unit("°C");
    ui.versions(place, &mut |ui, place| {
        let model = like.filter(|_| !place.exists()).and_then(Limit::read);
        let limit =
            model.map(|model| Limit { figure: None, ..model }).or_else(|| Limit::read(place));
        let Some(limit) = limit.filter(|limit| limit.base != Base::Fixed) else {
            return ui.number(place, ask.clone());
        };
        let label = match &limit.base {
            Base::Table(_) => say!(ui.lang, E_PLUS_TABLE, ask.label),
            Base::Named(_) => say!(ui.lang, E_PLUS_ANSWER, ask.label),
            _ => ask.label.clone(),
        };
        let ask = Ask {
            label,
            sign: if matches!(limit.base, Base::Sliding(_)) { Sign::Refused } else { Sign::Kept },
            ..ask.clone()
        };
        ui.claim(place);
        ui.number_field(&place.path, &ask, limit.figure, |change, figure| {
            let value =
                (figure.is_some() || ask.is_required).then(|| Limit { figure, ..limit }.write());
            change.doc.set_or_remove(&place.path, value.as_deref());
            Ok(())
        });
    });
}
