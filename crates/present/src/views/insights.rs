//! What better cooling would save, and where the money goes.

use crate::{
    answer::{COOLING, RETURN, SUPPLY},
    chart::{self, Band, Marker, Plot, Series},
    field::Field,
    report::{
        blocks::{Block, Table},
        reporter::{Reporter, add_bars},
        verdict::{LeftOut, with_caveats},
    },
    views::view::{Asked, Audience, Examples, View},
};
use varmepris::{
    CoolingCharge, Curve, Group, Insights, Point,
    internal::{HasRemarks, Remark, RemarkKind, SectionResult},
};
use varmepris_words::{join, list, lowered, messages as m, say};

pub(super) static VIEW: View = View {
    arrange,
    examples: Examples::UnlessTheyTurn(is_same_verdict),
    ..View::new(&m::SECTION_INSIGHTS, Audience::Customers)
};

fn is_same_verdict(one: &SectionResult, other: &SectionResult) -> bool {
    let gist = |Insights { cooling, .. }: &Insights| {
        (cooling.charge, cooling.saving_at_target.is_some(), cooling.saving_per_degree.is_some())
    };
    matches!((one, other), (SectionResult::Insights(one), SectionResult::Insights(other))
        if gist(one) == gist(other))
}

/// Brings the temperatures that the tariff goes by into sight. The other ways to give them stay
/// folded away.
#[expect(clippy::ptr_arg, reason = "other views add and remove fields")]
fn arrange(fields: &mut Vec<Field>, _: &Asked<'_>) {
    let first = fields.iter().find(|field| field.group == Group::Temperature);
    let goes_by_return = first.is_some_and(|first| first.name == RETURN);
    for field in fields.iter_mut().filter(|field| field.group == Group::Temperature) {
        let is_end = field.name == RETURN || field.name == SUPPLY;
        let is_measured = if goes_by_return { is_end } else { field.name == COOLING };
        if is_measured {
            field.group = Group::Main;
        }
    }
}

pub(super) fn blocks(
    reporter: &Reporter<'_>,
    insights: &Insights,
    remarks: &[Remark],
) -> Vec<Block> {
    let lang = reporter.lang;
    let is_estimate =
        insights.remarks().iter().any(|remark| remark.kind == RemarkKind::EstimatedHeat);
    let reporter = &reporter.rough_if(is_estimate);
    let mut blocks = vec![headline(reporter, insights)];
    if let Some(curve) = &insights.curve {
        blocks.push(Block::Chart(plot(reporter, curve).draw(lang)));
        blocks.push(Block::Folded(curve_table(reporter, curve)));
    }
    let saving = reporter.money(insights.saving_from_less_heat);
    blocks.extend([
        Block::Text(say!(lang, LESS_HEAT_SAVES, saving)),
        Block::Working,
        shares(reporter, insights),
    ]);
    with_caveats(blocks, remarks, LeftOut::CouldTurn, lang)
}

/// Gives the saving, or the temperature that it takes to tell, or why there is none.
fn headline(reporter: &Reporter<'_>, Insights { cooling, curve, .. }: &Insights) -> Block {
    let lang = reporter.lang;
    let mut detail = Vec::new();
    if let Some(saving) = cooling.saving_per_degree {
        // Past a cap, the visitor's own next degrees are worth less.
        let is_capped = cooling.counts_from.is_some() && cooling.saving_at_target.is_some();
        let phrase = if is_capped { &m::COOLING_UP_TO } else { &m::COOLING_EACH_DEGREE };
        detail.push(phrase.fill(lang, &[&reporter.money(saving)]));
    }
    if let (Some(limit), None) = (cooling.target, cooling.saving_at_target)
        && cooling.charge == CoolingCharge::Incentive
    {
        detail.insert(0, say!(lang, COOLING_SURCHARGE_AT, limit));
    }
    if cooling.charge == CoolingCharge::Water {
        detail.push(say!(lang, COOLING_LESS_WATER));
    }
    let at_target = cooling.target.zip(cooling.saving_at_target).zip(curve.as_ref());
    let (label, figure, per) = if let Some(missing) = &cooling.missing {
        let temperature = match &**missing {
            RETURN => &m::COOLING_NEEDS_RETURN,
            SUPPLY => &m::COOLING_NEEDS_SUPPLY,
            _ => &m::THE_COOLING,
        };
        (say!(lang, COOLING_NEEDS), join!(lang, temperature), &m::NOTHING)
    } else if let Some(((target, saving), curve)) = at_target {
        (
            say!(lang, COOLING_AT_TARGET, lowered(&curve.label), target),
            reporter.money(saving),
            &m::LIST_PER_YEAR,
        )
    } else if let (Some(saving), None) = (cooling.saving_per_degree, cooling.counts_from) {
        // The figure says what the first sentence would.
        detail.remove(0);
        (say!(lang, COOLING_PER_DEGREE), reporter.money(saving), &m::LIST_PER_YEAR)
    } else {
        let (figure, why) = match cooling.charge {
            CoolingCharge::Unknown if reporter.about.estimate => {
                (&m::COOLING_UNKNOWN, &m::COOLING_NOT_ESTIMATED)
            }
            CoolingCharge::Unknown => (&m::COOLING_UNKNOWN, &m::COOLING_UNPRICED),
            CoolingCharge::None if reporter.has_own_prices => {
                (&m::COOLING_UNKNOWN, &m::COOLING_NO_OWN_CHARGE)
            }
            CoolingCharge::None => (&m::COOLING_NOTHING, &m::COOLING_NO_CHARGE),
            _ if cooling.counts_from.is_some() => (&m::COOLING_NOT_YET, &m::COOLING_NO_SURCHARGE),
            _ => (&m::COOLING_NOTHING, &m::COOLING_GOOD_ENOUGH),
        };
        detail.insert(0, why.fill(lang, &[&cooling.counts_from.unwrap_or_default()]));
        (say!(lang, COOLING_IS_WORTH), join!(lang, figure), &m::NOTHING)
    };
    reporter.headline_per(&label, figure, per, list(lang, detail, " "))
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
