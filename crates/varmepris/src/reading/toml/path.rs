//! Finds where in a file's tree a diagnostic stands.

use crate::reading::{raw_diagnostic::RawDiagnostic, toml::tree::TomlValue};

/// Returns the steps from the top of the file to what a diagnostic is about.
///
/// A step is a key of a table or an index in a list, as in `charge`, `0`, `price`. The path is
/// worked out afterwards from the offset, so that reading a sound file pays nothing for it.
pub(crate) fn path_of(diagnostic: &RawDiagnostic, tree: &TomlValue<'_>) -> Vec<String> {
    // The file as a whole has offset 0, which its first key may have too.
    let is_about_whole_file = diagnostic.offset() == 0 && diagnostic.key().is_empty();
    if is_about_whole_file {
        return Vec::new();
    }
    path_to(diagnostic.offset(), tree).unwrap_or_default()
}

/// A list with the heading `[[name]]` starts at the same offset as its first item. The item wins.
fn path_to(offset: usize, value: &TomlValue<'_>) -> Option<Vec<String>> {
    let is_list = matches!(value, TomlValue::List { .. });
    for (index, entry) in value.entries().iter().enumerate() {
        let mut path = match path_to(offset, &entry.value) {
            Some(deeper) => deeper,
            None if entry.offset == offset => Vec::new(),
            None => continue,
        };
        let step = if is_list { index.to_string() } else { entry.key.to_string() };
        path.insert(0, step);
        return Some(path);
    }
    None
}
