//! A customer list and what has been worked out from it. It lives in memory alone.

use super::prices::{PriceOption, options};
use crate::{
    editor::EditorState,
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

const DRAFT: &str = "#draft";

/// The part of the page that a job is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Columns,
    Result,
    Solution,
}

#[derive(Clone, Copy)]
pub(crate) struct ListsState {
    pub(super) office: Office,
    pub(super) list: RwSignal<Option<File>, LocalStorage>,
    pub(super) opened: RwSignal<Vec<TariffFile>>,
    pub(super) options: Memo<Vec<PriceOption>>,
    /// The keys of the prices before and after, once the user has chosen them.
    pub(super) picked: RwSignal<[Option<String>; 2]>,
    pub(super) prices: Memo<[Option<PriceOption>; 2]>,
    pub(super) columns: RwSignal<Vec<(String, String)>>,
    pub(super) decimal: RwSignal<Option<char>>,
    /// `None` is the list's own sort of file.
    pub(super) as_workbook: RwSignal<Option<bool>>,
    /// The charge's place, and the revenue as it is typed.
    pub(super) goal: RwSignal<(usize, String)>,
    /// How to read and price the list.
    job: Memo<Option<Job>>,
    /// The job that the preview and the results are of.
    followed: StoredValue<Option<Job>>,
    pub(super) preview: RwSignal<Option<Preview>>,
    pub(super) result: RwSignal<Vec<Block>>,
    /// The priced list, and the ending of its name.
    pub(super) output: RwSignal<Option<(JsValue, &'static str)>, LocalStorage>,
    pub(super) solution: RwSignal<Vec<Block>>,
    /// With the number of rows done.
    pub(super) running: RwSignal<Option<(Step, usize)>>,
    pub(super) failure: RwSignal<Option<(Step, String)>>,
    /// Counts the jobs, so that one that has been overtaken changes nothing.
    latest: StoredValue<usize>,
}

impl ListsState {
    pub(crate) fn new(office: Office, editor: EditorState) -> Self {
        let (opened, picked) =
            (RwSignal::new(Vec::new()), RwSignal::<[Option<String>; 2]>::default());
        let (columns, decimal) =
            (RwSignal::<Vec<(String, String)>>::default(), RwSignal::new(None));
        let options = Memo::new(move |_| all_options(office, editor, &opened.read()));
        let prices = Memo::new(move |_| chosen(&options.read(), &picked.read()));
        let job = Memo::new(move |_| {
            let [before, after] = prices.get();
            let mut columns = columns.get();
            columns.retain(|(_, name)| {
                name.is_empty() || before.iter().chain(&after).any(|one| one.tariff.knows(name))
            });
            let (tariff, against) = (before?.prices, after.map(|after| after.prices));
            Some(Job {
                task: Task::Preview,
                tariff,
                against,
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

    /// Reads the columns anew if the list or how to price it has changed. No result outlives that.
    pub(super) fn follow_setup(self) {
        let job = self.job.get().filter(|_| self.list.read().is_some());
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

    /// An answer is in one column at most.
    pub(super) fn state_column(self, heading: &str, answer: &str) {
        self.columns.update(|columns| {
            columns.retain(|(known, _)| known != heading);
            columns
                .iter_mut()
                .filter(|(_, other)| other == answer)
                .for_each(|(_, other)| other.clear());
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

    pub(super) fn run(self, task: Task) {
        self.stop();
        let (Some(list), Some(job)) = (self.list.get_untracked(), self.job.get_untracked()) else {
            return self.preview.set(None);
        };
        let (step, ending) = match task {
            Task::Preview => (Step::Columns, ""),
            Task::Price { as_workbook } => (Step::Result, if as_workbook { "xlsx" } else { "csv" }),
            Task::Solve { .. } => (Step::Solution, ""),
        };
        let (job, number) = (
            serde_json::to_string(&Job { task, ..job }).unwrap_or_default(),
            self.latest.get_value(),
        );
        self.running.set(Some((step, 0)));
        let progress =
            Closure::<dyn Fn(usize)>::new(move |rows| self.running.set(Some((step, rows))))
                .into_js_value();
        spawn_local(async move {
            let answer = self
                .office
                .browser()
                .run_job(&job, &list, &progress)
                .await
                .ok()
                .map(|answer| Array::from(&answer));
            if self.latest.get_value() != number {
                return;
            }
            self.running.set(None);
            let reply = answer
                .as_ref()
                .and_then(|answer| serde_json::from_str(&answer.get(0).as_string()?).ok());
            match reply
                .unwrap_or_else(|| Reply::Failed(say!(self.office.context().lang, LISTS_BROKE_OFF)))
            {
                Reply::Preview(preview) => self.preview.set(Some(preview)),
                Reply::Report(blocks) if step == Step::Solution => self.solution.set(blocks),
                Reply::Report(blocks) => {
                    self.output.set(answer.map(|answer| (answer.get(1), ending)));
                    self.result.set(blocks);
                }
                Reply::Failed(why) => self.failure.set(Some((step, why))),
            }
        });
    }
}

fn all_options(office: Office, editor: EditorState, opened: &[TariffFile]) -> Vec<PriceOption> {
    let (lang, screen) = (office.lang.get(), editor.screen.read());
    let draft = screen.tariff.clone().filter(|_| screen.is_publishable).map(|tariff| TariffFile {
        id: DRAFT.to_owned(),
        name: say!(lang, LISTS_DRAFT, tariff.about().utility),
        source: screen.text.clone(),
        tariff,
    });
    let (bundled, today) = (office.bundled.read_value(), office.context().today);
    draft
        .iter()
        .chain(opened)
        .chain(bundled.iter())
        .flat_map(|file| options(file, today, lang))
        .collect()
}

/// Until the user chooses, it is the draft: its two newest periods, or else its one.
fn chosen(options: &[PriceOption], picked: &[Option<String>; 2]) -> [Option<PriceOption>; 2] {
    let of_draft: Vec<_> = options.iter().filter(|option| option.key.starts_with(DRAFT)).collect();
    let suggested = match of_draft[..] {
        [.., before, after] => [Some(before), Some(after).filter(|_| picked[0].is_none())],
        _ => [of_draft.first().copied(), None],
    };
    [0, 1].map(|side| match &picked[side] {
        Some(key) => options.iter().find(|option| option.key == *key).cloned(),
        None => suggested[side].cloned(),
    })
}
