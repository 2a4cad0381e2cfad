//! What a utility publishes: the embed snippet, and pages that carry their tariffs.
//!
//! Internal: not a stable interface.

use form_urlencoded::{Serializer, byte_serialize};

/// The files of a build that a utility uploads beside its tariffs.
pub const WIDGET_FILES: [&str; 6] = [
    "varmepris.js",
    "varmepris.wasm",
    "iframe.html",
    "iframe.js",
    "iframe.css",
    "iframe-height.js",
];

/// Whose tariffs a page carries. A utility's own page is the calculator alone, without the staff's pages.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Owner {
    Project,
    Utility,
}

/// Replaces the tariffs in `index.html` or `offline.html`. Each is an id and a text; with an empty
/// text the page fetches the file. They are percent-encoded, so no text can end the element.
pub fn with_tariffs(page: &str, tariffs: &[(&str, &str)], owner: Owner) -> Option<String> {
    const START: &str = "<script id=\"tariffs\"";
    let (before, rest) = page.split_once(START)?;
    let after = rest.get(rest.find("</")?..)?;
    let data = Serializer::new(String::new()).extend_pairs(tariffs).finish();
    let own = if owner == Owner::Utility { " data-own" } else { "" };
    let (middle, end) =
        around_staff_pages(after).filter(|_| owner == Owner::Utility).unwrap_or((after, ""));
    Some([before, START, " type=\"text/plain\"", own, ">", &data, middle, end].concat())
}

fn around_staff_pages(page: &str) -> Option<(&str, &str)> {
    let (before, rest) = page.split_once("<script id=\"staff\"")?;
    Some((before, rest.split_once("</script>")?.1))
}

/// Sets the tariff of `example.html`, or the one `iframe.html` shows when its address names none.
pub fn with_default_tariff(page: &str, id: &str) -> Option<String> {
    const START: &str = "tariff=\"";
    let (before, rest) = page.split_once(START)?;
    Some([before, START, &tariff_path(id), rest.get(rest.find('"')?..)?].concat())
}

fn tariff_path(id: &str) -> String {
    let encoded: String = byte_serialize(id.as_bytes()).collect();
    ["tariffs/", &encoded.replace('+', "%20"), ".toml"].concat()
}

/// The two lines to paste, for files uploaded to `/varmepris/`. `accent` is used if it is `#rrggbb`.
pub fn snippet(id: &str, accent: Option<&str>) -> String {
    let style = accent.filter(|accent| is_colour(accent));
    let style = style.map(|colour| [" style=\"--varmepris-accent: ", colour, "\""].concat());
    [
        "<script type=\"module\" src=\"/varmepris/varmepris.js\"></script>\n",
        "<varmepris-calculator tariff=\"/varmepris/",
        &tariff_path(id),
        "\"",
        &style.unwrap_or_default(),
        "></varmepris-calculator>\n",
    ]
    .concat()
}

pub fn is_colour(text: &str) -> bool {
    text.strip_prefix('#')
        .is_some_and(|hex| hex.len() == 6 && hex.bytes().all(|b| b.is_ascii_hexdigit()))
}

/// A file name such as `koege-fjernvarme-2027`.
pub fn file_stem(utility: &str, year: i32) -> String {
    let mut stem = String::new();
    for c in utility.chars().chain([' ']) {
        match c {
            'æ' | 'Æ' | 'ä' | 'Ä' => stem.push_str("ae"),
            'ø' | 'Ø' | 'ö' | 'Ö' => stem.push_str("oe"),
            'å' | 'Å' => stem.push_str("aa"),
            _ if c.is_ascii_alphanumeric() => stem.push(c.to_ascii_lowercase()),
            _ if stem.is_empty() || stem.ends_with('-') => {}
            _ => stem.push('-'),
        }
    }
    stem + &year.to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tariff_cannot_break_out_of_the_page() {
        let page = "<p><script id=\"tariffs\" type=\"text/plain\">old</script><i>";
        assert_eq!(
            with_tariffs(page, &[("a", "</script><!--")], Owner::Utility).unwrap(),
            "<p><script id=\"tariffs\" type=\"text/plain\" data-own>a=%3C%2Fscript%3E%3C%21--</script><i>"
        );
    }

    #[test]
    fn a_name_or_colour_cannot_break_out_of_the_snippet() {
        let hostile = snippet("a b\"><img>", Some("red\" onclick=\"x"));
        assert!(hostile.ends_with(
            "tariff=\"/varmepris/tariffs/a%20b%22%3E%3Cimg%3E.toml\"></varmepris-calculator>\n"
        ));
        assert!(snippet("a", Some("#aa0011")).contains("--varmepris-accent: #aa0011"));
    }

    #[test]
    fn file_names_are_plain() {
        assert_eq!(file_stem(" Køge <Fjernvarme>", 2027), "koege-fjernvarme-2027");
    }
}
