//! Ctrl-C as a flag, so that processes and temporary files are cleaned up on the way out.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

const SIGNALS: [libc::c_int; 4] = [libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGQUIT];

static INTERRUPTED: AtomicBool = AtomicBool::new(false);
/// How many guards there are, and the handlers from before the first.
static GUARDS: Mutex<(usize, [libc::sighandler_t; 4])> = Mutex::new((0, [libc::SIG_DFL; 4]));

/// Whether the user has asked to stop. Answers given since then mean nothing.
pub(crate) fn interrupted() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}

/// Cuts short every compilation, now and later, as Ctrl-C would.
pub(crate) fn interrupt() {
    INTERRUPTED.store(true, Ordering::Relaxed);
}

/// While one exists, the signals that would end the process set [`interrupted`] instead.
pub(crate) struct Guard(());

extern "C" fn note(_signal: libc::c_int) {
    INTERRUPTED.store(true, Ordering::Relaxed);
}

impl Guard {
    pub fn new() -> Self {
        let (count, before) = &mut *super::lock(&GUARDS);
        *count += 1;
        if *count == 1 {
            for (signal, before) in SIGNALS.into_iter().zip(before) {
                // SAFETY: the handler only stores to an atomic.
                *before = unsafe { libc::signal(signal, note as *const () as libc::sighandler_t) };
                if signal == libc::SIGHUP && *before == libc::SIG_IGN {
                    // SAFETY: ignoring a signal runs no code. `nohup` asked for this.
                    unsafe { libc::signal(signal, libc::SIG_IGN) };
                }
            }
        }
        Self(())
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        let (count, before) = &mut *super::lock(&GUARDS);
        *count -= 1;
        if *count == 0 {
            for (signal, before) in SIGNALS.into_iter().zip(*before) {
                // SAFETY: this is the handler that `signal` itself returned.
                unsafe { libc::signal(signal, before) };
            }
        }
    }
}
