//! The author's choice of tool, colour, sections and logo.

use crate::{
    build::{BUNDLE, PRICE_SCRIPT},
    logo::Logo,
};

/// The accent colour when none is chosen. The widget's stylesheet has the same.
pub const DEFAULT_ACCENT: &str = "#12847c";

/// How the published calculator should look. Its values are checked, so none can end an HTML attribute.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Looks {
    accent: Option<String>,
    sections: Option<String>,
    tool: Option<String>,
    logo: Option<Logo>,
}

/// Returns whether the text is a colour written as `#rrggbb`.
pub fn is_colour(text: &str) -> bool {
    text.strip_prefix('#')
        .is_some_and(|hex| hex.len() == 6 && hex.bytes().all(|byte| byte.is_ascii_hexdigit()))
}

fn is_name(name: &&str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_lowercase())
}

impl Looks {
    /// Takes the sections' names with spaces between them, or `None` for all sections.
    /// Anything that is not a colour or a name is dropped.
    pub fn new(accent: Option<&str>, sections: Option<&str>) -> Self {
        let names =
            |all: &str| all.split_whitespace().filter(is_name).collect::<Vec<_>>().join(" ");
        Self {
            accent: accent.filter(|accent| is_colour(accent)).map(str::to_owned),
            sections: sections.map(names),
            ..Self::default()
        }
    }

    /// Shows one tool alone, if one is named. A tool has no sections.
    pub fn with_tool(self, tool: Option<&str>) -> Self {
        match tool.filter(is_name) {
            Some(tool) => Self { tool: Some(tool.to_owned()), sections: None, ..self },
            None => self,
        }
    }

    pub fn with_logo(self, logo: Option<Logo>) -> Self {
        Self { logo, ..self }
    }

    pub fn tool(&self) -> Option<&str> {
        self.tool.as_deref()
    }

    pub fn logo(&self) -> Option<&str> {
        self.logo.as_ref().map(Logo::address)
    }

    /// Returns the smallest script that can show what is chosen.
    pub(crate) fn script(&self) -> &'static str {
        if self.tool() == Some("price") { PRICE_SCRIPT } else { BUNDLE }
    }

    pub fn accent(&self) -> Option<&str> {
        self.accent.as_deref()
    }

    pub fn sections(&self) -> Option<&str> {
        self.sections.as_deref()
    }

    /// Returns whether the accent's contrast with white is under the 3:1 that WCAG asks of charts.
    /// The calculator's bars are then seen by their outline.
    pub fn is_too_pale(&self) -> bool {
        let rgb = self.accent().and_then(|hex| u32::from_str_radix(hex.get(1..)?, 16).ok());
        rgb.is_some_and(|rgb| contrast_with_white(rgb) < 3.0)
    }

    pub(crate) fn element_attributes(&self) -> String {
        let style = self.accent().map(|accent| format!("--varmepris-accent: {accent}"));
        self.content_attributes() + &attribute("style", style.as_deref())
    }

    /// Returns what to write on a page in WordPress.
    pub fn shortcode(&self) -> String {
        format!("[varmepris{}{}]", self.content_attributes(), attribute("accent", self.accent()))
    }

    fn content_attributes(&self) -> String {
        attribute("tool", self.tool()) + &attribute("sections", self.sections())
    }

    /// Returns the attributes that the offline page reads its looks from.
    pub(crate) fn data_attributes(&self) -> String {
        [
            attribute("data-accent", self.accent()),
            attribute("data-sections", self.sections()),
            attribute("data-tool", self.tool()),
            attribute("data-logo", self.logo()),
        ]
        .concat()
    }

    /// Returns the query for the address of `iframe.html`, escaped for an attribute.
    pub(crate) fn query(&self) -> String {
        let accent = self.accent().map(|accent| format!("accent={}", accent.replace('#', "")));
        let sections = self.sections().map(|names| format!("sections={}", names.replace(' ', ",")));
        let tool = self.tool().map(|tool| format!("tool={tool}"));
        let query =
            tool.into_iter().chain(accent).chain(sections).collect::<Vec<_>>().join("&amp;");
        if query.is_empty() { query } else { format!("?{query}") }
    }
}

/// The formula and its constants are WCAG 2's, for relative luminance and contrast ratio.
#[allow(clippy::float_arithmetic, reason = "a colour is not money")]
fn contrast_with_white(rgb: u32) -> f64 {
    let [_, red, green, blue] = rgb.to_be_bytes().map(|channel| {
        let share = f64::from(channel) / 255.0;
        if share <= 0.04045 { share / 12.92 } else { ((share + 0.055) / 1.055).powf(2.4) }
    });
    let luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
    1.05 / (luminance + 0.05)
}

fn attribute(name: &str, value: Option<&str>) -> String {
    value.map(|value| format!(" {name}=\"{value}\"")).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pale_is_under_three_to_one() {
        // Against white, #949494 has 3.03:1 and #959595 2.995:1; pure red 4.0:1 and pure green 1.4:1.
        let colours = ["#949494", "#959595", "#ff0000", "#00FF00", DEFAULT_ACCENT];
        let pale = colours.map(|colour| Looks::new(Some(colour), None).is_too_pale());
        assert_eq!(pale, [false, true, false, true, false]);
        assert!(!Looks::default().is_too_pale());
    }
}
