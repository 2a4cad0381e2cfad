//! Reads and writes answers as `name=value&…`, for the site's links and the element's `values`.

use crate::form::Form;
use form_urlencoded::Serializer;
use varmepris::{Date, Lang, Tariff, internal::Tool};
use varmepris_words::DateArithmetic;

/// A link is read no further than this many pairs, and a list in it no further than this many items.
const MAX_PAIRS: usize = 500;
/// A dropped pair is quoted to the visitor with at most this many characters.
const MAX_QUOTED: usize = 60;

// These keys are a link's settings. Any other key is the name of an answer.
pub const TARIFF: &str = "tariff";
pub const VIEW: &str = "view";
pub const AGAINST: &str = "against";
const LANG: &str = "lang";
const OPEN: &str = "open";
const PRICES_ON: &str = "prices-on";
const TYPED_ON: &str = "typed-on";
pub const TOOL: &str = "tool";

/// A page of the site, and the visitor's answers.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    /// The id of the visitor's own tariff.
    pub tariff: Option<String>,
    pub lang: Option<Lang>,
    /// The name of the page, or `None` for the front page.
    pub view: Option<String>,
    /// The other tariffs in a comparison.
    pub against: Option<Vec<String>>,
    /// The tool to show alone, in place of the whole calculator.
    pub tool: Option<Tool>,
    pub form: Form,
}

/// The outcome of reading a link, which may have been damaged on its way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadLink {
    pub link: Link,
    /// The pairs that were unreadable or repeated, quoted for a message.
    pub dropped: Vec<String>,
}

fn split(list: &str) -> Vec<String> {
    list.split(',').filter(|item| !item.is_empty()).take(MAX_PAIRS).map(str::to_owned).collect()
}

fn quote(name: &str, value: &str) -> String {
    name.chars().chain(['=']).chain(value.chars()).take(MAX_QUOTED).collect()
}

impl Link {
    /// Reads as much of a link as it can. If an answer is repeated, the first value counts.
    pub fn read(text: &str) -> ReadLink {
        let mut link = Self::default();
        let mut dropped = Vec::new();
        let pairs = form_urlencoded::parse(text.trim_start_matches(['#', '?']).as_bytes());
        for (index, (name, value)) in pairs.enumerate() {
            if index == MAX_PAIRS {
                dropped.push("…".to_owned());
                break;
            }
            match name.trim() {
                TARIFF => link.tariff = Some(value.into_owned()),
                VIEW => link.view = Some(value.into_owned()),
                AGAINST => link.against = Some(split(&value)),
                OPEN => link.form.open = split(&value),
                key @ (PRICES_ON | TYPED_ON) => {
                    let form = &mut link.form;
                    let day =
                        if key == PRICES_ON { &mut form.prices_on } else { &mut form.typed_on };
                    *day = Date::parse(&value);
                    if day.is_none() && !value.is_empty() {
                        dropped.push(quote(key, &value));
                    }
                }
                // A released tariff may have a question of this name, so any other value is an answer.
                TOOL if Tool::named(&value).is_some() => link.tool = Tool::named(&value),
                LANG => match Lang::from_tag(&value) {
                    Some(lang) => link.lang = Some(lang),
                    None => dropped.push(quote(LANG, &value)),
                },
                name if link.form.value(name).is_some() => dropped.push(quote(name, &value)),
                name => link.form.set(name, &value),
            }
        }
        ReadLink { link, dropped }
    }

    /// Writes the link, without a leading `#`.
    pub fn write(&self) -> String {
        let against = self.against.as_ref().map(|ids| ids.join(","));
        let open = self.form.open.join(",");
        let day = self.form.prices_on.map(Date::iso);
        let typed_on = self.form.typed_on.map(Date::iso);
        let settings = [
            (TARIFF, self.tariff.as_deref()),
            (LANG, self.lang.map(Lang::tag)),
            (VIEW, self.view.as_deref()),
            (AGAINST, against.as_deref()),
            (TOOL, self.tool.map(Tool::name)),
            (OPEN, if open.is_empty() { None } else { Some(&open) }),
            (PRICES_ON, day.as_deref()),
            (TYPED_ON, typed_on.as_deref()),
        ];
        let mut pairs = Serializer::new(String::new());
        for (name, value) in settings {
            if let Some(value) = value {
                pairs.append_pair(name, value);
            }
        }
        for (name, value) in self.form.answers() {
            pairs.append_pair(name, value);
        }
        pairs.finish()
    }

    /// Drops the answers that none of the tariffs can read, and returns them quoted for a message.
    ///
    /// An unreadable answer to a known question is kept as an empty one, so that its field does not
    /// show an example instead.
    pub fn keep_readable(&mut self, tariffs: &[&Tariff]) -> Vec<String> {
        let mut kept = Form::default();
        let mut dropped = Vec::new();
        for (name, value) in self.form.answers() {
            if !tariffs.iter().any(|tariff| tariff.knows(name)) {
                dropped.push(quote(name, value));
            } else if value.is_empty() || tariffs.iter().any(|tariff| tariff.accepts(name, value)) {
                kept.set(name, value);
            } else {
                kept.set(name, "");
                dropped.push(quote(name, value));
            }
        }
        kept.open = std::mem::take(&mut self.form.open);
        kept.prices_on = self.form.prices_on;
        kept.typed_on = self.form.typed_on;
        self.form = kept;
        dropped
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn a_link_of_the_first_release_opens_whole() {
        let text = "#tariff=koege-2020&lang=en&view=compare&against=a%2Cb&open=switch&heat_gj=65.16&pipe_m=";
        let ReadLink { link, dropped } = Link::read(text);
        assert_eq!(link.tariff.as_deref(), Some("koege-2020"));
        assert_eq!(link.lang, Some(Lang::En));
        assert_eq!(link.view.as_deref(), Some("compare"));
        assert_eq!(link.against.clone().unwrap(), split("a,b"));
        assert_eq!(link.form.answers(), [("heat_gj", "65.16"), ("pipe_m", "")]);
        assert!(link.form.is_open("switch") && dropped.is_empty());
    }

    #[test]
    fn a_damaged_link_keeps_what_it_can() {
        let tariff = Tariff::parse(include_str!("../../../tariffs/rmu-2024.toml")).unwrap();
        let ReadLink { mut link, dropped } =
            Link::read("lang=xx&heat_mwh=20&heat_gj=1&living_area_m2=13o&br2020=true&retu");
        assert_eq!(dropped, ["lang=xx", "heat_gj=1"]);
        assert_eq!(link.keep_readable(&[&tariff]), ["living_area_m2=13o", "retu="]);
        assert_eq!(
            link.form.answers(),
            [("heat_mwh", "20"), ("living_area_m2", ""), ("br2020", "true")]
        );
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: proptest::test_runner::RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn a_link_round_trips(
            tariff in proptest::option::of(".*"),
            against in proptest::option::of(proptest::collection::vec("[a-z0-9 &=-]+", 0..3)),
            answers in proptest::collection::vec(("q_[a-z_0-9]{1,8}", ".*"), 0..8),
        ) {
            let mut link = Link { tariff, against, lang: Some(Lang::Da), ..Link::default() };
            answers.iter().for_each(|(name, value)| link.form.set(name, value));
            prop_assert_eq!(Link::read(&link.write()), ReadLink { link, dropped: vec![] });
        }
    }
}
