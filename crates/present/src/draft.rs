//! The editor's work in progress, as it is kept in the browser.

use crate::{form::Form, link::Link};
use form_urlencoded::Serializer;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Draft {
    /// The file, once it is edited as text. Until then the short form writes it.
    pub text: Option<String>,
    /// The short form's answers.
    pub starter: Form,
    /// The answers in the calculator beside it.
    pub answers: Form,
    /// The text that the last fresh start replaced.
    pub replaced: Option<String>,
    pub accent: Option<String>,
}

impl Draft {
    pub fn read(stored: &str) -> Self {
        let mut draft = Self::default();
        for (name, value) in form_urlencoded::parse(stored.as_bytes()) {
            match &*name {
                "text" => draft.text = Some(value.into_owned()),
                "starter" => draft.starter = Link::read(&value).0.form,
                "answers" => draft.answers = Link::read(&value).0.form,
                "replaced" => draft.replaced = Some(value.into_owned()),
                "accent" => draft.accent = Some(value.into_owned()),
                _ => {}
            }
        }
        draft
    }

    pub fn write(&self) -> String {
        let encode = |form: &Form| Some(Link { form: form.clone(), ..Link::default() }.write());
        let mut pairs = Serializer::new(String::from("version=1"));
        for (name, value) in [
            ("text", &self.text),
            ("starter", &encode(&self.starter)),
            ("answers", &encode(&self.answers)),
            ("replaced", &self.replaced),
            ("accent", &self.accent),
        ] {
            pairs.extend_pairs(value.iter().map(|value| (name, value)));
        }
        pairs.finish()
    }

    /// Starts on another text, or on the short form. The old text is kept for an undo, unless it
    /// is one of the `originals`, which can be had again and must not push out someone's work.
    pub fn start(&mut self, text: Option<String>, originals: &[&str]) {
        let old = std::mem::replace(&mut self.text, text);
        let is_work = |old: &String| !originals.contains(&&**old);
        let older = self.replaced.take();
        self.replaced =
            old.filter(is_work).or(older).filter(|kept| Some(kept) != self.text.as_ref());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_draft_of_the_first_release_opens_whole() {
        let stored = "version=1&text=format+%3D+1%0A&starter=heat_price%3D500&answers=heat_gj%3D9&replaced=old&accent=%23aa0000";
        let draft = Draft::read(stored);
        assert_eq!(
            (draft.text.as_deref(), draft.replaced.as_deref()),
            (Some("format = 1\n"), Some("old"))
        );
        assert_eq!(
            (draft.starter.value("heat_price"), draft.answers.value("heat_gj")),
            (Some("500"), Some("9"))
        );
        assert_eq!(draft.accent.as_deref(), Some("#aa0000"));
        assert_eq!(draft.write(), stored);
    }
}
