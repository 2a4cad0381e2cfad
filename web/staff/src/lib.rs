//! The staff's pages: the editor and customer lists. The site loads them when one is opened.
#![allow(unreachable_pub, reason = "the component macro makes public helpers")]

mod browser;
mod editor;
mod lists;
mod office;

use browser::StaffBrowser;
use editor::{EditorPage, EditorState};
use leptos::prelude::*;
use lists::{ListsPage, ListsState};
use office::Office;
use varmepris::Lang;
use wasm_bindgen::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Page {
    Editor,
    Lists,
}

fn shown(page: &str, lang: &str) -> (Page, Lang) {
    (
        if page == "editor" { Page::Editor } else { Page::Lists },
        Lang::from_tag(lang).unwrap_or(Lang::Da),
    )
}

/// The site's way to choose what is shown.
#[wasm_bindgen]
pub struct Pages {
    shown: ArcRwSignal<(Page, Lang)>,
    to_edit: ArcRwSignal<String>,
}

#[wasm_bindgen]
impl Pages {
    /// `page` is its name in links.
    pub fn show(&self, page: &str, lang: &str) {
        self.shown.set(shown(page, lang));
    }

    /// Opens one of the site's tariffs in the editor.
    pub fn edit(&self, id: String) {
        self.to_edit.set(id);
    }
}

/// Draws a page in `root`. Each id has the bytes of its tariff file at the same place in `files`.
#[wasm_bindgen]
pub fn start(
    root: web_sys::HtmlElement,
    browser: StaffBrowser,
    page: &str,
    lang: &str,
    ids: Vec<String>,
    files: Vec<js_sys::Uint8Array>,
) -> Pages {
    let (shown, to_edit) = (ArcRwSignal::new(shown(page, lang)), ArcRwSignal::default());
    let pages = Pages { shown: shown.clone(), to_edit: to_edit.clone() };
    // What is made here is never disposed of, so any view may read it at any time.
    let app = move || {
        let shown = RwSignal::from(shown);
        let files = ids.into_iter().zip(files.iter().map(js_sys::Uint8Array::to_vec));
        let office = Office::new(browser, Memo::new(move |_| shown.get().1), files);
        let editor = EditorState::new(office);
        Effect::watch(
            move || to_edit.get(),
            move |id: &String, _, _| editor.resume_or_open(id),
            true,
        );
        let lists = ListsState::new(office, editor);
        view! {
            // Keyed, so that a page is built anew for another language.
            <For
                each=move || [shown.get()]
                key=|(page, lang)| (*page, lang.tag())
                children=move |(page, lang)| match page {
                    Page::Editor => view! { <EditorPage editor lang /> }.into_any(),
                    Page::Lists => view! { <ListsPage lists lang /> }.into_any(),
                }
            />
        }
    };
    mount_to(root, app).forget();
    pages
}
