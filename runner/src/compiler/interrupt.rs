//! Ctrl-C as a flag, so that processes and temporary files are cleaned up on the way out.

use std::ffi::c_int;
use std::process::Child;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, Once};

use signal_hook::consts::TERM_SIGNALS;
use signal_hook::flag;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);
/// A handler can't be taken back, so while this is set it ends the process, as the signal would.
static IS_UNGUARDED: AtomicBool = AtomicBool::new(true);
static GUARDS: Mutex<usize> = Mutex::new(0);

/// Whether the user has asked to stop. Answers given since then mean nothing.
pub(crate) fn interrupted() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}

/// Passes Ctrl-C on to a child that cleans up after itself, in case it reached only this process.
#[cfg(unix)]
pub(crate) fn pass_on_interrupt(child: &Child) {
    // It may have ended by itself.
    let _ = process_wrap::std::ChildWrapper::signal(child, signal_hook::consts::SIGINT);
}

/// A console sends Ctrl-C to each of its processes, so the child has had it already.
#[cfg(not(unix))]
pub(crate) fn pass_on_interrupt(_child: &Child) {}

/// While one exists, the signals that would end the process set [`interrupted`] instead.
pub(crate) struct Guard(());

impl Guard {
    pub fn new() -> Self {
        static HANDLERS: Once = Once::new();
        let mut guards = super::lock(&GUARDS);
        *guards += 1;
        IS_UNGUARDED.store(false, Ordering::SeqCst);
        HANDLERS.call_once(|| {
            for signal in TERM_SIGNALS.iter().copied().chain(hangup()) {
                // A signal that can't be handled still ends the run, only less tidily.
                let _ = flag::register_conditional_default(signal, &IS_UNGUARDED)
                    .and_then(|_| flag::register(signal, &INTERRUPTED));
            }
        });
        Self(())
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        let mut guards = super::lock(&GUARDS);
        *guards -= 1;
        IS_UNGUARDED.store(*guards == 0, Ordering::SeqCst);
    }
}

/// The signal of a closed terminal, unless `nohup` has asked for it to be ignored.
#[cfg(unix)]
fn hangup() -> Option<c_int> {
    use signal_hook::consts::SIGHUP;
    use std::io::{IsTerminal, stderr};

    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored = status.lines().find_map(|it| it.strip_prefix("SigIgn:"));
    let is_wanted = match ignored.map(|mask| u128::from_str_radix(mask.trim(), 16)) {
        Some(Ok(mask)) => mask & (1 << (SIGHUP - 1)) == 0,
        // Only Linux tells, but `nohup` everywhere takes standard error off the terminal.
        _ => stderr().is_terminal(),
    };
    is_wanted.then_some(SIGHUP)
}

#[cfg(not(unix))]
fn hangup() -> Option<c_int> {
    None
}
