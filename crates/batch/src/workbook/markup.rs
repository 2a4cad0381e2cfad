//! Reads from a workbook's XML what `calamine` does not tell along with a cell's value and style:
//! which rows are hidden, which cells have formulas, and whether those were ever calculated.

use crate::{
    record::Formula,
    workbook::{
        formulas::{Position, is_of_other_rows},
        limits::MAX_COLUMNS,
    },
};
use memchr::memmem;
use quick_xml::{
    Reader, XmlVersion,
    events::{BytesStart, Event},
};
use std::{
    borrow::Cow,
    collections::HashSet,
    io::{Cursor, Read},
};
use zip::ZipArchive;

type Archive<'b> = ZipArchive<Cursor<&'b [u8]>>;

#[derive(Default)]
pub(super) struct Markup {
    /// The program that wrote the workbook asks for it to be calculated, so its results are stand-ins.
    pub awaits_calculation: bool,
    /// The hidden rows, counted from 0 and in rising order.
    hidden_rows: Vec<u32>,
    /// The cells with formulas, in the order of their positions.
    formulas: Vec<FormulaCell>,
}

#[derive(Clone, Copy)]
pub(super) struct FormulaCell {
    position: Position,
    pub formula: Formula,
    /// The result is a text, which may rightly be empty.
    pub gives_text: bool,
}

impl Markup {
    /// Returns `None` if the sheet cannot be found or read. The workbook's size must have been checked.
    pub(super) fn of(workbook: &[u8], sheet: &str) -> Option<Self> {
        let mut archive = ZipArchive::new(Cursor::new(workbook)).ok()?;
        let book_path = target(&mut archive, "", |link| {
            attribute(link, "Type").is_some_and(|kind| kind.ends_with("/officeDocument"))
        });
        let book_path = book_path.unwrap_or_else(|| "xl/workbook.xml".to_owned());
        let book = entry(&mut archive, &book_path)?;
        let sheet = find(&book, "sheet", |tag| attribute(tag, "name").as_deref() == Some(sheet))?;
        let id = attribute(&sheet, "id")?;
        let path =
            target(&mut archive, &book_path, |link| attribute(link, "Id").as_ref() == Some(&id))?;

        let awaits_calculation =
            find(&book, "calcPr", |tag| is_on(tag, "fullCalcOnLoad")).is_some();
        let mut markup = Self { awaits_calculation, ..Self::default() };
        let xml = entry(&mut archive, &path)?;
        // Most lists have neither formulas nor hidden rows, and are not parsed a second time.
        let signs = ["<f>", "<f ", ":f>", ":f ", "hidden=\"1", "hidden=\"t", "hidden='"];
        if signs.iter().any(|sign| memmem::find(&xml, sign.as_bytes()).is_some()) {
            markup.read_sheet(&xml)?;
        }
        Some(markup)
    }

    pub(super) fn is_hidden(&self, row: u32) -> bool {
        self.hidden_rows.binary_search(&row).is_ok()
    }

    pub(super) fn formula_at(&self, position: Position) -> Option<FormulaCell> {
        let index = self.formulas.binary_search_by_key(&position, |cell| cell.position).ok()?;
        Some(self.formulas[index])
    }

    fn read_sheet(&mut self, xml: &[u8]) -> Option<()> {
        let mut reader = Reader::from_reader(xml);
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().check_end_names = false;
        let mut cells = RowCells::default();
        // Cells that share a formula have its text only in the first of them.
        let mut shared_sums = HashSet::new();
        loop {
            match reader.read_event().ok()? {
                Event::Start(tag) if is_named(&tag, "c") => cells.push(tag),
                Event::Start(tag) if is_named(&tag, "row") => {
                    let stated = attribute(&tag, "r").and_then(|row| row.parse::<u32>().ok());
                    cells.next.row = stated.map_or(cells.next.row, |row| row.saturating_sub(1));
                    if is_on(&tag, "hidden") {
                        self.hidden_rows.push(cells.next.row);
                    }
                }
                Event::Start(tag) if is_named(&tag, "f") => {
                    let text = reader.read_text(tag.name()).ok()?;
                    let text = text.xml10_content().replace("&quot;", "\"");
                    let Some((position, cell)) = cells.place_last() else { continue };
                    let mut is_sum = is_of_other_rows(&text, position);
                    match attribute(&tag, "si") {
                        Some(group) if is_sum => _ = shared_sums.insert(group.into_owned()),
                        Some(group) => is_sum = shared_sums.contains(&*group),
                        None => {}
                    }
                    self.formulas.push(FormulaCell {
                        position,
                        formula: if is_sum { Formula::OfOtherRows } else { Formula::Other },
                        gives_text: attribute(&cell, "t").as_deref() == Some("str"),
                    });
                }
                Event::End(tag) if tag.local_name().as_ref() == "row" => cells.end_row(),
                Event::End(tag) if tag.local_name().as_ref() == "sheetData" => break,
                Event::Eof => break,
                _ => {}
            }
        }
        self.hidden_rows.sort_unstable();
        self.formulas.sort_by_key(|cell| cell.position);
        Some(())
    }
}

/// The cells of the row that is being read. Reading a cell's position takes time, so it waits until
/// a formula needs it.
#[derive(Default)]
struct RowCells<'x> {
    /// A row or a cell that does not say where it is follows the one before, and so stands here.
    next: Position,
    unplaced: Vec<BytesStart<'x>>,
}

impl<'x> RowCells<'x> {
    fn push(&mut self, cell: BytesStart<'x>) {
        // The sheet's width has not been checked yet, and an endless row must not fill the memory.
        if self.unplaced.len() == MAX_COLUMNS {
            self.place_last();
        }
        self.unplaced.push(cell);
    }

    /// Returns the latest cell and its position, counted from the nearest cell that states one.
    fn place_last(&mut self) -> Option<(Position, BytesStart<'x>)> {
        let steps_from_first = self.unplaced.len().checked_sub(1)?;
        let stated = |cell| Position::parse(&attribute(cell, "r")?);
        let mut backwards = self.unplaced.iter().rev().enumerate();
        let nearest = backwards.find_map(|(steps, cell)| Some((stated(cell)?, steps)));
        let (start, steps) = nearest.unwrap_or((self.next, steps_from_first));
        let column = start.column.saturating_add(u32::try_from(steps).ok()?);
        self.next.column = column.saturating_add(1);
        let cell = self.unplaced.pop()?;
        self.unplaced.clear();
        Some((Position { column, ..start }, cell))
    }

    fn end_row(&mut self) {
        self.next = Position { row: self.next.row.saturating_add(1), column: 0 };
        self.unplaced.clear();
    }
}

/// Returns the path that one of a part's links leads to. The package itself has the empty path.
fn target(
    archive: &mut Archive<'_>,
    part: &str,
    is_wanted: impl Fn(&BytesStart<'_>) -> bool,
) -> Option<String> {
    let (folder, name) = part.split_at(part.rfind('/').map_or(0, |slash| slash + 1));
    let links = entry(archive, &format!("{folder}_rels/{name}.rels"))?;
    let link = find(&links, "Relationship", is_wanted)?;
    let target = attribute(&link, "Target")?;
    Some(match target.strip_prefix('/') {
        Some(from_root) => from_root.to_owned(),
        None if target.starts_with(folder) => target.into_owned(),
        None => format!("{folder}{target}"),
    })
}

/// Some programs write the names of the entries in another case, or with backslashes.
fn entry(archive: &mut Archive<'_>, path: &str) -> Option<Vec<u8>> {
    let is_wanted = |index: &usize| {
        let name = archive.name_for_index(*index).and_then(Result::ok);
        name.is_some_and(|name| name.replace('\\', "/").eq_ignore_ascii_case(path))
    };
    let index = (0..archive.len()).find(is_wanted)?;
    let mut bytes = Vec::new();
    archive.by_index(index).ok()?.read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

fn find<'x>(
    xml: &'x [u8],
    name: &str,
    is_wanted: impl Fn(&BytesStart<'_>) -> bool,
) -> Option<BytesStart<'x>> {
    let mut reader = Reader::from_reader(xml);
    loop {
        match reader.read_event().ok()? {
            Event::Start(tag) | Event::Empty(tag) if is_named(&tag, name) && is_wanted(&tag) => {
                return Some(tag);
            }
            Event::Eof => return None,
            _ => {}
        }
    }
}

fn is_named(tag: &BytesStart<'_>, name: &str) -> bool {
    tag.local_name().as_ref() == name
}

fn attribute<'t>(tag: &'t BytesStart<'_>, name: &str) -> Option<Cow<'t, str>> {
    let mut attributes = tag.attributes();
    let found =
        attributes.with_checks(false).flatten().find(|one| one.key.local_name().as_ref() == name);
    found?.normalized_value(XmlVersion::Implicit1_0).ok()
}

fn is_on(tag: &BytesStart<'_>, name: &str) -> bool {
    matches!(attribute(tag, name).as_deref(), Some("1" | "true"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_is_placed_whether_all_some_or_none_of_the_cells_say_where_they_are() {
        let xml = br#"<sheetData>
            <row r="2"><c r="A2"/><c r="D2"><f>1+1</f></c></row>
            <row><c/><c r="C3"/><c><f>1+1</f></c><c/><c><f>1+1</f></c><c/></row>
            <row><c/><c><f>1+1</f></c></row>
        </sheetData>"#;
        let mut markup = Markup::default();
        markup.read_sheet(xml).unwrap();
        let placed: Vec<_> =
            markup.formulas.iter().map(|cell| (cell.position.row, cell.position.column)).collect();
        assert_eq!(placed, [(1, 3), (2, 3), (2, 5), (3, 1)]);
    }

    #[test]
    fn a_very_wide_row_is_counted_without_being_kept() {
        let mut cells = RowCells::default();
        for _ in 0..1200 {
            cells.push(BytesStart::new("c"));
            assert!(cells.unplaced.len() <= MAX_COLUMNS);
        }
        assert_eq!(cells.place_last().unwrap().0.column, 1199);
    }
}
