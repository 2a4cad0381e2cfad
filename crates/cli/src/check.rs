//! `varmepris check` reviews tariff files, and runs their examples.

use crate::{
    arguments::Style,
    clock::today,
    diagnostics,
    exit::{CommandResult, Exit},
    tariffs, terminal,
};
use serde::Serialize;
use varmepris::{Lang, Review, Severity, internal::check_bytes};
use varmepris_words::say;

#[derive(Serialize)]
struct ReviewedFile<'a> {
    file: &'a str,
    #[serde(flatten)]
    review: Review,
}

pub(crate) fn run(files: &[String], style: Style) -> CommandResult {
    let lang = style.lang;
    let mut reviewed = Vec::new();
    for file in files {
        match tariffs::bytes(file) {
            Ok(bytes) => {
                let review = check_bytes(&bytes, style.on.or_else(today), lang);
                reviewed.push(ReviewedFile { file, review });
            }
            Err(error) => terminal::print_to_stderr(&error),
        }
    }
    if !style.json {
        for one in &reviewed {
            one.print_diagnostics(lang);
        }
    }
    terminal::print_result(style, &reviewed, || {
        reviewed.iter().map(|one| one.summary(lang) + "\n").collect()
    })?;
    let passed = reviewed.iter().filter(|one| one.review.passed()).count();
    Ok(Exit::after_failures(files.len() - passed))
}

impl ReviewedFile<'_> {
    fn print_diagnostics(&self, lang: Lang) {
        for group in [&self.review.diagnostics, &self.review.hints] {
            if !group.is_empty() {
                terminal::print_to_stderr(&diagnostics::describe(self.file, group, lang));
            }
        }
    }

    fn summary(&self, lang: Lang) -> String {
        let Review { diagnostics, examples, .. } = &self.review;
        let errors = diagnostics.iter().filter(|one| one.severity == Severity::Error).count();
        let warnings = diagnostics.len() - errors;
        let passed = examples.iter().filter(|example| example.passed).count();
        say!(lang, CHECK_SUMMARY, self.file, errors, warnings, passed, examples.len())
    }
}
