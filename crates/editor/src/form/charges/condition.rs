//! Whom a charge or a note is for, and on which days.

use crate::{
    control::FieldOption,
    form::{
        charges::subjects,
        kit::{builder::Builder, fields, kept::fits, numbers},
    },
    formulas::{
        condition::{self, COMPARISONS, Test, TestKind},
        pattern::Slot,
    },
};
use varmepris::Lang;
use varmepris_document::{Document, KeyPath, Subject, SubjectKind, toml};
use varmepris_words::{messages as m, say};

/// Replaces one row's test in the document, or takes it out if given `None`.
type WriteTest<'w> = &'w dyn Fn(&mut Document, Option<Test>);

/// A test that can be put to an answer, with its words.
struct Offer {
    kind: TestKind,
    label: String,
}

pub(crate) fn own_days(ui: &mut Builder<'_>, owner: &KeyPath<'_>) {
    ui.row(&owner.join("#period"), |ui| {
        fields::date(ui, &owner.at("valid_from"), ui.ask(&m::E_OWN_FIRST_DAY));
        fields::date(ui, &owner.at("valid_to"), ui.ask(&m::E_OWN_LAST_DAY));
    });
}

/// Draws a row for each test in the owner's `when`, and an empty row that adds another.
pub(crate) fn draw(ui: &mut Builder<'_>, owner: &KeyPath<'_>) {
    let when = owner.at("when");
    let tests = when.text().and_then(condition::read);
    let tests = tests.filter(|tests| tests.iter().all(|test| is_offered(ui, test)));
    if !fits(ui, &when, &ui.ask(&m::E_ONLY_WHEN), tests.is_some()) {
        return;
    }
    let tests = tests.unwrap_or_default();
    for index in 0..=tests.len() {
        let write = |doc: &mut Document, test: Option<Test>| {
            let mut tests = tests.clone();
            tests.splice(index..tests.len().min(index + 1), test);
            if tests.is_empty() {
                doc.remove(&owner.join("when_text"));
                doc.remove(when.as_str());
            } else {
                doc.set(when.as_str(), &toml::text(&condition::write(&tests)));
            }
        };
        let id = when.join(&format!("#{index}"));
        ui.row(&id, |ui| {
            subject_choice(ui, &id, index, tests.get(index), &write);
            if let Some(test) = tests.get(index) {
                test_fields(ui, &id, test, &write);
            }
        });
    }
}

fn is_offered(ui: &Builder<'_>, test: &Test) -> bool {
    let Some(subject) = ui.setting.subjects.find(&test.name) else { return false };
    offers(subject, test.figure(), ui.lang).iter().any(|offer| offer.kind == test.kind)
}

/// Returns the tests that suit a subject. Those for a number all compare it with `figure`.
fn offers(subject: &Subject, figure: Slot, lang: Lang) -> Vec<Offer> {
    match &subject.kind {
        SubjectKind::Flag => vec![
            Offer { kind: TestKind::IsYes, label: say!(lang, E_IS_YES) },
            Offer { kind: TestKind::IsNo, label: say!(lang, E_IS_NO) },
        ],
        SubjectKind::Choice(choices) => {
            let is = choices.iter().map(|choice| Offer {
                kind: TestKind::Is(choice.key.clone()),
                label: say!(lang, E_IS, choice.label),
            });
            let is_not = choices.iter().map(|choice| Offer {
                kind: TestKind::IsNot(choice.key.clone()),
                label: say!(lang, E_IS_NOT, choice.label),
            });
            is.chain(is_not).collect()
        }
        SubjectKind::Number => {
            let comparisons = COMPARISONS.iter().map(|(sign, words)| Offer {
                kind: TestKind::Compares { sign, figure },
                label: words.get(lang).to_owned(),
            });
            comparisons.collect()
        }
    }
}

fn subject_choice(
    ui: &mut Builder<'_>,
    row: &str,
    index: usize,
    test: Option<&Test>,
    write: WriteTest<'_>,
) {
    let lang = ui.lang;
    let all = &ui.setting.subjects;
    let label = if index == 0 { &m::E_ONLY_WHEN } else { &m::E_AND_WHEN };
    let no_test = if index == 0 { &m::E_ALWAYS } else { &m::E_NOTHING_MORE };
    let mut options = ui.options(&[("", no_test)]);
    options.extend(all.iter().map(subjects::option));
    let chosen = test.map_or("", |test| &test.name);
    ui.select(&format!("{row}/subject"), &ui.ask(label), &options, chosen, |change, name| {
        let first =
            all.find(name).and_then(|subject| offers(subject, None, lang).into_iter().next());
        write(&mut change.doc, first.map(|offer| Test { name: name.to_owned(), kind: offer.kind }));
    });
}

fn test_fields(ui: &mut Builder<'_>, row: &str, test: &Test, write: WriteTest<'_>) {
    let Some(subject) = ui.setting.subjects.find(&test.name) else { return };
    let test_of = |kind| Test { name: test.name.clone(), kind };

    // An option's value is the index of its offer.
    let offers = offers(subject, test.figure(), ui.lang);
    let numbered = offers.iter().enumerate();
    let options: Vec<_> =
        numbered.map(|(index, offer)| FieldOption::new(index.to_string(), &offer.label)).collect();
    let chosen = offers.iter().position(|offer| offer.kind == test.kind).unwrap_or_default();
    let ask = ui.ask(&m::E_THE_ANSWER);
    ui.select(&format!("{row}/test"), &ask, &options, &chosen.to_string(), |change, index| {
        let offer = index.parse::<usize>().ok().and_then(|index| offers.get(index));
        write(&mut change.doc, offer.map(|offer| test_of(offer.kind.clone())));
    });

    if let TestKind::Compares { sign, figure } = test.kind {
        let ask = ui.ask(&m::E_THE_LIMIT).unit(&subject.unit).required();
        numbers::custom(ui, &format!("{row}/figure"), &ask, figure, |change, figure| {
            write(&mut change.doc, Some(test_of(TestKind::Compares { sign, figure })));
            Ok(())
        });
    }
}
