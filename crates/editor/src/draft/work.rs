//! Everything that undo covers, and the file that it is saved as.

use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use varmepris::{decode, internal::Tool};
use varmepris_document::Proposal;

const BYTE_ORDER_MARK: &str = "\u{feff}";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Work {
    /// The text's lines end in a line feed alone, as they do in a text area.
    pub(crate) text: String,
    pub(crate) extras: Extras,
}

/// What belongs to the work, but is not in the file's text.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Extras {
    /// Each of these stands under the id of its field.
    pub typed: BTreeMap<String, Typed>,
    pub proposal: Option<Proposal>,
    pub accent: Option<String>,
    /// The published calculator leaves these sections out. An empty set is not written, because
    /// older drafts lack the field, and their steps to undo are patches on this JSON.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub hidden_sections: BTreeSet<String>,
    /// This names the tool that is published alone. Like the logo, it is not written when it is `None`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tool: Option<String>,
    /// This is a `data:` address, which holds the picture itself.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub logo: Option<String>,
    /// This is the opened file, with one character for each of its bytes. It is `None` if those
    /// bytes are just the text as UTF-8.
    original: Option<String>,
}

impl Extras {
    /// The choices for publishing belong to the utility's website, so they outlast any one file.
    pub(crate) fn take_looks_from(&mut self, other: &Self) {
        self.accent.clone_from(&other.accent);
        self.hidden_sections.clone_from(&other.hidden_sections);
        self.tool.clone_from(&other.tool);
        self.logo.clone_from(&other.logo);
    }
}

/// What there is to say about a text that was typed in a field.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Typed {
    /// The text could not be read, and so is not in the document.
    Refused { text: String, why: String },
    /// The text was read, and this message says how it was understood.
    Read(String),
}

impl Typed {
    pub(crate) fn is_refused(&self) -> bool {
        matches!(self, Self::Refused { .. })
    }
}

fn text_of(bytes: &[u8]) -> String {
    decode(bytes).replace("\r\n", "\n")
}

impl Work {
    pub(crate) fn of_text(text: String) -> Self {
        Self { text, ..Self::default() }
    }

    pub(crate) fn of_file(bytes: &[u8]) -> Self {
        let mut work = Self::of_text(text_of(bytes));
        if work.text.as_bytes() != bytes {
            work.extras.original = Some(bytes.iter().copied().map(char::from).collect());
        }
        work
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn accent(&self) -> Option<&str> {
        self.extras.accent.as_deref()
    }

    pub fn tool(&self) -> Option<Tool> {
        Tool::named(self.extras.tool.as_deref()?)
    }

    pub fn logo(&self) -> Option<&str> {
        self.extras.logo.as_deref()
    }

    pub fn shows_section(&self, name: &str) -> bool {
        !self.extras.hidden_sections.contains(name)
    }

    pub(crate) fn has_refused(&self) -> bool {
        self.extras.typed.values().any(Typed::is_refused)
    }

    /// Returns the bytes to save. An unchanged file comes back exactly as it was opened. A changed
    /// one is UTF-8, with the line endings and the byte order mark that it had.
    pub fn file(&self) -> Vec<u8> {
        let Some(original) = &self.extras.original else { return self.text.clone().into_bytes() };
        let original: Vec<u8> =
            original.chars().filter_map(|byte| u8::try_from(byte).ok()).collect();
        if text_of(&original) == self.text {
            return original;
        }
        let has_mark = original.starts_with(BYTE_ORDER_MARK.as_bytes());
        let mark = if has_mark { BYTE_ORDER_MARK } else { "" };
        let ending = if decode(&original).contains("\r\n") { "\r\n" } else { "\n" };
        [mark, &self.text.replace('\n', ending)].concat().into_bytes()
    }
}
