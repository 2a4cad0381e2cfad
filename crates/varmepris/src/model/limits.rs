//! Limits far above real use, which keep any file quick to read and safe for the stack.

/// The size of the largest tariff file that is accepted, in bytes of UTF-8.
pub const MAX_FILE_BYTES: usize = 512 * 1024;
/// The most entries in one list or table, such as charges, tiers, questions or notes.
pub(crate) const MAX_ENTRIES: usize = 1000;
/// The most periods of unchanged prices in one file.
pub(crate) const MAX_PERIODS: usize = 200;
/// The most bytes that are read in all, given that a charge is read once for each of its dates.
pub(crate) const MAX_BYTES_READ: usize = 8 * MAX_FILE_BYTES;
/// The deepest nesting of brackets in the TOML, and the most segments in a dotted key.
pub(crate) const MAX_TOML_DEPTH: usize = 8;
pub(crate) const MAX_FORMULA_BYTES: usize = 2000;
/// The deepest nesting of brackets, calls and signs in one formula.
pub(crate) const MAX_NESTING: usize = 32;
/// The deepest nesting of operations, counting through the named values that a formula uses.
pub(crate) const MAX_DEPTH: usize = 200;
/// The most characters in a name, and in the excerpt that a message quotes from a bad answer.
pub(crate) const MAX_NAME: usize = 60;
/// The most characters in a label, unit or choice. Explanations repeat these many times.
pub(crate) const MAX_LABEL: usize = 200;
pub(crate) const MAX_DIAGNOSTICS: usize = 20;

/// Returns the start of a text, cut short enough to quote in a message.
pub(crate) fn excerpt(text: &str) -> String {
    let mut short: String = text.chars().take(MAX_NAME).collect();
    if short.len() < text.len() {
        short.push('…');
    }
    short
}
