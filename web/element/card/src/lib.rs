//! The wasm of `varmepris.price.js`, which has only the yearly price.

use varmepris_element::{Mounted, Settings};
use wasm_bindgen::prelude::*;

/// Draws the card, or throws the reason why a tariff cannot be read.
#[wasm_bindgen]
pub fn mount(settings: &Settings) -> Result<Mounted, String> {
    varmepris_element::mount(settings, varmepris_widget::card)
}
