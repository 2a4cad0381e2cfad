//! Finds things by name in logarithmic time.

/// A sorted list, which costs the widget less download than a map.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names(Vec<(String, usize)>);

impl Names {
    pub(crate) fn get(&self, name: &str) -> Option<usize> {
        self.0.get(self.place(name).ok()?).map(|(_, index)| *index)
    }

    /// Returns false, and changes nothing, if the name is taken.
    pub(crate) fn insert(&mut self, name: &str, index: usize) -> bool {
        let Err(place) = self.place(name) else { return false };
        self.0.insert(place, (name.to_owned(), index));
        true
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    // Most names differ in length, which is quicker to compare than text.
    fn place(&self, name: &str) -> Result<usize, usize> {
        self.0.binary_search_by(|(known, _)| (known.len(), known.as_str()).cmp(&(name.len(), name)))
    }
}
