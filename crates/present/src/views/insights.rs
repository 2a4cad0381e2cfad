//! Where the money goes, and the price at other temperatures.

use crate::chart::{Band, Plot, Series};
use crate::report::{
    blocks::{Block, Table},
    reporter::{Reporter, with_bars, with_remarks},
};
use crate::views::view::{Audience, View};
use varmepris::{Curve, Insights, Money, Point, internal::Remark};
use varmepris_words::{join, messages as m, say};

pub(super) static VIEW: View =
    View { explains_year: true, ..View::new(&m::SECTION_INSIGHTS, Audience::Customers) };

pub(super) fn blocks(
    reporter: &Reporter<'_>,
    insights: &Insights,
    remarks: &[Remark],
) -> Vec<Block> {
    with_remarks(body(reporter, insights), remarks)
}

fn body(reporter: &Reporter<'_>, insights: &Insights) -> Vec<Block> {
    let lang = reporter.lang;
    let rows = insights.parts.iter().map(|part| {
        (
            reporter.row(
                &join!(lang, part.label, " (", part.percent, "\u{a0}%)"),
                &reporter.figure(part.amount.decimal()),
            ),
            part.amount,
        )
    });
    let mut blocks = vec![
        reporter.table(&m::THE_PARTS, [&m::LINE, &reporter.with_vat()], with_bars(rows.collect())),
        Block::Text(say!(lang, LESS_HEAT_SAVES, reporter.money(insights.saving_from_less_heat))),
    ];
    if let Some(curve) = &insights.curve {
        blocks.push(Block::Text(one_degree(reporter, curve)));
        blocks.push(Block::Chart(plot(reporter, curve).draw(lang)));
        blocks.push(Block::Folded(figures(reporter, curve)));
    }
    blocks
}

fn one_degree(reporter: &Reporter<'_>, curve: &Curve) -> String {
    let (better, give) = match &*curve.name {
        "cooling_c" => (&m::MORE_COOLING, &m::GIVE_COOLING),
        _ => (&m::COOLER_RETURN, &m::GIVE_RETURN),
    };
    match curve.saving_per_degree {
        None => join!(reporter.lang, give),
        Some(Money::ZERO) => say!(reporter.lang, DEGREE_SAVES_NOTHING, better),
        Some(saving) => say!(reporter.lang, DEGREE_SAVES, better, reporter.money(saving)),
    }
}

fn plot(reporter: &Reporter<'_>, curve: &Curve) -> Plot {
    let (lang, place) = (reporter.lang, |point: &Point| (point.degrees, point.total.decimal()));
    let ends = curve.neutral.map(|band| [band.from, band.to].map(|end| end.map(|end| end.degrees)));
    Plot {
        title: join!(lang, m::CURVE_TITLE, " (", reporter.about.currency_symbol(), ")"),
        across: join!(lang, curve.label, " (°C)"),
        series: vec![Series {
            class: "first",
            name: String::new(),
            points: with_corners(curve).iter().map(place).collect(),
        }],
        starts_at_zero: false,
        band: ends.map(|ends| Band { ends, name: say!(lang, NEUTRAL_BAND) }),
        marker: curve.current.map(|own| (place(&own), say!(lang, CURVE_YOU, own.degrees))),
    }
}

/// Every fifth degree, and the band's ends.
fn figures(reporter: &Reporter<'_>, curve: &Curve) -> Table {
    let mut rows = Vec::new();
    for point in with_corners(curve) {
        let is_end = band_ends(curve).any(|end| end == point);
        if is_end || (point.degrees.scale() == 0 && point.degrees.mantissa() % 5 == 0) {
            let row = reporter.row(
                &join!(reporter.lang, point.degrees, " °C"),
                &reporter.figure(point.total.decimal()),
            );
            rows.push(row.detail(if is_end { m::NEUTRAL_BAND.get(reporter.lang) } else { "" }));
        }
    }
    Table {
        caption: say!(reporter.lang, CURVE_FIGURES),
        head: vec![curve.label.clone(), reporter.with_vat()],
        rows,
    }
}

fn band_ends(curve: &Curve) -> impl Iterator<Item = Point> {
    curve.neutral.into_iter().flat_map(|band| [band.from, band.to]).flatten()
}

/// The line bends where the band ends, which need not be at a whole degree.
fn with_corners(curve: &Curve) -> Vec<Point> {
    let mut points = curve.points.clone();
    for corner in band_ends(curve).chain(curve.current) {
        let place = points.iter().position(|point| point.degrees >= corner.degrees);
        if let Some(place) = place.filter(|at| *at > 0 && points[*at].degrees != corner.degrees) {
            points.insert(place, corner);
        }
    }
    points
}
