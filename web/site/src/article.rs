//! The pages that are only words.

use crate::state::Site;
use leptos::prelude::*;
use varmepris_present::{reach::Pointer, site::Passage};
use varmepris_widget::{Tag, tag};

#[component]
pub(crate) fn ArticlePage(site: Site) -> impl IntoView {
    move || {
        let passages = site.visit().article(&site.host());
        tag("div").class("article").children(passages.into_iter().map(passage))
    }
}

fn passage(Passage { heading, paragraphs, links }: Passage) -> Tag {
    tag("section")
        .class("card")
        .child(tag("h2").text(heading))
        .children(paragraphs.iter().map(|text| tag("p").text(text)))
        .child(ways(links))
}

/// Draws a row of links.
pub(crate) fn ways(links: Vec<Pointer>) -> Tag {
    let link = |Pointer { label, address }| tag("a").attr("href", &address).text(&label);
    tag("p").class("ways").children(links.into_iter().map(link))
}
