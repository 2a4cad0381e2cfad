//! Writes a report's blocks as HTML, for the site's pages and for papers. Every text is escaped.
//!
//! The markup is the same as that of `web/widget/src/report.rs`, so that the calculator can take a
//! page over without anything moving. This crate is internal to Varmepris, and its interface may
//! change in any release.

use askama::{Template, filters::HtmlSafe};
use std::fmt;
use varmepris_present::report::{Block, Row, Table};

/// Says where the HTML gets its looks from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Styling {
    /// The page has a stylesheet for its classes.
    #[default]
    ByClass,
    /// The HTML is to be pasted somewhere else, so its tables carry what little style they need.
    Inline,
}

/// Markup that is built piece by piece. A template takes it in as it is.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Html {
    markup: String,
    styling: Styling,
}

impl HtmlSafe for Html {}

impl fmt::Display for Html {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.markup)
    }
}

#[derive(Template)]
#[template(ext = "html")]
enum Piece<'a> {
    #[template(source = "<h2>{{ text }}</h2>")]
    Heading { text: &'a str },
    #[template(source = r#"<p class="{{ class }}">{{ text }}</p>"#)]
    Paragraph { class: &'a str, text: &'a str },
    #[template(
        source = r#"<ul class="notes">{% for note in notes.iter() %}<li>{{ note }}</li>{% endfor %}</ul>"#
    )]
    Notes { notes: &'a [String] },
}

#[derive(Template)]
#[template(path = "table.html")]
struct TableMarkup<'a> {
    caption: &'a str,
    head: &'a [String],
    groups: Vec<&'a [Row]>,
    is_inline: bool,
}

impl Html {
    pub fn new(styling: Styling) -> Self {
        Self { markup: String::new(), styling }
    }

    fn add(&mut self, piece: &impl Template) {
        // Writing to a string cannot fail.
        piece.render_into(&mut self.markup).ok();
        self.markup.push('\n');
    }

    pub fn heading(&mut self, text: &str) {
        self.add(&Piece::Heading { text });
    }

    /// Adds a paragraph of this class, unless the text is empty.
    pub fn paragraph(&mut self, class: &str, text: &str) {
        if !text.is_empty() {
            self.add(&Piece::Paragraph { class, text });
        }
    }

    /// Adds a paragraph for each line of a text that someone has typed.
    pub fn prose(&mut self, text: &str) {
        for line in text.lines() {
            self.paragraph("text", line.trim());
        }
    }

    pub fn notes(&mut self, notes: &[String]) {
        if !notes.is_empty() {
            self.add(&Piece::Notes { notes });
        }
    }

    /// Adds a table, or only its caption as a heading if it has no rows.
    pub fn table(&mut self, Table { caption, head, rows }: &Table) {
        let groups = if rows.is_empty() { Vec::new() } else { vec![&rows[..]] };
        let is_inline = self.styling == Styling::Inline;
        self.add(&TableMarkup { caption, head, groups, is_inline });
    }

    /// Adds a table whose rows belong together in groups, such as the tiers of each charge.
    pub fn grouped_table(&mut self, head: &[String], groups: &[Vec<Row>]) {
        if !groups.is_empty() {
            let groups = groups.iter().map(Vec::as_slice).collect();
            let is_inline = self.styling == Styling::Inline;
            self.add(&TableMarkup { caption: "", head, groups, is_inline });
        }
    }

    /// Headlines and charts are left out, since each page draws those in its own way.
    pub fn block(&mut self, block: &Block) {
        match block {
            Block::Table(table) | Block::Folded(table) => self.table(table),
            Block::Notes(notes) => self.notes(notes),
            Block::Text(text) => self.paragraph("text", text),
            Block::Warning(text) => self.paragraph("warning", text),
            Block::Headline(_) | Block::Chart(_) | Block::Split(_) | Block::Working => {}
        }
    }
}

/// Returns the blocks inside the element that the widget gives a report.
pub fn report(blocks: &[Block]) -> Html {
    let mut html = Html { markup: "<div class=\"report\">".to_owned(), ..Html::default() };
    for block in blocks {
        html.block(block);
    }
    html.markup.push_str("</div>");
    html
}

pub fn table(table: &Table) -> Html {
    let mut html = Html::default();
    html.table(table);
    html
}

pub fn notes(notes: &[String]) -> Html {
    let mut html = Html::default();
    html.notes(notes);
    html
}
