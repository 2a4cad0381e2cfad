//! Limits far above real use, which keep any file quick to read and safe for the stack.

/// The largest tariff file, in bytes of UTF-8.
pub const MAX_FILE_BYTES: usize = 512 * 1024;
/// Entries in one list or table: charges, tiers, questions, choices, values, notes.
pub(crate) const MAX_ENTRIES: usize = 1000;
/// Periods of unchanged prices in one file.
pub(crate) const MAX_PERIODS: usize = 200;
/// A charge is read once for each of its dates. This bounds the bytes of all those readings.
pub(crate) const MAX_BYTES_READ: usize = 8 * MAX_FILE_BYTES;
/// Brackets inside one another in the TOML, and parts of a dotted name.
pub(crate) const MAX_TOML_DEPTH: usize = 8;
pub(crate) const MAX_FORMULA_BYTES: usize = 2000;
/// Brackets, calls and signs inside one another.
pub(crate) const MAX_NESTING: usize = 32;
/// Operations inside one another, counted through the values that a formula uses.
pub(crate) const MAX_DEPTH: usize = 200;
/// Characters in a name, and in what a message repeats of a bad answer.
pub(crate) const MAX_NAME: usize = 60;
/// Characters in a label, unit or choice, which explanations repeat many times.
pub(crate) const MAX_LABEL: usize = 200;
pub(crate) const MAX_DIAGNOSTICS: usize = 20;

/// As much of a text as is worth repeating in a message.
pub(crate) fn excerpt(text: &str) -> String {
    let mut short: String = text.chars().take(MAX_NAME).collect();
    if short.len() < text.len() {
        short.push('…');
    }
    short
}
