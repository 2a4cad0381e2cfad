//! One Leptos view type for every element.
//!
//! `view!` gives each piece of markup its own type, and each type its own copy of the code that
//! builds and updates it. In the widget that came to an eighth of the download. The site, which is
//! nobody's guest, mixes the two freely.

mod elements;
mod render;

pub use elements::{button, fold, group, live, paragraph, text};

use leptos::tachys::view::{Mountable, Render};

type Handler = Box<dyn Fn(&web_sys::Event) + Send>;

/// Markup as plain data. Drawing it again changes only what differs in the page.
pub struct View(Box<Kind>);

enum Kind {
    Text(String),
    Element(Element),
    Once(Box<dyn FnOnce() -> Box<dyn Mountable> + Send>),
}

#[derive(Default)]
struct Element {
    tag: &'static str,
    key: String,
    attributes: Vec<(&'static str, String)>,
    /// What the visitor can change too, so it is set at every draw.
    property: Option<(&'static str, Property)>,
    starts_open: bool,
    handler: Option<(&'static str, Handler)>,
    children: Vec<View>,
}

enum Property {
    Text(String),
    Flag(bool),
}

/// An element. SVG tags are written `svg:rect`.
pub fn el(tag: &'static str) -> View {
    View(Box::new(Kind::Element(Element { tag, ..Element::default() })))
}

pub fn nothing() -> View {
    text("")
}

/// Any Leptos view. It is built when it first appears, and after that only its own signals change it.
pub fn once<V: Render<State: 'static>>(make: impl FnOnce() -> V + Send + 'static) -> View {
    View(Box::new(Kind::Once(Box::new(|| Box::new(make().build())))))
}

impl View {
    fn with(mut self, change: impl FnOnce(&mut Element)) -> Self {
        if let Kind::Element(element) = &mut *self.0 {
            change(element);
        }
        self
    }

    /// An empty value leaves the attribute out.
    pub fn attr(self, name: &'static str, value: &str) -> Self {
        self.with(|element| {
            element.attributes.extend((!value.is_empty()).then(|| (name, value.to_owned())))
        })
    }

    pub fn attrs(self, attributes: &[(&'static str, &str)]) -> Self {
        attributes.iter().fold(self, |view, (name, value)| view.attr(name, value))
    }

    pub fn class(self, class: &str) -> Self {
        self.attr("class", class)
    }

    /// Lets the element keep its place, and its focus, while its siblings come and go.
    pub fn key(self, key: &str) -> Self {
        self.with(|element| element.key = key.to_owned())
    }

    pub fn value(self, value: &str) -> Self {
        self.with(|element| element.property = Some(("value", Property::Text(value.to_owned()))))
    }

    /// Sets `checked`, `selected` or `open`.
    pub fn flag(self, name: &'static str, is_set: bool) -> Self {
        self.with(|element| element.property = Some((name, Property::Flag(is_set))))
    }

    /// For a `details` element that is the visitor's to close afterwards.
    pub fn starts_open(self, is_open: bool) -> Self {
        self.with(|element| element.starts_open = is_open)
    }

    /// An element has one handler.
    pub fn on(self, event: &'static str, handler: Handler) -> Self {
        self.with(|element| element.handler = Some((event, handler)))
    }

    pub fn child(self, child: Self) -> Self {
        self.with(|element| element.children.push(child))
    }

    pub fn children(self, mut children: Vec<Self>) -> Self {
        self.with(|element| element.children.append(&mut children))
    }

    pub fn text(self, content: &str) -> Self {
        self.child(text(content))
    }
}
