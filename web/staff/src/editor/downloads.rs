//! The files that the editor offers for download. Each download returns what to tell the clerk afterwards.

use super::state::EditorState;
use crate::browser::StaffBrowser;
use js_sys::Uint8Array;
use leptos::prelude::*;
use varmepris_editor::Screen;
use varmepris_publish::{BUILT_FILES, Build, Looks, Moment, Publication, file_stem, zip};
use varmepris_words::{Phrase, messages as m};

/// Returns the name of the downloaded files, without an extension.
pub(super) fn stem(screen: &Screen) -> String {
    file_stem(screen.tariff.as_ref().map_or("", |tariff| &tariff.about().utility))
}

/// Unfinished work can be downloaded too, as long as the file holds all of it.
pub(super) fn tariff_file(editor: EditorState) -> &'static Phrase {
    let screen = editor.screen.read_untracked();
    if !screen.is_whole {
        return &m::NOT_DOWNLOADED;
    }
    let file = editor.editor.read_untracked().draft().work().file();
    editor.office.browser().download(&(stem(&screen) + ".toml"), &Uint8Array::from(&file[..]));
    if screen.is_publishable { &m::NOTHING } else { &m::DOWNLOADED_UNFINISHED }
}

pub(super) async fn offline_page(editor: EditorState) -> &'static Phrase {
    let make = |publication: &Publication, build: &Build| publication.offline_page(build);
    publish(editor, Looks::default(), &["offline.html"], ".html", make).await
}

/// Downloads a zip of all that `varmepris export` writes.
pub(super) async fn whole_folder(editor: EditorState, looks: Looks) -> &'static Phrase {
    let make =
        |publication: &Publication, build: &Build| zip(&publication.files(build)?, Some(now()));
    publish(editor, looks, &BUILT_FILES, ".zip", make).await
}

fn now() -> Moment {
    let now = js_sys::Date::new_0();
    Moment {
        year: now.get_full_year() as u16,
        month: now.get_month() as u8 + 1,
        day: now.get_date() as u8,
        hour: now.get_hours() as u8,
        minute: now.get_minutes() as u8,
        second: now.get_seconds() as u8,
    }
}

async fn publish(
    editor: EditorState,
    looks: Looks,
    needed: &[&'static str],
    extension: &str,
    make: fn(&Publication, &Build) -> Result<Vec<u8>, String>,
) -> &'static Phrase {
    let browser = editor.office.browser();
    // These are copied before the files are fetched, since the clerk may edit the draft meanwhile.
    let stem = stem(&editor.screen.read_untracked());
    let text = editor.screen.read_untracked().text.clone();
    if !editor.screen.read_untracked().is_publishable {
        return &m::PUBLISH_WAITS;
    }
    let Some(build) = fetch(&browser, needed).await else { return &m::NOT_PACKED };
    let tariffs = [(&*stem, &*text)];
    let file = Publication::new(&tariffs, looks).and_then(|all| make(&all, &build).ok());
    let Some(file) = file else { return &m::NOT_PACKED };
    browser.download(&[&stem, extension].concat(), &Uint8Array::from(&file[..]));
    &m::NOTHING
}

async fn fetch(browser: &StaffBrowser, names: &[&'static str]) -> Option<Build> {
    let mut build = Build::new();
    for name in names {
        build.insert(name, Uint8Array::new(&browser.built_file(name).await.ok()?).to_vec());
    }
    Some(build)
}
