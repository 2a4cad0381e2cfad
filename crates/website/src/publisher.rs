//! What the host says about themselves.

use varmepris_present::site::Host;
use varmepris_publish::Logo;

/// Who publishes the site, and where.
#[derive(Default)]
pub struct Publisher {
    pub host: Host,
    pub logo: Option<Logo>,
    /// The address of the front page, which ends in `/`.
    pub base_url: Option<String>,
}

impl Publisher {
    /// Returns the name of the logo's file, if there is one.
    pub(crate) fn logo_file(&self) -> Option<String> {
        Some(format!("logo.{}", self.logo.as_ref()?.extension()))
    }

    /// Returns the picture for the preview of a shared link, which cannot be an SVG.
    pub(crate) fn shared_picture(&self) -> Option<String> {
        let file = self.logo_file().filter(|name| !name.ends_with(".svg"))?;
        Some([self.base_url.as_deref()?, &file].concat())
    }
}
