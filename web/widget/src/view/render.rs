//! Puts a [`View`] in the page, and brings it up to date.

use super::{Element, Handler, Kind, Property, View};
use leptos::tachys::{
    html::attribute::any_attribute::AnyAttribute,
    hydration::Cursor,
    no_attrs,
    renderer::Rndr,
    view::{Mountable, Position, PositionState, Render, RenderHtml},
};
use std::{cell::RefCell, rc::Rc};
use wasm_bindgen::prelude::*;

/// A view as it stands in the page.
pub struct Drawn(Box<State>);

enum State {
    Text(web_sys::Text, String),
    Element(DrawnElement),
    Once(Box<dyn Mountable>),
}

struct DrawnElement {
    node: web_sys::Element,
    tag: &'static str,
    key: String,
    attributes: Vec<(&'static str, String)>,
    listener: Option<Listener>,
    children: Vec<Drawn>,
}

struct Listener {
    event: &'static str,
    handler: Rc<RefCell<Handler>>,
    closure: Closure<dyn FnMut(web_sys::Event)>,
}

impl View {
    fn key_text(&self) -> &str {
        if let Kind::Element(element) = &*self.0 { &element.key } else { "" }
    }
}

impl Drawn {
    fn key_text(&self) -> &str {
        if let State::Element(element) = &*self.0 { &element.key } else { "" }
    }

    fn node(&self) -> &dyn Mountable {
        match &*self.0 {
            State::Text(node, _) => node,
            State::Element(element) => &element.node,
            State::Once(inner) => &**inner,
        }
    }

    fn node_mut(&mut self) -> &mut dyn Mountable {
        match &mut *self.0 {
            State::Text(node, _) => node,
            State::Element(element) => &mut element.node,
            State::Once(inner) => &mut **inner,
        }
    }
}

impl Render for View {
    type State = Drawn;

    fn build(self) -> Drawn {
        Drawn(Box::new(match *self.0 {
            Kind::Text(text) => State::Text(Rndr::create_text_node(&text), text),
            Kind::Element(element) => State::Element(DrawnElement::new(element)),
            Kind::Once(build) => State::Once(build()),
        }))
    }

    fn rebuild(self, drawn: &mut Drawn) {
        match (*self.0, &mut *drawn.0) {
            (Kind::Text(text), State::Text(node, shown)) => {
                if text != *shown {
                    Rndr::set_text(node, &text);
                    *shown = text;
                }
            }
            (Kind::Element(element), State::Element(shown)) if element.tag == shown.tag => {
                shown.update(element)
            }
            (Kind::Once(_), State::Once(_)) => {}
            (other, _) => {
                let mut replacement = Self(Box::new(other)).build();
                drawn.insert_before_this(&mut replacement);
                drawn.unmount();
                *drawn = replacement;
            }
        }
    }
}

impl DrawnElement {
    fn new(mut element: Element) -> Self {
        let node = match element.tag.strip_prefix("svg:") {
            Some(tag) => Rndr::create_element(tag, Some("http://www.w3.org/2000/svg")),
            None => Rndr::create_element(element.tag, None),
        };
        if element.starts_open {
            Rndr::set_attribute(&node, "open", "");
        }
        let key = std::mem::take(&mut element.key);
        let mut drawn = Self {
            node,
            tag: element.tag,
            key,
            attributes: Vec::new(),
            listener: None,
            children: Vec::new(),
        };
        drawn.update(element);
        drawn
    }

    fn update(&mut self, Element { attributes, property, handler, children, .. }: Element) {
        for (name, _) in &self.attributes {
            if attributes.iter().all(|(kept, _)| kept != name) {
                Rndr::remove_attribute(&self.node, name);
            }
        }
        for attribute in attributes.iter().filter(|attribute| !self.attributes.contains(attribute))
        {
            Rndr::set_attribute(&self.node, attribute.0, &attribute.1);
        }
        self.attributes = attributes;
        self.listen(handler);
        self.update_children(children);
        // After the children, since a select's value needs its options.
        if let Some((name, value)) = property {
            let (name, value) = (
                JsValue::from(name),
                match value {
                    Property::Text(text) => JsValue::from(text),
                    Property::Flag(flag) => JsValue::from(flag),
                },
            );
            // Setting even the same text would disturb a phone's keyboard.
            if js_sys::Reflect::get(&self.node, &name).ok().as_ref() != Some(&value) {
                js_sys::Reflect::set(&self.node, &name, &value).ok();
            }
        }
    }

    fn listen(&mut self, handler: Option<(&'static str, Handler)>) {
        if let Some(old) =
            self.listener.take_if(|old| Some(old.event) != handler.as_ref().map(|new| new.0))
        {
            self.node
                .remove_event_listener_with_callback(
                    old.event,
                    old.closure.as_ref().unchecked_ref(),
                )
                .ok();
        }
        let Some((event, handler)) = handler else { return };
        if let Some(listener) = &self.listener {
            return drop(listener.handler.replace(handler));
        }
        let handler = Rc::new(RefCell::new(handler));
        let current = Rc::clone(&handler);
        let closure = Closure::new(move |event| current.borrow()(&event));
        self.node.add_event_listener_with_callback(event, closure.as_ref().unchecked_ref()).ok();
        self.listener = Some(Listener { event, handler, closure });
    }

    /// Nothing is ever moved, since moving an element takes its focus.
    fn update_children(&mut self, children: Vec<View>) {
        let mut old = std::mem::take(&mut self.children).into_iter();
        for child in children {
            let key = child.key_text();
            let reach = if key.is_empty() { 1 } else { usize::MAX };
            let place = old.as_slice().iter().take(reach).position(|drawn| drawn.key_text() == key);
            old.by_ref().take(place.unwrap_or_default()).for_each(|mut gone| gone.unmount());
            self.children.push(match place.and_then(|_| old.next()) {
                Some(mut drawn) => {
                    child.rebuild(&mut drawn);
                    drawn
                }
                None => {
                    let mut drawn = child.build();
                    if !old
                        .as_slice()
                        .first()
                        .is_some_and(|next| next.insert_before_this(&mut drawn))
                    {
                        drawn.mount(&self.node, None);
                    }
                    drawn
                }
            });
        }
        old.for_each(|mut gone| gone.unmount());
    }
}

/// A `toggle` event can still be on its way to an element that is gone.
impl Drop for DrawnElement {
    fn drop(&mut self) {
        self.listen(None);
    }
}

impl Mountable for Drawn {
    fn unmount(&mut self) {
        self.node_mut().unmount();
    }

    fn mount(&mut self, parent: &web_sys::Element, marker: Option<&web_sys::Node>) {
        self.node_mut().mount(parent, marker);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.node().insert_before_this(child)
    }

    fn elements(&self) -> Vec<web_sys::Element> {
        self.node().elements()
    }
}

no_attrs!(View);

/// Leptos asks this of anything inside `view!`. There is no server, so there is no HTML to write.
impl RenderHtml for View {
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

    fn hydrate<const FROM_SERVER: bool>(self, _: &Cursor, _: &PositionState) -> Drawn {
        self.build()
    }

    fn into_owned(self) -> Self {
        self
    }
}
