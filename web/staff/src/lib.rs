//! The staff's pages: the editor and customer lists. The site loads them when one is opened.
#![allow(unreachable_pub, reason = "the component macro makes public helpers")]

mod browser;
mod editor;
mod fields;
mod lists;
mod office;

use browser::StaffBrowser;
use editor::{EditorPage, state::EditorState};
use leptos::prelude::*;
use lists::{ListsPage, state::ListsState};
use office::Office;
use varmepris::Lang;
use wasm_bindgen::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Page {
    Editor,
    Lists,
}

#[derive(Clone, Copy)]
struct Shown {
    page: Page,
    lang: Lang,
}

impl Shown {
    fn from_names(page: &str, lang: &str) -> Self {
        Self {
            page: if page == "editor" { Page::Editor } else { Page::Lists },
            lang: Lang::from_tag(lang).unwrap_or(Lang::Da),
        }
    }
}

/// The site chooses through this what is shown.
#[wasm_bindgen]
pub struct Pages {
    shown: ArcRwSignal<Shown>,
    to_edit: ArcRwSignal<String>,
}

#[wasm_bindgen]
impl Pages {
    /// Shows a page, which is named as it is in links.
    pub fn show(&self, page: &str, lang: &str) {
        self.shown.set(Shown::from_names(page, lang));
    }

    /// Opens one of the site's tariffs in the editor.
    pub fn edit(&self, id: String) {
        self.to_edit.set(id);
    }
}

/// Draws a page in `root`. `ids` name the site's tariffs, and `files` has their bytes in the same order.
#[wasm_bindgen]
pub fn start(
    root: web_sys::HtmlElement,
    browser: StaffBrowser,
    page: &str,
    lang: &str,
    ids: Vec<String>,
    files: Vec<js_sys::Uint8Array>,
) -> Pages {
    let shown = ArcRwSignal::new(Shown::from_names(page, lang));
    let to_edit = ArcRwSignal::default();
    let pages = Pages { shown: shown.clone(), to_edit: to_edit.clone() };
    // What is made here is never disposed of, so any view may read it at any time.
    let app = move || {
        let shown = RwSignal::from(shown);
        let files = ids.into_iter().zip(files.iter().map(js_sys::Uint8Array::to_vec));
        let office = Office::new(browser, Memo::new(move |_| shown.get().lang), files);
        let editor = EditorState::new(office);
        Effect::watch(
            move || to_edit.get(),
            move |id: &String, _, _| editor.resume_or_open(id),
            true,
        );
        let lists = ListsState::new(office, editor);
        view! {
            // This list of one has a key, so that the page is built anew for another language.
            <For
                each=move || [shown.get()]
                key=|shown| (shown.page, shown.lang.tag())
                children=move |Shown { page, lang }| match page {
                    Page::Editor => view! { <EditorPage editor lang /> }.into_any(),
                    Page::Lists => view! { <ListsPage lists lang /> }.into_any(),
                }
            />
        }
    };
    mount_to(root, app).forget();
    pages
}
