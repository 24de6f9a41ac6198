//! The stable codes of diagnostics.

macro_rules! codes {
    ($($list:ident { $($code:ident $name:literal)* })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Code { $($($code,)*)* }

        impl Code {
            $(pub const $list: &[Self] = &[$(Self::$code),*];)*

            pub fn as_str(self) -> &'static str {
                match self { $($(Self::$code => $name,)*)* }
            }
        }
    };
}

codes! {
    ERRORS {
        Syntax "syntax"
        Encoding "encoding"
        DuplicateVertex "duplicate-vertex"
        UndefinedVertex "undefined-vertex"
        UnreachableVertex "unreachable-vertex"
        UnknownName "unknown-name"
        NameClash "name-clash"
        WrongArguments "wrong-arguments"
        TypeMismatch "type-mismatch"
        NonExhaustive "non-exhaustive"
        ReadOnly "read-only"
        Misplaced "misplaced"
        Unshared "unshared"
        OutOfRange "out-of-range"
        Recursion "recursion"
        Import "import"
        BrokenRule "broken-rule"
        BrokenAssert "broken-assert"
        Deadlock "deadlock"
        MayFault "may-fault"
        LimitExceeded "limit-exceeded"
    }
    WARNINGS {
        SilentLoop "silent-loop"
        BusyWait "busy-wait"
        NoWayToEnd "no-way-to-end"
        SameBranches "same-branches"
        Unused "unused"
        IdleRule "idle-rule"
        AmbiguousUse "ambiguous-use"
        ContendedAction "contended-action"
        RepeatedOnce "repeated-once"
        TrailingSpawn "trailing-spawn"
    }
    ADVICE {
        SkippedCleanup "skipped-cleanup"
        OmittedArgument "omitted-argument"
        CertainFault "certain-fault"
        UnboundRobot "unbound-robot"
    }
}

impl Code {
    pub fn is_error(self) -> bool {
        Self::ERRORS.contains(&self)
    }

    /// Whether it is for a proof that failed. The graph can still be run, to see why.
    pub fn is_of_proof(self) -> bool {
        matches!(self, Self::BrokenRule | Self::BrokenAssert | Self::Deadlock | Self::MayFault)
    }

    pub fn severity(self) -> &'static str {
        match () {
            () if self.is_error() => "error",
            () if Self::ADVICE.contains(&self) => "advice",
            () => "warning",
        }
    }

    /// The spelling in `#![allow(…)]`.
    pub fn as_identifier(self) -> String {
        self.as_str().replace('-', "_")
    }
}
