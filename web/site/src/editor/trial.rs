//! The real calculator beside the file, and the file's examples.

use super::Editor;
use crate::parts::{self, show};
use leptos::prelude::*;
use varmepris::Section;
use varmepris_present::{
    outcome::{Job, Outcome},
    report::{Block, Row, Table},
    sheet::Sheet,
    starter,
};
use varmepris_widget::{
    Setup, blocks,
    view::{View, button, group, live, paragraph},
};
use varmepris_words::{join, messages as m};

pub(super) fn view(editor: Editor) -> View {
    let Editor { site, lang, checked, answers, .. } = editor;
    let calculator = parts::anew(move || {
        let checked = checked.read();
        let Some(tariff) = checked.tariff.clone() else {
            return paragraph(
                "pending",
                checked.lacking.as_deref().unwrap_or(m::MEND_FIRST.get(lang)),
            );
        };
        parts::calculator(
            site,
            Setup { tariff, next: None, lang, today: site.today(), sections: None },
            answers,
        )
    });
    let with_example = Memo::new(move |_| {
        let checked = checked.read();
        let job =
            Job { tariff: checked.tariff.as_ref()?, next: None, section: Section::Bill, lang };
        let Sheet { asked, outcome: Ok(Outcome::Bill(bill)) } = Sheet::new(&job, &answers.read())
        else {
            return None;
        };
        let name = join!(lang, m::EXAMPLE, " ", checked.examples.len() + 1);
        Some(join!(
            lang,
            checked.text.trim_end(),
            "\n",
            starter::example(&name, &asked.answers(), bill.total)
        ))
    });
    let save = show(
        move || with_example.read().is_some(),
        move || {
            let save =
                move || with_example.get_untracked().into_iter().for_each(|text| editor.edit(text));
            group(
                "buttons",
                vec![
                    button(m::SAVE_EXAMPLE.get(lang), save),
                    paragraph("help", m::SAVE_EXAMPLE_HELP.get(lang)),
                ],
            )
        },
    );
    parts::card(
        Some(m::EDITOR_TRY.get(lang)),
        vec![calculator, save, live(move || examples(editor))],
    )
}

fn examples(Editor { lang, checked, .. }: Editor) -> View {
    let row = |example: &varmepris::ExampleOutcome| {
        let (mark, verdict) = if example.passed {
            ("✓ ", &m::EXAMPLE_PASSES)
        } else {
            ("✗ ", &m::EXAMPLE_FAILED)
        };
        let cells = vec![join!(lang, mark, verdict)];
        Row {
            label: example.name.clone(),
            details: vec![join!(lang, example.expected)],
            cells,
            is_total: false,
        }
    };
    let rows: Vec<Row> = checked.read().examples.iter().map(row).collect();
    let table = (!rows.is_empty()).then(|| Table {
        caption: join!(lang, m::EXAMPLES),
        head: Vec::new(),
        rows,
    });
    blocks(table.map(Block::Table).as_slice())
}
