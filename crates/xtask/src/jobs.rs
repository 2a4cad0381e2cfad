//! Runs parts of the build at the same time, and skips those that are already done.

use anyhow::{Result, anyhow, bail};
use std::{
    fs,
    path::Path,
    sync::{Mutex, OnceLock, PoisonError},
    thread,
};

pub(crate) type Job<'a> = &'a (dyn Fn() -> Result<()> + Sync);

static FIRST_FAILURE: OnceLock<String> = OnceLock::new();

/// Runs the jobs at the same time, so that a step that uses one core leaves no other idle.
///
/// The first job stays on this thread. Once a job has failed, the others start no new command.
pub(crate) fn side_by_side(jobs: &[Job]) -> Result<()> {
    let run = |job: Job| {
        if let Err(error) = job() {
            FIRST_FAILURE.get_or_init(|| format!("{error:#}"));
        }
    };
    thread::scope(|scope| {
        for job in jobs.iter().skip(1) {
            scope.spawn(|| run(*job));
        }
        if let Some(first) = jobs.first() {
            run(*first);
        }
    });
    stop_if_a_job_failed()
}

pub(crate) fn stop_if_a_job_failed() -> Result<()> {
    match FIRST_FAILURE.get() {
        Some(failure) => bail!("{failure}"),
        None => Ok(()),
    }
}

/// A step that several jobs depend on. The first to ask does it, and the others wait for it.
pub(crate) struct SharedStep {
    is_done: Mutex<bool>,
}

impl SharedStep {
    pub(crate) const fn new() -> Self {
        Self { is_done: Mutex::new(false) }
    }

    pub(crate) fn ensure(&self, step: impl FnOnce() -> Result<()>) -> Result<()> {
        let mut is_done = self.is_done.lock().unwrap_or_else(PoisonError::into_inner);
        if !*is_done {
            step()?;
            *is_done = true;
        }
        Ok(())
    }
}

/// Runs the step, unless the file `stamp` shows that it last succeeded on the same inputs.
pub(crate) fn unless_done(
    stamp: &Path,
    inputs: &[u8],
    step: impl FnOnce() -> Result<()>,
) -> Result<()> {
    if fs::read(stamp).is_ok_and(|last_inputs| last_inputs == inputs) {
        return Ok(());
    }
    // A step that is interrupted must not leave the old stamp on half-written results.
    fs::remove_file(stamp).ok();
    step()?;
    fs::write(stamp, inputs).map_err(|error| anyhow!("{}: {error}", stamp.display()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_runs_again_after_other_inputs_or_a_failure() {
        let folder = tempfile::tempdir().unwrap();
        let stamp = folder.path().join("stamp");
        let runs = |inputs: &str| unless_done(&stamp, inputs.as_bytes(), || bail!("ran")).is_err();
        unless_done(&stamp, b"first", || Ok(())).unwrap();
        assert!(!runs("first"));
        assert!(runs("second"));
        assert!(runs("first"));
    }
}
