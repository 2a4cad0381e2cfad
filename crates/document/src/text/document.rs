//! A tariff file's text, which is read and changed with `toml_edit`.
//!
//! A value that is already there is replaced in the text itself, so that nothing else moves. The
//! file is printed anew only when something is added, removed or reordered.

use crate::text::{
    comments,
    key_path::{KeyPath, parent},
    structure,
    tree::Tree,
};
use std::cmp::Reverse;
use toml_edit::{DocumentMut, Item};
use varmepris::MAX_FILE_BYTES;

/// A text that is TOML. Its values are named by paths such as `charge/2/tiers/0/price`.
#[derive(Clone)]
pub struct Document {
    text: String,
    tree: Tree,
    /// These record how the items of lists have moved since the document was read.
    shifts: Vec<Shift>,
    has_failed: bool,
}

/// A path, and the TOML that is to stand there.
pub struct Assignment {
    pub path: String,
    pub toml: String,
}

impl Assignment {
    pub fn new(path: impl Into<String>, toml: impl Into<String>) -> Self {
        Self { path: path.into(), toml: toml.into() }
    }
}

/// A change to one item of a list, which gives other items new indexes.
#[derive(Clone)]
struct Shift {
    list: String,
    index: usize,
    kind: ShiftKind,
}

#[derive(Clone, Copy)]
enum ShiftKind {
    Removed,
    SwappedWithNext,
}

impl Shift {
    /// Returns where `path` leads after the shift, or `None` if its item was removed.
    fn follow(&self, path: String) -> Option<String> {
        let in_list = path.strip_prefix(&self.list).and_then(|rest| rest.strip_prefix('/'));
        let Some(in_list) = in_list else { return Some(path) };
        let (key, tail) = in_list.split_at(in_list.find('/').unwrap_or(in_list.len()));
        let Ok(index) = key.parse::<usize>() else { return Some(path) };
        let new_index = match self.kind {
            ShiftKind::Removed if index == self.index => return None,
            ShiftKind::Removed if index > self.index => index - 1,
            ShiftKind::SwappedWithNext if index == self.index => index + 1,
            ShiftKind::SwappedWithNext if index == self.index + 1 => self.index,
            _ => return Some(path),
        };
        Some(format!("{}/{new_index}{tail}", self.list))
    }
}

impl Document {
    /// Returns `None` if the text is not TOML, or is larger than a tariff file may be.
    pub fn parse(text: &str) -> Option<Self> {
        if text.len() > MAX_FILE_BYTES {
            return None;
        }
        let parsed = toml_edit::Document::parse(text).ok()?;
        let tree = Tree::of_file(parsed.as_item(), text);
        Some(Self { text: text.to_owned(), tree, shifts: Vec::new(), has_failed: false })
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Tells whether some change could not be made, because the file would have grown too large or
    /// is not laid out as a tariff. Ask once, after a whole series of changes.
    pub fn has_failed(&self) -> bool {
        self.has_failed
    }

    pub fn root(&self) -> KeyPath<'_> {
        KeyPath::root(&self.tree)
    }

    pub fn at(&self, path: &str) -> KeyPath<'_> {
        path.split('/').fold(self.root(), |owner, key| owner.at(key))
    }

    /// Returns where a path from before the changes leads now, or `None` if its item was removed.
    pub fn follow(&self, path: &str) -> Option<String> {
        self.shifts.iter().try_fold(path.to_owned(), |path, shift| shift.follow(path))
    }

    /// Sets a value, and adds any table on the way to it that is missing.
    pub fn set(&mut self, path: &str, toml: &str) {
        self.set_all(&[Assignment::new(path, toml)]);
    }

    /// Sets many values, and reads the text only once afterwards. No path may lie under another.
    pub fn set_all(&mut self, assignments: &[Assignment]) {
        let mut replacements = Vec::new();
        let mut additions = Vec::new();
        for assignment in assignments {
            match self.at(&assignment.path).span() {
                Some(span) => replacements.push((span, &assignment.toml)),
                None => additions.push(assignment),
            }
        }
        if !replacements.is_empty() {
            // Working from the end of the text keeps the earlier spans true.
            replacements.sort_by_key(|(span, _)| Reverse(span.start));
            let mut text = self.text.clone();
            for (span, toml) in replacements {
                text.replace_range(span, toml);
            }
            self.replace_text(&text);
        }
        if !additions.is_empty() {
            self.restructure(|root| {
                additions.iter().try_for_each(|new| structure::set(root, &new.path, &new.toml))
            });
        }
    }

    /// Sets several keys of one table.
    pub fn set_keys(&mut self, table: &str, entries: &[(&str, String)]) {
        let assignments =
            entries.iter().map(|(key, toml)| Assignment::new(format!("{table}/{key}"), toml));
        self.set_all(&assignments.collect::<Vec<_>>());
    }

    pub fn set_or_remove(&mut self, path: &str, toml: Option<&str>) {
        match toml {
            Some(toml) => self.set(path, toml),
            None => self.remove(path),
        }
    }

    /// Removes a value. A list that would be left empty is removed too.
    pub fn remove(&mut self, path: &str) {
        let target = self.at(path);
        if !target.exists() {
            return;
        }
        let list = self.at(parent(path));
        let Some(index) = list.index_of(&target) else {
            return self.restructure(|root| structure::remove(root, path));
        };
        let is_only_item = list.below().len() == 1;
        let list = list.to_string();
        self.rearrange(|root| structure::remove(root, if is_only_item { &list } else { path }));
        self.shifts.push(Shift { list, index, kind: ShiftKind::Removed });
    }

    /// Moves a value to another key of the same table.
    pub fn rename(&mut self, table: &str, old_key: &str, new_key: &str) {
        let old = self.at(table).at(old_key);
        if !old.exists() || old_key == new_key {
            return;
        }
        // A key that is written once is renamed in the text, so its value keeps its lines and comments.
        let key_span = old.span().and(old.offset()).map(|start| start..start + old_key.len());
        let key_span = key_span.filter(|span| self.text.get(span.clone()) == Some(old_key));
        if let Some(span) = key_span.filter(|_| !self.at(table).has(new_key)) {
            let mut text = self.text.clone();
            text.replace_range(span, new_key);
            self.replace_text(&text);
        } else {
            let old_path = old.to_string();
            let value = old.toml();
            self.set(&format!("{table}/{new_key}"), &value);
            self.remove(&old_path);
        }
    }

    /// Adds a table at the end of a list, and returns its path.
    pub fn push(&mut self, list: &str, entries: &[(&str, &str)]) -> String {
        let path = format!("{list}/{}", self.at(list).below().len());
        self.rearrange(|root| structure::push(root, list, entries));
        path
    }

    pub fn swap_with_next(&mut self, list: &str, index: usize) {
        self.rearrange(|root| structure::swap_with_next(root, list, index));
        self.shifts.push(Shift { list: list.to_owned(), index, kind: ShiftKind::SwappedWithNext });
    }

    /// Returns the first of `stem_1`, `stem_2` and so on that appears nowhere in the text.
    pub fn new_name(&self, stem: &str) -> String {
        let mut names = (1..).map(|number: usize| format!("{stem}_{number}"));
        names.find(|name| !self.text.contains(name)).unwrap_or_default()
    }

    fn restructure(&mut self, change: impl FnOnce(&mut Item) -> Option<()>) {
        self.reprint(|file| change(file.as_item_mut()));
    }

    /// Changes which items a list has, or their order.
    fn rearrange(&mut self, change: impl FnOnce(&mut Item) -> Option<()>) {
        self.reprint(|file| {
            comments::attach_to_tables(file);
            change(file.as_item_mut())
        });
    }

    fn reprint(&mut self, change: impl FnOnce(&mut DocumentMut) -> Option<()>) {
        let changed = self.text.parse::<DocumentMut>().ok().and_then(|mut parsed| {
            change(&mut parsed)?;
            Some(parsed.to_string())
        });
        match changed {
            Some(text) => self.replace_text(&text),
            None => self.has_failed = true,
        }
    }

    fn replace_text(&mut self, text: &str) {
        match Self::parse(text) {
            Some(changed) => {
                self.text = changed.text;
                self.tree = changed.tree;
            }
            None => self.has_failed = true,
        }
    }
}
