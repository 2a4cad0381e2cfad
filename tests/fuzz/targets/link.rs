#![no_main]

use varmepris::Lang;
use varmepris_fuzz::{TARIFFS, show};
use varmepris_present::link::Link;
use varmepris_publish::{Looks, Publication};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut link = Link::read(text).link;
    assert_eq!(Link::read(&link.write()).link, link);
    let tariff = &TARIFFS[text.len() % TARIFFS.len()];
    show(tariff, &link.form);
    tariff.statement(&link.form.answers(), Some(&TARIFFS[0]), Lang::En).ok();
    link.keep_readable(&[tariff]);
    // No name may break out of its attribute in the snippet, so the count of quotes never varies.
    let tariffs = [(text, "")];
    let snippet = Publication::new(&tariffs, Looks::new(None, Some(text))).map(|all| all.snippet());
    assert_eq!(snippet.map(|snippet| snippet.matches('"').count()), Some(6));
});
