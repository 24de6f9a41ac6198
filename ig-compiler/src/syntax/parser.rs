// @generated from ig.pest by `cargo run -p ig-grammar`. Do not edit.

pub struct Grammar;
#[allow(dead_code, non_camel_case_types, clippy::upper_case_acronyms)]
#[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub enum Rule {
    ///End-of-input
    EOI,
    r#source,
    r#option,
    r#WISH,
    r#setting,
    r#derive,
    r#PATHS,
    r#path,
    r#segment,
    r#item,
    r#import,
    r#robot,
    r#constant,
    r#subgraph,
    r#graph,
    r#PUB,
    r#enumeration,
    r#variants,
    r#variant,
    r#structure,
    r#fields,
    r#field,
    r#host_type,
    r#lock_item,
    r#subscript,
    r#members,
    r#member,
    r#clock,
    r#action,
    r#condition,
    r#sensor,
    r#robot_state,
    r#CONTRACT,
    r#clause,
    r#parameters,
    r#parameter,
    r#result,
    r#RESULT,
    r#BOUND,
    r#range,
    r#set,
    r#through,
    r#up_to,
    r#data_type,
    r#array_type,
    r#type_name,
    r#ANNOTATION,
    r#rust_type,
    r#rust_path,
    r#generics,
    r#signature,
    r#lifetime,
    r#RUST_TRAIT,
    r#RUST_TUPLE,
    r#RUST_ARGUMENT,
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
    r#named,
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
    r#catch,
    r#finally,
    r#retry,
    r#fail,
    r#loop_break,
    r#loop_continue,
    r#early_return,
    r#assertion,
    r#skip,
    r#parallel,
    r#parallel_for,
    r#race,
    r#spawn,
    r#within,
    r#guard,
    r#lock,
    r#on_robot,
    r#selection,
    r#AND_BLOCK,
    r#OR_BLOCK,
    r#ELSE_BLOCK,
    r#CAUGHT,
    r#method_statement,
    r#place,
    r#compound,
    r#COMPOUND,
    r#VALUE,
    r#CALLED,
    r#called,
    r#TEST,
    r#cases,
    r#case,
    r#choices,
    r#CHOICE,
    r#interval,
    r#wrapped,
    r#expression,
    r#head,
    r#OPERAND,
    r#IN_HEAD,
    r#PRIMARY,
    r#PREFIXES,
    r#POSTFIX,
    r#OPERATOR,
    r#reference,
    r#group,
    r#array,
    r#length,
    r#call,
    r#arguments,
    r#access,
    r#element,
    r#cast,
    r#not,
    r#minus,
    r#sum,
    r#product,
    r#shift,
    r#comparison,
    r#and,
    r#or,
    r#bit_and,
    r#bit_or,
    r#bit_xor,
    r#struct_literal,
    r#initializer,
    r#base,
    r#FIELDS_START,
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
    r#broken_case,
    r#IN_CASE,
    r#REST_OF_CASE,
    r#SEPARATOR,
    r#BRACED_ITEM,
    r#BRACES,
    r#ATTRIBUTE,
    r#loose_statements,
    r#LAST_ON_LINE,
    r#NEW_START,
    r#CONTINUATION,
    r#STOP,
    r#LEAD,
    r#BOUNDARY,
    r#ENDING,
    r#BLOCK_ENDING,
    r#CASES_START,
    r#JUNK,
    r#STRAY_ITEMS,
    r#PIECE,
    r#BRACKETS,
    r#BRACKETS_3,
    r#BRACKETS_2,
    r#BRACKETS_1,
    r#OPENER,
    r#CLOSER,
    r#FIELDS,
    r#INSIDE,
    r#BLOCK_END,
    r#PROGRAM_END,
    r#LARGE_ITEM,
    r#ITEM_START,
    r#PROGRAM_START,
    r#VERTEX_START,
    r#MEMBER_START,
    r#STATEMENT_START,
    r#MATCH_CALL,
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
    r#OPTION_OR_DERIVE,
    r#ELSE_PART,
    r#FURTHER_PART,
    r#REST_OF_LIST,
    r#CODE_AND_THE_REST,
    r#plain_code,
    r#NAME,
    r#NAMES,
    r#name,
    r#WORD,
    r#WORD_END,
    r#LETTER,
    r#number,
    r#duration,
    r#string,
    r#RAW_STRING,
    r#NUMBER,
    r#DURATION,
    r#DIGITS,
    r#HEX,
    r#INTEGER_TYPE,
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
    r#CLOSE_FIELDS,
    r#CLOSE_ANGLE,
    r#BEFORE_LENGTH,
    r#FAT_ARROW,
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
    r#close_brace,
    r#close_angle,
    r#semicolon,
    r#fat_arrow,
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
    r#keyword_assert,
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
    r#keyword_enum,
    r#keyword_every,
    r#keyword_fail,
    r#keyword_finally,
    r#keyword_for,
    r#keyword_goto,
    r#keyword_graph,
    r#keyword_guard,
    r#keyword_if,
    r#keyword_in,
    r#keyword_keeps,
    r#keyword_lock,
    r#keyword_loop,
    r#keyword_match,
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
    r#keyword_state,
    r#keyword_struct,
    r#keyword_subgraph,
    r#keyword_then,
    r#keyword_try,
    r#keyword_type,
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
            Rule::r#WISH,
            Rule::r#setting,
            Rule::r#derive,
            Rule::r#PATHS,
            Rule::r#path,
            Rule::r#segment,
            Rule::r#item,
            Rule::r#import,
            Rule::r#robot,
            Rule::r#constant,
            Rule::r#subgraph,
            Rule::r#graph,
            Rule::r#PUB,
            Rule::r#enumeration,
            Rule::r#variants,
            Rule::r#variant,
            Rule::r#structure,
            Rule::r#fields,
            Rule::r#field,
            Rule::r#host_type,
            Rule::r#lock_item,
            Rule::r#subscript,
            Rule::r#members,
            Rule::r#member,
            Rule::r#clock,
            Rule::r#action,
            Rule::r#condition,
            Rule::r#sensor,
            Rule::r#robot_state,
            Rule::r#CONTRACT,
            Rule::r#clause,
            Rule::r#parameters,
            Rule::r#parameter,
            Rule::r#result,
            Rule::r#RESULT,
            Rule::r#BOUND,
            Rule::r#range,
            Rule::r#set,
            Rule::r#through,
            Rule::r#up_to,
            Rule::r#data_type,
            Rule::r#array_type,
            Rule::r#type_name,
            Rule::r#ANNOTATION,
            Rule::r#rust_type,
            Rule::r#rust_path,
            Rule::r#generics,
            Rule::r#signature,
            Rule::r#lifetime,
            Rule::r#RUST_TRAIT,
            Rule::r#RUST_TUPLE,
            Rule::r#RUST_ARGUMENT,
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
            Rule::r#named,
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
            Rule::r#catch,
            Rule::r#finally,
            Rule::r#retry,
            Rule::r#fail,
            Rule::r#loop_break,
            Rule::r#loop_continue,
            Rule::r#early_return,
            Rule::r#assertion,
            Rule::r#skip,
            Rule::r#parallel,
            Rule::r#parallel_for,
            Rule::r#race,
            Rule::r#spawn,
            Rule::r#within,
            Rule::r#guard,
            Rule::r#lock,
            Rule::r#on_robot,
            Rule::r#selection,
            Rule::r#AND_BLOCK,
            Rule::r#OR_BLOCK,
            Rule::r#ELSE_BLOCK,
            Rule::r#CAUGHT,
            Rule::r#method_statement,
            Rule::r#place,
            Rule::r#compound,
            Rule::r#COMPOUND,
            Rule::r#VALUE,
            Rule::r#CALLED,
            Rule::r#called,
            Rule::r#TEST,
            Rule::r#cases,
            Rule::r#case,
            Rule::r#choices,
            Rule::r#CHOICE,
            Rule::r#interval,
            Rule::r#wrapped,
            Rule::r#expression,
            Rule::r#head,
            Rule::r#OPERAND,
            Rule::r#IN_HEAD,
            Rule::r#PRIMARY,
            Rule::r#PREFIXES,
            Rule::r#POSTFIX,
            Rule::r#OPERATOR,
            Rule::r#reference,
            Rule::r#group,
            Rule::r#array,
            Rule::r#length,
            Rule::r#call,
            Rule::r#arguments,
            Rule::r#access,
            Rule::r#element,
            Rule::r#cast,
            Rule::r#not,
            Rule::r#minus,
            Rule::r#sum,
            Rule::r#product,
            Rule::r#shift,
            Rule::r#comparison,
            Rule::r#and,
            Rule::r#or,
            Rule::r#bit_and,
            Rule::r#bit_or,
            Rule::r#bit_xor,
            Rule::r#struct_literal,
            Rule::r#initializer,
            Rule::r#base,
            Rule::r#FIELDS_START,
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
            Rule::r#broken_case,
            Rule::r#IN_CASE,
            Rule::r#REST_OF_CASE,
            Rule::r#SEPARATOR,
            Rule::r#BRACED_ITEM,
            Rule::r#BRACES,
            Rule::r#ATTRIBUTE,
            Rule::r#loose_statements,
            Rule::r#LAST_ON_LINE,
            Rule::r#NEW_START,
            Rule::r#CONTINUATION,
            Rule::r#STOP,
            Rule::r#LEAD,
            Rule::r#BOUNDARY,
            Rule::r#ENDING,
            Rule::r#BLOCK_ENDING,
            Rule::r#CASES_START,
            Rule::r#JUNK,
            Rule::r#STRAY_ITEMS,
            Rule::r#PIECE,
            Rule::r#BRACKETS,
            Rule::r#BRACKETS_3,
            Rule::r#BRACKETS_2,
            Rule::r#BRACKETS_1,
            Rule::r#OPENER,
            Rule::r#CLOSER,
            Rule::r#FIELDS,
            Rule::r#INSIDE,
            Rule::r#BLOCK_END,
            Rule::r#PROGRAM_END,
            Rule::r#LARGE_ITEM,
            Rule::r#ITEM_START,
            Rule::r#PROGRAM_START,
            Rule::r#VERTEX_START,
            Rule::r#MEMBER_START,
            Rule::r#STATEMENT_START,
            Rule::r#MATCH_CALL,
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
            Rule::r#OPTION_OR_DERIVE,
            Rule::r#ELSE_PART,
            Rule::r#FURTHER_PART,
            Rule::r#REST_OF_LIST,
            Rule::r#CODE_AND_THE_REST,
            Rule::r#plain_code,
            Rule::r#NAME,
            Rule::r#NAMES,
            Rule::r#name,
            Rule::r#WORD,
            Rule::r#WORD_END,
            Rule::r#LETTER,
            Rule::r#number,
            Rule::r#duration,
            Rule::r#string,
            Rule::r#RAW_STRING,
            Rule::r#NUMBER,
            Rule::r#DURATION,
            Rule::r#DIGITS,
            Rule::r#HEX,
            Rule::r#INTEGER_TYPE,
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
            Rule::r#CLOSE_FIELDS,
            Rule::r#CLOSE_ANGLE,
            Rule::r#BEFORE_LENGTH,
            Rule::r#FAT_ARROW,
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
            Rule::r#close_brace,
            Rule::r#close_angle,
            Rule::r#semicolon,
            Rule::r#fat_arrow,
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
            Rule::r#keyword_assert,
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
            Rule::r#keyword_enum,
            Rule::r#keyword_every,
            Rule::r#keyword_fail,
            Rule::r#keyword_finally,
            Rule::r#keyword_for,
            Rule::r#keyword_goto,
            Rule::r#keyword_graph,
            Rule::r#keyword_guard,
            Rule::r#keyword_if,
            Rule::r#keyword_in,
            Rule::r#keyword_keeps,
            Rule::r#keyword_lock,
            Rule::r#keyword_loop,
            Rule::r#keyword_match,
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
            Rule::r#keyword_state,
            Rule::r#keyword_struct,
            Rule::r#keyword_subgraph,
            Rule::r#keyword_then,
            Rule::r#keyword_try,
            Rule::r#keyword_type,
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
                pub fn r#WISH(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.sequence(part_12 as Part) {
                        Err(state) => self::r#path(state),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#setting(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#setting, part_14 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#derive(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#derive, part_16 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#PATHS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_21 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#path(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#path, part_26 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#segment(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#segment, part_30 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#item(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#item, part_31 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#import(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#import, part_33 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#robot(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#robot, part_36 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#constant(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#constant, part_38 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#subgraph(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#subgraph, part_41 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#graph(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#graph, part_45 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#PUB(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.optional(part_48 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#enumeration(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#enumeration, part_50 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#variants(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#variants, part_56 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#variant(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#variant, part_59 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#structure(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#structure, part_61 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#fields(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#fields, part_67 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#field(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#field, part_69 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#host_type(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#host_type, part_71 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#lock_item(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#lock_item, part_74 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#subscript(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#subscript, part_76 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#members(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#members, part_79 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#member(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#member, part_80 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#clock(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#clock, part_84 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#action(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#action, part_89 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#condition(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#condition, part_91 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#sensor(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#sensor, part_93 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#robot_state(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#robot_state, part_97 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CONTRACT(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_105 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#clause(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#clause, part_107 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#parameters(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#parameters, part_113 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#parameter(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#parameter, part_115 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#result(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#result, part_120 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#RESULT(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.optional(part_123 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#BOUND(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.optional(part_125 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#range(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#range, part_127 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#set(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#set, part_131 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#through(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#through, part_132 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#up_to(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#up_to, part_135 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#data_type(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#data_type, part_142 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#array_type(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#array_type, part_144 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#type_name(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#type_name, part_148 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ANNOTATION(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.optional(part_150 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#rust_type(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#rust_type, part_164 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#rust_path(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#rust_path, part_167 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#generics(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#generics, part_171 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#signature(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#signature, part_174 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#lifetime(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#lifetime, part_177 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#RUST_TRAIT(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match self::r#rust_path(state) {
                        Ok(state) => state.optional(part_178 as Part),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#RUST_TUPLE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_183 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#RUST_ARGUMENT(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match match self::r#lifetime(state) {
                        Err(state) => self::r#number(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Err(state) => state.sequence(part_186 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#safety_rule(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#safety_rule, part_188 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#never(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#never, part_190 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#after(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#after, part_192 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#requires(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#requires, part_196 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#patterns(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#patterns, part_199 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#pattern(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#pattern, part_203 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#pattern_arguments(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#pattern_arguments, part_205 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#program(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#program, part_210 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#FIRST_VERTEX(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_211 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#NEXT_VERTEX(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_212 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#LIST_END(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_213 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#vertex(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#vertex, part_215 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#act(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#act, part_218 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#branch(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#branch, part_220 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#jump(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#jump, part_222 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#paper_call(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#paper_call, part_224 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ATOMS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_229 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ATOM(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match match match self::r#number(state) {
                        Err(state) => self::r#string(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Err(state) => self::r#named(state),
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
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#named(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#named, part_230 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#index(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#index, part_237 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#block(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#block, part_241 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#statement(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#statement, part_242 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#assignment(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#assignment, part_247 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#perform(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#perform, part_251 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#declaration(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#declaration, part_253 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#conditional(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#conditional, part_257 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#arm(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#arm, part_259 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#while_loop(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#while_loop, part_261 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#endless_loop(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#endless_loop, part_263 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#for_loop(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#for_loop, part_267 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#wait(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#wait, part_269 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#subgraph_call(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#subgraph_call, part_271 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#attempt(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#attempt, part_275 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#catch(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#catch, part_286 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#finally(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#finally, part_288 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#retry(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#retry, part_290 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#fail(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#fail, part_293 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#loop_break(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#loop_break, part_295 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#loop_continue(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#loop_continue, part_297 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#early_return(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#early_return, part_300 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#assertion(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#assertion, part_302 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#skip(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#skip, part_304 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#parallel(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#parallel, part_307 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#parallel_for(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#parallel_for, part_309 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#race(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#race, part_312 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#spawn(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#spawn, part_314 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#within(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#within, part_316 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#guard(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#guard, part_318 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#lock(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#lock, part_320 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#on_robot(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#on_robot, part_322 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#selection(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#selection, part_324 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#AND_BLOCK(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_325 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#OR_BLOCK(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_326 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ELSE_BLOCK(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_327 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CAUGHT(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match self::r#string(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Err(state) => self::r#named(state),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#method_statement(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#method_statement, part_332 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#place(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#place, part_334 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#compound(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#compound, part_244 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#COMPOUND(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_335 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#VALUE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match self::r#CALLED(state) {
                        Err(state) => self::r#expression(state),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CALLED(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_337 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#called(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#called, part_339 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#TEST(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.sequence(part_340 as Part) {
                        Err(state) => self::r#head(state),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#cases(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#cases, part_343 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#case(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#case, part_345 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#choices(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#choices, part_350 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CHOICE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match state.sequence(part_354 as Part) {
                        Err(state) => state.sequence(part_358 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#ATOM(state),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#interval(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#interval, part_361 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#wrapped(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#wrapped, part_363 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#expression(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#expression, part_367 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#head(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#head, part_370 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#OPERAND(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_376 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#IN_HEAD(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_380 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#PRIMARY(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match match match match match self::r#number(state) {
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
                    } {
                        Err(state) => self::r#array(state),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#PREFIXES(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.repeat(part_381 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#POSTFIX(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.sequence(part_385 as Part) {
                        Err(state) => state.sequence(part_386 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#OPERATOR(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match match match match match match self::r#sum(state) {
                        Err(state) => self::r#product(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_388 as Part),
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
                        Err(state) => state.sequence(part_390 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#reference(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#reference, part_392 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#group(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#group, part_394 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#array(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#array, part_401 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#length(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#length, part_403 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#call(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#call, part_405 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#arguments(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#arguments, part_409 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#access(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#access, part_411 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#element(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#element, part_413 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#cast(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#cast, part_415 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#not(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#not, part_416 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#minus(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#minus, part_420 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#sum(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#sum, part_421 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#product(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#product, part_422 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#shift(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#shift, part_387 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#comparison(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#comparison, part_423 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#and(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#and, part_424 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#or(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#or, part_425 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#bit_and(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#bit_and, part_145 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#bit_or(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#bit_or, part_426 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#bit_xor(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#bit_xor, part_427 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#struct_literal(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#struct_literal, part_434 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#initializer(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#initializer, part_437 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#base(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#base, part_439 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#FIELDS_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_443 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#DEEPER(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_446 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#DEEPER_COMMENT(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_448 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#unread(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#unread, part_451 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_semicolon(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#missing_semicolon, part_456 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_brace(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#missing_brace, part_445 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_else(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#missing_else, part_445 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_branch(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#missing_branch, part_445 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_list_end(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#missing_list_end, part_445 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#broken_item(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#broken_item, part_463 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#broken_member(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#broken_member, part_470 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#broken_statement(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#broken_statement, part_475 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#broken_vertex(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#broken_vertex, part_482 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#broken_case(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#broken_case, part_491 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#IN_CASE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_493 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#REST_OF_CASE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match match match self::r#IN_CASE(state) {
                        Ok(state) => state.repeat(part_494 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_495 as Part),
                        Err(state) => Err(state),
                    } {
                        Err(state) => self::r#BRACES(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.repeat(part_497 as Part),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#SEPARATOR(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string(",") {
                        Err(state) => state.match_string(";"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#BRACED_ITEM(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_511 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#BRACES(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_515 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ATTRIBUTE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_516 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#loose_statements(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#loose_statements, part_523 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#LAST_ON_LINE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_529 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#NEW_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_533 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CONTINUATION(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_534 as Part)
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
                    state.sequence(part_538 as Part)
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
                        Err(state) => state.match_string("}"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_540 as Part),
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
                    match state.sequence(part_541 as Part) {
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
                    match match match state.sequence(part_543 as Part) {
                        Err(state) => self::r#block(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.optional(part_510 as Part),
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
                pub fn r#CASES_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_547 as Part)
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
                        Ok(state) => state.repeat(part_510 as Part),
                        Err(state) => Err(state),
                    } {
                        Err(state) => {
                            match match self::r#hash_comment(state) {
                                Ok(state) => self::r#GAP(state),
                                Err(state) => Err(state),
                            } {
                                Ok(state) => state.repeat(part_548 as Part),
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
                    match match match match match match self::r#constant(state) {
                        Err(state) => self::r#import(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#enumeration(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#structure(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#host_type(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#derive(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.repeat(part_549 as Part),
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
                    match match match self::r#BRACKETS(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Err(state) => state.sequence(part_550 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#TOKEN(state),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#BRACKETS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.sequence(part_552 as Part) {
                        Err(state) => state.sequence(part_553 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#BRACKETS_3(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.sequence(part_555 as Part) {
                        Err(state) => state.sequence(part_556 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#BRACKETS_2(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.sequence(part_558 as Part) {
                        Err(state) => state.sequence(part_559 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#BRACKETS_1(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.sequence(part_561 as Part) {
                        Err(state) => state.sequence(part_562 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#OPENER(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string("(") {
                        Err(state) => state.match_string("["),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CLOSER(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.match_string(")") {
                        Err(state) => state.match_string("]"),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#FIELDS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_564 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#INSIDE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_567 as Part)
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
                        Err(state) => state.sequence(part_569 as Part),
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
                    state.sequence(part_570 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#LARGE_ITEM(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.sequence(part_571 as Part) {
                        Err(state) => state.sequence(part_572 as Part),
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
                        Err(state) => state.sequence(part_573 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_574 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_577 as Part),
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
                    state.sequence(part_578 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#VERTEX_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_579 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#MEMBER_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match state.sequence(part_582 as Part) {
                        Err(state) => state.sequence(part_583 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_584 as Part),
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
                    match match match match state.sequence(part_585 as Part) {
                        Err(state) => state.sequence(part_586 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#MATCH_CALL(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_587 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_588 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#MATCH_CALL(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_589 as Part)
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
                        Err(state) => state.sequence(part_594 as Part),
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
                    match match match match match match match match match match match match match match match match match match match match match match match state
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
                        Err(state) => state.match_string("^"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(".."),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_595 as Part),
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
                    state.rule(Rule::r#likely_string, part_608 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#REST_OF_LINE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match state.sequence(part_610 as Part) {
                        Ok(state) => state.repeat(part_611 as Part),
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
                    state.rule(Rule::r#unterminated_string, part_620 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#malformed_number(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#malformed_number, part_624 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#hash_comment(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#hash_comment, part_629 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#stray(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#stray, part_640 as Part)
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
                pub fn r#OPTION_OR_DERIVE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match self::r#option(state) {
                        Err(state) => self::r#derive(state),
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
                    state.sequence(part_641 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#FURTHER_PART(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_642 as Part)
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
                        Ok(state) => state.repeat(part_644 as Part),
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
                    state.rule(Rule::r#plain_code, part_646 as Part)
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
                pub fn r#NAMES(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match self::r#NAME(state) {
                        Ok(state) => state.repeat(part_648 as Part),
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
                    state.rule(Rule::r#name, part_650 as Part)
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
                        Ok(state) => state.repeat(part_46 as Part),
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
                    match state.lookahead(false, part_46 as Part) {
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
                    state.rule(Rule::r#number, part_653 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#duration(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#duration, part_656 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#string(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#string, part_662 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#RAW_STRING(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_668 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#NUMBER(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_683 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#DURATION(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_684 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#DIGITS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match state.match_range('0'..'9') {
                        Ok(state) => state.repeat(part_685 as Part),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#HEX(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match state.match_range('0'..'9') {
                        Err(state) => state.match_range('a'..'f'),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_range('A'..'F'),
                        Ok(state) => Ok(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#INTEGER_TYPE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.sequence(part_686 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#GAP(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match state.repeat(part_531 as Part) {
                        Ok(state) => {
                            match state.lookahead(true, part_687 as Part) {
                                Err(state) => state.repeat(part_690 as Part),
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
                    state.rule(Rule::r#line_comment, part_693 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#block_comment(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#block_comment, part_698 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#comment_text(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#comment_text, part_700 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_comment_end(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#missing_comment_end, part_445 as Part)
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
                pub fn r#CLOSE_FIELDS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string("}") {
                        Err(state) => self::r#close_brace(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CLOSE_ANGLE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string(">") {
                        Err(state) => self::r#close_angle(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#BEFORE_LENGTH(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string(";") {
                        Err(state) => self::r#semicolon(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#FAT_ARROW(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    match match state.match_string("=>") {
                        Err(state) => self::r#fat_arrow(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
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
                    state.optional(part_701 as Part)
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
                    state.rule(Rule::r#open, part_702 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#close(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#close, part_703 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#open_brace(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#open_brace, part_101 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#close_brace(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#close_brace, part_330 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#close_angle(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#close_angle, part_704 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#semicolon(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#semicolon, part_395 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#fat_arrow(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#fat_arrow, part_484 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#close_bracket(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#close_bracket, part_705 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#comma(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#comma, part_524 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#cons(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#cons, part_706 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#colon(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#colon, part_276 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#equals(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#equals, part_133 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#arrow(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#arrow, part_121 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_action(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_action, part_708 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_after(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_after, part_710 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_always(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_always, part_712 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_and(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_and, part_714 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_as(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_as, part_716 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_assert(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_assert, part_718 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_between(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_between, part_720 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_break(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_break, part_722 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_call(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_call, part_724 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_clock(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_clock, part_726 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_condition(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_condition, part_728 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_const(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_const, part_730 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_continue(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_continue, part_732 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_do(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_do, part_734 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_else(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_else, part_736 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_end(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_end, part_738 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_enum(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_enum, part_740 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_every(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_every, part_742 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_fail(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_fail, part_744 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_finally(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_finally, part_746 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_for(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_for, part_748 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_goto(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_goto, part_750 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_graph(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_graph, part_752 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_guard(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_guard, part_754 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_if(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_if, part_756 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_in(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_in, part_758 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_keeps(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_keeps, part_760 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_lock(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_lock, part_762 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_loop(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_loop, part_764 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_match(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_match, part_766 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_never(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_never, part_768 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_nil(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_nil, part_770 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_on(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_on, part_772 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_once(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_once, part_774 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_or(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_or, part_776 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_parallel(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_parallel, part_778 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_race(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_race, part_780 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_requires(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_requires, part_782 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_retry(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_retry, part_784 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_return(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_return, part_786 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_robot(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_robot, part_788 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_rule(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_rule, part_790 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_sensor(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_sensor, part_792 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_shared(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_shared, part_794 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_since(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_since, part_796 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_skip(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_skip, part_798 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_spawn(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_spawn, part_800 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_state(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_state, part_802 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_struct(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_struct, part_804 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_subgraph(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_subgraph, part_806 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_then(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_then, part_808 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_try(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_try, part_810 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_type(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_type, part_812 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_until(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_until, part_814 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_use(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_use, part_816 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_var(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_var, part_818 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_wait(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_wait, part_820 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_while(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_while, part_822 as Part)
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_within(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#keyword_within, part_824 as Part)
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
                    state.rule(Rule::EOI, part_825 as Part)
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
                    state.restore_on_err(part_826 as Part)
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
                    match match match match self::r#item(state) {
                        Err(state) => self::r#option(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#derive(state),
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
                        Ok(state) => self::r#WISH(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_3(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_2 as Part)
                }
                fn part_4(state: State<'_>) -> Parsed<'_> {
                    match match self::r#WISH(state) {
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
                    match match match match self::r#WORD(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("="),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#number(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_11(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_10 as Part)
                }
                fn part_12(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_11 as Part) {
                        Ok(state) => self::r#setting(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_13(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#NAME(state) {
                        Ok(state) => state.match_string("="),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#number(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_14(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_13 as Part)
                }
                fn part_15(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match match state
                        .match_string("#")
                    {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("["),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("derive"),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#OPEN(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#PATHS(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_BRACKET(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_16(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_15 as Part)
                }
                fn part_17(state: State<'_>) -> Parsed<'_> {
                    match self::r#COMMA(state) {
                        Ok(state) => self::r#path(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_18(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_17 as Part)
                }
                fn part_19(state: State<'_>) -> Parsed<'_> {
                    match match self::r#path(state) {
                        Ok(state) => state.repeat(part_18 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_20(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_19 as Part)
                }
                fn part_21(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_20 as Part) {
                        Ok(state) => self::r#CLOSE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_22(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("::") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_23(state: State<'_>) -> Parsed<'_> {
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
                fn part_24(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_23 as Part)
                }
                fn part_25(state: State<'_>) -> Parsed<'_> {
                    match match match state.optional(part_22 as Part) {
                        Ok(state) => self::r#segment(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_24 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_26(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_25 as Part)
                }
                fn part_27(state: State<'_>) -> Parsed<'_> {
                    state.match_string("r#")
                }
                fn part_28(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_27 as Part) {
                        Ok(state) => self::r#WORD(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_29(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_28 as Part)
                }
                fn part_30(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_29 as Part)
                }
                fn part_31(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match match self::r#import(
                        state,
                    ) {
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
                    } {
                        Err(state) => self::r#enumeration(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#structure(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#host_type(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_32(state: State<'_>) -> Parsed<'_> {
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
                fn part_33(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_32 as Part)
                }
                fn part_34(state: State<'_>) -> Parsed<'_> {
                    self::r#NAME(state)
                }
                fn part_35(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_robot(state) {
                        Ok(state) => state.optional(part_34 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#members(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_36(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_35 as Part)
                }
                fn part_37(state: State<'_>) -> Parsed<'_> {
                    match match match match match match self::r#PUB(state) {
                        Ok(state) => self::r#keyword_const(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#ANNOTATION(state),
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
                fn part_38(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_37 as Part)
                }
                fn part_39(state: State<'_>) -> Parsed<'_> {
                    self::r#parameters(state)
                }
                fn part_40(state: State<'_>) -> Parsed<'_> {
                    match match match match match self::r#PUB(state) {
                        Ok(state) => self::r#keyword_subgraph(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_39 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#RESULT(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_41(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_40 as Part)
                }
                fn part_42(state: State<'_>) -> Parsed<'_> {
                    match match self::r#EQUALS(state) {
                        Ok(state) => self::r#program(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_43(state: State<'_>) -> Parsed<'_> {
                    match match state.optional(part_39 as Part) {
                        Ok(state) => self::r#RESULT(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_44(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#PUB(state) {
                        Ok(state) => self::r#keyword_graph(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.sequence(part_42 as Part) {
                                Err(state) => state.sequence(part_43 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_45(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_44 as Part)
                }
                fn part_46(state: State<'_>) -> Parsed<'_> {
                    self::r#LETTER(state)
                }
                fn part_47(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("pub") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(true, part_46 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_48(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_47 as Part)
                }
                fn part_49(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#PUB(state) {
                        Ok(state) => self::r#keyword_enum(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#variants(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_50(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_49 as Part)
                }
                fn part_51(state: State<'_>) -> Parsed<'_> {
                    match self::r#COMMA(state) {
                        Ok(state) => self::r#variant(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_52(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_51 as Part)
                }
                fn part_53(state: State<'_>) -> Parsed<'_> {
                    match match self::r#variant(state) {
                        Ok(state) => state.repeat(part_52 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_54(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_53 as Part)
                }
                fn part_55(state: State<'_>) -> Parsed<'_> {
                    match match self::r#OPEN_BRACE(state) {
                        Ok(state) => state.optional(part_54 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_FIELDS(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_56(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_55 as Part)
                }
                fn part_57(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("=") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_58(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_57 as Part)
                }
                fn part_59(state: State<'_>) -> Parsed<'_> {
                    match self::r#NAME(state) {
                        Ok(state) => state.optional(part_58 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_60(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#PUB(state) {
                        Ok(state) => self::r#keyword_struct(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#fields(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_61(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_60 as Part)
                }
                fn part_62(state: State<'_>) -> Parsed<'_> {
                    match self::r#COMMA(state) {
                        Ok(state) => self::r#field(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_63(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_62 as Part)
                }
                fn part_64(state: State<'_>) -> Parsed<'_> {
                    match match self::r#field(state) {
                        Ok(state) => state.repeat(part_63 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_65(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_64 as Part)
                }
                fn part_66(state: State<'_>) -> Parsed<'_> {
                    match match self::r#OPEN_BRACE(state) {
                        Ok(state) => state.optional(part_65 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_FIELDS(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_67(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_66 as Part)
                }
                fn part_68(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#PUB(state) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#COLON(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#data_type(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#BOUND(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_69(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_68 as Part)
                }
                fn part_70(state: State<'_>) -> Parsed<'_> {
                    match match match match match self::r#PUB(state) {
                        Ok(state) => self::r#keyword_type(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#EQUALS(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#rust_type(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_71(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_70 as Part)
                }
                fn part_72(state: State<'_>) -> Parsed<'_> {
                    self::r#subscript(state)
                }
                fn part_73(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_lock(state) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_72 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_74(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_73 as Part)
                }
                fn part_75(state: State<'_>) -> Parsed<'_> {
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
                fn part_76(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_75 as Part)
                }
                fn part_77(state: State<'_>) -> Parsed<'_> {
                    match self::r#member(state) {
                        Err(state) => self::r#broken_member(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_78(state: State<'_>) -> Parsed<'_> {
                    match match self::r#OPEN_BRACE(state) {
                        Ok(state) => state.repeat(part_77 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_BRACE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_79(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_78 as Part)
                }
                fn part_80(state: State<'_>) -> Parsed<'_> {
                    match match match match match self::r#action(state) {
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
                    } {
                        Err(state) => self::r#robot_state(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_81(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_every(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_82(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_81 as Part)
                }
                fn part_83(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_clock(state) {
                        Ok(state) => state.optional(part_82 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_84(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_83 as Part)
                }
                fn part_85(state: State<'_>) -> Parsed<'_> {
                    self::r#keyword_once(state)
                }
                fn part_86(state: State<'_>) -> Parsed<'_> {
                    self::r#keyword_shared(state)
                }
                fn part_87(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_shared(state) {
                        Ok(state) => state.optional(part_85 as Part),
                        Err(state) => Err(state),
                    } {
                        Err(state) => {
                            match self::r#keyword_once(state) {
                                Ok(state) => state.optional(part_86 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Ok(state) => Ok(state),
                    }
                }
                fn part_88(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.optional(part_87 as Part) {
                        Ok(state) => self::r#keyword_action(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#parameters(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#RESULT(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CONTRACT(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_89(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_88 as Part)
                }
                fn part_90(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_condition(state) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#parameters(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CONTRACT(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_91(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_90 as Part)
                }
                fn part_92(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#keyword_sensor(state) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#parameters(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#result(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CONTRACT(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_93(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_92 as Part)
                }
                fn part_94(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#COLON(state) {
                        Ok(state) => self::r#data_type(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#BOUND(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_58 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_95(state: State<'_>) -> Parsed<'_> {
                    match self::r#EQUALS(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_96(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_state(state) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.sequence(part_94 as Part) {
                                Err(state) => state.sequence(part_95 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_97(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_96 as Part)
                }
                fn part_98(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("requires") {
                        Err(state) => state.match_string("keeps"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_99(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_98 as Part) {
                        Ok(state) => self::r#clause(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_100(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_99 as Part)
                }
                fn part_101(state: State<'_>) -> Parsed<'_> {
                    state.match_string("{")
                }
                fn part_102(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("{") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#MEMBER_START(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_103(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_102 as Part)
                }
                fn part_104(state: State<'_>) -> Parsed<'_> {
                    match match state.lookahead(true, part_101 as Part) {
                        Ok(state) => state.lookahead(false, part_103 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_105(state: State<'_>) -> Parsed<'_> {
                    match state.repeat(part_100 as Part) {
                        Ok(state) => {
                            match state.sequence(part_104 as Part) {
                                Err(state) => self::r#SEMICOLON(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_106(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_requires(state) {
                        Err(state) => self::r#keyword_keeps(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#head(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_107(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_106 as Part)
                }
                fn part_108(state: State<'_>) -> Parsed<'_> {
                    match self::r#COMMA(state) {
                        Ok(state) => self::r#parameter(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_109(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_108 as Part)
                }
                fn part_110(state: State<'_>) -> Parsed<'_> {
                    match match self::r#parameter(state) {
                        Ok(state) => state.repeat(part_109 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_111(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_110 as Part)
                }
                fn part_112(state: State<'_>) -> Parsed<'_> {
                    match match self::r#OPEN(state) {
                        Ok(state) => state.optional(part_111 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_113(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_112 as Part)
                }
                fn part_114(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#NAME(state) {
                        Ok(state) => self::r#COLON(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#data_type(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#BOUND(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_58 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_115(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_114 as Part)
                }
                fn part_116(state: State<'_>) -> Parsed<'_> {
                    state.match_string("in")
                }
                fn part_117(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_116 as Part) {
                        Ok(state) => self::r#BOUND(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_118(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_117 as Part)
                }
                fn part_119(state: State<'_>) -> Parsed<'_> {
                    match match self::r#ARROW(state) {
                        Ok(state) => self::r#data_type(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_118 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_120(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_119 as Part)
                }
                fn part_121(state: State<'_>) -> Parsed<'_> {
                    state.match_string("->")
                }
                fn part_122(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_121 as Part) {
                        Ok(state) => self::r#result(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_123(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_122 as Part)
                }
                fn part_124(state: State<'_>) -> Parsed<'_> {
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
                fn part_125(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_124 as Part)
                }
                fn part_126(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#head(state) {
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
                        Ok(state) => self::r#head(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_127(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_126 as Part)
                }
                fn part_128(state: State<'_>) -> Parsed<'_> {
                    match self::r#COMMA(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_129(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_128 as Part)
                }
                fn part_130(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.match_string("[") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_129 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_BRACKET(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_131(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_130 as Part)
                }
                fn part_132(state: State<'_>) -> Parsed<'_> {
                    state.match_string("..=")
                }
                fn part_133(state: State<'_>) -> Parsed<'_> {
                    state.match_string("=")
                }
                fn part_134(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("..") {
                        Ok(state) => state.lookahead(false, part_133 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_135(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_134 as Part)
                }
                fn part_136(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(",") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#data_type(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_137(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_136 as Part)
                }
                fn part_138(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match state.match_string("<") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DEEPER(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#data_type(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_137 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DROP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_ANGLE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_139(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_138 as Part)
                }
                fn part_140(state: State<'_>) -> Parsed<'_> {
                    state.match_string("[")
                }
                fn part_141(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_140 as Part) {
                        Ok(state) => self::r#array_type(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_142(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#type_name(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_139 as Part),
                        Err(state) => Err(state),
                    } {
                        Err(state) => state.sequence(part_141 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_143(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match state.match_string("[") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DEEPER(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#data_type(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#BEFORE_LENGTH(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DROP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_BRACKET(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_144(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_143 as Part)
                }
                fn part_145(state: State<'_>) -> Parsed<'_> {
                    state.match_string("&")
                }
                fn part_146(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_145 as Part) {
                        Ok(state) => self::r#WORD(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_147(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_146 as Part)
                }
                fn part_148(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_147 as Part)
                }
                fn part_149(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(":") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#data_type(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_150(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_149 as Part)
                }
                fn part_151(state: State<'_>) -> Parsed<'_> {
                    match self::r#lifetime(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_152(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("mut") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_153(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_152 as Part)
                }
                fn part_154(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("*") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.match_string("const") {
                                Err(state) => state.match_string("mut"),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_155(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.match_string("&") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_151 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_153 as Part),
                        Err(state) => Err(state),
                    } {
                        Err(state) => state.sequence(part_154 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#rust_type(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_156(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(";") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match self::r#number(state) {
                                Ok(state) => self::r#GAP(state),
                                Err(state) => Err(state),
                            } {
                                Err(state) => self::r#path(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_157(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_156 as Part)
                }
                fn part_158(state: State<'_>) -> Parsed<'_> {
                    match match match match state.match_string("[") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#rust_type(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_157 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_BRACKET(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_159(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("+") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match self::r#lifetime(state) {
                                Ok(state) => self::r#GAP(state),
                                Err(state) => Err(state),
                            } {
                                Err(state) => self::r#RUST_TRAIT(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_160(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_159 as Part)
                }
                fn part_161(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("dyn") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#RUST_TRAIT(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_160 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_162(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("fn") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#signature(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_163(state: State<'_>) -> Parsed<'_> {
                    match match self::r#DEEPER(state) {
                        Ok(state) => {
                            match match match match match state
                                .sequence(part_155 as Part)
                            {
                                Err(state) => state.sequence(part_158 as Part),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.sequence(part_161 as Part),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.sequence(part_162 as Part),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#RUST_TUPLE(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#rust_path(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DROP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_164(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_163 as Part)
                }
                fn part_165(state: State<'_>) -> Parsed<'_> {
                    self::r#generics(state)
                }
                fn part_166(state: State<'_>) -> Parsed<'_> {
                    match match match match state.optional(part_22 as Part) {
                        Ok(state) => self::r#segment(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_24 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_165 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_167(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_166 as Part)
                }
                fn part_168(state: State<'_>) -> Parsed<'_> {
                    match self::r#COMMA(state) {
                        Ok(state) => self::r#RUST_ARGUMENT(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_169(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_168 as Part)
                }
                fn part_170(state: State<'_>) -> Parsed<'_> {
                    match match match match match match state.optional(part_22 as Part) {
                        Ok(state) => state.match_string("<"),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#RUST_ARGUMENT(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_169 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_ANGLE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_171(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_170 as Part)
                }
                fn part_172(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("->") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#rust_type(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_173(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_172 as Part)
                }
                fn part_174(state: State<'_>) -> Parsed<'_> {
                    match self::r#RUST_TUPLE(state) {
                        Ok(state) => state.optional(part_173 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_175(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("'") {
                        Ok(state) => self::r#WORD(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_176(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_175 as Part)
                }
                fn part_177(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_176 as Part)
                }
                fn part_178(state: State<'_>) -> Parsed<'_> {
                    self::r#signature(state)
                }
                fn part_179(state: State<'_>) -> Parsed<'_> {
                    match self::r#COMMA(state) {
                        Ok(state) => self::r#rust_type(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_180(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_179 as Part)
                }
                fn part_181(state: State<'_>) -> Parsed<'_> {
                    match match self::r#rust_type(state) {
                        Ok(state) => state.repeat(part_180 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_182(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_181 as Part)
                }
                fn part_183(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("(") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_182 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_184(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#segment(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("="),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_185(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_184 as Part)
                }
                fn part_186(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_185 as Part) {
                        Ok(state) => self::r#rust_type(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_187(state: State<'_>) -> Parsed<'_> {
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
                fn part_188(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_187 as Part)
                }
                fn part_189(state: State<'_>) -> Parsed<'_> {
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
                fn part_190(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_189 as Part)
                }
                fn part_191(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_after(state) {
                        Ok(state) => self::r#patterns(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match self::r#keyword_always(state) {
                                Err(state) => self::r#keyword_finally(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#patterns(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_192(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_191 as Part)
                }
                fn part_193(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_since(state) {
                        Ok(state) => self::r#patterns(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_194(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_193 as Part)
                }
                fn part_195(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#patterns(state) {
                        Ok(state) => self::r#keyword_requires(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#patterns(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_194 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_196(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_195 as Part)
                }
                fn part_197(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("|") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#pattern(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_198(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_197 as Part)
                }
                fn part_199(state: State<'_>) -> Parsed<'_> {
                    match self::r#pattern(state) {
                        Ok(state) => state.repeat(part_198 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_200(state: State<'_>) -> Parsed<'_> {
                    match self::r#not(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_201(state: State<'_>) -> Parsed<'_> {
                    self::r#pattern_arguments(state)
                }
                fn part_202(state: State<'_>) -> Parsed<'_> {
                    match match state.optional(part_200 as Part) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_201 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_203(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_202 as Part)
                }
                fn part_204(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("(") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#ATOMS(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_205(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_204 as Part)
                }
                fn part_206(state: State<'_>) -> Parsed<'_> {
                    self::r#LIST_END(state)
                }
                fn part_207(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_206 as Part) {
                        Ok(state) => self::r#broken_vertex(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_208(state: State<'_>) -> Parsed<'_> {
                    match self::r#NEXT_VERTEX(state) {
                        Err(state) => state.sequence(part_207 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_209(state: State<'_>) -> Parsed<'_> {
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
                        Ok(state) => state.repeat(part_208 as Part),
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
                fn part_210(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_209 as Part)
                }
                fn part_211(state: State<'_>) -> Parsed<'_> {
                    match self::r#vertex(state) {
                        Ok(state) => self::r#COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_212(state: State<'_>) -> Parsed<'_> {
                    match self::r#vertex(state) {
                        Ok(state) => self::r#CONS(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_213(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_nil(state) {
                        Ok(state) => self::r#CLOSE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_214(state: State<'_>) -> Parsed<'_> {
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
                fn part_215(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_214 as Part)
                }
                fn part_216(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_until(state) {
                        Ok(state) => self::r#paper_call(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#THEN(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_217(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#keyword_do(state) {
                        Ok(state) => self::r#paper_call(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match self::r#THEN(state) {
                                Err(state) => state.sequence(part_216 as Part),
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
                fn part_218(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_217 as Part)
                }
                fn part_219(state: State<'_>) -> Parsed<'_> {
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
                fn part_220(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_219 as Part)
                }
                fn part_221(state: State<'_>) -> Parsed<'_> {
                    match match self::r#GOTO(state) {
                        Ok(state) => self::r#index(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_222(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_221 as Part)
                }
                fn part_223(state: State<'_>) -> Parsed<'_> {
                    match match self::r#NAME(state) {
                        Ok(state) => self::r#OPEN(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#ATOMS(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_224(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_223 as Part)
                }
                fn part_225(state: State<'_>) -> Parsed<'_> {
                    match self::r#COMMA(state) {
                        Ok(state) => self::r#ATOM(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_226(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_225 as Part)
                }
                fn part_227(state: State<'_>) -> Parsed<'_> {
                    match match self::r#ATOM(state) {
                        Ok(state) => state.repeat(part_226 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_228(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_227 as Part)
                }
                fn part_229(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_228 as Part) {
                        Ok(state) => self::r#CLOSE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_230(state: State<'_>) -> Parsed<'_> {
                    self::r#NAMES(state)
                }
                fn part_231(state: State<'_>) -> Parsed<'_> {
                    state.match_string("-")
                }
                fn part_232(state: State<'_>) -> Parsed<'_> {
                    state.match_range('0'..'9')
                }
                fn part_233(state: State<'_>) -> Parsed<'_> {
                    state.match_string("else")
                }
                fn part_234(state: State<'_>) -> Parsed<'_> {
                    match state.match_string(".") {
                        Err(state) => self::r#LETTER(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_235(state: State<'_>) -> Parsed<'_> {
                    match match state.optional(part_231 as Part) {
                        Ok(state) => {
                            match state.match_range('0'..'9') {
                                Ok(state) => state.repeat(part_232 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.lookahead(true, part_233 as Part) {
                                Err(state) => state.lookahead(false, part_234 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_236(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_235 as Part)
                }
                fn part_237(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_236 as Part)
                }
                fn part_238(state: State<'_>) -> Parsed<'_> {
                    match self::r#statement(state) {
                        Err(state) => self::r#broken_statement(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_239(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#DEEPER(state) {
                        Ok(state) => state.repeat(part_238 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DROP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_BRACE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_240(state: State<'_>) -> Parsed<'_> {
                    match self::r#OPEN_BRACE(state) {
                        Ok(state) => {
                            match state.sequence(part_239 as Part) {
                                Err(state) => self::r#unread(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_241(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_240 as Part)
                }
                fn part_242(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match match match match match match match match match match match match match match match match match match match match self::r#assignment(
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
                    } {
                        Err(state) => self::r#selection(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#assertion(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#method_statement(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_243(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("=") {
                        Ok(state) => state.lookahead(false, part_133 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#VALUE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_244(state: State<'_>) -> Parsed<'_> {
                    self::r#COMPOUND(state)
                }
                fn part_245(state: State<'_>) -> Parsed<'_> {
                    match match match state.lookahead(true, part_244 as Part) {
                        Ok(state) => self::r#compound(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_246(state: State<'_>) -> Parsed<'_> {
                    match match self::r#place(state) {
                        Ok(state) => {
                            match state.sequence(part_243 as Part) {
                                Err(state) => state.sequence(part_245 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_247(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_246 as Part)
                }
                fn part_248(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_until(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_249(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_248 as Part)
                }
                fn part_250(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_do(state) {
                        Ok(state) => self::r#call(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_249 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_251(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_250 as Part)
                }
                fn part_252(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match self::r#PUB(state) {
                        Ok(state) => state.optional(part_86 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#keyword_var(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#ANNOTATION(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#EQUALS(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#VALUE(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_253(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_252 as Part)
                }
                fn part_254(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_else(state) {
                        Ok(state) => self::r#arm(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_255(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_254 as Part)
                }
                fn part_256(state: State<'_>) -> Parsed<'_> {
                    self::r#ELSE_BLOCK(state)
                }
                fn part_257(state: State<'_>) -> Parsed<'_> {
                    match match self::r#arm(state) {
                        Ok(state) => state.repeat(part_255 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_256 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_258(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_if(state) {
                        Ok(state) => self::r#TEST(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_259(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_258 as Part)
                }
                fn part_260(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_while(state) {
                        Ok(state) => self::r#TEST(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_261(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_260 as Part)
                }
                fn part_262(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_loop(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_263(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_262 as Part)
                }
                fn part_264(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#through(state) {
                        Err(state) => self::r#up_to(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#head(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_265(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_264 as Part)
                }
                fn part_266(state: State<'_>) -> Parsed<'_> {
                    match match match match match self::r#keyword_for(state) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#keyword_in(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#head(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_265 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_267(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_266 as Part)
                }
                fn part_268(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_wait(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_269(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_268 as Part)
                }
                fn part_270(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_call(state) {
                        Ok(state) => self::r#call(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_271(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_270 as Part)
                }
                fn part_272(state: State<'_>) -> Parsed<'_> {
                    self::r#catch(state)
                }
                fn part_273(state: State<'_>) -> Parsed<'_> {
                    self::r#finally(state)
                }
                fn part_274(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_try(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match match match self::r#catch(state) {
                                Ok(state) => state.repeat(part_272 as Part),
                                Err(state) => Err(state),
                            } {
                                Ok(state) => state.repeat(part_273 as Part),
                                Err(state) => Err(state),
                            } {
                                Err(state) => {
                                    match self::r#finally(state) {
                                        Ok(state) => state.repeat(part_273 as Part),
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
                fn part_275(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_274 as Part)
                }
                fn part_276(state: State<'_>) -> Parsed<'_> {
                    state.match_string(":")
                }
                fn part_277(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#WORD(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string(":"),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_276 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_278(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_277 as Part)
                }
                fn part_279(state: State<'_>) -> Parsed<'_> {
                    match match match match state.lookahead(true, part_278 as Part) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#COLON(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#type_name(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_280(state: State<'_>) -> Parsed<'_> {
                    match match self::r#LETTER(state) {
                        Err(state) => state.match_string("\""),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("%"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_281(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("|") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CAUGHT(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_282(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_281 as Part)
                }
                fn part_283(state: State<'_>) -> Parsed<'_> {
                    match match state.lookahead(true, part_280 as Part) {
                        Ok(state) => self::r#CAUGHT(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_282 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_284(state: State<'_>) -> Parsed<'_> {
                    match state.sequence(part_279 as Part) {
                        Err(state) => state.sequence(part_283 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_285(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_else(state) {
                        Ok(state) => state.optional(part_284 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_286(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_285 as Part)
                }
                fn part_287(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_finally(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_288(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_287 as Part)
                }
                fn part_289(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_retry(state) {
                        Ok(state) => self::r#head(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_290(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_289 as Part)
                }
                fn part_291(state: State<'_>) -> Parsed<'_> {
                    self::r#expression(state)
                }
                fn part_292(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_fail(state) {
                        Ok(state) => state.optional(part_291 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_293(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_292 as Part)
                }
                fn part_294(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_break(state) {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_295(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_294 as Part)
                }
                fn part_296(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_continue(state) {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_297(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_296 as Part)
                }
                fn part_298(state: State<'_>) -> Parsed<'_> {
                    self::r#MATCH_CALL(state)
                }
                fn part_299(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_return(state) {
                        Ok(state) => {
                            match self::r#VALUE(state) {
                                Err(state) => state.lookahead(false, part_298 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_300(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_299 as Part)
                }
                fn part_301(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_assert(state) {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_302(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_301 as Part)
                }
                fn part_303(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_skip(state) {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_304(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_303 as Part)
                }
                fn part_305(state: State<'_>) -> Parsed<'_> {
                    self::r#AND_BLOCK(state)
                }
                fn part_306(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_parallel(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match self::r#AND_BLOCK(state) {
                                Ok(state) => state.repeat(part_305 as Part),
                                Err(state) => Err(state),
                            } {
                                Err(state) => self::r#missing_branch(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_307(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_306 as Part)
                }
                fn part_308(state: State<'_>) -> Parsed<'_> {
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
                        Ok(state) => self::r#head(state),
                        Err(state) => Err(state),
                    } {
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
                        Ok(state) => self::r#head(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_309(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_308 as Part)
                }
                fn part_310(state: State<'_>) -> Parsed<'_> {
                    self::r#OR_BLOCK(state)
                }
                fn part_311(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_race(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match self::r#OR_BLOCK(state) {
                                Ok(state) => state.repeat(part_310 as Part),
                                Err(state) => Err(state),
                            } {
                                Err(state) => self::r#missing_branch(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_312(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_311 as Part)
                }
                fn part_313(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_spawn(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_314(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_313 as Part)
                }
                fn part_315(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_within(state) {
                        Ok(state) => self::r#head(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_256 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_316(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_315 as Part)
                }
                fn part_317(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_guard(state) {
                        Ok(state) => self::r#head(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_256 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_318(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_317 as Part)
                }
                fn part_319(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#keyword_lock(state) {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_72 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_320(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_319 as Part)
                }
                fn part_321(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_on(state) {
                        Ok(state) => self::r#head(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_322(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_321 as Part)
                }
                fn part_323(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_match(state) {
                        Ok(state) => {
                            match self::r#CALLED(state) {
                                Err(state) => self::r#head(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#cases(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_324(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_323 as Part)
                }
                fn part_325(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_and(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_326(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_or(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_327(state: State<'_>) -> Parsed<'_> {
                    match self::r#keyword_else(state) {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_328(state: State<'_>) -> Parsed<'_> {
                    match match self::r#WORD(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.match_string(".") {
                                Err(state) => state.match_string("["),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_329(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_328 as Part)
                }
                fn part_330(state: State<'_>) -> Parsed<'_> {
                    state.match_string("}")
                }
                fn part_331(state: State<'_>) -> Parsed<'_> {
                    match match match state.lookahead(true, part_329 as Part) {
                        Ok(state) => self::r#place(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_330 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#SEMICOLON(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_332(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_331 as Part)
                }
                fn part_333(state: State<'_>) -> Parsed<'_> {
                    self::r#POSTFIX(state)
                }
                fn part_334(state: State<'_>) -> Parsed<'_> {
                    match self::r#NAME(state) {
                        Ok(state) => state.repeat(part_333 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_335(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match match match match state
                        .match_string("+")
                    {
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
                        Err(state) => state.match_string("&"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("|"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("^"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("<<"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(">>"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.match_string("="),
                        Err(state) => Err(state),
                    }
                }
                fn part_336(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("do") {
                        Err(state) => state.match_string("call"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_337(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_336 as Part) {
                        Ok(state) => self::r#called(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_338(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("do") {
                        Err(state) => state.match_string("call"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#call(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_339(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_338 as Part)
                }
                fn part_340(state: State<'_>) -> Parsed<'_> {
                    match match match match state.match_string("let") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#choices(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#EQUALS(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match self::r#CALLED(state) {
                                Err(state) => self::r#head(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_341(state: State<'_>) -> Parsed<'_> {
                    match self::r#case(state) {
                        Err(state) => self::r#broken_case(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_342(state: State<'_>) -> Parsed<'_> {
                    match match self::r#OPEN_BRACE(state) {
                        Ok(state) => state.repeat(part_341 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_BRACE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_343(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_342 as Part)
                }
                fn part_344(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#choices(state) {
                        Ok(state) => self::r#FAT_ARROW(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#block(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_345(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_344 as Part)
                }
                fn part_346(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("|") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_347(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("|") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CHOICE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_348(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_347 as Part)
                }
                fn part_349(state: State<'_>) -> Parsed<'_> {
                    match match state.optional(part_346 as Part) {
                        Ok(state) => self::r#CHOICE(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_348 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_350(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_349 as Part)
                }
                fn part_351(state: State<'_>) -> Parsed<'_> {
                    self::r#ATOM(state)
                }
                fn part_352(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_351 as Part) {
                        Ok(state) => state.match_string(".."),
                        Err(state) => Err(state),
                    }
                }
                fn part_353(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_352 as Part)
                }
                fn part_354(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_353 as Part) {
                        Ok(state) => self::r#interval(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_355(state: State<'_>) -> Parsed<'_> {
                    match self::r#WORD(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_356(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_355 as Part) {
                        Ok(state) => state.match_string("("),
                        Err(state) => Err(state),
                    }
                }
                fn part_357(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_356 as Part)
                }
                fn part_358(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_357 as Part) {
                        Ok(state) => self::r#wrapped(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_359(state: State<'_>) -> Parsed<'_> {
                    match match match state.optional(part_351 as Part) {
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
                        Ok(state) => self::r#ATOM(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_360(state: State<'_>) -> Parsed<'_> {
                    match match self::r#ATOM(state) {
                        Ok(state) => self::r#up_to(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_361(state: State<'_>) -> Parsed<'_> {
                    match state.sequence(part_359 as Part) {
                        Err(state) => state.sequence(part_360 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_362(state: State<'_>) -> Parsed<'_> {
                    match match match match match match state.optional(part_34 as Part) {
                        Ok(state) => state.match_string("("),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DEEPER(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#choices(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DROP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_363(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_362 as Part)
                }
                fn part_364(state: State<'_>) -> Parsed<'_> {
                    match self::r#OPERATOR(state) {
                        Ok(state) => self::r#OPERAND(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_365(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_364 as Part)
                }
                fn part_366(state: State<'_>) -> Parsed<'_> {
                    match match state.lookahead(false, part_298 as Part) {
                        Ok(state) => self::r#OPERAND(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_365 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_367(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_366 as Part)
                }
                fn part_368(state: State<'_>) -> Parsed<'_> {
                    match self::r#OPERATOR(state) {
                        Ok(state) => self::r#IN_HEAD(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_369(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_368 as Part)
                }
                fn part_370(state: State<'_>) -> Parsed<'_> {
                    match self::r#IN_HEAD(state) {
                        Ok(state) => state.repeat(part_369 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_371(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("{") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_355 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("}"),
                        Err(state) => Err(state),
                    }
                }
                fn part_372(state: State<'_>) -> Parsed<'_> {
                    match match self::r#WORD(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match self::r#FIELDS_START(state) {
                                Err(state) => state.sequence(part_371 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_373(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_372 as Part)
                }
                fn part_374(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_373 as Part) {
                        Ok(state) => self::r#struct_literal(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_375(state: State<'_>) -> Parsed<'_> {
                    self::r#cast(state)
                }
                fn part_376(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#PREFIXES(state) {
                        Ok(state) => {
                            match state.sequence(part_374 as Part) {
                                Err(state) => self::r#PRIMARY(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_333 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_375 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_377(state: State<'_>) -> Parsed<'_> {
                    match match self::r#WORD(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#FIELDS_START(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_378(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_377 as Part)
                }
                fn part_379(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_378 as Part) {
                        Ok(state) => self::r#struct_literal(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_380(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#PREFIXES(state) {
                        Ok(state) => {
                            match state.sequence(part_379 as Part) {
                                Err(state) => self::r#PRIMARY(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_333 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_375 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_381(state: State<'_>) -> Parsed<'_> {
                    match match self::r#not(state) {
                        Err(state) => self::r#minus(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_382(state: State<'_>) -> Parsed<'_> {
                    state.match_string(".")
                }
                fn part_383(state: State<'_>) -> Parsed<'_> {
                    match state.match_string(".") {
                        Ok(state) => state.lookahead(false, part_382 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_384(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_383 as Part)
                }
                fn part_385(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_384 as Part) {
                        Ok(state) => self::r#access(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_386(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_140 as Part) {
                        Ok(state) => self::r#element(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_387(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("<<") {
                        Err(state) => state.match_string(">>"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_388(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_387 as Part) {
                        Ok(state) => self::r#shift(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_389(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("&") {
                        Err(state) => state.match_string("|"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("^"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_390(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_389 as Part) {
                        Ok(state) => {
                            match match self::r#bit_and(state) {
                                Err(state) => self::r#bit_or(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#bit_xor(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_391(state: State<'_>) -> Parsed<'_> {
                    self::r#arguments(state)
                }
                fn part_392(state: State<'_>) -> Parsed<'_> {
                    match self::r#NAMES(state) {
                        Ok(state) => state.optional(part_391 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_393(state: State<'_>) -> Parsed<'_> {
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
                fn part_394(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_393 as Part)
                }
                fn part_395(state: State<'_>) -> Parsed<'_> {
                    state.match_string(";")
                }
                fn part_396(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_395 as Part) {
                        Ok(state) => self::r#length(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_397(state: State<'_>) -> Parsed<'_> {
                    match state.repeat(part_129 as Part) {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_398(state: State<'_>) -> Parsed<'_> {
                    match self::r#expression(state) {
                        Ok(state) => {
                            match state.sequence(part_396 as Part) {
                                Err(state) => state.sequence(part_397 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_399(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_398 as Part)
                }
                fn part_400(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.match_string("[") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DEEPER(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_399 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DROP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_BRACKET(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_401(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_400 as Part)
                }
                fn part_402(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(";") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_403(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_402 as Part)
                }
                fn part_404(state: State<'_>) -> Parsed<'_> {
                    match self::r#NAME(state) {
                        Ok(state) => self::r#arguments(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_405(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_404 as Part)
                }
                fn part_406(state: State<'_>) -> Parsed<'_> {
                    match match self::r#expression(state) {
                        Ok(state) => state.repeat(part_129 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LAST_COMMA(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_407(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_406 as Part)
                }
                fn part_408(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#OPEN(state) {
                        Ok(state) => self::r#DEEPER(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_407 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DROP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_409(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_408 as Part)
                }
                fn part_410(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string(".") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_391 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_411(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_410 as Part)
                }
                fn part_412(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.match_string("[") {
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
                        Ok(state) => self::r#CLOSE_BRACKET(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_413(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_412 as Part)
                }
                fn part_414(state: State<'_>) -> Parsed<'_> {
                    match match self::r#keyword_as(state) {
                        Ok(state) => self::r#type_name(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_415(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_414 as Part)
                }
                fn part_416(state: State<'_>) -> Parsed<'_> {
                    state.match_string("!")
                }
                fn part_417(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#NUMBER(state) {
                        Err(state) => self::r#DURATION(state),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.sequence(part_383 as Part) {
                                Err(state) => state.match_string("["),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_418(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_417 as Part)
                }
                fn part_419(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("-") {
                        Ok(state) => {
                            match state.lookahead(false, part_232 as Part) {
                                Err(state) => state.lookahead(true, part_418 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_420(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_419 as Part)
                }
                fn part_421(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("+") {
                        Err(state) => state.match_string("-"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_422(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("*") {
                        Err(state) => state.match_string("/"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("%"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_423(state: State<'_>) -> Parsed<'_> {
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
                fn part_424(state: State<'_>) -> Parsed<'_> {
                    state.match_string("&&")
                }
                fn part_425(state: State<'_>) -> Parsed<'_> {
                    state.match_string("||")
                }
                fn part_426(state: State<'_>) -> Parsed<'_> {
                    state.match_string("|")
                }
                fn part_427(state: State<'_>) -> Parsed<'_> {
                    state.match_string("^")
                }
                fn part_428(state: State<'_>) -> Parsed<'_> {
                    match self::r#COMMA(state) {
                        Ok(state) => self::r#initializer(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_429(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_428 as Part)
                }
                fn part_430(state: State<'_>) -> Parsed<'_> {
                    self::r#base(state)
                }
                fn part_431(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(",") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_430 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_432(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#initializer(state) {
                        Ok(state) => state.repeat(part_429 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_431 as Part),
                        Err(state) => Err(state),
                    } {
                        Err(state) => self::r#base(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_433(state: State<'_>) -> Parsed<'_> {
                    match match match match match match self::r#NAME(state) {
                        Ok(state) => state.match_string("{"),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DEEPER(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_432 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DROP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSE_FIELDS(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_434(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_433 as Part)
                }
                fn part_435(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(":") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_436(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_435 as Part)
                }
                fn part_437(state: State<'_>) -> Parsed<'_> {
                    match self::r#NAME(state) {
                        Ok(state) => state.optional(part_436 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_438(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("..") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#expression(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_439(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_438 as Part)
                }
                fn part_440(state: State<'_>) -> Parsed<'_> {
                    match state.match_string(":") {
                        Ok(state) => state.lookahead(false, part_276 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_441(state: State<'_>) -> Parsed<'_> {
                    match match self::r#WORD(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.sequence(part_440 as Part) {
                                Err(state) => state.match_string(","),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_442(state: State<'_>) -> Parsed<'_> {
                    match match match state.optional(part_355 as Part) {
                        Ok(state) => state.match_string("}"),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match state.match_string("{") {
                                Err(state) => state.match_string("="),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string(")"),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_443(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("{") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match state.match_string("..") {
                                Err(state) => state.sequence(part_441 as Part),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.sequence(part_442 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_444(state: State<'_>) -> Parsed<'_> {
                    state
                        .stack_match_peek_slice(
                            260i32,
                            ::core::option::Option::Some(261i32),
                            ::pest::MatchDir::BottomToTop,
                        )
                }
                fn part_445(state: State<'_>) -> Parsed<'_> {
                    state.match_string("")
                }
                fn part_446(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_444 as Part) {
                        Ok(state) => state.stack_push(part_445 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_447(state: State<'_>) -> Parsed<'_> {
                    state
                        .stack_match_peek_slice(
                            400i32,
                            ::core::option::Option::Some(401i32),
                            ::pest::MatchDir::BottomToTop,
                        )
                }
                fn part_448(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_447 as Part) {
                        Ok(state) => state.stack_push(part_445 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_449(state: State<'_>) -> Parsed<'_> {
                    self::r#ANY(state)
                }
                fn part_450(state: State<'_>) -> Parsed<'_> {
                    state.repeat(part_449 as Part)
                }
                fn part_451(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_450 as Part)
                }
                fn part_452(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("=") {
                        Ok(state) => state.lookahead(false, part_133 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_453(state: State<'_>) -> Parsed<'_> {
                    match match self::r#WORD(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.sequence(part_452 as Part) {
                                Err(state) => self::r#COMPOUND(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_454(state: State<'_>) -> Parsed<'_> {
                    match match match match match match state.match_string("}") {
                        Err(state) => state.lookahead(false, part_449 as Part),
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
                        Err(state) => state.sequence(part_453 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_455(state: State<'_>) -> Parsed<'_> {
                    state.lookahead(true, part_454 as Part)
                }
                fn part_456(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_455 as Part)
                }
                fn part_457(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("}") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_458(state: State<'_>) -> Parsed<'_> {
                    match self::r#STOP(state) {
                        Err(state) => self::r#STATEMENT_START(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_459(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_458 as Part) {
                        Ok(state) => {
                            match self::r#program(state) {
                                Err(state) => self::r#PIECE(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_460(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_459 as Part)
                }
                fn part_461(state: State<'_>) -> Parsed<'_> {
                    match self::r#LAST_ON_LINE(state) {
                        Err(state) => self::r#ENDING(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_462(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_449 as Part) {
                        Ok(state) => {
                            match match match match match match match match state
                                .match_string("}")
                            {
                                Ok(state) => self::r#GAP(state),
                                Err(state) => Err(state),
                            } {
                                Ok(state) => state.repeat(part_457 as Part),
                                Err(state) => Err(state),
                            } {
                                Err(state) => self::r#JUNK(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#ATTRIBUTE(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#BRACED_ITEM(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#loose_statements(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => {
                                    match match self::r#LEAD(state) {
                                        Ok(state) => state.repeat(part_460 as Part),
                                        Err(state) => Err(state),
                                    } {
                                        Ok(state) => state.optional(part_461 as Part),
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
                fn part_463(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_462 as Part)
                }
                fn part_464(state: State<'_>) -> Parsed<'_> {
                    match self::r#BLOCK_END(state) {
                        Err(state) => self::r#PROGRAM_START(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_465(state: State<'_>) -> Parsed<'_> {
                    match self::r#STOP(state) {
                        Err(state) => self::r#MEMBER_START(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_466(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_465 as Part) {
                        Ok(state) => self::r#PIECE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_467(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_466 as Part)
                }
                fn part_468(state: State<'_>) -> Parsed<'_> {
                    match self::r#LAST_ON_LINE(state) {
                        Err(state) => self::r#BLOCK_ENDING(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_469(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_464 as Part) {
                        Ok(state) => {
                            match match match match match self::r#JUNK(state) {
                                Err(state) => self::r#STRAY_ITEMS(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#ATTRIBUTE(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#BRACED_ITEM(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => {
                                    match match self::r#LEAD(state) {
                                        Ok(state) => state.repeat(part_467 as Part),
                                        Err(state) => Err(state),
                                    } {
                                        Ok(state) => state.optional(part_468 as Part),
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
                fn part_470(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_469 as Part)
                }
                fn part_471(state: State<'_>) -> Parsed<'_> {
                    self::r#BLOCK_END(state)
                }
                fn part_472(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_458 as Part) {
                        Ok(state) => self::r#PIECE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_473(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_472 as Part)
                }
                fn part_474(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_471 as Part) {
                        Ok(state) => {
                            match match match match match self::r#JUNK(state) {
                                Err(state) => self::r#STRAY_ITEMS(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#ATTRIBUTE(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#BRACED_ITEM(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => {
                                    match match self::r#LEAD(state) {
                                        Ok(state) => state.repeat(part_473 as Part),
                                        Err(state) => Err(state),
                                    } {
                                        Ok(state) => state.optional(part_468 as Part),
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
                fn part_475(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_474 as Part)
                }
                fn part_476(state: State<'_>) -> Parsed<'_> {
                    self::r#PROGRAM_END(state)
                }
                fn part_477(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("nil") {
                        Ok(state) => state.lookahead(false, part_46 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_478(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("::") {
                        Err(state) => self::r#VERTEX_START(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_477 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#PROGRAM_END(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_479(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_478 as Part) {
                        Ok(state) => self::r#TOKEN(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_480(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_479 as Part)
                }
                fn part_481(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_476 as Part) {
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
                                        Ok(state) => state.repeat(part_480 as Part),
                                        Err(state) => Err(state),
                                    } {
                                        Ok(state) => state.optional(part_22 as Part),
                                        Err(state) => Err(state),
                                    }
                                }
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_482(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_481 as Part)
                }
                fn part_483(state: State<'_>) -> Parsed<'_> {
                    match self::r#BLOCK_END(state) {
                        Err(state) => self::r#STATEMENT_START(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_484(state: State<'_>) -> Parsed<'_> {
                    state.match_string("=>")
                }
                fn part_485(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_484 as Part) {
                        Ok(state) => self::r#IN_CASE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_486(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_485 as Part)
                }
                fn part_487(state: State<'_>) -> Parsed<'_> {
                    match self::r#block(state) {
                        Err(state) => self::r#REST_OF_CASE(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_488(state: State<'_>) -> Parsed<'_> {
                    match match match state.repeat(part_486 as Part) {
                        Ok(state) => state.match_string("=>"),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_487 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_489(state: State<'_>) -> Parsed<'_> {
                    self::r#SEPARATOR(state)
                }
                fn part_490(state: State<'_>) -> Parsed<'_> {
                    match match state.lookahead(false, part_483 as Part) {
                        Ok(state) => {
                            match match match self::r#STRAY_ITEMS(state) {
                                Err(state) => state.sequence(part_488 as Part),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#REST_OF_CASE(state),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => self::r#SEPARATOR(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_489 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_491(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_490 as Part)
                }
                fn part_492(state: State<'_>) -> Parsed<'_> {
                    match match self::r#BOUNDARY(state) {
                        Err(state) => state.match_string(","),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#LARGE_ITEM(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_493(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_492 as Part) {
                        Ok(state) => {
                            match match self::r#BRACKETS(state) {
                                Ok(state) => self::r#GAP(state),
                                Err(state) => Err(state),
                            } {
                                Err(state) => self::r#TOKEN(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_494(state: State<'_>) -> Parsed<'_> {
                    self::r#IN_CASE(state)
                }
                fn part_495(state: State<'_>) -> Parsed<'_> {
                    self::r#BRACES(state)
                }
                fn part_496(state: State<'_>) -> Parsed<'_> {
                    match match state.lookahead(true, part_233 as Part) {
                        Ok(state) => {
                            match self::r#IN_CASE(state) {
                                Ok(state) => state.repeat(part_494 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_495 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_497(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_496 as Part)
                }
                fn part_498(state: State<'_>) -> Parsed<'_> {
                    match self::r#BRACKETS(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_499(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("pub") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_498 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_500(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_499 as Part)
                }
                fn part_501(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("async") {
                        Err(state) => state.match_string("const"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("unsafe"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_502(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_501 as Part)
                }
                fn part_503(state: State<'_>) -> Parsed<'_> {
                    match match match match match match state.match_string("enum") {
                        Err(state) => state.match_string("struct"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("fn"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("trait"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("mod"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(true, part_46 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_504(state: State<'_>) -> Parsed<'_> {
                    match self::r#LETTER(state) {
                        Err(state) => state.match_string("<"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_505(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("impl") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(true, part_504 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_506(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("macro_rules") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(true, part_416 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_507(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string(";") {
                        Err(state) => state.match_string("{"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("}"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#ITEM_START(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_508(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_507 as Part) {
                        Ok(state) => self::r#PIECE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_509(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_508 as Part)
                }
                fn part_510(state: State<'_>) -> Parsed<'_> {
                    match state.match_string(";") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_511(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.optional(part_500 as Part) {
                        Ok(state) => state.optional(part_502 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match state.sequence(part_503 as Part) {
                                Err(state) => state.sequence(part_505 as Part),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.sequence(part_506 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_509 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_495 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_510 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_512(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("}") {
                        Err(state) => self::r#LARGE_ITEM(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_513(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_512 as Part) {
                        Ok(state) => self::r#TOKEN(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_514(state: State<'_>) -> Parsed<'_> {
                    match self::r#BRACES(state) {
                        Err(state) => state.sequence(part_513 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_515(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.match_string("{") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DEEPER(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_514 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DROP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_457 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_516(state: State<'_>) -> Parsed<'_> {
                    match match match match state.match_string("#") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(true, part_140 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#BRACKETS(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_517(state: State<'_>) -> Parsed<'_> {
                    self::r#STATEMENT_START(state)
                }
                fn part_518(state: State<'_>) -> Parsed<'_> {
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
                fn part_519(state: State<'_>) -> Parsed<'_> {
                    match match self::r#ITEM_START(state) {
                        Err(state) => self::r#PROGRAM_START(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_518 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_520(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_519 as Part) {
                        Ok(state) => {
                            match self::r#statement(state) {
                                Err(state) => self::r#broken_statement(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_521(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_520 as Part)
                }
                fn part_522(state: State<'_>) -> Parsed<'_> {
                    match match state.lookahead(true, part_517 as Part) {
                        Ok(state) => state.sequence(part_520 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_521 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_523(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_522 as Part)
                }
                fn part_524(state: State<'_>) -> Parsed<'_> {
                    state.match_string(",")
                }
                fn part_525(state: State<'_>) -> Parsed<'_> {
                    match match state.lookahead(false, part_101 as Part) {
                        Ok(state) => self::r#BRACKETS(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_524 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_526(state: State<'_>) -> Parsed<'_> {
                    match state.match_string(" ") {
                        Err(state) => state.match_string("\t"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_527(state: State<'_>) -> Parsed<'_> {
                    self::r#line_comment(state)
                }
                fn part_528(state: State<'_>) -> Parsed<'_> {
                    self::r#NEW_START(state)
                }
                fn part_529(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match match match state
                        .sequence(part_525 as Part)
                    {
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
                        Ok(state) => state.repeat(part_526 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_527 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\n"),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(true, part_528 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_530(state: State<'_>) -> Parsed<'_> {
                    match self::r#CONTINUATION(state) {
                        Err(state) => self::r#PROGRAM_START(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_531(state: State<'_>) -> Parsed<'_> {
                    state.match_string(" ")
                }
                fn part_532(state: State<'_>) -> Parsed<'_> {
                    match match state.optional(part_421 as Part) {
                        Ok(state) => state.match_string("="),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_133 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_533(state: State<'_>) -> Parsed<'_> {
                    match match match state.lookahead(false, part_530 as Part) {
                        Ok(state) => self::r#WORD(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_531 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match self::r#WORD(state) {
                                Err(state) => state.match_string("("),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.sequence(part_532 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_534(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match match match match match match match state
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
                        Err(state) => state.match_string("keeps"),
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
                        Ok(state) => state.lookahead(false, part_46 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_535(state: State<'_>) -> Parsed<'_> {
                    self::r#BOUNDARY(state)
                }
                fn part_536(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("\"") {
                        Err(state) => state.match_string("#"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_537(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#WORD(state) {
                        Ok(state) => {
                            match state.match_string(" ") {
                                Ok(state) => state.repeat(part_531 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match self::r#MATCH_CALL(state) {
                                Err(state) => self::r#WORD(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_536 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_538(state: State<'_>) -> Parsed<'_> {
                    match match state.lookahead(false, part_535 as Part) {
                        Ok(state) => self::r#PUB(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.sequence(part_537 as Part) {
                                Err(state) => self::r#PIECE(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_539(state: State<'_>) -> Parsed<'_> {
                    self::r#BRACKETS(state)
                }
                fn part_540(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_101 as Part) {
                        Ok(state) => state.lookahead(false, part_539 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_541(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_103 as Part) {
                        Ok(state) => self::r#members(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_542(state: State<'_>) -> Parsed<'_> {
                    self::r#CASES_START(state)
                }
                fn part_543(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_542 as Part) {
                        Ok(state) => self::r#cases(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_544(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("=>") {
                        Err(state) => self::r#STATEMENT_START(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_545(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_544 as Part) {
                        Ok(state) => self::r#IN_CASE(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_546(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_545 as Part)
                }
                fn part_547(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("{") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_546 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("=>"),
                        Err(state) => Err(state),
                    }
                }
                fn part_548(state: State<'_>) -> Parsed<'_> {
                    match self::r#hash_comment(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_549(state: State<'_>) -> Parsed<'_> {
                    match match match match match self::r#constant(state) {
                        Err(state) => self::r#import(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#enumeration(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#structure(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#host_type(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#derive(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_550(state: State<'_>) -> Parsed<'_> {
                    match match match match match match match match match match match match match match match state
                        .match_string("=")
                    {
                        Err(state) => state.match_string("("),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("["),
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
                        Err(state) => state.match_string("<"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string(">"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.repeat(part_531 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#STATEMENT_START(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_551(state: State<'_>) -> Parsed<'_> {
                    match match self::r#BRACKETS_3(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Err(state) => self::r#INSIDE(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_552(state: State<'_>) -> Parsed<'_> {
                    match match self::r#OPENER(state) {
                        Ok(state) => state.repeat(part_551 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSER(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_553(state: State<'_>) -> Parsed<'_> {
                    match match self::r#FIELDS(state) {
                        Ok(state) => state.repeat(part_551 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("}"),
                        Err(state) => Err(state),
                    }
                }
                fn part_554(state: State<'_>) -> Parsed<'_> {
                    match match self::r#BRACKETS_2(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Err(state) => self::r#INSIDE(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_555(state: State<'_>) -> Parsed<'_> {
                    match match self::r#OPENER(state) {
                        Ok(state) => state.repeat(part_554 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSER(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_556(state: State<'_>) -> Parsed<'_> {
                    match match self::r#FIELDS(state) {
                        Ok(state) => state.repeat(part_554 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("}"),
                        Err(state) => Err(state),
                    }
                }
                fn part_557(state: State<'_>) -> Parsed<'_> {
                    match match self::r#BRACKETS_1(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Err(state) => self::r#INSIDE(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_558(state: State<'_>) -> Parsed<'_> {
                    match match self::r#OPENER(state) {
                        Ok(state) => state.repeat(part_557 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSER(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_559(state: State<'_>) -> Parsed<'_> {
                    match match self::r#FIELDS(state) {
                        Ok(state) => state.repeat(part_557 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("}"),
                        Err(state) => Err(state),
                    }
                }
                fn part_560(state: State<'_>) -> Parsed<'_> {
                    self::r#INSIDE(state)
                }
                fn part_561(state: State<'_>) -> Parsed<'_> {
                    match match self::r#OPENER(state) {
                        Ok(state) => state.repeat(part_560 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#CLOSER(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_562(state: State<'_>) -> Parsed<'_> {
                    match match self::r#FIELDS(state) {
                        Ok(state) => state.repeat(part_560 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("}"),
                        Err(state) => Err(state),
                    }
                }
                fn part_563(state: State<'_>) -> Parsed<'_> {
                    self::r#FIELDS_START(state)
                }
                fn part_564(state: State<'_>) -> Parsed<'_> {
                    match match state.lookahead(true, part_563 as Part) {
                        Ok(state) => state.match_string("{"),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_565(state: State<'_>) -> Parsed<'_> {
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
                fn part_566(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.match_string("(") {
                        Err(state) => state.match_string("["),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#CLOSER(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("{"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("}"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_565 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_567(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_566 as Part) {
                        Ok(state) => self::r#TOKEN(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_568(state: State<'_>) -> Parsed<'_> {
                    self::r#STRAY_ITEMS(state)
                }
                fn part_569(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_568 as Part) {
                        Ok(state) => {
                            match state.lookahead(false, part_449 as Part) {
                                Err(state) => self::r#LARGE_ITEM(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_570(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_510 as Part) {
                        Ok(state) => {
                            match match state.lookahead(false, part_449 as Part) {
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
                fn part_571(state: State<'_>) -> Parsed<'_> {
                    match match match match match self::r#PUB(state) {
                        Ok(state) => {
                            match state.match_string("graph") {
                                Err(state) => state.match_string("subgraph"),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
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
                            match match match state.match_string("{") {
                                Err(state) => state.match_string("("),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("="),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("->"),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_572(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("robot") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.optional(part_355 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("{"),
                        Err(state) => Err(state),
                    }
                }
                fn part_573(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("use") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\""),
                        Err(state) => Err(state),
                    }
                }
                fn part_574(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("#") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.match_string("!") {
                                Err(state) => state.match_string("["),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_575(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("const") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#LETTER(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_576(state: State<'_>) -> Parsed<'_> {
                    match match match match match match state.match_string("enum") {
                        Err(state) => state.match_string("struct"),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.match_string("type"),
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
                            match state.match_string("{") {
                                Err(state) => state.match_string("="),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_577(state: State<'_>) -> Parsed<'_> {
                    match self::r#PUB(state) {
                        Ok(state) => {
                            match state.sequence(part_575 as Part) {
                                Err(state) => state.sequence(part_576 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_578(state: State<'_>) -> Parsed<'_> {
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
                fn part_579(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("V") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("("),
                        Err(state) => Err(state),
                    }
                }
                fn part_580(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("shared") {
                        Err(state) => state.match_string("once"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_581(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_580 as Part)
                }
                fn part_582(state: State<'_>) -> Parsed<'_> {
                    match match match state.repeat(part_581 as Part) {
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
                fn part_583(state: State<'_>) -> Parsed<'_> {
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
                fn part_584(state: State<'_>) -> Parsed<'_> {
                    match match match match state.match_string("state") {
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
                            match state.match_string(":") {
                                Err(state) => state.match_string("="),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_585(state: State<'_>) -> Parsed<'_> {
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
                        Ok(state) => state.lookahead(false, part_46 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_586(state: State<'_>) -> Parsed<'_> {
                    match match match match state.match_string("on") {
                        Ok(state) => {
                            match state.match_string(" ") {
                                Ok(state) => state.repeat(part_531 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match self::r#LETTER(state) {
                                Ok(state) => state.repeat(part_46 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_531 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("{"),
                        Err(state) => Err(state),
                    }
                }
                fn part_587(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("match") {
                        Err(state) => state.match_string("assert"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => {
                            match state.match_string(" ") {
                                Ok(state) => state.repeat(part_531 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(true, part_46 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_588(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("pub") {
                        Ok(state) => {
                            match state.match_string(" ") {
                                Ok(state) => state.repeat(part_531 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.match_string("var") {
                                Err(state) => state.match_string("shared"),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_589(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("match") {
                        Ok(state) => {
                            match state.match_string(" ") {
                                Ok(state) => state.repeat(part_531 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match state.match_string("do") {
                                Err(state) => state.match_string("call"),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_46 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_590(state: State<'_>) -> Parsed<'_> {
                    match match self::r#WORD(state) {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("("),
                        Err(state) => Err(state),
                    }
                }
                fn part_591(state: State<'_>) -> Parsed<'_> {
                    match state.match_string(".") {
                        Err(state) => state.sequence(part_590 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_592(state: State<'_>) -> Parsed<'_> {
                    match match self::r#NUMBER(state) {
                        Ok(state) => state.match_string("."),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_591 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_593(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_592 as Part)
                }
                fn part_594(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_593 as Part) {
                        Ok(state) => self::r#number(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_595(state: State<'_>) -> Parsed<'_> {
                    match state.match_string(".") {
                        Ok(state) => state.lookahead(false, part_232 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_596(state: State<'_>) -> Parsed<'_> {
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
                fn part_597(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("\\") {
                        Ok(state) => self::r#ANY(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_598(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("\"") {
                        Err(state) => state.match_string("\n"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_599(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_598 as Part) {
                        Ok(state) => self::r#ANY(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_600(state: State<'_>) -> Parsed<'_> {
                    match state.sequence(part_597 as Part) {
                        Err(state) => state.sequence(part_599 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_601(state: State<'_>) -> Parsed<'_> {
                    match self::r#REST_OF_LINE(state) {
                        Ok(state) => state.match_string("\")"),
                        Err(state) => Err(state),
                    }
                }
                fn part_602(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_601 as Part)
                }
                fn part_603(state: State<'_>) -> Parsed<'_> {
                    match match match match state.match_string("\"") {
                        Ok(state) => state.repeat(part_600 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\""),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_46 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(false, part_602 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_604(state: State<'_>) -> Parsed<'_> {
                    match state.repeat(part_531 as Part) {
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
                fn part_605(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_604 as Part)
                }
                fn part_606(state: State<'_>) -> Parsed<'_> {
                    match self::r#string(state) {
                        Ok(state) => state.lookahead(true, part_605 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_607(state: State<'_>) -> Parsed<'_> {
                    match match match state.sequence(part_596 as Part) {
                        Err(state) => state.sequence(part_603 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#RAW_STRING(state),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_606 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_608(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_607 as Part)
                }
                fn part_609(state: State<'_>) -> Parsed<'_> {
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
                fn part_610(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_609 as Part) {
                        Ok(state) => self::r#ANY(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_611(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_610 as Part)
                }
                fn part_612(state: State<'_>) -> Parsed<'_> {
                    state.match_string("#")
                }
                fn part_613(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("r") {
                        Ok(state) => state.repeat(part_612 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\""),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_449 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_614(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(")") {
                        Ok(state) => state.repeat(part_531 as Part),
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
                fn part_615(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(";") {
                        Ok(state) => state.repeat(part_531 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            match match state.match_string("\n") {
                                Err(state) => state.match_string("}"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.lookahead(false, part_449 as Part),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_616(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("\n") {
                        Err(state) => state.sequence(part_614 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_615 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_617(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_616 as Part) {
                        Ok(state) => self::r#ANY(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_618(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_617 as Part)
                }
                fn part_619(state: State<'_>) -> Parsed<'_> {
                    match state.sequence(part_613 as Part) {
                        Err(state) => {
                            match state.match_string("\"") {
                                Ok(state) => state.repeat(part_618 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Ok(state) => Ok(state),
                    }
                }
                fn part_620(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_619 as Part)
                }
                fn part_621(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(".") {
                        Ok(state) => state.lookahead(false, part_382 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_46 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_622(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_621 as Part)
                }
                fn part_623(state: State<'_>) -> Parsed<'_> {
                    match match state.match_range('0'..'9') {
                        Ok(state) => state.repeat(part_46 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_622 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_624(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_623 as Part)
                }
                fn part_625(state: State<'_>) -> Parsed<'_> {
                    match state.repeat(part_531 as Part) {
                        Ok(state) => {
                            match state.match_string("!") {
                                Err(state) => state.match_string("["),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_626(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_625 as Part)
                }
                fn part_627(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("#") {
                        Ok(state) => state.lookahead(false, part_626 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => {
                            let strings = ["\n", "}"];
                            state.skip_until(&strings)
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_628(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_627 as Part)
                }
                fn part_629(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_628 as Part)
                }
                fn part_630(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string(":") {
                        Ok(state) => state.repeat(part_531 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#STATEMENT_START(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_631(state: State<'_>) -> Parsed<'_> {
                    match state.repeat(part_531 as Part) {
                        Ok(state) => {
                            match match match state.sequence(part_630 as Part) {
                                Err(state) => state.match_string(";"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("}"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string(">"),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_632(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_631 as Part)
                }
                fn part_633(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("'") {
                        Ok(state) => self::r#WORD(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.lookahead(true, part_632 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_634(state: State<'_>) -> Parsed<'_> {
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
                fn part_635(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_634 as Part) {
                        Ok(state) => self::r#ANY(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_636(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_635 as Part)
                }
                fn part_637(state: State<'_>) -> Parsed<'_> {
                    match match self::r#WRONG_QUOTE(state) {
                        Ok(state) => {
                            match state.sequence(part_635 as Part) {
                                Ok(state) => state.repeat(part_636 as Part),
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
                fn part_638(state: State<'_>) -> Parsed<'_> {
                    state.match_string("\"")
                }
                fn part_639(state: State<'_>) -> Parsed<'_> {
                    match match match state.sequence(part_633 as Part) {
                        Err(state) => state.sequence(part_637 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => {
                            match state.match_string("\\") {
                                Ok(state) => state.optional(part_638 as Part),
                                Err(state) => Err(state),
                            }
                        }
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#ANY(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_640(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_639 as Part)
                }
                fn part_641(state: State<'_>) -> Parsed<'_> {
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
                fn part_642(state: State<'_>) -> Parsed<'_> {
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
                fn part_643(state: State<'_>) -> Parsed<'_> {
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
                fn part_644(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_643 as Part)
                }
                fn part_645(state: State<'_>) -> Parsed<'_> {
                    {
                        let strings = ["//", "/*", "\"", "r#\"", "r##"];
                        state.skip_until(&strings)
                    }
                }
                fn part_646(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_645 as Part)
                }
                fn part_647(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("::") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#NAME(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_648(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_647 as Part)
                }
                fn part_649(state: State<'_>) -> Parsed<'_> {
                    self::r#WORD(state)
                }
                fn part_650(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_649 as Part)
                }
                fn part_651(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_231 as Part) {
                        Ok(state) => self::r#NUMBER(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_652(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_651 as Part)
                }
                fn part_653(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_652 as Part)
                }
                fn part_654(state: State<'_>) -> Parsed<'_> {
                    match state.optional(part_231 as Part) {
                        Ok(state) => self::r#DURATION(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_655(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_654 as Part)
                }
                fn part_656(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_655 as Part)
                }
                fn part_657(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_638 as Part) {
                        Ok(state) => self::r#ANY(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_658(state: State<'_>) -> Parsed<'_> {
                    match state.sequence(part_597 as Part) {
                        Err(state) => state.sequence(part_657 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_659(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("\"") {
                        Ok(state) => state.repeat(part_658 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\""),
                        Err(state) => Err(state),
                    }
                }
                fn part_660(state: State<'_>) -> Parsed<'_> {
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
                fn part_661(state: State<'_>) -> Parsed<'_> {
                    match match state.sequence(part_659 as Part) {
                        Err(state) => state.sequence(part_660 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => self::r#RAW_STRING(state),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_662(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_661 as Part)
                }
                fn part_663(state: State<'_>) -> Parsed<'_> {
                    state.repeat(part_612 as Part)
                }
                fn part_664(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("\"") {
                        Ok(state) => self::r#PEEK(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_665(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_664 as Part)
                }
                fn part_666(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(false, part_665 as Part) {
                        Ok(state) => self::r#ANY(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_667(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_666 as Part)
                }
                fn part_668(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.match_string("r") {
                        Ok(state) => state.stack_push(part_663 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\""),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_667 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_string("\""),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#POP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_669(state: State<'_>) -> Parsed<'_> {
                    state.match_string("_")
                }
                fn part_670(state: State<'_>) -> Parsed<'_> {
                    match self::r#HEX(state) {
                        Err(state) => state.match_string("_"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_671(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("0x") {
                        Ok(state) => state.repeat(part_669 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#HEX(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_670 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_672(state: State<'_>) -> Parsed<'_> {
                    match state.match_range('0'..'7') {
                        Err(state) => state.match_string("_"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_673(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("0o") {
                        Ok(state) => state.repeat(part_669 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_range('0'..'7'),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_672 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_674(state: State<'_>) -> Parsed<'_> {
                    match state.match_range('0'..'1') {
                        Err(state) => state.match_string("_"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_675(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("0b") {
                        Ok(state) => state.repeat(part_669 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.match_range('0'..'1'),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_674 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_676(state: State<'_>) -> Parsed<'_> {
                    self::r#INTEGER_TYPE(state)
                }
                fn part_677(state: State<'_>) -> Parsed<'_> {
                    match state.match_string(".") {
                        Ok(state) => self::r#DIGITS(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_678(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_677 as Part)
                }
                fn part_679(state: State<'_>) -> Parsed<'_> {
                    match match match state.match_string("e") {
                        Err(state) => state.match_string("E"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.optional(part_421 as Part),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => self::r#DIGITS(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_680(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_679 as Part)
                }
                fn part_681(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("f32") {
                        Err(state) => state.match_string("f64"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_682(state: State<'_>) -> Parsed<'_> {
                    match self::r#DIGITS(state) {
                        Ok(state) => {
                            match self::r#INTEGER_TYPE(state) {
                                Err(state) => {
                                    match match state.optional(part_678 as Part) {
                                        Ok(state) => state.optional(part_680 as Part),
                                        Err(state) => Err(state),
                                    } {
                                        Ok(state) => state.optional(part_681 as Part),
                                        Err(state) => Err(state),
                                    }
                                }
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_683(state: State<'_>) -> Parsed<'_> {
                    match match match match match state.sequence(part_671 as Part) {
                        Err(state) => state.sequence(part_673 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Err(state) => state.sequence(part_675 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.optional(part_676 as Part),
                        Err(state) => Err(state),
                    } {
                        Err(state) => state.sequence(part_682 as Part),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => state.lookahead(false, part_46 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_684(state: State<'_>) -> Parsed<'_> {
                    match match match self::r#DIGITS(state) {
                        Ok(state) => state.optional(part_678 as Part),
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
                        Ok(state) => state.lookahead(false, part_46 as Part),
                        Err(state) => Err(state),
                    }
                }
                fn part_685(state: State<'_>) -> Parsed<'_> {
                    match state.match_range('0'..'9') {
                        Err(state) => state.match_string("_"),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_686(state: State<'_>) -> Parsed<'_> {
                    match match state.match_string("i") {
                        Err(state) => state.match_string("u"),
                        Ok(state) => Ok(state),
                    } {
                        Ok(state) => {
                            match match match match match state.match_string("8") {
                                Err(state) => state.match_string("16"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("32"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("64"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("128"),
                                Ok(state) => Ok(state),
                            } {
                                Err(state) => state.match_string("size"),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_687(state: State<'_>) -> Parsed<'_> {
                    match state.match_range('0'..'~') {
                        Err(state) => state.match_range('!'..'.'),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_688(state: State<'_>) -> Parsed<'_> {
                    state.match_string("/")
                }
                fn part_689(state: State<'_>) -> Parsed<'_> {
                    match state.lookahead(true, part_688 as Part) {
                        Ok(state) => {
                            match self::r#line_comment(state) {
                                Err(state) => self::r#block_comment(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_690(state: State<'_>) -> Parsed<'_> {
                    match self::r#SPACE(state) {
                        Err(state) => state.sequence(part_689 as Part),
                        Ok(state) => Ok(state),
                    }
                }
                fn part_691(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("//") {
                        Ok(state) => {
                            let strings = ["\n", "\u{85}", "\u{2028}", "\u{2029}"];
                            state.skip_until(&strings)
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_692(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_691 as Part)
                }
                fn part_693(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_692 as Part)
                }
                fn part_694(state: State<'_>) -> Parsed<'_> {
                    match self::r#block_comment(state) {
                        Ok(state) => self::r#comment_text(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_695(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_694 as Part)
                }
                fn part_696(state: State<'_>) -> Parsed<'_> {
                    match match match match self::r#DEEPER_COMMENT(state) {
                        Ok(state) => self::r#comment_text(state),
                        Err(state) => Err(state),
                    } {
                        Ok(state) => state.repeat(part_695 as Part),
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
                fn part_697(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("/*") {
                        Ok(state) => {
                            match state.sequence(part_696 as Part) {
                                Err(state) => self::r#unread(state),
                                Ok(state) => Ok(state),
                            }
                        }
                        Err(state) => Err(state),
                    }
                }
                fn part_698(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_697 as Part)
                }
                fn part_699(state: State<'_>) -> Parsed<'_> {
                    {
                        let strings = ["/*", "*/"];
                        state.skip_until(&strings)
                    }
                }
                fn part_700(state: State<'_>) -> Parsed<'_> {
                    state.atomic(::pest::Atomicity::Atomic, part_699 as Part)
                }
                fn part_701(state: State<'_>) -> Parsed<'_> {
                    match state.match_string(",") {
                        Ok(state) => self::r#GAP(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_702(state: State<'_>) -> Parsed<'_> {
                    state.match_string("(")
                }
                fn part_703(state: State<'_>) -> Parsed<'_> {
                    state.match_string(")")
                }
                fn part_704(state: State<'_>) -> Parsed<'_> {
                    state.match_string(">")
                }
                fn part_705(state: State<'_>) -> Parsed<'_> {
                    state.match_string("]")
                }
                fn part_706(state: State<'_>) -> Parsed<'_> {
                    state.match_string("::")
                }
                fn part_707(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("action") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_708(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_707 as Part)
                }
                fn part_709(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("after") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_710(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_709 as Part)
                }
                fn part_711(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("always") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_712(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_711 as Part)
                }
                fn part_713(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("and") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_714(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_713 as Part)
                }
                fn part_715(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("as") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_716(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_715 as Part)
                }
                fn part_717(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("assert") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_718(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_717 as Part)
                }
                fn part_719(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("between") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_720(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_719 as Part)
                }
                fn part_721(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("break") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_722(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_721 as Part)
                }
                fn part_723(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("call") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_724(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_723 as Part)
                }
                fn part_725(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("clock") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_726(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_725 as Part)
                }
                fn part_727(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("condition") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_728(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_727 as Part)
                }
                fn part_729(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("const") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_730(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_729 as Part)
                }
                fn part_731(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("continue") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_732(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_731 as Part)
                }
                fn part_733(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("do") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_734(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_733 as Part)
                }
                fn part_735(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("else") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_736(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_735 as Part)
                }
                fn part_737(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("end") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_738(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_737 as Part)
                }
                fn part_739(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("enum") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_740(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_739 as Part)
                }
                fn part_741(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("every") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_742(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_741 as Part)
                }
                fn part_743(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("fail") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_744(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_743 as Part)
                }
                fn part_745(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("finally") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_746(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_745 as Part)
                }
                fn part_747(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("for") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_748(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_747 as Part)
                }
                fn part_749(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("goto") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_750(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_749 as Part)
                }
                fn part_751(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("graph") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_752(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_751 as Part)
                }
                fn part_753(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("guard") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_754(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_753 as Part)
                }
                fn part_755(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("if") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_756(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_755 as Part)
                }
                fn part_757(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("in") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_758(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_757 as Part)
                }
                fn part_759(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("keeps") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_760(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_759 as Part)
                }
                fn part_761(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("lock") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_762(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_761 as Part)
                }
                fn part_763(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("loop") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_764(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_763 as Part)
                }
                fn part_765(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("match") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_766(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_765 as Part)
                }
                fn part_767(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("never") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_768(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_767 as Part)
                }
                fn part_769(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("nil") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_770(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_769 as Part)
                }
                fn part_771(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("on") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_772(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_771 as Part)
                }
                fn part_773(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("once") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_774(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_773 as Part)
                }
                fn part_775(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("or") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_776(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_775 as Part)
                }
                fn part_777(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("parallel") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_778(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_777 as Part)
                }
                fn part_779(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("race") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_780(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_779 as Part)
                }
                fn part_781(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("requires") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_782(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_781 as Part)
                }
                fn part_783(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("retry") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_784(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_783 as Part)
                }
                fn part_785(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("return") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_786(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_785 as Part)
                }
                fn part_787(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("robot") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_788(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_787 as Part)
                }
                fn part_789(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("rule") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_790(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_789 as Part)
                }
                fn part_791(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("sensor") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_792(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_791 as Part)
                }
                fn part_793(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("shared") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_794(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_793 as Part)
                }
                fn part_795(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("since") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_796(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_795 as Part)
                }
                fn part_797(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("skip") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_798(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_797 as Part)
                }
                fn part_799(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("spawn") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_800(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_799 as Part)
                }
                fn part_801(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("state") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_802(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_801 as Part)
                }
                fn part_803(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("struct") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_804(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_803 as Part)
                }
                fn part_805(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("subgraph") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_806(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_805 as Part)
                }
                fn part_807(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("then") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_808(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_807 as Part)
                }
                fn part_809(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("try") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_810(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_809 as Part)
                }
                fn part_811(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("type") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_812(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_811 as Part)
                }
                fn part_813(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("until") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_814(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_813 as Part)
                }
                fn part_815(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("use") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_816(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_815 as Part)
                }
                fn part_817(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("var") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_818(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_817 as Part)
                }
                fn part_819(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("wait") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_820(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_819 as Part)
                }
                fn part_821(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("while") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_822(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_821 as Part)
                }
                fn part_823(state: State<'_>) -> Parsed<'_> {
                    match state.match_string("within") {
                        Ok(state) => self::r#WORD_END(state),
                        Err(state) => Err(state),
                    }
                }
                fn part_824(state: State<'_>) -> Parsed<'_> {
                    state.sequence(part_823 as Part)
                }
                fn part_825(state: State<'_>) -> Parsed<'_> {
                    state.end_of_input()
                }
                fn part_826(state: State<'_>) -> Parsed<'_> {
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
                    Rule::r#WISH => rules::r#WISH(state),
                    Rule::r#setting => rules::r#setting(state),
                    Rule::r#derive => rules::r#derive(state),
                    Rule::r#PATHS => rules::r#PATHS(state),
                    Rule::r#path => rules::r#path(state),
                    Rule::r#segment => rules::r#segment(state),
                    Rule::r#item => rules::r#item(state),
                    Rule::r#import => rules::r#import(state),
                    Rule::r#robot => rules::r#robot(state),
                    Rule::r#constant => rules::r#constant(state),
                    Rule::r#subgraph => rules::r#subgraph(state),
                    Rule::r#graph => rules::r#graph(state),
                    Rule::r#PUB => rules::r#PUB(state),
                    Rule::r#enumeration => rules::r#enumeration(state),
                    Rule::r#variants => rules::r#variants(state),
                    Rule::r#variant => rules::r#variant(state),
                    Rule::r#structure => rules::r#structure(state),
                    Rule::r#fields => rules::r#fields(state),
                    Rule::r#field => rules::r#field(state),
                    Rule::r#host_type => rules::r#host_type(state),
                    Rule::r#lock_item => rules::r#lock_item(state),
                    Rule::r#subscript => rules::r#subscript(state),
                    Rule::r#members => rules::r#members(state),
                    Rule::r#member => rules::r#member(state),
                    Rule::r#clock => rules::r#clock(state),
                    Rule::r#action => rules::r#action(state),
                    Rule::r#condition => rules::r#condition(state),
                    Rule::r#sensor => rules::r#sensor(state),
                    Rule::r#robot_state => rules::r#robot_state(state),
                    Rule::r#CONTRACT => rules::r#CONTRACT(state),
                    Rule::r#clause => rules::r#clause(state),
                    Rule::r#parameters => rules::r#parameters(state),
                    Rule::r#parameter => rules::r#parameter(state),
                    Rule::r#result => rules::r#result(state),
                    Rule::r#RESULT => rules::r#RESULT(state),
                    Rule::r#BOUND => rules::r#BOUND(state),
                    Rule::r#range => rules::r#range(state),
                    Rule::r#set => rules::r#set(state),
                    Rule::r#through => rules::r#through(state),
                    Rule::r#up_to => rules::r#up_to(state),
                    Rule::r#data_type => rules::r#data_type(state),
                    Rule::r#array_type => rules::r#array_type(state),
                    Rule::r#type_name => rules::r#type_name(state),
                    Rule::r#ANNOTATION => rules::r#ANNOTATION(state),
                    Rule::r#rust_type => rules::r#rust_type(state),
                    Rule::r#rust_path => rules::r#rust_path(state),
                    Rule::r#generics => rules::r#generics(state),
                    Rule::r#signature => rules::r#signature(state),
                    Rule::r#lifetime => rules::r#lifetime(state),
                    Rule::r#RUST_TRAIT => rules::r#RUST_TRAIT(state),
                    Rule::r#RUST_TUPLE => rules::r#RUST_TUPLE(state),
                    Rule::r#RUST_ARGUMENT => rules::r#RUST_ARGUMENT(state),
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
                    Rule::r#named => rules::r#named(state),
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
                    Rule::r#catch => rules::r#catch(state),
                    Rule::r#finally => rules::r#finally(state),
                    Rule::r#retry => rules::r#retry(state),
                    Rule::r#fail => rules::r#fail(state),
                    Rule::r#loop_break => rules::r#loop_break(state),
                    Rule::r#loop_continue => rules::r#loop_continue(state),
                    Rule::r#early_return => rules::r#early_return(state),
                    Rule::r#assertion => rules::r#assertion(state),
                    Rule::r#skip => rules::r#skip(state),
                    Rule::r#parallel => rules::r#parallel(state),
                    Rule::r#parallel_for => rules::r#parallel_for(state),
                    Rule::r#race => rules::r#race(state),
                    Rule::r#spawn => rules::r#spawn(state),
                    Rule::r#within => rules::r#within(state),
                    Rule::r#guard => rules::r#guard(state),
                    Rule::r#lock => rules::r#lock(state),
                    Rule::r#on_robot => rules::r#on_robot(state),
                    Rule::r#selection => rules::r#selection(state),
                    Rule::r#AND_BLOCK => rules::r#AND_BLOCK(state),
                    Rule::r#OR_BLOCK => rules::r#OR_BLOCK(state),
                    Rule::r#ELSE_BLOCK => rules::r#ELSE_BLOCK(state),
                    Rule::r#CAUGHT => rules::r#CAUGHT(state),
                    Rule::r#method_statement => rules::r#method_statement(state),
                    Rule::r#place => rules::r#place(state),
                    Rule::r#compound => rules::r#compound(state),
                    Rule::r#COMPOUND => rules::r#COMPOUND(state),
                    Rule::r#VALUE => rules::r#VALUE(state),
                    Rule::r#CALLED => rules::r#CALLED(state),
                    Rule::r#called => rules::r#called(state),
                    Rule::r#TEST => rules::r#TEST(state),
                    Rule::r#cases => rules::r#cases(state),
                    Rule::r#case => rules::r#case(state),
                    Rule::r#choices => rules::r#choices(state),
                    Rule::r#CHOICE => rules::r#CHOICE(state),
                    Rule::r#interval => rules::r#interval(state),
                    Rule::r#wrapped => rules::r#wrapped(state),
                    Rule::r#expression => rules::r#expression(state),
                    Rule::r#head => rules::r#head(state),
                    Rule::r#OPERAND => rules::r#OPERAND(state),
                    Rule::r#IN_HEAD => rules::r#IN_HEAD(state),
                    Rule::r#PRIMARY => rules::r#PRIMARY(state),
                    Rule::r#PREFIXES => rules::r#PREFIXES(state),
                    Rule::r#POSTFIX => rules::r#POSTFIX(state),
                    Rule::r#OPERATOR => rules::r#OPERATOR(state),
                    Rule::r#reference => rules::r#reference(state),
                    Rule::r#group => rules::r#group(state),
                    Rule::r#array => rules::r#array(state),
                    Rule::r#length => rules::r#length(state),
                    Rule::r#call => rules::r#call(state),
                    Rule::r#arguments => rules::r#arguments(state),
                    Rule::r#access => rules::r#access(state),
                    Rule::r#element => rules::r#element(state),
                    Rule::r#cast => rules::r#cast(state),
                    Rule::r#not => rules::r#not(state),
                    Rule::r#minus => rules::r#minus(state),
                    Rule::r#sum => rules::r#sum(state),
                    Rule::r#product => rules::r#product(state),
                    Rule::r#shift => rules::r#shift(state),
                    Rule::r#comparison => rules::r#comparison(state),
                    Rule::r#and => rules::r#and(state),
                    Rule::r#or => rules::r#or(state),
                    Rule::r#bit_and => rules::r#bit_and(state),
                    Rule::r#bit_or => rules::r#bit_or(state),
                    Rule::r#bit_xor => rules::r#bit_xor(state),
                    Rule::r#struct_literal => rules::r#struct_literal(state),
                    Rule::r#initializer => rules::r#initializer(state),
                    Rule::r#base => rules::r#base(state),
                    Rule::r#FIELDS_START => rules::r#FIELDS_START(state),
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
                    Rule::r#broken_case => rules::r#broken_case(state),
                    Rule::r#IN_CASE => rules::r#IN_CASE(state),
                    Rule::r#REST_OF_CASE => rules::r#REST_OF_CASE(state),
                    Rule::r#SEPARATOR => rules::r#SEPARATOR(state),
                    Rule::r#BRACED_ITEM => rules::r#BRACED_ITEM(state),
                    Rule::r#BRACES => rules::r#BRACES(state),
                    Rule::r#ATTRIBUTE => rules::r#ATTRIBUTE(state),
                    Rule::r#loose_statements => rules::r#loose_statements(state),
                    Rule::r#LAST_ON_LINE => rules::r#LAST_ON_LINE(state),
                    Rule::r#NEW_START => rules::r#NEW_START(state),
                    Rule::r#CONTINUATION => rules::r#CONTINUATION(state),
                    Rule::r#STOP => rules::r#STOP(state),
                    Rule::r#LEAD => rules::r#LEAD(state),
                    Rule::r#BOUNDARY => rules::r#BOUNDARY(state),
                    Rule::r#ENDING => rules::r#ENDING(state),
                    Rule::r#BLOCK_ENDING => rules::r#BLOCK_ENDING(state),
                    Rule::r#CASES_START => rules::r#CASES_START(state),
                    Rule::r#JUNK => rules::r#JUNK(state),
                    Rule::r#STRAY_ITEMS => rules::r#STRAY_ITEMS(state),
                    Rule::r#PIECE => rules::r#PIECE(state),
                    Rule::r#BRACKETS => rules::r#BRACKETS(state),
                    Rule::r#BRACKETS_3 => rules::r#BRACKETS_3(state),
                    Rule::r#BRACKETS_2 => rules::r#BRACKETS_2(state),
                    Rule::r#BRACKETS_1 => rules::r#BRACKETS_1(state),
                    Rule::r#OPENER => rules::r#OPENER(state),
                    Rule::r#CLOSER => rules::r#CLOSER(state),
                    Rule::r#FIELDS => rules::r#FIELDS(state),
                    Rule::r#INSIDE => rules::r#INSIDE(state),
                    Rule::r#BLOCK_END => rules::r#BLOCK_END(state),
                    Rule::r#PROGRAM_END => rules::r#PROGRAM_END(state),
                    Rule::r#LARGE_ITEM => rules::r#LARGE_ITEM(state),
                    Rule::r#ITEM_START => rules::r#ITEM_START(state),
                    Rule::r#PROGRAM_START => rules::r#PROGRAM_START(state),
                    Rule::r#VERTEX_START => rules::r#VERTEX_START(state),
                    Rule::r#MEMBER_START => rules::r#MEMBER_START(state),
                    Rule::r#STATEMENT_START => rules::r#STATEMENT_START(state),
                    Rule::r#MATCH_CALL => rules::r#MATCH_CALL(state),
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
                    Rule::r#OPTION_OR_DERIVE => rules::r#OPTION_OR_DERIVE(state),
                    Rule::r#ELSE_PART => rules::r#ELSE_PART(state),
                    Rule::r#FURTHER_PART => rules::r#FURTHER_PART(state),
                    Rule::r#REST_OF_LIST => rules::r#REST_OF_LIST(state),
                    Rule::r#CODE_AND_THE_REST => rules::r#CODE_AND_THE_REST(state),
                    Rule::r#plain_code => rules::r#plain_code(state),
                    Rule::r#NAME => rules::r#NAME(state),
                    Rule::r#NAMES => rules::r#NAMES(state),
                    Rule::r#name => rules::r#name(state),
                    Rule::r#WORD => rules::r#WORD(state),
                    Rule::r#WORD_END => rules::r#WORD_END(state),
                    Rule::r#LETTER => rules::r#LETTER(state),
                    Rule::r#number => rules::r#number(state),
                    Rule::r#duration => rules::r#duration(state),
                    Rule::r#string => rules::r#string(state),
                    Rule::r#RAW_STRING => rules::r#RAW_STRING(state),
                    Rule::r#NUMBER => rules::r#NUMBER(state),
                    Rule::r#DURATION => rules::r#DURATION(state),
                    Rule::r#DIGITS => rules::r#DIGITS(state),
                    Rule::r#HEX => rules::r#HEX(state),
                    Rule::r#INTEGER_TYPE => rules::r#INTEGER_TYPE(state),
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
                    Rule::r#CLOSE_FIELDS => rules::r#CLOSE_FIELDS(state),
                    Rule::r#CLOSE_ANGLE => rules::r#CLOSE_ANGLE(state),
                    Rule::r#BEFORE_LENGTH => rules::r#BEFORE_LENGTH(state),
                    Rule::r#FAT_ARROW => rules::r#FAT_ARROW(state),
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
                    Rule::r#close_brace => rules::r#close_brace(state),
                    Rule::r#close_angle => rules::r#close_angle(state),
                    Rule::r#semicolon => rules::r#semicolon(state),
                    Rule::r#fat_arrow => rules::r#fat_arrow(state),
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
                    Rule::r#keyword_assert => rules::r#keyword_assert(state),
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
                    Rule::r#keyword_enum => rules::r#keyword_enum(state),
                    Rule::r#keyword_every => rules::r#keyword_every(state),
                    Rule::r#keyword_fail => rules::r#keyword_fail(state),
                    Rule::r#keyword_finally => rules::r#keyword_finally(state),
                    Rule::r#keyword_for => rules::r#keyword_for(state),
                    Rule::r#keyword_goto => rules::r#keyword_goto(state),
                    Rule::r#keyword_graph => rules::r#keyword_graph(state),
                    Rule::r#keyword_guard => rules::r#keyword_guard(state),
                    Rule::r#keyword_if => rules::r#keyword_if(state),
                    Rule::r#keyword_in => rules::r#keyword_in(state),
                    Rule::r#keyword_keeps => rules::r#keyword_keeps(state),
                    Rule::r#keyword_lock => rules::r#keyword_lock(state),
                    Rule::r#keyword_loop => rules::r#keyword_loop(state),
                    Rule::r#keyword_match => rules::r#keyword_match(state),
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
                    Rule::r#keyword_state => rules::r#keyword_state(state),
                    Rule::r#keyword_struct => rules::r#keyword_struct(state),
                    Rule::r#keyword_subgraph => rules::r#keyword_subgraph(state),
                    Rule::r#keyword_then => rules::r#keyword_then(state),
                    Rule::r#keyword_try => rules::r#keyword_try(state),
                    Rule::r#keyword_type => rules::r#keyword_type(state),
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
