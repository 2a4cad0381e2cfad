//! The files that the editor offers for download, and what the clerk is told about each.

use super::state::EditorState;
use js_sys::Uint8Array;
use leptos::{prelude::*, task::spawn_local};
use varmepris::Lang;
use varmepris_editor::Screen;
use varmepris_papers::published_sheets;
use varmepris_publish::{
    BUILT_FILES, Build, Looks, Moment, Publication, file_stem, is_built_file, zip,
};
use varmepris_widget::Button;
use varmepris_words::{Phrase, messages as m, say};

/// Returns the name of the downloaded files, without an extension.
pub(super) fn stem(screen: &Screen) -> String {
    file_stem(utility(screen))
}

fn utility(screen: &Screen) -> &str {
    screen.tariff.as_ref().map_or("", |tariff| &tariff.about().utility)
}

/// Unfinished work can be downloaded too, as long as the file holds all of it.
pub(super) fn tariff_file(editor: EditorState) -> &'static Phrase {
    let screen = editor.screen.get_untracked();
    if !screen.is_whole {
        return &m::NOT_DOWNLOADED;
    }
    let file = editor.editor.read_untracked().draft().work().file();
    editor.office.browser().download(&(stem(&screen) + ".toml"), &Uint8Array::from(&file[..]));
    editor.note_download(screen.text.clone());
    if screen.is_publishable { &m::NOTHING } else { &m::DOWNLOADED_UNFINISHED }
}

/// A download that is made from the calculator's own files, which must be fetched first.
#[derive(Clone, Copy)]
pub(super) struct Package {
    label: &'static Phrase,
    needed: &'static [&'static str],
    extension: &'static str,
    make: fn(&Publication, &Build) -> Result<Vec<u8>, String>,
}

pub(super) static OFFLINE_PAGE: Package = Package {
    label: &m::DOWNLOAD_OFFLINE,
    needed: &["offline.html"],
    extension: ".html",
    make: |publication, build| publication.offline_page(build),
};

/// This is a zip of all that `varmepris export` writes.
pub(super) static WHOLE_FOLDER: Package = Package {
    label: &m::DOWNLOAD_ZIP,
    needed: &BUILT_FILES,
    extension: ".zip",
    make: |publication, build| zip(&publication.files(build)?, Some(now())),
};

/// A button that downloads a package, and a line beside it that says how that is going.
#[component]
pub(super) fn PackageButton(
    editor: EditorState,
    lang: Lang,
    package: Package,
    looks: impl Fn() -> Looks + 'static,
) -> impl IntoView {
    let status = ArcRwSignal::new(String::new());
    let is_busy = ArcRwSignal::new(false);
    let shown = status.clone();
    let start = move || {
        if is_busy.get_untracked() {
            return;
        }
        is_busy.set(true);
        let looks = looks();
        let status = status.clone();
        let is_busy = is_busy.clone();
        spawn_local(async move {
            let outcome = publish(editor, lang, package, looks, &status).await;
            status.set(outcome.err().unwrap_or_default());
            is_busy.set(false);
        });
    };
    view! {
        <Button label=package.label.get(lang) on_press=start />
        <span class="help" role="status">{shown}</span>
    }
}

fn now() -> Moment {
    let now = js_sys::Date::new_0();
    Moment {
        year: now.get_utc_full_year() as u16,
        month: now.get_utc_month() as u8 + 1,
        day: now.get_utc_date() as u8,
        hour: now.get_utc_hours() as u8,
        minute: now.get_utc_minutes() as u8,
        second: now.get_utc_seconds() as u8,
    }
}

/// The error says why nothing was downloaded.
async fn publish(
    editor: EditorState,
    lang: Lang,
    package: Package,
    looks: Looks,
    status: &ArcRwSignal<String>,
) -> Result<(), String> {
    let browser = editor.office.browser();
    // This is copied before the files are fetched, since the clerk may edit the draft meanwhile.
    let screen = editor.screen.get_untracked();
    if !screen.is_publishable {
        return Err(say!(lang, PUBLISH_WAITS));
    }
    let mut build = Build::new();
    for (name, number) in package.needed.iter().zip(1_usize..) {
        status.set(say!(lang, PACKING, number, package.needed.len()));
        let file = browser.built_file(name).await.map_err(|_| say!(lang, NOT_FETCHED, name))?;
        let file = Uint8Array::new(&file).to_vec();
        if !is_built_file(name, &file) {
            return Err(say!(lang, WRONG_FILE_SERVED, name));
        }
        build.insert(name, file);
    }
    let stem = stem(&screen);
    let tariffs = [(&*stem, &*screen.text)];
    let today = editor.office.context().today;
    let sheets = screen.tariff.as_ref().map(|tariff| published_sheets(tariff, &looks, today));
    let publication = Publication::new(&tariffs, looks)
        .map(|all| all.for_utility(utility(&screen)).with_sheets(sheets.unwrap_or_default()));
    let file = publication.and_then(|all| (package.make)(&all, &build).ok());
    let file = file.ok_or_else(|| say!(lang, NOT_PACKED))?;
    browser.download(&[&stem, package.extension].concat(), &Uint8Array::from(&file[..]));
    editor.note_download(screen.text.clone());
    Ok(())
}
