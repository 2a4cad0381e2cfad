//! A customer list and what has been worked out from it. None of it is ever stored.

use super::prices::{BeforeAndAfter, PriceOption, all_options, chosen};
use crate::{
    editor::state::EditorState,
    office::{Office, TariffFile},
};
use js_sys::Array;
use leptos::{prelude::*, task::spawn_local};
use std::collections::BTreeMap;
use varmepris::internal::HeatUnit;
use varmepris_present::{
    list_job::{Job, Preview, Reply, RowChoices, RowReview, Task},
    report::Block,
};
use varmepris_words::{Phrase, messages as m, say};
use wasm_bindgen::{JsValue, prelude::Closure};
use web_sys::File;

/// The step of the page that a job is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Columns,
    Result,
    Solution,
    Letters,
    Board,
}

#[derive(Clone, Copy)]
pub(super) struct Running {
    pub step: Step,
    pub rows_done: usize,
}

#[derive(Clone)]
pub(super) struct Failure {
    pub step: Step,
    pub why: String,
    /// The fault was not the list's, so the same task may well succeed if it is tried again.
    pub retry: Option<Task>,
}

/// A priced list that is ready to be downloaded.
#[derive(Clone)]
pub(super) struct Output {
    pub contents: JsValue,
    pub extension: &'static str,
}

/// The price that gives the revenue, with its report.
#[derive(Clone, PartialEq)]
pub(super) struct Solution {
    pub report: Vec<Block>,
    pub charge_index: usize,
    /// This is the charge's leading price, with a decimal point.
    pub price: String,
}

/// The revenue that is needed, and the charge whose price is to give it.
#[derive(Default)]
pub(super) struct Goal {
    /// This is an index among the tariff's adjustable charges.
    pub charge_index: usize,
    /// The revenue is kept as it is typed.
    pub revenue: String,
}

#[derive(Clone, Copy)]
pub(crate) struct ListsState {
    pub(super) office: Office,
    pub(super) editor: EditorState,
    pub(super) list: RwSignal<Option<File>, LocalStorage>,
    pub(super) opened: RwSignal<Vec<TariffFile>>,
    pub(super) options: Memo<Vec<PriceOption>>,
    /// These are the keys of the options that the clerk has chosen, if any.
    pub(super) picked: RwSignal<BeforeAndAfter<Option<String>>>,
    /// These are the prices in use, whether chosen or suggested.
    pub(super) prices: Memo<BeforeAndAfter<Option<PriceOption>>>,
    /// Each pair is a column's index, and the name of the answer that the clerk says is in it.
    columns: RwSignal<Vec<(usize, String)>>,
    sheet: RwSignal<Option<String>>,
    /// These are not part of the setup, since they change the result but not how the columns are read.
    pub(super) row_choices: RwSignal<RowChoices>,
    pub(super) decimal: RwSignal<Option<char>>,
    /// Until the clerk chooses, the priced list is the same sort of file as the list.
    pub(super) as_workbook: RwSignal<Option<bool>>,
    pub(super) goal: RwSignal<Goal>,
    /// For a column's index, this names the part of a letter's address that the clerk says is in it.
    pub(super) recipients: RwSignal<BTreeMap<usize, String>>,
    /// This is the index of the column that the board's paper gives totals by.
    pub(super) grouped_by: RwSignal<Option<usize>>,
    /// This is the report on the paper that was downloaded last, with the step that made it.
    pub(super) made: RwSignal<Option<(Step, Vec<Block>)>>,
    /// This says how to read and price the list.
    job: Memo<Option<Job>>,
    /// The preview and the results on the page come from this job.
    followed: StoredValue<Option<Job>>,
    pub(super) preview: RwSignal<Option<Preview>>,
    pub(super) result: RwSignal<Vec<Block>>,
    pub(super) output: RwSignal<Option<Output>, LocalStorage>,
    pub(super) solution: RwSignal<Option<Solution>>,
    /// These are the rows that the latest result or solution offers to take out or put back.
    pub(super) review: RwSignal<Option<RowReview>>,
    pub(super) running: RwSignal<Option<Running>>,
    pub(super) failure: RwSignal<Option<Failure>>,
    /// This counts the jobs, so that one that has been overtaken changes nothing.
    latest: StoredValue<usize>,
}

impl ListsState {
    pub(crate) fn new(office: Office, editor: EditorState) -> Self {
        let opened = RwSignal::new(Vec::new());
        let picked = RwSignal::new(BeforeAndAfter::default());
        let columns = RwSignal::<Vec<(usize, String)>>::default();
        let sheet = RwSignal::new(None);
        let decimal = RwSignal::new(None);
        let options = Memo::new(move |_| all_options(office, editor, &opened.read()));
        let prices = Memo::new(move |_| chosen(&options.read(), &picked.read()));
        let job = Memo::new(move |_| {
            let BeforeAndAfter { before, after } = prices.get();
            let mut columns = columns.get();
            // A column may have been matched to a question that only some other prices had.
            columns.retain(|(_, name)| {
                name.is_empty() || before.iter().chain(&after).any(|one| one.tariff.knows(name))
            });
            Some(Job {
                task: Task::Preview,
                tariff: before?.prices,
                against: after.map(|after| after.prices),
                columns,
                sheet: sheet.get(),
                rows: RowChoices::NONE,
                decimal: decimal.get(),
                lang: office.lang.get().tag().into(),
            })
        });
        Self {
            office,
            editor,
            sheet,
            row_choices: RwSignal::default(),
            review: RwSignal::default(),
            list: RwSignal::new_local(None),
            opened,
            options,
            picked,
            prices,
            columns,
            decimal,
            as_workbook: RwSignal::new(None),
            goal: RwSignal::default(),
            recipients: RwSignal::default(),
            grouped_by: RwSignal::default(),
            made: RwSignal::default(),
            job,
            preview: RwSignal::new(None),
            result: RwSignal::default(),
            output: RwSignal::new_local(None),
            solution: RwSignal::default(),
            running: RwSignal::new(None),
            failure: RwSignal::new(None),
            latest: StoredValue::new(0),
            followed: StoredValue::new(None),
        }
    }

    /// Forgets every result and reads the columns anew, if the list or the way to price it has changed.
    pub(super) fn follow_setup(self) {
        let job = if self.list.read().is_some() { self.job.get() } else { None };
        if job != *self.followed.read_value() || job.is_none() {
            self.followed.set_value(job);
            self.forget_result();
            self.solution.set(None);
            self.review.set(None);
            self.run(Task::Preview);
        }
    }

    pub(super) fn open(self, list: File) {
        self.followed.set_value(None);
        self.choose_sheet(None);
        self.decimal.set(None);
        self.preview.set(None);
        self.list.set(Some(list));
    }

    /// What was said about the columns and rows of one sheet does not hold for another.
    pub(super) fn choose_sheet(self, sheet: Option<String>) {
        self.columns.set(Vec::new());
        self.recipients.set(BTreeMap::new());
        self.grouped_by.set(None);
        self.row_choices.set(RowChoices::NONE);
        self.sheet.set(sheet);
    }

    /// Says which answer a column holds. Any other column that had that answer loses it.
    pub(super) fn state_column(self, index: usize, answer: &str) {
        let is_same = |other: &str| {
            other == answer || HeatUnit::of_answer(other).and(HeatUnit::of_answer(answer)).is_some()
        };
        self.columns.update(|columns| {
            columns.retain(|(known, _)| *known != index);
            for (_, other) in columns.iter_mut().filter(|(_, other)| is_same(other)) {
                other.clear();
            }
            columns.push((index, answer.to_owned()));
        });
    }

    pub(super) fn is_as_workbook(self) -> bool {
        let is_workbook = self.preview.read().as_ref().is_some_and(|list| list.sheets.is_some());
        self.as_workbook.get().unwrap_or(is_workbook)
    }

    pub(super) fn price(self) {
        self.output.set(None);
        self.run(Task::Price { as_workbook: untrack(|| self.is_as_workbook()) });
    }

    /// Changes which rows count, and prices the list again. The old report stays until the new one
    /// comes, so that the page does not jump under the clerk's hand.
    pub(super) fn choose_rows(self, change: impl FnOnce(&mut RowChoices)) {
        self.row_choices.update(change);
        self.solution.set(None);
        self.price();
    }

    pub(super) fn forget_result(self) {
        self.result.set(Vec::new());
        self.output.set(None);
    }

    pub(super) fn stop(self) {
        *self.latest.write_value() += 1;
        self.office.browser().stop_job();
        self.running.set(None);
        self.failure.set(None);
    }

    /// Stops a job for good. A report without its priced list is out of date, and must not stay.
    pub(super) fn give_up(self) {
        self.stop();
        self.drop_stale_result();
    }

    fn drop_stale_result(self) {
        if self.output.read_untracked().is_none() {
            self.result.set(Vec::new());
        }
    }

    /// Starts a job in a worker, and stops any other.
    pub(super) fn run(self, task: Task) {
        self.stop();
        self.made.set(None);
        let Some((list, job)) = self.list.get_untracked().zip(self.job.get_untracked()) else {
            return self.preview.set(None);
        };
        let step = match task {
            Task::Preview => Step::Columns,
            Task::Price { .. } => Step::Result,
            Task::Solve { .. } => Step::Solution,
            Task::Letters { .. } => Step::Letters,
            Task::BoardPaper { .. } => Step::Board,
        };
        if step != Step::Result {
            self.drop_stale_result();
        }
        let job = Job { task: task.clone(), rows: self.row_choices.get_untracked(), ..job };
        let job = serde_json::to_string(&job).unwrap_or_default();
        let job_number = self.latest.get_value();
        let show_progress = move |rows_done| self.running.set(Some(Running { step, rows_done }));
        show_progress(0);
        let on_progress = Closure::<dyn Fn(usize)>::new(show_progress).into_js_value();
        spawn_local(async move {
            let answer = self.office.browser().run_job(&job, &list, &on_progress).await;
            if self.latest.get_value() == job_number {
                self.finish(step, task, answer);
            }
        });
    }

    /// A worker answers with its reply as JSON and then the file that it has made, unless it has failed.
    fn finish(self, step: Step, task: Task, answer: Result<JsValue, JsValue>) {
        self.running.set(None);
        let lang = self.office.context().lang;
        let fail = |why, retry| {
            self.drop_stale_result();
            self.failure.set(Some(Failure { step, why, retry }));
        };
        let answer = match answer {
            Ok(answer) => Array::from(&answer),
            Err(cause) => return fail(why_no_answer(&cause).get(lang).to_owned(), Some(task)),
        };
        let reply = answer.get(0).as_string().and_then(|json| serde_json::from_str(&json).ok());
        match (reply, task) {
            (Some(Reply::Preview(preview)), _) => self.preview.set(Some(preview)),
            (Some(Reply::Priced { report, rows }), Task::Price { as_workbook }) => {
                let extension = if as_workbook { "xlsx" } else { "csv" };
                self.output.set(Some(Output { contents: answer.get(1), extension }));
                self.result.set(report);
                self.review.set(Some(rows));
            }
            (Some(Reply::Solved { report, price, rows }), Task::Solve { charge, .. }) => {
                self.solution.set(Some(Solution { report, charge_index: charge, price }));
                self.review.set(Some(rows));
            }
            (Some(Reply::Made { name, report }), _) => {
                self.office.browser().download(&name, &answer.get(1));
                self.made.set(Some((step, report)));
            }
            (Some(Reply::Failed(why)), _) => fail(why, None),
            _ => fail(say!(lang, LISTS_OTHER_BUILD), None),
        }
    }
}

/// `staff.js` names the cause if the worker never got to the list.
fn why_no_answer(cause: &JsValue) -> &'static Phrase {
    match cause.as_string().as_deref() {
        Some("unreachable") => &m::LISTS_UNREACHABLE,
        Some("other-build") => &m::LISTS_OTHER_BUILD,
        _ => &m::LISTS_BROKE_OFF,
    }
}
