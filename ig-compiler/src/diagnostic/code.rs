//! The stable codes of diagnostics.

macro_rules! codes {
    (errors { $($error:ident $error_name:literal)* } warnings { $($warning:ident $warning_name:literal)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Code { $($error,)* $($warning,)* }

        impl Code {
            pub const ERRORS: &[Self] = &[$(Self::$error),*];
            pub const WARNINGS: &[Self] = &[$(Self::$warning),*];

            pub fn as_str(self) -> &'static str {
                match self { $(Self::$error => $error_name,)* $(Self::$warning => $warning_name,)* }
            }
        }
    };
}

codes! {
    errors {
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
        LimitExceeded "limit-exceeded"
    }
    warnings {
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
}

impl Code {
    pub fn is_error(self) -> bool {
        Self::ERRORS.contains(&self)
    }

    /// The spelling in `#![allow(…)]`.
    pub fn as_identifier(self) -> String {
        self.as_str().replace('-', "_")
    }
}
