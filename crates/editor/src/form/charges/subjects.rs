//! The options with which a question or a value is chosen.

use crate::control::FieldOption;
use varmepris_document::Subject;

pub(super) fn option(subject: &Subject) -> FieldOption {
    let Subject { name, label, unit, .. } = subject;
    if unit.is_empty() {
        FieldOption::new(name, label)
    } else {
        FieldOption::new(name, format!("{label} ({unit})"))
    }
}
