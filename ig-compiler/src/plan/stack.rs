//! Compiling a plan without trusting the caller's stack.
//!
//! The parser and the resolver recurse as deep as a plan nests, and an overflow would abort the
//! host. Nothing in safe Rust tells how much stack is left, so they get a thread of a known size.

use crate::compile::{Compilation, compile};
use crate::diagnostic::{Code, Report};
use crate::source::{Request, Span};
use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::{io, panic, thread};

/// Four times what the deepest plan takes in an unoptimized build. The system commits only the
/// pages that are used.
const STACK_BYTES: usize = 8 << 20;

pub fn compile_on_own_stack(request: Request<'_>) -> Compilation {
    let (roots, robot, sealed) = (&request.roots, &request.robot, request.sealed);
    thread::scope(|scope| {
        // Files are read back on this thread, since the host's reader may rely on its thread-locals.
        let (ask, asked) = mpsc::channel::<PathBuf>();
        let (answer, answers) = mpsc::channel();
        let work = move || {
            let reader = |path: &Path| {
                let _ = ask.send(path.into());
                answers.recv().unwrap_or_else(|error| Err(io::Error::other(error)))
            };
            compile(Request { roots: roots.clone(), robot: robot.clone(), sealed, reader: &reader })
        };
        match thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work) {
            Ok(worker) => {
                asked.iter().for_each(|path| drop(answer.send((request.reader)(&path))));
                worker.join().unwrap_or_else(|payload| panic::resume_unwind(payload))
            }
            // WebAssembly has no threads, and there an overflow is a trap that its host can catch.
            Err(error) if error.kind() == io::ErrorKind::Unsupported => {
                compile(Request { roots: roots.clone(), robot: robot.clone(), ..request })
            }
            Err(error) => {
                let message = format!("cannot start a thread to check the plan: {error}");
                let report = Report::new(Code::LimitExceeded, Span::default(), message)
                    .help("checking needs one more thread, with 8 MiB of stack: raise the limits of this process");
                Compilation::refused(roots[0].path.display().to_string(), report)
            }
        }
    })
}
