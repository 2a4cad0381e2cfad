//! Values that change on a date.

use crate::form::kit::{
    ask::Ask,
    builder::{Builder, Scope},
};
use varmepris_document::KeyPath;
use varmepris_words::say;

/// Calls `draw` for each dated version of a value, or for the value itself if it is not dated.
/// Several versions get a button that removes the newest.
pub(crate) fn each<'a>(
    ui: &mut Builder<'a>,
    path: &KeyPath<'a>,
    draw: &mut dyn FnMut(&mut Builder<'a>, &KeyPath<'a>),
) {
    let Some(versions) = path.versions() else { return draw(ui, path) };
    for version in &versions {
        let scope = Scope {
            days: ui.scope.days.within_version(version),
            is_version: true,
            is_superseded: ui.scope.is_superseded || version.end.is_some(),
            ..ui.scope.clone()
        };
        ui.within(scope, |ui| each(ui, &version.path, draw));
    }
    let [oldest, between @ .., newest] = &versions[..] else { return };
    let ask = Ask::new(say!(ui.lang, E_DROP_VERSION, newest.first));
    ui.button(&path.join("#drop"), ask, |change| {
        if between.is_empty() {
            // The one version that is left needs no date.
            change.doc.set(path.as_str(), &oldest.path.toml());
        } else {
            change.doc.remove(newest.path.as_str());
        }
        change.focus = Some(path.to_string());
        Ok(())
    });
}
