//! An executable grammar of Sass, and a conformance runner for its compilers.

mod text;
