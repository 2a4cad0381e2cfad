//! `varmepris site`. The browser tests open what it writes, and these need no built scripts.

use crate::support::{Run, root, run_in};
use std::{collections::BTreeMap, fs, path::PathBuf};
use tempfile::{TempDir, tempdir};
use walkdir::WalkDir;

/// A host's folder, with a `dist` in which only the pages are real.
struct Workplace(TempDir);

impl Workplace {
    fn new() -> Self {
        let place = Self(tempdir().unwrap());
        for name in varmepris_publish::site_files() {
            let source = |folder| fs::read(root().join(folder).join(name));
            let contents = source("web/static").or_else(|_| source("web/site"));
            place.write(&format!("dist/{name}"), contents.unwrap_or_default());
        }
        place
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn site(&self, arguments: &str) -> Run {
        run_in(self.0.path(), &format!("site {arguments} --out out --dist dist --on 2026-12-24"))
    }

    /// Returns everything in `out`, with no contents for a folder.
    fn written(&self) -> BTreeMap<PathBuf, Option<Vec<u8>>> {
        let paths = WalkDir::new(self.path("out")).into_iter().flatten();
        paths.map(|entry| (entry.path().to_owned(), fs::read(entry.path()).ok())).collect()
    }
}

fn tariff(price: &str, last_day: &str) -> String {
    format!(
        "format = 2\nutility = 'Øby'\nvalid_from = 2025-01-01\nvalid_to = {last_day}\nvat_percent = 25
prices_include_vat = true\n[[charge]]\nlabel = 'Varme'\nper = 'heat_mwh'\nprice = {price}\n"
    )
}

#[test]
fn it_writes_a_page_for_each_tariff_and_says_which_expire() {
    let place = Workplace::new();
    place.write("ours/old.toml", tariff("500", "2025-12-31"));
    place.write("ours/soon.toml", tariff("500", "2026-12-31"));
    place.write("ours/more/Øby Nord.toml", tariff("500", "2027-12-31"));
    place.write("ours/notes.txt", "This is no tariff.");
    let run = place.site("ours --only --base-url https://example.org/varme");
    assert_eq!((run.code, &*run.err), (0, ""));
    assert_eq!(
        run.out,
        "Wrote out. Utilities: 3, of which 0 with an estimate and 0 with no prices.\n\
         Expired, and shown as the last known prices (1): old\n\
         Expire soon, after 2026-12-31 (1): soon\n"
    );
    // 18.1 × 500
    assert!(place.read("out/oeby-nord/index.html").contains("9.050"));
    assert!(place.read("out/sitemap.xml").contains("https://example.org/varme/oeby-nord/"));
    assert!(!place.path("out/koge-fjernvarme").exists());

    assert_eq!(place.site("ours").code, 0);
    assert!(place.path("out/koge-fjernvarme/index.html").exists());
    assert!(!place.path("out/sitemap.xml").exists());
}

#[test]
fn a_second_run_gives_one_price_everywhere_and_keeps_the_hosts_other_files() {
    let place = Workplace::new();
    place.write("ours/oeby.toml", tariff("512", "2027-12-31"));
    place.write("ours/gone.toml", tariff("500", "2027-12-31"));
    place.site("ours --only");
    place.write("out/robots.txt", "User-agent: *");
    place.write("ours/oeby.toml", tariff("634", "2027-12-31"));
    fs::remove_file(place.path("ours/gone.toml")).unwrap();
    assert_eq!(place.site("ours --only").code, 0);
    for name in ["oeby/index.html", "data/oeby.toml", "data/all.json", "tariffs/oeby.toml"] {
        let text = place.read(&format!("out/{name}"));
        assert!(text.contains("634") && !text.contains("512"), "{name}");
    }
    assert!(!place.path("out/gone").exists());
    assert_eq!(place.read("out/robots.txt"), "User-agent: *");
}

#[test]
fn every_bad_tariff_is_named_with_its_line_and_nothing_is_written() {
    let place = Workplace::new();
    place.write("ours/good.toml", tariff("500", "2027-12-31"));
    place.write("ours/comma.toml", tariff("500,50", "2027-12-31"));
    place.write("ours/day.toml", tariff("500", "2027-02-30"));
    let run = place.site("ours");
    assert_ne!(run.code, 0);
    for expected in ["comma.toml:10:", "day.toml:4:", "Nothing was written."] {
        assert!(run.err.contains(expected), "{expected}: {}", run.err);
    }
    assert!(!place.path("out").exists());
}

#[test]
fn a_failure_halfway_leaves_the_old_site_whole() {
    let place = Workplace::new();
    place.write("ours/a.toml", tariff("500", "2027-12-31"));
    place.site("ours --only");
    place.write("ours/a.toml", tariff("600", "2027-12-31"));
    place.write("ours/b.toml", tariff("600", "2027-12-31"));
    // A file stands where the second page's folder must be.
    place.write("out/b", "in the way");
    let before = place.written();
    let run = place.site("ours --only");
    assert!(run.code != 0 && run.err.contains("out"), "{}", run.err);
    assert!(place.written() == before);
}

#[test]
fn it_destroys_nothing_that_it_did_not_write() {
    let place = Workplace::new();
    place.write("out/tariffs/oeby.toml", tariff("500", "2027-12-31"));
    assert!(place.site("out/tariffs").err.contains("the site would replace this tariff"));
    place.write("out/index.html", "Someone's front page");
    assert!(place.site("").err.contains("holds another website"));
    assert_eq!(place.read("out/index.html"), "Someone's front page");
}

#[test]
fn a_mistake_in_the_request_names_the_remedy() {
    let place = Workplace::new();
    place.write("one/oeby.toml", tariff("500", "2027-12-31"));
    place.write("two/Oeby.toml", tariff("600", "2027-12-31"));
    place.write("empty/notes.txt", "");
    for (arguments, remedy) in [
        ("one two", "Rename one."),
        ("empty", "the folder has no tariff"),
        ("--only", "TARIFF|FOLDER"),
        ("--base-url example.org", "such as https://"),
        ("--logo one/oeby.toml", "PNG"),
    ] {
        let run = place.site(arguments);
        assert!(run.code != 0 && run.err.contains(remedy), "{arguments}: {}", run.err);
    }
}
