//! Feeds one of our readers, which the variable `READER` names. `scripts/fuzz` runs it.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| pixelstep::feed(bytes));
