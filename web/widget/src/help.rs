//! Help for a visitor who cannot find their figures, or whose bill is not the utility's.

use crate::{
    elements::{fold, paragraph, redrawn},
    memos::derive,
    report::table,
    tag::{Tag, div, or_nothing},
};
use leptos::prelude::*;
use varmepris::Lang;
use varmepris_present::{field::Field, guide::statement_guide};
use varmepris_words::messages as m;

/// Draws a fold with a statement on which the figures for these fields are pointed out.
pub(crate) fn where_to_find(fields: &ArcMemo<Vec<Field>>, lang: Lang) -> AnyView {
    let guide = derive(fields, move |fields| statement_guide(fields, lang));
    redrawn(move || {
        let statement = guide.get();
        or_nothing((!statement.rows.is_empty()).then(|| {
            let content = div("guide")
                .child(paragraph("help", m::GUIDE_INTRO.get(lang)))
                .child(table(statement))
                .child(paragraph("help", m::GUIDE_UNITS.get(lang)));
            fold("fold", m::GUIDE_TITLE.get(lang)).child(content)
        }))
    })
}

pub(crate) fn for_tenants(lang: Lang) -> Tag {
    let advice = div("tenants").child(paragraph("text", m::TENANT_ADVICE.get(lang)));
    fold("fold", m::TENANT_TITLE.get(lang)).child(advice)
}
