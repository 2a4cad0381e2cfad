//! Finds things by name in logarithmic time.

/// A sorted list, which costs the widget less download than a map.
#[derive(Clone, Debug)]
pub(crate) struct Names<T = usize>(Vec<(String, T)>);

impl<T: Copy> Names<T> {
    pub(crate) fn get(&self, name: &str) -> Option<T> {
        self.0.get(self.place(name).ok()?).map(|(_, found)| *found)
    }

    /// Changes nothing if the name is taken.
    pub(crate) fn insert(&mut self, name: &str, named: T) {
        if let Err(place) = self.place(name) {
            self.0.insert(place, (name.to_owned(), named));
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    // Most names differ in length, which is quicker to compare than text.
    fn place(&self, name: &str) -> Result<usize, usize> {
        self.0.binary_search_by(|(known, _)| (known.len(), known.as_str()).cmp(&(name.len(), name)))
    }
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}
