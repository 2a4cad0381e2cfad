//! The front page: the search, where prices lie, and the three questions.

use crate::{
    finder::Finder,
    opening::{Heading, Notices},
    spread::spread,
    state::Site,
};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_present::{
    catalogue::Overview,
    site::{Page, Teaser},
};
use varmepris_widget::{Tag, tag};
use varmepris_words::messages as m;

#[component]
pub(crate) fn FrontPage(site: Site, lang: Lang) -> impl IntoView {
    let intro = move || {
        let text = if site.tool.get().is_some() { &m::FIND_FIRST } else { Page::Calculate.intro() };
        tag("p").class("lead").text(text.get(lang))
    };
    let overview = move || {
        let Overview { heading, spread: picture, caveat } = site.register.read().overview(lang)?;
        let link = tag("a")
            .attr("href", &site.visit().to_page(Page::Compare))
            .text(m::SEE_YOUR_PLACE.get(lang));
        let card = tag("section")
            .class("card overview")
            .child(tag("h2").text(&heading))
            .child(spread(&picture))
            .child(tag("p").class("help").text(&caveat))
            .child(tag("p").child(link));
        Some(card)
    };
    let teasers =
        move || tag("ul").class("teasers").children(site.visit().teasers().into_iter().map(teaser));
    view! {
        <div class="hero">
            <div class="column">
                <Heading site />
                {intro}
                <Finder site page=Page::Calculate lang />
            </div>
        </div>
        <div class="column"><Notices site />{overview}{teasers}</div>
    }
}

fn teaser(Teaser { question, gain, address }: Teaser) -> Tag {
    let link = tag("a")
        .attr("href", &address)
        .child(tag("b").text(question))
        .child(" ")
        .child(tag("span").class("help").text(gain));
    tag("li").child(link)
}
