//! What the pages say with no script.

use crate::{TODAY, bundled, bundled_and, estimate, files_of, only, site_on, tariff};
use varmepris::Date;
use varmepris_present::site::Host;
use varmepris_publish::Build;
use varmepris_website::{Publisher, Site};

const OEBY: &str = "utility = 'Øby Varmeværk'\ntowns = ['1234 Øby']\nvalid_from = 2026-01-01
valid_to = 2026-12-31\nsource = 'Takstblad 2026'\nsource_url = 'https://example.org/takstblad'";

/// Fails unless the page has each of the pieces. A space in one stands for any kind of space.
#[track_caller]
fn assert_has(page: &str, pieces: &[&str]) {
    let page = page.replace(['\u{a0}', '\u{202f}'], " ").replace("&#38;", "&");
    for piece in pieces {
        assert!(page.contains(piece), "{piece} is not in:\n{page}");
    }
}

fn published(host: Host, top: &str) -> Site {
    let base_url = Some("https://example.org/varme/".to_owned());
    let publisher = Publisher { host, logo: None, base_url };
    Site::new(only(vec![tariff("oeby", top)]), publisher, Build::new(), Date::parse(TODAY).unwrap())
}

#[test]
fn a_utilitys_page_has_its_prices_sources_and_share_tags() {
    let host = Host { name: Some("Varmetjek".to_owned()), contact: None };
    let files = files_of(&published(host, OEBY));
    // 18.1 × 600 + 130 × 20 + 500, and 15 × 600 + 75 × 20 + 500
    let description = "content=\"Et standardhus betaler 13.960 kr. om året hos Øby Varmeværk.";
    assert_has(
        &files["oeby/index.html"],
        &[
            "<title>Fjernvarmepris i Øby – Øby Varmeværk – Varmetjek</title>",
            &format!("name=\"description\" {description}"),
            &format!("property=\"og:description\" {description}"),
            "rel=\"canonical\" href=\"https://example.org/varme/oeby/\"",
            "<td>13.960 kr.</td>",
            "<td>11.000 kr.</td>",
            "600,00",
            "Takstblad 2026",
            "href=\"https://example.org/takstblad\"",
        ],
    );
    assert_has(&files["sitemap.xml"], &["<loc>https://example.org/varme/oeby/</loc>"]);
    assert_has(&files["alle.html"], &["href=\"./oeby/\""]);
}

#[test]
fn an_expired_tariff_gives_its_year_and_starts_own_prices() {
    let files = files_of(&site_on("2027-01-02", only(vec![tariff("oeby", OEBY)])));
    assert_has(
        &files["oeby/index.html"],
        &[
            "Vores seneste priser er fra 2026.",
            "13.960 kr.",
            "tariff=own-prices",
            "heat_price=600",
            "area_price=20",
            "yearly_price=500",
        ],
    );
}

#[test]
fn an_estimate_says_so_and_leads_to_own_prices_in_place_of_a_statement() {
    let oeby = estimate("oeby", "Øby Varmeværk", 1_000_000_001, "2026-08-01");
    let files = files_of(&site_on(TODAY, only(vec![oeby])));
    let page = &files["oeby/index.html"];
    assert_has(
        page,
        &[
            "ca. 13.960 kr.",
            "ca. 11.000 kr.",
            "Anslået ud fra Forsyningstilsynets tal for 1. august 2026",
            "open=statement",
            "heat_price=600",
        ],
    );
    assert!(!page.contains("Passer min årsopgørelse?"));
}

#[test]
fn an_estimate_leads_to_last_years_tariff_for_last_years_statement() {
    let newer = estimate("vejle", "Vejle Fjernvarme", 1_002_261_339, "2027-01-01");
    let files = files_of(&site_on("2027-07-01", bundled_and(vec![newer])));
    assert_has(
        &files["vejle/index.html"],
        &["Tjek opgørelsen for 2026 med det års priser", "../vejle-fjernvarme/#"],
    );
}

#[test]
fn a_utility_with_no_prices_says_so_and_shows_the_way_on() {
    let files = files_of(&site_on(TODAY, bundled()));
    assert_has(
        &files["hofor/index.html"],
        &["Fjernvarmepris i København", "Vi har endnu ingen priser fra HOFOR", "tariff=own-prices"],
    );
    assert!(!files["hofor/index.html"].contains("kr."));
}

#[test]
fn only_the_page_that_speaks_for_a_utility_is_offered_to_search_engines() {
    let files = files_of(&site_on(TODAY, bundled()));
    assert!(files["koege-2020/index.html"].contains("noindex"));
    assert!(!files["koge-fjernvarme/index.html"].contains("noindex"));
    assert!(!files["alle.html"].contains("koege-2020"));
    assert!(!files.contains_key("sitemap.xml"));
}

#[test]
fn the_front_pages_median_leaves_out_a_doubted_tariff() {
    let doubted = "utility = 'D'\nvalid_from = 2026-01-01\nsecond_hand = 2026-11-28
note = [{ kind = 'warning', text = 'Uforklaret' }]";
    let all = vec![tariff("a", OEBY), tariff("b", OEBY), tariff("doubted", doubted)];
    let files = files_of(&site_on(TODAY, only(all)));
    assert_has(&files["index.html"], &["typisk 13.960 kr. om året", "et af de 2 værker"]);
}

#[test]
fn text_from_a_tariff_or_the_host_stays_text() {
    let hostile = "\"></title></script><img src=x>";
    let host = Host { name: Some(hostile.to_owned()), contact: Some("javascript:x@y".to_owned()) };
    let top = format!(
        "utility = '{hostile}'\ntowns = ['{hostile}']\nsource = '{hostile}'\nvalid_from = 2026-01-01"
    );
    for (name, text) in files_of(&published(host, &top)) {
        if name.ends_with(".html") {
            assert!(!text.contains("<img src=x") && !text.contains("href=\"javascript"), "{name}");
            assert!(text.contains("&#60;img src=x&#62;"), "{name}");
        }
    }
}

#[test]
fn the_about_page_names_the_host_and_the_way_to_report_a_price() {
    let host =
        Host { name: Some("Varmetjek".to_owned()), contact: Some("a@example.org".to_owned()) };
    assert_has(
        &files_of(&published(host, OEBY))["om.html"],
        &["Siden udgives af Varmetjek.", "href=\"mailto:a@example.org\"", "Fra takstbladet (1)"],
    );
}
