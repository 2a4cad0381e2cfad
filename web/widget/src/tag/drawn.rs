//! Tells Leptos how to draw a [`Tag`], and how to bring a drawn one up to date.

use super::markup::{Markup, Tag};
use leptos::{
    attr::any_attribute::AnyAttribute,
    prelude::*,
    tachys::{
        hydration::Cursor,
        no_attrs,
        renderer::{RemoveEventHandler, Rndr},
        view::{Position, PositionState, any_view::AnyViewState},
    },
};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Node};

const SVG: &str = "http://www.w3.org/2000/svg";

/// An element on the page, with what it was last given.
pub struct DrawnTag {
    element: Element,
    name: &'static str,
    /// Whether something else has been handed the element, which then cannot serve another tag.
    is_handed_over: bool,
    attributes: Vec<(&'static str, String)>,
    listeners: Vec<RemoveEventHandler<Element>>,
    text: Option<String>,
    children: Vec<AnyViewState>,
}

impl Render for Tag {
    type State = DrawnTag;

    fn build(mut self) -> DrawnTag {
        let name = self.0.name;
        let on_drawn = self.0.on_drawn.take();
        let mut drawn = DrawnTag {
            element: Rndr::create_element(name, self.0.is_svg.then_some(SVG)),
            name,
            is_handed_over: on_drawn.is_some(),
            attributes: Vec::new(),
            listeners: Vec::new(),
            text: None,
            children: Vec::new(),
        };
        drawn.update(*self.0);
        if let Some(work) = on_drawn {
            work(drawn.element.clone());
        }
        drawn
    }

    fn rebuild(self, drawn: &mut DrawnTag) {
        let is_alike = self.0.name == drawn.name && self.0.text.is_some() == drawn.text.is_some();
        if is_alike && !drawn.is_handed_over && self.0.on_drawn.is_none() {
            return drawn.update(*self.0);
        }
        let mut new = self.build();
        drawn.insert_before_this(&mut new);
        drawn.unmount();
        *drawn = new;
    }
}

impl DrawnTag {
    fn update(&mut self, markup: Markup) {
        self.update_attributes(markup.attributes);
        self.update_children(markup.children);
        if markup.text != self.text {
            self.write_text(markup.text.as_deref().unwrap_or_default());
            self.text = markup.text;
        }
        if let Some(value) = markup.value {
            Rndr::set_property(&self.element, "value", &value.into());
        }
        if let Some((property, is_set)) = markup.flag {
            Rndr::set_property(&self.element, property, &is_set.into());
        }
        self.listeners.clear();
        for (event, listener) in markup.listeners {
            let listener = Box::new(move |event: JsValue| listener(event.unchecked_ref()));
            self.listeners.push(Rndr::add_event_listener(&self.element, event, listener));
        }
    }

    fn update_attributes(&mut self, attributes: Vec<(&'static str, String)>) {
        for (name, _) in &self.attributes {
            if attributes.iter().all(|(kept, _)| kept != name) {
                Rndr::remove_attribute(&self.element, name);
            }
        }
        for attribute @ (name, value) in &attributes {
            if !self.attributes.contains(attribute) {
                Rndr::set_attribute(&self.element, name, value);
            }
        }
        self.attributes = attributes;
    }

    fn update_children(&mut self, children: Vec<AnyView>) {
        while self.children.len() > children.len() {
            self.children.pop().unmount();
        }
        for (index, child) in children.into_iter().enumerate() {
            if let Some(drawn) = self.children.get_mut(index) {
                child.rebuild(drawn);
            } else {
                let mut drawn = child.build();
                drawn.mount(&self.element, None);
                self.children.push(drawn);
            }
        }
    }

    /// A translator replaces the text with elements of its own, so what is there is looked at anew.
    fn write_text(&self, text: &str) {
        let is_only_text =
            |node: &Node| node.node_type() == Node::TEXT_NODE && node.next_sibling().is_none();
        match self.element.first_child() {
            Some(node) if is_only_text(&node) => node.set_node_value(Some(text)),
            _ => self.element.set_text_content(Some(text)),
        }
    }
}

impl Mountable for DrawnTag {
    fn unmount(&mut self) {
        self.element.unmount();
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.element.mount(parent, marker);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.element.insert_before_this(child)
    }

    fn elements(&self) -> Vec<Element> {
        self.element.elements()
    }
}

no_attrs!(Tag);

/// Leptos asks every view how it is rendered on a server. There is no server, so a tag writes no
/// HTML, and is always drawn afresh.
impl RenderHtml for Tag {
    type AsyncOutput = Self;
    type Owned = Self;

    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {}

    async fn resolve(self) -> Self {
        self
    }

    fn to_html_with_buf(
        self,
        _: &mut String,
        _: &mut Position,
        _: bool,
        _: bool,
        _: Vec<AnyAttribute>,
    ) {
    }

    fn hydrate<const FROM_SERVER: bool>(self, _: &Cursor, _: &PositionState) -> DrawnTag {
        self.build()
    }

    fn into_owned(self) -> Self {
        self
    }
}
