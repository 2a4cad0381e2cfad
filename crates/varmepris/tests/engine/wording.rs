//! What bills and price lists say, in Danish, of the formulas that tariffs commonly have.

use crate::support::*;
use varmepris::{Lang, PriceGroup, Tariff};

fn explained(tariff: &Tariff, text: &str) -> String {
    tariff.bill(&answers(text), Lang::Da).unwrap().lines.pop().unwrap().explanation
}

fn yearly(body: &str) -> PriceGroup {
    parse(&format_2(body)).price_list(Lang::Da).groups.remove(0)
}

fn recipe(words: &str) -> Tariff {
    parse(&recipes().into_iter().find(|recipe| recipe.contains(words)).unwrap())
}

#[test]
fn a_limit_is_told_from_where_the_degrees_are_counted() {
    let tariff = with_charges(
        "[value.target]\nlabel = 'Afkølingskrav'\nformula = 30\nunit = '°C'\n\
         [[charge]]\nlabel = 'x'\ntemperature = 'cooling_c'\n\
         surcharge = { below = 'target - 5', counted_from = 'target', price = 4.74 }",
    );
    assert_eq!(
        explained(&tariff, "heat_mwh=20 cooling_c=22"),
        "Afkøling 22 °C er 3 °C under grænsen på 25 °C. Graderne tælles fra 30 °C, så det er 8 °C. \
         Grænsen = afkølingskrav 30 °C − 5 °C."
    );
}

#[test]
fn part_of_a_year_is_explained_by_what_was_used_or_says_that_it_is_scaled() {
    let explained = |tariff: Tariff, text: &str| {
        let text =
            format!("{text} paid_on_account=0 steady_use_percent=100 period_start=2027-07-01");
        let mut bill = tariff.statement(&answers(&text), None, Lang::Da).unwrap().bill;
        bill.lines.pop().unwrap().explanation
    };
    let charge = |body| with_charges(&format!("[[charge]]\nlabel = 'x'\n{body}"));
    assert_eq!(
        explained(charge("per = 'heat_gj * 9'\nprice = 1"), "heat_gj=60"),
        "Mængden = varmeforbrug 60 GJ × 9."
    );
    assert_eq!(
        explained(
            charge("per = 'heat_gj'\nbands = [{ up_to = 99, amount = 1 }, { amount = 2 }]"),
            "heat_gj=60"
        ),
        "Prisen afhænger af varmeforbrug 120 GJ (omregnet til et år)."
    );
    let own = explained(recipe("* 242"), "heat_gj=60 water_m3=484");
    assert!(own.ends_with("Afkøling = varmeforbrug 60 GJ ÷ fjernvarmevand 484 m³ × 242."), "{own}");
}

#[test]
fn an_own_cooling_formula_yields_to_a_typed_cooling_and_never_to_860() {
    let total = |text| recipe("* 242").bill(&answers(text), Lang::Da).unwrap();
    // Each degree costs 60 GJ × 1.05, and these customers are 9, 4 and 2 degrees short.
    assert_eq!(
        total("heat_gj=60 water_m3=484 supply_c=70 return_c=33").total.to_string(),
        "567.00"
    );
    assert_eq!(total("heat_gj=60 water_m3=484 cooling_c=35").total.to_string(), "252.00");
    assert_eq!(total("heat_gj=60 supply_c=70 return_c=33").total.to_string(), "126.00");
    assert!(mentions(&total("heat_gj=60").notes, "fordi vi mangler afkølingen"));
    assert_refused(
        recipe("* 242").bill(&answers("heat_gj=60 water_m3=0"), Lang::En),
        "water_m3",
        "0 m³",
    );
}

#[test]
fn caps_floors_and_branches_read_as_sentences() {
    let flag = "[question.low]\ntype = 'flag'\nlabel = 'Lavenergi'\n";
    for (formula, expected) in [
        ("min(living_area_m2, 140)", "boligareal, dog højst 140 m²"),
        ("max(0, living_area_m2 - 10)", "boligareal − 10 m², dog mindst 0 m²"),
        ("if(low, 75, living_area_m2)", "75 m² ved “Lavenergi”, ellers boligareal"),
        ("2 * min(heat_mwh, 9)", "2 × (varmeforbrug, dog højst 9 MWh)"),
        ("heat_gj / 7", "varmeforbrug i GJ ÷ 7"),
    ] {
        let group = yearly(&format!("{flag}[[charge]]\nlabel = 'x'\nper = '{formula}'\nprice = 1"));
        assert_eq!(group.charges[0].terms, format!("Beregnes af {expected}."));
    }
}

#[test]
fn conditions_read_as_sentences_or_in_the_authors_words() {
    let questions = "[question.deal]\ntype = 'flag'\nlabel = 'Prisaftale'\n\
        [question.place]\ntype = 'choice'\nlabel = 'Hvor?'\nchoices = { ground = 'I jorden', in = 'Inde' }\n";
    for (keys, expected) in [
        ("when = 'not deal'", "Gælder ikke ved “Prisaftale”."),
        (
            "when = 'place != \"ground\" and capacity_kw > 80'",
            "Gælder ikke ved “Hvor? I jorden”. Gælder kun, når effektbehov er over 80 kW.",
        ),
        (
            "when = 'deal or meters >= 2'",
            "Gælder kun, når “Prisaftale” gælder eller antal målere er mindst 2.",
        ),
        ("when = 'not deal'\nwhen_text = 'Gælder uden prisaftale'", "Gælder uden prisaftale."),
    ] {
        let group = yearly(&format!("{questions}[[charge]]\nlabel = 'x'\namount = 1\n{keys}"));
        assert_eq!(group.charges[0].terms, expected);
    }
}

#[test]
fn an_authors_words_for_a_quantity_get_the_customers_figures() {
    let given = answers("living_area_m2=130 pipe_m=25");
    let pipe = bundled("koege-2020").connect(&given, Lang::Da).unwrap().lines.remove(1);
    assert!(
        pipe.explanation
            .starts_with("Ekstra stikledning 15 m = 25 m minus 10 m, der er med i prisen."),
        "{pipe:?}"
    );
}

#[test]
fn a_table_that_only_a_named_value_uses_is_headed_by_what_is_looked_up() {
    let mut listed = yearly(
        "[table.rate]\nrows = [[50, 1], [70, 2]]\nbetween = 'line'\n\
         [value.weighted]\nformula = 'heat_mwh * rate(supply_c)'\n\
         [[charge]]\nlabel = 'Varme'\nper = 'weighted'\nprice = 500",
    );
    let table = listed.tables.remove(0);
    assert_eq!(table.head[0], "Fremløbstemperatur");
    assert_eq!(table.rows[0], ["50 °C", "1"]);
}

#[test]
fn a_table_is_a_table_with_units() {
    let table = bundled("aabenraa-2019").price_list(Lang::Da).groups.remove(0).tables.remove(0);
    assert_eq!(table.head[0], "Fremløbstemperatur");
    assert_eq!([&table.rows[0], &table.rows[8]], [&["50 °C", "44 °C"], &["73–75 °C", "36 °C"]]);
}

#[test]
fn a_price_from_a_formula_is_shown_as_a_price() {
    let body = "[value.factor]\nlabel = 'Faktor'\nformula = 1.2\n\
        [[charge]]\nlabel = 'x'\nper = 'meters'\nprice = 'factor * 138'\n\
        [[charge]]\nlabel = 'y'\namount = 'capacity_kw * 100 / 3'";
    let listed = &yearly(body).charges[0];
    let price = &listed.prices[0];
    assert_eq!(
        format!("{}: {} {}", price.label, price.excl_vat, price.incl_vat),
        "pr. måler om året: 165.60 207.00"
    );
    assert_eq!(listed.terms, "Prisen = faktor 1,2 × 138.");
    let bill = parse(&format_2(body)).bill(&[("capacity_kw", "14")], Lang::Da).unwrap();
    assert_eq!(bill.lines[1].calculation, "1 år × 466,67 kr.");
}

#[test]
fn an_incentive_that_does_not_apply_says_why() {
    let notes = |text| bundled("gladsaxe-2019").bill(&answers(text), Lang::Da).unwrap().notes;
    let why =
        "Du er ikke omfattet af “Incitamentstakst for afkøling”. Gælder ikke kunder med Model A.";
    assert!(notes("heat_mwh=18 model_a=true").contains(&why.to_owned()));
    assert!(!mentions(&notes("heat_mwh=18 billed_in=gj cooling_c=30"), "indgår ikke"));
    let moved = answers("heat_mwh=10 period_start=2027-07-01 paid_on_account=0");
    let moved = recipe("full_year_only").statement(&moved, None, Lang::Da).unwrap();
    assert!(mentions(&moved.bill.notes, "Gælder kun for et helt varmeår"));
}

#[test]
fn a_file_that_leaves_a_section_out_claims_nothing_of_the_sheet() {
    let tariff = with_charges("[[charge]]\nlabel = 'x'\namount = 1");
    let listed = format!("{:?}", tariff.price_list(Lang::Da));
    let refusals =
        [tariff.connect(&[], Lang::Da).unwrap_err(), tariff.interest(&[], Lang::Da).unwrap_err()];
    assert!(!format!("{listed}{refusals:?}").contains("akstblad"), "{listed}");
}

#[test]
fn advice_on_a_formula_is_the_remedy() {
    for (formula, words) in [
        ("if(period_start > 0, 1, 0)", "full_year_only = true"),
        ("year - 2020", "2027-01-01 = 36"),
        ("0.6 l/l0", "Write 0.6 * l"),
        ("V^2", "a * a"),
        ("Heat_MWh", "Write heat_mwh"),
        ("paid_on_account", "cannot be used here"),
        ("25% * meters", "as 0.25"),
    ] {
        let error =
            Tariff::parse(&format_2(&format!("[[charge]]\nlabel = 'x'\namount = '{formula}'")))
                .unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
    }
    let quoted = Tariff::parse(&HEADER.replace("format = 1", "format = '1'")).unwrap_err();
    assert!(quoted.to_string().contains("Write 1 without quotes"), "{quoted}");
}
