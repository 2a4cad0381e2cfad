//! The ways from an answer to the utility: its own buttons, and its phone number and addresses.
//!
//! Every address is the file's own and never has an answer added to it.

use crate::calculator::Setup;
use varmepris::internal::{TariffInternals, Tool};
use varmepris_words::{join, say};

/// A text, and where it leads. `address` is empty for one that is no link.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pointer {
    pub label: String,
    pub address: String,
}

impl Setup {
    /// Returns the utility's buttons for one tool.
    pub fn buttons(&self, tool: Tool) -> Vec<Pointer> {
        let tariff = self.prices(None);
        let mut buttons = Vec::new();
        for button in tariff.buttons().iter().filter(|button| button.tool == tool) {
            buttons.push(Pointer {
                label: join!(self.lang, button.label),
                address: button.url.clone(),
            });
        }
        buttons
    }

    /// Returns those of the utility's contact details that the file gives.
    pub fn contact(&self) -> Vec<Pointer> {
        let lang = self.lang;
        let tariff = self.prices(None);
        let contact = tariff.contact();
        let mut dialled = contact.phone.clone();
        dialled.retain(|sign| sign.is_ascii_digit() || sign == '+');
        let mut pointers = Vec::new();
        let mut add = |detail: &str, label: String, address: String| {
            if !detail.is_empty() {
                pointers.push(Pointer { label, address });
            }
        };
        add(&contact.phone, say!(lang, CALL_US, contact.phone), join!(lang, "tel:", dialled));
        add(&contact.email, contact.email.clone(), join!(lang, "mailto:", contact.email));
        add(&contact.address, contact.address.clone(), String::new());
        add(&contact.cvr, say!(lang, CVR_NUMBER, contact.cvr), String::new());
        pointers
    }
}
