//! `varmepris check`.

use crate::{CommandResult, arguments::Style, tariffs, terminal, today};
use serde::Serialize;
use varmepris::{Diagnostic, Lang, Review, Severity, internal::check_bytes};
use varmepris_words::{messages as m, say};

#[derive(Serialize)]
struct ReviewedFile<'a> {
    file: &'a str,
    #[serde(flatten)]
    review: Review,
}

pub(crate) fn run(files: &[String], style: Style) -> CommandResult {
    let (lang, mut all_read, mut checked) = (style.lang, true, Vec::new());
    for file in files {
        match tariffs::bytes(file) {
            Ok(bytes) => checked.push(ReviewedFile {
                file,
                review: check_bytes(&bytes, style.on.or_else(today), lang),
            }),
            Err(error) => {
                terminal::complain(&error);
                all_read = false;
            }
        }
    }
    for ReviewedFile { file, review } in checked.iter().filter(|_| !style.json) {
        for found in
            [&review.diagnostics, &review.hints].into_iter().filter(|found| !found.is_empty())
        {
            terminal::complain(&findings(file, found, lang));
        }
    }
    terminal::answer(style, &checked, || {
        checked.iter().map(|one| summary(one, lang) + "\n").collect()
    })?;
    Ok(all_read && checked.iter().all(|one| one.review.passed()))
}

fn summary(ReviewedFile { file, review }: &ReviewedFile<'_>, lang: Lang) -> String {
    let errors =
        review.diagnostics.iter().filter(|found| found.severity == Severity::Error).count();
    let passed = review.examples.iter().filter(|example| example.passed).count();
    say!(
        lang,
        CHECK_SUMMARY,
        file,
        errors,
        review.diagnostics.len() - errors,
        passed,
        review.examples.len()
    )
}

pub(crate) fn findings(file: &str, all: &[Diagnostic], lang: Lang) -> String {
    let describe = |found: &Diagnostic| {
        let severity = match found.severity {
            Severity::Error => &m::ERROR,
            Severity::Hint => &m::HINT,
            _ => &m::WARNING,
        };
        format!(
            "{file}:{}: {}: {}\n    {}\n",
            found.line,
            severity.get(lang).to_lowercase(),
            found.message,
            found.text
        )
    };
    all.iter().map(describe).collect()
}
