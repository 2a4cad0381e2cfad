//! The tariff sheet: every price and term of one period, with a worked standard house.

use crate::{
    caveats::caveats,
    comparison,
    homes::{answers_in_words, year_of},
    paper::{Made, Paper, refuse_estimate},
    price_rows::{Extent, PriceRows},
};
use varmepris::{
    Date, Lang, Section, Tariff,
    internal::{self, HasRemarks},
};
use varmepris_html::{Html, Styling};
use varmepris_present::{
    form::STANDARD_HOUSE,
    report::{Reporter, Table, is_copied_from_sheet, itemised_lines, provenance},
};
use varmepris_publish::{File, Looks, SHEETS_FOLDER};
use varmepris_words::{DateArithmetic, list, messages as m, say};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SheetOptions {
    /// The prices of the day before the period stand beside its own.
    pub with_previous: bool,
    /// The sheet is plain HTML, for pasting into a website's editor or into Word.
    pub is_plain: bool,
}

/// Makes the sheet for the period that the paper's tariff is in.
pub fn sheet(paper: &Paper<'_>, options: SheetOptions) -> Result<Made, String> {
    let lang = paper.lang;
    refuse_estimate(paper.tariff, lang)?;
    let tariff = paper.tariff.on(paper.tariff.about().valid_from);
    let about = tariff.about();
    let before = if options.with_previous { Some(previous(&tariff, lang)?) } else { None };
    let rows = PriceRows { before: before.as_ref().map(Tariff::about), after: about, lang };

    let mut warnings = paper.warnings();
    let mut html = Html::new(if options.is_plain { Styling::Inline } else { Styling::ByClass });
    html.paragraph("warning", &paper.second_hand_warning());
    html.paragraph("small", &rows.legend());
    for group in comparison::groups(before.as_ref(), &tariff, lang) {
        rows.write(&mut html, &group, Extent::Everything);
        if group.section == Section::Bill
            && let Err(why) = write_example(&mut html, &tariff, before.as_ref(), lang)
        {
            warnings.push(say!(lang, SEND_NO_EXAMPLE, why));
        }
    }
    write_origin(&mut html, &tariff, lang);

    let title = m::SHEET_TITLE.get(lang);
    let period = say!(lang, SHEET_HOLDS, about.period(lang));
    let (html, suffix) = if options.is_plain {
        (paper.plain_file(title, &period, &html), m::SHEET_FILE_PLAIN.get(lang))
    } else {
        (paper.file(title, &period, &[html]), "")
    };
    let name = list(lang, [m::SHEET_FILE.get(lang), &about.valid_from.iso(), suffix], "-");
    Ok(Made { name: name + ".html", html, warnings })
}

fn previous(tariff: &Tariff, lang: Lang) -> Result<Tariff, String> {
    let first_day = tariff.about().valid_from;
    let before = tariff.on(first_day.day_before());
    if before.about().valid_from < first_day {
        Ok(before)
    } else {
        Err(say!(lang, SEND_NO_EARLIER, first_day))
    }
}

/// The error says why the standard house has no price.
fn write_example(
    html: &mut Html,
    tariff: &Tariff,
    before: Option<&Tariff>,
    lang: Lang,
) -> Result<(), String> {
    let year = year_of(tariff, STANDARD_HOUSE, None, lang);
    let bill = year.result.as_ref()?;
    let reporter = Reporter::new(tariff.about(), lang);
    html.heading(m::SHEET_EXAMPLE.get(lang));
    let caption = answers_in_words(&year, lang);
    html.table(&Table { caption, ..itemised_lines(&reporter, bill, &[]) });

    let mut sentences = Vec::new();
    if let Some(monthly) = bill.per_month {
        sentences.push(say!(lang, SHEET_EXAMPLE_MONTHLY, reporter.money(monthly)));
    }
    if let Some(before) = before
        && let Some(old) = year_of(before, STANDARD_HOUSE, None, lang).bill()
    {
        sentences.push(say!(lang, SHEET_EXAMPLE_BEFORE, reporter.money(old.total)));
    }
    sentences.extend(caveats(bill.remarks(), lang));
    html.paragraph("small", &list(lang, sentences, " "));
    Ok(())
}

/// A file that someone else has copied from the utility's sheet must not pass for the utility's own.
fn write_origin(html: &mut Html, tariff: &Tariff, lang: Lang) {
    let readings = internal::readings(tariff, lang);
    if !readings.is_empty() {
        html.heading(m::SHEET_READINGS.get(lang));
        html.notes(&readings);
    }
    if is_copied_from_sheet(tariff.about()) {
        html.paragraph("small", &provenance(tariff.about(), lang));
    }
}

/// Returns the sheets that go in the published folder: those of today's prices and of any later
/// ones, in both languages, to print and to paste. An estimate has none.
pub fn published_sheets(tariff: &Tariff, looks: &Looks, today: Option<Date>) -> Vec<File> {
    let current = today.map(|today| tariff.on(today).about().valid_from);
    let mut files = Vec::new();
    for period in tariff.periods().iter().filter(|one| Some(one.about().valid_from) >= current) {
        for lang in [Lang::Da, Lang::En] {
            let paper = Paper { tariff: period, looks, today, lang };
            for is_plain in [false, true] {
                if let Ok(made) = sheet(&paper, SheetOptions { is_plain, with_previous: false }) {
                    files.push(File::new(format!("{SHEETS_FOLDER}/{}", made.name), made.html));
                }
            }
        }
    }
    files
}
