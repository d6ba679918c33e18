#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| textel_fuzz::check_laws(false, bytes));
