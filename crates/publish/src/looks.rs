//! The author's choice of colour and sections.

/// As in the widget's stylesheet.
pub const DEFAULT_ACCENT: &str = "#12847c";

/// Holds nothing that could end an attribute.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Looks {
    accent: Option<String>,
    sections: Option<String>,
}

/// Whether it is `#rrggbb`.
pub fn is_colour(text: &str) -> bool {
    text.strip_prefix('#')
        .is_some_and(|hex| hex.len() == 6 && hex.bytes().all(|b| b.is_ascii_hexdigit()))
}

impl Looks {
    /// `sections` has names with spaces between, and `None` is all. What is no colour or name is dropped.
    pub fn new(accent: Option<&str>, sections: Option<&str>) -> Self {
        let is_name = |name: &&str| name.bytes().all(|b| b.is_ascii_lowercase());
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

    /// Under WCAG's 3:1 against white, which charts need. Links are mixed with the text's colour,
    /// and so reach their 4.5:1 from about there too.
    #[allow(clippy::float_arithmetic, reason = "a colour is no money")]
    pub fn is_too_pale(&self) -> bool {
        let rgb = self.accent().and_then(|hex| u32::from_str_radix(hex.get(1..)?, 16).ok());
        let [_, red, green, blue] = rgb.unwrap_or_default().to_be_bytes().map(|channel| {
            let share = f64::from(channel) / 255.0;
            if share <= 0.04045 { share / 12.92 } else { ((share + 0.055) / 1.055).powf(2.4) }
        });
        let luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
        1.05 / (luminance + 0.05) < 3.0
    }

    pub(crate) fn element_attributes(&self) -> String {
        let style = self.accent().map(|accent| format!("--varmepris-accent: {accent}"));
        attribute("sections", self.sections()) + &attribute("style", style.as_deref())
    }

    pub(crate) fn shortcode_attributes(&self) -> String {
        attribute("sections", self.sections()) + &attribute("accent", self.accent())
    }

    /// For the address of `iframe.html`, in an attribute.
    pub(crate) fn query(&self) -> String {
        let accent = self.accent().map(|accent| format!("accent={}", accent.replace('#', "")));
        let sections = self.sections().map(|names| format!("sections={}", names.replace(' ', ",")));
        let query = accent.into_iter().chain(sections).collect::<Vec<_>>().join("&amp;");
        if query.is_empty() { query } else { format!("?{query}") }
    }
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
