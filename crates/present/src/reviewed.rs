//! The editor's file as it stands, checked.

use crate::{calculator::Setup, form::Form, starter};
use std::sync::Arc;
use varmepris::{Date, Diagnostic, ExampleOutcome, Lang, Severity, Tariff};
use varmepris_words::{join, messages as m, say};

#[derive(Clone, Default)]
pub struct ReviewedDraft {
    pub text: String,
    pub tariff: Option<Arc<Tariff>>,
    pub diagnostics: Vec<Diagnostic>,
    pub examples: Vec<ExampleOutcome>,
    /// It has no errors.
    pub passed: bool,
    /// What the short form still needs before there is a file.
    pub lacking: Option<String>,
}

/// The rest follows from these.
impl PartialEq for ReviewedDraft {
    fn eq(&self, other: &Self) -> bool {
        (&self.text, &self.lacking) == (&other.text, &other.lacking)
    }
}

impl ReviewedDraft {
    /// `file` is the text, or what stands in its way.
    pub fn new(file: Result<String, String>, today: Option<Date>, lang: Lang) -> Self {
        let text = match file {
            Ok(text) => text,
            Err(lacking) => return Self { lacking: Some(lacking), ..Self::default() },
        };
        let review = Tariff::check(&text, today, lang);
        Self {
            text,
            passed: review.passed(),
            tariff: review.tariff.map(Arc::new),
            diagnostics: [review.diagnostics, review.hints].concat(),
            examples: review.examples,
            lacking: None,
        }
    }

    /// One on each line, with a mark where there is a finding.
    pub fn line_numbers(&self, lang: Lang) -> String {
        let number = |line: usize| {
            let is_marked = self.diagnostics.iter().any(|found| found.line == line);
            join!(lang, if is_marked { "▶ " } else { "" }, line, "\n")
        };
        (1..=self.text.split('\n').count()).map(number).collect()
    }

    /// How many errors there are. Empty until there is a file.
    pub fn verdict(&self, lang: Lang) -> String {
        match self.diagnostics.iter().filter(|found| found.severity == Severity::Error).count() {
            _ if self.lacking.is_some() => String::new(),
            0 => say!(lang, NO_ERRORS),
            errors => say!(lang, ERROR_COUNT, errors),
        }
    }

    /// The text with these answers and their total as one more example, if they can be priced.
    pub fn with_example(&self, answers: &Form, today: Option<Date>, lang: Lang) -> Option<String> {
        let tariff = self.tariff.as_ref()?;
        let year = Setup::new(tariff.clone(), lang, today).year(answers);
        let day = tariff.is_dated().then_some(year.about.valid_from);
        let name = join!(lang, m::EXAMPLE, " ", self.examples.len() + 1);
        let example =
            starter::example(&name, day, &year.questionnaire.answers(), year.bill()?.total);
        Some(join!(lang, self.text.trim_end(), "\n", example))
    }
}
