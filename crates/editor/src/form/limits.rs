//! An incentive's limits: fixed, sliding with the supply, from a table, or from an answer.

use crate::{
    control::GroupKind,
    document::Place,
    form::{
        ask::{Ask, Sign},
        builder::{Builder, Change},
        incentive::{SIDES, edge},
        limit_tables,
        subjects::{Kind, Subject},
    },
    formulas::limit::{Base, Limit, Slide},
};
use varmepris::Decimal;
use varmepris_words::{messages as m, say};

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
pub(super) fn rebase(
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
            limit_tables::drop_own_tables(change, charge);
            let base = match chosen {
                "" => Base::Fixed,
                SLIDING => Base::Sliding(Slide::default()),
                TABLE => Base::Table(limit_tables::new_table(&mut change.doc)),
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
            Base::Table(name) => limit_tables::fields(ui, charge, name, &limits),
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
