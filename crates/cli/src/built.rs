//! Reads what `export` and `site` publish besides tariffs: the built files, and a logo.

use crate::{files::with_path, tariffs::built_in};
use std::{fs, path::Path};
use varmepris::Lang;
use varmepris_publish::{BadLogo, Build, Logo, MAX_LOGO_BYTES};
use varmepris_words::say;

const NO_WIDGET: &str = "This build of varmepris has no WebAssembly widget to publish.
Run `cargo xtask build` in a checkout of Varmepris. Then use the target/release/varmepris that it
writes, or give this command its dist folder with --dist.";

fn read(path: &Path) -> Result<Vec<u8>, String> {
    fs::read(path).map_err(|error| with_path(path, error).to_string())
}

pub(crate) fn read_logo(path: &Path, lang: Lang) -> Result<Logo, String> {
    Logo::of_file(&read(path)?).map_err(|why| {
        let message = match why {
            BadLogo::TooLarge => say!(lang, LOGO_TOO_LARGE, MAX_LOGO_BYTES / 1000),
            BadLogo::NotAPicture => say!(lang, LOGO_NOT_PICTURE),
        };
        format!("{}: {message}", path.display())
    })
}

/// Takes the named files from the folder `dist`, or else from the command itself.
pub(crate) fn read_build(
    names: impl IntoIterator<Item = &'static str>,
    dist: Option<&Path>,
) -> Result<Build, String> {
    let mut build = Build::new();
    for name in names {
        let contents = if let Some(dist) = dist {
            read(&dist.join(name))?
        } else {
            let found = built_in::WIDGET.iter().find(|(known, _)| *known == name);
            let (_, contents) = found.ok_or(NO_WIDGET)?;
            contents.to_vec()
        };
        build.insert(name, contents);
    }
    Ok(build)
}
