//! The form, the document's list of figures and the engine agree on what the format has.

use crate::{clerk::*, files::valid_files};
use varmepris::{
    Lang, Severity,
    internal::{ShapeKind, TariffInternals, Tool},
};
use varmepris_document::{Column, Document, Schedule, figures, parent, shape_of};
use varmepris_editor::{Control, Field, FieldKind};

/// Returns the path of the figure that a field shows, if it shows one that new prices should cover.
fn figure_path(field: &Field, doc: &Document) -> Option<String> {
    let is_in_charge = Schedule::ALL.iter().any(|list| field.id.starts_with(list.key()));
    let path = doc.at(&field.id);
    if field.kind != FieldKind::Number || path.number().is_none() || path.key() == "years" {
        return None;
    }
    if !is_in_charge && !field.id.starts_with("vat_percent") {
        return None;
    }
    let is_column = Column::are_both_in(&doc.at(parent(&field.id)));
    Some(if is_column { parent(&field.id) } else { &field.id }.to_owned())
}

#[test]
fn the_document_lists_the_figures_that_the_form_shows_and_in_the_same_units() {
    let mut count = 0;
    for text in valid_files() {
        let doc = Document::parse(&text).unwrap();
        let listed = figures(&doc, Lang::Da);
        let screen = Clerk::opening(&text).screen();
        let mut shown = Vec::new();
        for control in everything(&screen.controls) {
            let Control::Field(field) = control else { continue };
            let Some(path) = figure_path(field, &doc) else { continue };
            let figure = listed.iter().find(|figure| figure.path == path);
            let unit =
                &figure.unwrap_or_else(|| panic!("{path} is not listed in {text}")).unit.text;
            assert!(unit.is_empty() || field.label.ends_with(&format!("({unit})")), "{field:?}");
            shown.push(path);
        }
        // A price in both columns has two fields.
        shown.dedup();
        assert_eq!(shown, listed.iter().map(|figure| &*figure.path).collect::<Vec<_>>(), "{text}");
        count += shown.len();
    }
    assert!(count > 200, "{count}");
}

/// Without this, the test above could pass over a new shape.
#[test]
fn every_shape_is_in_some_file_of_the_tests() {
    let mut found = Vec::new();
    for text in valid_files() {
        let doc = Document::parse(&text).unwrap();
        for schedule in Schedule::ALL {
            found.extend(doc.at(schedule.key()).tables().iter().map(shape_of));
        }
    }
    for shape in ShapeKind::ALL {
        assert!(found.contains(&shape), "{shape:?}");
    }
}

#[test]
fn an_example_asks_a_question_that_has_the_label_of_a_statements_total() {
    let mut clerk = Clerk::started();
    let own_question = r#"
        [question.extra]
        type = "number"
        label = "Beløbet på din opgørelse"

        [[charge]]
        label = "Ekstra"
        per = "extra"
        price = 1

        [[example]]
        section = "statement"
        answers = { heat_mwh = 10 }
        total = 1
    "#;
    clerk.editor.write_text(&(clerk.text() + own_question));
    let screen = clerk.screen();
    let ids: Vec<_> = everything(&screen.controls).into_iter().map(Control::id).collect();
    assert!(ids.contains(&"example/0/answers/extra"), "{ids:?}");
    assert!(!ids.contains(&"example/0/answers/statement_total"), "{ids:?}");
}

#[test]
fn a_file_gets_format_3_only_when_it_needs_it_and_the_clerk_is_told_what_follows() {
    let assumptions = "> Tilføj forudsætninger\nKilde: Egne tilbud\nTallene er fra: 1.1.2019";
    for (step, written) in [
        ("Jeres tilbud til nye kunder / Samlet pris nu: 20.000", "now = 20000"),
        (
            "P-numre i Forsyningstilsynets tabel: 1000000001; 1000000002",
            "p_numbers = [1000000001, 1000000002]",
        ),
        ("Gasfyr / Et nyt fyrs virkningsgrad: 97", "efficiency_percent = 97"),
        (
            "Graddage i jeres normalår: 9 8 7 6 5 4 3 4 5 6 7 8",
            "normal_year = [9, 8, 7, 6, 5, 4, 3, 4, 5, 6, 7, 8]",
        ),
    ] {
        let mut clerk = Clerk::opening(read("tariffs/rmu-2024.toml"));
        clerk.does(assumptions);
        clerk.editor.toggle("#about/#more");
        assert!(clerk.text().contains("format = 2"));
        assert!(!clerk.screen().needs_newer_widget);

        clerk.does(step);
        let text = clerk.text();
        assert!(text.contains("format = 3") && text.contains(written), "{text}");
        assert!(clerk.notice.as_ref().is_some_and(|said| said.contains("Udskift også beregneren")));
        assert!(clerk.screen().needs_newer_widget);
        assert_eq!(clerk.diagnostics(Severity::Error), [""; 0], "{text}");

        clerk.editor.undo();
        assert!(clerk.text().contains("format = 2"));
    }
}

#[test]
fn a_normal_year_with_a_month_missing_stays_in_its_field() {
    let mut clerk = Clerk::opening(read("tariffs/rmu-2024.toml"));
    clerk.editor.toggle("#about/#more");
    clerk.does("Graddage i jeres normalår: 9 8 7");
    assert_eq!(clerk.text(), read("tariffs/rmu-2024.toml"));
    let field = clerk.field("Graddage i jeres normalår");
    assert_eq!(field.text, "9 8 7");
    assert!(field.diagnostics[0].message.contains("tolv hele tal"));
}

#[test]
fn contact_details_and_a_button_are_written_in_the_form() {
    let mut clerk = Clerk::opening(read("tariffs/rmu-2024.toml"));
    clerk.does(
        "Telefon: 12 34 56 78\nE-mail: post@example.com\nAdresse: Vej 1\nCVR-nummer: 12345678",
    );
    clerk.does(
        "> Tilføj en knap\nTekst på knappen: Få et tilbud\nKnappen fører til: www.example.com",
    );
    assert!(
        clerk.field("Knappen fører til").diagnostics[0].message.contains("begynde med https://")
    );
    assert!(!clerk.screen().is_publishable);

    clerk.does("Knappen fører til: https://example.com\nKnappen står under: Skal jeg skifte til fjernvarme?");
    let screen = clerk.screen();
    assert!(screen.is_publishable && screen.needs_newer_widget, "{}", clerk.text());
    let tariff = screen.tariff.unwrap();
    assert_eq!([&tariff.contact().phone, &tariff.contact().cvr], ["12 34 56 78", "12345678"]);
    assert_eq!(tariff.buttons()[0].tool, Tool::Switch);

    clerk.does("Telefon: \nE-mail: \nAdresse: \nCVR-nummer: ");
    assert!(clerk.screen().is_publishable, "{}", clerk.text());
}
