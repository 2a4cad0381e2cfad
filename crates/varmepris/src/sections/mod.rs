//! The things that a tariff can work out, and the steps that they share.

pub(crate) mod basis;
pub(crate) mod bill;
pub(crate) mod insights;
pub(crate) mod instalments;
pub(crate) mod interest;
pub(crate) mod statement;
pub(crate) mod switch;

use crate::{
    Answers, QuestionKind, Tariff,
    charge::Schedule,
    error::{InputError, Problem, ProblemKind, Stop},
    facts::{Facts, if_answered},
    input::InputId,
    standard::{BUSINESS_AREA, LIVING_AREA},
    survey::{Need, Survey},
    tariff::NoteKind,
};
use serde::Serialize;
use varmepris_words::{Lang, Phrase, join, list, say};

/// Something that a tariff can work out. Each is a method of [`Tariff`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Section {
    /// [`Tariff::bill`]
    Bill,
    /// [`Tariff::connect`]
    Connect,
    /// [`Tariff::instalments`]
    Instalments,
    /// [`Tariff::statement`]
    Statement,
    /// [`Tariff::fees`]
    Fees,
    /// [`Tariff::interest`]
    Interest,
    /// [`Tariff::basis`]
    Basis,
    /// [`Tariff::switch`]
    Switch,
    /// [`Tariff::insights`]
    Insights,
}

impl Section {
    pub(crate) const ALL: [Self; 9] = [
        Self::Bill,
        Self::Connect,
        Self::Instalments,
        Self::Statement,
        Self::Fees,
        Self::Interest,
        Self::Basis,
        Self::Switch,
        Self::Insights,
    ];

    /// Its name in tariff files, commands and JavaScript.
    pub fn name(self) -> &'static str {
        [
            "bill",
            "connect",
            "instalments",
            "statement",
            "fees",
            "interest",
            "basis",
            "switch",
            "insights",
        ][self as usize]
    }

    /// The section with that name.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|section| section.name() == name)
    }

    /// Whether this section's result is built on `other`'s, and so is bound by its rules.
    pub(crate) fn includes(self, other: Self) -> bool {
        match (self, other) {
            (Self::Instalments | Self::Statement | Self::Insights, Self::Bill) => true,
            (Self::Switch, Self::Bill | Self::Connect) => true,
            _ => self == other,
        }
    }
}

impl Tariff {
    /// The sections that this tariff has prices or rules for.
    pub fn sections(&self) -> Vec<Section> {
        let has = |section: &Section| match section {
            Section::Connect | Section::Fees => !self.schedule(*section).charges.is_empty(),
            Section::Instalments => self.payment.is_some(),
            Section::Interest => self.interest.is_some(),
            Section::Basis => self.basis.is_some(),
            _ => true,
        };
        Section::ALL.into_iter().filter(has).collect()
    }

    /// The error for a section that the tariff has nothing on.
    pub(crate) fn lacking(&self, what: &Phrase, lang: Lang) -> InputError {
        let message = what.fill(lang, &[&self.about.utility]);
        InputError { problems: vec![Problem::new(ProblemKind::NotPriced, None, message)] }
    }

    pub(crate) fn schedule(&self, section: Section) -> &Schedule {
        match section {
            Section::Connect => &self.connection,
            Section::Fees => &self.fees,
            _ => &self.yearly,
        }
    }

    /// Reads the answers, and holds them to the tariff's rules.
    pub(crate) fn facts(
        &self,
        section: Section,
        answers: &Answers<'_>,
        lang: Lang,
    ) -> Result<Facts<'_>, InputError> {
        let (facts, mut problems) = Facts::gather(self, section, answers, lang);
        if problems.is_empty() {
            for rule in self.rules.iter().filter(|rule| section.includes(rule.section)) {
                match if_answered(facts.holds(&rule.require)) {
                    Ok(Some(false)) => {
                        problems.push(facts.invalid(rule.field, rule.message.get(lang)))
                    }
                    Ok(_) => {}
                    Err(stop) => return Err(facts.error(section, stop)),
                }
            }
        }
        if problems.is_empty() { Ok(facts) } else { Err(InputError { problems }) }
    }

    pub(crate) fn run<T>(
        &self,
        section: Section,
        answers: &Answers<'_>,
        lang: Lang,
        work: impl FnOnce(&Facts<'_>) -> Result<T, Stop>,
    ) -> Result<T, InputError> {
        let facts = self.facts(section, answers, lang)?;
        work(&facts).map_err(|stop| facts.error(section, stop))
    }
}

/// What to tell the customer beside a result.
#[derive(Default)]
pub(crate) struct Remarks {
    pub warnings: Vec<String>,
    pub notes: Vec<String>,
}

impl Remarks {
    /// Warnings first.
    pub(crate) fn all(self) -> Vec<String> {
        let mut all = self.warnings;
        all.extend(self.notes);
        all
    }
}

impl Facts<'_> {
    pub(crate) fn error(&self, section: Section, stop: Stop) -> InputError {
        let arithmetic = |message| vec![Problem::new(ProblemKind::NotPriced, None, message)];
        let problems = match stop {
            Stop::Refused(problem) => vec![*problem],
            Stop::Overflow => arithmetic(say!(self.lang, OVERFLOW)),
            Stop::DivisionByZero => arithmetic(say!(self.lang, DIVISION_BY_ZERO)),
            // All at once, so that nobody has to find them one by one.
            Stop::Missing(first) => {
                let survey = Survey::of(self, section);
                let lacks = |id: InputId| matches!(self.value(id), Err(Stop::Missing(_)));
                let mut ids = survey.order.clone();
                ids.retain(|&id| id == first || (survey.needs[id] == Need::Required && lacks(id)));
                if !ids.contains(&first) {
                    ids.push(first);
                }
                ids.into_iter().map(|id| self.missing(id)).collect()
            }
        };
        InputError { problems }
    }

    fn missing(&self, id: InputId) -> Problem {
        let (input, lang) = (&self.tariff.inputs[id], self.lang);
        let message = match input.kind {
            QuestionKind::Choice => say!(lang, MISSING_CHOICE, input.choice_names()),
            QuestionKind::Date => say!(lang, MISSING_DATE),
            _ if id == LIVING_AREA && self.is_given(BUSINESS_AREA) => say!(lang, MISSING_OR_ZERO),
            _ if input.unit.get(lang).is_empty() => say!(lang, MISSING_NUMBER),
            _ => say!(lang, MISSING_IN_UNIT, input.unit),
        };
        input.problem(ProblemKind::Missing, lang, &message)
    }

    /// The tariff's notes for one section that concern this customer.
    pub(crate) fn remark(&self, section: Section, remarks: &mut Remarks) -> Result<(), Stop> {
        let lang = self.lang;
        for note in &self.tariff.notes {
            let candidate = note.section == section && note.kind != NoteKind::Terms;
            if !candidate || if_answered(self.allows(note.when.as_ref()))? != Some(true) {
                continue;
            }
            let list = if note.kind == NoteKind::Warning {
                &mut remarks.warnings
            } else {
                &mut remarks.notes
            };
            list.push(note.words(lang));
        }
        Ok(())
    }

    /// Names the answers that were given but made no difference.
    pub(crate) fn unused(&self, survey: &Survey<'_>) -> Option<String> {
        let inputs = self.tariff.inputs.iter().zip(&self.given).zip(&survey.needs);
        let unused = inputs.filter(|((_, given), need)| given.is_some() && **need == Need::None);
        let names =
            unused.map(|((input, _), _)| join!(self.lang, input.label, " (", input.name, ")"));
        let names = list(self.lang, names, ", ");
        (!names.is_empty()).then(|| say!(self.lang, NOTE_UNUSED, names))
    }

    /// The section's notes from the tariff, and the one on unused answers.
    pub(crate) fn remarks(&self, section: Section) -> Result<Remarks, Stop> {
        let mut remarks = Remarks::default();
        self.remark(section, &mut remarks)?;
        remarks.notes.extend(self.unused(&Survey::of(self, section)));
        Ok(remarks)
    }
}
