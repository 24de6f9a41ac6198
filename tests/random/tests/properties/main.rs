//! Properties of seeded random programs.

mod boundaries;
mod compiled;
mod concurrent;
mod data;
mod explorer;
mod paper;
mod proofs;
mod robots;
mod rules;

/// The code that `build.rs` wrote, under the strictest lints.
#[forbid(missing_docs, unused, unused_qualifications, trivial_casts, trivial_numeric_casts)]
#[deny(warnings, clippy::pedantic, clippy::nursery)]
pub mod generated {
    include!(concat!(env!("OUT_DIR"), "/generated.rs"));
}

/// The same for the programs with time, branches and cleanup.
#[forbid(missing_docs, unused, unused_qualifications, trivial_casts, trivial_numeric_casts)]
#[deny(warnings, clippy::pedantic, clippy::nursery)]
pub mod timed {
    include!(concat!(env!("OUT_DIR"), "/timed.rs"));
}

/// The same for the programs with data.
#[forbid(missing_docs, unused, unused_qualifications, trivial_casts, trivial_numeric_casts)]
#[deny(warnings, clippy::pedantic, clippy::nursery)]
pub mod typed {
    include!(concat!(env!("OUT_DIR"), "/typed.rs"));
}

/// The same for the programs with data, on the scheduler.
#[forbid(missing_docs, unused, unused_qualifications, trivial_casts, trivial_numeric_casts)]
#[deny(warnings, clippy::pedantic, clippy::nursery)]
pub mod typed_timed {
    include!(concat!(env!("OUT_DIR"), "/typed_timed.rs"));
}
