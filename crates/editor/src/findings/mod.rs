//! Puts the engine's findings at the fields that they are about, and lists all that is left to do.

mod refusal;
mod rewording;

pub(crate) use refusal::{is_no_tariff_file, needs_format_2};

use crate::{
    document::{Document, parent},
    part::{GroupKind, Part, Remark, flattened, trail},
};
use varmepris::{Lang, Severity, internal::TypedDiagnostic};
use varmepris_words::{list, say};

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub severity: Severity,
    /// The part that it stands at. `None` if it is only to be found in the text.
    pub id: Option<String>,
    pub line: usize,
    /// The charge and field, or the line.
    pub place: String,
    pub message: String,
}

pub(crate) fn place(
    parts: &mut [Part],
    diagnostics: &[TypedDiagnostic],
    doc: Option<&Document>,
    lang: Lang,
) -> Vec<Finding> {
    let (mut in_text, mut at_parts) = (Vec::new(), Vec::new());
    let is_unfinished = |part: &Part| {
        let is_wrong =
            |part: &&Part| part.remarks().iter().any(|remark| remark.severity == Severity::Error);
        flattened(std::slice::from_ref(part)).iter().any(|part| part.is_missing() || is_wrong(part))
    };
    for typed in diagnostics {
        let TypedDiagnostic { severity, line, .. } = *typed;
        let message = typed.message(lang);
        let path = rewording::path_in_form(typed);
        let is_error = severity == Severity::Error;
        let way = target(parts, &path).map(|id| trail(parts, id)).unwrap_or_default();
        // The form has already said what is lacking there, in its own words.
        let is_entry =
            |part: &&&Part| matches!(part, Part::Group(group) if group.kind == GroupKind::Entry);
        let is_said = match way.iter().find(is_entry).or(way.last()) {
            Some(owner) => is_unfinished(owner),
            None => {
                doc.and_then(|doc| doc.at(&path).text()).is_some_and(|text| text.contains('?'))
                    && parts.iter().any(is_unfinished)
            }
        };
        match way.last() {
            _ if is_error && is_said => {}
            Some(part) => {
                let message = if matches!(part, Part::Kept(_)) {
                    message
                } else {
                    rewording::for_the_form(typed, lang)
                };
                at_parts.push((part.id().to_owned(), Remark { severity, message }));
            }
            // While new prices are being typed, the rest of the form is out of sight.
            None if !is_error && parts.len() == 1 => {}
            None => in_text.push(Finding {
                severity,
                id: None,
                line,
                place: say!(lang, AT_LINE, line),
                message,
            }),
        }
    }
    let mut findings = Vec::new();
    gather(parts, &at_parts, "", lang, &mut findings);
    findings.append(&mut in_text);
    findings.sort_by_key(|found| {
        [Severity::Error, Severity::Warning].map(|severity| found.severity != severity)
    });
    findings
}

/// The part for that path, else the first field under it, else the same for what it is in.
/// What is said of all the tiers is for their charge.
fn target<'a>(parts: &'a [Part], path: &str) -> Option<&'a str> {
    let (all, under) = (flattened(parts), format!("{path}/"));
    let is_list = ["/tiers", "/bands", "/seasons"].iter().any(|key| path.ends_with(key));
    let own = all.iter().find(|part| part.id() == path);
    let inner = || {
        all.iter().find(|part| {
            !is_list
                && matches!(part, Part::Field(_) | Part::Kept(_))
                && part.id().starts_with(&under)
        })
    };
    let found = own.or_else(inner).map(|part| part.id());
    found.or_else(|| target(parts, Some(parent(path)).filter(|owner| !owner.is_empty())?))
}

/// Gives each part its remarks, and lists them. Returns whether anything is wrong or missing.
fn gather(
    parts: &mut [Part],
    more: &[(String, Remark)],
    owner: &str,
    lang: Lang,
    findings: &mut Vec<Finding>,
) -> bool {
    let mut needs_work = false;
    for part in parts {
        let (id, is_missing) = (part.id().to_owned(), part.is_missing());
        let (name, remarks) = match part {
            Part::Field(field) => (&field.label, &mut field.remarks),
            Part::Kept(kept) => (&kept.label, &mut kept.remarks),
            Part::Group(group) => (&group.title, &mut group.remarks),
            Part::Action(_) | Part::Report(..) => continue,
        };
        // How a figure was read is for its field alone.
        let own = remarks.iter().filter(|remark| remark.severity != Severity::Hint).cloned();
        let from_engine: Vec<_> =
            more.iter().filter(|(at, _)| *at == id).map(|(_, remark)| remark.clone()).collect();
        let missing =
            is_missing.then(|| Remark { severity: Severity::Error, message: String::new() });
        let place = list(lang, [owner, name], " – ");
        let mut is_wrong = false;
        for Remark { severity, message } in
            missing.into_iter().chain(own).chain(from_engine.clone())
        {
            is_wrong |= severity == Severity::Error;
            findings.push(Finding {
                severity,
                id: Some(id.clone()),
                line: 0,
                place: place.clone(),
                message,
            });
        }
        remarks.extend(from_engine);
        if let Part::Group(group) = part {
            let is_named = !matches!(group.kind, GroupKind::Section | GroupKind::Fold);
            is_wrong |= gather(
                &mut group.parts,
                more,
                if is_named { &place } else { owner },
                lang,
                findings,
            );
            group.needs_work = is_wrong;
        }
        needs_work |= is_wrong;
    }
    needs_work
}
