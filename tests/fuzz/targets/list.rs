#![no_main]

use std::io::Cursor;
use varmepris::Lang;
use varmepris_batch::Batch;
use varmepris_fuzz::TARIFFS;

libfuzzer_sys::fuzz_target!(|list: &[u8]| {
    let batch = Batch { against: Some(&TARIFFS[0]), ..Batch::new(&TARIFFS[1], Lang::En) };
    let mut output = Vec::new();
    if batch.run(Cursor::new(list), &mut output, &mut ()).is_ok() {
        String::from_utf8(output).unwrap();
    }
});
