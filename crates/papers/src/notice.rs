//! The notice of new prices, which is the same for every customer.

use crate::{
    change::PriceChange,
    homes::Homes,
    paper::{Made, Paper},
    price_rows::Extent,
    rise::Directions,
};
use varmepris::Section;
use varmepris_html::Html;
use varmepris_present::report::Reporter;
use varmepris_words::{DateArithmetic, join, list, messages as m, say};

static FOR_STANDARD_HOUSE: Directions = Directions {
    rise: &m::NOTICE_RISE,
    fall: &m::NOTICE_FALL,
    same: &m::NOTICE_SAME,
    nearly_same: &m::NOTICE_NEARLY_SAME,
};

pub fn notice(paper: &Paper<'_>, change: &PriceChange, homes: &Homes) -> Made {
    let lang = paper.lang;
    let mut html = Html::default();
    html.paragraph("warning", &paper.second_hand_warning());
    // Where districts have their own prices, one house's figure would be wrong for the others.
    if let Ok(rise) = &homes.house.rise
        && homes.by_choice.is_empty()
    {
        let reporter = Reporter::new(change.after.about(), lang);
        html.paragraph("lead", &rise.in_words(&FOR_STANDARD_HOUSE, &reporter));
    }
    write_reason(&mut html, change);
    write_homes(&mut html, homes, paper);

    let rows = change.price_rows();
    for group in &change.groups {
        let is_yearly = group.section == Section::Bill;
        rows.write(
            &mut html,
            group,
            if is_yearly { Extent::ChargesAndChanges } else { Extent::Changes },
        );
    }
    html.paragraph("small", &join!(lang, rows.legend(), " ", m::NOTICE_ONLY_CHANGED));
    write_signature(&mut html, paper);

    let mut warnings = paper.warnings();
    warnings.extend(change.reason_warning());
    if let Err(why) = &homes.house.rise {
        warnings.push(say!(lang, SEND_NO_EXAMPLE, why));
    }
    Made {
        name: join!(lang, m::NOTICE_FILE, "-", change.day.iso(), ".html"),
        html: paper.file(&change.title(), &paper.date(), &[html]),
        warnings,
    }
}

pub(crate) fn write_reason(html: &mut Html, change: &PriceChange) {
    if !change.reason.is_empty() {
        html.heading(m::PAPER_WHY.get(change.lang));
        html.prose(&change.reason);
    }
}

pub(crate) fn write_signature(html: &mut Html, paper: &Paper<'_>) {
    html.paragraph("text", &paper.invitation());
    html.paragraph("signature", &join!(paper.lang, m::PAPER_REGARDS, "\n", paper.utility()));
}

fn write_homes(html: &mut Html, homes: &Homes, paper: &Paper<'_>) {
    let lang = paper.lang;
    let table = homes.table_for_notice();
    if table.rows.is_empty() {
        return;
    }
    html.heading(m::NOTICE_HOMES.get(lang));
    html.table(&table);
    let mut sentences = vec![m::NOTICE_YOUR_OWN.get(lang)];
    for caveat in homes.shown().into_iter().flat_map(|home| &home.caveats) {
        if !sentences.contains(&caveat.as_str()) {
            sentences.push(caveat);
        }
    }
    html.paragraph("small", &list(lang, sentences, " "));
}
