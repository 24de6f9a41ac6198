//! The words that mean something.

/// What a statement starts with, but for `on`, `match`, `assert` and `pub`, which are also legal names.
pub const STATEMENTS: &[&str] = &[
    "do", "var", "if", "while", "loop", "for", "wait", "call", "try", "retry", "fail", "break",
    "continue", "return", "skip", "parallel", "race", "spawn", "within", "guard", "lock", "shared",
];
/// The words that start something with a block. `elif` is Python's, and is taken for `else if`.
pub const BEFORE_BLOCK: &[&str] = &[
    "graph", "subgraph", "robot", "if", "else", "elif", "while", "loop", "for", "try", "retry",
    "parallel", "race", "spawn", "within", "guard", "lock", "on", "finally", "and", "or", "match",
];
/// The words that go on with a statement after one of its blocks.
pub const AFTER_BLOCK: &[&str] = &["else", "finally", "and", "or"];
/// Besides [`STATEMENTS`], the words that cannot name a variable or a constant.
pub const KEYWORDS: &[&str] =
    &["as", "else", "enum", "false", "finally", "in", "once", "true", "until", "use"];
pub const ITEMS: &[&str] =
    &["use", "robot", "const", "subgraph", "graph", "enum", "struct", "type"];
/// What Rust's other items start with.
pub const RUST_ITEMS: &[&str] =
    &["async", "fn", "impl", "macro_rules", "mod", "pub", "static", "trait"];
pub const MEMBERS: &[&str] = &["action", "condition", "sensor", "rule", "clock", "once", "state"];

/// Rust's keywords in any edition, which generated code has to escape.
pub const RUST: &[&str] = &[
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn",
    "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let",
    "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return",
    "static", "struct", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use",
    "virtual", "where", "while", "yield",
];
/// Rust's keywords that start a path, and cannot be escaped.
pub const RUST_PATH: &[&str] = &["crate", "self", "super", "Self"];
