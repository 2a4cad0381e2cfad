//! The two lines to paste, and a live page that uses them.

use crate::{parts, state::Site};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_widget::view::{View, el, paragraph};
use varmepris_words::messages as m;

pub(crate) fn page(site: Site, lang: Lang) -> View {
    let code = Memo::new(move |_| varmepris_publish::snippet(&site.chosen.read(), None));
    let mut content =
        vec![paragraph("text", m::EMBED_INTRO.get(lang)), parts::snippet(site, lang, code)];
    // The example loads the real widget, which the offline page does not have beside it.
    if !site.browser().is_offline() {
        content.push(paragraph("text", m::EMBED_LIVE.get(lang)));
        content.push(
            el("iframe").attrs(&[("src", "example.html"), ("title", m::EMBED_FRAME.get(lang))]),
        );
    }
    parts::card(None, content)
}
