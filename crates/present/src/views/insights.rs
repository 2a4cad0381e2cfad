//! Where the money goes, and the price at other temperatures.

use crate::{
    answer::COOLING,
    chart::{self, Band, Marker, Plot, Series},
    report::{
        blocks::{Block, Table},
        reporter::{Reporter, add_bars, with_remarks},
    },
    views::view::{Audience, View},
};
use varmepris::{Curve, Insights, Money, Point, internal::Remark};
use varmepris_words::{join, messages as m, say};

pub(super) static VIEW: View =
    View { explains_year: true, ..View::new(&m::SECTION_INSIGHTS, Audience::Customers) };

pub(super) fn blocks(
    reporter: &Reporter<'_>,
    insights: &Insights,
    remarks: &[Remark],
) -> Vec<Block> {
    let lang = reporter.lang;
    let saving = reporter.money(insights.saving_from_less_heat);
    let mut blocks =
        vec![shares(reporter, insights), Block::Text(say!(lang, LESS_HEAT_SAVES, saving))];
    if let Some(curve) = &insights.curve {
        blocks.push(Block::Text(saving_per_degree(reporter, curve)));
        blocks.push(Block::Chart(plot(reporter, curve).draw(lang)));
        blocks.push(Block::Folded(curve_table(reporter, curve)));
    }
    with_remarks(blocks, remarks)
}

/// Returns a table of what the bill is made of, with a percentage and a bar for each share.
fn shares(reporter: &Reporter<'_>, insights: &Insights) -> Block {
    let mut rows = Vec::new();
    let mut amounts = Vec::new();
    for share in &insights.parts {
        let label = join!(reporter.lang, share.label, " (", share.percent, "\u{a0}%)");
        rows.push(reporter.row(&label, &reporter.figure(share.amount.decimal())));
        amounts.push(share.amount);
    }
    add_bars(&mut rows, &amounts);
    reporter.table(&m::THE_PARTS, &m::LINE, &reporter.incl_vat_heading(), rows)
}

/// Says what one degree better would save, or asks for the temperature if it has not been given.
fn saving_per_degree(reporter: &Reporter<'_>, curve: &Curve) -> String {
    let lang = reporter.lang;
    let is_cooling = curve.name == COOLING;
    let improvement = if is_cooling { &m::MORE_COOLING } else { &m::COOLER_RETURN };
    let request = if is_cooling { &m::GIVE_COOLING } else { &m::GIVE_RETURN };
    match curve.saving_per_degree {
        None => join!(lang, request),
        Some(Money::ZERO) => say!(lang, DEGREE_SAVES_NOTHING, improvement),
        Some(saving) => say!(lang, DEGREE_SAVES, improvement, reporter.money(saving)),
    }
}

fn plot(reporter: &Reporter<'_>, curve: &Curve) -> Plot {
    let lang = reporter.lang;
    let on_chart = |point: &Point| chart::Point { x: point.degrees, y: point.total.decimal() };
    let points = with_corners(curve).iter().map(on_chart).collect();
    let band = curve.neutral.map(|band| Band {
        from: band.from.map(|end| end.degrees),
        to: band.to.map(|end| end.degrees),
        name: say!(lang, NEUTRAL_BAND),
    });
    let marker = curve
        .current
        .map(|own| Marker { point: on_chart(&own), name: say!(lang, CURVE_YOU, own.degrees) });
    Plot {
        title: join!(lang, m::CURVE_TITLE, " (", reporter.about.currency_symbol(), ")"),
        x_title: join!(lang, curve.label, " (°C)"),
        series: vec![Series { class: "first", name: String::new(), points }],
        starts_at_zero: false,
        band,
        marker,
    }
}

/// Returns the chart's figures as a table, for every fifth degree and the neutral band's ends.
fn curve_table(reporter: &Reporter<'_>, curve: &Curve) -> Table {
    let lang = reporter.lang;
    let mut rows = Vec::new();
    for point in with_corners(curve) {
        let is_band_end = band_ends(curve).any(|end| end == point);
        let is_fifth_degree = point.degrees.scale() == 0 && point.degrees.mantissa() % 5 == 0;
        if is_band_end || is_fifth_degree {
            let label = join!(lang, point.degrees, " °C");
            let detail = if is_band_end { m::NEUTRAL_BAND.get(lang) } else { "" };
            rows.push(reporter.row(&label, &reporter.figure(point.total.decimal())).detail(detail));
        }
    }
    let head = vec![curve.label.clone(), reporter.incl_vat_heading()];
    Table { caption: say!(lang, CURVE_FIGURES), head, rows }
}

fn band_ends(curve: &Curve) -> impl Iterator<Item = Point> {
    curve.neutral.into_iter().flat_map(|band| [band.from, band.to]).flatten()
}

/// Returns the curve's points, with the band's ends and the customer's own point among them. The
/// line must pass through those, and they need not be at whole degrees.
fn with_corners(curve: &Curve) -> Vec<Point> {
    let mut points = curve.points.clone();
    for corner in band_ends(curve).chain(curve.current) {
        // A corner is added only if it lies strictly between two of the points.
        if let Some(index) = points.iter().position(|point| point.degrees >= corner.degrees)
            && index > 0
            && points[index].degrees != corner.degrees
        {
            points.insert(index, corner);
        }
    }
    points
}
