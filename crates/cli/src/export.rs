//! `varmepris export`.

use crate::{
    CommandResult,
    arguments::ExportRequest,
    check,
    files::{self, Inputs},
    tariffs::{self, built_in},
    terminal,
};
use std::{
    fs,
    path::{Path, PathBuf},
};
use varmepris::{Lang, Tariff, decode};
use varmepris_publish::{Owner, WIDGET_FILES, snippet, with_default_tariff, with_tariffs};

const NO_WIDGET: &str = "This build of varmepris has no WebAssembly widget to export.
Run `cargo xtask build` in a checkout of Varmepris. Then use the target/release/varmepris that it
writes, or give this command its dist folder with --dist.";

pub(crate) fn run(request: &ExportRequest, lang: Lang) -> CommandResult {
    let sources = checked_sources(&request.tariffs, lang)?;
    let tariffs: Vec<(&str, &str)> =
        sources.iter().map(|(id, source)| (&**id, &**source)).collect();
    let first = tariffs[0].0;

    let (mut files, mut inputs) = (Vec::<(PathBuf, _)>::new(), Inputs::default());
    for name in WIDGET_FILES.into_iter().chain(["offline.html"]) {
        let bytes = widget_file(name, request.dist.as_deref())?;
        request.dist.iter().for_each(|dist| inputs.add(&dist.join(name), "a file of --dist"));
        let page = || String::from_utf8_lossy(&bytes);
        let content = match name {
            "iframe.html" => with_default_tariff(&page(), first).map(String::into_bytes),
            "offline.html" => {
                with_tariffs(&page(), &tariffs, Owner::Utility).map(String::into_bytes)
            }
            _ => Some(bytes),
        };
        files.push((
            name.into(),
            content.ok_or_else(|| format!("{name} is not from a build of Varmepris."))?,
        ));
    }
    let snippet = snippet(first, request.accent.as_deref());
    files.push(("snippet.txt".into(), snippet.clone().into_bytes()));
    let out = &request.out;
    for (name, (id, source)) in request.tariffs.iter().zip(&tariffs) {
        let (file, input) = (PathBuf::from(format!("tariffs/{id}.toml")), tariffs::path(name));
        input.inspect(|input| inputs.add(input, "a tariff"));
        // One that is kept in the folder is already where it should be.
        if !input.is_some_and(|input| files::is_same_file(input, &out.join(&file))) {
            files.push((file, source.as_bytes().to_vec()));
        }
    }
    files.iter().try_for_each(|(file, _)| inputs.spare(&out.join(file)))?;
    files::write_folder(out, &files)?;
    terminal::print(&format!(
        "Wrote {}. Upload it as /varmepris/ on your site, and paste:\n\n{snippet}",
        out.display()
    ))?;
    Ok(true)
}

/// Each tariff's id and text. A file with a failing example is not fit to publish.
fn checked_sources(names: &[String], lang: Lang) -> Result<Vec<(String, String)>, String> {
    let mut sources: Vec<(String, String)> = Vec::new();
    for name in names {
        let bytes = tariffs::bytes(name)?;
        let review = Tariff::check_bytes(&bytes, crate::today(), lang);
        if !review.passed() {
            return Err(check::findings(name, &review.diagnostics, lang));
        } else if !review.diagnostics.is_empty() {
            terminal::complain(&check::findings(name, &review.diagnostics, lang));
        }
        let id = Path::new(name).file_stem().unwrap_or_default().to_string_lossy().into_owned();
        if sources.iter().any(|(known, _)| *known == id) {
            return Err(format!("{name}: two tariffs are called {id}. Rename one."));
        }
        sources.push((id, decode(&bytes).into_owned()));
    }
    Ok(sources)
}

fn widget_file(name: &str, dist: Option<&Path>) -> Result<Vec<u8>, String> {
    let Some(dist) = dist else {
        let built_in = built_in::WIDGET.iter().find(|(known, _)| *known == name);
        return built_in.map(|(_, bytes)| bytes.to_vec()).ok_or_else(|| NO_WIDGET.to_owned());
    };
    fs::read(dist.join(name)).map_err(|error| format!("{}: {error}", dist.join(name).display()))
}
