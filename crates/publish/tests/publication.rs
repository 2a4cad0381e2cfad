//! The published folder, made from a stand-in for a build.
#![allow(clippy::unwrap_used, reason = "helpers in tests fail by panicking")]

use std::{collections::BTreeMap, fs, io::Cursor};
use varmepris_publish::{BUILT_FILES, INSTRUCTIONS, Logo, Looks, Publication, READY_PAGE};

const LAST_RELEASED_VERSION: &str = "0.1.0";

fn folder(tariffs: &[(&str, &str)], looks: Looks) -> BTreeMap<String, Vec<u8>> {
    let page = b"<x tariff=\"\"><script id=\"tariffs\"></script>";
    let build = BUILT_FILES.map(|name| (name, page.to_vec())).into();
    let files =
        Publication::new(tariffs, looks).unwrap().for_utility("A <b> & Co").files(&build).unwrap();
    files.into_iter().map(|file| (file.name, file.contents)).collect()
}

fn text<'a>(folder: &'a BTreeMap<String, Vec<u8>>, name: &str) -> &'a str {
    str::from_utf8(&folder[name]).unwrap()
}

#[test]
fn the_address_has_no_year_and_the_file_keeps_its_own_name_too() {
    let folder = folder(&[("rmu-2024", "now"), ("rmu-2025", "next")], Looks::default());
    for name in ["snippet.txt", "iframe.html", INSTRUCTIONS, READY_PAGE] {
        assert!(text(&folder, name).contains("tariffs/rmu.toml\""), "{name}");
    }
    let tariffs = ["rmu", "rmu-2024", "rmu-2025"].map(|id| format!("tariffs/{id}.toml"));
    assert_eq!(tariffs.map(|name| text(&folder, &name)), ["now", "now", "next"]);
}

#[test]
fn the_copy_without_a_year_never_replaces_another_tariff() {
    let folder = folder(&[("rmu-2024", "first"), ("rmu", "other")], Looks::default());
    assert!(text(&folder, "snippet.txt").contains("tariffs/rmu-2024.toml"));
    assert_eq!(text(&folder, "tariffs/rmu.toml"), "other");
}

#[test]
fn colour_and_sections_reach_every_kind_of_website() {
    let folder = folder(&[("a", "")], Looks::new(Some("#aa0011"), Some("bill prices")));
    for expected in [
        r#"a.toml" sections="bill prices" style="--varmepris-accent: #aa0011">"#,
        r##"[varmepris sections="bill prices" accent="#aa0011"]"##,
        r#"iframe.html?accent=aa0011&amp;sections=bill,prices""#,
    ] {
        assert!(text(&folder, INSTRUCTIONS).contains(expected), "{expected}");
    }
}

#[test]
fn the_card_gets_the_small_script_and_any_other_tool_the_bundle() {
    for (tool, script) in [("price", "varmepris.price.js"), ("switch", "varmepris.bundle.js")] {
        let folder = folder(&[("a", "")], Looks::new(None, Some("bill")).with_tool(Some(tool)));
        for name in ["snippet.txt", READY_PAGE] {
            let page = text(&folder, name);
            assert!(
                page.contains(script) && page.contains(&format!(" tool=\"{tool}\">")),
                "{page}"
            );
        }
        assert!(text(&folder, INSTRUCTIONS).contains(&format!("[varmepris tool=\"{tool}\"]")));
        assert!(folder.contains_key(script));
    }
}

#[test]
fn the_ready_page_has_the_name_as_text_and_the_logo_as_a_picture() {
    let looks = Looks::default().with_logo(Logo::of_file(b"<svg></svg>").ok());
    let folder = folder(&[("a", "")], looks);
    let heading = r#"<img src="data:image/svg+xml;base64,PHN2Zz48L3N2Zz4=" alt="" />A &#60;b&#62; &#38; Co</h1>"#;
    assert!(text(&folder, READY_PAGE).contains(heading), "{}", text(&folder, READY_PAGE));
}

#[test]
fn the_ready_page_asks_its_question_unless_a_tool_has_its_own() {
    let has_question = |looks| {
        text(&folder(&[("a", "")], looks), READY_PAGE).contains("<h2>Hvad koster varmen?</h2>")
    };
    assert!(has_question(Looks::default()));
    assert!(!has_question(Looks::default().with_tool(Some("switch"))));
}

#[test]
fn no_name_colour_or_section_can_break_out_of_the_snippet() {
    let looks = Looks::new(Some("red\" onclick=\"x"), Some("bill \"><img>"));
    let folder = folder(&[("a b\"><img>", "")], looks);
    let expected = "tariff=\"/varmepris/tariffs/a%20b%22%3E%3Cimg%3E.toml\" sections=\"bill\">\n";
    assert!(text(&folder, "snippet.txt").contains(expected));
}

#[test]
fn the_plugin_holds_all_of_its_sources_and_has_this_version() {
    let folder = folder(&[("a", "")], Looks::default());
    let mut plugin = zip::ZipArchive::new(Cursor::new(&folder["varmepris-wordpress.zip"])).unwrap();
    for source in fs::read_dir("wordpress").unwrap() {
        let name = format!("varmepris/{}", source.unwrap().file_name().display());
        assert!(plugin.by_name(&name).is_ok(), "{name}");
    }
    let header = fs::read_to_string("wordpress/varmepris.php").unwrap();
    assert!(header.contains(concat!("Version: ", env!("CARGO_PKG_VERSION"), "\n")));
    // WordPress shows both versions when a plugin is replaced, so they must differ.
    assert_ne!(env!("CARGO_PKG_VERSION"), LAST_RELEASED_VERSION);
}
