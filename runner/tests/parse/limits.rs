use super::{hard_inputs, run_in};

#[test]
fn a_hard_input_gets_a_verdict_or_a_refusal_that_names_the_limit() {
    for (name, text, exit) in hard_inputs::all() {
        let run = run_in(".".as_ref(), &["parse"], &text);
        assert_eq!(run.exit, exit, "{name}: {}", run.stderr);
        assert_eq!(
            run.stderr
                .contains("<stdin>: the input nests deeper than the limit"),
            exit == 2,
            "{name}"
        );
    }
}

#[test]
fn an_input_past_the_size_limit_is_refused() {
    let run = run_in(".".as_ref(), &["parse"], &" ".repeat((64 << 20) + 1));
    assert_eq!(
        (run.exit, run.stderr.as_str()),
        (
            2,
            "error: <stdin>: the input is larger than the limit of 64 MiB\n"
        )
    );
}
