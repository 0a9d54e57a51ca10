//! Tests of the bundled spec and cases as a whole, which need the product's internals.

mod agreement;
mod errors;
mod mutation;
