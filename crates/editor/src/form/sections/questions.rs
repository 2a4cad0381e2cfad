//! The file's own questions, and its changes to the standard ones.

use crate::{
    control::{FieldOption, GroupKind},
    edits::questions::{self, refuse_if_used},
    form::kit::{
        ask::{Ask, Sign},
        builder::Builder,
        entry, fields,
        kept::fits,
        numbers, texts,
    },
};
use varmepris_document::{Document, KeyPath, Subject, toml};
use varmepris_words::{Phrase, messages as m, say};

/// A type of question that can be added.
struct QuestionType {
    /// This is the value of the key `type`.
    keyword: &'static str,
    label: &'static Phrase,
    help: &'static Phrase,
}

static TYPES: [QuestionType; 4] = [
    QuestionType { keyword: "flag", label: &m::P_FLAG, help: &m::P_FLAG_HELP },
    QuestionType { keyword: "choice", label: &m::P_CHOICE, help: &m::P_CHOICE_HELP },
    QuestionType { keyword: "number", label: &m::P_NUMBER, help: &m::P_NUMBER_HELP },
    QuestionType { keyword: "count", label: &m::P_COUNT, help: &m::P_COUNT_HELP },
];

pub(crate) fn section(ui: &mut Builder<'_>) {
    // The table stays in the file when its last question is removed. This claim on a key under it
    // keeps the empty table from being shown as something that the form has no field for.
    ui.claim(&ui.doc.at("question/#none"));
    ui.group(GroupKind::Section, "question", ui.say(&m::E_QUESTIONS), |ui| {
        ui.explain("question/#intro", &m::E_QUESTIONS_INTRO);
        for question in ui.doc.at("question").tables() {
            question_entry(ui, &question);
        }
        ui.group(GroupKind::Menu, "question/#add", ui.say(&m::E_ADD_QUESTION), |ui| {
            for QuestionType { keyword, label, help } in &TYPES {
                let ask = ui.ask_with_help(label, help);
                ui.add_button(&format!("question/#add/{keyword}"), ask, |doc| {
                    let name = doc.new_name("question");
                    questions::add(doc, &name, keyword, toml::BLANK.to_owned())
                });
            }
        });
    });
}

fn question_entry<'a>(ui: &mut Builder<'a>, question: &KeyPath<'a>) {
    let lang = ui.lang;
    let subject = ui.setting.subjects.find(question.key());
    let standard = subject.filter(|subject| subject.standard.is_some());
    let title = standard.map_or(question.at("label").words(lang), |subject| &subject.label);
    // A standard question is still there when the file's changes to it are removed.
    let check_unused = |doc: &mut Document| match standard {
        Some(_) => Ok(()),
        None => refuse_if_used(doc, question.key(), None, lang),
    };
    let fields = |ui: &mut Builder<'a>| question_fields(ui, question, subject);
    entry::draw_with_cleanup(ui, question, title, fields, check_unused);
}

fn question_fields<'a>(ui: &mut Builder<'a>, question: &KeyPath<'a>, subject: Option<&Subject>) {
    // Only the file's own questions have a type.
    let own_type = question.at("type").text();
    let standard = subject.and_then(|subject| subject.standard);
    let takes = |key| standard.is_none_or(|standard| standard.changeable_keys.contains(&key));
    ui.claim(&question.at("type"));
    if let Some(known) = TYPES.iter().find(|known| Some(known.keyword) == own_type) {
        ui.headline.push(ui.say(known.label).to_owned());
    }
    texts::line(ui, &question.at("label"), ui.ask(&m::E_QUESTION).required_if(own_type.is_some()));
    let default = question.at("default");
    match own_type {
        Some("flag") => fields::flag(ui, &default, ui.ask(&m::E_YES_BY_DEFAULT)),
        Some("choice") => {
            choices(ui, question);
            default_choice(ui, question);
        }
        _ if takes("default") => ui.row(&question.join("#number"), |ui| {
            if own_type.is_some() {
                texts::line(ui, &question.at("unit"), ui.ask(&m::E_UNIT));
            }
            let ask = ui.ask_with_help(&m::E_DEFAULT, &m::E_DEFAULT_HELP).sign(Sign::Kept);
            numbers::single(ui, &default, &ask);
        }),
        _ => {}
    }
    entry::more(ui, question.as_str(), |ui| {
        texts::paragraph(ui, &question.at("help"), ui.ask(&m::E_HELP));
        fields::flag(ui, &question.at("main"), ui.ask(&m::E_ASK_FIRST));
        match own_type {
            Some("flag") => {
                fields::flag(ui, &question.at("on_connecting"), ui.ask(&m::E_ON_CONNECTING))
            }
            Some("choice") => {}
            _ if takes("min") => range(ui, question),
            _ => {}
        }
        if own_type == Some("number") {
            fields::flag(ui, &question.at("metered"), ui.ask(&m::E_METERED));
        }
    });
}

fn range(ui: &mut Builder<'_>, question: &KeyPath<'_>) {
    ui.row(&question.join("#range"), |ui| {
        numbers::single(ui, &question.at("min"), &ui.ask(&m::E_AT_LEAST).sign(Sign::Kept));
        numbers::single(ui, &question.at("max"), &ui.ask(&m::E_AT_MOST).sign(Sign::Kept));
    });
}

fn choices<'a>(ui: &mut Builder<'a>, question: &KeyPath<'a>) {
    let lang = ui.lang;
    let choices = question.at("choices").below();
    for (choice, number) in choices.iter().zip(1_usize..) {
        ui.row(&choice.join("#row"), |ui| {
            texts::line(ui, choice, Ask::new(say!(lang, E_CHOICE_NUMBER, number)).required());
            if choices.len() == 1 {
                return;
            }
            let ask = Ask::new(say!(lang, E_REMOVE_CHOICE, number));
            ui.button(&choice.join("#remove"), ask, |change| {
                refuse_if_used(&change.doc, question.key(), Some(choice.key()), lang)?;
                questions::remove_choice(&mut change.doc, question, choice.key());
                change.focus = Some(question.join("#add"));
                Ok(())
            });
        });
    }
    ui.add_button(&question.join("#add"), ui.ask(&m::E_ADD_CHOICE), |doc| {
        question.at("choices").join(&questions::add_choice(doc, question))
    });
}

fn default_choice(ui: &mut Builder<'_>, question: &KeyPath<'_>) {
    let default = question.at("default");
    let ask = ui.ask(&m::E_DEFAULT);
    if !fits(ui, &default, &ask, default.scalar().is_some()) {
        return;
    }
    let choices = ui.setting.subjects.choices(question.key()).unwrap_or_default();
    let mut options = ui.options(&[("", &m::E_MUST_ANSWER)]);
    options.extend(choices.iter().map(|choice| FieldOption::new(&choice.key, &choice.label)));
    let chosen = default.scalar().unwrap_or_default();
    ui.select(default.as_str(), &ask, &options, chosen, |change, key| {
        change.doc.set_or_remove(default.as_str(), toml::text_if_any(key).as_deref());
    });
}
