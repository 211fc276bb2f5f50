//! Tests through the public library and the binary. They are one crate, so that they link once.
//!
//! Expected values come from definitions, brute force and tables worked by hand.

#![allow(clippy::unwrap_used)]

mod bad_input;
mod circles;
mod commands;
mod ellipses;
mod figures;
mod files;
mod layers;
mod lines;
mod scanline;
mod seed_fills;
mod support;
mod tables;
mod text;
