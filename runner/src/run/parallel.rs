//! Spreads work that waits for other processes over a number of threads.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

/// The results are in the order of the items. A thread stops at the first that has none.
pub(crate) fn in_parallel<T: Sync, R: Send>(
    items: &[T],
    jobs: usize,
    each: impl Fn(&T) -> Option<R> + Sync,
) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let take = || {
        let index = next.fetch_add(1, Ordering::Relaxed);
        Some((index, each(items.get(index)?)?))
    };
    let work = || std::iter::from_fn(take).collect::<Vec<_>>();
    let mut finished = thread::scope(|scope| {
        // This thread works too, so a system that gives no more threads only slows the run.
        let start = |_| thread::Builder::new().spawn_scoped(scope, work).ok();
        let others: Vec<_> = (1..jobs.min(items.len())).map_while(start).collect();
        let mut finished = work();
        for other in others {
            finished.extend(
                other
                    .join()
                    .unwrap_or_else(|it| std::panic::resume_unwind(it)),
            );
        }
        finished
    });
    finished.sort_by_key(|(index, _)| *index);
    finished.into_iter().map(|(_, result)| result).collect()
}
