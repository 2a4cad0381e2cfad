//! Examples: real bills that are typed in, and that the tariff must go on agreeing with.

use crate::{
    control::GroupKind,
    form::{
        kit::{
            ask::{Ask, Sign},
            builder::Builder,
            entry, fields, numbers, texts,
        },
        sections::{answers, notes::TOPICS, typed_over},
    },
};
use varmepris::{
    Group, Question, Section,
    internal::{ExampleAmounts, ExampleRun, Role, TariffInternals, meaning},
};
use varmepris_document::{Column, Document, KeyPath, PriceUnit, toml};
use varmepris_present::calculator;
use varmepris_words::{DateArithmetic, join, messages as m, say};

pub(crate) fn section(ui: &mut Builder<'_>) {
    let setting = ui.setting;
    ui.group(GroupKind::Section, "example", ui.say(&m::E_EXAMPLES), |ui| {
        ui.explain("example/#intro", &m::E_EXAMPLES_INTRO);
        for (index, example) in ui.doc.at("example").below().iter().enumerate() {
            if !example.is_table() {
                continue;
            }
            let title = match example.at("name").words(ui.lang) {
                "" => join!(ui.lang, m::EXAMPLE, " ", index + 1),
                name => name.to_owned(),
            };
            let run = setting.inspection.examples.get(index);
            entry::draw(ui, example, &title, |ui| example_fields(ui, example, run));
        }
        ui.add_button("example/#add", ui.ask(&m::E_ADD_EXAMPLE), |doc: &mut Document| {
            // In a file with several periods, a new example is for the newest.
            let dated = setting.tariff.as_ref().filter(|tariff| tariff.is_dated());
            let newest = dated.and_then(|tariff| tariff.periods().pop());
            let day = newest.map(|period| period.about().valid_from.iso());
            let mut entries = vec![("answers", "{}"), ("total", toml::BLANK)];
            if let Some(day) = &day {
                entries.insert(0, ("on", day));
            }
            doc.push("example", &entries)
        });
    });
}

fn example_fields<'a>(ui: &mut Builder<'a>, example: &KeyPath<'a>, run: Option<&ExampleRun>) {
    texts::line(ui, &example.at("name"), ui.ask(&m::E_EXAMPLE_NAME));
    ui.row(&example.join("#kind"), |ui| {
        let [with_a_total @ .., _] = &TOPICS;
        fields::keyword(ui, &example.at("section"), ui.ask(&m::E_EXAMPLE_OF), with_a_total);
        let ask = ui.ask_with_help(&m::E_EXAMPLE_DAY, &m::E_EXAMPLE_DAY_HELP);
        fields::date(ui, &example.at("on"), ask);
    });
    answer_fields(ui, example);
    ui.row(&example.join("#totals"), |ui| {
        let unit = PriceUnit::money(ui.doc, ui.lang);
        let total = ui.ask(&m::E_TOTAL).money(&unit, Column::WithVat).sign(Sign::Kept);
        numbers::datable(ui, &example.at("total"), total.required().headline());
        let net = ui.ask(&m::E_NET).money(&unit, Column::WithoutVat).sign(Sign::Kept);
        numbers::datable(ui, &example.at("net"), net);
    });
    if let Some(run) = run {
        let verdict = if run.passed { &m::E_PASSES } else { &m::E_FAILS };
        ui.headline.push(ui.say(verdict).to_owned());
        if !run.passed {
            remedies(ui, example, run);
        }
    }
    entry::more(ui, example.as_str(), |_| {});
}

fn answer_fields(ui: &mut Builder<'_>, example: &KeyPath<'_>) {
    let given = example.at("answers");
    // Only a tariff that can be read has questions. Until then the answers wait out of sight.
    let is_waiting = ui.setting.tariff.is_none();
    if is_waiting {
        ui.explain(&given.join("#waiting"), &m::E_ANSWERS_WAIT);
    }
    if given.is_table() && (given.below().is_empty() || is_waiting) {
        ui.claim(&given);
    }
    let is_usual = |question: &Question| {
        question.required || matches!(question.group, Group::Main | Group::Temperature)
    };
    let (usual, rare): (Vec<_>, Vec<_>) = questions(ui, example).into_iter().partition(is_usual);
    let draw_all = |ui: &mut Builder<'_>, questions: &[Question]| {
        for question in questions {
            answers::draw(ui, &given, question);
        }
    };
    ui.row(given.as_str(), |ui| draw_all(ui, &usual));
    ui.group(GroupKind::Fold, &given.join("#more"), ui.say(&m::E_MORE_ANSWERS), |ui| {
        ui.row(&given.join("#rare"), |ui| draw_all(ui, &rare));
    });
}

/// Returns the questions that the calculator would ask of the example's customer.
fn questions(ui: &Builder<'_>, example: &KeyPath<'_>) -> Vec<Question> {
    let Some(tariff) = &ui.setting.tariff else { return Vec::new() };
    let section = example.at("section").text().and_then(Section::from_name);
    let section = section.unwrap_or(Section::Bill);
    let day = example.at("on").date();
    let tariff = if section == Section::Statement {
        // A statement is for the last heating year that has ended, but an example's is for the year
        // that its day is in. So its questions are those of a year later.
        tariff.on(day.unwrap_or(tariff.about().valid_from).plus_months(12))
    } else {
        calculator::on(tariff, day)
    };

    let given = example.at("answers");
    let entries = given.below();
    let pairs = entries.iter().filter_map(|answer| Some((answer.key(), answer.scalar()?)));
    let mut questions = tariff.questions(section, &pairs.collect::<Vec<_>>(), ui.lang);
    // A real bill has its heat, and so needs nothing with which to estimate it.
    let is_for_estimating =
        |question: &Question| matches!(question.group, Group::Estimate | Group::Assumption);
    questions.retain(|question| !is_for_estimating(question) || given.has(&question.name));
    // An example has a total of its own.
    questions.retain(|question| {
        let is_copied = matches!(question.group, Group::Lines | Group::ExtraLines);
        !is_copied && !matches!(meaning(question).role, Role::StatedTotal | Role::StatementYear)
    });
    answers::with_answered(questions, &tariff, &given, ui.lang)
}

/// An example fails if it is of old prices, if its total is wrong, or if it has found a wrong price.
/// These buttons mend the first two.
fn remedies(ui: &mut Builder<'_>, example: &KeyPath<'_>, run: &ExampleRun) {
    let Some(ExampleAmounts { total, net }) = run.found else { return };
    ui.group(GroupKind::Buttons, &example.join("#remedies"), "", |ui| {
        typed_over::offer_to_date(ui, &example.join("#date"));
        let label = say!(ui.lang, E_REPLACE_TOTAL, total);
        let ask = Ask::new(label).help(ui.say(&m::E_REPLACE_TOTAL_HELP));
        ui.button(&example.join("#replace"), ask, |change| {
            change.doc.set(&example.join("total"), &total.to_string());
            if let Some(net) = net
                && example.has("net")
            {
                change.doc.set(&example.join("net"), &net.to_string());
            }
            change.focus = Some(example.join("total"));
            Ok(())
        });
    });
}
