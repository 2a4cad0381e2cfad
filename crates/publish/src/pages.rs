//! Puts tariffs into the pages of a build.

use crate::names::tariff_address;
use form_urlencoded::Serializer;

/// Whose tariffs a page carries. A utility's own page is the calculator alone, without the staff's pages.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Owner {
    Project,
    Utility,
}

/// Replaces the tariffs in `offline.html`. Each is an id and a text. They are percent-encoded, so no
/// text can end the element.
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
    Some([before, START, &tariff_address(id), rest.get(rest.find('"')?..)?].concat())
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
}
