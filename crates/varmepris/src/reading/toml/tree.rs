//! The TOML document as a tree that keeps the file's order and each entry's place.
//!
//! It is built from `toml_parser`'s events. The `toml` crate's own tree would add to the widget's
//! download; docs/architecture.md has the figure.

use crate::model::limits::{MAX_ENTRIES, MAX_TOML_DEPTH};
use std::borrow::Cow;
use toml_parser::{
    ParseError, Source,
    decoder::{IntegerRadix, ScalarKind},
    parser::{Event, EventKind, RecursionGuard, ValidateWhitespace, parse_document},
};

pub(crate) struct Entry<'a> {
    /// Empty for a list's item.
    pub key: Cow<'a, str>,
    pub at: usize,
    pub value: TomlValue<'a>,
}

pub(crate) enum TomlValue<'a> {
    Text(Cow<'a, str>),
    /// As written, so that a number never passes through a float.
    Digits(Cow<'a, str>),
    Flag(bool),
    Date(Cow<'a, str>),
    /// `headed` for `[[name]]`.
    List {
        items: Vec<Entry<'a>>,
        headed: bool,
    },
    Table(Vec<Entry<'a>>, Origin),
}

/// How a table came to be, which decides how TOML lets it grow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    /// Named on the way to another: the `a` of `[a.b]`.
    Passed,
    Heading,
    Dotted,
    Inline,
}

pub(crate) enum TomlError {
    Syntax(ParseError),
    Duplicate(usize),
    TooDeep(usize),
    TooMany(usize),
}

type PlacedKey<'a> = (Cow<'a, str>, usize);

pub(crate) fn parse(text: &str) -> Result<TomlValue<'_>, TomlError> {
    let (source, mut events, mut error) =
        (Source::new(text), Vec::<Event>::new(), None::<ParseError>);
    let tokens = source.lex().into_vec();
    let mut checked = ValidateWhitespace::new(&mut events, source);
    parse_document(
        &tokens,
        &mut RecursionGuard::new(&mut checked, MAX_TOML_DEPTH as u32),
        &mut error,
    );
    if let Some(error) = error {
        return Err(TomlError::Syntax(error));
    }
    let mut builder = Builder { source, events: events.iter() };
    let mut root = Vec::new();
    let mut current = &mut root;
    while let Some(event) = builder.next() {
        current = match event.kind() {
            EventKind::SimpleKey => builder.pair(event, current).map(|()| current)?,
            kind => {
                let first = builder.next().unwrap_or(event);
                heading(&mut root, builder.path(first)?, kind == EventKind::ArrayTableOpen)?
            }
        };
    }
    Ok(TomlValue::Table(root, Origin::Heading))
}

struct Builder<'a, 'e> {
    source: Source<'a>,
    events: std::slice::Iter<'e, Event>,
}

impl<'a> Builder<'a, '_> {
    /// Skips what carries no meaning, now that the syntax is known to be right.
    fn next(&mut self) -> Option<Event> {
        use EventKind::{Comment, KeySep, Newline, ValueSep, Whitespace};
        self.events
            .find(|event| {
                !matches!(event.kind(), Whitespace | Comment | Newline | KeySep | ValueSep)
            })
            .copied()
    }

    /// Reads a dotted key, and the `=` or bracket after it.
    fn path(&mut self, first: Event) -> Result<Vec<PlacedKey<'a>>, TomlError> {
        let (mut path, mut next) = (Vec::new(), Some(first));
        while let Some(event) = next.filter(|event| event.kind() == EventKind::SimpleKey) {
            let (mut key, mut error) = (Cow::Borrowed(""), None::<ParseError>);
            self.source.get(event).into_iter().for_each(|raw| raw.decode_key(&mut key, &mut error));
            error.map_or(Ok(()), |error| Err(TomlError::Syntax(error)))?;
            path.push((key, event.span().start()));
            next = self.next();
        }
        if (1..=MAX_TOML_DEPTH).contains(&path.len()) {
            Ok(path)
        } else {
            Err(TomlError::TooDeep(first.span().start()))
        }
    }

    fn pair(&mut self, first: Event, mut table: &mut Vec<Entry<'a>>) -> Result<(), TomlError> {
        let mut path = self.path(first)?;
        let (key, at) = path.pop().unwrap_or_default();
        for step in path {
            table = match &mut child(table, step, TomlValue::Table(Vec::new(), Origin::Dotted))?
                .value
            {
                TomlValue::Table(inner, Origin::Dotted) => inner,
                _ => return Err(TomlError::Duplicate(at)),
            };
        }
        let (event, before) = (self.next().unwrap_or(first), table.len());
        child(table, (key, at), self.value(event)?)?;
        if table.len() > before { Ok(()) } else { Err(TomlError::Duplicate(at)) }
    }

    fn value(&mut self, event: Event) -> Result<TomlValue<'a>, TomlError> {
        let mut entries = Vec::new();
        match event.kind() {
            EventKind::ArrayOpen => {
                while let Some(item) =
                    self.next().filter(|item| item.kind() != EventKind::ArrayClose)
                {
                    push(&mut entries, ("".into(), item.span().start()), self.value(item)?)?;
                }
                Ok(TomlValue::List { items: entries, headed: false })
            }
            EventKind::InlineTableOpen => {
                while let Some(key) =
                    self.next().filter(|key| key.kind() != EventKind::InlineTableClose)
                {
                    self.pair(key, &mut entries)?;
                }
                Ok(TomlValue::Table(entries, Origin::Inline))
            }
            _ => self.scalar(event),
        }
    }

    fn scalar(&self, event: Event) -> Result<TomlValue<'a>, TomlError> {
        let (mut text, mut error) = (Cow::Borrowed(""), None::<ParseError>);
        let raw = self.source.get(event);
        let kind = raw.map(|raw| raw.decode_scalar(&mut text, &mut error));
        error.map_or(Ok(()), |error| Err(TomlError::Syntax(error)))?;
        Ok(match kind {
            Some(ScalarKind::String) => TomlValue::Text(text),
            Some(ScalarKind::Boolean(flag)) => TomlValue::Flag(flag),
            Some(ScalarKind::DateTime) => TomlValue::Date(text),
            Some(ScalarKind::Float | ScalarKind::Integer(IntegerRadix::Dec)) => {
                TomlValue::Digits(text)
            }
            // Keeps the `0x`, so that it is refused as a number.
            _ => TomlValue::Digits(raw.map_or("", |raw| raw.as_str()).into()),
        })
    }
}

fn push<'a, 't>(
    entries: &'t mut Vec<Entry<'a>>,
    (key, at): PlacedKey<'a>,
    value: TomlValue<'a>,
) -> Result<&'t mut Entry<'a>, TomlError> {
    let place = entries.len();
    entries.push(Entry { key, at, value });
    entries.get_mut(place).filter(|_| place < MAX_ENTRIES).ok_or(TomlError::TooMany(at))
}

/// The entry with that key, which gets `value` if it is new.
fn child<'a, 't>(
    table: &'t mut Vec<Entry<'a>>,
    key: PlacedKey<'a>,
    value: TomlValue<'a>,
) -> Result<&'t mut Entry<'a>, TomlError> {
    match table.iter().position(|entry| entry.key == key.0) {
        Some(place) => Ok(&mut table[place]),
        None => push(table, key, value),
    }
}

/// The table that the lines under `[path]` or `[[path]]` go into.
fn heading<'a, 't>(
    mut table: &'t mut Vec<Entry<'a>>,
    path: Vec<PlacedKey<'a>>,
    is_list: bool,
) -> Result<&'t mut Vec<Entry<'a>>, TomlError> {
    let length = path.len();
    for (index, step) in path.into_iter().enumerate() {
        let (at, is_last) = (step.1, index + 1 == length);
        let new_table = || TomlValue::Table(Vec::new(), Origin::Passed);
        let fresh = if is_last && is_list {
            TomlValue::List { items: Vec::new(), headed: true }
        } else {
            new_table()
        };
        let mut value = &mut child(table, step, fresh)?.value;
        let is_headed = matches!(value, TomlValue::List { headed: true, .. });
        if is_last && is_list != is_headed {
            return Err(TomlError::Duplicate(at));
        }
        if is_headed {
            let TomlValue::List { items, .. } = value else { return Err(TomlError::Duplicate(at)) };
            if is_last {
                push(items, ("".into(), at), new_table())?;
            }
            value = &mut items.last_mut().ok_or(TomlError::Duplicate(at))?.value;
        }
        let TomlValue::Table(inner, origin) = value else { return Err(TomlError::Duplicate(at)) };
        match *origin {
            Origin::Passed if is_last => *origin = Origin::Heading,
            other if is_last || other == Origin::Inline => return Err(TomlError::Duplicate(at)),
            _ => {}
        }
        table = inner;
    }
    Ok(table)
}
