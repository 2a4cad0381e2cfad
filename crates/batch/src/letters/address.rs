//! Finds the columns that say whom a letter is for.
//!
//! No other column reaches a letter, since a list may hold personal numbers and the staff's own remarks.

use crate::{
    list::Layout,
    record::Record,
    request::{Batch, Error},
    spelling::key,
};
use varmepris::Lang;
use varmepris_papers::Addressee;
use varmepris_present::list_job::AddressPart as Part;
use varmepris_words::{list, messages as m, say};

/// A longer cell would push the letter off its page, and is no part of an address.
const MOST_CHARACTERS: usize = 80;

/// These are the common headings for each part, with `|` between them.
const HEADINGS: [(Part, &str); 6] = [
    (
        Part::Number,
        "kundenr|kundenummer|kunde-id|forbrugernr|forbrugernummer|id|customer no|customer number|customer id",
    ),
    (
        Part::Name,
        "navn|kundenavn|fornavn|efternavn|kunde|forbruger|modtager|name|customer name|first name|last name|surname|customer",
    ),
    (Part::CareOf, "c/o|c/o navn|att|care of"),
    (
        Part::Street,
        "adresse|postadresse|vej|vejnavn|gade|husnr|husnummer|etage|side|dør|address|street",
    ),
    (Part::Postcode, "postnr|postnummer|postcode|postal code|zip"),
    (Part::Town, "by|bynavn|postdistrikt|postnr og by|postnr by|town|city"),
];

/// Returns the part of an address that a column holds, to judge by its heading.
pub(crate) fn suggested_part(layout: &Layout, index: usize) -> Option<Part> {
    if layout.column_at(index).is_some() {
        return None;
    }
    let heading = key(&layout.header[index]);
    let (part, _) =
        HEADINGS.iter().find(|(_, words)| words.split('|').any(|word| key(word) == heading))?;
    Some(*part)
}

pub(super) struct AddressColumns<'a> {
    layout: &'a Layout,
    /// This has an entry for each of the list's columns.
    parts: Vec<Option<Part>>,
}

impl<'a> AddressColumns<'a> {
    pub(super) fn find(
        layout: &'a Layout,
        stated: &[(String, String)],
        batch: &Batch<'_>,
    ) -> Result<Self, Error> {
        let mut parts: Vec<_> =
            (0..layout.header.len()).map(|index| suggested_part(layout, index)).collect();
        for (heading, name) in stated {
            let part = Part::named(name);
            if part.is_none() && !name.is_empty() {
                let names = list(batch.lang, Part::ALL.map(Part::name), ", ");
                return Err(Error::Request(say!(batch.lang, LETTERS_NO_SUCH_PART, name, names)));
            }
            parts[layout.column_called(heading, "--recipient", batch)?] = part;
        }
        Ok(Self { layout, parts })
    }

    fn has(&self, part: Part) -> bool {
        self.parts.contains(&Some(part))
    }

    /// Tells the clerk if the letters cannot be posted as they are.
    pub(super) fn warnings(&self, batch: &Batch<'_>) -> Vec<String> {
        let lacking = [(Part::Name, &m::LETTERS_NO_NAME), (Part::Street, &m::LETTERS_NO_STREET)];
        let mut sentences: Vec<_> =
            lacking.into_iter().filter(|(part, _)| !self.has(*part)).map(|(_, why)| why).collect();
        if sentences.is_empty() {
            return Vec::new();
        }
        if !batch.is_on_page {
            sentences.push(&m::LETTERS_USE_RECIPIENT);
        }
        vec![list(batch.lang, sentences, " ")]
    }

    /// The error says that the row lacks the name or the address that the others have.
    pub(super) fn addressee(&self, record: &Record, lang: Lang) -> Result<Addressee, String> {
        let text = |wanted: Part| {
            let indices = (0..self.parts.len()).filter(|index| self.parts[*index] == Some(wanted));
            let cells = indices.map(|index| on_one_line(&self.layout.shown(record, index)));
            format!("{:.MOST_CHARACTERS$}", list(lang, cells, " "))
        };
        let name = text(Part::Name);
        let street = text(Part::Street);
        if (self.has(Part::Name) && name.is_empty())
            || (self.has(Part::Street) && street.is_empty())
        {
            return Err(say!(lang, LETTERS_NO_ADDRESSEE));
        }
        let town = list(lang, [text(Part::Postcode), text(Part::Town)], " ");
        let mut lines = vec![name, text(Part::CareOf), street, town];
        lines.retain(|line| !line.is_empty());
        let number = text(Part::Number);
        // Without this, nobody could tell whose letter it is.
        if lines.is_empty() && number.is_empty() {
            lines.push(say!(lang, ACCOUNT_ROW, record.line));
        }
        Ok(Addressee { lines, number })
    }
}

/// An export may leave line breaks, or a NUL as padding, in a cell.
fn on_one_line(cell: &str) -> String {
    cell.replace(char::is_control, " ").trim().to_owned()
}
