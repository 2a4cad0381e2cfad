//! A utility's logo, as an address that holds the picture itself.

use base64::{Engine, prelude::BASE64_STANDARD};

/// The largest picture that is accepted. It is kept in the editor's draft, and put in each page.
pub const MAX_LOGO_BYTES: usize = 100_000;

/// A picture that is safe as the `src` of an `<img>`, where not even an SVG can run a script.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Logo(String);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BadLogo {
    TooLarge,
    /// The file is not a PNG, JPEG, WebP or SVG.
    NotAPicture,
}

impl Logo {
    pub fn of_file(bytes: &[u8]) -> Result<Self, BadLogo> {
        if bytes.len() > MAX_LOGO_BYTES {
            return Err(BadLogo::TooLarge);
        }
        let kind = kind_of(bytes).ok_or(BadLogo::NotAPicture)?;
        Ok(Self(format!("data:image/{kind};base64,{}", BASE64_STANDARD.encode(bytes))))
    }

    /// Reads back what [`Self::address`] gave, and checks the picture again.
    pub fn of_address(address: &str) -> Option<Self> {
        let (_, encoded) = address.split_once(',')?;
        Self::of_file(&BASE64_STANDARD.decode(encoded).ok()?).ok()
    }

    pub fn address(&self) -> &str {
        &self.0
    }

    /// Returns the picture as a file has it.
    pub fn bytes(&self) -> Vec<u8> {
        let (_, encoded) = self.0.split_once(',').unwrap_or_default();
        BASE64_STANDARD.decode(encoded).unwrap_or_default()
    }

    /// Returns the ending that a file with the picture should have, such as `png`.
    pub fn extension(&self) -> &str {
        self.0.split(['/', '+', ';']).nth(1).unwrap_or_default()
    }
}

/// Tells the kind of picture by its content, since a file's name can be anything.
fn kind_of(bytes: &[u8]) -> Option<&'static str> {
    if bytes.starts_with(b"\x89PNG\r\n") {
        Some("png")
    } else if bytes.starts_with(b"\xff\xd8\xff") {
        Some("jpeg")
    } else if bytes.starts_with(b"RIFF") && bytes.get(8..12) == Some(b"WEBP") {
        Some("webp")
    } else {
        let text = String::from_utf8_lossy(bytes);
        let is_svg = text.contains("<svg") && text.trim_end().ends_with("</svg>");
        is_svg.then_some("svg+xml")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_picture_is_known_by_its_content_and_survives_the_draft() {
        let logo = Logo::of_file(b"<svg></svg>\n").unwrap();
        assert_eq!(logo.address(), "data:image/svg+xml;base64,PHN2Zz48L3N2Zz4K");
        assert_eq!(Logo::of_address(logo.address()), Some(logo));
        assert!(Logo::of_file(b"\x89PNG\r\n").unwrap().address().starts_with("data:image/png;"));
    }

    #[test]
    fn anything_else_is_refused() {
        assert_eq!(Logo::of_file(b"%PDF-1.7"), Err(BadLogo::NotAPicture));
        assert_eq!(Logo::of_file(b"<html><svg></svg></html>"), Err(BadLogo::NotAPicture));
        assert_eq!(Logo::of_file(&vec![0; MAX_LOGO_BYTES + 1]), Err(BadLogo::TooLarge));
        assert_eq!(Logo::of_address("x\" onerror=\"alert(1),AAAA"), None);
    }
}
