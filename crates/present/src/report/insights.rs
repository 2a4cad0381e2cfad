//! Where the money goes, and the price at other temperatures.

use super::{Block, Reporter, Table, with_bars};
use crate::chart::{Band, Plot, Series};
use varmepris::{Curve, Insights, Money, Point};
use varmepris_words::{join, messages as m, say};

impl Reporter<'_> {
    pub(super) fn insights(&self, insights: &Insights) -> Vec<Block> {
        let lang = self.lang;
        let rows = insights.parts.iter().map(|part| {
            (
                self.row(
                    &join!(lang, part.label, " (", part.percent, "\u{a0}%)"),
                    &self.figure(part.amount.decimal()),
                ),
                part.amount,
            )
        });
        let mut blocks = vec![
            self.table(&m::THE_PARTS, [&m::LINE, &self.with_vat()], with_bars(rows.collect())),
            Block::Text(say!(lang, LESS_HEAT_SAVES, self.money(insights.saving_from_less_heat))),
        ];
        if let Some(curve) = &insights.curve {
            blocks.push(Block::Text(self.one_degree(curve)));
            blocks.push(Block::Chart(self.plot(curve).draw(lang)));
            blocks.push(Block::Folded(self.figures(curve)));
        }
        blocks
    }

    fn one_degree(&self, curve: &Curve) -> String {
        let (better, give) = match &*curve.name {
            "cooling_c" => (&m::MORE_COOLING, &m::GIVE_COOLING),
            _ => (&m::COOLER_RETURN, &m::GIVE_RETURN),
        };
        match curve.saving_per_degree {
            None => join!(self.lang, give),
            Some(Money::ZERO) => say!(self.lang, DEGREE_SAVES_NOTHING, better),
            Some(saving) => say!(self.lang, DEGREE_SAVES, better, self.money(saving)),
        }
    }

    fn plot(&self, curve: &Curve) -> Plot {
        let (lang, place) = (self.lang, |point: &Point| (point.degrees, point.total.decimal()));
        let ends =
            curve.neutral.map(|band| [band.from, band.to].map(|end| end.map(|end| end.degrees)));
        Plot {
            title: join!(lang, m::CURVE_TITLE, " (", self.about.currency_symbol(), ")"),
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
    fn figures(&self, curve: &Curve) -> Table {
        let mut rows = Vec::new();
        for point in with_corners(curve) {
            let is_end = band_ends(curve).any(|end| end == point);
            if is_end || (point.degrees.scale() == 0 && point.degrees.mantissa() % 5 == 0) {
                let row = self.row(
                    &join!(self.lang, point.degrees, " °C"),
                    &self.figure(point.total.decimal()),
                );
                rows.push(row.detail(if is_end { m::NEUTRAL_BAND.get(self.lang) } else { "" }));
            }
        }
        Table {
            caption: say!(self.lang, CURVE_FIGURES),
            head: vec![curve.label.clone(), self.with_vat()],
            rows,
        }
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
