// @generated from ig.pest by `cargo run -p ig-grammar`. Do not edit.

pub struct Grammar;
#[allow(dead_code, non_camel_case_types, clippy::upper_case_acronyms)]
#[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub enum Rule {
    ///End-of-input
    EOI,
    r#source,
    r#option,
    r#path,
    r#segment,
    r#item,
    r#import,
    r#robot,
    r#constant,
    r#subgraph,
    r#graph,
    r#lock_item,
    r#subscript,
    r#members,
    r#member,
    r#clock,
    r#action,
    r#condition,
    r#sensor,
    r#parameters,
    r#parameter,
    r#type_name,
    r#range,
    r#set,
    r#through,
    r#up_to,
    r#safety_rule,
    r#never,
    r#after,
    r#requires,
    r#patterns,
    r#pattern,
    r#pattern_arguments,
    r#program,
    r#FIRST_VERTEX,
    r#NEXT_VERTEX,
    r#LIST_END,
    r#vertex,
    r#act,
    r#branch,
    r#jump,
    r#paper_call,
    r#ATOMS,
    r#ATOM,
    r#index,
    r#block,
    r#statement,
    r#assignment,
    r#perform,
    r#declaration,
    r#conditional,
    r#arm,
    r#while_loop,
    r#endless_loop,
    r#for_loop,
    r#wait,
    r#subgraph_call,
    r#attempt,
    r#finally,
    r#retry,
    r#fail,
    r#loop_break,
    r#loop_continue,
    r#early_return,
    r#skip,
    r#parallel,
    r#parallel_for,
    r#race,
    r#spawn,
    r#within,
    r#guard,
    r#lock,
    r#on_robot,
    r#AND_BLOCK,
    r#OR_BLOCK,
    r#ELSE_BLOCK,
    r#expression,
    r#OPERAND,
    r#reference,
    r#group,
    r#call,
    r#arguments,
    r#cast,
    r#not,
    r#minus,
    r#sum,
    r#product,
    r#comparison,
    r#and,
    r#or,
    r#DEEPER,
    r#DEEPER_COMMENT,
    r#unread,
    r#missing_semicolon,
    r#missing_brace,
    r#missing_else,
    r#missing_branch,
    r#missing_list_end,
    r#broken_item,
    r#broken_member,
    r#broken_statement,
    r#broken_vertex,
    r#loose_statements,
    r#LAST_ON_LINE,
    r#NEW_START,
    r#CONTINUATION,
    r#STOP,
    r#LEAD,
    r#BOUNDARY,
    r#ENDING,
    r#BLOCK_ENDING,
    r#JUNK,
    r#STRAY_ITEMS,
    r#PIECE,
    r#CLOSED_PARENS,
    r#PARENS_2,
    r#PARENS_1,
    r#INSIDE,
    r#BLOCK_END,
    r#PROGRAM_END,
    r#LARGE_ITEM,
    r#ITEM_START,
    r#PROGRAM_START,
    r#VERTEX_START,
    r#MEMBER_START,
    r#STATEMENT_START,
    r#TOKEN,
    r#SYMBOL,
    r#likely_string,
    r#REST_OF_LINE,
    r#unterminated_string,
    r#malformed_number,
    r#hash_comment,
    r#stray,
    r#WRONG_QUOTE,
    r#ITEM_OR_PROGRAM,
    r#ELSE_PART,
    r#FURTHER_PART,
    r#REST_OF_LIST,
    r#CODE_AND_THE_REST,
    r#plain_code,
    r#NAME,
    r#name,
    r#WORD,
    r#WORD_END,
    r#LETTER,
    r#number,
    r#duration,
    r#string,
    r#RAW_STRING,
    r#GAP,
    r#SPACE,
    r#line_comment,
    r#block_comment,
    r#comment_text,
    r#missing_comment_end,
    r#OPEN,
    r#CLOSE,
    r#OPEN_BRACE,
    r#CLOSE_BRACE,
    r#CLOSE_BRACKET,
    r#COMMA,
    r#LAST_COMMA,
    r#SEMICOLON,
    r#CONS,
    r#COLON,
    r#EQUALS,
    r#ARROW,
    r#THEN,
    r#ELSE,
    r#GOTO,
    r#open,
    r#close,
    r#open_brace,
    r#close_bracket,
    r#comma,
    r#cons,
    r#colon,
    r#equals,
    r#arrow,
    r#keyword_action,
    r#keyword_after,
    r#keyword_always,
    r#keyword_and,
    r#keyword_as,
    r#keyword_between,
    r#keyword_break,
    r#keyword_call,
    r#keyword_clock,
    r#keyword_condition,
    r#keyword_const,
    r#keyword_continue,
    r#keyword_do,
    r#keyword_else,
    r#keyword_end,
    r#keyword_every,
    r#keyword_fail,
    r#keyword_finally,
    r#keyword_for,
    r#keyword_goto,
    r#keyword_graph,
    r#keyword_guard,
    r#keyword_if,
    r#keyword_in,
    r#keyword_lock,
    r#keyword_loop,
    r#keyword_never,
    r#keyword_nil,
    r#keyword_on,
    r#keyword_once,
    r#keyword_or,
    r#keyword_parallel,
    r#keyword_race,
    r#keyword_requires,
    r#keyword_retry,
    r#keyword_return,
    r#keyword_robot,
    r#keyword_rule,
    r#keyword_sensor,
    r#keyword_shared,
    r#keyword_since,
    r#keyword_skip,
    r#keyword_spawn,
    r#keyword_subgraph,
    r#keyword_then,
    r#keyword_try,
    r#keyword_until,
    r#keyword_use,
    r#keyword_var,
    r#keyword_wait,
    r#keyword_while,
    r#keyword_within,
}
impl Rule {
    pub fn all_rules() -> &'static [Rule] {
        &[
            Rule::r#source,
            Rule::r#option,
            Rule::r#path,
            Rule::r#segment,
            Rule::r#item,
            Rule::r#import,
            Rule::r#robot,
            Rule::r#constant,
            Rule::r#subgraph,
            Rule::r#graph,
            Rule::r#lock_item,
            Rule::r#subscript,
            Rule::r#members,
            Rule::r#member,
            Rule::r#clock,
            Rule::r#action,
            Rule::r#condition,
            Rule::r#sensor,
            Rule::r#parameters,
            Rule::r#parameter,
            Rule::r#type_name,
            Rule::r#range,
            Rule::r#set,
            Rule::r#through,
            Rule::r#up_to,
            Rule::r#safety_rule,
            Rule::r#never,
            Rule::r#after,
            Rule::r#requires,
            Rule::r#patterns,
            Rule::r#pattern,
            Rule::r#pattern_arguments,
            Rule::r#program,
            Rule::r#FIRST_VERTEX,
            Rule::r#NEXT_VERTEX,
            Rule::r#LIST_END,
            Rule::r#vertex,
            Rule::r#act,
            Rule::r#branch,
            Rule::r#jump,
            Rule::r#paper_call,
            Rule::r#ATOMS,
            Rule::r#ATOM,
            Rule::r#index,
            Rule::r#block,
            Rule::r#statement,
            Rule::r#assignment,
            Rule::r#perform,
            Rule::r#declaration,
            Rule::r#conditional,
            Rule::r#arm,
            Rule::r#while_loop,
            Rule::r#endless_loop,
            Rule::r#for_loop,
            Rule::r#wait,
            Rule::r#subgraph_call,
            Rule::r#attempt,
            Rule::r#finally,
            Rule::r#retry,
            Rule::r#fail,
            Rule::r#loop_break,
            Rule::r#loop_continue,
            Rule::r#early_return,
            Rule::r#skip,
            Rule::r#parallel,
            Rule::r#parallel_for,
            Rule::r#race,
            Rule::r#spawn,
            Rule::r#within,
            Rule::r#guard,
            Rule::r#lock,
            Rule::r#on_robot,
            Rule::r#AND_BLOCK,
            Rule::r#OR_BLOCK,
            Rule::r#ELSE_BLOCK,
            Rule::r#expression,
            Rule::r#OPERAND,
            Rule::r#reference,
            Rule::r#group,
            Rule::r#call,
            Rule::r#arguments,
            Rule::r#cast,
            Rule::r#not,
            Rule::r#minus,
            Rule::r#sum,
            Rule::r#product,
            Rule::r#comparison,
            Rule::r#and,
            Rule::r#or,
            Rule::r#DEEPER,
            Rule::r#DEEPER_COMMENT,
            Rule::r#unread,
            Rule::r#missing_semicolon,
            Rule::r#missing_brace,
            Rule::r#missing_else,
            Rule::r#missing_branch,
            Rule::r#missing_list_end,
            Rule::r#broken_item,
            Rule::r#broken_member,
            Rule::r#broken_statement,
            Rule::r#broken_vertex,
            Rule::r#loose_statements,
            Rule::r#LAST_ON_LINE,
            Rule::r#NEW_START,
            Rule::r#CONTINUATION,
            Rule::r#STOP,
            Rule::r#LEAD,
            Rule::r#BOUNDARY,
            Rule::r#ENDING,
            Rule::r#BLOCK_ENDING,
            Rule::r#JUNK,
            Rule::r#STRAY_ITEMS,
            Rule::r#PIECE,
            Rule::r#CLOSED_PARENS,
            Rule::r#PARENS_2,
            Rule::r#PARENS_1,
            Rule::r#INSIDE,
            Rule::r#BLOCK_END,
            Rule::r#PROGRAM_END,
            Rule::r#LARGE_ITEM,
            Rule::r#ITEM_START,
            Rule::r#PROGRAM_START,
            Rule::r#VERTEX_START,
            Rule::r#MEMBER_START,
            Rule::r#STATEMENT_START,
            Rule::r#TOKEN,
            Rule::r#SYMBOL,
            Rule::r#likely_string,
            Rule::r#REST_OF_LINE,
            Rule::r#unterminated_string,
            Rule::r#malformed_number,
            Rule::r#hash_comment,
            Rule::r#stray,
            Rule::r#WRONG_QUOTE,
            Rule::r#ITEM_OR_PROGRAM,
            Rule::r#ELSE_PART,
            Rule::r#FURTHER_PART,
            Rule::r#REST_OF_LIST,
            Rule::r#CODE_AND_THE_REST,
            Rule::r#plain_code,
            Rule::r#NAME,
            Rule::r#name,
            Rule::r#WORD,
            Rule::r#WORD_END,
            Rule::r#LETTER,
            Rule::r#number,
            Rule::r#duration,
            Rule::r#string,
            Rule::r#RAW_STRING,
            Rule::r#GAP,
            Rule::r#SPACE,
            Rule::r#line_comment,
            Rule::r#block_comment,
            Rule::r#comment_text,
            Rule::r#missing_comment_end,
            Rule::r#OPEN,
            Rule::r#CLOSE,
            Rule::r#OPEN_BRACE,
            Rule::r#CLOSE_BRACE,
            Rule::r#CLOSE_BRACKET,
            Rule::r#COMMA,
            Rule::r#LAST_COMMA,
            Rule::r#SEMICOLON,
            Rule::r#CONS,
            Rule::r#COLON,
            Rule::r#EQUALS,
            Rule::r#ARROW,
            Rule::r#THEN,
            Rule::r#ELSE,
            Rule::r#GOTO,
            Rule::r#open,
            Rule::r#close,
            Rule::r#open_brace,
            Rule::r#close_bracket,
            Rule::r#comma,
            Rule::r#cons,
            Rule::r#colon,
            Rule::r#equals,
            Rule::r#arrow,
            Rule::r#keyword_action,
            Rule::r#keyword_after,
            Rule::r#keyword_always,
            Rule::r#keyword_and,
            Rule::r#keyword_as,
            Rule::r#keyword_between,
            Rule::r#keyword_break,
            Rule::r#keyword_call,
            Rule::r#keyword_clock,
            Rule::r#keyword_condition,
            Rule::r#keyword_const,
            Rule::r#keyword_continue,
            Rule::r#keyword_do,
            Rule::r#keyword_else,
            Rule::r#keyword_end,
            Rule::r#keyword_every,
            Rule::r#keyword_fail,
            Rule::r#keyword_finally,
            Rule::r#keyword_for,
            Rule::r#keyword_goto,
            Rule::r#keyword_graph,
            Rule::r#keyword_guard,
            Rule::r#keyword_if,
            Rule::r#keyword_in,
            Rule::r#keyword_lock,
            Rule::r#keyword_loop,
            Rule::r#keyword_never,
            Rule::r#keyword_nil,
            Rule::r#keyword_on,
            Rule::r#keyword_once,
            Rule::r#keyword_or,
            Rule::r#keyword_parallel,
            Rule::r#keyword_race,
            Rule::r#keyword_requires,
            Rule::r#keyword_retry,
            Rule::r#keyword_return,
            Rule::r#keyword_robot,
            Rule::r#keyword_rule,
            Rule::r#keyword_sensor,
            Rule::r#keyword_shared,
            Rule::r#keyword_since,
            Rule::r#keyword_skip,
            Rule::r#keyword_spawn,
            Rule::r#keyword_subgraph,
            Rule::r#keyword_then,
            Rule::r#keyword_try,
            Rule::r#keyword_until,
            Rule::r#keyword_use,
            Rule::r#keyword_var,
            Rule::r#keyword_wait,
            Rule::r#keyword_while,
            Rule::r#keyword_within,
        ]
    }
}
#[allow(clippy::all)]
impl ::pest::Parser<Rule> for Grammar {
    fn parse<'i>(
        rule: Rule,
        input: &'i str,
    ) -> ::core::result::Result<
        ::pest::iterators::Pairs<'i, Rule>,
        ::pest::error::Error<Rule>,
    > {
        mod rules {
            #![allow(clippy::upper_case_acronyms)]
            pub mod hidden {
                use super::super::Rule;
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn skip(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    Ok(state)
                }
            }
            pub mod visible {
                use super::super::Rule;
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#source(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_1 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#option(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#option, part_9 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#path(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#path, part_14 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#segment(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#segment, part_18 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#item(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#item, part_19 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#import(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#import, part_21 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#robot(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#robot, part_24 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#constant(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#constant, part_26 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#subgraph(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#subgraph, part_29 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#graph(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#graph, part_33 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#lock_item(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#lock_item, part_36 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#subscript(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#subscript, part_38 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#members(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#members, part_41 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#member(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#member, part_42 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#clock(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#clock, part_46 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#action(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#action, part_51 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#condition(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#condition, part_53 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#sensor(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#sensor, part_55 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#parameters(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#parameters, part_61 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#parameter(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#parameter, part_67 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#type_name(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#type_name, part_71 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#range(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#range, part_73 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#set(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#set, part_77 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#through(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#through, part_78 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#up_to(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#up_to, part_81 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#safety_rule(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#safety_rule, part_83 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#never(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#never, part_85 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#after(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#after, part_87 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#requires(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#requires, part_91 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#patterns(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#patterns, part_94 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#pattern(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#pattern, part_98 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#pattern_arguments(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#pattern_arguments, part_100 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#program(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#program, part_105 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#FIRST_VERTEX(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_106 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#NEXT_VERTEX(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_107 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#LIST_END(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_108 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#vertex(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#vertex, part_110 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#act(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#act, part_113 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#branch(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#branch, part_115 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#jump(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#jump, part_117 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#paper_call(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#paper_call, part_119 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ATOMS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_124 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ATOM(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match match match self::r#number(state) {
                        Err(state) => self::r#string(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#name(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#duration(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#index(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#index, part_131 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#block(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#block, part_135 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#statement(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#statement, part_136 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#assignment(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#assignment, part_138 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#perform(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#perform, part_142 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#declaration(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#declaration, part_144 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#conditional(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#conditional, part_148 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#arm(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#arm, part_150 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#while_loop(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#while_loop, part_152 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#endless_loop(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#endless_loop, part_154 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#for_loop(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#for_loop, part_156 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#wait(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#wait, part_158 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#subgraph_call(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#subgraph_call, part_160 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#attempt(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#attempt, part_163 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#finally(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#finally, part_165 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#retry(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#retry, part_167 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#fail(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#fail, part_169 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#loop_break(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#loop_break, part_171 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#loop_continue(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#loop_continue, part_173 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#early_return(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#early_return, part_175 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#skip(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#skip, part_177 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#parallel(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#parallel, part_180 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#parallel_for(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#parallel_for, part_182 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#race(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#race, part_185 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#spawn(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#spawn, part_187 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#within(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#within, part_189 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#guard(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#guard, part_191 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#lock(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#lock, part_193 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#on_robot(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#on_robot, part_195 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#AND_BLOCK(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_196 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#OR_BLOCK(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_197 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ELSE_BLOCK(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_198 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#expression(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#expression, part_201 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#OPERAND(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_204 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#reference(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#reference, part_206 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#group(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#group, part_208 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#call(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#call, part_210 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#arguments(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#arguments, part_214 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#cast(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#cast, part_216 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#not(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#not, part_217 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#minus(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#minus, part_219 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#sum(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#sum, part_220 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#product(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#product, part_221 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#comparison(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#comparison, part_222 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#and(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#and, part_223 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#or(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#or, part_224 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#DEEPER(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_227 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#DEEPER_COMMENT(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_229 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#unread(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#unread, part_232 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_semicolon(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#missing_semicolon, part_236 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_brace(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#missing_brace, part_226 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_else(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#missing_else, part_226 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_branch(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#missing_branch, part_226 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_list_end(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#missing_list_end, part_226 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#broken_item(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#broken_item, part_243 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#broken_member(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#broken_member, part_250 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#broken_statement(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#broken_statement, part_255 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#broken_vertex(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#broken_vertex, part_263 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#loose_statements(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#loose_statements, part_270 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#LAST_ON_LINE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_275 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#NEW_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_279 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CONTINUATION(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_280 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#STOP(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match self::r#BOUNDARY(state) {
                        Err(state) => self::r#ITEM_START(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#LAST_ON_LINE(state),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#LEAD(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_284 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#BOUNDARY(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match state.match_string(";") {
                        Err(state) => state.match_string("{"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("}"),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ENDING(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.sequence(part_287 as Part) {
                        Err(state) => self::r#BLOCK_ENDING(state),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#BLOCK_ENDING(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match self::r#block(state) {
                        Ok(state) => state.optional(part_288 as Part),
                        Err(state) => Err(state),
                    } {
                        Err(state) => {
                            match state.match_string(";") {
                                Ok(state) => self::r#GAP(state),
                                Err(state) => Err(state),
                            }
                        }
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#JUNK(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match match state.match_string(";") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_288 as Part),
                        Err(state) => Err(state),
                    } {
                        Err(state) => {
                            match match self::r#hash_comment(state) {
                                Ok(state) => self::r#GAP(state),
                                Err(state) => Err(state),
                            } {
                                Ok(state) => state.repeat(part_289 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#STRAY_ITEMS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match self::r#constant(state) {
                        Err(state) => self::r#import(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.repeat(part_290 as Part),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#PIECE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match match self::r#CLOSED_PARENS(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Err(state) => state.sequence(part_291 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#TOKEN(state),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CLOSED_PARENS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_293 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#PARENS_2(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_295 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#PARENS_1(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_297 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#INSIDE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_300 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#BLOCK_END(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.match_string("}") {
                        Err(state) => state.sequence(part_302 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#PROGRAM_END(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_303 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#LARGE_ITEM(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.sequence(part_304 as Part) {
                        Err(state) => state.sequence(part_306 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ITEM_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match match self::r#LARGE_ITEM(state) {
                        Err(state) => state.sequence(part_307 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_308 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_309 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#PROGRAM_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_310 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#VERTEX_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_311 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#MEMBER_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.sequence(part_314 as Part) {
                        Err(state) => state.sequence(part_315 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#STATEMENT_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.sequence(part_316 as Part) {
                        Err(state) => state.sequence(part_317 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#TOKEN(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match match match match match match match match self::r#likely_string(
                        state,
                    ) {
                        Err(state) => self::r#unterminated_string(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#WORD(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#SYMBOL(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#index(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_321 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#duration(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#malformed_number(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#stray(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#SYMBOL(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match match match match match match match match match match match match match match match match match match match match state
                        .match_string("(")
                    {
                        Err(state) => state.match_string(")"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(","),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(";"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(":"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("="),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("{"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("}"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("["),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("]"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("!"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("<"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(">"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("+"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("-"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("*"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("/"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("%"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("|"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("&"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("#"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(".."),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#likely_string(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#likely_string, part_334 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#REST_OF_LINE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match state.sequence(part_336 as Part) {
                        Ok(state) => state.repeat(part_337 as Part),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#unterminated_string(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#unterminated_string, part_346 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#malformed_number(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#malformed_number, part_350 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#hash_comment(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#hash_comment, part_355 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#stray(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#stray, part_362 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#WRONG_QUOTE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match match state.match_string("'") {
                        Err(state) => state.match_range('‘'..'‟'),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("«"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("»"),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ITEM_OR_PROGRAM(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match self::r#item(state) {
                        Err(state) => self::r#program(state),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ELSE_PART(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_363 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#FURTHER_PART(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_364 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#REST_OF_LIST(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match self::r#NEXT_VERTEX(state) {
                        Err(state) => self::r#LIST_END(state),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CODE_AND_THE_REST(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match self::r#plain_code(state) {
                        Ok(state) => state.repeat(part_366 as Part),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#plain_code(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#plain_code, part_368 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#NAME(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match self::r#name(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#name(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#name, part_370 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#WORD(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match match state.match_range('a'..'z') {
                        Err(state) => state.match_range('A'..'Z'),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("_"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.repeat(part_257 as Part),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#WORD_END(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match state.lookahead(false, part_257 as Part) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#LETTER(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match match state.match_range('a'..'z') {
                        Err(state) => state.match_range('A'..'Z'),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_range('0'..'9'),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("_"),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#number(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#number, part_377 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#duration(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#duration, part_380 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#string(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#string, part_386 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#RAW_STRING(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_392 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#GAP(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match state.repeat(part_277 as Part) {
                        Ok(state) => {
                            match state.lookahead(true, part_393 as Part) {
                                Err(state) => state.repeat(part_396 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#SPACE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match match match match match match match match match match state
                        .match_string(" ")
                    {
                        Err(state) => state.match_range('\t'..'\r'),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("\u{85}"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("\u{a0}"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("\u{1680}"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_range('\u{2000}'..'\u{200b}'),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_range('\u{200e}'..'\u{200f}'),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_range('\u{2028}'..'\u{2029}'),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("\u{202f}"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_range('\u{205f}'..'\u{2060}'),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("\u{3000}"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("\u{feff}"),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#line_comment(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#line_comment, part_399 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#block_comment(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#block_comment, part_404 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#comment_text(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#comment_text, part_406 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_comment_end(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#missing_comment_end, part_226 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#OPEN(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string("(") {
                        Err(state) => self::r#open(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CLOSE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string(")") {
                        Err(state) => self::r#close(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#OPEN_BRACE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string("{") {
                        Err(state) => self::r#open_brace(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CLOSE_BRACE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match state.match_string("}") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Err(state) => self::r#missing_brace(state),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CLOSE_BRACKET(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string("]") {
                        Err(state) => self::r#close_bracket(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#COMMA(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string(",") {
                        Err(state) => self::r#comma(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#LAST_COMMA(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.optional(part_407 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#SEMICOLON(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match state.match_string(";") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Err(state) => self::r#missing_semicolon(state),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CONS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string("::") {
                        Err(state) => self::r#cons(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#COLON(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string(":") {
                        Err(state) => self::r#colon(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#EQUALS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string("=") {
                        Err(state) => self::r#equals(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ARROW(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string("->") {
                        Err(state) => self::r#arrow(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#THEN(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string("then") {
                        Err(state) => self::r#keyword_then(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ELSE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string("else") {
                        Err(state) => self::r#keyword_else(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#GOTO(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string("goto") {
                        Err(state) => self::r#keyword_goto(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#open(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#open, part_408 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#close(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#close, part_409 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#open_brace(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#open_brace, part_410 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#close_bracket(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#close_bracket, part_411 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#comma(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#comma, part_271 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#cons(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#cons, part_412 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#colon(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#colon, part_413 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#equals(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#equals, part_79 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#arrow(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#arrow, part_414 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_action(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_action, part_416 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_after(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_after, part_418 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_always(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_always, part_420 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_and(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_and, part_422 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_as(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_as, part_424 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_between(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_between, part_426 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_break(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_break, part_428 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_call(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_call, part_430 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_clock(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_clock, part_432 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_condition(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_condition, part_434 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_const(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_const, part_436 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_continue(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_continue, part_438 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_do(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_do, part_440 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_else(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_else, part_442 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_end(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_end, part_444 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_every(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_every, part_446 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_fail(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_fail, part_448 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_finally(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_finally, part_450 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_for(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_for, part_452 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_goto(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_goto, part_454 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_graph(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_graph, part_456 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_guard(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_guard, part_458 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_if(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_if, part_460 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_in(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_in, part_462 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_lock(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_lock, part_464 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_loop(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_loop, part_466 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_never(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_never, part_468 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_nil(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_nil, part_470 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_on(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_on, part_472 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_once(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_once, part_474 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_or(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_or, part_476 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_parallel(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_parallel, part_478 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_race(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_race, part_480 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_requires(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_requires, part_482 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_retry(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_retry, part_484 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_return(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_return, part_486 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_robot(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_robot, part_488 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_rule(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_rule, part_490 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_sensor(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_sensor, part_492 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_shared(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_shared, part_494 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_since(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_since, part_496 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_skip(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_skip, part_498 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_spawn(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_spawn, part_500 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_subgraph(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_subgraph, part_502 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_then(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_then, part_504 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_try(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_try, part_506 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_until(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_until, part_508 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_use(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_use, part_510 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_var(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_var, part_512 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_wait(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_wait, part_514 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_while(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_while, part_516 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_within(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_within, part_518 as Part)
                }
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn ANY(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.skip(1)
                }
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn EOI(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::EOI, part_519 as Part)
                }
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn SOI(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.start_of_input()
                }
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn PEEK(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.stack_peek()
                }
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn POP(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.restore_on_err(part_520 as Part)
                }
                #[inline]
                #[allow(dead_code, non_snake_case, unused_variables)]
                pub fn DROP(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.stack_drop()
                }
                type State<'i> = ::alloc::boxed::Box<::pest::ParserState<'i, Rule>>;
                type Parsed<'i> = ::pest::ParseResult<State<'i>>;
                type Part = fn(State<'_>) -> Parsed<'_>;
                fn part_0(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#item(state) {
                        Err(state) => self::r#option(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#program(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#broken_item(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_1(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#SOI(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_0 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#EOI(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_2(state: State<'_>) -> Parsed<'_> {
                    match self::r#COMMA(state) {
                        Ok(state) => self::r#path(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_3(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_2 as Part)
                }
                fn part_4(state: State<'_>) -> Parsed<'_> {
                    match match self::r#path(state) {
                        Ok(state) => state.repeat(part_3 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_5(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_4 as Part)
                }
                fn part_6(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("(") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_5 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_7(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_6 as Part)
                }
                fn part_8(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match match state
                        .match_string("#")
                    {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("!"),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("["),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_7 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_BRACKET(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_9(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_8 as Part)
                }
                fn part_10(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("::") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_11(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("::") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#segment(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_12(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_11 as Part)
                }
                fn part_13(state: State<'_>) -> Parsed<'_> {
                    match match match state.optional(part_10 as Part) {
                        Ok(state) => self::r#segment(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_12 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_14(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_13 as Part)
                }
                fn part_15(state: State<'_>) -> Parsed<'_> {
                    state.match_string("r#")
                }
                fn part_16(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_15 as Part) {
                        Ok(state) => self::r#WORD(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_17(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_16 as Part)
                }
                fn part_18(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_17 as Part)
                }
                fn part_19(state: State<'_>) -> Parsed<'_> {
                    match match match match match self::r#import(state) {
                        Err(state) => self::r#robot(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#constant(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#subgraph(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#graph(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#lock_item(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_20(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_use(state) {
                        Ok(state) => self::r#string(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_21(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_20 as Part)
                }
                fn part_22(state: State<'_>) -> Parsed<'_> {
                    self::r#NAME(state)
                }
                fn part_23(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_robot(state) {
                        Ok(state) => state.optional(part_22 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#members(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_24(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_23 as Part)
                }
                fn part_25(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#keyword_const(state) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#EQUALS(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_26(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_25 as Part)
                }
                fn part_27(state: State<'_>) -> Parsed<'_> {
                    self::r#parameters(state)
                }
                fn part_28(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_subgraph(state) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_27 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_29(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_28 as Part)
                }
                fn part_30(state: State<'_>) -> Parsed<'_> {
                    match match self::r#EQUALS(state) {
                        Ok(state) => self::r#program(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_31(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_27 as Part) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_32(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_graph(state) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.sequence(part_30 as Part) {
                                Err(state) => state.sequence(part_31 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_33(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_32 as Part)
                }
                fn part_34(state: State<'_>) -> Parsed<'_> {
                    self::r#subscript(state)
                }
                fn part_35(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_lock(state) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_34 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_36(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_35 as Part)
                }
                fn part_37(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("[") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_BRACKET(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_38(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_37 as Part)
                }
                fn part_39(state: State<'_>) -> Parsed<'_> {
                    match self::r#member(state) {
                        Err(state) => self::r#broken_member(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_40(state: State<'_>) -> Parsed<'_> {
                    match match self::r#OPEN_BRACE(state) {
                        Ok(state) => state.repeat(part_39 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_BRACE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_41(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_40 as Part)
                }
                fn part_42(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#action(state) {
                        Err(state) => self::r#condition(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#sensor(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#safety_rule(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#clock(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_43(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_every(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_44(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_43 as Part)
                }
                fn part_45(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_clock(state) {
                        Ok(state) => state.optional(part_44 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_46(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_45 as Part)
                }
                fn part_47(state: State<'_>) -> Parsed<'_> {
                    self::r#keyword_once(state)
                }
                fn part_48(state: State<'_>) -> Parsed<'_> {
                    self::r#keyword_shared(state)
                }
                fn part_49(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_shared(state) {
                        Ok(state) => state.optional(part_47 as Part),
                        Err(state) => Err(state),
                    } {
                        Err(state) => {
                            match self::r#keyword_once(state) {
                                Ok(state) => state.optional(part_48 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Ok(state) => Ok(state),
                    }
                }
                fn part_50(state: State<'_>) -> Parsed<'_> {
                    match match match match state.optional(part_49 as Part) {
                        Ok(state) => self::r#keyword_action(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#parameters(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_51(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_50 as Part)
                }
                fn part_52(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_condition(state) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#parameters(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_53(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_52 as Part)
                }
                fn part_54(state: State<'_>) -> Parsed<'_> {
                    match match match match match match self::r#keyword_sensor(state) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#parameters(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#ARROW(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#type_name(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_55(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_54 as Part)
                }
                fn part_56(state: State<'_>) -> Parsed<'_> {
                    match self::r#COMMA(state) {
                        Ok(state) => self::r#parameter(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_57(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_56 as Part)
                }
                fn part_58(state: State<'_>) -> Parsed<'_> {
                    match match self::r#parameter(state) {
                        Ok(state) => state.repeat(part_57 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_59(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_58 as Part)
                }
                fn part_60(state: State<'_>) -> Parsed<'_> {
                    match match self::r#OPEN(state) {
                        Ok(state) => state.optional(part_59 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_61(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_60 as Part)
                }
                fn part_62(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_in(state) {
                        Ok(state) => {
                            match self::r#set(state) {
                                Err(state) => self::r#range(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_63(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_62 as Part)
                }
                fn part_64(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("=") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_65(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_64 as Part)
                }
                fn part_66(state: State<'_>) -> Parsed<'_> {
                    match match match match match self::r#NAME(state) {
                        Ok(state) => self::r#COLON(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#type_name(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_63 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_65 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_67(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_66 as Part)
                }
                fn part_68(state: State<'_>) -> Parsed<'_> {
                    state.match_string("&")
                }
                fn part_69(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_68 as Part) {
                        Ok(state) => self::r#WORD(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_70(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_69 as Part)
                }
                fn part_71(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_70 as Part)
                }
                fn part_72(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#expression(state) {
                        Ok(state) => {
                            match self::r#through(state) {
                                Err(state) => self::r#up_to(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_73(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_72 as Part)
                }
                fn part_74(state: State<'_>) -> Parsed<'_> {
                    match self::r#COMMA(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_75(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_74 as Part)
                }
                fn part_76(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.match_string("[") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_75 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_BRACKET(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_77(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_76 as Part)
                }
                fn part_78(state: State<'_>) -> Parsed<'_> {
                    state.match_string("..=")
                }
                fn part_79(state: State<'_>) -> Parsed<'_> {
                    state.match_string("=")
                }
                fn part_80(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("..") {
                        Ok(state) => state.lookahead(false, part_79 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_81(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_80 as Part)
                }
                fn part_82(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_rule(state) {
                        Ok(state) => {
                            match match self::r#never(state) {
                                Err(state) => self::r#after(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#requires(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_83(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_82 as Part)
                }
                fn part_84(state: State<'_>) -> Parsed<'_> {
                    match match match match match self::r#keyword_never(state) {
                        Ok(state) => self::r#patterns(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#keyword_between(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#patterns(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#keyword_and(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#patterns(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_85(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_84 as Part)
                }
                fn part_86(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_after(state) {
                        Ok(state) => self::r#patterns(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#keyword_always(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#patterns(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_87(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_86 as Part)
                }
                fn part_88(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_since(state) {
                        Ok(state) => self::r#patterns(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_89(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_88 as Part)
                }
                fn part_90(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#patterns(state) {
                        Ok(state) => self::r#keyword_requires(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#patterns(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_89 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_91(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_90 as Part)
                }
                fn part_92(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("|") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#pattern(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_93(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_92 as Part)
                }
                fn part_94(state: State<'_>) -> Parsed<'_> {
                    match self::r#pattern(state) {
                        Ok(state) => state.repeat(part_93 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_95(state: State<'_>) -> Parsed<'_> {
                    match self::r#not(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_96(state: State<'_>) -> Parsed<'_> {
                    self::r#pattern_arguments(state)
                }
                fn part_97(state: State<'_>) -> Parsed<'_> {
                    match match state.optional(part_95 as Part) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_96 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_98(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_97 as Part)
                }
                fn part_99(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("(") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#ATOMS(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_100(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_99 as Part)
                }
                fn part_101(state: State<'_>) -> Parsed<'_> {
                    self::r#LIST_END(state)
                }
                fn part_102(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_101 as Part) {
                        Ok(state) => self::r#broken_vertex(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_103(state: State<'_>) -> Parsed<'_> {
                    match self::r#NEXT_VERTEX(state) {
                        Err(state) => state.sequence(part_102 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_104(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.match_string("P") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#OPEN(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match self::r#FIRST_VERTEX(state) {
                                Err(state) => self::r#broken_vertex(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_103 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match self::r#LIST_END(state) {
                                Err(state) => self::r#missing_list_end(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_105(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_104 as Part)
                }
                fn part_106(state: State<'_>) -> Parsed<'_> {
                    match self::r#vertex(state) {
                        Ok(state) => self::r#COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_107(state: State<'_>) -> Parsed<'_> {
                    match self::r#vertex(state) {
                        Ok(state) => self::r#CONS(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_108(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_nil(state) {
                        Ok(state) => self::r#CLOSE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_109(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match state.match_string("V") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#OPEN(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#index(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#COMMA(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match match self::r#act(state) {
                                Err(state) => self::r#branch(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#jump(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#keyword_end(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_110(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_109 as Part)
                }
                fn part_111(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_until(state) {
                        Ok(state) => self::r#paper_call(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#THEN(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_112(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#keyword_do(state) {
                        Ok(state) => self::r#paper_call(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match self::r#THEN(state) {
                                Err(state) => state.sequence(part_111 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#index(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_113(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_112 as Part)
                }
                fn part_114(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match self::r#keyword_if(state) {
                        Ok(state) => self::r#paper_call(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#THEN(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#index(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#ELSE(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#index(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_115(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_114 as Part)
                }
                fn part_116(state: State<'_>) -> Parsed<'_> {
                    match match self::r#GOTO(state) {
                        Ok(state) => self::r#index(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_117(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_116 as Part)
                }
                fn part_118(state: State<'_>) -> Parsed<'_> {
                    match match self::r#NAME(state) {
                        Ok(state) => self::r#OPEN(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#ATOMS(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_119(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_118 as Part)
                }
                fn part_120(state: State<'_>) -> Parsed<'_> {
                    match self::r#COMMA(state) {
                        Ok(state) => self::r#ATOM(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_121(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_120 as Part)
                }
                fn part_122(state: State<'_>) -> Parsed<'_> {
                    match match self::r#ATOM(state) {
                        Ok(state) => state.repeat(part_121 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_123(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_122 as Part)
                }
                fn part_124(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_123 as Part) {
                        Ok(state) => self::r#CLOSE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_125(state: State<'_>) -> Parsed<'_> {
                    state.match_string("-")
                }
                fn part_126(state: State<'_>) -> Parsed<'_> {
                    state.match_range('0'..'9')
                }
                fn part_127(state: State<'_>) -> Parsed<'_> {
                    state.match_string("else")
                }
                fn part_128(state: State<'_>) -> Parsed<'_> {
                    match state.match_string(".") {
                        Err(state) => self::r#LETTER(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_129(state: State<'_>) -> Parsed<'_> {
                    match match state.optional(part_125 as Part) {
                        Ok(state) => {
                            match state.match_range('0'..'9') {
                                Ok(state) => state.repeat(part_126 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.lookahead(true, part_127 as Part) {
                                Err(state) => state.lookahead(false, part_128 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_130(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_129 as Part)
                }
                fn part_131(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_130 as Part)
                }
                fn part_132(state: State<'_>) -> Parsed<'_> {
                    match self::r#statement(state) {
                        Err(state) => self::r#broken_statement(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_133(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#DEEPER(state) {
                        Ok(state) => state.repeat(part_132 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DROP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_BRACE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_134(state: State<'_>) -> Parsed<'_> {
                    match self::r#OPEN_BRACE(state) {
                        Ok(state) => {
                            match state.sequence(part_133 as Part) {
                                Err(state) => self::r#unread(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_135(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_134 as Part)
                }
                fn part_136(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match match match match match match match match match match match match match match match match match self::r#assignment(
                        state,
                    ) {
                        Err(state) => self::r#perform(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#declaration(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#conditional(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#while_loop(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#endless_loop(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#for_loop(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#wait(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#subgraph_call(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#attempt(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#retry(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#fail(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#loop_break(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#loop_continue(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#early_return(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#skip(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#parallel_for(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#parallel(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#race(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#spawn(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#within(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#guard(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#lock(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#on_robot(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_137(state: State<'_>) -> Parsed<'_> {
                    match match match match match self::r#NAME(state) {
                        Ok(state) => state.match_string("="),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_79 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_138(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_137 as Part)
                }
                fn part_139(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_until(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_140(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_139 as Part)
                }
                fn part_141(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_do(state) {
                        Ok(state) => self::r#call(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_140 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_142(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_141 as Part)
                }
                fn part_143(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.optional(part_48 as Part) {
                        Ok(state) => self::r#keyword_var(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#EQUALS(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_144(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_143 as Part)
                }
                fn part_145(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_else(state) {
                        Ok(state) => self::r#arm(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_146(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_145 as Part)
                }
                fn part_147(state: State<'_>) -> Parsed<'_> {
                    self::r#ELSE_BLOCK(state)
                }
                fn part_148(state: State<'_>) -> Parsed<'_> {
                    match match self::r#arm(state) {
                        Ok(state) => state.repeat(part_146 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_147 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_149(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_if(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_150(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_149 as Part)
                }
                fn part_151(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_while(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_152(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_151 as Part)
                }
                fn part_153(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_loop(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_154(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_153 as Part)
                }
                fn part_155(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match self::r#keyword_for(
                        state,
                    ) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#keyword_in(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#up_to(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_156(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_155 as Part)
                }
                fn part_157(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_wait(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_158(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_157 as Part)
                }
                fn part_159(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_call(state) {
                        Ok(state) => self::r#call(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_160(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_159 as Part)
                }
                fn part_161(state: State<'_>) -> Parsed<'_> {
                    self::r#finally(state)
                }
                fn part_162(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_try(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match match self::r#ELSE_BLOCK(state) {
                                Ok(state) => state.repeat(part_161 as Part),
                                Err(state) => Err(state),
                            } {
                                Err(state) => {
                                    match self::r#finally(state) {
                                        Ok(state) => state.repeat(part_161 as Part),
                                        Err(state) => Err(state),
                                    }
                                }
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#missing_else(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_163(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_162 as Part)
                }
                fn part_164(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_finally(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_165(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_164 as Part)
                }
                fn part_166(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_retry(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_167(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_166 as Part)
                }
                fn part_168(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_fail(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_169(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_168 as Part)
                }
                fn part_170(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_break(state) {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_171(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_170 as Part)
                }
                fn part_172(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_continue(state) {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_173(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_172 as Part)
                }
                fn part_174(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_return(state) {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_175(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_174 as Part)
                }
                fn part_176(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_skip(state) {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_177(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_176 as Part)
                }
                fn part_178(state: State<'_>) -> Parsed<'_> {
                    self::r#AND_BLOCK(state)
                }
                fn part_179(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_parallel(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match self::r#AND_BLOCK(state) {
                                Ok(state) => state.repeat(part_178 as Part),
                                Err(state) => Err(state),
                            } {
                                Err(state) => self::r#missing_branch(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_180(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_179 as Part)
                }
                fn part_181(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match match self::r#keyword_parallel(
                        state,
                    ) {
                        Ok(state) => self::r#keyword_for(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#keyword_in(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#up_to(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_182(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_181 as Part)
                }
                fn part_183(state: State<'_>) -> Parsed<'_> {
                    self::r#OR_BLOCK(state)
                }
                fn part_184(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_race(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match self::r#OR_BLOCK(state) {
                                Ok(state) => state.repeat(part_183 as Part),
                                Err(state) => Err(state),
                            } {
                                Err(state) => self::r#missing_branch(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_185(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_184 as Part)
                }
                fn part_186(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_spawn(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_187(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_186 as Part)
                }
                fn part_188(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_within(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_147 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_189(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_188 as Part)
                }
                fn part_190(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_guard(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_147 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_191(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_190 as Part)
                }
                fn part_192(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_lock(state) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_34 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_193(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_192 as Part)
                }
                fn part_194(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_on(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_195(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_194 as Part)
                }
                fn part_196(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_and(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_197(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_or(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_198(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_else(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_199(state: State<'_>) -> Parsed<'_> {
                    match match match match match match self::r#sum(state) {
                        Err(state) => self::r#product(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#comparison(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#and(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#or(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#OPERAND(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_200(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_199 as Part)
                }
                fn part_201(state: State<'_>) -> Parsed<'_> {
                    match self::r#OPERAND(state) {
                        Ok(state) => state.repeat(part_200 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_202(state: State<'_>) -> Parsed<'_> {
                    match match self::r#not(state) {
                        Err(state) => self::r#minus(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_203(state: State<'_>) -> Parsed<'_> {
                    self::r#cast(state)
                }
                fn part_204(state: State<'_>) -> Parsed<'_> {
                    match match state.repeat(part_202 as Part) {
                        Ok(state) => {
                            match match match match match self::r#number(state) {
                                Err(state) => self::r#string(state),
                                Ok(state) => Ok(state),
                            } {
                                Ok(state) => self::r#GAP(state),
                                Err(state) => Err(state),
                            } {
                                Err(state) => self::r#reference(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#group(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => {
                                    match self::r#duration(state) {
                                        Ok(state) => self::r#GAP(state),
                                        Err(state) => Err(state),
                                    }
                                }
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_203 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_205(state: State<'_>) -> Parsed<'_> {
                    self::r#arguments(state)
                }
                fn part_206(state: State<'_>) -> Parsed<'_> {
                    match self::r#NAME(state) {
                        Ok(state) => state.optional(part_205 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_207(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.match_string("(") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DEEPER(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DROP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_208(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_207 as Part)
                }
                fn part_209(state: State<'_>) -> Parsed<'_> {
                    match self::r#NAME(state) {
                        Ok(state) => self::r#arguments(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_210(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_209 as Part)
                }
                fn part_211(state: State<'_>) -> Parsed<'_> {
                    match match self::r#expression(state) {
                        Ok(state) => state.repeat(part_75 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_212(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_211 as Part)
                }
                fn part_213(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#OPEN(state) {
                        Ok(state) => self::r#DEEPER(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_212 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DROP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_214(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_213 as Part)
                }
                fn part_215(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_as(state) {
                        Ok(state) => self::r#type_name(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_216(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_215 as Part)
                }
                fn part_217(state: State<'_>) -> Parsed<'_> {
                    state.match_string("!")
                }
                fn part_218(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("-") {
                        Ok(state) => state.lookahead(false, part_126 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_219(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_218 as Part)
                }
                fn part_220(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("+") {
                        Err(state) => state.match_string("-"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_221(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("*") {
                        Err(state) => state.match_string("/"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("%"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_222(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.match_string("==") {
                        Err(state) => state.match_string("!="),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("<="),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(">="),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("<"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(">"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_223(state: State<'_>) -> Parsed<'_> {
                    state.match_string("&&")
                }
                fn part_224(state: State<'_>) -> Parsed<'_> {
                    state.match_string("||")
                }
                fn part_225(state: State<'_>) -> Parsed<'_> {
                    state
                        .stack_match_peek_slice(
                            260i32,
                            ::core::option::Option::Some(261i32),
                            ::pest::MatchDir::BottomToTop,
                        )
                }
                fn part_226(state: State<'_>) -> Parsed<'_> {
                    state.match_string("")
                }
                fn part_227(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_225 as Part) {
                        Ok(state) => state.stack_push(part_226 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_228(state: State<'_>) -> Parsed<'_> {
                    state
                        .stack_match_peek_slice(
                            400i32,
                            ::core::option::Option::Some(401i32),
                            ::pest::MatchDir::BottomToTop,
                        )
                }
                fn part_229(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_228 as Part) {
                        Ok(state) => state.stack_push(part_226 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_230(state: State<'_>) -> Parsed<'_> {
                    self::r#ANY(state)
                }
                fn part_231(state: State<'_>) -> Parsed<'_> {
                    state.repeat(part_230 as Part)
                }
                fn part_232(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_231 as Part)
                }
                fn part_233(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#WORD(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("="),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_79 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_234(state: State<'_>) -> Parsed<'_> {
                    match match match match match match state.match_string("}") {
                        Err(state) => state.lookahead(false, part_230 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#STATEMENT_START(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#MEMBER_START(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#ITEM_START(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#PROGRAM_START(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_233 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_235(state: State<'_>) -> Parsed<'_> {
                    state.lookahead(true, part_234 as Part)
                }
                fn part_236(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_235 as Part)
                }
                fn part_237(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("}") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_238(state: State<'_>) -> Parsed<'_> {
                    match self::r#STOP(state) {
                        Err(state) => self::r#STATEMENT_START(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_239(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_238 as Part) {
                        Ok(state) => {
                            match self::r#program(state) {
                                Err(state) => self::r#PIECE(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_240(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_239 as Part)
                }
                fn part_241(state: State<'_>) -> Parsed<'_> {
                    match self::r#LAST_ON_LINE(state) {
                        Err(state) => self::r#ENDING(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_242(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_230 as Part) {
                        Ok(state) => {
                            match match match match match match state.match_string("}") {
                                Ok(state) => self::r#GAP(state),
                                Err(state) => Err(state),
                            } {
                                Ok(state) => state.repeat(part_237 as Part),
                                Err(state) => Err(state),
                            } {
                                Err(state) => self::r#JUNK(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#loose_statements(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => {
                                    match match self::r#LEAD(state) {
                                        Ok(state) => state.repeat(part_240 as Part),
                                        Err(state) => Err(state),
                                    } {
                                        Ok(state) => state.optional(part_241 as Part),
                                        Err(state) => Err(state),
                                    }
                                }
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#ENDING(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_243(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_242 as Part)
                }
                fn part_244(state: State<'_>) -> Parsed<'_> {
                    match self::r#BLOCK_END(state) {
                        Err(state) => self::r#PROGRAM_START(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_245(state: State<'_>) -> Parsed<'_> {
                    match self::r#STOP(state) {
                        Err(state) => self::r#MEMBER_START(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_246(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_245 as Part) {
                        Ok(state) => self::r#PIECE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_247(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_246 as Part)
                }
                fn part_248(state: State<'_>) -> Parsed<'_> {
                    match self::r#LAST_ON_LINE(state) {
                        Err(state) => self::r#BLOCK_ENDING(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_249(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_244 as Part) {
                        Ok(state) => {
                            match match match self::r#JUNK(state) {
                                Err(state) => self::r#STRAY_ITEMS(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => {
                                    match match self::r#LEAD(state) {
                                        Ok(state) => state.repeat(part_247 as Part),
                                        Err(state) => Err(state),
                                    } {
                                        Ok(state) => state.optional(part_248 as Part),
                                        Err(state) => Err(state),
                                    }
                                }
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#BLOCK_ENDING(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_250(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_249 as Part)
                }
                fn part_251(state: State<'_>) -> Parsed<'_> {
                    self::r#BLOCK_END(state)
                }
                fn part_252(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_238 as Part) {
                        Ok(state) => self::r#PIECE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_253(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_252 as Part)
                }
                fn part_254(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_251 as Part) {
                        Ok(state) => {
                            match match match self::r#JUNK(state) {
                                Err(state) => self::r#STRAY_ITEMS(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => {
                                    match match self::r#LEAD(state) {
                                        Ok(state) => state.repeat(part_253 as Part),
                                        Err(state) => Err(state),
                                    } {
                                        Ok(state) => state.optional(part_248 as Part),
                                        Err(state) => Err(state),
                                    }
                                }
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#BLOCK_ENDING(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_255(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_254 as Part)
                }
                fn part_256(state: State<'_>) -> Parsed<'_> {
                    self::r#PROGRAM_END(state)
                }
                fn part_257(state: State<'_>) -> Parsed<'_> {
                    self::r#LETTER(state)
                }
                fn part_258(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("nil") {
                        Ok(state) => state.lookahead(false, part_257 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_259(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("::") {
                        Err(state) => self::r#VERTEX_START(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_258 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#PROGRAM_END(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_260(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_259 as Part) {
                        Ok(state) => self::r#TOKEN(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_261(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_260 as Part)
                }
                fn part_262(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_256 as Part) {
                        Ok(state) => {
                            match match state.match_string("::") {
                                Ok(state) => self::r#GAP(state),
                                Err(state) => Err(state),
                            } {
                                Err(state) => {
                                    match match match self::r#vertex(state) {
                                        Err(state) => self::r#TOKEN(state),
                                        Ok(state) => Ok(state),
                                    } {
                                        Ok(state) => state.repeat(part_261 as Part),
                                        Err(state) => Err(state),
                                    } {
                                        Ok(state) => state.optional(part_10 as Part),
                                        Err(state) => Err(state),
                                    }
                                }
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_263(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_262 as Part)
                }
                fn part_264(state: State<'_>) -> Parsed<'_> {
                    self::r#STATEMENT_START(state)
                }
                fn part_265(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#WORD(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("{"),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#MEMBER_START(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_266(state: State<'_>) -> Parsed<'_> {
                    match match self::r#ITEM_START(state) {
                        Err(state) => self::r#PROGRAM_START(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_265 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_267(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_266 as Part) {
                        Ok(state) => {
                            match self::r#statement(state) {
                                Err(state) => self::r#broken_statement(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_268(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_267 as Part)
                }
                fn part_269(state: State<'_>) -> Parsed<'_> {
                    match match state.lookahead(true, part_264 as Part) {
                        Ok(state) => state.sequence(part_267 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_268 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_270(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_269 as Part)
                }
                fn part_271(state: State<'_>) -> Parsed<'_> {
                    state.match_string(",")
                }
                fn part_272(state: State<'_>) -> Parsed<'_> {
                    match state.match_string(" ") {
                        Err(state) => state.match_string("\t"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_273(state: State<'_>) -> Parsed<'_> {
                    self::r#line_comment(state)
                }
                fn part_274(state: State<'_>) -> Parsed<'_> {
                    self::r#NEW_START(state)
                }
                fn part_275(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match match match match self::r#CLOSED_PARENS(
                        state,
                    ) {
                        Ok(state) => state.optional(part_271 as Part),
                        Err(state) => Err(state),
                    } {
                        Err(state) => self::r#likely_string(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#number(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#duration(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#WORD(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.repeat(part_272 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_273 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\n"),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(true, part_274 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_276(state: State<'_>) -> Parsed<'_> {
                    match self::r#CONTINUATION(state) {
                        Err(state) => self::r#PROGRAM_START(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_277(state: State<'_>) -> Parsed<'_> {
                    state.match_string(" ")
                }
                fn part_278(state: State<'_>) -> Parsed<'_> {
                    match match state.optional(part_220 as Part) {
                        Ok(state) => state.match_string("="),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_79 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_279(state: State<'_>) -> Parsed<'_> {
                    match match match state.lookahead(false, part_276 as Part) {
                        Ok(state) => self::r#WORD(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_277 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match self::r#WORD(state) {
                                Err(state) => state.match_string("("),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.sequence(part_278 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_280(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match match match match match match state
                        .match_string("always")
                    {
                        Err(state) => state.match_string("and"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("as"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("between"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("else"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("finally"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("in"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("or"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("requires"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("since"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("then"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("until"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.lookahead(false, part_257 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_281(state: State<'_>) -> Parsed<'_> {
                    self::r#BOUNDARY(state)
                }
                fn part_282(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("\"") {
                        Err(state) => state.match_string("#"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_283(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#WORD(state) {
                        Ok(state) => {
                            match state.match_string(" ") {
                                Ok(state) => state.repeat(part_277 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#WORD(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_282 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_284(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_281 as Part) {
                        Ok(state) => {
                            match state.sequence(part_283 as Part) {
                                Err(state) => self::r#PIECE(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_285(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("{") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#MEMBER_START(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_286(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_285 as Part)
                }
                fn part_287(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_286 as Part) {
                        Ok(state) => self::r#members(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_288(state: State<'_>) -> Parsed<'_> {
                    match state.match_string(";") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_289(state: State<'_>) -> Parsed<'_> {
                    match self::r#hash_comment(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_290(state: State<'_>) -> Parsed<'_> {
                    match self::r#constant(state) {
                        Err(state) => self::r#import(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_291(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match match state
                        .match_string("=")
                    {
                        Err(state) => state.match_string("("),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(","),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("!"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("&"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("|"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.repeat(part_277 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#STATEMENT_START(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_292(state: State<'_>) -> Parsed<'_> {
                    match self::r#PARENS_2(state) {
                        Err(state) => self::r#INSIDE(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_293(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("(") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_292 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string(")"),
                        Err(state) => Err(state),
                    }
                }
                fn part_294(state: State<'_>) -> Parsed<'_> {
                    match self::r#PARENS_1(state) {
                        Err(state) => self::r#INSIDE(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_295(state: State<'_>) -> Parsed<'_> {
                    match match match match state.match_string("(") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_294 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string(")"),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_296(state: State<'_>) -> Parsed<'_> {
                    self::r#INSIDE(state)
                }
                fn part_297(state: State<'_>) -> Parsed<'_> {
                    match match match match state.match_string("(") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_296 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string(")"),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_298(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(";") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match self::r#STATEMENT_START(state) {
                                Err(state) => self::r#MEMBER_START(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#ITEM_START(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_299(state: State<'_>) -> Parsed<'_> {
                    match match match match state.match_string("(") {
                        Err(state) => state.match_string(")"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("{"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("}"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_298 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_300(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_299 as Part) {
                        Ok(state) => self::r#TOKEN(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_301(state: State<'_>) -> Parsed<'_> {
                    self::r#STRAY_ITEMS(state)
                }
                fn part_302(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_301 as Part) {
                        Ok(state) => {
                            match state.lookahead(false, part_230 as Part) {
                                Err(state) => self::r#LARGE_ITEM(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_303(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_288 as Part) {
                        Ok(state) => {
                            match match state.lookahead(false, part_230 as Part) {
                                Err(state) => self::r#ITEM_START(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#PROGRAM_START(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_304(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.match_string("graph") {
                        Err(state) => state.match_string("subgraph"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#WORD(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match state.match_string("{") {
                                Err(state) => state.match_string("("),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("="),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_305(state: State<'_>) -> Parsed<'_> {
                    match self::r#WORD(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_306(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("robot") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_305 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("{"),
                        Err(state) => Err(state),
                    }
                }
                fn part_307(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("const") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LETTER(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_308(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("use") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\""),
                        Err(state) => Err(state),
                    }
                }
                fn part_309(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("#") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("!"),
                        Err(state) => Err(state),
                    }
                }
                fn part_310(state: State<'_>) -> Parsed<'_> {
                    match match match match state.match_string("P") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("("),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#VERTEX_START(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_311(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("V") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("("),
                        Err(state) => Err(state),
                    }
                }
                fn part_312(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("shared") {
                        Err(state) => state.match_string("once"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_313(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_312 as Part)
                }
                fn part_314(state: State<'_>) -> Parsed<'_> {
                    match match match state.repeat(part_313 as Part) {
                        Ok(state) => {
                            match match match state.match_string("action") {
                                Err(state) => state.match_string("condition"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("sensor"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("rule"),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match self::r#LETTER(state) {
                                Err(state) => state.match_string("!"),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_315(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("clock") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.match_string(";") {
                                Err(state) => state.match_string("every"),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_316(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match match match match match match match match match match match match match match match match state
                        .match_string("do")
                    {
                        Err(state) => state.match_string("var"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("if"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("while"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("loop"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("for"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("wait"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("call"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("try"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("retry"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("fail"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("break"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("continue"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("return"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("skip"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("parallel"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("race"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("spawn"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("within"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("guard"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("lock"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("shared"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.lookahead(false, part_257 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_317(state: State<'_>) -> Parsed<'_> {
                    match match match match state.match_string("on") {
                        Ok(state) => {
                            match state.match_string(" ") {
                                Ok(state) => state.repeat(part_277 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match self::r#LETTER(state) {
                                Ok(state) => state.repeat(part_257 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_277 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("{"),
                        Err(state) => Err(state),
                    }
                }
                fn part_318(state: State<'_>) -> Parsed<'_> {
                    state.match_string(".")
                }
                fn part_319(state: State<'_>) -> Parsed<'_> {
                    match match self::r#number(state) {
                        Ok(state) => state.match_string("."),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_318 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_320(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_319 as Part)
                }
                fn part_321(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_320 as Part) {
                        Ok(state) => self::r#number(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_322(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("\"") {
                        Ok(state) => {
                            let strings = ["\"", "\\", "\n", ")"];
                            state.skip_until(&strings)
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\""),
                        Err(state) => Err(state),
                    }
                }
                fn part_323(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("\\") {
                        Ok(state) => self::r#ANY(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_324(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("\"") {
                        Err(state) => state.match_string("\n"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_325(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_324 as Part) {
                        Ok(state) => self::r#ANY(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_326(state: State<'_>) -> Parsed<'_> {
                    match state.sequence(part_323 as Part) {
                        Err(state) => state.sequence(part_325 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_327(state: State<'_>) -> Parsed<'_> {
                    match self::r#REST_OF_LINE(state) {
                        Ok(state) => state.match_string("\")"),
                        Err(state) => Err(state),
                    }
                }
                fn part_328(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_327 as Part)
                }
                fn part_329(state: State<'_>) -> Parsed<'_> {
                    match match match match state.match_string("\"") {
                        Ok(state) => state.repeat(part_326 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\""),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_257 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_328 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_330(state: State<'_>) -> Parsed<'_> {
                    match state.repeat(part_277 as Part) {
                        Ok(state) => {
                            match match state.match_string(")") {
                                Err(state) => state.match_string(","),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string(";"),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_331(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_330 as Part)
                }
                fn part_332(state: State<'_>) -> Parsed<'_> {
                    match self::r#string(state) {
                        Ok(state) => state.lookahead(true, part_331 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_333(state: State<'_>) -> Parsed<'_> {
                    match match match state.sequence(part_322 as Part) {
                        Err(state) => state.sequence(part_329 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#RAW_STRING(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_332 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_334(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_333 as Part)
                }
                fn part_335(state: State<'_>) -> Parsed<'_> {
                    match match match match state.match_string("\"") {
                        Err(state) => state.match_string("\n"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(")"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(","),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(";"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_336(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_335 as Part) {
                        Ok(state) => self::r#ANY(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_337(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_336 as Part)
                }
                fn part_338(state: State<'_>) -> Parsed<'_> {
                    state.match_string("#")
                }
                fn part_339(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("r") {
                        Ok(state) => state.repeat(part_338 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\""),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_230 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_340(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(")") {
                        Ok(state) => state.repeat(part_277 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match match state.match_string(";") {
                                Err(state) => state.match_string("{"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("then"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("until"),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_341(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(";") {
                        Ok(state) => state.repeat(part_277 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match state.match_string("\n") {
                                Err(state) => state.match_string("}"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.lookahead(false, part_230 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_342(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("\n") {
                        Err(state) => state.sequence(part_340 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_341 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_343(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_342 as Part) {
                        Ok(state) => self::r#ANY(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_344(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_343 as Part)
                }
                fn part_345(state: State<'_>) -> Parsed<'_> {
                    match state.sequence(part_339 as Part) {
                        Err(state) => {
                            match state.match_string("\"") {
                                Ok(state) => state.repeat(part_344 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Ok(state) => Ok(state),
                    }
                }
                fn part_346(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_345 as Part)
                }
                fn part_347(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(".") {
                        Ok(state) => state.lookahead(false, part_318 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_257 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_348(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_347 as Part)
                }
                fn part_349(state: State<'_>) -> Parsed<'_> {
                    match match state.match_range('0'..'9') {
                        Ok(state) => state.repeat(part_257 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_348 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_350(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_349 as Part)
                }
                fn part_351(state: State<'_>) -> Parsed<'_> {
                    match state.repeat(part_277 as Part) {
                        Ok(state) => {
                            match state.match_string("!") {
                                Err(state) => state.match_string("["),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_352(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_351 as Part)
                }
                fn part_353(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("#") {
                        Ok(state) => state.lookahead(false, part_352 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            let strings = ["\n", "}"];
                            state.skip_until(&strings)
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_354(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_353 as Part)
                }
                fn part_355(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_354 as Part)
                }
                fn part_356(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#WRONG_QUOTE(state) {
                        Err(state) => state.match_string("\""),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("\n"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(";"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_357(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_356 as Part) {
                        Ok(state) => self::r#ANY(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_358(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_357 as Part)
                }
                fn part_359(state: State<'_>) -> Parsed<'_> {
                    match match self::r#WRONG_QUOTE(state) {
                        Ok(state) => {
                            match state.sequence(part_357 as Part) {
                                Ok(state) => state.repeat(part_358 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match self::r#WRONG_QUOTE(state) {
                                Err(state) => state.match_string("\""),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_360(state: State<'_>) -> Parsed<'_> {
                    state.match_string("\"")
                }
                fn part_361(state: State<'_>) -> Parsed<'_> {
                    match match state.sequence(part_359 as Part) {
                        Err(state) => {
                            match state.match_string("\\") {
                                Ok(state) => state.optional(part_360 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#ANY(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_362(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_361 as Part)
                }
                fn part_363(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_else(state) {
                        Ok(state) => {
                            match self::r#arm(state) {
                                Err(state) => self::r#block(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_364(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_and(state) {
                        Err(state) => self::r#keyword_or(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#keyword_finally(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_365(state: State<'_>) -> Parsed<'_> {
                    match match match match match self::r#line_comment(state) {
                        Err(state) => self::r#block_comment(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#likely_string(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#unterminated_string(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#ANY(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#plain_code(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_366(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_365 as Part)
                }
                fn part_367(state: State<'_>) -> Parsed<'_> {
                    {
                        let strings = ["//", "/*", "\"", "r#\"", "r##"];
                        state.skip_until(&strings)
                    }
                }
                fn part_368(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_367 as Part)
                }
                fn part_369(state: State<'_>) -> Parsed<'_> {
                    self::r#WORD(state)
                }
                fn part_370(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_369 as Part)
                }
                fn part_371(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(".") {
                        Ok(state) => state.match_range('0'..'9'),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_126 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_372(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_371 as Part)
                }
                fn part_373(state: State<'_>) -> Parsed<'_> {
                    match match match match state.match_string("e") {
                        Err(state) => state.match_string("E"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.optional(part_220 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_range('0'..'9'),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_126 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_374(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_373 as Part)
                }
                fn part_375(state: State<'_>) -> Parsed<'_> {
                    match match match match state.optional(part_125 as Part) {
                        Ok(state) => {
                            match state.match_range('0'..'9') {
                                Ok(state) => state.repeat(part_126 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_372 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_374 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_257 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_376(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_375 as Part)
                }
                fn part_377(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_376 as Part)
                }
                fn part_378(state: State<'_>) -> Parsed<'_> {
                    match match match match state.optional(part_125 as Part) {
                        Ok(state) => {
                            match state.match_range('0'..'9') {
                                Ok(state) => state.repeat(part_126 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_372 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match match match state.match_string("us") {
                                Err(state) => state.match_string("ms"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("s"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("min"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("h"),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_257 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_379(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_378 as Part)
                }
                fn part_380(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_379 as Part)
                }
                fn part_381(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_360 as Part) {
                        Ok(state) => self::r#ANY(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_382(state: State<'_>) -> Parsed<'_> {
                    match state.sequence(part_323 as Part) {
                        Err(state) => state.sequence(part_381 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_383(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("\"") {
                        Ok(state) => state.repeat(part_382 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\""),
                        Err(state) => Err(state),
                    }
                }
                fn part_384(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("%") {
                        Ok(state) => {
                            let strings = ["%", "\n"];
                            state.skip_until(&strings)
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("%"),
                        Err(state) => Err(state),
                    }
                }
                fn part_385(state: State<'_>) -> Parsed<'_> {
                    match match state.sequence(part_383 as Part) {
                        Err(state) => state.sequence(part_384 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#RAW_STRING(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_386(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_385 as Part)
                }
                fn part_387(state: State<'_>) -> Parsed<'_> {
                    state.repeat(part_338 as Part)
                }
                fn part_388(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("\"") {
                        Ok(state) => self::r#PEEK(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_389(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_388 as Part)
                }
                fn part_390(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_389 as Part) {
                        Ok(state) => self::r#ANY(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_391(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_390 as Part)
                }
                fn part_392(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.match_string("r") {
                        Ok(state) => state.stack_push(part_387 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\""),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_391 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\""),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#POP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_393(state: State<'_>) -> Parsed<'_> {
                    match state.match_range('0'..'~') {
                        Err(state) => state.match_range('!'..'.'),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_394(state: State<'_>) -> Parsed<'_> {
                    state.match_string("/")
                }
                fn part_395(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_394 as Part) {
                        Ok(state) => {
                            match self::r#line_comment(state) {
                                Err(state) => self::r#block_comment(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_396(state: State<'_>) -> Parsed<'_> {
                    match self::r#SPACE(state) {
                        Err(state) => state.sequence(part_395 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_397(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("//") {
                        Ok(state) => {
                            let strings = ["\n", "\u{85}", "\u{2028}", "\u{2029}"];
                            state.skip_until(&strings)
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_398(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_397 as Part)
                }
                fn part_399(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_398 as Part)
                }
                fn part_400(state: State<'_>) -> Parsed<'_> {
                    match self::r#block_comment(state) {
                        Ok(state) => self::r#comment_text(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_401(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_400 as Part)
                }
                fn part_402(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#DEEPER_COMMENT(state) {
                        Ok(state) => self::r#comment_text(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_401 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DROP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.match_string("*/") {
                                Err(state) => self::r#missing_comment_end(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_403(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("/*") {
                        Ok(state) => {
                            match state.sequence(part_402 as Part) {
                                Err(state) => self::r#unread(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_404(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_403 as Part)
                }
                fn part_405(state: State<'_>) -> Parsed<'_> {
                    {
                        let strings = ["/*", "*/"];
                        state.skip_until(&strings)
                    }
                }
                fn part_406(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_405 as Part)
                }
                fn part_407(state: State<'_>) -> Parsed<'_> {
                    match state.match_string(",") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_408(state: State<'_>) -> Parsed<'_> {
                    state.match_string("(")
                }
                fn part_409(state: State<'_>) -> Parsed<'_> {
                    state.match_string(")")
                }
                fn part_410(state: State<'_>) -> Parsed<'_> {
                    state.match_string("{")
                }
                fn part_411(state: State<'_>) -> Parsed<'_> {
                    state.match_string("]")
                }
                fn part_412(state: State<'_>) -> Parsed<'_> {
                    state.match_string("::")
                }
                fn part_413(state: State<'_>) -> Parsed<'_> {
                    state.match_string(":")
                }
                fn part_414(state: State<'_>) -> Parsed<'_> {
                    state.match_string("->")
                }
                fn part_415(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("action") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_416(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_415 as Part)
                }
                fn part_417(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("after") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_418(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_417 as Part)
                }
                fn part_419(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("always") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_420(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_419 as Part)
                }
                fn part_421(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("and") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_422(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_421 as Part)
                }
                fn part_423(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("as") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_424(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_423 as Part)
                }
                fn part_425(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("between") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_426(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_425 as Part)
                }
                fn part_427(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("break") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_428(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_427 as Part)
                }
                fn part_429(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("call") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_430(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_429 as Part)
                }
                fn part_431(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("clock") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_432(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_431 as Part)
                }
                fn part_433(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("condition") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_434(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_433 as Part)
                }
                fn part_435(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("const") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_436(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_435 as Part)
                }
                fn part_437(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("continue") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_438(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_437 as Part)
                }
                fn part_439(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("do") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_440(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_439 as Part)
                }
                fn part_441(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("else") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_442(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_441 as Part)
                }
                fn part_443(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("end") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_444(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_443 as Part)
                }
                fn part_445(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("every") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_446(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_445 as Part)
                }
                fn part_447(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("fail") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_448(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_447 as Part)
                }
                fn part_449(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("finally") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_450(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_449 as Part)
                }
                fn part_451(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("for") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_452(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_451 as Part)
                }
                fn part_453(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("goto") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_454(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_453 as Part)
                }
                fn part_455(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("graph") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_456(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_455 as Part)
                }
                fn part_457(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("guard") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_458(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_457 as Part)
                }
                fn part_459(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("if") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_460(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_459 as Part)
                }
                fn part_461(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("in") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_462(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_461 as Part)
                }
                fn part_463(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("lock") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_464(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_463 as Part)
                }
                fn part_465(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("loop") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_466(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_465 as Part)
                }
                fn part_467(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("never") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_468(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_467 as Part)
                }
                fn part_469(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("nil") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_470(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_469 as Part)
                }
                fn part_471(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("on") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_472(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_471 as Part)
                }
                fn part_473(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("once") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_474(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_473 as Part)
                }
                fn part_475(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("or") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_476(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_475 as Part)
                }
                fn part_477(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("parallel") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_478(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_477 as Part)
                }
                fn part_479(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("race") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_480(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_479 as Part)
                }
                fn part_481(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("requires") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_482(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_481 as Part)
                }
                fn part_483(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("retry") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_484(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_483 as Part)
                }
                fn part_485(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("return") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_486(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_485 as Part)
                }
                fn part_487(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("robot") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_488(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_487 as Part)
                }
                fn part_489(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("rule") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_490(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_489 as Part)
                }
                fn part_491(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("sensor") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_492(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_491 as Part)
                }
                fn part_493(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("shared") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_494(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_493 as Part)
                }
                fn part_495(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("since") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_496(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_495 as Part)
                }
                fn part_497(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("skip") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_498(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_497 as Part)
                }
                fn part_499(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("spawn") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_500(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_499 as Part)
                }
                fn part_501(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("subgraph") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_502(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_501 as Part)
                }
                fn part_503(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("then") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_504(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_503 as Part)
                }
                fn part_505(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("try") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_506(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_505 as Part)
                }
                fn part_507(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("until") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_508(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_507 as Part)
                }
                fn part_509(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("use") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_510(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_509 as Part)
                }
                fn part_511(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("var") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_512(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_511 as Part)
                }
                fn part_513(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("wait") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_514(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_513 as Part)
                }
                fn part_515(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("while") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_516(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_515 as Part)
                }
                fn part_517(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("within") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_518(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_517 as Part)
                }
                fn part_519(state: State<'_>) -> Parsed<'_> {
                    state.end_of_input()
                }
                fn part_520(state: State<'_>) -> Parsed<'_> {
                    state.stack_pop()
                }
            }
            pub use self::visible::*;
        }
        ::pest::state(
            input,
            |state| {
                match rule {
                    Rule::r#source => rules::r#source(state),
                    Rule::r#option => rules::r#option(state),
                    Rule::r#path => rules::r#path(state),
                    Rule::r#segment => rules::r#segment(state),
                    Rule::r#item => rules::r#item(state),
                    Rule::r#import => rules::r#import(state),
                    Rule::r#robot => rules::r#robot(state),
                    Rule::r#constant => rules::r#constant(state),
                    Rule::r#subgraph => rules::r#subgraph(state),
                    Rule::r#graph => rules::r#graph(state),
                    Rule::r#lock_item => rules::r#lock_item(state),
                    Rule::r#subscript => rules::r#subscript(state),
                    Rule::r#members => rules::r#members(state),
                    Rule::r#member => rules::r#member(state),
                    Rule::r#clock => rules::r#clock(state),
                    Rule::r#action => rules::r#action(state),
                    Rule::r#condition => rules::r#condition(state),
                    Rule::r#sensor => rules::r#sensor(state),
                    Rule::r#parameters => rules::r#parameters(state),
                    Rule::r#parameter => rules::r#parameter(state),
                    Rule::r#type_name => rules::r#type_name(state),
                    Rule::r#range => rules::r#range(state),
                    Rule::r#set => rules::r#set(state),
                    Rule::r#through => rules::r#through(state),
                    Rule::r#up_to => rules::r#up_to(state),
                    Rule::r#safety_rule => rules::r#safety_rule(state),
                    Rule::r#never => rules::r#never(state),
                    Rule::r#after => rules::r#after(state),
                    Rule::r#requires => rules::r#requires(state),
                    Rule::r#patterns => rules::r#patterns(state),
                    Rule::r#pattern => rules::r#pattern(state),
                    Rule::r#pattern_arguments => rules::r#pattern_arguments(state),
                    Rule::r#program => rules::r#program(state),
                    Rule::r#FIRST_VERTEX => rules::r#FIRST_VERTEX(state),
                    Rule::r#NEXT_VERTEX => rules::r#NEXT_VERTEX(state),
                    Rule::r#LIST_END => rules::r#LIST_END(state),
                    Rule::r#vertex => rules::r#vertex(state),
                    Rule::r#act => rules::r#act(state),
                    Rule::r#branch => rules::r#branch(state),
                    Rule::r#jump => rules::r#jump(state),
                    Rule::r#paper_call => rules::r#paper_call(state),
                    Rule::r#ATOMS => rules::r#ATOMS(state),
                    Rule::r#ATOM => rules::r#ATOM(state),
                    Rule::r#index => rules::r#index(state),
                    Rule::r#block => rules::r#block(state),
                    Rule::r#statement => rules::r#statement(state),
                    Rule::r#assignment => rules::r#assignment(state),
                    Rule::r#perform => rules::r#perform(state),
                    Rule::r#declaration => rules::r#declaration(state),
                    Rule::r#conditional => rules::r#conditional(state),
                    Rule::r#arm => rules::r#arm(state),
                    Rule::r#while_loop => rules::r#while_loop(state),
                    Rule::r#endless_loop => rules::r#endless_loop(state),
                    Rule::r#for_loop => rules::r#for_loop(state),
                    Rule::r#wait => rules::r#wait(state),
                    Rule::r#subgraph_call => rules::r#subgraph_call(state),
                    Rule::r#attempt => rules::r#attempt(state),
                    Rule::r#finally => rules::r#finally(state),
                    Rule::r#retry => rules::r#retry(state),
                    Rule::r#fail => rules::r#fail(state),
                    Rule::r#loop_break => rules::r#loop_break(state),
                    Rule::r#loop_continue => rules::r#loop_continue(state),
                    Rule::r#early_return => rules::r#early_return(state),
                    Rule::r#skip => rules::r#skip(state),
                    Rule::r#parallel => rules::r#parallel(state),
                    Rule::r#parallel_for => rules::r#parallel_for(state),
                    Rule::r#race => rules::r#race(state),
                    Rule::r#spawn => rules::r#spawn(state),
                    Rule::r#within => rules::r#within(state),
                    Rule::r#guard => rules::r#guard(state),
                    Rule::r#lock => rules::r#lock(state),
                    Rule::r#on_robot => rules::r#on_robot(state),
                    Rule::r#AND_BLOCK => rules::r#AND_BLOCK(state),
                    Rule::r#OR_BLOCK => rules::r#OR_BLOCK(state),
                    Rule::r#ELSE_BLOCK => rules::r#ELSE_BLOCK(state),
                    Rule::r#expression => rules::r#expression(state),
                    Rule::r#OPERAND => rules::r#OPERAND(state),
                    Rule::r#reference => rules::r#reference(state),
                    Rule::r#group => rules::r#group(state),
                    Rule::r#call => rules::r#call(state),
                    Rule::r#arguments => rules::r#arguments(state),
                    Rule::r#cast => rules::r#cast(state),
                    Rule::r#not => rules::r#not(state),
                    Rule::r#minus => rules::r#minus(state),
                    Rule::r#sum => rules::r#sum(state),
                    Rule::r#product => rules::r#product(state),
                    Rule::r#comparison => rules::r#comparison(state),
                    Rule::r#and => rules::r#and(state),
                    Rule::r#or => rules::r#or(state),
                    Rule::r#DEEPER => rules::r#DEEPER(state),
                    Rule::r#DEEPER_COMMENT => rules::r#DEEPER_COMMENT(state),
                    Rule::r#unread => rules::r#unread(state),
                    Rule::r#missing_semicolon => rules::r#missing_semicolon(state),
                    Rule::r#missing_brace => rules::r#missing_brace(state),
                    Rule::r#missing_else => rules::r#missing_else(state),
                    Rule::r#missing_branch => rules::r#missing_branch(state),
                    Rule::r#missing_list_end => rules::r#missing_list_end(state),
                    Rule::r#broken_item => rules::r#broken_item(state),
                    Rule::r#broken_member => rules::r#broken_member(state),
                    Rule::r#broken_statement => rules::r#broken_statement(state),
                    Rule::r#broken_vertex => rules::r#broken_vertex(state),
                    Rule::r#loose_statements => rules::r#loose_statements(state),
                    Rule::r#LAST_ON_LINE => rules::r#LAST_ON_LINE(state),
                    Rule::r#NEW_START => rules::r#NEW_START(state),
                    Rule::r#CONTINUATION => rules::r#CONTINUATION(state),
                    Rule::r#STOP => rules::r#STOP(state),
                    Rule::r#LEAD => rules::r#LEAD(state),
                    Rule::r#BOUNDARY => rules::r#BOUNDARY(state),
                    Rule::r#ENDING => rules::r#ENDING(state),
                    Rule::r#BLOCK_ENDING => rules::r#BLOCK_ENDING(state),
                    Rule::r#JUNK => rules::r#JUNK(state),
                    Rule::r#STRAY_ITEMS => rules::r#STRAY_ITEMS(state),
                    Rule::r#PIECE => rules::r#PIECE(state),
                    Rule::r#CLOSED_PARENS => rules::r#CLOSED_PARENS(state),
                    Rule::r#PARENS_2 => rules::r#PARENS_2(state),
                    Rule::r#PARENS_1 => rules::r#PARENS_1(state),
                    Rule::r#INSIDE => rules::r#INSIDE(state),
                    Rule::r#BLOCK_END => rules::r#BLOCK_END(state),
                    Rule::r#PROGRAM_END => rules::r#PROGRAM_END(state),
                    Rule::r#LARGE_ITEM => rules::r#LARGE_ITEM(state),
                    Rule::r#ITEM_START => rules::r#ITEM_START(state),
                    Rule::r#PROGRAM_START => rules::r#PROGRAM_START(state),
                    Rule::r#VERTEX_START => rules::r#VERTEX_START(state),
                    Rule::r#MEMBER_START => rules::r#MEMBER_START(state),
                    Rule::r#STATEMENT_START => rules::r#STATEMENT_START(state),
                    Rule::r#TOKEN => rules::r#TOKEN(state),
                    Rule::r#SYMBOL => rules::r#SYMBOL(state),
                    Rule::r#likely_string => rules::r#likely_string(state),
                    Rule::r#REST_OF_LINE => rules::r#REST_OF_LINE(state),
                    Rule::r#unterminated_string => rules::r#unterminated_string(state),
                    Rule::r#malformed_number => rules::r#malformed_number(state),
                    Rule::r#hash_comment => rules::r#hash_comment(state),
                    Rule::r#stray => rules::r#stray(state),
                    Rule::r#WRONG_QUOTE => rules::r#WRONG_QUOTE(state),
                    Rule::r#ITEM_OR_PROGRAM => rules::r#ITEM_OR_PROGRAM(state),
                    Rule::r#ELSE_PART => rules::r#ELSE_PART(state),
                    Rule::r#FURTHER_PART => rules::r#FURTHER_PART(state),
                    Rule::r#REST_OF_LIST => rules::r#REST_OF_LIST(state),
                    Rule::r#CODE_AND_THE_REST => rules::r#CODE_AND_THE_REST(state),
                    Rule::r#plain_code => rules::r#plain_code(state),
                    Rule::r#NAME => rules::r#NAME(state),
                    Rule::r#name => rules::r#name(state),
                    Rule::r#WORD => rules::r#WORD(state),
                    Rule::r#WORD_END => rules::r#WORD_END(state),
                    Rule::r#LETTER => rules::r#LETTER(state),
                    Rule::r#number => rules::r#number(state),
                    Rule::r#duration => rules::r#duration(state),
                    Rule::r#string => rules::r#string(state),
                    Rule::r#RAW_STRING => rules::r#RAW_STRING(state),
                    Rule::r#GAP => rules::r#GAP(state),
                    Rule::r#SPACE => rules::r#SPACE(state),
                    Rule::r#line_comment => rules::r#line_comment(state),
                    Rule::r#block_comment => rules::r#block_comment(state),
                    Rule::r#comment_text => rules::r#comment_text(state),
                    Rule::r#missing_comment_end => rules::r#missing_comment_end(state),
                    Rule::r#OPEN => rules::r#OPEN(state),
                    Rule::r#CLOSE => rules::r#CLOSE(state),
                    Rule::r#OPEN_BRACE => rules::r#OPEN_BRACE(state),
                    Rule::r#CLOSE_BRACE => rules::r#CLOSE_BRACE(state),
                    Rule::r#CLOSE_BRACKET => rules::r#CLOSE_BRACKET(state),
                    Rule::r#COMMA => rules::r#COMMA(state),
                    Rule::r#LAST_COMMA => rules::r#LAST_COMMA(state),
                    Rule::r#SEMICOLON => rules::r#SEMICOLON(state),
                    Rule::r#CONS => rules::r#CONS(state),
                    Rule::r#COLON => rules::r#COLON(state),
                    Rule::r#EQUALS => rules::r#EQUALS(state),
                    Rule::r#ARROW => rules::r#ARROW(state),
                    Rule::r#THEN => rules::r#THEN(state),
                    Rule::r#ELSE => rules::r#ELSE(state),
                    Rule::r#GOTO => rules::r#GOTO(state),
                    Rule::r#open => rules::r#open(state),
                    Rule::r#close => rules::r#close(state),
                    Rule::r#open_brace => rules::r#open_brace(state),
                    Rule::r#close_bracket => rules::r#close_bracket(state),
                    Rule::r#comma => rules::r#comma(state),
                    Rule::r#cons => rules::r#cons(state),
                    Rule::r#colon => rules::r#colon(state),
                    Rule::r#equals => rules::r#equals(state),
                    Rule::r#arrow => rules::r#arrow(state),
                    Rule::r#keyword_action => rules::r#keyword_action(state),
                    Rule::r#keyword_after => rules::r#keyword_after(state),
                    Rule::r#keyword_always => rules::r#keyword_always(state),
                    Rule::r#keyword_and => rules::r#keyword_and(state),
                    Rule::r#keyword_as => rules::r#keyword_as(state),
                    Rule::r#keyword_between => rules::r#keyword_between(state),
                    Rule::r#keyword_break => rules::r#keyword_break(state),
                    Rule::r#keyword_call => rules::r#keyword_call(state),
                    Rule::r#keyword_clock => rules::r#keyword_clock(state),
                    Rule::r#keyword_condition => rules::r#keyword_condition(state),
                    Rule::r#keyword_const => rules::r#keyword_const(state),
                    Rule::r#keyword_continue => rules::r#keyword_continue(state),
                    Rule::r#keyword_do => rules::r#keyword_do(state),
                    Rule::r#keyword_else => rules::r#keyword_else(state),
                    Rule::r#keyword_end => rules::r#keyword_end(state),
                    Rule::r#keyword_every => rules::r#keyword_every(state),
                    Rule::r#keyword_fail => rules::r#keyword_fail(state),
                    Rule::r#keyword_finally => rules::r#keyword_finally(state),
                    Rule::r#keyword_for => rules::r#keyword_for(state),
                    Rule::r#keyword_goto => rules::r#keyword_goto(state),
                    Rule::r#keyword_graph => rules::r#keyword_graph(state),
                    Rule::r#keyword_guard => rules::r#keyword_guard(state),
                    Rule::r#keyword_if => rules::r#keyword_if(state),
                    Rule::r#keyword_in => rules::r#keyword_in(state),
                    Rule::r#keyword_lock => rules::r#keyword_lock(state),
                    Rule::r#keyword_loop => rules::r#keyword_loop(state),
                    Rule::r#keyword_never => rules::r#keyword_never(state),
                    Rule::r#keyword_nil => rules::r#keyword_nil(state),
                    Rule::r#keyword_on => rules::r#keyword_on(state),
                    Rule::r#keyword_once => rules::r#keyword_once(state),
                    Rule::r#keyword_or => rules::r#keyword_or(state),
                    Rule::r#keyword_parallel => rules::r#keyword_parallel(state),
                    Rule::r#keyword_race => rules::r#keyword_race(state),
                    Rule::r#keyword_requires => rules::r#keyword_requires(state),
                    Rule::r#keyword_retry => rules::r#keyword_retry(state),
                    Rule::r#keyword_return => rules::r#keyword_return(state),
                    Rule::r#keyword_robot => rules::r#keyword_robot(state),
                    Rule::r#keyword_rule => rules::r#keyword_rule(state),
                    Rule::r#keyword_sensor => rules::r#keyword_sensor(state),
                    Rule::r#keyword_shared => rules::r#keyword_shared(state),
                    Rule::r#keyword_since => rules::r#keyword_since(state),
                    Rule::r#keyword_skip => rules::r#keyword_skip(state),
                    Rule::r#keyword_spawn => rules::r#keyword_spawn(state),
                    Rule::r#keyword_subgraph => rules::r#keyword_subgraph(state),
                    Rule::r#keyword_then => rules::r#keyword_then(state),
                    Rule::r#keyword_try => rules::r#keyword_try(state),
                    Rule::r#keyword_until => rules::r#keyword_until(state),
                    Rule::r#keyword_use => rules::r#keyword_use(state),
                    Rule::r#keyword_var => rules::r#keyword_var(state),
                    Rule::r#keyword_wait => rules::r#keyword_wait(state),
                    Rule::r#keyword_while => rules::r#keyword_while(state),
                    Rule::r#keyword_within => rules::r#keyword_within(state),
                    Rule::EOI => rules::EOI(state),
                }
            },
        )
    }
}
