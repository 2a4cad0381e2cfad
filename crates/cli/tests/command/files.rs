//! What the command writes appears whole or not at all, and never on top of what it reads.

use crate::support::*;
use std::{
    collections::BTreeMap,
    fs,
    io::Write,
    os::unix::fs::{PermissionsExt, symlink},
    path::{Path, PathBuf},
    process::{Command, Stdio},
};
use tempfile::TempDir;
use varmepris_publish::BUILT_FILES;

/// Makes any write past the first few kilobytes of a file fail, as on a full disk.
const FULL_DISK: &str = "trap '' XFSZ; ulimit -f 8;";

fn list(rows: usize) -> String {
    format!("heat_mwh,living_area_m2\n{}", "18.1,130\n".repeat(rows))
}

/// Makes a folder with a list, a tariff, two earlier outputs and a small stand-in for `dist`.
fn office() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    fs::write(path("list.csv"), list(5000)).unwrap();
    fs::copy(root().join("tariffs/rmu-2024.toml"), path("t.toml")).unwrap();
    for name in ["old.csv", "old.xlsx"] {
        fs::write(path(name), "old").unwrap();
    }
    fs::create_dir(path("dist")).unwrap();
    for name in BUILT_FILES {
        fs::write(path("dist").join(name), "<x tariff=\"\"><script id=\"tariffs\"></script>")
            .unwrap();
    }
    folder
}

/// Runs a shell script in the folder. In the script, `v` stands for the command.
fn shell(folder: &TempDir, script: &str) -> Run {
    let script = format!("v() {{ \"$0\" \"$@\"; }}; {script}");
    finish(Command::new("sh").args(["-c", &script, COMMAND]).current_dir(folder))
}

fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut all = BTreeMap::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            all.extend(contents(&path));
        }
        all.insert(path.clone(), fs::read(path).unwrap_or_default());
    }
    all
}

/// Asserts that the script fails with a message that starts with `words`, and leaves every file as it was.
#[track_caller]
fn assert_changes_nothing(folder: &TempDir, script: &str, words: &str) {
    let before = contents(folder.path());
    let Run { code, err, .. } = shell(folder, script);
    assert!(code == 2 && err.lines().any(|line| line.starts_with(words)), "{script}: {err}");
    assert!(contents(folder.path()) == before, "{script}");
}

#[test]
fn no_input_is_replaced_by_any_name() {
    let folder = office();
    let path = |name: &str| folder.path().join(name);
    fs::hard_link(path("list.csv"), path("hard.csv")).unwrap();
    symlink("list.csv", path("soft.csv")).unwrap();
    for (script, words) in [
        ("v batch rmu-2024 - --out list.csv < list.csv", "list.csv: this is the customer list"),
        ("v batch rmu-2024 list.csv --out hard.csv", "hard.csv: this is the customer list"),
        ("v batch rmu-2024 list.csv --out soft.csv", "soft.csv: this is the customer list"),
        ("v batch rmu-2024 list.csv >> list.csv", "standard output: this is the customer list"),
        ("v batch t.toml list.csv --out t.toml", "t.toml: this is the tariff"),
        (
            "v batch rmu-2024 list.csv --against t.toml --out ./t.toml",
            "./t.toml: this is the tariff",
        ),
        ("v export t.toml --dist dist --out dist", "dist/varmepris.js: this is a file of --dist"),
    ] {
        assert_changes_nothing(&folder, script, words);
    }
}

#[test]
fn a_refused_list_or_a_failed_write_leaves_the_old_output_and_names_the_file_at_fault() {
    let folder = office();
    assert_changes_nothing(&folder, "v batch rmu-2024 t.toml --out old.csv", "t.toml: None of");
    assert_changes_nothing(&folder, "v batch rmu-2024 list.csv --out no/new.csv", "no/new.csv: ");
    for out in ["old.csv", "old.xlsx", "new.csv"] {
        let script = format!("{FULL_DISK} v batch rmu-2024 list.csv --out {out}");
        assert_changes_nothing(&folder, &script, &format!("{out}: "));
    }
}

#[test]
fn a_kill_leaves_the_old_output() {
    let folder = office();
    let mut child = Command::new(COMMAND)
        .args(["batch", "rmu-2024", "-", "--out", "old.csv"])
        .current_dir(&folder)
        .stdin(Stdio::piped())
        .spawn()
        .unwrap();
    // The command takes in a second megabyte only once it has written the rows of the first.
    let rows = format!("{},18.1,130\n", "x".repeat(1000)).repeat(2000);
    write!(child.stdin.as_mut().unwrap(), "id,heat_mwh,living_area_m2\n{rows}").unwrap();
    child.kill().unwrap();
    assert!(!child.wait().unwrap().success());
    assert_eq!(fs::read_to_string(folder.path().join("old.csv")).unwrap(), "old");
}

#[test]
fn a_replaced_output_keeps_its_link_and_permissions_and_a_pipe_is_written_to() {
    let folder = office();
    let path = |name: &str| folder.path().join(name);
    symlink("old.csv", path("link.csv")).unwrap();
    fs::set_permissions(path("old.csv"), fs::Permissions::from_mode(0o600)).unwrap();
    assert_eq!(shell(&folder, "v batch rmu-2024 list.csv --out link.csv").code, 0);
    assert_eq!(fs::read_to_string(path("old.csv")).unwrap().lines().count(), 5001);
    assert_eq!(fs::metadata(path("old.csv")).unwrap().permissions().mode() & 0o777, 0o600);
    let piped =
        shell(&folder, "mkfifo pipe; cat pipe & v batch rmu-2024 list.csv --out pipe; wait");
    assert_eq!(piped.out.lines().count(), 5001);
}

#[test]
fn an_export_that_fails_midway_leaves_no_folder_or_the_old_one() {
    let folder = office();
    let failing = format!("{FULL_DISK} v export t.toml --dist dist --out site");
    assert_changes_nothing(&folder, &failing, "site/offline.html: ");
    assert_eq!(
        shell(&folder, "v export koege-2020 --dist dist --out site; echo x > site/own.txt").code,
        0
    );
    assert_changes_nothing(&folder, &failing, "site/offline.html: ");
    // Without the trap, the limit kills the command.
    let before = contents(&folder.path().join("site"));
    shell(&folder, "ulimit -c 0; ulimit -f 8; v export t.toml --dist dist --out site");
    assert!(before.iter().all(|(path, old)| fs::read(path).unwrap_or_default() == *old));
}

#[test]
fn an_export_warns_of_a_pale_colour_and_refuses_an_unknown_section() {
    let folder = office();
    let pale =
        shell(&folder, "v export t.toml --dist dist --accent '#ffe080' --sections bill,fees");
    assert!(pale.code == 0 && pale.err.contains("is pale"), "{}", pale.err);
    assert!(pale.out.contains("sections=\"bill fees\""), "{}", pale.out);
    let misspelt = shell(&folder, "v export t.toml --dist dist --sections bill,fes");
    assert!(misspelt.code == 2 && misspelt.err.contains("fes is no section"), "{}", misspelt.err);
}

#[test]
fn next_years_export_replaces_the_copy_without_a_year_but_no_tariff_of_that_name() {
    let folder = office();
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    let years = "for y in 2026 2027; do (cat t.toml; echo \"# $y\") > t-$y.toml; done";
    shell(
        &folder,
        &format!("{years}; for y in 2026 2027; do v export t-$y.toml --dist dist --out a; done"),
    );
    assert!(read("a/tariffs/t.toml").ends_with("# 2027\n"));

    let run = shell(
        &folder,
        "v export t.toml --dist dist --out b; v export t-2027.toml --dist dist --out b",
    );
    assert!(run.code == 0 && run.err.contains("left as it is"), "{}", run.err);
    assert_eq!(read("b/tariffs/t.toml"), read("t.toml"));
    assert!(read("b/snippet.txt").contains("tariffs/t-2027.toml"));
}

#[test]
fn a_tariff_that_is_kept_in_the_exported_folder_is_left_alone() {
    let folder = office();
    let kept = folder.path().join("site/tariffs/t.toml");
    let marked = [b"\xEF\xBB\xBF", &fs::read(folder.path().join("t.toml")).unwrap()[..]].concat();
    fs::create_dir_all(kept.parent().unwrap()).unwrap();
    fs::write(&kept, &marked).unwrap();
    assert_eq!(shell(&folder, "v export site/tariffs/t.toml --dist dist --out site").code, 0);
    assert!(fs::read(kept).unwrap() == marked && folder.path().join("site/snippet.txt").exists());
}
