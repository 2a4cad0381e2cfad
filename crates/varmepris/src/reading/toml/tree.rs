//! Builds a tree of a TOML document that keeps the file's order and each entry's offset.
//!
//! It is built from `toml_parser`'s events. The `toml` crate's own tree would add to the widget's
//! download, and docs/architecture.md says by how much.

use crate::model::limits::{MAX_ENTRIES, MAX_TOML_DEPTH};
use std::borrow::Cow;
use toml_parser::{
    ParseError, Source,
    decoder::{IntegerRadix, ScalarKind},
    parser::{Event, EventKind, RecursionGuard, ValidateWhitespace, parse_document},
};

/// An `Entry` is a key of a table with its value, or an item of a list.
pub(crate) struct Entry<'a> {
    /// An item of a list has an empty key.
    pub key: Cow<'a, str>,
    /// This is the byte of the file at which the key or the item starts.
    pub offset: usize,
    pub value: TomlValue<'a>,
}

pub(crate) enum TomlValue<'a> {
    Text(Cow<'a, str>),
    /// A number is kept as it is written, so that it never passes through a float.
    Digits(Cow<'a, str>),
    Flag(bool),
    Date(Cow<'a, str>),
    /// A list is `headed` if its items stand under headings such as `[[charge]]`.
    List {
        items: Vec<Entry<'a>>,
        headed: bool,
    },
    Table(Vec<Entry<'a>>, Origin),
}

impl<'a> TomlValue<'a> {
    /// Returns the entries of a table or the items of a list. Any other value has none.
    pub(crate) fn entries(&self) -> &[Entry<'a>] {
        match self {
            Self::Table(entries, _) | Self::List { items: entries, .. } => entries,
            _ => &[],
        }
    }
}

/// An `Origin` is how a table came to be, which decides whether TOML lets later lines add to it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    /// The table was only named on the way to another, as `a` is in `[a.b]`.
    Passed,
    /// The table has a heading of its own.
    Heading,
    /// The table was made by a dotted key, as `a` is in `a.b = 1`.
    Dotted,
    /// The table stands in braces.
    Inline,
}

/// A `TomlError` says why no tree was built. Each number is an offset in the file.
pub(crate) enum TomlError {
    Syntax(ParseError),
    Duplicate(usize),
    TooDeep(usize),
    TooMany(usize),
}

/// A `Key` is one name of a dotted key or a heading, and the offset at which it starts.
#[derive(Default)]
struct Key<'a> {
    name: Cow<'a, str>,
    offset: usize,
}

impl Key<'_> {
    fn of_item(offset: usize) -> Self {
        Self { name: Cow::Borrowed(""), offset }
    }
}

/// A `Heading` is either `[name]`, which opens a table, or `[[name]]`, which adds to a list.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Heading {
    Table,
    ListItem,
}

pub(crate) fn parse(text: &str) -> Result<TomlValue<'_>, TomlError> {
    let source = Source::new(text);
    let events = events(source)?;
    let mut builder = Builder { source, events: events.iter() };
    let mut root = Vec::new();
    let mut current_table = &mut root;
    while let Some(event) = builder.next() {
        let heading = match event.kind() {
            EventKind::SimpleKey => {
                builder.pair(event, current_table)?;
                continue;
            }
            EventKind::ArrayTableOpen => Heading::ListItem,
            _ => Heading::Table,
        };
        let first_key = builder.next().unwrap_or(event);
        current_table = table_under(heading, builder.dotted_key(first_key)?, &mut root)?;
    }
    Ok(TomlValue::Table(root, Origin::Heading))
}

/// Returns the byte of the file at which the parser stopped.
pub(crate) fn offset_of(error: &ParseError) -> usize {
    error.unexpected().or(error.context()).map_or(0, |span| span.start())
}

fn events(source: Source<'_>) -> Result<Vec<Event>, TomlError> {
    let tokens = source.lex().into_vec();
    let mut events = Vec::new();
    let mut first_error = None::<ParseError>;
    let mut whitespace_check = ValidateWhitespace::new(&mut events, source);
    let mut depth_check = RecursionGuard::new(&mut whitespace_check, MAX_TOML_DEPTH as u32);
    parse_document(&tokens, &mut depth_check, &mut first_error);
    match first_error {
        None => Ok(events),
        // Every error of syntax says what was expected instead. Only the check of depth does not.
        Some(error) if error.expected().is_none() => Err(TomlError::TooDeep(offset_of(&error))),
        Some(error) => Err(TomlError::Syntax(error)),
    }
}

/// A `Builder` walks the events of a document whose syntax is known to be right.
struct Builder<'a, 'e> {
    source: Source<'a>,
    events: std::slice::Iter<'e, Event>,
}

impl<'a> Builder<'a, '_> {
    /// Returns the next event that carries meaning.
    fn next(&mut self) -> Option<Event> {
        use EventKind::{Comment, KeySep, Newline, ValueSep, Whitespace};
        let has_meaning = |event: &&Event| {
            !matches!(event.kind(), Whitespace | Comment | Newline | KeySep | ValueSep)
        };
        self.events.find(has_meaning).copied()
    }

    /// Returns the next event, unless it is the one that closes the list or table being read.
    fn next_before(&mut self, close: EventKind) -> Option<Event> {
        self.next().filter(|event| event.kind() != close)
    }

    /// Reads the names of a dotted key, and passes the `=` or the bracket after them.
    fn dotted_key(&mut self, first: Event) -> Result<Vec<Key<'a>>, TomlError> {
        let mut keys = Vec::new();
        let mut next = Some(first);
        while let Some(event) = next
            && event.kind() == EventKind::SimpleKey
        {
            let mut name = Cow::Borrowed("");
            let mut error = None::<ParseError>;
            if let Some(raw) = self.source.get(event) {
                raw.decode_key(&mut name, &mut error);
            }
            if let Some(error) = error {
                return Err(TomlError::Syntax(error));
            }
            keys.push(Key { name, offset: event.span().start() });
            next = self.next();
        }
        if (1..=MAX_TOML_DEPTH).contains(&keys.len()) {
            Ok(keys)
        } else {
            Err(TomlError::TooDeep(first.span().start()))
        }
    }

    /// Reads `key = value` into `table`.
    fn pair(&mut self, first: Event, mut table: &mut Vec<Entry<'a>>) -> Result<(), TomlError> {
        let mut keys = self.dotted_key(first)?;
        let last_key = keys.pop().unwrap_or_default();
        let offset = last_key.offset;
        for key in keys {
            let entry = find_or_add(table, key, TomlValue::Table(Vec::new(), Origin::Dotted))?;
            table = match &mut entry.value {
                TomlValue::Table(inner, Origin::Dotted) => inner,
                _ => return Err(TomlError::Duplicate(offset)),
            };
        }
        let value_start = self.next().unwrap_or(first);
        let count_before = table.len();
        find_or_add(table, last_key, self.value(value_start)?)?;
        if table.len() > count_before { Ok(()) } else { Err(TomlError::Duplicate(offset)) }
    }

    fn value(&mut self, start: Event) -> Result<TomlValue<'a>, TomlError> {
        let mut entries = Vec::new();
        match start.kind() {
            EventKind::ArrayOpen => {
                while let Some(item) = self.next_before(EventKind::ArrayClose) {
                    add(&mut entries, Key::of_item(item.span().start()), self.value(item)?)?;
                }
                Ok(TomlValue::List { items: entries, headed: false })
            }
            EventKind::InlineTableOpen => {
                while let Some(key) = self.next_before(EventKind::InlineTableClose) {
                    self.pair(key, &mut entries)?;
                }
                Ok(TomlValue::Table(entries, Origin::Inline))
            }
            _ => self.scalar(start),
        }
    }

    fn scalar(&self, event: Event) -> Result<TomlValue<'a>, TomlError> {
        let mut text = Cow::Borrowed("");
        let mut error = None::<ParseError>;
        let raw = self.source.get(event);
        let kind = raw.map(|raw| raw.decode_scalar(&mut text, &mut error));
        if let Some(error) = error {
            return Err(TomlError::Syntax(error));
        }
        Ok(match kind {
            Some(ScalarKind::String) => TomlValue::Text(text),
            Some(ScalarKind::Boolean(flag)) => TomlValue::Flag(flag),
            Some(ScalarKind::DateTime) => TomlValue::Date(text),
            Some(ScalarKind::Float | ScalarKind::Integer(IntegerRadix::Dec)) => {
                TomlValue::Digits(text)
            }
            // A number in another base keeps its `0x`, so that the reader refuses it.
            _ => TomlValue::Digits(raw.map_or("", |raw| raw.as_str()).into()),
        })
    }
}

fn add<'a, 't>(
    entries: &'t mut Vec<Entry<'a>>,
    key: Key<'a>,
    value: TomlValue<'a>,
) -> Result<&'t mut Entry<'a>, TomlError> {
    let index = entries.len();
    if index >= MAX_ENTRIES {
        return Err(TomlError::TooMany(key.offset));
    }
    entries.push(Entry { key: key.name, offset: key.offset, value });
    Ok(&mut entries[index])
}

/// Returns the table's entry with that key. If there is none, it is added with `value`.
fn find_or_add<'a, 't>(
    table: &'t mut Vec<Entry<'a>>,
    key: Key<'a>,
    value: TomlValue<'a>,
) -> Result<&'t mut Entry<'a>, TomlError> {
    match table.iter().position(|entry| entry.key == key.name) {
        Some(index) => Ok(&mut table[index]),
        None => add(table, key, value),
    }
}

/// Returns the table that the lines under a heading with these keys go into.
fn table_under<'a, 't>(
    heading: Heading,
    keys: Vec<Key<'a>>,
    root: &'t mut Vec<Entry<'a>>,
) -> Result<&'t mut Vec<Entry<'a>>, TomlError> {
    let new_table = || TomlValue::Table(Vec::new(), Origin::Passed);
    let adds_item = heading == Heading::ListItem;
    let key_count = keys.len();
    let mut table = root;
    for (index, key) in keys.into_iter().enumerate() {
        let offset = key.offset;
        let duplicate = || TomlError::Duplicate(offset);
        let is_last = index + 1 == key_count;
        let if_new = if is_last && adds_item {
            TomlValue::List { items: Vec::new(), headed: true }
        } else {
            new_table()
        };
        let mut value = &mut find_or_add(table, key, if_new)?.value;
        let is_headed_list = matches!(value, TomlValue::List { headed: true, .. });
        if is_last && adds_item != is_headed_list {
            return Err(duplicate());
        }
        // A heading that goes through a list means the list's latest item.
        if is_headed_list {
            let TomlValue::List { items, .. } = value else { return Err(duplicate()) };
            if is_last {
                add(items, Key::of_item(offset), new_table())?;
            }
            value = &mut items.last_mut().ok_or_else(duplicate)?.value;
        }
        let TomlValue::Table(inner, origin) = value else { return Err(duplicate()) };
        // A table gets one heading at most, and nothing can be added to one in braces.
        match *origin {
            Origin::Passed if is_last => *origin = Origin::Heading,
            other if is_last || other == Origin::Inline => return Err(duplicate()),
            _ => {}
        }
        table = inner;
    }
    Ok(table)
}
