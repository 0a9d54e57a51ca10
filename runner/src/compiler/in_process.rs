//! Guards a compiler that is linked into the test binary.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use super::{Compiler, Failure, Input, Output};

/// Enough that only endless recursion overflows it, which nothing in a process can survive.
const STACK_SIZE: usize = 64 << 20;

/// Compiles on a thread of its own. A thread can't be killed, so one that hangs is left behind.
pub(super) fn compile(
    compiler: &Arc<dyn Compiler>,
    input: Input,
    timeout: Duration,
) -> Result<Output, Failure> {
    let (sender, receiver) = mpsc::channel();
    let compiler = compiler.clone();
    let work = move || {
        let result = catch_unwind(AssertUnwindSafe(|| {
            compiler.compile(&input).map(Output::printed)
        }));
        drop(input);
        let _ = sender.send(result.unwrap_or_else(|panic| {
            let literal = || panic.downcast_ref::<&str>().copied();
            let message = panic.downcast_ref::<String>().map(String::as_str);
            let message = message.or_else(literal).unwrap_or_default();
            Err(Failure::Crash(format!("it panicked: {message}")))
        }));
    };
    let thread = std::thread::Builder::new()
        .stack_size(STACK_SIZE)
        .spawn(work);
    thread.map_err(|cause| Failure::Unavailable(cause.to_string()))?;
    receiver
        .recv_timeout(timeout)
        .unwrap_or(Err(Failure::Timeout))
}
