//! Works the form by the words in sight. tests/data/typed-sheets.txt describes the steps.

use std::fs;
use varmepris::{Date, Lang, Severity, Tariff};
use varmepris_editor::{Context, Control, Draft, Editor, Field, FieldKind, GroupKind, Screen};

pub(crate) fn read(path: &str) -> String {
    fs::read_to_string(format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub(crate) fn context() -> Context {
    Context { lang: Lang::Da, today: Date::new(2019, 6, 1) }
}

pub(crate) fn everything(controls: &[Control]) -> Vec<&Control> {
    controls
        .iter()
        .flat_map(|control| [control].into_iter().chain(everything(control.controls())))
        .collect()
}

pub(crate) struct Clerk {
    pub editor: Editor,
    pub refusal: Option<String>,
}

impl Clerk {
    pub(crate) fn of_draft(stored: &str) -> Self {
        Self { editor: Editor::new(Draft::read(stored, context())), refusal: None }
    }

    pub(crate) fn opening(file: impl AsRef<[u8]>) -> Self {
        let mut clerk = Self::of_draft("");
        clerk.editor.start(Some(file.as_ref()), None);
        clerk
    }

    /// With a name, and heat at 500 kr. a MWh from 2019.
    pub(crate) fn started() -> Self {
        let mut clerk = Self::of_draft("");
        clerk.does("Varmeværkets navn: Prøve\n> Forbrugsbidrag\nPris: 500");
        clerk
    }

    pub(crate) fn screen(&self) -> Screen {
        self.editor.screen(context())
    }

    pub(crate) fn text(&self) -> String {
        self.editor.draft().work().text().to_owned()
    }

    pub(crate) fn total(&self, day: &str, answers: &[(&str, &str)]) -> String {
        let tariff = Tariff::parse(&self.text()).unwrap().on(Date::parse(day).unwrap());
        tariff.totals(answers, Lang::En).unwrap().total.to_string()
    }

    /// Each as its place and its message.
    pub(crate) fn findings(&self, severity: Severity) -> Vec<String> {
        let found = self.screen().findings.into_iter().filter(|found| found.severity == severity);
        found.map(|found| format!("{}: {}", found.place, found.message)).collect()
    }

    fn in_sight<'a>(&self, controls: &'a [Control]) -> Vec<&'a Control> {
        let inside = |control: &'a Control| match control {
            Control::Group(group) if folds(group.kind) && !self.editor.is_open(&group.id) => {
                Vec::new()
            }
            _ => self.in_sight(control.controls()),
        };
        controls.iter().flat_map(|control| [control].into_iter().chain(inside(control))).collect()
    }

    #[track_caller]
    fn find(&self, words: &str, is_field: bool) -> Control {
        let (screen, (group, name)) =
            (self.screen(), words.split_once(" / ").unwrap_or(("", words)));
        let mut seen = self.in_sight(&screen.controls);
        if !group.is_empty() {
            let is_it = |control: &&&Control| matches!(control, Control::Group(one) if one.title == group && !folds(one.kind));
            seen = seen
                .iter()
                .rfind(is_it)
                .map(|group| self.in_sight(group.controls()))
                .unwrap_or_default();
        }
        let label = |control: &Control| match control {
            Control::Field(field) if is_field => Some(field.label.clone()),
            Control::Action(action) if !is_field => Some(action.label.clone()),
            Control::Group(group) if !is_field && folds(group.kind) => Some(group.title.clone()),
            _ => None,
        };
        let is_it = |label: String| label == name || label.starts_with(&format!("{name} ("));
        let found = seen.iter().rfind(|control| label(control).is_some_and(is_it));
        let labels = || seen.iter().filter_map(|control| label(control)).collect::<Vec<_>>();
        (*found.unwrap_or_else(|| panic!("no {words} among {:?}", labels()))).clone()
    }

    #[track_caller]
    pub(crate) fn field(&self, words: &str) -> Field {
        let Control::Field(field) = self.find(words, true) else { panic!("{words}") };
        field
    }

    pub(crate) fn act(&mut self, id: &str, text: &str) {
        let response = self.editor.act(id, text, context());
        self.refusal = response.refusal;
        if let Some(id) = response.focus {
            self.editor.open_only(self.screen().way_to(&id).0);
        }
    }

    #[track_caller]
    pub(crate) fn does(&mut self, steps: &str) {
        for step in steps
            .lines()
            .map(str::trim_start)
            .filter(|step| !step.is_empty() && !step.starts_with('#'))
        {
            if let Some(words) = step.strip_prefix("> ") {
                match self.find(words, false) {
                    Control::Group(group) => {
                        self.editor.set_open(&group.id, !self.editor.is_open(&group.id))
                    }
                    button => self.act(button.id(), ""),
                }
                continue;
            }
            let (words, text) = step.split_once(": ").unwrap();
            let Field { id, kind, .. } = self.field(words);
            let text = match kind {
                FieldKind::Flag => (text == "ja").to_string(),
                FieldKind::Choice(all) => all
                    .iter()
                    .find(|(_, label)| label == text)
                    .unwrap_or_else(|| panic!("{step} {all:?}"))
                    .0
                    .clone(),
                _ => text.replace("\\n", "\n"),
            };
            self.act(&id, &text);
            self.editor.settle();
        }
    }
}

fn folds(kind: GroupKind) -> bool {
    matches!(kind, GroupKind::Entry | GroupKind::Fold | GroupKind::Menu)
}
