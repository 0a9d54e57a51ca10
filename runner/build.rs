//! Rebuilds when an embedded folder changes, which `include_dir!` can't report by itself.

fn main() {
    println!("cargo::rerun-if-changed=spec");
    println!("cargo::rerun-if-changed=cases");
    println!("cargo::rerun-if-changed=runner/src/report/site");
}
