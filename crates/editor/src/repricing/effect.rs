//! What new prices do to the standard house and flat.

use crate::document::{Document, Place};
use varmepris::{Date, Lang, Tariff};
use varmepris_present::{
    form::{Form, STANDARD_FLAT, STANDARD_HOUSE},
    report::{Block, Row, Table, change},
    year::YearState,
};
use varmepris_words::{join, messages as m, say};

pub(crate) fn effect(old: &Document, new: &Document, day: Date, lang: Lang) -> Vec<Block> {
    let (Ok(before), Ok(after)) = (Tariff::parse(old.text()), Tariff::parse(new.text())) else {
        return vec![Block::Warning(say!(lang, E_NEW_PRICES_UNUSABLE))];
    };
    let (before, after) = (before.on(day.day_before()), after.on(day));
    let row = |(home, label)| {
        let mut form = Form::default();
        form.choose_home(home);
        let [before, after] = [&before, &after].map(|tariff| YearState::new(tariff, &form, lang));
        let row = Row { label: join!(lang, label), ..Row::default() };
        match (before.bill(), after.bill()) {
            (Some(old), Some(new)) => {
                let cells = vec![
                    join!(lang, old.total),
                    join!(lang, new.total),
                    change(old.total.decimal(), new.total.decimal(), lang),
                ];
                Row {
                    cells,
                    details: after.questionnaire.example_note(lang).into_iter().collect(),
                    ..row
                }
            }
            _ => Row {
                cells: vec!["–".to_owned(); 3],
                details: after.result.err().into_iter().collect(),
                ..row
            },
        }
    };
    let homes = [(STANDARD_HOUSE, &m::STANDARD_HOUSE), (STANDARD_FLAT, &m::STANDARD_FLAT)];
    let head = [&m::E_HOME, &m::BEFORE, &m::AFTER, &m::CHANGE].map(|heading| join!(lang, heading));
    let caption = say!(lang, E_EFFECT, after.about().currency_symbol());
    let mut blocks =
        vec![Block::Table(Table { caption, head: head.into(), rows: homes.map(row).into() })];
    let is_formula = |place: &Place<'_>| {
        ["price", "amount"].contains(&place.key()) && place.latest().text().is_some()
    };
    for charge in ["charge", "connection", "fee"].into_iter().flat_map(|key| old.at(key).below()) {
        if charge.everything().iter().any(is_formula) {
            blocks.push(Block::Warning(say!(
                lang,
                E_FORMULA_STAYS,
                charge.at("label").words(lang)
            )));
        }
    }
    blocks
}
