//! The choice of a logo for the pages and papers that carry the utility's name.

use super::state::EditorState;
use js_sys::Uint8Array;
use leptos::{prelude::*, task::spawn_local};
use varmepris::Lang;
use varmepris_page::FileField;
use varmepris_publish::{BadLogo, Logo, MAX_LOGO_BYTES};
use varmepris_widget::{Button, Paragraph, memo};
use varmepris_words::{messages as m, say};
use wasm_bindgen_futures::JsFuture;

#[component]
pub(crate) fn LogoField(id: &'static str, editor: EditorState, lang: Lang) -> impl IntoView {
    let refusal = ArcRwSignal::new(None);
    let message = memo({
        let refusal = refusal.clone();
        move |_| match refusal.get() {
            Some(BadLogo::TooLarge) => say!(lang, LOGO_TOO_LARGE, MAX_LOGO_BYTES / 1000),
            Some(BadLogo::NotAPicture) => say!(lang, LOGO_NOT_PICTURE),
            None => String::new(),
        }
    });
    let choose = move |file| {
        let refusal = refusal.clone();
        spawn_local(async move {
            let logo = read(file).await;
            if let Ok(logo) = &logo {
                editor.change(|editor| editor.set_logo(Some(logo.address())));
            }
            refusal.set(logo.err());
        });
    };
    let address = memo(move |_| editor.letterhead().logo().map(str::to_owned));
    let chosen = move || {
        let remove = move || editor.change(|editor| editor.set_logo(None));
        address.get().map(|address| {
            view! {
                <img class="logo" src=address alt=m::YOUR_LOGO.get(lang) />
                <Button label=m::REMOVE_LOGO.get(lang) on_press=remove />
            }
        })
    };
    view! {
        <fieldset>
            <legend>{m::LOGO_TITLE.get(lang)}</legend>
            <p class="help">{say!(lang, LOGO_HELP, MAX_LOGO_BYTES / 1000)}</p>
            <div class="buttons">
                <FileField id label=m::CHOOSE_LOGO.get(lang) accept=".png,.jpg,.jpeg,.webp,.svg" on_choose=choose />
                {chosen}
            </div>
            <div role="status"><Paragraph class="error" text=message /></div>
        </fieldset>
    }
}

/// Of a file that is too large, this reads only enough to refuse it.
async fn read(file: web_sys::File) -> Result<Logo, BadLogo> {
    let start = file.slice_with_i32_and_i32(0, MAX_LOGO_BYTES as i32 + 1);
    let start = start.map_err(|_| BadLogo::NotAPicture)?;
    let buffer = JsFuture::from(start.array_buffer()).await.map_err(|_| BadLogo::NotAPicture)?;
    Logo::of_file(&Uint8Array::new(&buffer).to_vec())
}
