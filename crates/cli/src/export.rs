//! `varmepris export` writes the folder for a website.

use crate::{
    arguments::ExportRequest,
    built::{read_build, read_logo},
    clock::today,
    diagnostics,
    exit::{CommandResult, Exit},
    files::{self, Inputs},
    tariffs, terminal,
};
use std::{fs, path::Path};
use varmepris::{
    Lang, Tariff, decode,
    internal::{Tool, check_bytes},
};
use varmepris_papers::published_sheets;
use varmepris_publish::{
    BUILT_FILES, INSTRUCTIONS, Looks, Publication, READY_PAGE, tariff_file, without_year,
};
use varmepris_words::messages as m;

/// A tariff that is fit to publish.
struct CheckedTariff<'a> {
    id: String,
    source: String,
    /// A bundled tariff has no path.
    path: Option<&'a Path>,
}

pub(crate) fn run(request: &ExportRequest, lang: Lang) -> CommandResult {
    let out = &request.out;
    let tariffs = checked_tariffs(&request.tariffs, lang)?;
    let logo = request.logo.as_deref().map(|path| read_logo(path, lang)).transpose()?;
    let looks = Looks::new(request.accent.as_deref(), request.sections.as_deref())
        .with_tool(request.tool.map(Tool::name))
        .with_logo(logo);
    if looks.is_too_pale() {
        terminal::print_to_stderr(&format!("--accent: {}", m::ACCENT_TOO_PALE.get(lang)));
    }
    let build = read_build(BUILT_FILES, request.dist.as_deref())?;

    let texts: Vec<(&str, &str)> = tariffs.iter().map(|one| (&*one.id, &*one.source)).collect();
    let publication = Publication::new(&texts, looks.clone()).ok_or("Name a tariff to export.")?;
    let shown = Tariff::parse(&tariffs[0].source).map_err(|error| error.to_string())?;
    let sheets = published_sheets(&shown, &looks, today());
    let mut publication = publication.for_utility(&shown.about().utility).with_sheets(sheets);
    let live = out.join(publication.live_file());
    let has_lost_year = publication.live_file() != tariff_file(&tariffs[0].id);
    if has_lost_year && is_own_tariff(&live) {
        terminal::print_to_stderr(&format!(
            "{} is no copy from an earlier export, so it is left as it is, and the snippet keeps the year. \
             To replace it, delete it and export again.",
            live.display()
        ));
        publication = publication.keeping_year();
    }

    let mut files = publication.files(&build)?;
    let mut inputs = logo_and_dist(request);
    for tariff in &tariffs {
        let Some(path) = tariff.path else { continue };
        inputs.add(path, "a tariff");
        // A tariff that is kept in the folder is already where it should be.
        let name = tariff_file(&tariff.id);
        if files::is_same_file(path, &out.join(&name)) {
            files.retain(|file| file.name != name);
        }
    }
    for file in &files {
        inputs.refuse_as_output(&out.join(&file.name))?;
    }
    files::write_folder(out, &files)?;
    terminal::print(&format!(
        "Wrote {}. Upload it as /varmepris/ on your site, and paste:\n\n{}\n\
         New prices go in {}. {READY_PAGE} is a page to link to. {INSTRUCTIONS} covers WordPress and other sites.\n",
        out.display(),
        publication.snippet(),
        publication.live_file(),
    ))?;
    Ok(Exit::Success)
}

/// Returns the files that the command reads besides its tariffs.
fn logo_and_dist(request: &ExportRequest) -> Inputs {
    let mut inputs = Inputs::default();
    if let Some(logo) = &request.logo {
        inputs.add(logo, "the logo");
    }
    if let Some(dist) = &request.dist {
        for name in BUILT_FILES {
            inputs.add(&dist.join(name), "a file of --dist");
        }
    }
    inputs
}

/// Returns whether the file exists, and is not just a copy of one beside it that has a year in its name.
fn is_own_tariff(file: &Path) -> bool {
    let Ok(contents) = fs::read(file) else { return false };
    let Some(Ok(folder)) = file.parent().map(fs::read_dir) else { return true };
    let id = id_of(file);
    let is_original = |other: &Path| {
        let other_id = id_of(other);
        let differs_by_year = other_id != id && without_year(&other_id) == id;
        differs_by_year && fs::read(other).is_ok_and(|original| original == contents)
    };
    !folder.flatten().any(|entry| is_original(&entry.path()))
}

fn id_of(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// Reads the tariffs, and prints their warnings. An error or a failing example stops the export.
fn checked_tariffs(names: &[String], lang: Lang) -> Result<Vec<CheckedTariff<'_>>, String> {
    let mut checked: Vec<CheckedTariff<'_>> = Vec::new();
    for name in names {
        let bytes = tariffs::bytes(name)?;
        let review = check_bytes(&bytes, today(), lang);
        let described = diagnostics::describe(name, &review.diagnostics, lang);
        if !review.passed() {
            return Err(described);
        }
        if !review.diagnostics.is_empty() {
            terminal::print_to_stderr(&described);
        }
        let id = id_of(Path::new(name));
        if checked.iter().any(|earlier| earlier.id == id) {
            return Err(format!("{name}: two tariffs are called {id}. Rename one."));
        }
        let source = decode(&bytes).into_owned();
        checked.push(CheckedTariff { id, source, path: tariffs::path(name) });
    }
    Ok(checked)
}
