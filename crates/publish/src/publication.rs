//! The published folder, file by file.

use crate::{
    File,
    looks::Looks,
    names::{tariff_address, tariff_file, without_year},
    pages::{Owner, with_default_tariff, with_tariffs},
    wordpress,
};
use std::collections::BTreeMap;

pub(crate) const BUNDLE: &str = "varmepris.bundle.js";
pub(crate) const CHECKER: &str = "varmepris.check.js";
pub const INSTRUCTIONS: &str = "vejledning-instructions.txt";

/// The files of `dist` that a publication is made from.
pub const BUILT_FILES: [&str; 9] = [
    "varmepris.js",
    "varmepris.wasm",
    BUNDLE,
    CHECKER,
    "iframe.html",
    "iframe.js",
    "iframe.css",
    "iframe-height.js",
    "offline.html",
];

/// The contents of each of [`BUILT_FILES`].
pub type Build = BTreeMap<&'static str, Vec<u8>>;

pub(crate) fn built<'a>(build: &'a Build, name: &str) -> Result<&'a [u8], String> {
    build.get(name).map(Vec::as_slice).ok_or_else(|| not_built(name))
}

fn not_built(name: &str) -> String {
    format!("{name} is not from a build of Varmepris.")
}

pub struct Publication<'a> {
    /// Ids and texts.
    tariffs: &'a [(&'a str, &'a str)],
    /// The one that is shown.
    first: (&'a str, &'a str),
    /// The id that the website asks for it by.
    live_id: String,
    looks: Looks,
}

impl<'a> Publication<'a> {
    /// The first of the tariffs is the one shown. `None` if there is none.
    pub fn new(tariffs: &'a [(&'a str, &'a str)], looks: Looks) -> Option<Self> {
        let first = *tariffs.first()?;
        let publication = Self { tariffs, first, live_id: without_year(first.0), looks };
        let is_taken = tariffs.iter().any(|(id, _)| id.eq_ignore_ascii_case(&publication.live_id));
        Some(if is_taken { publication.keeping_year() } else { publication })
    }

    /// With the first tariff asked for by its own name, year and all.
    pub fn keeping_year(self) -> Self {
        Self { live_id: self.first.0.to_owned(), ..self }
    }

    /// The file to replace when prices change.
    pub fn live_file(&self) -> String {
        tariff_file(&self.live_id)
    }

    /// What to paste, for the folder uploaded as `/varmepris/`.
    pub fn snippet(&self) -> String {
        format!(
            include_str!("snippet.txt"),
            tariff = tariff_address(&self.live_id),
            looks = self.looks.element_attributes(),
        )
    }

    fn instructions(&self) -> String {
        format!(
            include_str!("instructions.txt"),
            snippet = self.snippet(),
            tariff = self.live_file(),
            shortcode = self.looks.shortcode_attributes(),
            query = self.looks.query(),
        )
    }

    /// Needs only `offline.html` of the build.
    pub fn offline_page(&self, build: &Build) -> Result<Vec<u8>, String> {
        rewritten(build, "offline.html", |page| with_tariffs(page, self.tariffs, Owner::Utility))
    }

    pub fn files(&self, build: &Build) -> Result<Vec<File>, String> {
        let mut files = Vec::new();
        for name in BUILT_FILES {
            let contents = match name {
                // Only the plugin uses it.
                CHECKER => continue,
                "offline.html" => self.offline_page(build)?,
                "iframe.html" => {
                    rewritten(build, name, |page| with_default_tariff(page, &self.live_id))?
                }
                _ => built(build, name)?.to_vec(),
            };
            files.push((name.to_owned(), contents));
        }
        files.push(("varmepris-wordpress.zip".into(), wordpress::plugin(build)?));
        files.push(("snippet.txt".into(), self.snippet().into()));
        files.push((INSTRUCTIONS.into(), self.instructions().into()));
        // Each keeps its own name too, which pages and scripts may already ask for.
        let mut tariffs: BTreeMap<&str, &str> = self.tariffs.iter().copied().collect();
        tariffs.insert(&self.live_id, self.first.1);
        files.extend(tariffs.into_iter().map(|(id, text)| (tariff_file(id), text.into())));
        Ok(files)
    }
}

fn rewritten(
    build: &Build,
    name: &str,
    change: impl Fn(&str) -> Option<String>,
) -> Result<Vec<u8>, String> {
    let page = change(&String::from_utf8_lossy(built(build, name)?));
    page.map(String::into_bytes).ok_or_else(|| not_built(name))
}
