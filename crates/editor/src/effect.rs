//! What new prices do to the bills of the standard house and the standard flat.

use varmepris::{Date, Lang, Tariff};
use varmepris_document::{Document, KeyPath, Schedule};
use varmepris_present::{
    form::{Form, STANDARD_FLAT, STANDARD_HOUSE},
    report::{Block, Row, Table, change},
    year::YearState,
};
use varmepris_words::{DateArithmetic, Phrase, join, messages as m, say};

/// Compares the day before `day` under the old document with `day` under the new one.
pub(crate) fn effect(old: &Document, new: &Document, day: Date, lang: Lang) -> Vec<Block> {
    let unusable = || vec![Block::Warning(say!(lang, E_NEW_PRICES_UNUSABLE))];
    let Ok(before) = Tariff::parse(old.text()) else { return unusable() };
    let Ok(after) = Tariff::parse(new.text()) else { return unusable() };
    let before = before.on(day.day_before());
    let after = after.on(day);

    let homes = [(STANDARD_HOUSE, &m::STANDARD_HOUSE), (STANDARD_FLAT, &m::STANDARD_FLAT)];
    let rows = homes.map(|(home, label)| {
        let mut form = Form::default();
        form.choose_home(home);
        row(label, &form, &before, &after, lang)
    });
    let head = [&m::E_HOME, &m::BEFORE, &m::AFTER, &m::CHANGE].map(|heading| join!(lang, heading));
    let caption = say!(lang, E_EFFECT, after.about().currency_symbol());
    let mut blocks = vec![Block::Table(Table { caption, head: head.into(), rows: rows.into() })];

    let charges = Schedule::ALL.into_iter().flat_map(|schedule| old.at(schedule.key()).below());
    for charge in charges.filter(has_formula_for_price) {
        blocks.push(Block::Warning(say!(lang, E_FORMULA_STAYS, charge.at("label").words(lang))));
    }
    blocks
}

fn row(label: &Phrase, form: &Form, before: &Tariff, after: &Tariff, lang: Lang) -> Row {
    let before = YearState::new(before, form, lang);
    let after = YearState::new(after, form, lang);
    let mut row = Row { label: join!(lang, label), ..Row::default() };
    if let Some((old, new)) = before.bill().zip(after.bill()) {
        let change = change(old.total.decimal(), new.total.decimal(), lang);
        row.cells = vec![join!(lang, old.total), join!(lang, new.total), change];
        row.details.extend(after.questionnaire.example_note(lang));
    } else {
        row.cells = vec!["–".to_owned(); 3];
        row.details.extend(after.result.err());
    }
    row
}

/// A price that is a formula is not raised with the others, and the clerk must be told so.
fn has_formula_for_price(charge: &KeyPath<'_>) -> bool {
    let is_formula = |path: &KeyPath<'_>| {
        ["price", "amount"].contains(&path.key()) && path.latest().text().is_some()
    };
    charge.everything().iter().any(is_formula)
}
