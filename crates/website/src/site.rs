//! Puts the site together, file by file.

use crate::{
    collection::{Collection, SiteTariff},
    pages::{self, Common},
    publisher::Publisher,
};
use std::{
    cmp::Reverse,
    collections::BTreeMap,
    error::Error,
    hash::{DefaultHasher, Hash, Hasher},
    sync::Arc,
};
use varmepris::Date;
use varmepris_present::{
    catalogue::{Entry, Register, write_index},
    site::Page,
};
use varmepris_publish::{
    Build, EXAMPLE_PAGE, File, IFRAME_PAGE, Logo, OFFLINE_PAGE, Owner, rewritten, tariff_file,
    with_default_tariff, with_tariffs,
};

const NOTE_IN_TARIFFS: &str = "\
Siden læser ikke filerne i denne mappe. De er kopier til indlejrede beregnere.
Ret eller tilføj en takst i jeres egen mappe, og kør `varmepris site` igen.

The site does not read the files in this folder. They are copies for embedded calculators.
Change or add a tariff in your own folder, and run `varmepris site` again.
";

/// A site as it stands on the day that it is written.
pub struct Site {
    common: Common,
    tariffs: BTreeMap<String, SiteTariff>,
    /// The estimates that better prices have made needless, each with the entry that has those.
    forwarded: Vec<(String, Entry)>,
    build: Build,
}

impl Site {
    /// `build` holds the files that `varmepris_publish::site_files` names.
    pub fn new(collection: Collection, publisher: Publisher, build: Build, today: Date) -> Self {
        let (entries, mut tariffs) = collection.finish();
        let all = Register::new(entries, today);
        let mut kept = Vec::new();
        let mut forwarded = Vec::new();
        for entry in all.entries() {
            let has_begun = entry.prices.as_ref().is_some_and(|prices| prices.valid_from <= today);
            match all.successors(entry).first() {
                Some(successor) if entry.is_estimate() && has_begun => {
                    tariffs.remove(&entry.id);
                    forwarded.push((entry.id.clone(), (*successor).clone()));
                }
                _ => kept.push(entry.clone()),
            }
        }
        let mut hasher = DefaultHasher::new();
        build
            .iter()
            .filter(|(name, _)| !name.ends_with(".html"))
            .for_each(|file| file.hash(&mut hasher));
        let version = format!("{:012x}", hasher.finish() >> 16);
        let register = Arc::new(Register::new(kept, today));
        Self { common: Common { publisher, register, version }, tariffs, forwarded, build }
    }

    pub fn register(&self) -> &Register {
        &self.common.register
    }

    /// Returns every file of the site.
    pub fn files(&self) -> Result<Vec<File>, Box<dyn Error>> {
        let mut files = self.pages()?;
        let texts = self.texts();
        let index = write_index(self.register().entries());
        files.extend(data(&texts, &index)?);
        files.extend(self.built_files(&texts, &index)?);
        let publisher = &self.common.publisher;
        if let Some((name, logo)) = publisher.logo_file().zip(publisher.logo.as_ref()) {
            files.push(File::new(name, logo.bytes()));
        }
        Ok(files)
    }

    fn pages(&self) -> askama::Result<Vec<File>> {
        let mut files = Vec::new();
        let mut listed_paths = Vec::new();
        for page in Page::ALL.into_iter().filter(|page| page.opening() == *page) {
            let name = if page == Page::Calculate { "index.html" } else { page.path() };
            files.push(File::new(name, pages::plain(&self.common, page)?));
            listed_paths.push(page.path().to_owned());
        }
        for entry in self.register().entries() {
            let tariff = self.tariffs.get(&entry.id);
            let page = match (tariff, self.register().successors(entry).first()) {
                (None, Some(successor)) => pages::forwarding(successor)?,
                _ => pages::utility(&self.common, entry, tariff)?,
            };
            files.push(File::new(format!("{}/index.html", entry.id), page));
        }
        for (id, successor) in &self.forwarded {
            files.push(File::new(format!("{id}/index.html"), pages::forwarding(successor)?));
        }
        if let Some(base_url) = &self.common.publisher.base_url {
            listed_paths.extend(self.register().listed().map(|entry| format!("{}/", entry.id)));
            files.push(File::new("sitemap.xml", pages::sitemap(base_url, &listed_paths)?));
        }
        Ok(files)
    }

    /// Returns each tariff's id and text, in the order in which they were added.
    fn texts(&self) -> Vec<(&str, &str)> {
        let tariffs =
            self.register().entries().iter().filter_map(|entry| self.tariffs.get(&entry.id));
        tariffs.map(|one| (&*one.id, &*one.text)).collect()
    }

    fn built_files(&self, texts: &[(&str, &str)], index: &str) -> Result<Vec<File>, String> {
        let (first, _) = *texts.first().ok_or("There is no tariff to make a site of.")?;
        let Publisher { host, logo, .. } = &self.common.publisher;
        let settings = [
            ("index", Some(index)),
            ("name", host.name.as_deref()),
            ("contact", host.contact.as_deref()),
            ("logo", logo.as_ref().map(Logo::address)),
        ];
        let mut files = Vec::new();
        for (&name, contents) in &self.build {
            let rewrite = |change: &dyn Fn(&str) -> _| rewritten(&self.build, name, change);
            let contents = match name {
                OFFLINE_PAGE => rewrite(&|page| with_tariffs(page, texts, Owner::Site(&settings)))?,
                IFRAME_PAGE => rewrite(&|page| with_default_tariff(page, first))?,
                EXAMPLE_PAGE => {
                    let id = self.longest_lived().unwrap_or(first);
                    rewrite(&|page| with_default_tariff(page, id))?
                }
                _ => contents.clone(),
            };
            files.push(File::new(name, contents));
        }
        Ok(files)
    }

    /// Returns the id of the first of the real tariffs that will be the last to expire.
    fn longest_lived(&self) -> Option<&str> {
        let real = self.register().listed().filter(|entry| !entry.is_estimate());
        let with_ends =
            real.filter_map(|entry| Some((&*entry.id, entry.prices.as_ref()?.valid_to)));
        let (id, _) = with_ends.min_by_key(|(_, end)| (end.is_some(), Reverse(*end)))?;
        Some(id)
    }
}

/// The site reads only `data`. A file that is edited in `tariffs` can therefore never give a
/// calculator another price than its page and the ranking have.
fn data(texts: &[(&str, &str)], index: &str) -> serde_json::Result<Vec<File>> {
    let mut files = vec![
        File::new("data/index.txt", index),
        File::new("data/all.json", serde_json::to_string(texts)?),
        File::new("tariffs/README.txt", NOTE_IN_TARIFFS),
    ];
    for &(id, text) in texts {
        files.push(File::new(format!("data/{id}.toml"), text));
        files.push(File::new(tariff_file(id), text));
    }
    Ok(files)
}
