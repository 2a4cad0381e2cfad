#![no_main]

use varmepris::{Lang, Tariff, decode};
use varmepris_fuzz::{CUSTOMER, show};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = decode(bytes);
    if let Some(tariff) = Tariff::check(&text, None, Lang::En).tariff {
        // The project builds its own TOML tree, so the `toml` crate gives a second opinion.
        assert!(toml::de::DeTable::parse(&text).is_ok());
        for period in tariff.periods() {
            period.price_list(Lang::En);
        }
        show(&tariff, &CUSTOMER);
    }
});
