//! Puts tariffs into the pages of a build.

use crate::{looks::Looks, names::tariff_address};
use askama::filters::{Html, escape};
use form_urlencoded::Serializer;

/// Says whose tariffs a page carries.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Owner<'a> {
    /// The whole site, with the name and the value of each setting that its script reads.
    Site(&'a [(&'static str, Option<&'a str>)]),
    /// A utility's own page is the calculator alone, without the staff's pages.
    Utility(&'a Looks),
}

/// Replaces the tariffs in `offline.html`, or returns `None` if the page has no element for them.
///
/// Each tariff is an id and a text. They are percent-encoded, so no text can end the element.
pub fn with_tariffs(page: &str, tariffs: &[(&str, &str)], owner: Owner<'_>) -> Option<String> {
    const START: &str = "<script id=\"tariffs\"";
    let (before, rest) = page.split_once(START)?;
    let after = rest.get(rest.find("</")?..)?;
    let data = Serializer::new(String::new()).extend_pairs(tariffs).finish();
    Some(match owner {
        Owner::Site(settings) => {
            let settings: String = settings.iter().filter_map(data_attribute).collect();
            format!("{before}{START} type=\"text/plain\"{settings}>{data}{after}")
        }
        Owner::Utility(looks) => {
            let looks = looks.data_attributes();
            let after = without_staff_pages(after).unwrap_or_else(|| after.to_owned());
            format!("{before}{START} type=\"text/plain\" data-own{looks}>{data}{after}")
        }
    })
}

fn data_attribute((name, value): &(&str, Option<&str>)) -> Option<String> {
    let Ok(escaped) = escape((*value)?, Html);
    Some(format!(" data-{name}=\"{escaped}\""))
}

/// Returns `None` if the page does not have them.
fn without_staff_pages(page: &str) -> Option<String> {
    let (before, rest) = page.split_once("<script id=\"staff\"")?;
    let (_, after) = rest.split_once("</script>")?;
    Some([before, after].concat())
}

/// Sets the tariff of `example.html`, or the one `iframe.html` shows when its address names none.
pub fn with_default_tariff(page: &str, id: &str) -> Option<String> {
    const START: &str = "tariff=\"";
    let (before, rest) = page.split_once(START)?;
    let after = rest.get(rest.find('"')?..)?;
    Some([before, START, &tariff_address(id), after].concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tariff_cannot_break_out_of_the_page() {
        let page = "<p><script id=\"tariffs\" type=\"text/plain\">old</script><i>";
        assert_eq!(
            with_tariffs(page, &[("a", "</script><!--")], Owner::Utility(&Looks::default()))
                .unwrap(),
            "<p><script id=\"tariffs\" type=\"text/plain\" data-own>a=%3C%2Fscript%3E%3C%21--</script><i>"
        );
    }
}
