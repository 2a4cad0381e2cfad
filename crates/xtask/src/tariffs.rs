//! Puts the bundled tariffs in `dist/`: one by one, as an index, all in one file, and in the pages.

use anyhow::{Context, Result, ensure};
use std::{fs, path::Path};
use varmepris::{Tariff, decode};
use varmepris_present::catalogue::{Entry, write_index};
use varmepris_publish::{Owner, bundled_tariffs, tariff_file, with_default_tariff, with_tariffs};

pub(crate) fn write() -> Result<()> {
    let mut texts = Vec::new();
    let mut index = Vec::new();
    for (id, path) in bundled_tariffs(Path::new("tariffs"))? {
        let copy = Path::new("dist").join(tariff_file(&id));
        ensure!(!copy.exists(), "two tariffs are called {id}");
        fs::copy(&path, copy)?;
        let text = decode(&fs::read(&path)?).into_owned();
        let tariff = Tariff::parse(&text).with_context(|| path.display().to_string())?;
        index.push(Entry::new(&id, &tariff));
        texts.push((id, text));
    }
    fs::write("dist/tariffs/index.txt", write_index(&index))?;
    fs::write("dist/tariffs/all.json", serde_json::to_string(&texts)?)?;

    let texts: Vec<(&str, &str)> =
        texts.iter().map(|(id, text)| (id.as_str(), text.as_str())).collect();
    let first = index.first().context("tariffs/ is empty")?;
    let longest_lived = index.iter().rev().max_by_key(|entry| entry.valid_to).unwrap_or(first);
    rewrite("offline.html", |page| with_tariffs(page, &texts, Owner::Project))?;
    rewrite("iframe.html", |page| with_default_tariff(page, &first.id))?;
    rewrite("example.html", |page| with_default_tariff(page, &longest_lived.id))
}

fn rewrite(name: &str, change: impl Fn(&str) -> Option<String>) -> Result<()> {
    let path = Path::new("dist").join(name);
    let page = change(&fs::read_to_string(&path)?)
        .with_context(|| format!("{name} has no element for tariffs"))?;
    Ok(fs::write(path, page)?)
}
