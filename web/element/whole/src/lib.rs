//! The wasm of `varmepris.js` and `varmepris.bundle.js`, which has every tool.

use varmepris_element::{Mounted, Settings};
use wasm_bindgen::prelude::*;

/// Draws the calculator, or throws the reason why a tariff cannot be read.
#[wasm_bindgen]
pub fn mount(settings: &Settings) -> Result<Mounted, String> {
    varmepris_element::mount(settings, varmepris_widget::calculator)
}
