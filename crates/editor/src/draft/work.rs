//! Everything that undo covers, and the file that it is saved as.

use crate::repricing::Proposal;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use varmepris::decode;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Work {
    /// With line feeds alone, as a text area has it.
    pub(crate) text: String,
    pub(crate) extras: Extras,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Extras {
    /// By the field's id.
    pub typed: BTreeMap<String, Typed>,
    pub proposal: Option<Proposal>,
    pub accent: Option<String>,
    /// The sections that the published calculator leaves out. Absent while there are none, since a
    /// stored step to undo is a patch on this JSON.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub hidden_sections: BTreeSet<String>,
    /// The opened file, with a character for each byte, unless that is just the text as UTF-8.
    original: Option<String>,
}

/// What there is to say of something typed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Typed {
    /// It is not in the document.
    Refused { text: String, why: String },
    /// How it was understood.
    Read(String),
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
        let is_plain = work.text.as_bytes() == bytes;
        work.extras.original = (!is_plain).then(|| bytes.iter().copied().map(char::from).collect());
        work
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn accent(&self) -> Option<&str> {
        self.extras.accent.as_deref()
    }

    pub fn shows_section(&self, name: &str) -> bool {
        !self.extras.hidden_sections.contains(name)
    }

    pub(crate) fn has_refused(&self) -> bool {
        self.extras.typed.values().any(|typed| matches!(typed, Typed::Refused { .. }))
    }

    /// The bytes that were opened, if the text is as it was. Else UTF-8, with that file's line
    /// endings and UTF-8 mark.
    pub fn file(&self) -> Vec<u8> {
        let Some(original) = &self.extras.original else { return self.text.clone().into_bytes() };
        let original: Vec<u8> =
            original.chars().filter_map(|byte| u8::try_from(byte).ok()).collect();
        if text_of(&original) == self.text {
            return original;
        }
        let mark = if original.starts_with("\u{feff}".as_bytes()) { "\u{feff}" } else { "" };
        let ending = if decode(&original).contains("\r\n") { "\r\n" } else { "\n" };
        [mark, &self.text.replace('\n', ending)].concat().into_bytes()
    }
}
