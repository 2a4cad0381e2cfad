//! A customer list and what has been worked out from it. None of it is ever stored.

use super::prices::{BeforeAndAfter, PriceOption, options};
use crate::{
    editor::state::EditorState,
    office::{Office, TariffFile},
};
use js_sys::Array;
use leptos::{prelude::*, task::spawn_local};
use varmepris_present::{
    list_job::{Job, Preview, Reply, Task},
    report::Block,
};
use varmepris_words::say;
use wasm_bindgen::{JsValue, prelude::Closure};
use web_sys::File;

/// The editor's draft has this id among the tariff files.
const DRAFT: &str = "#draft";

/// The step of the page that a job is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Columns,
    Result,
    Solution,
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
}

/// A priced list that is ready to be downloaded.
#[derive(Clone)]
pub(super) struct Output {
    pub contents: JsValue,
    pub extension: &'static str,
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
    pub(super) list: RwSignal<Option<File>, LocalStorage>,
    pub(super) opened: RwSignal<Vec<TariffFile>>,
    pub(super) options: Memo<Vec<PriceOption>>,
    /// These are the keys of the options that the clerk has chosen, if any.
    pub(super) picked: RwSignal<BeforeAndAfter<Option<String>>>,
    /// These are the prices in use, whether chosen or suggested.
    pub(super) prices: Memo<BeforeAndAfter<Option<PriceOption>>>,
    /// Each pair is a heading, and the name of the answer that the clerk says is under it.
    pub(super) columns: RwSignal<Vec<(String, String)>>,
    pub(super) decimal: RwSignal<Option<char>>,
    /// Until the clerk chooses, the priced list is the same sort of file as the list.
    pub(super) as_workbook: RwSignal<Option<bool>>,
    pub(super) goal: RwSignal<Goal>,
    /// This says how to read and price the list.
    job: Memo<Option<Job>>,
    /// The preview and the results on the page come from this job.
    followed: StoredValue<Option<Job>>,
    pub(super) preview: RwSignal<Option<Preview>>,
    pub(super) result: RwSignal<Vec<Block>>,
    pub(super) output: RwSignal<Option<Output>, LocalStorage>,
    pub(super) solution: RwSignal<Vec<Block>>,
    pub(super) running: RwSignal<Option<Running>>,
    pub(super) failure: RwSignal<Option<Failure>>,
    /// This counts the jobs, so that one that has been overtaken changes nothing.
    latest: StoredValue<usize>,
}

impl ListsState {
    pub(crate) fn new(office: Office, editor: EditorState) -> Self {
        let opened = RwSignal::new(Vec::new());
        let picked = RwSignal::new(BeforeAndAfter::default());
        let columns = RwSignal::<Vec<(String, String)>>::default();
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
                decimal: decimal.get(),
                lang: office.lang.get().tag().into(),
            })
        });
        Self {
            office,
            list: RwSignal::new_local(None),
            opened,
            options,
            picked,
            prices,
            columns,
            decimal,
            as_workbook: RwSignal::new(None),
            goal: RwSignal::default(),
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
            self.solution.set(Vec::new());
            self.run(Task::Preview);
        }
    }

    pub(super) fn open(self, list: File) {
        self.followed.set_value(None);
        self.columns.set(Vec::new());
        self.decimal.set(None);
        self.preview.set(None);
        self.list.set(Some(list));
    }

    /// Says which answer a column holds. Any other column that had that answer loses it.
    pub(super) fn state_column(self, heading: &str, answer: &str) {
        self.columns.update(|columns| {
            columns.retain(|(known, _)| known != heading);
            for (_, other) in columns.iter_mut().filter(|(_, other)| other == answer) {
                other.clear();
            }
            columns.push((heading.to_owned(), answer.to_owned()));
        });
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

    /// Starts a job in a worker, and stops any other.
    pub(super) fn run(self, task: Task) {
        self.stop();
        let Some((list, job)) = self.list.get_untracked().zip(self.job.get_untracked()) else {
            return self.preview.set(None);
        };
        let step = match task {
            Task::Preview => Step::Columns,
            Task::Price { .. } => Step::Result,
            Task::Solve { .. } => Step::Solution,
        };
        let is_workbook = matches!(task, Task::Price { as_workbook: true });
        let extension = if is_workbook { "xlsx" } else { "csv" };
        let job = serde_json::to_string(&Job { task, ..job }).unwrap_or_default();
        let job_number = self.latest.get_value();
        let show_progress = move |rows_done| self.running.set(Some(Running { step, rows_done }));
        show_progress(0);
        let on_progress = Closure::<dyn Fn(usize)>::new(show_progress).into_js_value();
        spawn_local(async move {
            let answer = self.office.browser().run_job(&job, &list, &on_progress).await;
            if self.latest.get_value() == job_number {
                self.finish(step, answer.ok(), extension);
            }
        });
    }

    /// A worker answers with its reply as JSON and then the priced list, unless it has broken off.
    fn finish(self, step: Step, answer: Option<JsValue>, extension: &'static str) {
        self.running.set(None);
        let answer = answer.map(|answer| Array::from(&answer)).unwrap_or_default();
        let reply = answer.get(0).as_string().and_then(|json| serde_json::from_str(&json).ok());
        let broken_off = || Reply::Failed(say!(self.office.context().lang, LISTS_BROKE_OFF));
        match reply.unwrap_or_else(broken_off) {
            Reply::Preview(preview) => self.preview.set(Some(preview)),
            Reply::Report(blocks) if step == Step::Solution => self.solution.set(blocks),
            Reply::Report(blocks) => {
                self.output.set(Some(Output { contents: answer.get(1), extension }));
                self.result.set(blocks);
            }
            Reply::Failed(why) => self.failure.set(Some(Failure { step, why })),
        }
    }
}

fn all_options(office: Office, editor: EditorState, opened: &[TariffFile]) -> Vec<PriceOption> {
    let lang = office.lang.get();
    let today = office.context().today;
    let screen = editor.screen.read();
    let draft_tariff = if screen.is_publishable { screen.tariff.clone() } else { None };
    let draft = draft_tariff.map(|tariff| TariffFile {
        id: DRAFT.to_owned(),
        name: say!(lang, LISTS_DRAFT, tariff.about().utility),
        source: screen.text.clone(),
        tariff,
    });
    let bundled = office.bundled.read_value();
    let files = draft.iter().chain(opened).chain(bundled.iter());
    files.flat_map(|file| options(file, today, lang)).collect()
}

/// Returns the prices that the clerk has picked. Until then it suggests the draft's two newest
/// periods, or its only one.
fn chosen(
    options: &[PriceOption],
    picked: &BeforeAndAfter<Option<String>>,
) -> BeforeAndAfter<Option<PriceOption>> {
    let of_draft: Vec<_> = options.iter().filter(|option| option.key.starts_with(DRAFT)).collect();
    let suggested = match of_draft[..] {
        [.., before, after] if picked.before.is_none() => {
            BeforeAndAfter { before: Some(before), after: Some(after) }
        }
        _ => BeforeAndAfter { before: of_draft.first().copied(), after: None },
    };
    let in_use = |key: &Option<String>, suggested: Option<&PriceOption>| match key {
        Some(key) => options.iter().find(|option| option.key == *key).cloned(),
        None => suggested.cloned(),
    };
    BeforeAndAfter {
        before: in_use(&picked.before, suggested.before),
        after: in_use(&picked.after, suggested.after),
    }
}
