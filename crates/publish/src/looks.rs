//! The author's choice of colour and sections.

/// The accent colour when none is chosen. The widget's stylesheet has the same.
pub const DEFAULT_ACCENT: &str = "#12847c";

/// How the published calculator should look. Its values are checked, so none can end an HTML attribute.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Looks {
    accent: Option<String>,
    sections: Option<String>,
}

/// Returns whether the text is a colour written as `#rrggbb`.
pub fn is_colour(text: &str) -> bool {
    text.strip_prefix('#')
        .is_some_and(|hex| hex.len() == 6 && hex.bytes().all(|byte| byte.is_ascii_hexdigit()))
}

impl Looks {
    /// Takes the sections' names with spaces between them, or `None` for all sections.
    /// Anything that is not a colour or a name is dropped.
    pub fn new(accent: Option<&str>, sections: Option<&str>) -> Self {
        let is_name = |name: &&str| name.bytes().all(|byte| byte.is_ascii_lowercase());
        let names =
            |all: &str| all.split_whitespace().filter(is_name).collect::<Vec<_>>().join(" ");
        Self {
            accent: accent.filter(|accent| is_colour(accent)).map(str::to_owned),
            sections: sections.map(names),
        }
    }

    pub fn accent(&self) -> Option<&str> {
        self.accent.as_deref()
    }

    pub fn sections(&self) -> Option<&str> {
        self.sections.as_deref()
    }

    /// Returns whether the accent's contrast with white is under the 3:1 that WCAG asks of charts.
    ///
    /// Links need 4.5:1. They are mixed with the text's colour, so they reach that at about the same point.
    pub fn is_too_pale(&self) -> bool {
        let rgb = self.accent().and_then(|hex| u32::from_str_radix(hex.get(1..)?, 16).ok());
        rgb.is_some_and(|rgb| contrast_with_white(rgb) < 3.0)
    }

    pub(crate) fn element_attributes(&self) -> String {
        let style = self.accent().map(|accent| format!("--varmepris-accent: {accent}"));
        attribute("sections", self.sections()) + &attribute("style", style.as_deref())
    }

    pub(crate) fn shortcode_attributes(&self) -> String {
        attribute("sections", self.sections()) + &attribute("accent", self.accent())
    }

    /// Returns the query for the address of `iframe.html`, escaped for an attribute.
    pub(crate) fn query(&self) -> String {
        let accent = self.accent().map(|accent| format!("accent={}", accent.replace('#', "")));
        let sections = self.sections().map(|names| format!("sections={}", names.replace(' ', ",")));
        let query = accent.into_iter().chain(sections).collect::<Vec<_>>().join("&amp;");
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
