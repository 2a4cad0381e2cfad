//! The element's events.

use crate::memos::effect;
use leptos::prelude::*;
use serde::Serialize;
use varmepris::Bill;
use wasm_bindgen::JsValue;

/// Tells the page of each new result, and of the answers ceasing to give one.
pub(crate) fn announce(bill: ArcMemo<Option<Bill>>, host: web_sys::Element) {
    effect(Box::new(move || {
        let bill = bill.read();
        let detail = bill.serialize(&serde_wasm_bindgen::Serializer::json_compatible());
        let name = if bill.is_some() { "varmepris-result" } else { "varmepris-invalid" };
        // A listener may take the widget off the page, so nothing is left locked while it runs.
        drop(bill);
        let init = web_sys::CustomEventInit::new();
        init.set_bubbles(true);
        init.set_composed(true);
        init.set_detail(&detail.unwrap_or(JsValue::NULL));
        if let Ok(event) = web_sys::CustomEvent::new_with_event_init_dict(name, &init) {
            host.dispatch_event(&event).ok();
        }
    }));
}
