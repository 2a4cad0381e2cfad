//! Takes a list through on several threads, a lot of rows at a time.
//!
//! A thread reads a lot, works on each of its rows, and hands the results on. The work takes most of
//! the time, and the threads do it side by side. They take turns to read, and hand on in the order in
//! which they read. Since a row
//! never moves to another thread, it stays in one core's cache.

use crate::{list::Rows, lot::Lot, record::Record, request::Error};
use std::{
    io,
    sync::{
        Mutex, PoisonError,
        mpsc::{self, Receiver, Sender},
    },
    thread,
};

/// More threads than this would only wait for their turn to read and write.
const MAX_THREADS: usize = 8;

/// Takes each row with the result of the work on it. Its error ends the run.
type Take<'a, T> = &'a mut (dyn FnMut(&Record, T) -> io::Result<()> + Send);
type Work<'a, T> = &'a (dyn Fn(&Record) -> T + Sync);

/// Does `work` on every row that is not blank, and gives the results to `take` in the list's order.
/// If the list breaks off, the rows before that are still taken.
pub(crate) fn run<T>(
    rows: &mut dyn Rows,
    work: Work<'_, T>,
    take: Take<'_, T>,
) -> Result<(), Error> {
    let reader = Mutex::new(Reader { rows, has_more: Ok(true), last_lot: None });
    let writer = Mutex::new(Writer { take, result: Ok(()) });
    // A browser's worker cannot tell its number of cores, and cannot start threads either.
    let threads = thread::available_parallelism().map_or(1, usize::from).min(MAX_THREADS);
    thread::scope(|scope| {
        for _ in 1..threads {
            // If a thread cannot be started, the others do its share.
            thread::Builder::new().spawn_scoped(scope, || take_lots(&reader, work, &writer)).ok();
        }
        take_lots(&reader, work, &writer);
    });
    let reader = reader.into_inner().unwrap_or_else(PoisonError::into_inner);
    let writer = writer.into_inner().unwrap_or_else(PoisonError::into_inner);
    writer.result.map_err(Error::Output)?;
    reader.has_more.map_err(Error::List)?;
    Ok(())
}

/// Takes lots through until the list ends or the output fails.
fn take_lots<T>(reader: &Mutex<Reader<'_>>, work: Work<'_, T>, writer: &Mutex<Writer<'_, T>>) {
    let mut lot = Lot::new();
    loop {
        let turn = reader.lock().ok().and_then(|mut reader| reader.read(&mut lot));
        let Some(turn) = turn else { return };
        lot.work(work);
        turn.wait();
        let Ok(mut writer) = writer.lock() else { return };
        if writer.result.is_ok() {
            writer.result = lot.hand_on(&mut *writer.take);
        }
        if writer.result.is_err() {
            return;
        }
    }
}

struct Reader<'a> {
    rows: &'a mut dyn Rows,
    has_more: io::Result<bool>,
    /// This channel closes when the lot that was read last has been written.
    last_lot: Option<Receiver<()>>,
}

impl Reader<'_> {
    /// Fills the lot and returns its turn to be written, or `None` if the list has ended.
    fn read<T>(&mut self, lot: &mut Lot<T>) -> Option<Turn> {
        if !matches!(self.has_more, Ok(true)) {
            return None;
        }
        self.has_more = lot.read(self.rows);
        let (sender, receiver) = mpsc::channel();
        Some(Turn { lot_before: self.last_lot.replace(receiver), _own: sender })
    }
}

/// A lot's turn to be written. To drop it is to let the next lot have its turn.
///
/// Nothing is sent on the channels. They are used because one closes however its thread ends, so no
/// thread is left waiting.
struct Turn {
    lot_before: Option<Receiver<()>>,
    _own: Sender<()>,
}

impl Turn {
    fn wait(&self) {
        if let Some(lot_before) = &self.lot_before {
            lot_before.recv().ok();
        }
    }
}

struct Writer<'a, T> {
    take: Take<'a, T>,
    result: io::Result<()>,
}
