//! Decides where in the editor each of the engine's diagnostics is shown.

use crate::control::{Control, GroupKind, flattened, trail};
use varmepris::{
    Severity,
    internal::{DiagnosticKind, TypedDiagnostic},
};
use varmepris_document::{Document, parent};

/// A `Route` is where a diagnostic is shown.
pub(super) enum Route<'a> {
    AtControl(&'a Control),
    /// The form has no control for it, so it is listed by its line in the text.
    InText,
    /// It would only repeat the form, or is about something that is out of sight.
    Nowhere,
}

pub(super) fn route<'a>(
    diagnostic: &TypedDiagnostic,
    controls: &'a [Control],
    document: Option<&Document>,
) -> Route<'a> {
    let path = path_in_form(diagnostic);
    let is_error = diagnostic.severity == Severity::Error;
    // The engine refuses whatever is not filled in yet. The form marks that in its own words, so
    // the engine's error is left out while the form has something to say there.
    if let Some(control) = control_for(&path, controls) {
        let is_repeat = is_error && is_unfinished(entry_around(control, controls));
        return if is_repeat { Route::Nowhere } else { Route::AtControl(control) };
    }
    let is_hidden = if is_error {
        has_blank_in_formula(&path, document) && controls.iter().any(is_unfinished)
    } else {
        // While new prices are being typed, their section is all that the form shows.
        controls.len() == 1
    };
    if is_hidden { Route::Nowhere } else { Route::InText }
}

/// Something that the file lacks has no path of its own. It belongs where the form can add it.
fn path_in_form(diagnostic: &TypedDiagnostic) -> String {
    match diagnostic.kind {
        DiagnosticKind::NoCharge => "charge".to_owned(),
        DiagnosticKind::NoExample | DiagnosticKind::NoExampleOfNewPrices { .. } => {
            "example".to_owned()
        }
        _ => diagnostic.path.join("/"),
    }
}

/// Finds the control whose id is `path`, or else the first field under that path. If there is
/// neither, it looks in the same way for the table or list that holds the path.
fn control_for<'a>(path: &str, controls: &'a [Control]) -> Option<&'a Control> {
    let all = flattened(controls);
    let mut path = path;
    while !path.is_empty() {
        if let Some(own) = all.iter().find(|control| control.id() == path) {
            return Some(own);
        }
        // What is said of all of a charge's steps belongs at the charge, and not at the first step.
        let is_list_of_steps =
            ["/tiers", "/bands", "/seasons"].iter().any(|key| path.ends_with(key));
        let prefix = format!("{path}/");
        let is_field_under = |control: &Control| {
            matches!(control, Control::Field(_) | Control::Kept(_))
                && control.id().starts_with(&prefix)
        };
        if !is_list_of_steps && let Some(field) = all.iter().find(|control| is_field_under(control))
        {
            return Some(field);
        }
        path = parent(path);
    }
    None
}

/// Returns the entry, such as a charge, that holds a control. One that is in none stands for itself.
fn entry_around<'a>(control: &'a Control, controls: &'a [Control]) -> &'a Control {
    let is_entry = |outer: &&Control| match outer {
        Control::Group(group) => group.kind == GroupKind::Entry,
        _ => false,
    };
    trail(controls, control.id()).into_iter().find(is_entry).unwrap_or(control)
}

/// Tells whether the form itself has marked this control, or one inside it, as missing or wrong.
fn is_unfinished(control: &Control) -> bool {
    let is_wrong = control.diagnostics().iter().any(|own| own.severity == Severity::Error);
    control.is_missing() || is_wrong || control.controls().iter().any(is_unfinished)
}

/// The form writes `?` in a formula for a figure that is yet to be filled in.
fn has_blank_in_formula(path: &str, document: Option<&Document>) -> bool {
    let formula = document.and_then(|document| document.at(path).text());
    formula.is_some_and(|formula| formula.contains('?'))
}
