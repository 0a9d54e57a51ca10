//! Each bundled case and example, in each mode, on the reference parser.

fn main() -> std::process::ExitCode {
    sass_conform::Harness::reference().run()
}
