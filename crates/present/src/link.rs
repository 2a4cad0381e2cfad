//! Answers as `name=value&…`: the site's links, and the element's `values` attribute.

use crate::form::Form;
use form_urlencoded::Serializer;
use varmepris::{Date, Lang, Tariff};

/// The most pairs that are read.
const MAX_PAIRS: usize = 500;
const OPEN: &str = "open";
const PRICES_ON: &str = "prices-on";

/// A page of the site, and the visitor's answers.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    pub tariff: Option<String>,
    pub lang: Option<Lang>,
    pub view: Option<String>,
    /// The other tariffs in a comparison.
    pub against: Option<Vec<String>>,
    pub form: Form,
}

fn split(list: &str) -> Vec<String> {
    list.split(',').filter(|item| !item.is_empty()).take(MAX_PAIRS).map(str::to_owned).collect()
}

fn quote(name: &str, value: &str) -> String {
    name.chars().chain(['=']).chain(value.chars()).take(60).collect()
}

impl Link {
    /// Keeps what it can. The second part is what it dropped.
    pub fn read(text: &str) -> (Self, Vec<String>) {
        let (mut link, mut dropped) = (Self::default(), Vec::new());
        let pairs = form_urlencoded::parse(text.trim_start_matches(['#', '?']).as_bytes());
        for (count, (name, value)) in pairs.enumerate() {
            match name.trim() {
                _ if count == MAX_PAIRS => {
                    dropped.push("…".to_owned());
                    break;
                }
                "tariff" => link.tariff = Some(value.into_owned()),
                "view" => link.view = Some(value.into_owned()),
                "against" => link.against = Some(split(&value)),
                OPEN => link.form.open = split(&value),
                PRICES_ON => {
                    link.form.prices_on = Date::parse(&value);
                    let is_unreadable = link.form.prices_on.is_none() && !value.is_empty();
                    dropped.extend(is_unreadable.then(|| quote(PRICES_ON, &value)));
                }
                "lang" if Lang::from_tag(&value).is_some() => link.lang = Lang::from_tag(&value),
                name if name == "lang" || link.form.value(name).is_some() => {
                    dropped.push(quote(name, &value))
                }
                name => link.form.set(name, &value),
            }
        }
        (link, dropped)
    }

    pub fn write(&self) -> String {
        let mut pairs = Serializer::new(String::new());
        let against = self.against.as_ref().map(|ids| ids.join(","));
        let open = Some(self.form.open.join(",")).filter(|open| !open.is_empty());
        let day = self.form.prices_on.map(Date::iso);
        let settings = [
            ("tariff", self.tariff.as_deref()),
            ("lang", self.lang.map(Lang::tag)),
            ("view", self.view.as_deref()),
            ("against", against.as_deref()),
            (OPEN, open.as_deref()),
            (PRICES_ON, day.as_deref()),
        ];
        let settings = settings.into_iter().filter_map(|(name, value)| Some((name, value?)));
        for (name, value) in settings.chain(self.form.answers()) {
            pairs.append_pair(name, value);
        }
        pairs.finish()
    }

    /// Drops the answers that none of the tariffs can read, and returns them.
    ///
    /// An unreadable answer leaves its field empty, so that no example takes its place.
    pub fn keep_readable(&mut self, tariffs: &[&Tariff]) -> Vec<String> {
        let (mut kept, mut dropped) = (Form::default(), Vec::new());
        for (name, value) in self.form.answers() {
            let is_known = tariffs.iter().any(|tariff| tariff.knows(name));
            let is_readable = is_known
                && (value.is_empty() || tariffs.iter().any(|tariff| tariff.accepts(name, value)));
            if is_known {
                kept.set(name, if is_readable { value } else { "" });
            }
            dropped.extend((!is_readable).then(|| quote(name, value)));
        }
        kept.open = std::mem::take(&mut self.form.open);
        kept.prices_on = self.form.prices_on;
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
        let (link, dropped) = Link::read(text);
        assert_eq!((link.tariff.as_deref(), link.lang), (Some("koege-2020"), Some(Lang::En)));
        assert_eq!(
            (link.view.as_deref(), link.against.clone().unwrap()),
            (Some("compare"), split("a,b"))
        );
        assert_eq!(link.form.answers(), [("heat_gj", "65.16"), ("pipe_m", "")]);
        assert!(link.form.is_open("switch") && dropped.is_empty());
    }

    #[test]
    fn a_damaged_link_keeps_what_it_can() {
        let tariff = Tariff::parse(include_str!("../../../tariffs/rmu-2024.toml")).unwrap();
        let (mut link, dropped) =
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
            prop_assert_eq!(Link::read(&link.write()), (link, vec![]));
        }
    }
}
