//! Progress, which is drawn only on a terminal.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

pub(crate) struct Progress {
    bar: ProgressBar,
    failures: AtomicUsize,
}

impl Progress {
    /// A bar, for a known number of steps.
    pub fn new(total: usize) -> Self {
        Self::of(
            ProgressBar::new(total as u64),
            "{wide_bar} {pos}/{len} {eta} left {msg}",
        )
    }

    /// A clock and a message, for work with no known end.
    pub fn open_ended() -> Self {
        Self::of(ProgressBar::new_spinner(), "{elapsed_precise} {wide_msg}")
    }

    fn of(bar: ProgressBar, template: &str) -> Self {
        bar.set_style(ProgressStyle::with_template(template).expect("a literal template"));
        if !bar.is_hidden() {
            bar.enable_steady_tick(Duration::from_millis(250));
        }
        Self {
            bar,
            failures: AtomicUsize::new(0),
        }
    }

    pub fn count(&self, is_failure: bool) {
        if is_failure {
            let failures = self.failures.fetch_add(1, Ordering::Relaxed) + 1;
            self.say(format!("{failures} failed"));
        }
        self.bar.inc(1);
    }

    pub fn say(&self, message: String) {
        self.bar.set_message(message);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
