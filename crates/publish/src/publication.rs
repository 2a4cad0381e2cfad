//! Puts the published folder together, file by file.

use crate::{
    archive::File,
    build::{BUILT_FILES, Build, CHECKER, IFRAME_PAGE, OFFLINE_PAGE, built, rewritten},
    looks::Looks,
    names::{tariff_address, tariff_file, without_year},
    pages::{Owner, with_default_tariff, with_tariffs},
    ready_page::{READY_PAGE, ready_page},
    wordpress,
};
use std::collections::BTreeMap;

/// The name of the file that tells a utility how to put the calculator on its website.
pub const INSTRUCTIONS: &str = "vejledning-instructions.txt";

/// The tariff sheets go in this folder. It is Danish for "tariff sheets".
pub const SHEETS_FOLDER: &str = "takstblade";

/// One or more tariffs, and how the calculator should look, ready to be made into a folder.
pub struct Publication<'a> {
    /// The id and the text of each tariff.
    tariffs: &'a [(&'a str, &'a str)],
    /// The id of the tariff that the calculator shows.
    shown_id: &'a str,
    shown_text: &'a str,
    /// The id by which the website asks for the shown tariff. It has no year, if that id is free.
    live_id: String,
    /// The name at the top of the ready page.
    utility: &'a str,
    looks: Looks,
    sheets: Vec<File>,
}

impl<'a> Publication<'a> {
    /// Takes each tariff's id and text, and shows the first. Returns `None` if there is no tariff.
    pub fn new(tariffs: &'a [(&'a str, &'a str)], looks: Looks) -> Option<Self> {
        let (shown_id, shown_text) = *tariffs.first()?;
        let yearless = without_year(shown_id);
        let is_taken = tariffs.iter().any(|(id, _)| id.eq_ignore_ascii_case(&yearless));
        let live_id = if is_taken { shown_id.to_owned() } else { yearless };
        Some(Self {
            tariffs,
            shown_id,
            shown_text,
            live_id,
            utility: shown_id,
            looks,
            sheets: Vec::new(),
        })
    }

    pub fn for_utility(self, utility: &'a str) -> Self {
        Self { utility, ..self }
    }

    /// Adds the tariff sheets, whose names begin with [`SHEETS_FOLDER`].
    pub fn with_sheets(self, sheets: Vec<File>) -> Self {
        Self { sheets, ..self }
    }

    /// Makes the website ask for the shown tariff by its own id, even if that has a year in it.
    pub fn keeping_year(self) -> Self {
        Self { live_id: self.shown_id.to_owned(), ..self }
    }

    /// Returns the name of the file to replace when prices change.
    pub fn live_file(&self) -> String {
        tariff_file(&self.live_id)
    }

    /// Returns the HTML to paste into a page, once the folder is uploaded as `/varmepris/`.
    pub fn snippet(&self) -> String {
        format!(
            include_str!("snippet.txt"),
            tariff = tariff_address(&self.live_id),
            script = self.looks.script(),
            looks = self.looks.element_attributes(),
        )
    }

    fn instructions(&self) -> String {
        format!(
            include_str!("instructions.txt"),
            snippet = self.snippet(),
            tariff = self.live_file(),
            shortcode = self.looks.shortcode(),
            ready_page = READY_PAGE,
            sheets = SHEETS_FOLDER,
            query = self.looks.query(),
        )
    }

    /// Returns the calculator as one page with the tariffs in it. The build needs only `offline.html`.
    pub fn offline_page(&self, build: &Build) -> Result<Vec<u8>, String> {
        rewritten(build, OFFLINE_PAGE, |page| {
            with_tariffs(page, self.tariffs, Owner::Utility(&self.looks))
        })
    }

    /// Returns every file of the folder.
    pub fn files(&self, build: &Build) -> Result<Vec<File>, String> {
        let mut files = Vec::new();
        for name in BUILT_FILES {
            let contents = match name {
                // Only the plugin uses it.
                CHECKER => continue,
                OFFLINE_PAGE => self.offline_page(build)?,
                IFRAME_PAGE => {
                    rewritten(build, name, |page| with_default_tariff(page, &self.live_id))?
                }
                _ => built(build, name)?.to_vec(),
            };
            files.push(File::new(name, contents));
        }
        files.push(File::new("varmepris-wordpress.zip", wordpress::plugin(build)?));
        let live_address = tariff_address(&self.live_id);
        files.push(File::new(READY_PAGE, ready_page(self.utility, &live_address, &self.looks)?));
        files.push(File::new("snippet.txt", self.snippet()));
        files.push(File::new(INSTRUCTIONS, self.instructions()));
        // Each tariff is also written under its own id, which pages and scripts may already ask for.
        let mut tariffs: BTreeMap<&str, &str> = self.tariffs.iter().copied().collect();
        tariffs.insert(&self.live_id, self.shown_text);
        files.extend(tariffs.into_iter().map(|(id, text)| File::new(tariff_file(id), text)));
        files.extend_from_slice(&self.sheets);
        Ok(files)
    }
}
