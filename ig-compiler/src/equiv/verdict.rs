//! What comes of comparing two graphs.

#[derive(Debug, PartialEq, Eq)]
pub enum Verdict {
    Equivalent,
    /// A script on which they differ, and what each graph then does.
    Different {
        script: Vec<String>,
        then: [String; 2],
    },
    Undecided {
        reason: String,
    },
}
