//! Finds things by name in logarithmic time.

/// A map from names to values. It is a sorted list, which makes the widget smaller than a
/// `BTreeMap` would.
#[derive(Clone, Debug)]
pub(crate) struct Names<T = usize>(Vec<(String, T)>);

impl<T: Copy> Names<T> {
    pub(crate) fn get(&self, name: &str) -> Option<T> {
        let index = self.search(name).ok()?;
        self.0.get(index).map(|(_, found)| *found)
    }

    /// Adds a name. If the name is already there, it keeps its first value.
    pub(crate) fn insert(&mut self, name: &str, named: T) {
        if let Err(index) = self.search(name) {
            self.0.insert(index, (name.to_owned(), named));
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    // The list is sorted by length first, since most names differ in length and that is quicker to
    // compare than text.
    fn search(&self, name: &str) -> Result<usize, usize> {
        self.0.binary_search_by(|(known, _)| (known.len(), known.as_str()).cmp(&(name.len(), name)))
    }
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}
