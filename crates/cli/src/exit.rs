//! How a command ends.

use std::{error::Error, process::ExitCode};

/// An error here has not yet been shown to the user.
pub(crate) type CommandResult = Result<Exit, Box<dyn Error>>;

#[derive(Clone, Copy)]
pub(crate) enum Exit {
    Success,
    /// Some of the input was bad, and the user has been told.
    BadInput,
}

impl Exit {
    /// A command that goes through many rows or files does the rest of them after a bad one.
    pub(crate) fn after_failures(count: usize) -> Self {
        if count == 0 { Self::Success } else { Self::BadInput }
    }
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        match exit {
            Exit::Success => Self::SUCCESS,
            Exit::BadInput => Self::from(2),
        }
    }
}
