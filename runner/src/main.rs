fn main() -> std::process::ExitCode {
    sass_conform::main()
}
