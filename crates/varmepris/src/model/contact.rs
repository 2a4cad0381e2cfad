//! How a customer reaches the utility, and what it invites them to do next.

use crate::model::tool::Tool;
use varmepris_words::Text;

/// The utility's own details. A text is empty if the file does not give it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Contact {
    /// The phone number, which has only digits, spaces and the signs `+`, `-`, `(` and `)`.
    pub phone: String,
    /// The e-mail address, which can follow `mailto:` as it is.
    pub email: String,
    /// The postal address, on one line.
    pub address: String,
    /// The eight digits of the utility's number in the Danish business register.
    pub cvr: String,
}

/// A link that the utility puts under a tool's answer, such as "Become a customer".
#[derive(Clone, Debug, PartialEq)]
pub struct ToolButton {
    /// The tool whose answer it stands under.
    pub tool: Tool,
    /// The words on the button.
    pub label: Text,
    /// Where it leads. The scheme is always `http` or `https`.
    pub url: String,
}
