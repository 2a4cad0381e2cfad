//! The worker that prices a customer list, off the page's own thread.

use js_sys::{Array, Function, Uint8Array};
use varmepris_batch::{Listener, carry_out};
use wasm_bindgen::prelude::*;

/// As a workbook in memory, a list takes about this many bytes for each byte of its file.
const MEMORY_PER_BYTE: usize = 130;
const MAX_MEMORY: usize = 800_000_000;

/// Passes the number of finished rows to a JavaScript function.
struct Progress(Function);

impl Listener for Progress {
    /// The page already gets these messages from the preview and from the rows.
    fn warn(&mut self, _: &str) {}

    fn progress(&mut self, rows: usize) {
        self.0.call1(&JsValue::NULL, &rows.into()).ok();
    }
}

/// Grows the WebAssembly memory in one step. It otherwise grows 64 KB at a time, which takes a third
/// of a large workbook's time. Memory that is never written to costs nothing.
fn grow_memory(bytes: usize) {
    let mut room = Vec::<u8>::new();
    room.try_reserve(bytes).ok();
    std::hint::black_box(room);
}

/// Carries out a `Job` that is given as JSON. Returns its `Reply` as JSON, and the file that it has made, if any.
#[wasm_bindgen(unchecked_return_type = "[string, Uint8Array<ArrayBuffer>]")]
pub fn run(job: &str, list: &[u8], on_progress: Function) -> Result<Array, JsError> {
    grow_memory(list.len().saturating_mul(MEMORY_PER_BYTE).min(MAX_MEMORY));
    let job = serde_json::from_str(job)?;
    let mut output = Vec::new();
    let reply = carry_out(&job, list, &mut output, &mut Progress(on_progress));
    let reply = serde_json::to_string(&reply)?;
    Ok(Array::of2(&reply.into(), &Uint8Array::from(&output[..])))
}
