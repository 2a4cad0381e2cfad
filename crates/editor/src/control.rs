//! The form as plain data, ready to draw.
//!
//! A control's id is the path of its value in the document. Where it has no value of its own, the
//! id has a key that starts with `#`, as in `charge/0/#shape`. Drafts store these ids.

use std::iter;
use varmepris::Severity;
use varmepris_present::report::Block;

#[derive(Clone, Debug, PartialEq)]
pub enum Control {
    Field(Field),
    Action(Action),
    Kept(Kept),
    Group(Group),
    /// This is something to read, after its id.
    Report(String, Vec<Block>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub id: String,
    /// The label ends with the unit, if there is one.
    pub label: String,
    pub help: String,
    pub kind: FieldKind,
    /// A flag has `true` or `false` here, and a choice has the value of the chosen option.
    pub text: String,
    /// The field must be filled in, and is not.
    pub is_missing: bool,
    pub diagnostics: Vec<ControlDiagnostic>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum FieldKind {
    Number,
    Date,
    Line,
    Lines,
    Flag,
    Choice(Vec<FieldOption>),
}

impl FieldKind {
    /// Tells whether the field is filled in by typing, and not by choosing.
    pub(crate) fn is_typed(&self) -> bool {
        !matches!(self, Self::Flag | Self::Choice(_))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct FieldOption {
    pub value: String,
    pub label: String,
}

impl FieldOption {
    pub(crate) fn new(value: impl Into<String>, label: impl Into<String>) -> Self {
        Self { value: value.into(), label: label.into() }
    }
}

/// A button.
#[derive(Clone, Debug, PartialEq)]
pub struct Action {
    pub id: String,
    pub label: String,
    pub help: String,
}

/// Something in the file that the form has no field for. It is shown as it is written.
#[derive(Clone, Debug, PartialEq)]
pub struct Kept {
    pub id: String,
    pub label: String,
    pub text: String,
    /// This is its line in the file, counted from 1.
    pub line: usize,
    pub diagnostics: Vec<ControlDiagnostic>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub id: String,
    pub kind: GroupKind,
    pub title: String,
    /// This stands beside the title. For a charge it is the price.
    pub summary: String,
    pub controls: Vec<Control>,
    pub diagnostics: Vec<ControlDiagnostic>,
    /// Something in the group is wrong or missing.
    pub needs_work: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum GroupKind {
    Section,
    /// An entry is a line of the sheet, such as a charge, and folds out.
    Entry,
    /// A fold hides the fields that few need.
    Fold,
    /// A menu folds out to buttons that each add something.
    Menu,
    /// A set has fields that belong together.
    Set,
    /// A row is a set on one line, such as a tier.
    Row,
    /// A comparison shows an old price beside a field for the new one.
    Comparison,
    Buttons,
}

impl GroupKind {
    /// Tells whether the group's controls are out of sight until it is opened.
    pub fn folds(self) -> bool {
        matches!(self, Self::Entry | Self::Fold | Self::Menu)
    }
}

/// What is said to the clerk beside one control.
#[derive(Clone, Debug, PartialEq)]
pub struct ControlDiagnostic {
    pub severity: Severity,
    pub message: String,
}

impl Control {
    pub fn id(&self) -> &str {
        match self {
            Self::Field(Field { id, .. })
            | Self::Action(Action { id, .. })
            | Self::Kept(Kept { id, .. })
            | Self::Group(Group { id, .. })
            | Self::Report(id, _) => id,
        }
    }

    /// Returns the controls inside this one, which only a group has.
    pub fn controls(&self) -> &[Self] {
        if let Self::Group(group) = self { &group.controls } else { &[] }
    }

    pub fn diagnostics(&self) -> &[ControlDiagnostic] {
        match self {
            Self::Field(Field { diagnostics, .. })
            | Self::Kept(Kept { diagnostics, .. })
            | Self::Group(Group { diagnostics, .. }) => diagnostics,
            Self::Action(_) | Self::Report(..) => &[],
        }
    }

    pub fn is_missing(&self) -> bool {
        matches!(self, Self::Field(field) if field.is_missing)
    }
}

/// Returns every control at any depth, with each group before what is in it.
pub(crate) fn flattened(controls: &[Control]) -> Vec<&Control> {
    let with_inner = |control| iter::once(control).chain(flattened(Control::controls(control)));
    controls.iter().flat_map(with_inner).collect()
}

/// Returns the groups around the control with that id, outermost first, and then the control
/// itself. The result is empty if there is no such control.
pub(crate) fn trail<'a>(controls: &'a [Control], id: &str) -> Vec<&'a Control> {
    for control in controls {
        if control.id() == id {
            return vec![control];
        }
        let inner = trail(control.controls(), id);
        if !inner.is_empty() {
            return iter::once(control).chain(inner).collect();
        }
    }
    Vec::new()
}
