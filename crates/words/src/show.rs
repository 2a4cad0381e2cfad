//! Writes values as text in a chosen language, and joins them.

use crate::lang::Lang;

/// A `Show` is anything that can stand in a sentence.
///
/// It takes the role of `Display`, which cannot be told a language.
pub trait Show {
    /// Appends the value to `out`, written as `lang` writes it.
    fn show(&self, lang: Lang, out: &mut String);
}

impl Show for str {
    fn show(&self, _: Lang, out: &mut String) {
        out.push_str(self);
    }
}

impl Show for String {
    fn show(&self, _: Lang, out: &mut String) {
        out.push_str(self);
    }
}

impl<T: Show + ?Sized> Show for &T {
    fn show(&self, lang: Lang, out: &mut String) {
        (**self).show(lang, out);
    }
}

/// Writes its arguments one after another, each as the language writes it:
/// `join!(lang, label, ": ", amount)`.
#[macro_export]
macro_rules! join {
    ($lang:expr $(, $value:expr)+ $(,)?) => {
        $crate::show::concat($lang, &[$(&$value),+])
    };
}

/// Writes the values one after another. The macro `join!` is a shorter way to call it.
pub fn concat(lang: Lang, values: &[&dyn Show]) -> String {
    let mut out = String::with_capacity(12 * values.len());
    for value in values {
        value.show(lang, &mut out);
    }
    out
}

/// Writes a figure, followed by a space and its unit unless the unit is empty.
pub fn with_unit(figure: &dyn Show, unit: &str, lang: Lang) -> String {
    let space = if unit.is_empty() { "" } else { " " };
    concat(lang, &[figure, &space, &unit])
}

/// Writes the items with `separator` between them, and leaves out those that are empty.
pub fn list<T: Show>(lang: Lang, items: impl IntoIterator<Item = T>, separator: &str) -> String {
    // The work is done in a function that is not generic, so that the download holds it once.
    fn append(out: &mut String, item: &dyn Show, separator: &str, lang: Lang) {
        let before_separator = out.len();
        if before_separator > 0 {
            out.push_str(separator);
        }
        let before_item = out.len();
        item.show(lang, out);
        if out.len() == before_item {
            out.truncate(before_separator);
        }
    }
    let mut out = String::new();
    for item in items {
        append(&mut out, &item, separator, lang);
    }
    out
}
