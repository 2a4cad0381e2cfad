//! The form, ready to draw. Each control has an id, which is mostly its path in the document.

use varmepris::Severity;
use varmepris_present::report::Block;

#[derive(Clone, Debug, PartialEq)]
pub enum Control {
    Field(Field),
    Action(Action),
    Kept(Kept),
    Group(Group),
    /// An id, and something to read.
    Report(String, Vec<Block>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub id: String,
    /// With its unit.
    pub label: String,
    pub help: String,
    pub kind: FieldKind,
    /// For a flag, `true` or `false`. For a choice, its value.
    pub text: String,
    /// It must be filled in, and is not.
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
    /// Values and their labels.
    Choice(Vec<(String, String)>),
}

impl FieldKind {
    pub(crate) fn is_typed(&self) -> bool {
        !matches!(self, Self::Flag | Self::Choice(_))
    }
}

/// A button.
#[derive(Clone, Debug, PartialEq)]
pub struct Action {
    pub id: String,
    pub label: String,
    pub help: String,
}

/// Something in the file that the form has no control for.
#[derive(Clone, Debug, PartialEq)]
pub struct Kept {
    pub id: String,
    pub label: String,
    pub text: String,
    /// In the file, counted from 1.
    pub line: usize,
    pub diagnostics: Vec<ControlDiagnostic>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub id: String,
    pub kind: GroupKind,
    pub title: String,
    /// Beside the title, such as a charge's price.
    pub summary: String,
    pub controls: Vec<Control>,
    pub diagnostics: Vec<ControlDiagnostic>,
    /// Something in it is wrong or missing.
    pub needs_work: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum GroupKind {
    Section,
    /// A line of the sheet, which folds out.
    Entry,
    /// What few need.
    Fold,
    /// Buttons that add something.
    Menu,
    /// Fields that belong together.
    Set,
    /// A set on one line, such as a tier.
    Row,
    /// An old price, and a field for the new.
    Comparison,
    Buttons,
}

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

/// Every control, each group before what is in it.
pub(crate) fn flattened(controls: &[Control]) -> Vec<&Control> {
    controls
        .iter()
        .flat_map(|control| [control].into_iter().chain(flattened(control.controls())))
        .collect()
}

/// The control with that id, after the groups that it is in. Empty if there is none.
pub(crate) fn trail<'a>(controls: &'a [Control], id: &str) -> Vec<&'a Control> {
    let found = controls.iter().find_map(|control| {
        let inner = if control.id() == id { Vec::new() } else { trail(control.controls(), id) };
        (control.id() == id || !inner.is_empty()).then(|| [vec![control], inner].concat())
    });
    found.unwrap_or_default()
}
