//! Checks a tariff file as its author needs it: errors, examples, and what looks like a slip.

use crate::{
    InputError, Money, Section, Tariff,
    diagnostic::{Diagnostic, Fault, Severity},
    exact::{Exact, decimal},
    facts::Facts,
    limits::MAX_DIAGNOSTICS,
    read::{self, node::Node, syntax},
    survey::{Need, Survey},
    tariff::Example,
};
use serde::Serialize;
use varmepris_words::{
    Date, Lang, figures, join, say,
    typed::{self, Mark, Reading},
};

/// The outcome of [`Tariff::check`].
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Review {
    /// The tariff, if the file could be read. Its examples may still fail.
    #[serde(skip)]
    pub tariff: Option<Tariff>,
    /// Errors first.
    pub diagnostics: Vec<Diagnostic>,
    /// The file's worked examples.
    pub examples: Vec<ExampleOutcome>,
}

/// How one worked example came out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ExampleOutcome {
    /// Its name in the file.
    pub name: String,
    /// The total that the file expects.
    pub expected: Money,
    /// Whether the tariff gives that, and the net amount if one is stated.
    pub passed: bool,
}

impl Review {
    /// No errors. There may be warnings.
    pub fn passed(&self) -> bool {
        self.diagnostics.iter().all(|diagnostic| diagnostic.severity != Severity::Error)
    }
}

impl Tariff {
    /// Reads a tariff file, runs its examples and warns of what looks mistaken.
    ///
    /// `today` is only used to tell whether the period has passed.
    pub fn check(source: &str, today: Option<Date>, lang: Lang) -> Review {
        let mut review = Review { tariff: None, diagnostics: Vec::new(), examples: Vec::new() };
        let (mut errors, mut warnings) = (Vec::new(), Vec::new());
        match syntax::parse(source, lang) {
            Err(fault) => errors.push(fault),
            Ok(tree) => {
                let file = read::root(&tree, lang);
                match read::read(file) {
                    Err(faults) => errors = faults,
                    Ok(tariff) => {
                        review.examples = tariff.run_examples(&file, &mut errors);
                        warnings = tariff.warnings(&file, today);
                        review.tariff = Some(tariff);
                    }
                }
            }
        }
        for (mut faults, severity) in [(errors, Severity::Error), (warnings, Severity::Warning)] {
            faults.sort_by_key(Fault::at);
            let located = faults
                .into_iter()
                .take(MAX_DIAGNOSTICS)
                .map(|fault| fault.locate(source, severity));
            review.diagnostics.extend(located);
        }
        review
    }

    fn run_examples(&self, file: &Node<'_>, errors: &mut Vec<Fault>) -> Vec<ExampleOutcome> {
        let lang = file.lang;
        let nodes = file.optional("example", Node::items).ok().flatten().unwrap_or_default();
        let run = |(example, node): (&Example, Node<'_>)| {
            let at = |key| node.get(key).unwrap_or(node);
            let differs = |key, expected: Money, found: Money| {
                at(key).fault(say!(lang, EXAMPLE_FAILS, example.name, expected, found))
            };
            let fault = match (self.price_example(example, lang), example.net) {
                (Err(error), _) => Some(at("answers").fault(say!(
                    lang,
                    EXAMPLE_REFUSED,
                    example.name,
                    error.to_string()
                ))),
                (Ok((total, _)), _) if total != example.total => {
                    Some(differs("total", example.total, total))
                }
                (Ok((_, Some(net))), Some(expected)) if net != expected => {
                    Some(differs("net", expected, net))
                }
                _ => None,
            };
            let passed = fault.is_none();
            errors.extend(fault);
            ExampleOutcome { name: join!(lang, example.name), expected: example.total, passed }
        };
        self.examples.iter().zip(nodes).map(run).collect()
    }

    /// The total, and the net amount where the section has one.
    fn price_example(
        &self,
        example: &Example,
        lang: Lang,
    ) -> Result<(Money, Option<Money>), InputError> {
        let answers: Vec<_> =
            example.answers.iter().map(|(name, value)| (&**name, &**value)).collect();
        let bill = match example.section {
            Section::Instalments => return Ok((self.instalments(&answers, lang)?.total, None)),
            Section::Interest => return Ok((self.interest(&answers, lang)?.total, None)),
            Section::Statement => self.statement(&answers, None, lang)?.bill,
            Section::Connect => self.connect(&answers, lang)?,
            Section::Fees => self.fees(&answers, lang)?,
            _ => self.bill(&answers, lang)?,
        };
        Ok((bill.total, Some(bill.net)))
    }

    fn warnings(&self, file: &Node<'_>, today: Option<Date>) -> Vec<Fault> {
        let lang = file.lang;
        let mut warnings = Vec::new();
        if let (Some(today), Some(end), Some(node)) =
            (today, self.about.valid_to, file.get("valid_to"))
            && end < today
        {
            warnings.push(node.fault(say!(lang, WARN_PERIOD_PASSED, end)));
        }
        if self.examples.is_empty() {
            warnings.push(file.get("format").unwrap_or(*file).fault(say!(lang, WARN_NO_EXAMPLE)));
        }
        let (facts, _) = Facts::gather(self, Section::Bill, &[], lang);
        let mut survey = Survey::new(&facts, true);
        Section::ALL.into_iter().for_each(|section| survey.section(section));
        for node in file.optional("question", Node::entries).ok().flatten().unwrap_or_default() {
            if self.input_names.get(node.key).is_some_and(|id| survey.needs[id] == Need::None) {
                warnings.push(node.fault(say!(lang, WARN_UNUSED_QUESTION, node.key)));
            }
        }
        for key in ["charge", "connection", "fee"] {
            for charge in file.optional(key, Node::items).ok().flatten().unwrap_or_default() {
                self.inspect(&charge, &charge, &mut warnings);
            }
        }
        warnings
    }

    /// Looks at every number under `node`.
    fn inspect(&self, charge: &Node<'_>, node: &Node<'_>, warnings: &mut Vec<Fault>) {
        let lang = node.lang;
        if let (Some(Ok(excl)), Some(Ok(incl))) =
            (node.get("excl").map(|n| n.number()), node.get("incl").map(|n| n.number()))
        {
            let vat_free = charge.is_set("vat_free").unwrap_or_default();
            let factor = if vat_free { Exact::ONE } else { self.about.vat_factor() };
            // Each column may be half a unit of its last place from the true price, and sheets
            // round twice now and then: Køge prints 564.46 and 705.57.
            let slack = Exact::of(decimal(12, excl.scale().min(incl.scale()).max(2) + 1));
            if let Ok(expected) = Exact::of(excl).times(factor)
                && expected.minus(Exact::of(incl)).is_ok_and(|gap| gap.abs() > slack)
            {
                let [excl, incl, expected] = [excl, incl, expected.round(2)].map(figures::plain);
                warnings.push(node.fault(say!(lang, WARN_COLUMNS_DIFFER, excl, incl, expected)));
            }
        }
        let per_kwh = charge.get("per").is_some_and(|per| per.as_str() == Some("heat_kwh"));
        if let Some(digits) = node.digits().filter(|_| !(per_kwh && node.key != "up_to"))
            && let Ok((Reading::Either { mark: Mark::Point, thousands, .. }, _)) =
                typed::number(digits)
        {
            warnings.push(node.fault(say!(
                lang,
                WARN_THOUSANDS,
                digits,
                figures::plain(thousands)
            )));
        }
        for child in node.entries().or_else(|_| node.items()).unwrap_or_default() {
            self.inspect(charge, &child, warnings);
        }
    }
}
