//! Breaks text into lines.

/// Reports are laid out for a terminal of this many columns.
pub(crate) const WIDTH: usize = 80;

/// Starts the first line with `lead`, and the others with as many spaces. An empty text gives no line.
pub(crate) fn wrap(text: &str, lead: &str, width: usize) -> String {
    if text.is_empty() {
        return String::new();
    }
    let indent = " ".repeat(lead.chars().count());
    let options = textwrap::Options::new(width).initial_indent(lead).subsequent_indent(&indent);
    textwrap::fill(text, options) + "\n"
}
