//! The worker that prices a customer list, off the page's own thread.

use js_sys::{Array, Function, Uint8Array};
use varmepris_batch::{Listener, carry_out};
use wasm_bindgen::prelude::*;

/// About what a list takes as a workbook in memory, for each byte of its file.
const MEMORY_PER_BYTE: usize = 80;
const MOST_MEMORY: usize = 500_000_000;

struct Progress(Function);

impl Listener for Progress {
    /// The page has these from the preview and from the rows.
    fn warn(&mut self, _: &str) {}

    fn progress(&mut self, rows: usize) {
        self.0.call1(&JsValue::NULL, &rows.into()).ok();
    }
}

/// Memory otherwise grows 64 KB at a time, which takes a third of a large workbook's time. What is
/// never written to costs nothing.
fn grow_memory(bytes: usize) {
    let mut room = Vec::<u8>::new();
    room.try_reserve(bytes).ok();
    std::hint::black_box(room);
}

/// Takes a `Job` as JSON. Gives its `Reply` as JSON, and the priced list if there is one.
#[wasm_bindgen(unchecked_return_type = "[string, Uint8Array<ArrayBuffer>]")]
pub fn run(job: &str, list: &[u8], on_progress: Function) -> Result<Array, JsError> {
    grow_memory(list.len().saturating_mul(MEMORY_PER_BYTE).min(MOST_MEMORY));
    let mut output = Vec::new();
    let reply =
        carry_out(&serde_json::from_str(job)?, list, &mut output, &mut Progress(on_progress));
    Ok(Array::of2(&serde_json::to_string(&reply)?.into(), &Uint8Array::from(&output[..])))
}
