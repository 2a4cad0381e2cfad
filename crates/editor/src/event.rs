//! What the clerk does to one control, and what the page should do in return.

/// A text that is typed in a field, an option that is chosen, or a press on a button.
#[derive(Clone, Copy)]
pub struct Event<'a> {
    pub id: &'a str,
    /// This is empty for a button.
    pub text: &'a str,
}

#[derive(Default)]
pub struct Response {
    /// The focus should move to the control with this id.
    pub focus: Option<String>,
    /// This says why a button did nothing.
    pub refusal: Option<String>,
    /// This says what the event has replaced or removed, which undo brings back.
    pub notice: Option<String>,
}
