//! The formatter keeps the comments and the meaning, and settles after one pass.

use ig_compiler::internal::{Input, Opened, Request, Route, compile, format};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Between them and [`DATA`], every construct. White space stands between any two tokens, and `·` for a space
/// within one.
const SOURCES: [&str; 4] = [
    r#"# ! [ serde ] # ! [ allow ( unused , idle_rule , ) ] # ! [ runtime ( :: r#my :: runtime ) ]
    robot Arm { action Go ( x : f64 in -1.0 ..= 1e3 = 0.5 , ) ;
      action Face ( to : str in [ "N" , %S·//·x% , ] ) ; action wait ( ) ;
      condition Clear ( ) ; sensor Level ( ) -> i64 ;
      rule never Face ( "N" ) between wait | Go ( _ ) and ! Clear ; }
    const P = 2 ; subgraph idle { } subgraph V ( a : i64 , b : i64 ) { return ; }
    graph g ( n : i64 ) { var goto4 = - n % 3 - -1 ; call V ( 1 , goto4 ) ; call idle ( ) ;
      goto4 = - 1 * ( P + Level ( ) ) / 2 ;
      if ! Clear ( ) && n <= 2 || n != 3 { skip ; } else if ( n == 1 ) { } else { do wait ( ) ; }
      for i in 0 .. n { while i > 1 { break ; } continue ; }
      try { retry P { do Go ( n as f64 ) until Clear ( ) ; fail "a·/*·b" ; } } else { }
      loop { wait Level ( ) >= 2 ; } }"#,
    r#"P ( V ( 1 , do Move ( 5 , -0.5 , "a" , ) until Stop ( %b% ) then 2 ) ,
      V ( 2 , if See ( ) then -3 else 4 ) :: V ( -3 , goto 007 ) :: V ( 4 , goto -3 ) ::
      V ( 7 , end ) :: nil )"#,
    r#"const then2 = 1 ; graph first = P ( V ( 1 , if then2 ( then2 ) then2else3 ) ,
      V ( 2 , if if ( ) then 3else-4 ) :: V ( 3 , do until ( ) until goto4 ( ) then-4 ) ::
      V ( -4 , goto1 ) :: nil ) ; graph b = P ( V ( 1 , end ) , nil ) ; P ( V ( 1 , goto1 ) , nil )"#,
    "robot { action A ( ) ; action B ( ) ; rule after A always B ; rule B requires A since B ; }
    graph g { do A ( ) ; do B ( ) ; }",
];

/// Types, patterns and the expressions on data. It only has to parse.
const DATA: &str = r#"# [ derive ( Hash , defmt :: Format , ) ] pub enum E { A , B = 1 << 2 } enum None { }
    struct S { pub x : u8 in 0 ..= 0xff , else : [ Vec < Option < u8 , > > ; 2 ] , }
    type T = :: a :: B < dyn Fn ( & 'static str ) -> ( u8 , ) + Send , * const [ u8 ; 4 ] , >;
    pub const C : [ u16 ; 24 ] = [ 1 , 20 , 300 , 4000 , 50_000 , 1 , 20 , 300 , 4000 , 50_000 , 1 , 20 ,
      300 , 4000 , 50_000 , 1 , 20 , 300 , 4000 , 50_000 , 1 , 20 , 300 , 4000 ] ;
    robot { action A ( s : S = S { x : 1 , } ) -> u8 in [ 1 , 2 ] ; rule A ( E :: A ) requires A ; }
    pub graph g ( n : u8 in 1 .. 9 ) -> u8 { pub shared var a : u8 = do A ( ) ;
      a . b [ 0 ] . c <<= - 1 . abs ( ) ^ - 1 & [ 0 ; 3 ] [ n ] ; a . push ( S { } , S { x , .. s } , [ ] ) ;
      a = [ Order { item : "a·long·name" , shelf : Pose { x : 1.0 , y : 2.0 , yaw : 0.25 , } } ,
        Order { item : "another·name·that·is·much·longer·than·that·one" , .. first } ] ;
      match call f ( ) { | 1 | 2 ..= 3 | .. 5 | 7 .. => { } , -1 => { fail ; } Some ( E :: A | ( _ ) ) => { } , }
      if let 1 .. = a { } else if let Some ( x ) = do A ( ) { match x { } } for x in [ 1 , 2 , ] { }
      try { } else E :: A | A { } else e : E { return do A ( ) ; } else { } finally { } }"#;

/// What may stand between two tokens. Each `@` becomes a mark of its own.
const FILLERS: [&str; 16] = [
    " ",
    "\t\u{a0}",
    "\n",
    "\n\n\n",
    " // @ */ \" \n",
    " // @\u{2028}",
    " /// @\n",
    " //// @\n",
    " //! @\n",
    " /* @ */",
    " /** @ */",
    " /*** @ */ ",
    " /* @ /* // */\n\t * more */",
    " /** @\n * more\n */",
    "\n// @\n",
    "\n/* @ */\n",
];

fn input(bytes: &[u8]) -> Input {
    let contents = Opened::new("a.ig", bytes);
    Input { path: "a.ig".into(), route: Route::File, contents }
}

fn formatted(text: &str) -> String {
    format(input(text.as_bytes())).unwrap_or_else(|error| panic!("{error:?}")).after
}

/// The graphs' fingerprints, and all documentation with what it documents.
fn meaning(text: &str) -> String {
    let (roots, reader) = (vec![input(text.as_bytes())], |_: &_| unreachable!("no `use`"));
    let compilation = compile(Request { roots, robot: None, sealed: false, reader: &reader });
    let program = compilation.checked().unwrap_or_else(|| panic!("{:?}", compilation.diagnostics));
    let graphs = program.graphs.iter().map(|graph| (&graph.name, graph.fingerprint, &graph.docs));
    let callees = program.robot.callees.iter().map(|callee| (&callee.name, &callee.docs));
    let (graphs, callees) = (Vec::from_iter(graphs), Vec::from_iter(callees));
    format!("{graphs:?} {callees:?} {:?} {:?}", program.robot.docs, program.options)
}

/// The source with `gaps` between its tokens, and the comments that this puts into it.
fn fill(source: &str, gaps: &[Vec<&str>]) -> (String, Vec<String>) {
    let (mut text, mut comments) = (String::new(), Vec::new());
    for (token, gap) in source.split_whitespace().chain([""]).zip(gaps.iter().cycle()) {
        text.push(' ');
        for filler in gap {
            let filler = filler.replace('@', &format!("<{}>", comments.len()));
            text.push_str(&filler);
            let comment = filler.trim_start().trim_end_matches(['\n', '\u{2028}']);
            let comment = if comment.starts_with("/*") { comment.trim_end() } else { comment };
            comments.extend((!comment.is_empty()).then(|| comment.to_owned()));
        }
        text.push_str(&token.replace('·', " "));
    }
    (text, comments)
}

/// Panics unless the text has all of these comments, in this order.
fn without_comments(text: &str, comments: &[String]) -> String {
    let (mut code, mut rest) = (String::new(), text);
    for comment in comments {
        let end = if comment.starts_with("//") { "\n" } else { "" };
        let (before, after) = rest
            .split_once(&format!("{comment}{end}"))
            .unwrap_or_else(|| panic!("{comment:?} is lost or out of order in\n{text}"));
        code.extend([before, " "]);
        rest = after;
    }
    code + rest
}

fn gaps(fillers: &'static [&'static str]) -> impl Strategy<Value = Vec<Vec<&'static str>>> {
    prop::collection::vec(prop::collection::vec(prop::sample::select(fillers), 0..3), 1..80)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(8),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn comments_and_meaning_are_kept_and_one_pass_settles(
        source in prop::sample::select(&SOURCES[..]),
        gaps in gaps(&FILLERS),
    ) {
        let (text, comments) = fill(source, &gaps);
        let once = formatted(&text);
        without_comments(&once, &comments);
        prop_assert_eq!(meaning(&once), meaning(&text));
        prop_assert_eq!(formatted(&once), once);
    }

    #[test]
    fn so_it_is_with_data(gaps in gaps(&FILLERS)) {
        let (text, comments) = fill(DATA, &gaps);
        let once = formatted(&text);
        let plain = formatted(&without_comments(&once, &comments)).replace("\n\n", "\n");
        prop_assert_eq!(plain, formatted(&fill(DATA, &[vec![]]).0));
        prop_assert_eq!(formatted(&once), once);
    }

    #[test]
    fn the_layout_does_not_depend_on_the_spacing(
        source in prop::sample::select([&SOURCES[..], &[DATA]].concat()),
        gaps in gaps(&FILLERS[..4]),
    ) {
        let spaced = formatted(&fill(source, &gaps).0).replace("\n\n", "\n");
        prop_assert_eq!(spaced, formatted(&fill(source, &[vec![]]).0));
    }
}

#[test]
fn the_layout_is_as_documented() {
    let cases = [
        ("P(V(1,end),nil)", "P(V(1, end), nil)\n"),
        (
            "graph g=P(V(1,if A ()then2else3),V(2,if B(%x  y%,)then 3else-1)::V(3,goto4)::nil);",
            "graph g =\n    P(V(1, if A() then 2 else 3),\n      V(2, if B(%x  y%) then 3 else -1)\n      :: V(3, goto 4)\n      :: nil);\n",
        ),
        (
            "P(V(1,goto 2) // one\n,V(2,goto 3):: // two\n\n// three\nV(3,end)::\nnil)",
            "P(V(1, goto 2), // one\n  V(2, goto 3) // two\n\n  // three\n  :: V(3, end)\n  :: nil)\n",
        ),
        (
            "\n\n#![serde]graph g{\n\nif(a){ }else{/*no*/}\n\n\n\nx=a-1- -1*- 2;// why\n\n// last\n\n}",
            "#![serde]\ngraph g {\n    if (a) {} else { /*no*/ }\n\n    x = a - 1 - -1 * - 2; // why\n\n    // last\n}\n",
        ),
        (
            "robot{action A(\n// metres\nx:f64, // or so\n);}",
            "robot {\n    action A(\n        // metres\n        x: f64, // or so\n    );\n}\n",
        ),
        ("use\"missing.ig\";// only", "use \"missing.ig\"; // only\n"),
        (
            "#[derive(Hash)]pub struct S{a:Vec<Option<u8>>in[1]// why\n}enum E{}type T=a::B<(u8,),>;",
            "#[derive(Hash)]\npub struct S {\n    a: Vec<Option<u8>> in [1], // why\n}\nenum E {}\ntype T = a::B<(u8,)>;\n",
        ),
        (
            "graph g{match a . b[0]{1 .. =>{},}}",
            "graph g {\n    match a.b[0] {\n        1.. => {}\n    }\n}\n",
        ),
        (
            "const A=[P{x:-1 .abs(),},P{name:\"a name that leaves no room on its line\",y:1,z:2,..B}];",
            "const A = [\n    P { x: -1.abs() },\n    P {\n        name: \"a name that leaves no room on its line\",\n        y: 1,\n        z: 2,\n        ..B\n    },\n];\n",
        ),
        ("  // nothing else", "// nothing else\n"),
    ];
    for (source, layout) in cases {
        assert_eq!(formatted(source), layout);
    }
}

#[test]
fn short_entries_of_an_array_share_lines() {
    let line = format!("    {}\n", ["100,"; 16].join(" "));
    let source = format!("const A = [{}];", ["100"; 33].join(","));
    assert_eq!(formatted(&source), format!("const A = [\n{line}{line}    100,\n];\n"));
}

#[test]
fn data_nests_128_deep() {
    let shapes = [
        ["const A = ", "[", "1", "]", ";"],
        ["const A = ", "S { a: ", "1", " }", ";"],
        ["const A = ", "", "a", ".b", ";"],
        ["const A = ", "a.f(", "1", ")", ";"],
        ["const A: ", "Vec<", "u8", ">", " = 1;"],
        ["const A: ", "[", "u8", "; 1]", " = 1;"],
        ["graph g { if let ", "Some(", "a", ")", " = b {} }"],
        ["graph g { ", "match a { _ => { ", "", "} }", " }"],
    ];
    for [start, open, middle, close, end] in shapes {
        let error = |depth| {
            let text = [start, &open.repeat(depth), middle, &close.repeat(depth), end].concat();
            let work =
                move || format(input(text.as_bytes())).err().map(|all| all[0].code().to_owned());
            std::thread::Builder::new().stack_size(8 << 20).spawn(work).unwrap().join().unwrap()
        };
        assert_eq!(error(128), None, "{open}");
        assert_eq!(
            [129, 2_000].map(|depth| error(depth).unwrap()),
            ["limit-exceeded"; 2],
            "{open}"
        );
    }
}

#[test]
fn encodings_and_line_ends_are_kept() {
    let encodings: [fn(String) -> Vec<u8>; 4] = [
        String::into_bytes,
        |text| format!("\u{feff}{text}").into_bytes(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for encode in encodings {
        for line_end in ["\n", "\r\n", "\r"] {
            let save = |text: &str| encode(text.replace('\n', line_end));
            let result = format(input(&save("/* é\n😀 */\ngraph g{skip;}"))).unwrap();
            assert_eq!(result.bytes, save("/* é\n😀 */\ngraph g {\n    skip;\n}\n"));
        }
    }
}

#[test]
fn a_file_is_not_grown_past_the_limit() {
    let (open, close) = ("loop{".repeat(120), "}".repeat(120));
    let source = format!("graph g{{{open}{}{close}}}", "//\n".repeat(40_000));
    assert_eq!(format(input(source.as_bytes())).unwrap_err()[0].code(), "limit-exceeded");
}
