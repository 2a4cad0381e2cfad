//! `varmepris export`.

use crate::{
    CommandResult,
    arguments::ExportRequest,
    check,
    tariffs::{self, built_in},
    terminal,
};
use std::{fs, path::Path};
use varmepris::{Lang, Tariff};
use varmepris_publish::{Owner, WIDGET_FILES, snippet, with_default_tariff, with_tariffs};

const NO_WIDGET: &str = "This build of varmepris has no WebAssembly widget to export.
Run `cargo xtask build` in a checkout of Varmepris. Then use the target/release/varmepris that it
writes, or give this command its dist folder with --dist.";

pub(crate) fn run(request: &ExportRequest, lang: Lang) -> CommandResult {
    let sources = checked_sources(&request.tariffs, lang)?;
    let tariffs: Vec<(&str, &str)> =
        sources.iter().map(|(id, source)| (&**id, &**source)).collect();
    let first = tariffs[0].0;

    let mut files = Vec::new();
    for name in WIDGET_FILES.into_iter().chain(["offline.html"]) {
        let bytes = widget_file(name, request.dist.as_deref())?;
        let page = || String::from_utf8_lossy(&bytes);
        let content = match name {
            "iframe.html" => with_default_tariff(&page(), first).map(String::into_bytes),
            "offline.html" => {
                with_tariffs(&page(), &tariffs, Owner::Utility).map(String::into_bytes)
            }
            _ => Some(bytes),
        };
        files.push((
            name.to_owned(),
            content.ok_or_else(|| format!("{name} is not from a build of Varmepris."))?,
        ));
    }
    let snippet = snippet(first, request.accent.as_deref());
    files.push(("snippet.txt".to_owned(), snippet.clone().into_bytes()));
    files.extend(
        tariffs
            .iter()
            .map(|(id, source)| (format!("tariffs/{id}.toml"), source.as_bytes().to_vec())),
    );

    let out = &request.out;
    let failed = |error| format!("{}: {error}", out.display());
    fs::create_dir_all(out.join("tariffs")).map_err(failed)?;
    for (name, content) in files {
        fs::write(out.join(name), content).map_err(failed)?;
    }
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
        let source = tariffs::source(name)?;
        let review = Tariff::check(&source, crate::today(), lang);
        if !review.passed() {
            return Err(check::findings(name, &review, lang));
        } else if !review.diagnostics.is_empty() {
            terminal::complain(&check::findings(name, &review, lang));
        }
        let id = Path::new(name).file_stem().unwrap_or_default().to_string_lossy().into_owned();
        if sources.iter().any(|(known, _)| *known == id) {
            return Err(format!("{name}: two tariffs are called {id}. Rename one."));
        }
        sources.push((id, source));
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
