//! A clerk who works the form by the words that are in sight. The language of the steps is described
//! in tests/data/typed-sheets.txt.

use std::fs;
use varmepris::{Date, Lang, Severity, Tariff};
use varmepris_editor::{Context, Control, Editor, Field, FieldKind, Screen, read_draft};
use varmepris_present::report::Block;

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
    pub notice: Option<String>,
}

impl Clerk {
    pub(crate) fn of_draft(stored: &str) -> Self {
        Self { editor: Editor::new(read_draft(stored, context())), refusal: None, notice: None }
    }

    pub(crate) fn opening(file: impl AsRef<[u8]>) -> Self {
        let mut clerk = Self::of_draft("");
        clerk.editor.start(Some(file.as_ref()), context());
        clerk
    }

    /// Starts on a tariff that has a name, and heat at 500 kr. a MWh from 2019.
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

    /// Returns each diagnostic of one severity as where it stands, a colon and its message.
    pub(crate) fn diagnostics(&self, severity: Severity) -> Vec<String> {
        let found = self.screen().listed.into_iter().filter(|found| found.severity == severity);
        found.map(|found| format!("{}: {}", found.title, found.message)).collect()
    }

    /// Returns the warnings and texts that stand between the fields.
    pub(crate) fn reports(&self) -> String {
        let screen = self.screen();
        let blocks = everything(&screen.controls).into_iter().flat_map(|control| match control {
            Control::Report(_, blocks) => &blocks[..],
            _ => &[],
        });
        let texts = blocks.filter_map(|block| match block {
            Block::Warning(text) | Block::Text(text) => Some(&**text),
            _ => None,
        });
        texts.collect::<Vec<_>>().join("\n")
    }

    fn in_sight<'a>(&self, controls: &'a [Control]) -> Vec<&'a Control> {
        let mut seen = Vec::new();
        for control in controls {
            seen.push(control);
            if let Control::Group(group) = control
                && (!group.kind.folds() || self.editor.is_open(&group.id))
            {
                seen.extend(self.in_sight(&group.controls));
            }
        }
        seen
    }

    /// Finds the last control in sight that `label_of` gives these words, with or without a unit.
    /// In `Group / Label`, the first words are the title of a group to look in.
    #[track_caller]
    fn find(&self, words: &str, label_of: fn(&Control) -> Option<&str>) -> Control {
        let screen = self.screen();
        let (title, name) = words.split_once(" / ").unwrap_or(("", words));
        let mut seen = self.in_sight(&screen.controls);
        if !title.is_empty() {
            let group = seen.iter().rfind(|control| {
                matches!(control, Control::Group(group) if group.title == title && !group.kind.folds())
            });
            seen = group.map(|group| self.in_sight(group.controls())).unwrap_or_default();
        }
        let is_wanted = |label: &str| label == name || label.starts_with(&format!("{name} ("));
        let found = seen.iter().rfind(|control| label_of(control).is_some_and(is_wanted));
        let labels: Vec<_> = seen.iter().copied().filter_map(label_of).collect();
        (*found.unwrap_or_else(|| panic!("no {words} among {labels:?}"))).clone()
    }

    #[track_caller]
    pub(crate) fn field(&self, words: &str) -> Field {
        let Control::Field(field) = self.find(words, field_label) else { panic!("{words}") };
        field
    }

    pub(crate) fn act(&mut self, id: &str, text: &str) {
        let response = self.editor.act(id, text, context());
        self.refusal = response.refusal;
        self.notice = response.notice;
        if let Some(id) = response.focus {
            self.editor.open_only(self.screen().way_to(&id).open);
        }
    }

    #[track_caller]
    pub(crate) fn does(&mut self, steps: &str) {
        for step in steps.lines().map(str::trim_start) {
            if let Some(words) = step.strip_prefix("> ") {
                self.presses(words);
            } else if !step.is_empty() && !step.starts_with('#') {
                let (words, text) = step.split_once(": ").unwrap();
                self.fills_in(words, text);
            }
        }
    }

    #[track_caller]
    fn presses(&mut self, words: &str) {
        match self.find(words, button_label) {
            Control::Group(group) => self.editor.toggle(&group.id),
            button => self.act(button.id(), ""),
        }
    }

    #[track_caller]
    fn fills_in(&mut self, words: &str, text: &str) {
        let field = self.field(words);
        let text = match &field.kind {
            FieldKind::Flag => (text == "ja").to_string(),
            FieldKind::Choice(options) => {
                let option = options.iter().find(|option| option.label == text);
                option.unwrap_or_else(|| panic!("{words} has no {text}: {options:?}")).value.clone()
            }
            _ => text.replace("\\n", "\n"),
        };
        self.act(&field.id, &text);
        self.editor.settle();
    }
}

fn field_label(control: &Control) -> Option<&str> {
    if let Control::Field(field) = control { Some(&field.label) } else { None }
}

/// The title of a group that folds is a button too.
fn button_label(control: &Control) -> Option<&str> {
    match control {
        Control::Action(action) => Some(&action.label),
        Control::Group(group) if group.kind.folds() => Some(&group.title),
        _ => None,
    }
}
