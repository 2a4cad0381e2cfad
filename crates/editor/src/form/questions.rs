//! The file's own questions, and its changes to the standard ones.

use crate::{
    control::{FieldKind, GroupKind},
    document::{Document, Place, toml},
    form::{
        ask::{Ask, Sign},
        builder::{Applied, Builder},
        subjects::{self, Kind},
    },
    formulas::tokens,
};
use varmepris::Lang;
use varmepris_words::{Phrase, messages as m, say};

static KINDS: [(&str, &Phrase, &Phrase); 4] = [
    ("flag", &m::P_FLAG, &m::P_FLAG_HELP),
    ("choice", &m::P_CHOICE, &m::P_CHOICE_HELP),
    ("number", &m::P_NUMBER, &m::P_NUMBER_HELP),
    ("count", &m::P_COUNT, &m::P_COUNT_HELP),
];

pub(super) fn section(ui: &mut Builder<'_>) {
    let (doc, lang) = (ui.doc, ui.lang);
    ui.claim(&doc.at("question/#none"));
    ui.group(GroupKind::Section, "question", ui.say(&m::E_QUESTIONS), |ui| {
        ui.explain("question/#intro", &m::E_QUESTIONS_INTRO);
        for question in doc.at("question").below().iter().filter(|question| question.is_table()) {
            let standard =
                subjects::find(&ui.setting.subjects, question.key()).filter(|one| one.is_standard);
            let title = standard.map_or(question.at("label").words(lang), |subject| &subject.label);
            ui.entry(
                question,
                title,
                |ui| fields(ui, question),
                |_| match standard {
                    Some(_) => Ok(()),
                    None => refuse_if_used(doc, question.key(), None, lang),
                },
            );
        }
        ui.menu("question", &m::E_ADD_QUESTION, |ui| {
            for (kind, offer, help) in &KINDS {
                let ask = ui.ask_with_help(offer, help);
                ui.add_button(&format!("question/#add/{kind}"), ask, |change| {
                    add(&mut change.doc, kind)
                });
            }
        });
    });
}

fn add(doc: &mut Document, kind: &str) -> String {
    let path = format!("question/{}", doc.new_name("question"));
    let mut entries = vec![("type", toml::text(kind)), ("label", toml::BLANK.to_owned())];
    match kind {
        "choice" => entries.extend([
            ("choices", toml::table([("choice_1", toml::BLANK), ("choice_2", toml::BLANK)])),
            ("default", toml::text("choice_1")),
        ]),
        "count" => entries.push(("default", "0".to_owned())),
        _ => {}
    }
    doc.set_all(
        &entries
            .into_iter()
            .map(|(key, value)| (format!("{path}/{key}"), value))
            .collect::<Vec<_>>(),
    );
    path
}

/// Returns the new choice's key.
pub(super) fn add_choice(doc: &mut Document, question: &Place<'_>) -> String {
    let choices = question.at("choices");
    let mut keys = (1..).map(|number: usize| format!("choice_{number}"));
    let key = keys.find(|key| !choices.has(key)).unwrap_or_default();
    doc.set(&choices.join(&key), toml::BLANK);
    key
}

fn fields<'a>(ui: &mut Builder<'a>, question: &Place<'a>) {
    let kind = question.at("type").text();
    ui.claim(&question.at("type"));
    ui.headline.extend(
        KINDS
            .iter()
            .find(|(key, ..)| Some(*key) == kind)
            .map(|(_, offer, _)| offer.get(ui.lang).into()),
    );
    let label = ui.ask(&m::E_QUESTION);
    ui.words(
        &question.at("label"),
        if kind.is_some() { label.required() } else { label },
        FieldKind::Line,
    );
    let default = question.at("default");
    let takes_no_default =
        ["heat_mwh", "heat_kwh", "heat_gj", "basis_mwh", "cooling_c"].contains(&question.key());
    match kind {
        Some("flag") => ui.flag(&default, ui.ask(&m::E_YES_BY_DEFAULT)),
        Some("choice") => choices(ui, question),
        _ if takes_no_default => {}
        _ => ui.group(GroupKind::Row, &question.join("#number"), "", |ui| {
            if kind.is_some() {
                ui.words(&question.at("unit"), ui.ask(&m::E_UNIT), FieldKind::Line);
            }
            ui.one_number(
                &default,
                &ui.ask_with_help(&m::E_DEFAULT, &m::E_DEFAULT_HELP).sign(Sign::Kept),
            );
        }),
    }
    ui.more(&question.path, |ui| {
        ui.words(&question.at("help"), ui.ask(&m::E_HELP), FieldKind::Lines);
        ui.flag(&question.at("main"), ui.ask(&m::E_ASK_FIRST));
        match kind {
            Some("flag") => ui.flag(&question.at("on_connecting"), ui.ask(&m::E_ON_CONNECTING)),
            Some("choice") => {}
            _ if takes_no_default => {}
            _ => ui.group(GroupKind::Row, &question.join("#range"), "", |ui| {
                ui.one_number(&question.at("min"), &ui.ask(&m::E_AT_LEAST).sign(Sign::Kept));
                ui.one_number(&question.at("max"), &ui.ask(&m::E_AT_MOST).sign(Sign::Kept));
            }),
        }
        if kind == Some("number") {
            ui.flag(&question.at("metered"), ui.ask(&m::E_METERED));
        }
    });
}

fn choices<'a>(ui: &mut Builder<'a>, question: &Place<'a>) {
    let (doc, lang, all) = (ui.doc, ui.lang, question.at("choices").below());
    for (choice, number) in all.iter().zip(1_usize..) {
        ui.group(GroupKind::Row, &choice.join("#row"), "", |ui| {
            let ask = Ask::new(say!(lang, E_CHOICE_NUMBER, number));
            ui.words(choice, ask.required(), FieldKind::Line);
            if all.len() > 1 {
                let ask = Ask::new(say!(lang, E_REMOVE_CHOICE, number));
                ui.button(&choice.join("#remove"), ask, |change| {
                    refuse_if_used(doc, question.key(), Some(choice.key()), lang)?;
                    let prices = doc
                        .root()
                        .everything()
                        .into_iter()
                        .filter(|price| price.at("by").text() == Some(question.key()));
                    prices.for_each(|price| change.doc.remove(&price.join(choice.key())));
                    if question.at("default").text() == Some(choice.key()) {
                        change.doc.remove(&question.join("default"));
                    }
                    change.doc.remove(&choice.path);
                    change.focus = Some(question.join("#add"));
                    Ok(())
                });
            }
        });
    }
    ui.add_button(&question.join("#add"), ui.ask(&m::E_ADD_CHOICE), |change| {
        question.at("choices").join(&add_choice(&mut change.doc, question))
    });
    let (default, ask) = (question.at("default"), ui.ask(&m::E_DEFAULT));
    let mut options = ui.options(&[("", &m::E_MUST_ANSWER)]);
    if let Some(Kind::Choice(choices)) =
        subjects::find(&ui.setting.subjects, question.key()).map(|one| &one.kind)
    {
        options.extend_from_slice(choices);
    }
    if ui.fits(&default, &ask, default.scalar().is_some()) {
        ui.select(
            &default.path,
            &ask,
            options,
            default.scalar().unwrap_or_default(),
            |change, key| {
                change.doc.set_or_remove(
                    &default.path,
                    Some(&*toml::text(key)).filter(|_| !key.is_empty()),
                );
            },
        );
    }
}

/// Removing a question, or one choice of it, must not change who pays what in silence.
fn refuse_if_used(doc: &Document, name: &str, choice: Option<&str>, lang: Lang) -> Applied {
    let is_prose = |place: &Place<'_>| {
        place.path.split('/').any(|key| {
            ["label", "help", "text", "when_text", "name", "message", "unit"].contains(&key)
        })
    };
    let uses = |place: &Place<'_>| {
        if place.path.starts_with("example/") && place.key() == name {
            return choice.is_none_or(|choice| place.scalar() == Some(choice));
        }
        let words = tokens(place.text().filter(|_| !is_prose(place)).unwrap_or_default());
        let names =
            |choice: &str| words.iter().any(|word| word.trim_matches(['\'', '"']) == choice);
        words.contains(&name) && choice.is_none_or(names)
    };
    let lists = doc.root().below().into_iter().filter(|list| list.key() != "question");
    let Some(user) =
        lists.flat_map(|list| list.below()).find(|entry| entry.everything().iter().any(uses))
    else {
        return Ok(());
    };
    let titles = ["label", "name", "text", "message"].map(|key| user.at(key).words(lang));
    Err(say!(
        lang,
        E_IN_USE,
        titles.into_iter().find(|title| !title.is_empty()).unwrap_or(&user.path)
    ))
}
