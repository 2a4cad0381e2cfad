//! Whether to change to district heating: each month, and over twenty years.

mod fields;
mod working;

use crate::{
    report::{
        blocks::{Block, Row},
        reporter::{Reporter, add_bars, rounded},
        verdict::{LeftOut, add_caveat, add_footnote, has_left_out, is_within_reach, with_caveats},
    },
    views::view::{Audience, Examples, View},
};
use varmepris::{
    HeatingOption, Money, OptionKind, Outcome, Switch, Verdict,
    internal::{Remark, RemarkKind, SectionResult},
};
use varmepris_words::{join, list, lowered, messages as m, say};

/// A later rise in the bill of less than this many kroner a year is not worth a sentence.
const LEAST_RISE: i32 = 600;

pub(super) static VIEW: View = View {
    teaser: Some(&m::TEASER_SWITCH),
    assumptions: &m::FOLD_OWN_COSTS,
    prepare: fields::prepare,
    arrange: fields::arrange,
    examples: Examples::UnlessTheyTurn(is_same_verdict),
    spans_periods: true,
    ..View::new(&m::SECTION_SWITCH, Audience::Newcomers)
};

fn is_same_verdict(one: &SectionResult, other: &SectionResult) -> bool {
    let gist = |switch: &Switch| (switch.monthly_outcome, against_today(switch));
    matches!((one, other), (SectionResult::Switch(one), SectionResult::Switch(other))
        if gist(one) == gist(other))
}

fn against_today(switch: &Switch) -> Option<Outcome> {
    switch.verdicts.last().map(|verdict| verdict.outcome)
}

pub(super) fn blocks(reporter: &Reporter<'_>, switch: &Switch, remarks: &[Remark]) -> Vec<Block> {
    let lang = reporter.lang;
    let reporter = &reporter.rough();
    let options = &switch.options;
    let mut blocks = vec![headline(reporter, switch), bars(reporter, switch)];
    let mut left_out = LeftOut::CannotTurn;
    if has_left_out(remarks)
        && let Some(margin) = smallest_margin(switch)
        && is_within_reach(margin, options[0].per_year.energy)
    {
        let margin = say!(lang, A_YEAR, reporter.money(margin));
        add_caveat(&mut blocks, say!(lang, LEFT_OUT_TURNS, margin));
        left_out = LeftOut::CouldTurn;
    }
    for remark in remarks {
        match remark.kind {
            RemarkKind::TypicalCosts => {
                add_footnote(&mut blocks, say!(lang, RESTS_ON_TYPICAL), lang)
            }
            RemarkKind::AssumedByUtility => {
                add_footnote(&mut blocks, say!(lang, RESTS_ON_UTILITY), lang)
            }
            _ => {}
        }
    }
    blocks.push(Block::Working);
    if let Some(price) = switch.break_even_electricity_price {
        let currency = reporter.about.currency_symbol();
        let phrase =
            if switch.connection_is_open { &m::PUMP_WINS_BEFORE } else { &m::PUMP_BREAK_EVEN };
        blocks.push(Block::Text(phrase.fill(lang, &[&price, &currency])));
    }
    blocks.extend([
        Block::Table(working::side_by_side(reporter, options)),
        Block::Table(working::explanations(reporter, options)),
    ]);
    // The simple payback counts less than the twenty years do, and must not contradict them.
    if let Some(years) = switch.payback_years
        && against_today(switch) == Some(Outcome::Cheaper)
        && !years.is_zero()
    {
        blocks.push(Block::Text(say!(lang, PAYBACK_AFTER, years)));
    }
    with_caveats(blocks, remarks, left_out, lang)
}

/// Gives what changes each month, and under it how the twenty years come out.
fn headline(reporter: &Reporter<'_>, switch: &Switch) -> Block {
    let lang = reporter.lang;
    let amount = reporter.unsigned_money(switch.saving_per_month);
    let (label, figure) = match switch.monthly_outcome {
        Outcome::Cheaper => (&m::MONTHLY_SAVING, amount),
        Outcome::Dearer => (&m::MONTHLY_EXTRA, amount),
        _ => (&m::MONTHLY_SAME, say!(lang, ABOUT_THE_SAME)),
    };
    let mut sentences = Vec::from_iter(later_rise(reporter, switch));
    for (verdict, rival) in switch.verdicts.iter().zip(&switch.options[1..]).rev() {
        sentences.push(over_twenty_years(reporter, switch, verdict, rival));
    }
    reporter.headline_per(label, figure, &m::LIST_PER_MONTH, list(lang, sentences, " "))
}

/// Says when the first year's bill is much less than a later year's.
fn later_rise(reporter: &Reporter<'_>, switch: &Switch) -> Option<String> {
    let first = switch.periods.first()?;
    let dearest = switch.periods.iter().max_by_key(|period| period.cost)?;
    let rise = dearest.cost.checked_sub(first.cost)?.decimal();
    if rise < LEAST_RISE.into() {
        return None;
    }
    let each_month = reporter.in_words(rise.checked_div(12.into())?);
    Some(say!(reporter.lang, MONTHLY_LATER, dearest.first_year, each_month))
}

fn over_twenty_years(
    reporter: &Reporter<'_>,
    switch: &Switch,
    verdict: &Verdict,
    rival: &HeatingOption,
) -> String {
    let is_pump = verdict.rival == OptionKind::HeatPump;
    let [of_today, of_pump] = match verdict.outcome {
        Outcome::Cheaper => [&m::OVER_20_CHEAPER, &m::PUMP_DEARER],
        Outcome::Dearer => [&m::OVER_20_DEARER, &m::PUMP_CHEAPER],
        Outcome::DependsOnConnection => [&m::OVER_20_DEPENDS, &m::PUMP_DEPENDS],
        _ if switch.connection_is_open => [&m::OVER_20_SAME_BEFORE, &m::PUMP_SAME_BEFORE],
        _ => [&m::OVER_20_SAME, &m::PUMP_SAME],
    };
    let break_even = reporter.money(verdict.break_even_connection.unwrap_or_default());
    let phrase = if is_pump { of_pump } else { of_today };
    phrase.fill(reporter.lang, &[&lowered(&rival.label), &break_even])
}

/// Returns the least difference a year that any of the verdicts stands on.
fn smallest_margin(switch: &Switch) -> Option<Money> {
    let district = switch.options.first()?.per_year.total;
    let rivals = switch.verdicts.iter().zip(&switch.options[1..]);
    let settled = rivals.filter(|(verdict, _)| verdict.outcome != Outcome::AboutTheSame);
    let gap = |other: Money| district.max(other).checked_sub(district.min(other));
    settled.filter_map(|(_, rival)| gap(rival.per_year.total)).min()
}

/// Returns a bar for each option, of the same costs that the verdicts go by.
fn bars(reporter: &Reporter<'_>, switch: &Switch) -> Block {
    let lang = reporter.lang;
    let mut rows = Vec::new();
    let mut amounts = Vec::new();
    for HeatingOption { kind, label, per_year, .. } in &switch.options {
        let is_district = *kind == OptionKind::DistrictHeating;
        let mut row = reporter.row(label, &rounded(per_year.total.decimal()));
        if is_district && switch.connection_is_open {
            row.label = join!(lang, label, ", ", m::BEFORE_CONNECTION);
        }
        rows.push(Row { is_marked: is_district, ..row });
        amounts.push(per_year.total);
    }
    add_bars(&mut rows, &amounts);
    reporter.table(&m::OPTIONS_BARS, &m::HEATING, &reporter.incl_vat_heading(), rows)
}
