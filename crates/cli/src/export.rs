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
use varmepris::{Lang, decode, internal::check_bytes};
use varmepris_publish::{
    BUILT_FILES, Build, INSTRUCTIONS, Looks, Publication, tariff_file, without_year,
};
use varmepris_words::messages as m;

const NO_WIDGET: &str = "This build of varmepris has no WebAssembly widget to export.
Run `cargo xtask build` in a checkout of Varmepris. Then use the target/release/varmepris that it
writes, or give this command its dist folder with --dist.";

pub(crate) fn run(request: &ExportRequest, lang: Lang) -> CommandResult {
    let sources = checked_sources(&request.tariffs, lang)?;
    let tariffs: Vec<(&str, &str)> =
        sources.iter().map(|(id, source)| (&**id, &**source)).collect();
    let looks = Looks::new(request.accent.as_deref(), request.sections.as_deref());
    if looks.is_too_pale() {
        terminal::complain(&format!("--accent: {}", m::ACCENT_TOO_PALE.get(lang)));
    }

    let (mut build, mut inputs) = (Build::new(), Inputs::default());
    for name in BUILT_FILES {
        build.insert(name, widget_file(name, request.dist.as_deref())?);
        request.dist.iter().for_each(|dist| inputs.add(&dist.join(name), "a file of --dist"));
    }
    let out = &request.out;
    let mut publication = Publication::new(&tariffs, looks).ok_or("Name a tariff to export.")?;
    let live = out.join(publication.live_file());
    if publication.live_file() != tariff_file(tariffs[0].0) && is_own_tariff(&live) {
        terminal::complain(&format!(
            "{} is no copy from an earlier export, so it is left as it is, and the snippet keeps the year. \
             To replace it, delete it and export again.",
            live.display()
        ));
        publication = publication.keeping_year();
    }
    let mut files: Vec<(PathBuf, _)> = publication
        .files(&build)?
        .into_iter()
        .map(|file| (file.name.into(), file.contents))
        .collect();
    for (name, (id, _)) in request.tariffs.iter().zip(&tariffs) {
        let Some(input) = tariffs::path(name) else { continue };
        inputs.add(input, "a tariff");
        // One that is kept in the folder is already where it should be.
        let own = PathBuf::from(tariff_file(id));
        files.retain(|(file, _)| *file != own || !files::is_same_file(input, &out.join(file)));
    }
    files.iter().try_for_each(|(file, _)| inputs.spare(&out.join(file)))?;
    files::write_folder(out, &files)?;
    terminal::print(&format!(
        "Wrote {}. Upload it as /varmepris/ on your site, and paste:\n\n{}\n\
         New prices go in {}. {INSTRUCTIONS} covers WordPress and other sites.\n",
        out.display(),
        publication.snippet(),
        publication.live_file(),
    ))?;
    Ok(true)
}

/// Whether a file without a year is there, and is more than a copy of one with a year beside it.
fn is_own_tariff(file: &Path) -> bool {
    let stem = |path: &Path| path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let Ok(contents) = fs::read(file) else { return false };
    let beside = file.parent().and_then(|folder| fs::read_dir(folder).ok());
    let mut dated = (beside.into_iter().flatten().flatten().map(|entry| entry.path()))
        .filter(|other| stem(other) != stem(file) && without_year(&stem(other)) == stem(file));
    !dated.any(|other| fs::read(other).is_ok_and(|other| other == contents))
}

/// Each tariff's id and text. A file with a failing example is not fit to publish.
fn checked_sources(names: &[String], lang: Lang) -> Result<Vec<(String, String)>, String> {
    let mut sources: Vec<(String, String)> = Vec::new();
    for name in names {
        let bytes = tariffs::bytes(name)?;
        let review = check_bytes(&bytes, crate::today(), lang);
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
