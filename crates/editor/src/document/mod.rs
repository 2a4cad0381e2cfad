//! A tariff file's text, read and changed with `toml_edit`.
//!
//! A place in it is a path such as `charge/2/tiers/0/price`. A value that is there is replaced in
//! the text itself, so nothing else moves. Only adding, removing and reordering print the file anew.

mod place;
mod structure;
pub(crate) mod toml;

pub(crate) use place::{Node, Place, parent};
use std::cmp::Reverse;
use toml_edit::{DocumentMut, Item};
use varmepris::MAX_FILE_BYTES;

#[derive(Clone)]
pub(crate) struct Document {
    text: String,
    root: Node,
    /// What has happened to the places in lists since it was read.
    shifts: Vec<(String, Shift)>,
    /// A change could not be made, since the file is too large or not laid out as a tariff.
    pub has_failed: bool,
}

#[derive(Clone, Copy)]
enum Shift {
    Removed(usize),
    SwappedWithNext(usize),
}

impl Document {
    /// `None` unless the text is TOML.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let parsed =
            toml_edit::Document::parse(Some(text).filter(|_| text.len() <= MAX_FILE_BYTES)?);
        let root = Node::root(parsed.ok()?.as_item(), text);
        Some(Self { text: text.to_owned(), root, shifts: Vec::new(), has_failed: false })
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn root(&self) -> Place<'_> {
        Place::of(&self.root)
    }

    pub(crate) fn at(&self, path: &str) -> Place<'_> {
        path.split('/').fold(self.root(), |place, key| place.at(key))
    }

    /// Where a path from before the changes leads now. `None` if its entry is gone.
    pub(crate) fn follow(&self, path: &str) -> Option<String> {
        self.shifts.iter().try_fold(path.to_owned(), |path, (list, shift)| {
            let Some(rest) = path.strip_prefix(list).and_then(|rest| rest.strip_prefix('/')) else {
                return Some(path);
            };
            let (index, tail) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
            let moved = match (index.parse::<usize>(), *shift) {
                (Ok(index), Shift::Removed(gone)) if index == gone => return None,
                (Ok(index), Shift::Removed(gone)) if index > gone => index - 1,
                (Ok(index), Shift::SwappedWithNext(first)) if index == first => index + 1,
                (Ok(index), Shift::SwappedWithNext(first)) if index == first + 1 => first,
                _ => return Some(path),
            };
            Some(format!("{list}/{moved}{tail}"))
        })
    }

    /// `value` is TOML. Tables on the way to it are added.
    pub(crate) fn set(&mut self, path: &str, value: &str) {
        self.set_all(&[(path.to_owned(), value.to_owned())]);
    }

    /// No path may lie under another.
    pub(crate) fn set_all(&mut self, values: &[(String, String)]) {
        let (mut standing, mut new) = (Vec::new(), Vec::new());
        for (path, value) in values {
            match self.at(path).span() {
                Some(span) => standing.push((span, value)),
                None => new.push((path, value)),
            }
        }
        if !standing.is_empty() {
            standing.sort_by_key(|(span, _)| Reverse(span.start));
            let mut text = self.text.clone();
            standing.into_iter().for_each(|(span, value)| text.replace_range(span, value));
            self.become_text(&text);
        }
        if !new.is_empty() {
            self.restructure(|root| {
                new.iter().try_for_each(|(path, value)| structure::set(root, path, value))
            });
        }
    }

    pub(crate) fn set_or_remove(&mut self, path: &str, value: Option<&str>) {
        match value {
            Some(value) => self.set(path, value),
            None => self.remove(path),
        }
    }

    /// A list that is left empty goes too.
    pub(crate) fn remove(&mut self, path: &str) {
        let (owner, place) = (self.at(parent(path)), self.at(path));
        if !place.exists() {
            return;
        }
        let index = place.key().parse().ok().filter(|_| owner.is_list());
        let (list, is_last) = (owner.path.clone(), index.is_some() && owner.below().len() == 1);
        self.restructure(|root| structure::remove(root, if is_last { &list } else { path }));
        self.shifts.extend(index.map(|index| (list, Shift::Removed(index))));
    }

    pub(crate) fn rename(&mut self, table: &str, old: &str, new: &str) {
        let place = self.at(table).at(old);
        if place.exists() && old != new {
            let (path, value) = (place.path.clone(), place.toml());
            self.set(&format!("{table}/{new}"), &value);
            self.remove(&path);
        }
    }

    /// Adds a table at the end of a list, and returns its path.
    pub(crate) fn push(&mut self, list: &str, entries: &[(&str, &str)]) -> String {
        let path = format!("{list}/{}", self.at(list).below().len());
        self.restructure(|root| structure::push(root, list, entries));
        path
    }

    pub(crate) fn swap_with_next(&mut self, list: &str, index: usize) {
        self.restructure(|root| structure::swap_with_next(root, list, index));
        self.shifts.push((list.to_owned(), Shift::SwappedWithNext(index)));
    }

    fn restructure(&mut self, change: impl FnOnce(&mut Item) -> Option<()>) {
        let mut parsed = self.text.parse::<DocumentMut>().ok();
        match parsed.as_mut().and_then(|parsed| change(parsed.as_item_mut())).and(parsed) {
            Some(changed) => self.become_text(&changed.to_string()),
            None => self.has_failed = true,
        }
    }

    fn become_text(&mut self, text: &str) {
        match Self::parse(text) {
            Some(Self { text, root, .. }) => (self.text, self.root) = (text, root),
            None => self.has_failed = true,
        }
    }

    /// `stem_1`, or the first such name that no key or text in the file has.
    pub(crate) fn new_name(&self, stem: &str) -> String {
        let mut names = (1..).map(|number: usize| format!("{stem}_{number}"));
        names.find(|name| !self.text.contains(name)).unwrap_or_default()
    }
}
