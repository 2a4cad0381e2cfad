//! Describes an element, one attribute and child at a time.

use leptos::prelude::*;

pub(super) type Listener = Box<dyn Fn(&web_sys::Event) + Send>;
pub(super) type OnDrawn = Box<dyn FnOnce(web_sys::Element) + Send>;

/// An element to draw. It holds either a text or children, and never both.
#[must_use]
pub struct Tag(pub(super) Box<Markup>);

#[derive(Default)]
pub(super) struct Markup {
    pub name: &'static str,
    pub is_svg: bool,
    pub attributes: Vec<(&'static str, String)>,
    /// The `value` property, which an attribute cannot set once the visitor has typed.
    pub value: Option<String>,
    /// The `checked` or `selected` property, for the same reason.
    pub flag: Option<(&'static str, bool)>,
    pub listeners: Vec<(&'static str, Listener)>,
    pub on_drawn: Option<OnDrawn>,
    pub text: Option<String>,
    pub children: Vec<AnyView>,
}

/// Returns an empty HTML element.
pub fn tag(name: &'static str) -> Tag {
    Tag(Box::new(Markup { name, ..Markup::default() }))
}

pub fn svg_tag(name: &'static str) -> Tag {
    let mut svg = tag(name);
    svg.0.is_svg = true;
    svg
}

pub(crate) fn div(class: &str) -> Tag {
    tag("div").class(class)
}

impl Tag {
    pub fn attr(mut self, name: &'static str, value: &str) -> Self {
        self.0.attributes.push((name, value.to_owned()));
        self
    }

    pub fn attr_if_any(self, name: &'static str, value: Option<&str>) -> Self {
        match value {
            Some(value) => self.attr(name, value),
            None => self,
        }
    }

    pub fn class(self, class: &str) -> Self {
        self.attr("class", class)
    }

    /// Gives the name by which a host page can style the element.
    pub(crate) fn part(self, part: &str) -> Self {
        self.attr("part", part)
    }

    /// Hides the element from screen readers, for one that only repeats or adorns.
    pub fn unspoken(self) -> Self {
        self.attr("aria-hidden", "true")
    }

    /// Asks the browser's translator to leave a name or a figure as it is.
    pub fn untranslated(self) -> Self {
        self.attr("translate", "no")
    }

    pub fn text(mut self, text: &str) -> Self {
        self.0.text = Some(text.to_owned());
        self
    }

    pub fn child(self, child: impl IntoAny) -> Self {
        self.with_child(child.into_any())
    }

    /// This function is not generic, so that the download has only one copy of it.
    fn with_child(mut self, child: AnyView) -> Self {
        self.0.children.push(child);
        self
    }

    pub fn children(self, children: impl IntoIterator<Item = Self>) -> Self {
        children.into_iter().fold(self, Self::child)
    }

    /// Adds the child, or else holds its place, so that the children after it stay the same elements.
    pub(crate) fn child_if_any(self, child: Option<Self>) -> Self {
        self.with_child(or_nothing(child))
    }

    pub(crate) fn value(mut self, value: &str) -> Self {
        self.0.value = Some(value.to_owned());
        self
    }

    pub(crate) fn flag(mut self, property: &'static str, is_set: bool) -> Self {
        self.0.flag = Some((property, is_set));
        self
    }

    pub(crate) fn on(
        mut self,
        event: &'static str,
        listener: impl Fn(&web_sys::Event) + Send + 'static,
    ) -> Self {
        self.0.listeners.push((event, Box::new(listener)));
        self
    }

    /// Hands over the element once it is drawn. Such a tag is never updated in place, only replaced.
    pub(crate) fn on_drawn(mut self, work: impl FnOnce(web_sys::Element) + Send + 'static) -> Self {
        self.0.on_drawn = Some(Box::new(work));
        self
    }
}

pub(crate) fn or_nothing(tag: Option<Tag>) -> AnyView {
    match tag {
        Some(tag) => tag.into_any(),
        None => ().into_any(),
    }
}
