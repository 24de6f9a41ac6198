//! What the views make of a source.

use super::view::{
    BodyView, CaughtView, ExprForm, ExprView, MembersView, PatternForm, StatementView,
    TypeSpelling, ValuePatternView, ValueView,
};
use super::{SyntaxTree, parse};
use crate::source::{FileId, Route};

fn tree(text: &str) -> SyntaxTree {
    let (tree, reports) = parse(text.into(), FileId::default(), Route::File);
    assert!(reports.is_empty(), "{text}: {reports:?}");
    tree
}

fn statements(tree: &SyntaxTree) -> Vec<StatementView<'_>> {
    let BodyView::Structured(block) = tree.items().graphs[0].body else { panic!("no block") };
    block.statements().map(|(_, statement)| statement).collect()
}

/// With each operation in parentheses, and each number as its value and suffix.
fn spell(expr: ExprView<'_>) -> String {
    let list = |all: &[ExprView<'_>]| Vec::from_iter(all.iter().map(|&it| spell(it))).join(", ");
    match expr.form() {
        ExprForm::Integer(it) => {
            it.value.map_or("too large".into(), |value| value.to_string()) + it.suffix.unwrap_or("")
        }
        ExprForm::Float(it) => format!("float {}{}", it.digits, it.suffix.unwrap_or("")),
        ExprForm::Duration(it) => format!("{:?}", it.unwrap()),
        ExprForm::Bool(it) => it.to_string(),
        ExprForm::Str(it) => format!("{it:?}"),
        ExprForm::Name(name) => name.into(),
        ExprForm::Call(call) => format!("{}({})", call.name.text, list(&call.arguments)),
        ExprForm::Not(it) => format!("(!{})", spell(it)),
        ExprForm::Negate(it) => format!("(-{})", spell(it)),
        ExprForm::Binary(operator, [a, b]) => {
            format!("({} {} {})", spell(a), operator.symbol(), spell(b))
        }
        ExprForm::Cast(it, ty) => format!("({} as {})", spell(it), ty.text),
        ExprForm::Path(path) => Vec::from_iter(path.segments.iter().map(|it| it.text)).join("::"),
        ExprForm::PathCall(path, arguments) => {
            format!("::{}({})", path.segments[1].text, list(&arguments))
        }
        ExprForm::Struct(it) => {
            let fields =
                it.fields.iter().map(|(name, value)| format!("{}={}", name.text, spell(*value)));
            format!(
                "{}{{{}}}",
                it.name.text,
                Vec::from_iter(fields.chain(it.base.map(spell))).join(" ")
            )
        }
        ExprForm::Array(all) => format!("[{}]", list(&all)),
        ExprForm::Repeat { value, length } => format!("[{}; {}]", spell(value), spell(length)),
        ExprForm::Field(it, name) => format!("({}.{})", spell(it), name.text),
        ExprForm::Index { list, index } => format!("({}[{}])", spell(list), spell(index)),
        ExprForm::Method(it, call) => {
            format!("({}.{}({}))", spell(it), call.name.text, list(&call.arguments))
        }
    }
}

fn assert_spelt(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        let tree = tree(&format!("const A = {source};"));
        let value = tree.items().constants[0].value;
        assert_eq!((spell(value).as_str(), value.span.range().len()), (*expected, source.len()));
    }
}

#[test]
fn operators_bind_as_in_rust() {
    assert_spelt(&[
        (
            "a || b && c == d | e ^ f & g << h + i * j",
            "(a || (b && (c == (d | (e ^ (f & (g << (h + (i * j)))))))))",
        ),
        ("a >> 1 << 2 > b", "(((a >> 1) << 2) > b)"),
        ("x as i64 < 3", "((x as i64) < 3)"),
        ("-a.b[i + 1].c(d) as u8", "((-(((a.b)[(i + 1)]).c(d))) as u8)"),
        ("-1.abs() -1", "((-(1.abs())) - 1)"),
        ("-2.0.max(-1)", "(-(float 2.0.max(-1)))"),
        ("!(a).b", "(!(a.b))"),
        ("P { x: [], y, ..q }.x", "(P{x=[] y=y q}.x)"),
        ("[A::B, Duration::from_secs(1), [0; n]][0]", "([A::B, ::from_secs(1), [0; n]][0])"),
    ]);
}

#[test]
fn numbers_are_read_as_in_rust() {
    assert_spelt(&[
        ("[0x21, 0b1_01, 0o17, 30_000, 007, -0x80i8]", "[33, 5, 15, 30000, 7, -128i8]"),
        ("[0xFF_u8, 0x1f32, 0x1e, 1usize]", "[255u8, 7986, 30, 1usize]"),
        (
            "[1_000.5, 0.5f32, 1_f64, -1e-3]",
            "[float 1000.5, float 0.5f32, float 1f64, float -1e-3]",
        ),
        (
            "[0xffff_ffff_ffff_ffff, -9223372036854775808]",
            "[18446744073709551615, -9223372036854775808]",
        ),
        ("0x8000_0000_0000_0000_0000_0000_0000_0000", "too large"),
        ("1_500ms", "1.5s"),
    ]);
}

#[test]
fn docs_and_derives_reach_their_item() {
    let tree = tree(
        "/// a\n#[derive(A, b :: C)] /// b\n#[derive(D)] /// c\n pub enum E { /// d\n F = 1, G }
         struct S { /// e\n pub x: Vec<Option<u8>>, pub: [u8; 2] in [1] }
         /// f\n pub type T = a :: B < /* ; */ & 'static [ u8 ] , 3 >; const C: Vec<u8>= [];",
    );
    let items = tree.items();
    let [enumeration, structure, host] = &items.types[..] else { panic!() };
    let (MembersView::Enum(variants), MembersView::Struct(fields), MembersView::Host(rust)) =
        (&enumeration.members, &structure.members, &host.members)
    else {
        panic!()
    };
    assert_eq!(enumeration.docs, ["a", "b", "c"]);
    assert_eq!(Vec::from_iter(enumeration.derives.iter().map(|it| &it.0)), ["A", "b::C", "D"]);
    assert_eq!(variants[0].docs, ["d"]);
    assert!(structure.derives.is_empty());
    assert_eq!(fields[0].docs, ["e"]);
    assert!(
        matches!(fields[0].ty.form(), TypeSpelling::Generic(_, inner) if inner[0].text() == "Option<u8>")
    );
    assert!(matches!(fields[1].ty.form(), TypeSpelling::Array(..)) && fields[1].bound.is_some());
    assert_eq!((host.docs[0].as_str(), rust.as_str()), ("f", "a::B<&'static [u8], 3>"));
    assert_eq!(items.constants[0].ty.unwrap().text(), "Vec<u8>");
}

#[test]
fn patterns_have_their_forms() {
    fn describe(pattern: ValuePatternView<'_>) -> String {
        let end = |end: Option<ExprView<'_>>| end.map(spell).unwrap_or_default();
        let one = |(form, _)| match form {
            PatternForm::Wildcard => "any".into(),
            PatternForm::Name(name) => format!("name {}", name.text),
            PatternForm::Path(path) => format!("path {}", path.segments[1].text),
            PatternForm::Literal(literal) => spell(literal),
            PatternForm::Wrapped(name, inner) => format!("{}({})", name.text, describe(inner)),
            PatternForm::Range { low, high, inclusive } => {
                format!("{}<{inclusive}>{}", end(low), end(high))
            }
        };
        Vec::from_iter(pattern.alternatives().into_iter().map(one)).join(", ")
    }
    let tree = tree(
        "graph g { match do A() { ..5 | -1..=B | 7.. => {}, | Some(A::B | (true | _)) | \"a\" => {} } }",
    );
    let [StatementView::Match(ValueView::Do(_), cases)] = &statements(&tree)[..] else {
        panic!("no match")
    };
    assert_eq!(
        Vec::from_iter(cases.iter().map(|case| describe(case.pattern))),
        ["<false>5, -1<true>B, 7<false>", "Some(path B, name true, any), \"a\""]
    );
}

#[test]
fn a_try_keeps_its_arms_apart() {
    let tree = tree("graph g { try {} else A::B | C {} else e: E {} else {} finally {} }");
    let [StatementView::Try { catches, finally, .. }] = &statements(&tree)[..] else {
        panic!("no try")
    };
    assert!(matches!(&catches[0].caught, CaughtView::Listed(listed) if listed.len() == 2));
    assert!(
        matches!(catches[1].caught, CaughtView::Bound { name, ty } if (name.text, ty.text) == ("e", "E"))
    );
    assert!(matches!(catches[2].caught, CaughtView::Everything) && finally.len() == 1);
}

#[test]
fn new_keywords_are_still_names() {
    let tree = tree(
        "graph g { match = match % 2; pub %= type; match.push(let); if let - 1 == struct {} for x in match {} }",
    );
    assert!(matches!(
        statements(&tree)[..],
        [
            StatementView::Assign { .. },
            StatementView::Compound { .. },
            StatementView::Method(..),
            StatementView::If { .. },
            StatementView::ForEach { .. }
        ]
    ));
}

#[cfg(feature = "tools")]
#[test]
fn a_host_type_that_is_taken_is_a_rust_type() {
    /// Each `T` becomes another of these, and in the end a name.
    const SHAPES: [&str; 30] = [
        "T",
        "T :: T",
        ":: T",
        "T < T >",
        "T :: < T , T , >",
        "T < T = T >",
        "T < 'static , -1 >",
        "& T",
        "& 'static mut T",
        "* const T",
        "( T )",
        "( T , )",
        "[ T ]",
        "[ T ; T ]",
        "dyn T",
        "dyn T + T",
        "dyn T + 'static",
        "dyn T ( T ) -> T",
        "fn ( T ) -> T",
        "fn ( )",
        "r#fn",
        "r#self",
        "crate",
        "Self",
        "true",
        "dyn",
        "mut",
        "_",
        "0x_1u8",
        "1e3",
    ];
    let (mut seed, mut taken) = (1_u64, 0);
    for _ in 0..20_000 {
        let mut rust = String::from("T");
        for _ in 0..3 {
            let mut expand = |word| {
                seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
                let shape = SHAPES.get((seed >> 33) as usize % (2 * SHAPES.len()));
                shape.copied().filter(|_| word == "T").unwrap_or(word)
            };
            rust = Vec::from_iter(rust.split(' ').map(&mut expand)).join(" ");
        }
        let (tree, reports) =
            parse(format!("type A = {rust};").into(), FileId::default(), Route::File);
        if reports.is_empty() {
            let items = tree.items();
            let MembersView::Host(text) = &items.types[0].members else { panic!() };
            assert!(syn::parse_str::<syn::Type>(text).is_ok(), "{text}");
            taken += 1;
        }
    }
    assert!(taken > 5_000, "{taken}");
}
