//! Writes the account of a list on a sheet of its own, so that it goes wherever the priced list goes.

use rust_xlsxwriter::{Format, FormatAlign, Worksheet, XlsxError};
use varmepris::Lang;
use varmepris_present::report::Block;
use varmepris_words::messages as m;

const LABEL_WIDTH: u8 = 70;
const FIGURE_WIDTH: u8 = 24;

pub(super) fn of(account: &[Block], lang: Lang) -> Result<Worksheet, XlsxError> {
    let plain = Format::new().set_num_format("@").set_text_wrap().set_align(FormatAlign::Top);
    let bold = plain.clone().set_bold();
    let detail = plain.clone().set_indent(1);
    let right = plain.clone().set_align(FormatAlign::Right);

    let mut lines: Vec<(&str, &Format, &str)> = Vec::new();
    for block in account {
        match block {
            Block::Table(table) => {
                lines.push((&table.caption, &bold, ""));
                for row in &table.rows {
                    lines.push((&row.label, &plain, row.cells.first().map_or("", String::as_str)));
                    lines.extend(row.details.iter().map(|text| (&**text, &detail, "")));
                }
                lines.push(("", &plain, ""));
            }
            Block::Warning(text) => lines.push((text, &bold, "")),
            Block::Text(text) => lines.push((text, &plain, "")),
            Block::Notes(notes) => lines.extend(notes.iter().map(|text| (&**text, &plain, ""))),
            Block::Headline(headline) => {
                lines.extend([
                    (&*headline.label, &bold, &*headline.figure),
                    (&headline.detail, &plain, ""),
                ]);
            }
            Block::Folded(_) | Block::Chart(_) | Block::Split(_) | Block::Working => {}
        }
    }

    let mut sheet = Worksheet::new();
    sheet.set_name(m::WORKBOOK_ACCOUNT_SHEET.get(lang))?;
    sheet.set_column_width(0, LABEL_WIDTH)?.set_column_width(1, FIGURE_WIDTH)?;
    for (row, (text, format, figure)) in (0..).zip(lines) {
        // A heading of the list's may be longer than a cell can hold.
        sheet.write_string_with_format(row, 0, format!("{text:.2000}"), format)?;
        sheet.write_string_with_format(row, 1, figure, &right)?;
    }
    Ok(sheet)
}
