//! Writes one row of the regulator's table as a tariff file.

use super::{
    fit::{FLAT, Figures, HOUSE, Home, Prices},
    rows::{PNumber, Row, Sharing},
};
use varmepris::{Date, Decimal, Lang, Tariff};
use varmepris_document::toml;
use varmepris_words::DateArithmetic;

/// An edition is about five months old when it appears, and the next comes six months later. So an
/// estimate expires only if the host has missed a whole edition.
const MONTHS_VALID: i32 = 18;

const SOURCE: &str = r#"vat_percent = 25
prices_include_vat = true
source = "Forsyningstilsynet, forsyningstilsynet.dk/analyser-og-tal/forbrugerpriser/fjernvarmepriser"
"#;

/// These are the homes that the method has been tried on.
const WARNING: &str = r#"
[[note]]
kind = "warning"
when = "living_area_m2 < 60 or living_area_m2 > 220 or heat_mwh < 4 or heat_mwh > 33 or business_area_m2 > 0"
text.da = "Vi kan kun anslå prisen for almindelige boliger på 60–220 m², der bruger 4–33 MWh om året. Din pris kan være en del anderledes."
text.en = "We can estimate the price only for ordinary homes of 60–220 m² that use 4–33 MWh a year. Your price may be quite different."
"#;

/// Returns the text of the file, or why the row gives none.
pub(super) fn write(row: &Row, as_of: Date) -> Result<String, String> {
    let figures = row.figures.clone()?;
    if row.sharing == Sharing::Utility {
        return Err("another row gives the same utility other prices.".to_owned());
    }
    if !row.is_utility() && row.p_number != PNumber::NoColumn {
        return Err(
            "it has neither a PNummer nor a postcode, so it may be a sum or a mean.".to_owned()
        );
    }
    let prices = figures.prices().ok_or(
        "its figures would need a negative price per m² or a negative fee, so the two homes are not priced alike.",
    )?;
    let text =
        [&top(row, as_of), SOURCE, &charges(prices), WARNING, &examples(prices, figures)].concat();
    let review = Tariff::check(&text, None, Lang::En);
    match review.diagnostics.first() {
        Some(diagnostic) if !review.passed() => Err(diagnostic.message.clone()),
        _ => Ok(text),
    }
}

fn top(row: &Row, as_of: Date) -> String {
    let mut text = format!("format = 3\nutility = {}\n", toml::text(&row.name));
    if let Some(number) = row.own_p_number() {
        text += &format!("p_numbers = [{number}]\n");
    }
    if let Some(postcode) = row.postcode {
        text += &format!("office_postcode = {postcode}\n");
    }
    let last_day = as_of.plus_months(MONTHS_VALID).day_before();
    text + &format!("estimate = true\nvalid_from = {as_of}\nvalid_to = {last_day}\n")
}

fn charges(prices: Prices) -> String {
    let charge = |danish: &str, english: &str, priced_by: &str, price: Decimal| {
        if price.is_zero() {
            return String::new();
        }
        format!(
            "\n[[charge]]\nlabel = {{ da = \"{danish}\", en = \"{english}\" }}\n{priced_by} = {price}\n"
        )
    };
    [
        charge("Forbrugsbidrag", "Heat", "per = \"heat_mwh\"\nprice", prices.per_mwh),
        charge(
            "Arealbidrag, anslået",
            "Area charge, estimated",
            "per = \"living_area_m2\"\nprice",
            prices.per_m2,
        ),
        charge("Fast beløb, anslået", "Fixed amount, estimated", "amount", prices.per_year),
    ]
    .concat()
}

fn examples(prices: Prices, figures: Figures) -> String {
    let example = |name: &str, home: Home, published: Decimal| {
        format!(
            "\n# The regulator gives {published} kr., and {} kr. for each MWh.\n[[example]]\nname = \"{name}\"\n\
             answers = {{ heat_mwh = {}, living_area_m2 = {} }}\ntotal = {}\n",
            figures.per_mwh,
            home.heat_mwh.normalize(),
            home.area_m2.normalize(),
            prices.total(home).unwrap_or_default(),
        )
    };
    example("Standardhus", HOUSE, figures.house) + &example("Standardlejlighed", FLAT, figures.flat)
}
