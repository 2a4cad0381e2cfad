//! Whom a charge or note is for.

use crate::{
    control::GroupKind,
    document::{Place, toml},
    form::{
        builder::{Builder, Change},
        subjects::{self, Kind, Subject},
    },
    formulas::{
        Hole,
        condition::{self, COMPARISONS, Test, TestKind},
    },
};
use varmepris::Lang;
use varmepris_words::{Phrase, messages as m, say};

static COMPARISON_WORDS: [&Phrase; 6] = [
    &m::E_IS_OVER,
    &m::E_IS_AT_LEAST,
    &m::E_IS_UNDER,
    &m::E_IS_AT_MOST,
    &m::E_IS_EQUAL,
    &m::E_IS_UNEQUAL,
];

/// The tests that can be put to an answer, with their words. A number's keep `figure`.
fn tests_of(subject: &Subject, figure: Hole, lang: Lang) -> Vec<(TestKind, String)> {
    match &subject.kind {
        Kind::Flag => vec![
            (TestKind::Flag(true), say!(lang, E_IS_YES)),
            (TestKind::Flag(false), say!(lang, E_IS_NO)),
        ],
        Kind::Choice(choices) => {
            let all = |(is, words): (bool, &'static Phrase)| {
                choices.iter().map(move |(key, label)| {
                    (TestKind::Choice(is, key.clone()), words.fill(lang, &[label]))
                })
            };
            [(true, &m::E_IS), (false, &m::E_IS_NOT)].into_iter().flat_map(all).collect()
        }
        Kind::Number => {
            let all = COMPARISONS.into_iter().zip(COMPARISON_WORDS);
            all.map(|(sign, words)| (TestKind::Number(sign, figure), words.get(lang).to_owned()))
                .collect()
        }
    }
}

fn figure_of(test: &Test) -> Hole {
    if let TestKind::Number(_, figure) = test.kind { figure } else { None }
}

pub(super) fn fields<'a>(ui: &mut Builder<'a>, owner: &Place<'a>) {
    let (place, all) = (owner.at("when"), &ui.setting.subjects);
    let is_offered = |test: &Test| {
        let offered = subjects::find(all, &test.name)
            .map(|subject| tests_of(subject, figure_of(test), ui.lang));
        offered.is_some_and(|offered| offered.iter().any(|(kind, _)| *kind == test.kind))
    };
    let tests = place.text().and_then(condition::read).filter(|tests| tests.iter().all(is_offered));
    if !ui.fits(&place, &ui.ask(&m::E_ONLY_WHEN), tests.is_some()) {
        return;
    }
    let tests = tests.unwrap_or_default();
    // The row after the last adds one more.
    for index in 0..=tests.len() {
        let write = |change: &mut Change, test: Option<Test>| {
            let mut tests = tests.clone();
            tests.splice(index..tests.len().min(index + 1), test);
            let formula = tests.iter().map(Test::write).collect::<Vec<_>>().join(" and ");
            if formula.is_empty() {
                change.doc.remove(&owner.join("when_text"));
            }
            let value = Some(toml::text(&formula)).filter(|_| !formula.is_empty());
            change.doc.set_or_remove(&place.path, value.as_deref());
        };
        let id = place.join(&format!("#{index}"));
        ui.group(GroupKind::Row, &id, "", |ui| row(ui, &id, index == 0, tests.get(index), &write));
    }
}

fn row(
    ui: &mut Builder<'_>,
    id: &str,
    is_first: bool,
    test: Option<&Test>,
    write: &dyn Fn(&mut Change, Option<Test>),
) {
    let all = &ui.setting.subjects;
    let (label, none) = if is_first {
        (&m::E_ONLY_WHEN, &m::E_ALWAYS)
    } else {
        (&m::E_AND_WHEN, &m::E_NOTHING_MORE)
    };
    let mut options = ui.options(&[("", none)]);
    options.extend(all.iter().map(Subject::option));
    let lang = ui.lang;
    let chosen = test.map_or("", |test| &test.name);
    ui.select(&format!("{id}/subject"), &ui.ask(label), options, chosen, |change, name| {
        let first = subjects::find(all, name)
            .and_then(|subject| tests_of(subject, None, lang).into_iter().next());
        write(change, first.map(|(kind, _)| Test { name: name.to_owned(), kind }));
    });

    let Some((test, subject)) = test.zip(subjects::find(all, chosen)) else { return };
    let with = |kind| Some(Test { kind, ..test.clone() });
    let offered = tests_of(subject, figure_of(test), ui.lang);
    let options =
        offered.iter().enumerate().map(|(at, (_, words))| (at.to_string(), words.clone()));
    let at = offered.iter().position(|(kind, _)| *kind == test.kind).unwrap_or_default();
    ui.select(
        &format!("{id}/test"),
        &ui.ask(&m::E_THE_ANSWER),
        options.collect(),
        &at.to_string(),
        |change, at| {
            let chosen = at.parse::<usize>().ok().and_then(|at| offered.get(at));
            write(change, chosen.and_then(|(kind, _)| with(kind.clone())));
        },
    );
    if let TestKind::Number(sign, figure) = test.kind {
        let ask = ui.ask(&m::E_THE_LIMIT).unit(&subject.unit).required();
        ui.number_field(&format!("{id}/figure"), &ask, figure, |change, figure| {
            write(change, with(TestKind::Number(sign, figure)));
            Ok(())
        });
    }
}
