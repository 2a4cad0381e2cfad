//! One row's answers. A cell that cannot be used is set aside, so that it costs no other answer.

use crate::{
    answer_names::{BUSINESS_AREA, LIVING_AREA, PERIOD_END, PERIOD_START, is_reading},
    cells::{self, Cell},
    columns::Column,
    list::Layout,
    record::Record,
    request::Batch,
};
use std::borrow::Cow;
use varmepris::{
    Date, Decimal, InputError, Problem, ProblemKind, QuestionKind,
    internal::{HeatUnit, Role},
};
use varmepris_present::field::plain_number;
use varmepris_words::{
    join, list, say,
    typed::{self, Mark},
};

pub(crate) struct RowAnswers<'r> {
    values: Vec<(&'r Column, Cow<'r, str>)>,
    /// Each of these has a message that says what was wrong with its cell.
    set_aside: Vec<(&'r Column, String)>,
    has_no_dwelling: bool,
    /// This says why the row is priced as a whole year, although it asks for a statement.
    why_whole_year: Option<String>,
    doubts: Vec<String>,
    layout: &'r Layout,
    batch: &'r Batch<'r>,
}

impl<'r> RowAnswers<'r> {
    pub(crate) fn read(
        record: &'r Record,
        columns: &[&'r Column],
        layout: &'r Layout,
        batch: &'r Batch<'r>,
    ) -> Self {
        let mut row = Self {
            values: Vec::with_capacity(columns.len()),
            set_aside: Vec::new(),
            has_no_dwelling: false,
            why_whole_year: None,
            doubts: Vec::new(),
            layout,
            batch,
        };
        for &column in columns {
            match cells::answer(record, column, layout, batch) {
                Cell::Empty => {}
                Cell::Answer(value) => row.values.push((column, value)),
                Cell::Doubted(value, doubt) => {
                    row.values.push((column, value));
                    row.doubts.push(doubt);
                }
                Cell::Unreadable(why) => {
                    let why = row.named(&column.meaning.name, &why);
                    row.set_aside.push((column, why));
                }
            }
        }
        row
    }

    pub(crate) fn pairs(&self) -> Vec<(&str, &str)> {
        let given = self.values.iter().map(|(column, value)| (&*column.meaning.name, &**value));
        given.chain(self.has_no_dwelling.then_some((LIVING_AREA, "0"))).collect()
    }

    /// Changes the answers so that the engine may take them. Returns false if there is no way to.
    ///
    /// `statement_answers` are the names of those that make the row a statement.
    pub(crate) fn mend(&mut self, error: &InputError, statement_answers: &[&str]) -> bool {
        let has_period_problem = error.problems.iter().any(|problem| self.is_about_period(problem));
        if !has_period_problem && self.mend_cells(error) {
            return true;
        }
        // Half a period would set a part of the fixed charges against all of the heat.
        let is_heat =
            |column: &Column| column.meaning.is_heat() || column.meaning.role == Role::MonthlyUse;
        let has_heat = self.values.iter().any(|(column, _)| is_heat(column));
        let is_dropped = |name: &str| {
            let gives_heat = !has_heat && is_reading(name);
            statement_answers.contains(&name) && !gives_heat
        };
        if !self.values.iter().any(|(column, _)| is_dropped(&column.meaning.name)) {
            return false;
        }
        self.why_whole_year = Some(self.in_one_line(error.problems.iter()));
        self.values.retain(|(column, _)| !is_dropped(&column.meaning.name));
        true
    }

    fn mend_cells(&mut self, error: &InputError) -> bool {
        let mut has_changed = false;
        for problem in &error.problems {
            let field = problem.field.as_deref().unwrap_or_default();
            let Some(index) = self.index_of(field) else {
                if field == LIVING_AREA && problem.kind == ProblemKind::Missing && self.is_shop() {
                    self.has_no_dwelling = true;
                    has_changed = true;
                }
                continue;
            };
            // An answer that the tariff has no price for is not a bad cell. Nor is the heat in a second
            // unit, since nothing says which of the two is right.
            let is_rival = self.is_heat_beside(field, |other| other.meaning.is_heat());
            if problem.kind == ProblemKind::Invalid && !is_rival {
                let why = self.message(problem);
                let (column, _) = self.values.remove(index);
                self.set_aside.push((column, why));
                has_changed = true;
            }
        }
        has_changed
    }

    /// Returns whether this answer is a sound figure for the heat, in a row that has another such answer.
    fn is_heat_beside(&self, name: &str, is_other: fn(&Column) -> bool) -> bool {
        let Some((column, value)) = self.index_of(name).map(|index| &self.values[index]) else {
            return false;
        };
        let is_figure = typed::number(value)
            .is_ok_and(|(reading, _)| reading.with(Mark::Point).is_sign_positive());
        let has_other =
            self.values.iter().any(|(other, _)| other.index != column.index && is_other(other));
        column.meaning.is_heat() && is_figure && has_other
    }

    /// A building with a business area, whose living area is left empty, has no dwelling.
    fn is_shop(&self) -> bool {
        let area = self.index_of(BUSINESS_AREA).map(|index| &self.values[index].1);
        let has_business = area.is_some_and(|area| plain_number(area) != Some(Decimal::ZERO));
        has_business && !self.has_no_dwelling && !self.is_set_aside(LIVING_AREA)
    }

    /// Returns whether the problem is that a real date makes no period, and not that a cell is no date.
    fn is_about_period(&self, problem: &Problem) -> bool {
        let field =
            problem.field.as_deref().filter(|name| [PERIOD_START, PERIOD_END].contains(name));
        let index = field.and_then(|name| self.index_of(name));
        index.is_some_and(|index| Date::parse(&self.values[index].1).is_some())
    }

    fn index_of(&self, name: &str) -> Option<usize> {
        self.values.iter().position(|(column, _)| column.meaning.name == name)
    }

    fn is_set_aside(&self, name: &str) -> bool {
        let is_heat = HeatUnit::of_answer(name).is_some();
        let mut columns = self.set_aside.iter().map(|(column, _)| column);
        columns.any(|column| column.meaning.name == name || (is_heat && column.leads_to_heat()))
    }

    pub(crate) fn has_unused_cells(&self) -> bool {
        !self.set_aside.is_empty() || self.why_whole_year.is_some()
    }

    /// Returns what a row that has been priced must be told about its cells.
    pub(crate) fn into_warnings(self) -> Vec<String> {
        let lang = self.batch.lang;
        let mut warnings = self.doubts;
        warnings.extend(self.set_aside.iter().map(|(_, why)| say!(lang, CELL_SET_ASIDE, why)));
        warnings.extend(self.why_whole_year.map(|why| say!(lang, CELL_WHOLE_YEAR, why)));
        warnings
    }

    /// Returns why the row cannot be priced. An answer that was set aside is not also called missing.
    pub(crate) fn error(&self, error: &InputError) -> String {
        let is_new = |problem: &&Problem| {
            let field = problem.field.as_deref().unwrap_or_default();
            problem.kind != ProblemKind::Missing || !self.is_set_aside(field)
        };
        let rest = self.in_one_line(error.problems.iter().filter(is_new));
        let bad_cells = self.set_aside.iter().map(|(_, why)| why);
        list(self.batch.lang, bad_cells.chain([&rest]), " ")
    }

    fn in_one_line<'p>(&self, problems: impl Iterator<Item = &'p Problem>) -> String {
        list(self.batch.lang, problems.map(|problem| self.message(problem)), " ")
    }

    fn message(&self, problem: &Problem) -> String {
        match &problem.field {
            Some(name) if self.batch.is_on_page => {
                self.without_names(name, problem.kind).unwrap_or_else(|| problem.message.clone())
            }
            Some(name) => self.named(name, &problem.message),
            None => problem.message.clone(),
        }
    }

    /// The command puts the answer's name before a message. The page never shows a name.
    fn named(&self, name: &str, message: &str) -> String {
        if self.batch.is_on_page {
            message.to_owned()
        } else {
            join!(self.batch.lang, name, ": ", message)
        }
    }

    /// Rewords those of the engine's messages that give the names of choices or of answers.
    fn without_names(&self, name: &str, kind: ProblemKind) -> Option<String> {
        let lang = self.batch.lang;
        let meaning = self.layout.meanings.get(name)?;
        let choices = list(lang, &meaning.choice_labels, ", ");
        match (meaning.kind, kind) {
            (QuestionKind::Choice, ProblemKind::Missing) => {
                Some(say!(lang, CELL_NO_CHOICE, meaning.label, choices))
            }
            (QuestionKind::Choice, ProblemKind::Invalid) => {
                let cell = format!("{:.40}", self.values[self.index_of(name)?].1);
                Some(say!(lang, CELL_NOT_CHOICE, meaning.label, cell, choices))
            }
            (_, ProblemKind::Invalid) if self.is_heat_beside(name, gives_heat) => {
                Some(say!(lang, CELL_HEAT_TWICE, meaning.label))
            }
            _ => None,
        }
    }
}

fn gives_heat(column: &Column) -> bool {
    column.leads_to_heat() || column.meaning.role == Role::MonthlyUse
}
