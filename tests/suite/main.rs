//! Tests through the public library and the binary. They are one crate, so that they link once.
//!
//! Expected values come from definitions, brute force and tables worked by hand.

#![allow(clippy::unwrap_used)]

mod bad_input;
mod bayer;
mod bezier;
mod circles;
mod claims;
mod clipping;
mod color;
mod commands;
mod completions;
mod docs;
mod ellipses;
mod figures;
mod files;
mod grading;
mod handouts;
mod lab;
mod layers;
mod lines;
mod listings;
mod notation;
mod polar_circles;
mod polygons;
mod sampling;
mod scanline;
mod seed_fills;
mod smooth_lines;
mod span_and_soft_fills;
mod styled_lines;
mod support;
mod table_formats;
mod tables;
mod text;
mod viewport;
mod worksheets;
mod wu_lines;
