#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| sass_conform::fuzzing::cases(bytes));
