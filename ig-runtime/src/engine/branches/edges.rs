//! Where a branch goes next.

/// A way in which a block ends, other than a failure or a cancel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Way {
    /// It ran to its end.
    Done,
    /// The time ran out, or the guard tripped.
    Else,
    /// By `break`.
    Break,
    /// By `continue`.
    Continue,
    /// By `return`.
    Return,
}

impl Way {
    /// In the order of their numbers.
    pub const ALL: [Self; 5] = [Self::Done, Self::Else, Self::Break, Self::Continue, Self::Return];
}

/// Any way in which a block ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Closure {
    /// It was left in one of the ordinary ways.
    Way(Way),
    /// It was cancelled.
    Cancelled,
    /// A failure or a fault left it.
    Failed,
}

/// Where an edge leads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Next<S> {
    /// To a vertex of the same lane.
    To(S),
    /// The same, but back to the start of a loop, which ends the turn.
    Back(S),
    /// Out of the lane.
    Exit(Way),
    /// Nowhere yet: the statement starts its branches or its timer, or takes its lock.
    Start,
    /// The test of a guard does not hold.
    Trip,
}

impl<S> Next<S> {
    /// The same, with the vertex named in another way.
    #[inline(always)]
    pub fn map<T>(self, rename: impl FnOnce(S) -> T) -> Next<T> {
        match self {
            Self::To(to) => Next::To(rename(to)),
            Self::Back(to) => Next::Back(rename(to)),
            Self::Exit(way) => Next::Exit(way),
            Self::Start => Next::Start,
            Self::Trip => Next::Trip,
        }
    }
}

/// An edge that the scheduler picks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Link {
    /// On from a statement that has ended in this way.
    Join(Way),
    /// Into this one of a statement's lanes.
    Start(usize),
    /// To this handler.
    Catch(usize),
}

impl Link {
    /// Its row in a table that starts with the handlers. `first` is the vertex's first row, and
    /// each vertex has its joins before its starts.
    #[inline]
    pub const fn row(self, first: usize) -> usize {
        match self {
            Self::Catch(handler) => handler,
            Self::Join(way) => first.wrapping_add(way as usize),
            Self::Start(part) => first.wrapping_add(Way::ALL.len()).wrapping_add(part),
        }
    }
}
