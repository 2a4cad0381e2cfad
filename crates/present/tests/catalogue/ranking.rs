//! Ranking one home under several tariffs.

use crate::{day, file};
use varmepris::Lang;
use varmepris_present::{
    catalogue::{
        Contenders, Entry, RankedBar, RankedHome, Ranking, Register, Rows, TariffFile, home,
    },
    comparing::{ComparisonState, against, opponents},
    link::Link,
    report::Block,
};

const TODAY: &str = "2026-12-24";

/// Returns a tariff with these prices without VAT for heat and area, from 2025 to `last_year`.
fn tariff(id: &str, last_year: u16, heat: &str, area: &str, more: &str) -> TariffFile {
    let text = format!(
        "format = 3\nutility = '{id}'\nvalid_from = 2025-01-01\nvalid_to = {last_year}-12-31
vat_percent = 25\nprices_include_vat = false
[[charge]]\nlabel = 'Heat'\nper = 'heat_mwh'\nprice = {heat}
[[charge]]\nlabel = 'Area'\nper = 'living_area_m2'\nprice = {area}\n{more}"
    );
    file(id, &text)
}

/// Returns the tariffs to rank. For 10 MWh and 100 m² with VAT,
/// a is 6,250, b 10,000, c 12,500 and d 15,000.
fn tariffs() -> Vec<TariffFile> {
    let extra = "[question.extra]\ntype = 'flag'\nlabel = 'Extra'
[[charge]]\nlabel = 'Extra'\nwhen = 'extra'\namount = 4000";
    vec![
        tariff("d", 2026, "1000", "20", "[[note]]\nkind = 'warning'\ntext = 'Doubtful'"),
        tariff("old", 2025, "1", "1", ""),
        tariff("b", 2027, "{ 2025-01-01 = 600, 2027-01-01 = 1200 }", "20", extra),
        tariff("volume", 2026, "1", "1", "[[charge]]\nlabel = 'V'\nper = 'volume_m3'\nprice = 40"),
        tariff("a", 2026, "400", "10", extra),
        tariff("c", 2027, "800", "20", ""),
    ]
}

fn contenders(files: &[TariffFile], today: &str, picked: &str) -> Contenders {
    let entries = files.iter().map(|file| Entry::new(&file.id, &file.tariff)).collect();
    Contenders::new(files, &Register::new(entries, day(today)), varmepris::Date::parse(picked))
}

/// Ranks a home of 10 MWh and 100 m², with the further answers of a link.
fn rank_among(all: &Contenders, own: Option<&TariffFile>, more: &str, rows: Rows) -> Ranking {
    let form = Link::read(&format!("heat_mwh=10&living_area_m2=100&{more}")).link.form;
    let home = home().unwrap();
    let answers = RankedHome::new(&home, own.map(|own| &*own.tariff), &form, Lang::En);
    all.rank(own, &answers, &home, rows, Lang::En)
}

fn rank(own: Option<&TariffFile>, picked: &str, more: &str) -> Ranking {
    rank_among(&contenders(&tariffs(), TODAY, picked), own, more, Rows::All)
}

fn rows(ranking: &Ranking) -> Vec<String> {
    let row = |bar: &RankedBar| {
        format!("{}{} {}{}", bar.rank, bar.id, bar.total, if bar.is_own { " own" } else { "" })
    };
    ranking.bars.iter().map(row).collect()
}

fn summary(ranking: &Ranking) -> String {
    let text = |block: &Block| match block {
        Block::Headline(headline) => format!("{}: {}", headline.figure, headline.detail),
        Block::Warning(text) | Block::Text(text) => text.clone(),
        _ => String::new(),
    };
    ranking.summary.iter().map(text).collect::<Vec<_>>().join(" | ")
}

#[test]
fn current_tariffs_are_ranked_and_split_around_their_median() {
    let ranking = rank(Some(&tariffs()[2]), "", "");
    assert_eq!(
        rows(&ranking),
        ["1.a 6,250", "2.b 10,000 own", " 11,250", "3.c 12,500", "4.d 15,000"]
    );
    assert_eq!(
        summary(&ranking),
        "10,000 kr.: That is 1,250 kr. below the median of 11,250 kr. No. 2 of 4, from the cheapest."
    );
    assert_eq!(ranking.ticks, ["0", "5,000", "10,000", "15,000"]);
    let own = &ranking.bars[1];
    assert_eq!(own.detail, "Use 7,500 · fixed 2,500");
    assert_eq!([own.use_length, own.fixed_length, ranking.median_at], [500, 166, 750]);
    assert!(ranking.bars[4].detail.ends_with("with a caveat"));
    let notes = ranking.notes.join(" ");
    assert!(
        notes.contains("such as the volume: volume.") && notes.contains("not ranked (1)"),
        "{notes}"
    );
}

#[test]
fn an_expired_or_unpriceable_tariff_is_never_ranked() {
    for (own, why) in [(1, "does not hold on 24 December 2026"), (3, "an answer is missing")] {
        // The expired tariff stays out even if the visitor picks a day when it held.
        let ranking = rank(Some(&tariffs()[own]), "2025-06-01", "");
        assert_eq!(rows(&ranking), rows(&rank(None, "", "")));
        assert!(summary(&ranking).contains(why), "{}", summary(&ranking));
    }
    // (10 + 100 + 250 × 40) × 1.25
    assert!(rows(&rank(None, "", "volume_m3=250")).contains(&"4.volume 12,638".into()));
    assert_eq!(
        summary(&rank(None, "2028-01-01", "")),
        "None of the tariffs gives a price on 1 January 2028."
    );
}

#[test]
fn next_year_ranks_those_that_have_its_prices() {
    assert_eq!(rows(&rank(None, "2027-01-01", "")), ["1.c 12,500", " 15,000", "2.b 17,500"]);
    let days = |today| contenders(&tariffs(), today, "").day_options(Lang::En);
    assert_eq!(days(TODAY).iter().map(|one| &*one.value).collect::<Vec<_>>(), ["", "2027-01-01"]);
    assert_eq!(days("2027-01-01"), []);
}

#[test]
fn an_answer_to_ones_own_utility_changes_no_other() {
    let ranking = rank(Some(&tariffs()[2]), "", "extra=true");
    // Equal totals share a rank.
    assert_eq!(
        rows(&ranking),
        ["1.a 6,250", "2.c 12,500", " 13,750", "3.d 15,000", "3.b 15,000 own"]
    );
}

#[test]
fn ones_own_prices_are_shown_but_not_counted() {
    let ranking = rank(Some(&tariff("mine", 2026, "2000", "0", "")), "", "");
    assert_eq!(rows(&ranking)[5], "mine 25,000 own");
    assert_eq!(summary(&ranking), "25,000 kr.: That is 13,750 kr. above the median of 11,250 kr.");
}

#[test]
fn a_mistake_stops_the_ranking_and_is_named() {
    let state = |values| {
        ComparisonState::new(home().as_ref(), &[], &Link::read(values).link.form, None, Lang::En)
    };
    assert_eq!(state("").pending, None);
    let wrong = state("heat_mwh=-1");
    assert_eq!(wrong.pending.unwrap(), "Correct “Heat use”, and we will carry on.");
    assert!(wrong.questionnaire.field("heat_mwh").unwrap().error.is_some());
}

#[test]
fn line_by_line_offers_other_periods_first_and_opens_on_the_next() {
    let all = tariffs();
    let today = Some(day(TODAY));
    assert_eq!(against(&all[2], None, today), ["b@2027-01-01"]);
    assert!(against(&all[0], None, today).is_empty());
    let options = opponents(&all[2], &all, &["c".to_owned()], today, Lang::En);
    let values: Vec<_> = options.iter().map(|option| &*option.value).collect();
    assert_eq!(values, ["", "b@2027-01-01", "a", "c", "d", "old", "volume"]);
    assert!(options[3].is_selected && options[5].label.ends_with("31 December 2025"));
}

#[test]
fn a_year_is_never_set_against_itself() {
    let chosen = ["b@2027-01-01".to_owned()];
    assert_eq!(against(&tariffs()[2], Some(&chosen), Some(day("2027-01-01"))), ["b@2025-01-01"]);
}

#[test]
fn a_doubted_tariff_gets_no_place_and_no_part_in_the_median() {
    let text = "format = 2\nutility = 'odd'\nvalid_from = 2026-01-01\nsecond_hand = 2026-11-28
vat_percent = 25\nprices_include_vat = true\n[[charge]]\nlabel = 'Fee'\namount = 601
[[note]]\nkind = 'warning'\ntext = 'The figure is unexplained.'";
    let doubted = file("odd", text);
    let all = contenders(&[tariffs(), vec![doubted.clone()]].concat(), TODAY, "");
    let ranking = rank_among(&all, None, "", Rows::All);
    assert_eq!(rows(&ranking), rows(&rank(None, "", "")));
    assert!(ranking.notes.iter().any(|note| note.ends_with("their prices in kroner: odd.")));
    // Its own customer sees it beside the others, with no rank.
    let own = rank_among(&all, Some(&doubted), "", Rows::All);
    assert_eq!(rows(&own)[..2], ["odd 601 own", "1.a 6,250"]);
}

#[test]
fn the_ranking_opens_on_the_visitors_neighbours() {
    // Number n costs n × 1,250 kr.
    let files: Vec<_> =
        (1..=11).map(|n| tariff(&format!("n{n}"), 2026, &format!("{n}00"), "0", "")).collect();
    let all = contenders(&files, TODAY, "");
    let near = |own| rank_among(&all, own, "", Rows::Neighbours);
    assert_eq!(
        rows(&near(Some(&files[2]))),
        ["1.n1 1,250", "2.n2 2,500", "3.n3 3,750 own", "4.n4 5,000", "5.n5 6,250"]
    );
    assert_eq!(rows(&near(Some(&files[10])))[4], "11.n11 13,750 own");
    assert_eq!(rows(&near(None))[2], " 7,500");
    let picture = near(Some(&files[2])).spread.unwrap();
    assert_eq!(picture.dots.matches('M').count(), 11);
    assert_eq!(picture.own_key, "Your price: 3,750 kr.");
}

#[test]
fn a_home_that_its_own_tariff_warns_is_warned_beside_its_place() {
    let caveats_above = |area: u16| {
        let note =
            format!("[[note]]\nkind = 'warning'\nwhen = 'living_area_m2 > {area}'\ntext = 'Large'");
        let own = tariff("own", 2026, "500", "10", &note);
        let all = contenders(&[tariffs(), vec![own.clone()]].concat(), TODAY, "");
        let ranking = rank_among(&all, Some(&own), "", Rows::Neighbours);
        let Block::Headline(headline) = &ranking.summary[0] else { panic!("{ranking:?}") };
        headline.caveats.clone()
    };
    // The home has 100 m².
    assert_eq!(caveats_above(80), ["Large"]);
    assert!(caveats_above(220).is_empty());
}
