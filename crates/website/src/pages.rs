//! Draws the site's pages as HTML. They are in Danish, and the script gives the English.

use crate::{calculator::FirstCalculator, collection::SiteTariff, publisher::Publisher};
use askama::Template;
use std::sync::Arc;
use varmepris::Lang;
use varmepris_html as html;
use varmepris_present::{
    calculator::Setup,
    catalogue::{Entry, Overview, Register, Spread},
    field::Control,
    link::Link,
    report::Block,
    site::{Document, Page, Passage, Signpost, Visit, description, facts, heading},
};
use varmepris_words::{messages as m, say};

const LANG: Lang = Lang::Da;

/// What all the pages of one site are drawn from.
pub(crate) struct Common {
    pub publisher: Publisher,
    pub register: Arc<Register>,
    /// This differs from one build to another, so that a browser never mixes the files of two.
    pub version: String,
}

/// What every page has: its head, and what stands above and below its content.
struct Frame<'a> {
    site: &'a Common,
    document: Document,
    visit: Visit,
    heading: String,
    title: String,
    description: String,
    /// Whether a search engine should list the page.
    is_listed: bool,
}

impl<'a> Frame<'a> {
    fn new(site: &'a Common, document: Document) -> Self {
        let mut link = Link { lang: Some(LANG), ..Link::default() };
        document.complete(&mut link);
        let heading = document.page.heading().get(LANG).to_owned();
        Self {
            site,
            visit: Visit {
                document: Some(document.clone()),
                register: site.register.clone(),
                link,
            },
            title: format!("{heading} – {}", site.publisher.host.site_name()),
            heading,
            description: document.page.intro().get(LANG).to_owned(),
            document,
            is_listed: true,
        }
    }
}

#[derive(Template)]
#[template(path = "front.html", whitespace = "minimize")]
struct FrontPage<'a> {
    frame: Frame<'a>,
    overview: Option<Overview>,
}

/// Any other page that is about no single utility.
#[derive(Template)]
#[template(path = "plain.html", whitespace = "minimize")]
struct PlainPage<'a> {
    frame: Frame<'a>,
    article: Vec<Passage>,
}

#[derive(Template)]
#[template(path = "utility.html", whitespace = "minimize")]
struct UtilityPage<'a> {
    frame: Frame<'a>,
    warning: Option<Signpost>,
    calculator: Option<FirstCalculator>,
    beyond_estimate: Option<Signpost>,
    facts: Vec<Block>,
}

/// Keeps an address alive, for an entry whose place another has taken.
#[derive(Template)]
#[template(path = "forwarding.html")]
struct ForwardingPage<'a> {
    successor: &'a Entry,
}

#[derive(Template)]
#[template(path = "sitemap.xml")]
struct Sitemap<'a> {
    base_url: &'a str,
    paths: &'a [String],
}

pub(crate) fn plain(site: &Common, page: Page) -> askama::Result<String> {
    let frame = Frame::new(site, Document { page, tariff: None });
    if page == Page::Calculate {
        FrontPage { overview: site.register.overview(LANG), frame }.render()
    } else {
        PlainPage { article: frame.visit.article(&site.publisher.host), frame }.render()
    }
}

pub(crate) fn utility(
    site: &Common,
    entry: &Entry,
    tariff: Option<&SiteTariff>,
) -> askama::Result<String> {
    let document = Document { page: Page::Calculate, tariff: Some(entry.id.clone()) };
    let mut frame = Frame::new(site, document);
    let setup = tariff.map(|own| Setup::new(own.tariff.clone(), LANG, Some(site.register.today)));
    let setup = setup.as_ref();
    frame.heading = heading(entry, LANG);
    frame.title = site.publisher.host.title_of(entry, LANG);
    frame.description = setup.map_or_else(|| say!(LANG, NO_PRICES_AT, entry.utility), description);
    frame.is_listed = site.register.is_listed(entry);
    UtilityPage {
        warning: frame.visit.warning(entry, setup),
        calculator: setup.map(FirstCalculator::new),
        beyond_estimate: setup.and_then(|setup| frame.visit.beyond_estimate(entry, setup)),
        facts: setup.map(|setup| facts(setup, None)).unwrap_or_default(),
        frame,
    }
    .render()
}

pub(crate) fn forwarding(successor: &Entry) -> askama::Result<String> {
    ForwardingPage { successor }.render()
}

pub(crate) fn sitemap(base_url: &str, paths: &[String]) -> askama::Result<String> {
    Sitemap { base_url, paths }.render()
}
