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
    r#members,
    r#member,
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
    r#retry,
    r#fail,
    r#loop_break,
    r#loop_continue,
    r#early_return,
    r#skip,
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
    r#REST_OF_LIST,
    r#CODE_AND_THE_REST,
    r#plain_code,
    r#NAME,
    r#name,
    r#WORD,
    r#WORD_END,
    r#LETTER,
    r#number,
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
    r#keyword_condition,
    r#keyword_const,
    r#keyword_continue,
    r#keyword_do,
    r#keyword_else,
    r#keyword_end,
    r#keyword_fail,
    r#keyword_for,
    r#keyword_goto,
    r#keyword_graph,
    r#keyword_if,
    r#keyword_in,
    r#keyword_loop,
    r#keyword_never,
    r#keyword_nil,
    r#keyword_requires,
    r#keyword_retry,
    r#keyword_return,
    r#keyword_robot,
    r#keyword_rule,
    r#keyword_sensor,
    r#keyword_since,
    r#keyword_skip,
    r#keyword_subgraph,
    r#keyword_then,
    r#keyword_try,
    r#keyword_until,
    r#keyword_use,
    r#keyword_var,
    r#keyword_wait,
    r#keyword_while,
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
            Rule::r#members,
            Rule::r#member,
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
            Rule::r#retry,
            Rule::r#fail,
            Rule::r#loop_break,
            Rule::r#loop_continue,
            Rule::r#early_return,
            Rule::r#skip,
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
            Rule::r#REST_OF_LIST,
            Rule::r#CODE_AND_THE_REST,
            Rule::r#plain_code,
            Rule::r#NAME,
            Rule::r#name,
            Rule::r#WORD,
            Rule::r#WORD_END,
            Rule::r#LETTER,
            Rule::r#number,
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
            Rule::r#keyword_condition,
            Rule::r#keyword_const,
            Rule::r#keyword_continue,
            Rule::r#keyword_do,
            Rule::r#keyword_else,
            Rule::r#keyword_end,
            Rule::r#keyword_fail,
            Rule::r#keyword_for,
            Rule::r#keyword_goto,
            Rule::r#keyword_graph,
            Rule::r#keyword_if,
            Rule::r#keyword_in,
            Rule::r#keyword_loop,
            Rule::r#keyword_never,
            Rule::r#keyword_nil,
            Rule::r#keyword_requires,
            Rule::r#keyword_retry,
            Rule::r#keyword_return,
            Rule::r#keyword_robot,
            Rule::r#keyword_rule,
            Rule::r#keyword_sensor,
            Rule::r#keyword_since,
            Rule::r#keyword_skip,
            Rule::r#keyword_subgraph,
            Rule::r#keyword_then,
            Rule::r#keyword_try,
            Rule::r#keyword_until,
            Rule::r#keyword_use,
            Rule::r#keyword_var,
            Rule::r#keyword_wait,
            Rule::r#keyword_while,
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
                    state
                        .sequence(|state| {
                            match match match self::r#SOI(state) {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            } {
                                Ok(state) => {
                                    state
                                        .repeat(|state| match match match state
                                            .restore_on_err(|state| self::r#item(state))
                                        {
                                            Err(state) => {
                                                state.restore_on_err(|state| self::r#option(state))
                                            }
                                            matched => matched,
                                        } {
                                            Err(state) => {
                                                state.restore_on_err(|state| self::r#program(state))
                                            }
                                            matched => matched,
                                        } {
                                            Err(state) => {
                                                state.restore_on_err(|state| self::r#broken_item(state))
                                            }
                                            matched => matched,
                                        })
                                }
                                failed => failed,
                            } {
                                Ok(state) => self::r#EOI(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#option(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#option,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match match match match match state
                                            .match_string("#")
                                        {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => state.match_string("!"),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => state.match_string("["),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#NAME(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                state
                                                    .optional(|state| {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match match match state.match_string("(") {
                                                                            Ok(state) => self::r#GAP(state),
                                                                            failed => failed,
                                                                        } {
                                                                            Ok(state) => {
                                                                                state
                                                                                    .optional(|state| {
                                                                                        state
                                                                                            .restore_on_err(|state| {
                                                                                                state
                                                                                                    .sequence(|state| {
                                                                                                        match match self::r#path(state) {
                                                                                                            Ok(state) => {
                                                                                                                state
                                                                                                                    .repeat(|state| {
                                                                                                                        state
                                                                                                                            .restore_on_err(|state| {
                                                                                                                                state
                                                                                                                                    .sequence(|state| {
                                                                                                                                        match self::r#COMMA(state) {
                                                                                                                                            Ok(state) => self::r#path(state),
                                                                                                                                            failed => failed,
                                                                                                                                        }
                                                                                                                                    })
                                                                                                                            })
                                                                                                                    })
                                                                                                            }
                                                                                                            failed => failed,
                                                                                                        } {
                                                                                                            Ok(state) => self::r#LAST_COMMA(state),
                                                                                                            failed => failed,
                                                                                                        }
                                                                                                    })
                                                                                            })
                                                                                    })
                                                                            }
                                                                            failed => failed,
                                                                        } {
                                                                            Ok(state) => self::r#CLOSE(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    })
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#CLOSE_BRACKET(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#path(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#path,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match state
                                            .optional(|state| {
                                                state
                                                    .restore_on_err(|state| {
                                                        state
                                                            .sequence(|state| {
                                                                match state.match_string("::") {
                                                                    Ok(state) => self::r#GAP(state),
                                                                    failed => failed,
                                                                }
                                                            })
                                                    })
                                            })
                                        {
                                            Ok(state) => self::r#segment(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                state
                                                    .repeat(|state| {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match match match state.match_string("::") {
                                                                            Ok(state) => self::r#GAP(state),
                                                                            failed => failed,
                                                                        } {
                                                                            Ok(state) => self::r#segment(state),
                                                                            failed => failed,
                                                                        } {
                                                                            Ok(state) => self::r#GAP(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    })
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#segment(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#segment,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| {
                                            state
                                                .sequence(|state| {
                                                    match state.optional(|state| { state.match_string("r#") }) {
                                                        Ok(state) => self::r#WORD(state),
                                                        failed => failed,
                                                    }
                                                })
                                        },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#item(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#item,
                            |state| {
                                match match match match state
                                    .restore_on_err(|state| self::r#import(state))
                                {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#robot(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#constant(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#subgraph(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#graph(state))
                                    }
                                    matched => matched,
                                }
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#import(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#import,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match self::r#keyword_use(state) {
                                            Ok(state) => self::r#string(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#robot(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#robot,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#keyword_robot(state) {
                                            Ok(state) => {
                                                state
                                                    .optional(|state| {
                                                        state.restore_on_err(|state| self::r#NAME(state))
                                                    })
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#members(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#constant(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#constant,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match self::r#keyword_const(state) {
                                            Ok(state) => self::r#NAME(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#EQUALS(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#expression(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#subgraph(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#subgraph,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match self::r#keyword_subgraph(state) {
                                            Ok(state) => self::r#NAME(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                state
                                                    .optional(|state| {
                                                        state.restore_on_err(|state| self::r#parameters(state))
                                                    })
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#block(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#graph(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#graph,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#keyword_graph(state) {
                                            Ok(state) => self::r#NAME(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                match state
                                                    .restore_on_err(|state| {
                                                        state
                                                            .sequence(|state| {
                                                                match match self::r#EQUALS(state) {
                                                                    Ok(state) => self::r#program(state),
                                                                    failed => failed,
                                                                } {
                                                                    Ok(state) => self::r#SEMICOLON(state),
                                                                    failed => failed,
                                                                }
                                                            })
                                                    })
                                                {
                                                    Err(state) => {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match state
                                                                            .optional(|state| {
                                                                                state.restore_on_err(|state| self::r#parameters(state))
                                                                            })
                                                                        {
                                                                            Ok(state) => self::r#block(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    }
                                                    matched => matched,
                                                }
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#members(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#members,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#OPEN_BRACE(state) {
                                            Ok(state) => {
                                                state
                                                    .repeat(|state| match state
                                                        .restore_on_err(|state| self::r#member(state))
                                                    {
                                                        Err(state) => {
                                                            state.restore_on_err(|state| self::r#broken_member(state))
                                                        }
                                                        matched => matched,
                                                    })
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#CLOSE_BRACE(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#member(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#member,
                            |state| {
                                match match match state
                                    .restore_on_err(|state| self::r#action(state))
                                {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#condition(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#sensor(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#safety_rule(state))
                                    }
                                    matched => matched,
                                }
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#action(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#action,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match self::r#keyword_action(state) {
                                            Ok(state) => self::r#NAME(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#parameters(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#condition(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#condition,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match self::r#keyword_condition(state) {
                                            Ok(state) => self::r#NAME(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#parameters(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#sensor(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#sensor,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match match match self::r#keyword_sensor(
                                            state,
                                        ) {
                                            Ok(state) => self::r#NAME(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#parameters(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#ARROW(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#type_name(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#parameters(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#parameters,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#OPEN(state) {
                                            Ok(state) => {
                                                state
                                                    .optional(|state| {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match match self::r#parameter(state) {
                                                                            Ok(state) => {
                                                                                state
                                                                                    .repeat(|state| {
                                                                                        state
                                                                                            .restore_on_err(|state| {
                                                                                                state
                                                                                                    .sequence(|state| {
                                                                                                        match self::r#COMMA(state) {
                                                                                                            Ok(state) => self::r#parameter(state),
                                                                                                            failed => failed,
                                                                                                        }
                                                                                                    })
                                                                                            })
                                                                                    })
                                                                            }
                                                                            failed => failed,
                                                                        } {
                                                                            Ok(state) => self::r#LAST_COMMA(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    })
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#CLOSE(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#parameter(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#parameter,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match match self::r#NAME(state) {
                                            Ok(state) => self::r#COLON(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#type_name(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                state
                                                    .optional(|state| {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match self::r#keyword_in(state) {
                                                                            Ok(state) => {
                                                                                match state.restore_on_err(|state| self::r#set(state)) {
                                                                                    Err(state) => {
                                                                                        state.restore_on_err(|state| self::r#range(state))
                                                                                    }
                                                                                    matched => matched,
                                                                                }
                                                                            }
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    })
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                state
                                                    .optional(|state| {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match match state.match_string("=") {
                                                                            Ok(state) => self::r#GAP(state),
                                                                            failed => failed,
                                                                        } {
                                                                            Ok(state) => self::r#expression(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    })
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#type_name(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#type_name,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| {
                                            state
                                                .sequence(|state| {
                                                    match state.optional(|state| { state.match_string("&") }) {
                                                        Ok(state) => self::r#WORD(state),
                                                        failed => failed,
                                                    }
                                                })
                                        },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#range(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#range,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match self::r#expression(state) {
                                            Ok(state) => {
                                                match self::r#through(state) {
                                                    Err(state) => self::r#up_to(state),
                                                    matched => matched,
                                                }
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#expression(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#set(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#set,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match match state.match_string("[") {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#expression(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                state
                                                    .repeat(|state| {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match self::r#COMMA(state) {
                                                                            Ok(state) => self::r#expression(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    })
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#LAST_COMMA(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#CLOSE_BRACKET(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#through(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#through, |state| { state.match_string("..=") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#up_to(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#up_to,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("..") {
                                            Ok(state) => {
                                                state.lookahead(false, |state| { state.match_string("=") })
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#safety_rule(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#safety_rule,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#keyword_rule(state) {
                                            Ok(state) => {
                                                match match state
                                                    .restore_on_err(|state| self::r#never(state))
                                                {
                                                    Err(state) => {
                                                        state.restore_on_err(|state| self::r#after(state))
                                                    }
                                                    matched => matched,
                                                } {
                                                    Err(state) => {
                                                        state.restore_on_err(|state| self::r#requires(state))
                                                    }
                                                    matched => matched,
                                                }
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#never(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#never,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match match self::r#keyword_never(state) {
                                            Ok(state) => self::r#patterns(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#keyword_between(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#patterns(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#keyword_and(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#patterns(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#after(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#after,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match self::r#keyword_after(state) {
                                            Ok(state) => self::r#patterns(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#keyword_always(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#patterns(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#requires(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#requires,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match self::r#patterns(state) {
                                            Ok(state) => self::r#keyword_requires(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#patterns(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                state
                                                    .optional(|state| {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match self::r#keyword_since(state) {
                                                                            Ok(state) => self::r#patterns(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    })
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#patterns(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#patterns,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match self::r#pattern(state) {
                                            Ok(state) => {
                                                state
                                                    .repeat(|state| {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match match state.match_string("|") {
                                                                            Ok(state) => self::r#GAP(state),
                                                                            failed => failed,
                                                                        } {
                                                                            Ok(state) => self::r#pattern(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    })
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#pattern(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#pattern,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match state
                                            .optional(|state| {
                                                state
                                                    .restore_on_err(|state| {
                                                        state
                                                            .sequence(|state| {
                                                                match self::r#not(state) {
                                                                    Ok(state) => self::r#GAP(state),
                                                                    failed => failed,
                                                                }
                                                            })
                                                    })
                                            })
                                        {
                                            Ok(state) => self::r#NAME(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                state
                                                    .optional(|state| {
                                                        state
                                                            .restore_on_err(|state| self::r#pattern_arguments(state))
                                                    })
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#pattern_arguments(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#pattern_arguments,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match state.match_string("(") {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#ATOMS(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#program(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#program,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match match state.match_string("P") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#OPEN(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                match state
                                                    .restore_on_err(|state| self::r#FIRST_VERTEX(state))
                                                {
                                                    Err(state) => {
                                                        state.restore_on_err(|state| self::r#broken_vertex(state))
                                                    }
                                                    matched => matched,
                                                }
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                state
                                                    .repeat(|state| match state
                                                        .restore_on_err(|state| self::r#NEXT_VERTEX(state))
                                                    {
                                                        Err(state) => {
                                                            state
                                                                .restore_on_err(|state| {
                                                                    state
                                                                        .sequence(|state| {
                                                                            match state
                                                                                .lookahead(false, |state| { self::r#LIST_END(state) })
                                                                            {
                                                                                Ok(state) => self::r#broken_vertex(state),
                                                                                failed => failed,
                                                                            }
                                                                        })
                                                                })
                                                        }
                                                        matched => matched,
                                                    })
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                match state.restore_on_err(|state| self::r#LIST_END(state))
                                                {
                                                    Err(state) => self::r#missing_list_end(state),
                                                    matched => matched,
                                                }
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#FIRST_VERTEX(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match self::r#vertex(state) {
                                Ok(state) => self::r#COMMA(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#NEXT_VERTEX(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match self::r#vertex(state) {
                                Ok(state) => self::r#CONS(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#LIST_END(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match self::r#keyword_nil(state) {
                                Ok(state) => self::r#CLOSE(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#vertex(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#vertex,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match match match match state
                                            .match_string("V")
                                        {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#OPEN(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#index(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#COMMA(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                match match match state
                                                    .restore_on_err(|state| self::r#act(state))
                                                {
                                                    Err(state) => {
                                                        state.restore_on_err(|state| self::r#branch(state))
                                                    }
                                                    matched => matched,
                                                } {
                                                    Err(state) => {
                                                        state.restore_on_err(|state| self::r#jump(state))
                                                    }
                                                    matched => matched,
                                                } {
                                                    Err(state) => {
                                                        state.restore_on_err(|state| self::r#keyword_end(state))
                                                    }
                                                    matched => matched,
                                                }
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#CLOSE(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#act(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#act,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match self::r#keyword_do(state) {
                                            Ok(state) => self::r#paper_call(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                match state.restore_on_err(|state| self::r#THEN(state)) {
                                                    Err(state) => {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match match self::r#keyword_until(state) {
                                                                            Ok(state) => self::r#paper_call(state),
                                                                            failed => failed,
                                                                        } {
                                                                            Ok(state) => self::r#THEN(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    }
                                                    matched => matched,
                                                }
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#index(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#branch(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#branch,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match match match match self::r#keyword_if(
                                            state,
                                        ) {
                                            Ok(state) => self::r#paper_call(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#THEN(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#index(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#ELSE(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#index(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#jump(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#jump,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#GOTO(state) {
                                            Ok(state) => self::r#index(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#paper_call(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#paper_call,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#NAME(state) {
                                            Ok(state) => self::r#OPEN(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#ATOMS(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ATOMS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match state
                                .optional(|state| {
                                    state
                                        .restore_on_err(|state| {
                                            state
                                                .sequence(|state| {
                                                    match match self::r#ATOM(state) {
                                                        Ok(state) => {
                                                            state
                                                                .repeat(|state| {
                                                                    state
                                                                        .restore_on_err(|state| {
                                                                            state
                                                                                .sequence(|state| {
                                                                                    match self::r#COMMA(state) {
                                                                                        Ok(state) => self::r#ATOM(state),
                                                                                        failed => failed,
                                                                                    }
                                                                                })
                                                                        })
                                                                })
                                                        }
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => self::r#LAST_COMMA(state),
                                                        failed => failed,
                                                    }
                                                })
                                        })
                                })
                            {
                                Ok(state) => self::r#CLOSE(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ATOM(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match match self::r#number(state) {
                                Err(state) => {
                                    state.restore_on_err(|state| self::r#string(state))
                                }
                                matched => matched,
                            } {
                                Err(state) => self::r#name(state),
                                matched => matched,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#index(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#index,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| {
                                            state
                                                .sequence(|state| {
                                                    match match state
                                                        .optional(|state| { state.match_string("-") })
                                                    {
                                                        Ok(state) => {
                                                            state
                                                                .sequence(|state| {
                                                                    match state.match_range('0'..'9') {
                                                                        Ok(state) => {
                                                                            state.repeat(|state| { state.match_range('0'..'9') })
                                                                        }
                                                                        failed => failed,
                                                                    }
                                                                })
                                                        }
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => {
                                                            match state
                                                                .lookahead(true, |state| { state.match_string("else") })
                                                            {
                                                                Err(state) => {
                                                                    state
                                                                        .lookahead(
                                                                            false,
                                                                            |state| {
                                                                                match state.match_string(".") {
                                                                                    Err(state) => self::r#LETTER(state),
                                                                                    matched => matched,
                                                                                }
                                                                            },
                                                                        )
                                                                }
                                                                matched => matched,
                                                            }
                                                        }
                                                        failed => failed,
                                                    }
                                                })
                                        },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#block(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#block,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match self::r#OPEN_BRACE(state) {
                                            Ok(state) => {
                                                match state
                                                    .restore_on_err(|state| {
                                                        state
                                                            .sequence(|state| {
                                                                match match match self::r#DEEPER(state) {
                                                                    Ok(state) => {
                                                                        state
                                                                            .repeat(|state| match state
                                                                                .restore_on_err(|state| self::r#statement(state))
                                                                            {
                                                                                Err(state) => {
                                                                                    state
                                                                                        .restore_on_err(|state| self::r#broken_statement(state))
                                                                                }
                                                                                matched => matched,
                                                                            })
                                                                    }
                                                                    failed => failed,
                                                                } {
                                                                    Ok(state) => self::r#DROP(state),
                                                                    failed => failed,
                                                                } {
                                                                    Ok(state) => self::r#CLOSE_BRACE(state),
                                                                    failed => failed,
                                                                }
                                                            })
                                                    })
                                                {
                                                    Err(state) => self::r#unread(state),
                                                    matched => matched,
                                                }
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#statement(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#statement,
                            |state| {
                                match match match match match match match match match match match match match match match state
                                    .restore_on_err(|state| self::r#assignment(state))
                                {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#perform(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#declaration(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#conditional(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#while_loop(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#endless_loop(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#for_loop(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#wait(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#subgraph_call(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#attempt(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#retry(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#fail(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#loop_break(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#loop_continue(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#early_return(state))
                                    }
                                    matched => matched,
                                } {
                                    Err(state) => {
                                        state.restore_on_err(|state| self::r#skip(state))
                                    }
                                    matched => matched,
                                }
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#assignment(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#assignment,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match match self::r#NAME(state) {
                                            Ok(state) => state.match_string("="),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                state.lookahead(false, |state| { state.match_string("=") })
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#expression(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#perform(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#perform,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match self::r#keyword_do(state) {
                                            Ok(state) => self::r#call(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                state
                                                    .optional(|state| {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match self::r#keyword_until(state) {
                                                                            Ok(state) => self::r#expression(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    })
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#declaration(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#declaration,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match self::r#keyword_var(state) {
                                            Ok(state) => self::r#NAME(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#EQUALS(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#expression(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#conditional(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#conditional,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#arm(state) {
                                            Ok(state) => {
                                                state
                                                    .repeat(|state| {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match self::r#keyword_else(state) {
                                                                            Ok(state) => self::r#arm(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    })
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                state
                                                    .optional(|state| {
                                                        state.restore_on_err(|state| self::r#ELSE_BLOCK(state))
                                                    })
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#arm(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#arm,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#keyword_if(state) {
                                            Ok(state) => self::r#expression(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#block(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#while_loop(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#while_loop,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#keyword_while(state) {
                                            Ok(state) => self::r#expression(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#block(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#endless_loop(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#endless_loop,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match self::r#keyword_loop(state) {
                                            Ok(state) => self::r#block(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#for_loop(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#for_loop,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match match match match self::r#keyword_for(
                                            state,
                                        ) {
                                            Ok(state) => self::r#NAME(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#keyword_in(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#expression(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#up_to(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#expression(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#block(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#wait(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#wait,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#keyword_wait(state) {
                                            Ok(state) => self::r#expression(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#subgraph_call(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#subgraph_call,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#keyword_call(state) {
                                            Ok(state) => self::r#call(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#attempt(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#attempt,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#keyword_try(state) {
                                            Ok(state) => self::r#block(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                match state
                                                    .restore_on_err(|state| self::r#ELSE_BLOCK(state))
                                                {
                                                    Err(state) => self::r#missing_else(state),
                                                    matched => matched,
                                                }
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#retry(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#retry,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#keyword_retry(state) {
                                            Ok(state) => self::r#expression(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#block(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#fail(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#fail,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#keyword_fail(state) {
                                            Ok(state) => self::r#expression(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#loop_break(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#loop_break,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match self::r#keyword_break(state) {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#loop_continue(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#loop_continue,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match self::r#keyword_continue(state) {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#early_return(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#early_return,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match self::r#keyword_return(state) {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#skip(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#skip,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match self::r#keyword_skip(state) {
                                            Ok(state) => self::r#SEMICOLON(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ELSE_BLOCK(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match self::r#keyword_else(state) {
                                Ok(state) => self::r#block(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#expression(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#expression,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match self::r#OPERAND(state) {
                                            Ok(state) => {
                                                state
                                                    .repeat(|state| {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match match match match match match self::r#sum(state) {
                                                                            Err(state) => self::r#product(state),
                                                                            matched => matched,
                                                                        } {
                                                                            Err(state) => self::r#comparison(state),
                                                                            matched => matched,
                                                                        } {
                                                                            Err(state) => self::r#and(state),
                                                                            matched => matched,
                                                                        } {
                                                                            Err(state) => self::r#or(state),
                                                                            matched => matched,
                                                                        } {
                                                                            Ok(state) => self::r#GAP(state),
                                                                            failed => failed,
                                                                        } {
                                                                            Ok(state) => self::r#OPERAND(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    })
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#OPERAND(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state
                                .repeat(|state| {
                                    state
                                        .restore_on_err(|state| {
                                            state
                                                .sequence(|state| {
                                                    match match self::r#not(state) {
                                                        Err(state) => self::r#minus(state),
                                                        matched => matched,
                                                    } {
                                                        Ok(state) => self::r#GAP(state),
                                                        failed => failed,
                                                    }
                                                })
                                        })
                                })
                            {
                                Ok(state) => {
                                    match match state
                                        .restore_on_err(|state| {
                                            state
                                                .sequence(|state| {
                                                    match match self::r#number(state) {
                                                        Err(state) => {
                                                            state.restore_on_err(|state| self::r#string(state))
                                                        }
                                                        matched => matched,
                                                    } {
                                                        Ok(state) => self::r#GAP(state),
                                                        failed => failed,
                                                    }
                                                })
                                        })
                                    {
                                        Err(state) => {
                                            state.restore_on_err(|state| self::r#reference(state))
                                        }
                                        matched => matched,
                                    } {
                                        Err(state) => {
                                            state.restore_on_err(|state| self::r#group(state))
                                        }
                                        matched => matched,
                                    }
                                }
                                failed => failed,
                            } {
                                Ok(state) => {
                                    state
                                        .repeat(|state| {
                                            state.restore_on_err(|state| self::r#cast(state))
                                        })
                                }
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#reference(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#reference,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match self::r#NAME(state) {
                                            Ok(state) => {
                                                state
                                                    .optional(|state| {
                                                        state.restore_on_err(|state| self::r#arguments(state))
                                                    })
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#group(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#group,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match match state.match_string("(") {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#DEEPER(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#expression(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#DROP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#CLOSE(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#call(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#call,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match self::r#NAME(state) {
                                            Ok(state) => self::r#arguments(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#arguments(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#arguments,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match match match self::r#OPEN(state) {
                                            Ok(state) => self::r#DEEPER(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                state
                                                    .optional(|state| {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match match self::r#expression(state) {
                                                                            Ok(state) => {
                                                                                state
                                                                                    .repeat(|state| {
                                                                                        state
                                                                                            .restore_on_err(|state| {
                                                                                                state
                                                                                                    .sequence(|state| {
                                                                                                        match self::r#COMMA(state) {
                                                                                                            Ok(state) => self::r#expression(state),
                                                                                                            failed => failed,
                                                                                                        }
                                                                                                    })
                                                                                            })
                                                                                    })
                                                                            }
                                                                            failed => failed,
                                                                        } {
                                                                            Ok(state) => self::r#LAST_COMMA(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    })
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#DROP(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#CLOSE(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#cast(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#cast,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match self::r#keyword_as(state) {
                                            Ok(state) => self::r#type_name(state),
                                            failed => failed,
                                        } {
                                            Ok(state) => self::r#GAP(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#not(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#not, |state| { state.match_string("!") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#minus(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#minus,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("-") {
                                            Ok(state) => {
                                                state
                                                    .lookahead(false, |state| { state.match_range('0'..'9') })
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#sum(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#sum,
                            |state| {
                                match state.match_string("+") {
                                    Err(state) => state.match_string("-"),
                                    matched => matched,
                                }
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#product(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#product,
                            |state| {
                                match match state.match_string("*") {
                                    Err(state) => state.match_string("/"),
                                    matched => matched,
                                } {
                                    Err(state) => state.match_string("%"),
                                    matched => matched,
                                }
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#comparison(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#comparison,
                            |state| {
                                match match match match match state.match_string("==") {
                                    Err(state) => state.match_string("!="),
                                    matched => matched,
                                } {
                                    Err(state) => state.match_string("<="),
                                    matched => matched,
                                } {
                                    Err(state) => state.match_string(">="),
                                    matched => matched,
                                } {
                                    Err(state) => state.match_string("<"),
                                    matched => matched,
                                } {
                                    Err(state) => state.match_string(">"),
                                    matched => matched,
                                }
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#and(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#and, |state| { state.match_string("&&") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#or(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#or, |state| { state.match_string("||") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#DEEPER(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match state
                                .lookahead(
                                    false,
                                    |state| {
                                        state
                                            .stack_match_peek_slice(
                                                260i32,
                                                ::core::option::Option::Some(261i32),
                                                ::pest::MatchDir::BottomToTop,
                                            )
                                    },
                                )
                            {
                                Ok(state) => {
                                    state.stack_push(|state| state.match_string(""))
                                }
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#DEEPER_COMMENT(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match state
                                .lookahead(
                                    false,
                                    |state| {
                                        state
                                            .stack_match_peek_slice(
                                                400i32,
                                                ::core::option::Option::Some(401i32),
                                                ::pest::MatchDir::BottomToTop,
                                            )
                                    },
                                )
                            {
                                Ok(state) => {
                                    state.stack_push(|state| state.match_string(""))
                                }
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#unread(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#unread,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| { state.repeat(|state| { self::r#ANY(state) }) },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_semicolon(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#missing_semicolon,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| {
                                            state
                                                .lookahead(
                                                    true,
                                                    |state| {
                                                        match match match match match match state.match_string("}")
                                                        {
                                                            Err(state) => {
                                                                state.lookahead(false, |state| { self::r#ANY(state) })
                                                            }
                                                            matched => matched,
                                                        } {
                                                            Err(state) => self::r#STATEMENT_START(state),
                                                            matched => matched,
                                                        } {
                                                            Err(state) => {
                                                                state.restore_on_err(|state| self::r#MEMBER_START(state))
                                                            }
                                                            matched => matched,
                                                        } {
                                                            Err(state) => {
                                                                state.restore_on_err(|state| self::r#ITEM_START(state))
                                                            }
                                                            matched => matched,
                                                        } {
                                                            Err(state) => {
                                                                state.restore_on_err(|state| self::r#PROGRAM_START(state))
                                                            }
                                                            matched => matched,
                                                        } {
                                                            Err(state) => {
                                                                state
                                                                    .restore_on_err(|state| {
                                                                        state
                                                                            .sequence(|state| {
                                                                                match match match self::r#WORD(state) {
                                                                                    Ok(state) => self::r#GAP(state),
                                                                                    failed => failed,
                                                                                } {
                                                                                    Ok(state) => state.match_string("="),
                                                                                    failed => failed,
                                                                                } {
                                                                                    Ok(state) => {
                                                                                        state.lookahead(false, |state| { state.match_string("=") })
                                                                                    }
                                                                                    failed => failed,
                                                                                }
                                                                            })
                                                                    })
                                                            }
                                                            matched => matched,
                                                        }
                                                    },
                                                )
                                        },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_brace(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#missing_brace, |state| { state.match_string("") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_else(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#missing_else, |state| { state.match_string("") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_list_end(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#missing_list_end,
                            |state| { state.match_string("") },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#broken_item(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#broken_item,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.lookahead(true, |state| { self::r#ANY(state) })
                                        {
                                            Ok(state) => {
                                                match match match match state
                                                    .restore_on_err(|state| {
                                                        state
                                                            .sequence(|state| {
                                                                match state
                                                                    .sequence(|state| {
                                                                        match state.match_string("}") {
                                                                            Ok(state) => self::r#GAP(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                                {
                                                                    Ok(state) => {
                                                                        state
                                                                            .repeat(|state| {
                                                                                state
                                                                                    .restore_on_err(|state| {
                                                                                        state
                                                                                            .sequence(|state| {
                                                                                                match state.match_string("}") {
                                                                                                    Ok(state) => self::r#GAP(state),
                                                                                                    failed => failed,
                                                                                                }
                                                                                            })
                                                                                    })
                                                                            })
                                                                    }
                                                                    failed => failed,
                                                                }
                                                            })
                                                    })
                                                {
                                                    Err(state) => {
                                                        state.restore_on_err(|state| self::r#JUNK(state))
                                                    }
                                                    matched => matched,
                                                } {
                                                    Err(state) => {
                                                        state
                                                            .restore_on_err(|state| self::r#loose_statements(state))
                                                    }
                                                    matched => matched,
                                                } {
                                                    Err(state) => {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match match self::r#LEAD(state) {
                                                                            Ok(state) => {
                                                                                state
                                                                                    .repeat(|state| {
                                                                                        state
                                                                                            .sequence(|state| {
                                                                                                match state
                                                                                                    .lookahead(
                                                                                                        false,
                                                                                                        |state| {
                                                                                                            match state.restore_on_err(|state| self::r#STOP(state)) {
                                                                                                                Err(state) => self::r#STATEMENT_START(state),
                                                                                                                matched => matched,
                                                                                                            }
                                                                                                        },
                                                                                                    )
                                                                                                {
                                                                                                    Ok(state) => {
                                                                                                        match state.restore_on_err(|state| self::r#program(state)) {
                                                                                                            Err(state) => {
                                                                                                                state.restore_on_err(|state| self::r#PIECE(state))
                                                                                                            }
                                                                                                            matched => matched,
                                                                                                        }
                                                                                                    }
                                                                                                    failed => failed,
                                                                                                }
                                                                                            })
                                                                                    })
                                                                            }
                                                                            failed => failed,
                                                                        } {
                                                                            Ok(state) => {
                                                                                state
                                                                                    .optional(|state| {
                                                                                        match state
                                                                                            .restore_on_err(|state| self::r#LAST_ON_LINE(state))
                                                                                        {
                                                                                            Err(state) => {
                                                                                                state.restore_on_err(|state| self::r#ENDING(state))
                                                                                            }
                                                                                            matched => matched,
                                                                                        }
                                                                                    })
                                                                            }
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    }
                                                    matched => matched,
                                                } {
                                                    Err(state) => {
                                                        state.restore_on_err(|state| self::r#ENDING(state))
                                                    }
                                                    matched => matched,
                                                }
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#broken_member(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#broken_member,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state
                                            .lookahead(
                                                false,
                                                |state| {
                                                    match state.restore_on_err(|state| self::r#BLOCK_END(state))
                                                    {
                                                        Err(state) => {
                                                            state.restore_on_err(|state| self::r#PROGRAM_START(state))
                                                        }
                                                        matched => matched,
                                                    }
                                                },
                                            )
                                        {
                                            Ok(state) => {
                                                match match match state
                                                    .restore_on_err(|state| self::r#JUNK(state))
                                                {
                                                    Err(state) => {
                                                        state.restore_on_err(|state| self::r#STRAY_ITEMS(state))
                                                    }
                                                    matched => matched,
                                                } {
                                                    Err(state) => {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match match self::r#LEAD(state) {
                                                                            Ok(state) => {
                                                                                state
                                                                                    .repeat(|state| {
                                                                                        state
                                                                                            .restore_on_err(|state| {
                                                                                                state
                                                                                                    .sequence(|state| {
                                                                                                        match state
                                                                                                            .lookahead(
                                                                                                                false,
                                                                                                                |state| {
                                                                                                                    match state.restore_on_err(|state| self::r#STOP(state)) {
                                                                                                                        Err(state) => {
                                                                                                                            state.restore_on_err(|state| self::r#MEMBER_START(state))
                                                                                                                        }
                                                                                                                        matched => matched,
                                                                                                                    }
                                                                                                                },
                                                                                                            )
                                                                                                        {
                                                                                                            Ok(state) => self::r#PIECE(state),
                                                                                                            failed => failed,
                                                                                                        }
                                                                                                    })
                                                                                            })
                                                                                    })
                                                                            }
                                                                            failed => failed,
                                                                        } {
                                                                            Ok(state) => {
                                                                                state
                                                                                    .optional(|state| {
                                                                                        match state
                                                                                            .restore_on_err(|state| self::r#LAST_ON_LINE(state))
                                                                                        {
                                                                                            Err(state) => {
                                                                                                state.restore_on_err(|state| self::r#BLOCK_ENDING(state))
                                                                                            }
                                                                                            matched => matched,
                                                                                        }
                                                                                    })
                                                                            }
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    }
                                                    matched => matched,
                                                } {
                                                    Err(state) => {
                                                        state.restore_on_err(|state| self::r#BLOCK_ENDING(state))
                                                    }
                                                    matched => matched,
                                                }
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#broken_statement(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#broken_statement,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state
                                            .lookahead(false, |state| { self::r#BLOCK_END(state) })
                                        {
                                            Ok(state) => {
                                                match match match state
                                                    .restore_on_err(|state| self::r#JUNK(state))
                                                {
                                                    Err(state) => {
                                                        state.restore_on_err(|state| self::r#STRAY_ITEMS(state))
                                                    }
                                                    matched => matched,
                                                } {
                                                    Err(state) => {
                                                        state
                                                            .restore_on_err(|state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match match self::r#LEAD(state) {
                                                                            Ok(state) => {
                                                                                state
                                                                                    .repeat(|state| {
                                                                                        state
                                                                                            .restore_on_err(|state| {
                                                                                                state
                                                                                                    .sequence(|state| {
                                                                                                        match state
                                                                                                            .lookahead(
                                                                                                                false,
                                                                                                                |state| {
                                                                                                                    match state.restore_on_err(|state| self::r#STOP(state)) {
                                                                                                                        Err(state) => self::r#STATEMENT_START(state),
                                                                                                                        matched => matched,
                                                                                                                    }
                                                                                                                },
                                                                                                            )
                                                                                                        {
                                                                                                            Ok(state) => self::r#PIECE(state),
                                                                                                            failed => failed,
                                                                                                        }
                                                                                                    })
                                                                                            })
                                                                                    })
                                                                            }
                                                                            failed => failed,
                                                                        } {
                                                                            Ok(state) => {
                                                                                state
                                                                                    .optional(|state| {
                                                                                        match state
                                                                                            .restore_on_err(|state| self::r#LAST_ON_LINE(state))
                                                                                        {
                                                                                            Err(state) => {
                                                                                                state.restore_on_err(|state| self::r#BLOCK_ENDING(state))
                                                                                            }
                                                                                            matched => matched,
                                                                                        }
                                                                                    })
                                                                            }
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            })
                                                    }
                                                    matched => matched,
                                                } {
                                                    Err(state) => {
                                                        state.restore_on_err(|state| self::r#BLOCK_ENDING(state))
                                                    }
                                                    matched => matched,
                                                }
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#broken_vertex(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#broken_vertex,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state
                                            .lookahead(false, |state| { self::r#PROGRAM_END(state) })
                                        {
                                            Ok(state) => {
                                                match state
                                                    .restore_on_err(|state| {
                                                        state
                                                            .sequence(|state| {
                                                                match state.match_string("::") {
                                                                    Ok(state) => self::r#GAP(state),
                                                                    failed => failed,
                                                                }
                                                            })
                                                    })
                                                {
                                                    Err(state) => {
                                                        state
                                                            .sequence(|state| {
                                                                match match match state
                                                                    .restore_on_err(|state| self::r#vertex(state))
                                                                {
                                                                    Err(state) => {
                                                                        state.restore_on_err(|state| self::r#TOKEN(state))
                                                                    }
                                                                    matched => matched,
                                                                } {
                                                                    Ok(state) => {
                                                                        state
                                                                            .repeat(|state| {
                                                                                state
                                                                                    .restore_on_err(|state| {
                                                                                        state
                                                                                            .sequence(|state| {
                                                                                                match state
                                                                                                    .lookahead(
                                                                                                        false,
                                                                                                        |state| {
                                                                                                            match match match state.match_string("::") {
                                                                                                                Err(state) => {
                                                                                                                    state.restore_on_err(|state| self::r#VERTEX_START(state))
                                                                                                                }
                                                                                                                matched => matched,
                                                                                                            } {
                                                                                                                Err(state) => {
                                                                                                                    state
                                                                                                                        .sequence(|state| {
                                                                                                                            match state.match_string("nil") {
                                                                                                                                Ok(state) => {
                                                                                                                                    state.lookahead(false, |state| { self::r#LETTER(state) })
                                                                                                                                }
                                                                                                                                failed => failed,
                                                                                                                            }
                                                                                                                        })
                                                                                                                }
                                                                                                                matched => matched,
                                                                                                            } {
                                                                                                                Err(state) => {
                                                                                                                    state.restore_on_err(|state| self::r#PROGRAM_END(state))
                                                                                                                }
                                                                                                                matched => matched,
                                                                                                            }
                                                                                                        },
                                                                                                    )
                                                                                                {
                                                                                                    Ok(state) => self::r#TOKEN(state),
                                                                                                    failed => failed,
                                                                                                }
                                                                                            })
                                                                                    })
                                                                            })
                                                                    }
                                                                    failed => failed,
                                                                } {
                                                                    Ok(state) => {
                                                                        state
                                                                            .optional(|state| {
                                                                                state
                                                                                    .restore_on_err(|state| {
                                                                                        state
                                                                                            .sequence(|state| {
                                                                                                match state.match_string("::") {
                                                                                                    Ok(state) => self::r#GAP(state),
                                                                                                    failed => failed,
                                                                                                }
                                                                                            })
                                                                                    })
                                                                            })
                                                                    }
                                                                    failed => failed,
                                                                }
                                                            })
                                                    }
                                                    matched => matched,
                                                }
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#loose_statements(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#loose_statements,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match match state
                                            .lookahead(true, |state| { self::r#STATEMENT_START(state) })
                                        {
                                            Ok(state) => {
                                                state
                                                    .sequence(|state| {
                                                        match state
                                                            .lookahead(
                                                                false,
                                                                |state| {
                                                                    match match state
                                                                        .restore_on_err(|state| self::r#ITEM_START(state))
                                                                    {
                                                                        Err(state) => {
                                                                            state.restore_on_err(|state| self::r#PROGRAM_START(state))
                                                                        }
                                                                        matched => matched,
                                                                    } {
                                                                        Err(state) => {
                                                                            state
                                                                                .restore_on_err(|state| {
                                                                                    state
                                                                                        .sequence(|state| {
                                                                                            match match match match self::r#WORD(state) {
                                                                                                Ok(state) => self::r#GAP(state),
                                                                                                failed => failed,
                                                                                            } {
                                                                                                Ok(state) => state.match_string("{"),
                                                                                                failed => failed,
                                                                                            } {
                                                                                                Ok(state) => self::r#GAP(state),
                                                                                                failed => failed,
                                                                                            } {
                                                                                                Ok(state) => self::r#MEMBER_START(state),
                                                                                                failed => failed,
                                                                                            }
                                                                                        })
                                                                                })
                                                                        }
                                                                        matched => matched,
                                                                    }
                                                                },
                                                            )
                                                        {
                                                            Ok(state) => {
                                                                match state.restore_on_err(|state| self::r#statement(state))
                                                                {
                                                                    Err(state) => {
                                                                        state
                                                                            .restore_on_err(|state| self::r#broken_statement(state))
                                                                    }
                                                                    matched => matched,
                                                                }
                                                            }
                                                            failed => failed,
                                                        }
                                                    })
                                            }
                                            failed => failed,
                                        } {
                                            Ok(state) => {
                                                state
                                                    .repeat(|state| {
                                                        state
                                                            .sequence(|state| {
                                                                match state
                                                                    .lookahead(
                                                                        false,
                                                                        |state| {
                                                                            match match state
                                                                                .restore_on_err(|state| self::r#ITEM_START(state))
                                                                            {
                                                                                Err(state) => {
                                                                                    state.restore_on_err(|state| self::r#PROGRAM_START(state))
                                                                                }
                                                                                matched => matched,
                                                                            } {
                                                                                Err(state) => {
                                                                                    state
                                                                                        .restore_on_err(|state| {
                                                                                            state
                                                                                                .sequence(|state| {
                                                                                                    match match match match self::r#WORD(state) {
                                                                                                        Ok(state) => self::r#GAP(state),
                                                                                                        failed => failed,
                                                                                                    } {
                                                                                                        Ok(state) => state.match_string("{"),
                                                                                                        failed => failed,
                                                                                                    } {
                                                                                                        Ok(state) => self::r#GAP(state),
                                                                                                        failed => failed,
                                                                                                    } {
                                                                                                        Ok(state) => self::r#MEMBER_START(state),
                                                                                                        failed => failed,
                                                                                                    }
                                                                                                })
                                                                                        })
                                                                                }
                                                                                matched => matched,
                                                                            }
                                                                        },
                                                                    )
                                                                {
                                                                    Ok(state) => {
                                                                        match state.restore_on_err(|state| self::r#statement(state))
                                                                        {
                                                                            Err(state) => {
                                                                                state
                                                                                    .restore_on_err(|state| self::r#broken_statement(state))
                                                                            }
                                                                            matched => matched,
                                                                        }
                                                                    }
                                                                    failed => failed,
                                                                }
                                                            })
                                                    })
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#LAST_ON_LINE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match match match match match match match state
                                .restore_on_err(|state| {
                                    state
                                        .sequence(|state| {
                                            match self::r#CLOSED_PARENS(state) {
                                                Ok(state) => {
                                                    state.optional(|state| { state.match_string(",") })
                                                }
                                                failed => failed,
                                            }
                                        })
                                })
                            {
                                Err(state) => {
                                    state.restore_on_err(|state| self::r#likely_string(state))
                                }
                                matched => matched,
                            } {
                                Err(state) => self::r#number(state),
                                matched => matched,
                            } {
                                Err(state) => self::r#WORD(state),
                                matched => matched,
                            } {
                                Ok(state) => {
                                    state
                                        .repeat(|state| match state.match_string(" ") {
                                            Err(state) => state.match_string("\t"),
                                            matched => matched,
                                        })
                                }
                                failed => failed,
                            } {
                                Ok(state) => {
                                    state.optional(|state| { self::r#line_comment(state) })
                                }
                                failed => failed,
                            } {
                                Ok(state) => state.match_string("\n"),
                                failed => failed,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            } {
                                Ok(state) => {
                                    state.lookahead(true, |state| { self::r#NEW_START(state) })
                                }
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#NEW_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match match state
                                .lookahead(
                                    false,
                                    |state| {
                                        match self::r#CONTINUATION(state) {
                                            Err(state) => {
                                                state.restore_on_err(|state| self::r#PROGRAM_START(state))
                                            }
                                            matched => matched,
                                        }
                                    },
                                )
                            {
                                Ok(state) => self::r#WORD(state),
                                failed => failed,
                            } {
                                Ok(state) => state.repeat(|state| state.match_string(" ")),
                                failed => failed,
                            } {
                                Ok(state) => {
                                    match match self::r#WORD(state) {
                                        Err(state) => state.match_string("("),
                                        matched => matched,
                                    } {
                                        Err(state) => {
                                            state
                                                .sequence(|state| {
                                                    match match state
                                                        .optional(|state| {
                                                            match state.match_string("+") {
                                                                Err(state) => state.match_string("-"),
                                                                matched => matched,
                                                            }
                                                        })
                                                    {
                                                        Ok(state) => state.match_string("="),
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => {
                                                            state.lookahead(false, |state| { state.match_string("=") })
                                                        }
                                                        failed => failed,
                                                    }
                                                })
                                        }
                                        matched => matched,
                                    }
                                }
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CONTINUATION(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match match match match match match match match match match state
                                .match_string("always")
                            {
                                Err(state) => state.match_string("and"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("as"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("between"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("else"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("in"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("or"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("requires"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("since"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("then"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("until"),
                                matched => matched,
                            } {
                                Ok(state) => {
                                    state.lookahead(false, |state| { self::r#LETTER(state) })
                                }
                                failed => failed,
                            }
                        })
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
                        Err(state) => {
                            state.restore_on_err(|state| self::r#ITEM_START(state))
                        }
                        matched => matched,
                    } {
                        Err(state) => {
                            state.restore_on_err(|state| self::r#LAST_ON_LINE(state))
                        }
                        matched => matched,
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#LEAD(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match state
                                .lookahead(false, |state| { self::r#BOUNDARY(state) })
                            {
                                Ok(state) => {
                                    match state
                                        .restore_on_err(|state| {
                                            state
                                                .sequence(|state| {
                                                    match match match match self::r#WORD(state) {
                                                        Ok(state) => {
                                                            state
                                                                .sequence(|state| {
                                                                    match state.match_string(" ") {
                                                                        Ok(state) => state.repeat(|state| state.match_string(" ")),
                                                                        failed => failed,
                                                                    }
                                                                })
                                                        }
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => self::r#WORD(state),
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => {
                                                            state
                                                                .lookahead(
                                                                    false,
                                                                    |state| {
                                                                        match state.match_string("\"") {
                                                                            Err(state) => state.match_string("#"),
                                                                            matched => matched,
                                                                        }
                                                                    },
                                                                )
                                                        }
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => self::r#GAP(state),
                                                        failed => failed,
                                                    }
                                                })
                                        })
                                    {
                                        Err(state) => {
                                            state.restore_on_err(|state| self::r#PIECE(state))
                                        }
                                        matched => matched,
                                    }
                                }
                                failed => failed,
                            }
                        })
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
                        matched => matched,
                    } {
                        Err(state) => state.match_string("}"),
                        matched => matched,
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
                    match state
                        .restore_on_err(|state| {
                            state
                                .sequence(|state| {
                                    match state
                                        .lookahead(
                                            true,
                                            |state| {
                                                state
                                                    .sequence(|state| {
                                                        match match state.match_string("{") {
                                                            Ok(state) => self::r#GAP(state),
                                                            failed => failed,
                                                        } {
                                                            Ok(state) => self::r#MEMBER_START(state),
                                                            failed => failed,
                                                        }
                                                    })
                                            },
                                        )
                                    {
                                        Ok(state) => self::r#members(state),
                                        failed => failed,
                                    }
                                })
                        })
                    {
                        Err(state) => {
                            state.restore_on_err(|state| self::r#BLOCK_ENDING(state))
                        }
                        matched => matched,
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
                    match state
                        .restore_on_err(|state| {
                            state
                                .sequence(|state| {
                                    match self::r#block(state) {
                                        Ok(state) => {
                                            state
                                                .optional(|state| {
                                                    state
                                                        .restore_on_err(|state| {
                                                            state
                                                                .sequence(|state| {
                                                                    match state.match_string(";") {
                                                                        Ok(state) => self::r#GAP(state),
                                                                        failed => failed,
                                                                    }
                                                                })
                                                        })
                                                })
                                        }
                                        failed => failed,
                                    }
                                })
                        })
                    {
                        Err(state) => {
                            state
                                .restore_on_err(|state| {
                                    state
                                        .sequence(|state| {
                                            match state.match_string(";") {
                                                Ok(state) => self::r#GAP(state),
                                                failed => failed,
                                            }
                                        })
                                })
                        }
                        matched => matched,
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
                    match state
                        .restore_on_err(|state| {
                            state
                                .sequence(|state| {
                                    match state
                                        .sequence(|state| {
                                            match state.match_string(";") {
                                                Ok(state) => self::r#GAP(state),
                                                failed => failed,
                                            }
                                        })
                                    {
                                        Ok(state) => {
                                            state
                                                .repeat(|state| {
                                                    state
                                                        .restore_on_err(|state| {
                                                            state
                                                                .sequence(|state| {
                                                                    match state.match_string(";") {
                                                                        Ok(state) => self::r#GAP(state),
                                                                        failed => failed,
                                                                    }
                                                                })
                                                        })
                                                })
                                        }
                                        failed => failed,
                                    }
                                })
                        })
                    {
                        Err(state) => {
                            state
                                .restore_on_err(|state| {
                                    state
                                        .sequence(|state| {
                                            match state
                                                .sequence(|state| {
                                                    match self::r#hash_comment(state) {
                                                        Ok(state) => self::r#GAP(state),
                                                        failed => failed,
                                                    }
                                                })
                                            {
                                                Ok(state) => {
                                                    state
                                                        .repeat(|state| {
                                                            state
                                                                .restore_on_err(|state| {
                                                                    state
                                                                        .sequence(|state| {
                                                                            match self::r#hash_comment(state) {
                                                                                Ok(state) => self::r#GAP(state),
                                                                                failed => failed,
                                                                            }
                                                                        })
                                                                })
                                                        })
                                                }
                                                failed => failed,
                                            }
                                        })
                                })
                        }
                        matched => matched,
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#STRAY_ITEMS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state
                                .restore_on_err(|state| self::r#constant(state))
                            {
                                Err(state) => {
                                    state.restore_on_err(|state| self::r#import(state))
                                }
                                matched => matched,
                            } {
                                Ok(state) => {
                                    state
                                        .repeat(|state| match state
                                            .restore_on_err(|state| self::r#constant(state))
                                        {
                                            Err(state) => {
                                                state.restore_on_err(|state| self::r#import(state))
                                            }
                                            matched => matched,
                                        })
                                }
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#PIECE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match match state
                        .restore_on_err(|state| {
                            state
                                .sequence(|state| {
                                    match self::r#CLOSED_PARENS(state) {
                                        Ok(state) => self::r#GAP(state),
                                        failed => failed,
                                    }
                                })
                        })
                    {
                        Err(state) => {
                            state
                                .restore_on_err(|state| {
                                    state
                                        .sequence(|state| {
                                            match match match match match match match match state
                                                .match_string("=")
                                            {
                                                Err(state) => state.match_string("("),
                                                matched => matched,
                                            } {
                                                Err(state) => state.match_string(","),
                                                matched => matched,
                                            } {
                                                Err(state) => state.match_string("!"),
                                                matched => matched,
                                            } {
                                                Err(state) => state.match_string("&"),
                                                matched => matched,
                                            } {
                                                Err(state) => state.match_string("|"),
                                                matched => matched,
                                            } {
                                                Ok(state) => state.repeat(|state| state.match_string(" ")),
                                                failed => failed,
                                            } {
                                                Ok(state) => self::r#STATEMENT_START(state),
                                                failed => failed,
                                            } {
                                                Ok(state) => self::r#GAP(state),
                                                failed => failed,
                                            }
                                        })
                                })
                        }
                        matched => matched,
                    } {
                        Err(state) => state.restore_on_err(|state| self::r#TOKEN(state)),
                        matched => matched,
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CLOSED_PARENS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match match state.match_string("(") {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            } {
                                Ok(state) => {
                                    state
                                        .repeat(|state| match state
                                            .restore_on_err(|state| self::r#PARENS_2(state))
                                        {
                                            Err(state) => {
                                                state.restore_on_err(|state| self::r#INSIDE(state))
                                            }
                                            matched => matched,
                                        })
                                }
                                failed => failed,
                            } {
                                Ok(state) => state.match_string(")"),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#PARENS_2(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match match match state.match_string("(") {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            } {
                                Ok(state) => {
                                    state
                                        .repeat(|state| match state
                                            .restore_on_err(|state| self::r#PARENS_1(state))
                                        {
                                            Err(state) => {
                                                state.restore_on_err(|state| self::r#INSIDE(state))
                                            }
                                            matched => matched,
                                        })
                                }
                                failed => failed,
                            } {
                                Ok(state) => state.match_string(")"),
                                failed => failed,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#PARENS_1(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match match match state.match_string("(") {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            } {
                                Ok(state) => {
                                    state
                                        .repeat(|state| {
                                            state.restore_on_err(|state| self::r#INSIDE(state))
                                        })
                                }
                                failed => failed,
                            } {
                                Ok(state) => state.match_string(")"),
                                failed => failed,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#INSIDE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match state
                                .lookahead(
                                    false,
                                    |state| {
                                        match match match match state.match_string("(") {
                                            Err(state) => state.match_string(")"),
                                            matched => matched,
                                        } {
                                            Err(state) => state.match_string("{"),
                                            matched => matched,
                                        } {
                                            Err(state) => state.match_string("}"),
                                            matched => matched,
                                        } {
                                            Err(state) => {
                                                state
                                                    .restore_on_err(|state| {
                                                        state
                                                            .sequence(|state| {
                                                                match match state.match_string(";") {
                                                                    Ok(state) => self::r#GAP(state),
                                                                    failed => failed,
                                                                } {
                                                                    Ok(state) => {
                                                                        match match self::r#STATEMENT_START(state) {
                                                                            Err(state) => {
                                                                                state.restore_on_err(|state| self::r#MEMBER_START(state))
                                                                            }
                                                                            matched => matched,
                                                                        } {
                                                                            Err(state) => {
                                                                                state.restore_on_err(|state| self::r#ITEM_START(state))
                                                                            }
                                                                            matched => matched,
                                                                        }
                                                                    }
                                                                    failed => failed,
                                                                }
                                                            })
                                                    })
                                            }
                                            matched => matched,
                                        }
                                    },
                                )
                            {
                                Ok(state) => self::r#TOKEN(state),
                                failed => failed,
                            }
                        })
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
                        Err(state) => {
                            state
                                .sequence(|state| {
                                    match state
                                        .optional(|state| {
                                            state.restore_on_err(|state| self::r#STRAY_ITEMS(state))
                                        })
                                    {
                                        Ok(state) => {
                                            match state.lookahead(false, |state| { self::r#ANY(state) })
                                            {
                                                Err(state) => {
                                                    state.restore_on_err(|state| self::r#LARGE_ITEM(state))
                                                }
                                                matched => matched,
                                            }
                                        }
                                        failed => failed,
                                    }
                                })
                        }
                        matched => matched,
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#PROGRAM_END(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match state
                                .optional(|state| {
                                    state
                                        .restore_on_err(|state| {
                                            state
                                                .sequence(|state| {
                                                    match state.match_string(";") {
                                                        Ok(state) => self::r#GAP(state),
                                                        failed => failed,
                                                    }
                                                })
                                        })
                                })
                            {
                                Ok(state) => {
                                    match match state
                                        .lookahead(false, |state| { self::r#ANY(state) })
                                    {
                                        Err(state) => {
                                            state.restore_on_err(|state| self::r#ITEM_START(state))
                                        }
                                        matched => matched,
                                    } {
                                        Err(state) => {
                                            state.restore_on_err(|state| self::r#PROGRAM_START(state))
                                        }
                                        matched => matched,
                                    }
                                }
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#LARGE_ITEM(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state
                        .restore_on_err(|state| {
                            state
                                .sequence(|state| {
                                    match match match match match state.match_string("graph") {
                                        Err(state) => state.match_string("subgraph"),
                                        matched => matched,
                                    } {
                                        Ok(state) => self::r#WORD_END(state),
                                        failed => failed,
                                    } {
                                        Ok(state) => self::r#WORD(state),
                                        failed => failed,
                                    } {
                                        Ok(state) => self::r#GAP(state),
                                        failed => failed,
                                    } {
                                        Ok(state) => {
                                            match match state.match_string("{") {
                                                Err(state) => state.match_string("("),
                                                matched => matched,
                                            } {
                                                Err(state) => state.match_string("="),
                                                matched => matched,
                                            }
                                        }
                                        failed => failed,
                                    }
                                })
                        })
                    {
                        Err(state) => {
                            state
                                .restore_on_err(|state| {
                                    state
                                        .sequence(|state| {
                                            match match match state.match_string("robot") {
                                                Ok(state) => self::r#WORD_END(state),
                                                failed => failed,
                                            } {
                                                Ok(state) => {
                                                    state
                                                        .optional(|state| {
                                                            state
                                                                .restore_on_err(|state| {
                                                                    state
                                                                        .sequence(|state| {
                                                                            match self::r#WORD(state) {
                                                                                Ok(state) => self::r#GAP(state),
                                                                                failed => failed,
                                                                            }
                                                                        })
                                                                })
                                                        })
                                                }
                                                failed => failed,
                                            } {
                                                Ok(state) => state.match_string("{"),
                                                failed => failed,
                                            }
                                        })
                                })
                        }
                        matched => matched,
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
                    match match match state
                        .restore_on_err(|state| self::r#LARGE_ITEM(state))
                    {
                        Err(state) => {
                            state
                                .restore_on_err(|state| {
                                    state
                                        .sequence(|state| {
                                            match match state.match_string("const") {
                                                Ok(state) => self::r#WORD_END(state),
                                                failed => failed,
                                            } {
                                                Ok(state) => self::r#LETTER(state),
                                                failed => failed,
                                            }
                                        })
                                })
                        }
                        matched => matched,
                    } {
                        Err(state) => {
                            state
                                .restore_on_err(|state| {
                                    state
                                        .sequence(|state| {
                                            match match state.match_string("use") {
                                                Ok(state) => self::r#WORD_END(state),
                                                failed => failed,
                                            } {
                                                Ok(state) => state.match_string("\""),
                                                failed => failed,
                                            }
                                        })
                                })
                        }
                        matched => matched,
                    } {
                        Err(state) => {
                            state
                                .restore_on_err(|state| {
                                    state
                                        .sequence(|state| {
                                            match match state.match_string("#") {
                                                Ok(state) => self::r#GAP(state),
                                                failed => failed,
                                            } {
                                                Ok(state) => state.match_string("!"),
                                                failed => failed,
                                            }
                                        })
                                })
                        }
                        matched => matched,
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#PROGRAM_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match match match state.match_string("P") {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            } {
                                Ok(state) => state.match_string("("),
                                failed => failed,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            } {
                                Ok(state) => self::r#VERTEX_START(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#VERTEX_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state.match_string("V") {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            } {
                                Ok(state) => state.match_string("("),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#MEMBER_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match match match match state.match_string("action") {
                                Err(state) => state.match_string("condition"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("sensor"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("rule"),
                                matched => matched,
                            } {
                                Ok(state) => self::r#WORD_END(state),
                                failed => failed,
                            } {
                                Ok(state) => {
                                    match self::r#LETTER(state) {
                                        Err(state) => state.match_string("!"),
                                        matched => matched,
                                    }
                                }
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#STATEMENT_START(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match match match match match match match match match match match match match match state
                                .match_string("do")
                            {
                                Err(state) => state.match_string("var"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("if"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("while"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("loop"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("for"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("wait"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("call"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("try"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("retry"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("fail"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("break"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("continue"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("return"),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("skip"),
                                matched => matched,
                            } {
                                Ok(state) => {
                                    state.lookahead(false, |state| { self::r#LETTER(state) })
                                }
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#TOKEN(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match match match match match match match state
                                .restore_on_err(|state| self::r#likely_string(state))
                            {
                                Err(state) => self::r#unterminated_string(state),
                                matched => matched,
                            } {
                                Err(state) => self::r#WORD(state),
                                matched => matched,
                            } {
                                Err(state) => self::r#SYMBOL(state),
                                matched => matched,
                            } {
                                Err(state) => self::r#index(state),
                                matched => matched,
                            } {
                                Err(state) => {
                                    state
                                        .sequence(|state| {
                                            match state
                                                .lookahead(
                                                    false,
                                                    |state| {
                                                        state
                                                            .sequence(|state| {
                                                                match match self::r#number(state) {
                                                                    Ok(state) => state.match_string("."),
                                                                    failed => failed,
                                                                } {
                                                                    Ok(state) => {
                                                                        state.lookahead(false, |state| { state.match_string(".") })
                                                                    }
                                                                    failed => failed,
                                                                }
                                                            })
                                                    },
                                                )
                                            {
                                                Ok(state) => self::r#number(state),
                                                failed => failed,
                                            }
                                        })
                                }
                                matched => matched,
                            } {
                                Err(state) => self::r#malformed_number(state),
                                matched => matched,
                            } {
                                Err(state) => self::r#stray(state),
                                matched => matched,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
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
                        matched => matched,
                    } {
                        Err(state) => state.match_string(","),
                        matched => matched,
                    } {
                        Err(state) => state.match_string(";"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string(":"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("="),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("{"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("}"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("["),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("]"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("!"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("<"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string(">"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("+"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("-"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("*"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("/"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("%"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("|"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("&"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("#"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string(".."),
                        matched => matched,
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#likely_string(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#likely_string,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| {
                                            match match match state
                                                .sequence(|state| {
                                                    match match state.match_string("\"") {
                                                        Ok(state) => {
                                                            let strings = ["\"", "\\", "\n", ")"];
                                                            state.skip_until(&strings)
                                                        }
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => state.match_string("\""),
                                                        failed => failed,
                                                    }
                                                })
                                            {
                                                Err(state) => {
                                                    state
                                                        .sequence(|state| {
                                                            match match match match state.match_string("\"") {
                                                                Ok(state) => {
                                                                    state
                                                                        .repeat(|state| {
                                                                            match state
                                                                                .sequence(|state| {
                                                                                    match state.match_string("\\") {
                                                                                        Ok(state) => self::r#ANY(state),
                                                                                        failed => failed,
                                                                                    }
                                                                                })
                                                                            {
                                                                                Err(state) => {
                                                                                    state
                                                                                        .sequence(|state| {
                                                                                            match state
                                                                                                .lookahead(
                                                                                                    false,
                                                                                                    |state| {
                                                                                                        match state.match_string("\"") {
                                                                                                            Err(state) => state.match_string("\n"),
                                                                                                            matched => matched,
                                                                                                        }
                                                                                                    },
                                                                                                )
                                                                                            {
                                                                                                Ok(state) => self::r#ANY(state),
                                                                                                failed => failed,
                                                                                            }
                                                                                        })
                                                                                }
                                                                                matched => matched,
                                                                            }
                                                                        })
                                                                }
                                                                failed => failed,
                                                            } {
                                                                Ok(state) => state.match_string("\""),
                                                                failed => failed,
                                                            } {
                                                                Ok(state) => {
                                                                    state.lookahead(false, |state| { self::r#LETTER(state) })
                                                                }
                                                                failed => failed,
                                                            } {
                                                                Ok(state) => {
                                                                    state
                                                                        .lookahead(
                                                                            false,
                                                                            |state| {
                                                                                state
                                                                                    .sequence(|state| {
                                                                                        match self::r#REST_OF_LINE(state) {
                                                                                            Ok(state) => state.match_string("\")"),
                                                                                            failed => failed,
                                                                                        }
                                                                                    })
                                                                            },
                                                                        )
                                                                }
                                                                failed => failed,
                                                            }
                                                        })
                                                }
                                                matched => matched,
                                            } {
                                                Err(state) => {
                                                    state.restore_on_err(|state| self::r#RAW_STRING(state))
                                                }
                                                matched => matched,
                                            } {
                                                Err(state) => {
                                                    state
                                                        .restore_on_err(|state| {
                                                            state
                                                                .sequence(|state| {
                                                                    match self::r#string(state) {
                                                                        Ok(state) => {
                                                                            state
                                                                                .lookahead(
                                                                                    true,
                                                                                    |state| {
                                                                                        state
                                                                                            .sequence(|state| {
                                                                                                match state.repeat(|state| { state.match_string(" ") }) {
                                                                                                    Ok(state) => {
                                                                                                        match match state.match_string(")") {
                                                                                                            Err(state) => state.match_string(","),
                                                                                                            matched => matched,
                                                                                                        } {
                                                                                                            Err(state) => state.match_string(";"),
                                                                                                            matched => matched,
                                                                                                        }
                                                                                                    }
                                                                                                    failed => failed,
                                                                                                }
                                                                                            })
                                                                                    },
                                                                                )
                                                                        }
                                                                        failed => failed,
                                                                    }
                                                                })
                                                        })
                                                }
                                                matched => matched,
                                            }
                                        },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#REST_OF_LINE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match state
                                .sequence(|state| {
                                    match state
                                        .lookahead(
                                            false,
                                            |state| {
                                                match match match match state.match_string("\"") {
                                                    Err(state) => state.match_string("\n"),
                                                    matched => matched,
                                                } {
                                                    Err(state) => state.match_string(")"),
                                                    matched => matched,
                                                } {
                                                    Err(state) => state.match_string(","),
                                                    matched => matched,
                                                } {
                                                    Err(state) => state.match_string(";"),
                                                    matched => matched,
                                                }
                                            },
                                        )
                                    {
                                        Ok(state) => self::r#ANY(state),
                                        failed => failed,
                                    }
                                })
                            {
                                Ok(state) => {
                                    state
                                        .repeat(|state| {
                                            state
                                                .sequence(|state| {
                                                    match state
                                                        .lookahead(
                                                            false,
                                                            |state| {
                                                                match match match match state.match_string("\"") {
                                                                    Err(state) => state.match_string("\n"),
                                                                    matched => matched,
                                                                } {
                                                                    Err(state) => state.match_string(")"),
                                                                    matched => matched,
                                                                } {
                                                                    Err(state) => state.match_string(","),
                                                                    matched => matched,
                                                                } {
                                                                    Err(state) => state.match_string(";"),
                                                                    matched => matched,
                                                                }
                                                            },
                                                        )
                                                    {
                                                        Ok(state) => self::r#ANY(state),
                                                        failed => failed,
                                                    }
                                                })
                                        })
                                }
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#unterminated_string(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#unterminated_string,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| {
                                            match state
                                                .sequence(|state| {
                                                    match match match state.match_string("r") {
                                                        Ok(state) => {
                                                            state.repeat(|state| { state.match_string("#") })
                                                        }
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => state.match_string("\""),
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => state.repeat(|state| { self::r#ANY(state) }),
                                                        failed => failed,
                                                    }
                                                })
                                            {
                                                Err(state) => {
                                                    state
                                                        .sequence(|state| {
                                                            match state.match_string("\"") {
                                                                Ok(state) => {
                                                                    state
                                                                        .repeat(|state| {
                                                                            state
                                                                                .sequence(|state| {
                                                                                    match state
                                                                                        .lookahead(
                                                                                            false,
                                                                                            |state| {
                                                                                                match match state.match_string("\n") {
                                                                                                    Err(state) => {
                                                                                                        state
                                                                                                            .sequence(|state| {
                                                                                                                match match state.match_string(")") {
                                                                                                                    Ok(state) => {
                                                                                                                        state.repeat(|state| { state.match_string(" ") })
                                                                                                                    }
                                                                                                                    failed => failed,
                                                                                                                } {
                                                                                                                    Ok(state) => {
                                                                                                                        match match match state.match_string(";") {
                                                                                                                            Err(state) => state.match_string("{"),
                                                                                                                            matched => matched,
                                                                                                                        } {
                                                                                                                            Err(state) => state.match_string("then"),
                                                                                                                            matched => matched,
                                                                                                                        } {
                                                                                                                            Err(state) => state.match_string("until"),
                                                                                                                            matched => matched,
                                                                                                                        }
                                                                                                                    }
                                                                                                                    failed => failed,
                                                                                                                }
                                                                                                            })
                                                                                                    }
                                                                                                    matched => matched,
                                                                                                } {
                                                                                                    Err(state) => {
                                                                                                        state
                                                                                                            .sequence(|state| {
                                                                                                                match match state.match_string(";") {
                                                                                                                    Ok(state) => {
                                                                                                                        state.repeat(|state| { state.match_string(" ") })
                                                                                                                    }
                                                                                                                    failed => failed,
                                                                                                                } {
                                                                                                                    Ok(state) => {
                                                                                                                        match match state.match_string("\n") {
                                                                                                                            Err(state) => state.match_string("}"),
                                                                                                                            matched => matched,
                                                                                                                        } {
                                                                                                                            Err(state) => {
                                                                                                                                state.lookahead(false, |state| { self::r#ANY(state) })
                                                                                                                            }
                                                                                                                            matched => matched,
                                                                                                                        }
                                                                                                                    }
                                                                                                                    failed => failed,
                                                                                                                }
                                                                                                            })
                                                                                                    }
                                                                                                    matched => matched,
                                                                                                }
                                                                                            },
                                                                                        )
                                                                                    {
                                                                                        Ok(state) => self::r#ANY(state),
                                                                                        failed => failed,
                                                                                    }
                                                                                })
                                                                        })
                                                                }
                                                                failed => failed,
                                                            }
                                                        })
                                                }
                                                matched => matched,
                                            }
                                        },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#malformed_number(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#malformed_number,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| {
                                            state
                                                .sequence(|state| {
                                                    match match state.match_range('0'..'9') {
                                                        Ok(state) => state.repeat(|state| { self::r#LETTER(state) }),
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => {
                                                            state
                                                                .repeat(|state| {
                                                                    state
                                                                        .sequence(|state| {
                                                                            match match state.match_string(".") {
                                                                                Ok(state) => {
                                                                                    state.lookahead(false, |state| { state.match_string(".") })
                                                                                }
                                                                                failed => failed,
                                                                            } {
                                                                                Ok(state) => state.repeat(|state| { self::r#LETTER(state) }),
                                                                                failed => failed,
                                                                            }
                                                                        })
                                                                })
                                                        }
                                                        failed => failed,
                                                    }
                                                })
                                        },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#hash_comment(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#hash_comment,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| {
                                            state
                                                .sequence(|state| {
                                                    match match state.match_string("#") {
                                                        Ok(state) => {
                                                            state
                                                                .lookahead(
                                                                    false,
                                                                    |state| {
                                                                        state
                                                                            .sequence(|state| {
                                                                                match state.repeat(|state| { state.match_string(" ") }) {
                                                                                    Ok(state) => {
                                                                                        match state.match_string("!") {
                                                                                            Err(state) => state.match_string("["),
                                                                                            matched => matched,
                                                                                        }
                                                                                    }
                                                                                    failed => failed,
                                                                                }
                                                                            })
                                                                    },
                                                                )
                                                        }
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => {
                                                            let strings = ["\n", "}"];
                                                            state.skip_until(&strings)
                                                        }
                                                        failed => failed,
                                                    }
                                                })
                                        },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#stray(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#stray,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| {
                                            match match state
                                                .sequence(|state| {
                                                    match match self::r#WRONG_QUOTE(state) {
                                                        Ok(state) => {
                                                            state
                                                                .sequence(|state| {
                                                                    match state
                                                                        .sequence(|state| {
                                                                            match state
                                                                                .lookahead(
                                                                                    false,
                                                                                    |state| {
                                                                                        match match match self::r#WRONG_QUOTE(state) {
                                                                                            Err(state) => state.match_string("\""),
                                                                                            matched => matched,
                                                                                        } {
                                                                                            Err(state) => state.match_string("\n"),
                                                                                            matched => matched,
                                                                                        } {
                                                                                            Err(state) => state.match_string(";"),
                                                                                            matched => matched,
                                                                                        }
                                                                                    },
                                                                                )
                                                                            {
                                                                                Ok(state) => self::r#ANY(state),
                                                                                failed => failed,
                                                                            }
                                                                        })
                                                                    {
                                                                        Ok(state) => {
                                                                            state
                                                                                .repeat(|state| {
                                                                                    state
                                                                                        .sequence(|state| {
                                                                                            match state
                                                                                                .lookahead(
                                                                                                    false,
                                                                                                    |state| {
                                                                                                        match match match self::r#WRONG_QUOTE(state) {
                                                                                                            Err(state) => state.match_string("\""),
                                                                                                            matched => matched,
                                                                                                        } {
                                                                                                            Err(state) => state.match_string("\n"),
                                                                                                            matched => matched,
                                                                                                        } {
                                                                                                            Err(state) => state.match_string(";"),
                                                                                                            matched => matched,
                                                                                                        }
                                                                                                    },
                                                                                                )
                                                                                            {
                                                                                                Ok(state) => self::r#ANY(state),
                                                                                                failed => failed,
                                                                                            }
                                                                                        })
                                                                                })
                                                                        }
                                                                        failed => failed,
                                                                    }
                                                                })
                                                        }
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => {
                                                            match self::r#WRONG_QUOTE(state) {
                                                                Err(state) => state.match_string("\""),
                                                                matched => matched,
                                                            }
                                                        }
                                                        failed => failed,
                                                    }
                                                })
                                            {
                                                Err(state) => {
                                                    state
                                                        .sequence(|state| {
                                                            match state.match_string("\\") {
                                                                Ok(state) => {
                                                                    state.optional(|state| { state.match_string("\"") })
                                                                }
                                                                failed => failed,
                                                            }
                                                        })
                                                }
                                                matched => matched,
                                            } {
                                                Err(state) => self::r#ANY(state),
                                                matched => matched,
                                            }
                                        },
                                    )
                            },
                        )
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
                        matched => matched,
                    } {
                        Err(state) => state.match_string("«"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("»"),
                        matched => matched,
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
                    match state.restore_on_err(|state| self::r#item(state)) {
                        Err(state) => {
                            state.restore_on_err(|state| self::r#program(state))
                        }
                        matched => matched,
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ELSE_PART(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match self::r#keyword_else(state) {
                                Ok(state) => {
                                    match state.restore_on_err(|state| self::r#arm(state)) {
                                        Err(state) => {
                                            state.restore_on_err(|state| self::r#block(state))
                                        }
                                        matched => matched,
                                    }
                                }
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#REST_OF_LIST(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state.restore_on_err(|state| self::r#NEXT_VERTEX(state)) {
                        Err(state) => {
                            state.restore_on_err(|state| self::r#LIST_END(state))
                        }
                        matched => matched,
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CODE_AND_THE_REST(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match self::r#plain_code(state) {
                                Ok(state) => {
                                    state
                                        .repeat(|state| {
                                            state
                                                .sequence(|state| {
                                                    match match match match match self::r#line_comment(state) {
                                                        Err(state) => {
                                                            state.restore_on_err(|state| self::r#block_comment(state))
                                                        }
                                                        matched => matched,
                                                    } {
                                                        Err(state) => {
                                                            state.restore_on_err(|state| self::r#likely_string(state))
                                                        }
                                                        matched => matched,
                                                    } {
                                                        Err(state) => self::r#unterminated_string(state),
                                                        matched => matched,
                                                    } {
                                                        Err(state) => self::r#ANY(state),
                                                        matched => matched,
                                                    } {
                                                        Ok(state) => self::r#plain_code(state),
                                                        failed => failed,
                                                    }
                                                })
                                        })
                                }
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#plain_code(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#plain_code,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| {
                                            let strings = ["//", "/*", "\"", "r#\"", "r##"];
                                            state.skip_until(&strings)
                                        },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#NAME(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match self::r#name(state) {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#name(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#name,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| { self::r#WORD(state) },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#WORD(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match match state.match_range('a'..'z') {
                                Err(state) => state.match_range('A'..'Z'),
                                matched => matched,
                            } {
                                Err(state) => state.match_string("_"),
                                matched => matched,
                            } {
                                Ok(state) => state.repeat(|state| self::r#LETTER(state)),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#WORD_END(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match state
                                .lookahead(false, |state| { self::r#LETTER(state) })
                            {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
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
                        matched => matched,
                    } {
                        Err(state) => state.match_range('0'..'9'),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("_"),
                        matched => matched,
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#number(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#number,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| {
                                            state
                                                .sequence(|state| {
                                                    match match match match state
                                                        .optional(|state| { state.match_string("-") })
                                                    {
                                                        Ok(state) => {
                                                            state
                                                                .sequence(|state| {
                                                                    match state.match_range('0'..'9') {
                                                                        Ok(state) => {
                                                                            state.repeat(|state| { state.match_range('0'..'9') })
                                                                        }
                                                                        failed => failed,
                                                                    }
                                                                })
                                                        }
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => {
                                                            state
                                                                .optional(|state| {
                                                                    state
                                                                        .sequence(|state| {
                                                                            match match state.match_string(".") {
                                                                                Ok(state) => state.match_range('0'..'9'),
                                                                                failed => failed,
                                                                            } {
                                                                                Ok(state) => {
                                                                                    state.repeat(|state| { state.match_range('0'..'9') })
                                                                                }
                                                                                failed => failed,
                                                                            }
                                                                        })
                                                                })
                                                        }
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => {
                                                            state
                                                                .optional(|state| {
                                                                    state
                                                                        .sequence(|state| {
                                                                            match match match match state.match_string("e") {
                                                                                Err(state) => state.match_string("E"),
                                                                                matched => matched,
                                                                            } {
                                                                                Ok(state) => {
                                                                                    state
                                                                                        .optional(|state| {
                                                                                            match state.match_string("+") {
                                                                                                Err(state) => state.match_string("-"),
                                                                                                matched => matched,
                                                                                            }
                                                                                        })
                                                                                }
                                                                                failed => failed,
                                                                            } {
                                                                                Ok(state) => state.match_range('0'..'9'),
                                                                                failed => failed,
                                                                            } {
                                                                                Ok(state) => {
                                                                                    state.repeat(|state| { state.match_range('0'..'9') })
                                                                                }
                                                                                failed => failed,
                                                                            }
                                                                        })
                                                                })
                                                        }
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => {
                                                            state.lookahead(false, |state| { self::r#LETTER(state) })
                                                        }
                                                        failed => failed,
                                                    }
                                                })
                                        },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#string(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#string,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| {
                                            match match state
                                                .sequence(|state| {
                                                    match match state.match_string("\"") {
                                                        Ok(state) => {
                                                            state
                                                                .repeat(|state| {
                                                                    match state
                                                                        .sequence(|state| {
                                                                            match state.match_string("\\") {
                                                                                Ok(state) => self::r#ANY(state),
                                                                                failed => failed,
                                                                            }
                                                                        })
                                                                    {
                                                                        Err(state) => {
                                                                            state
                                                                                .sequence(|state| {
                                                                                    match state
                                                                                        .lookahead(false, |state| { state.match_string("\"") })
                                                                                    {
                                                                                        Ok(state) => self::r#ANY(state),
                                                                                        failed => failed,
                                                                                    }
                                                                                })
                                                                        }
                                                                        matched => matched,
                                                                    }
                                                                })
                                                        }
                                                        failed => failed,
                                                    } {
                                                        Ok(state) => state.match_string("\""),
                                                        failed => failed,
                                                    }
                                                })
                                            {
                                                Err(state) => {
                                                    state
                                                        .sequence(|state| {
                                                            match match state.match_string("%") {
                                                                Ok(state) => {
                                                                    let strings = ["%", "\n"];
                                                                    state.skip_until(&strings)
                                                                }
                                                                failed => failed,
                                                            } {
                                                                Ok(state) => state.match_string("%"),
                                                                failed => failed,
                                                            }
                                                        })
                                                }
                                                matched => matched,
                                            } {
                                                Err(state) => {
                                                    state.restore_on_err(|state| self::r#RAW_STRING(state))
                                                }
                                                matched => matched,
                                            }
                                        },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#RAW_STRING(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match match match match state.match_string("r") {
                                Ok(state) => {
                                    state
                                        .stack_push(|state| {
                                            state.repeat(|state| state.match_string("#"))
                                        })
                                }
                                failed => failed,
                            } {
                                Ok(state) => state.match_string("\""),
                                failed => failed,
                            } {
                                Ok(state) => {
                                    state
                                        .repeat(|state| {
                                            state
                                                .sequence(|state| {
                                                    match state
                                                        .lookahead(
                                                            false,
                                                            |state| {
                                                                state
                                                                    .sequence(|state| {
                                                                        match state.match_string("\"") {
                                                                            Ok(state) => self::r#PEEK(state),
                                                                            failed => failed,
                                                                        }
                                                                    })
                                                            },
                                                        )
                                                    {
                                                        Ok(state) => self::r#ANY(state),
                                                        failed => failed,
                                                    }
                                                })
                                        })
                                }
                                failed => failed,
                            } {
                                Ok(state) => state.match_string("\""),
                                failed => failed,
                            } {
                                Ok(state) => self::r#POP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#GAP(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match state.repeat(|state| state.match_string(" ")) {
                                Ok(state) => {
                                    match state
                                        .lookahead(
                                            true,
                                            |state| {
                                                match state.match_range('0'..'~') {
                                                    Err(state) => state.match_range('!'..'.'),
                                                    matched => matched,
                                                }
                                            },
                                        )
                                    {
                                        Err(state) => {
                                            state
                                                .repeat(|state| match self::r#SPACE(state) {
                                                    Err(state) => {
                                                        state
                                                            .sequence(|state| {
                                                                match state
                                                                    .lookahead(true, |state| { state.match_string("/") })
                                                                {
                                                                    Ok(state) => {
                                                                        match self::r#line_comment(state) {
                                                                            Err(state) => {
                                                                                state.restore_on_err(|state| self::r#block_comment(state))
                                                                            }
                                                                            matched => matched,
                                                                        }
                                                                    }
                                                                    failed => failed,
                                                                }
                                                            })
                                                    }
                                                    matched => matched,
                                                })
                                        }
                                        matched => matched,
                                    }
                                }
                                failed => failed,
                            }
                        })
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
                        matched => matched,
                    } {
                        Err(state) => state.match_string("\u{85}"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("\u{a0}"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("\u{1680}"),
                        matched => matched,
                    } {
                        Err(state) => state.match_range('\u{2000}'..'\u{200b}'),
                        matched => matched,
                    } {
                        Err(state) => state.match_range('\u{200e}'..'\u{200f}'),
                        matched => matched,
                    } {
                        Err(state) => state.match_range('\u{2028}'..'\u{2029}'),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("\u{202f}"),
                        matched => matched,
                    } {
                        Err(state) => state.match_range('\u{205f}'..'\u{2060}'),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("\u{3000}"),
                        matched => matched,
                    } {
                        Err(state) => state.match_string("\u{feff}"),
                        matched => matched,
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#line_comment(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#line_comment,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| {
                                            state
                                                .sequence(|state| {
                                                    match state.match_string("//") {
                                                        Ok(state) => {
                                                            let strings = ["\n", "\u{85}", "\u{2028}", "\u{2029}"];
                                                            state.skip_until(&strings)
                                                        }
                                                        failed => failed,
                                                    }
                                                })
                                        },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#block_comment(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#block_comment,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("/*") {
                                            Ok(state) => {
                                                match state
                                                    .restore_on_err(|state| {
                                                        state
                                                            .sequence(|state| {
                                                                match match match match self::r#DEEPER_COMMENT(state) {
                                                                    Ok(state) => self::r#comment_text(state),
                                                                    failed => failed,
                                                                } {
                                                                    Ok(state) => {
                                                                        state
                                                                            .repeat(|state| {
                                                                                state
                                                                                    .restore_on_err(|state| {
                                                                                        state
                                                                                            .sequence(|state| {
                                                                                                match self::r#block_comment(state) {
                                                                                                    Ok(state) => self::r#comment_text(state),
                                                                                                    failed => failed,
                                                                                                }
                                                                                            })
                                                                                    })
                                                                            })
                                                                    }
                                                                    failed => failed,
                                                                } {
                                                                    Ok(state) => self::r#DROP(state),
                                                                    failed => failed,
                                                                } {
                                                                    Ok(state) => {
                                                                        match state.match_string("*/") {
                                                                            Err(state) => self::r#missing_comment_end(state),
                                                                            matched => matched,
                                                                        }
                                                                    }
                                                                    failed => failed,
                                                                }
                                                            })
                                                    })
                                                {
                                                    Err(state) => self::r#unread(state),
                                                    matched => matched,
                                                }
                                            }
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#comment_text(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#comment_text,
                            |state| {
                                state
                                    .atomic(
                                        ::pest::Atomicity::Atomic,
                                        |state| {
                                            let strings = ["/*", "*/"];
                                            state.skip_until(&strings)
                                        },
                                    )
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#missing_comment_end(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#missing_comment_end,
                            |state| { state.match_string("") },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#OPEN(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state.match_string("(") {
                                Err(state) => self::r#open(state),
                                matched => matched,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CLOSE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state.match_string(")") {
                                Err(state) => self::r#close(state),
                                matched => matched,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#OPEN_BRACE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state.match_string("{") {
                                Err(state) => self::r#open_brace(state),
                                matched => matched,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CLOSE_BRACE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state
                        .restore_on_err(|state| {
                            state
                                .sequence(|state| {
                                    match state.match_string("}") {
                                        Ok(state) => self::r#GAP(state),
                                        failed => failed,
                                    }
                                })
                        })
                    {
                        Err(state) => self::r#missing_brace(state),
                        matched => matched,
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CLOSE_BRACKET(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state.match_string("]") {
                                Err(state) => self::r#close_bracket(state),
                                matched => matched,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#COMMA(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state.match_string(",") {
                                Err(state) => self::r#comma(state),
                                matched => matched,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#LAST_COMMA(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .optional(|state| {
                            state
                                .restore_on_err(|state| {
                                    state
                                        .sequence(|state| {
                                            match state.match_string(",") {
                                                Ok(state) => self::r#GAP(state),
                                                failed => failed,
                                            }
                                        })
                                })
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#SEMICOLON(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    let state = state.check_stack_limit()?;
                    match state
                        .restore_on_err(|state| {
                            state
                                .sequence(|state| {
                                    match state.match_string(";") {
                                        Ok(state) => self::r#GAP(state),
                                        failed => failed,
                                    }
                                })
                        })
                    {
                        Err(state) => {
                            state
                                .restore_on_err(|state| self::r#missing_semicolon(state))
                        }
                        matched => matched,
                    }
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#CONS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state.match_string("::") {
                                Err(state) => self::r#cons(state),
                                matched => matched,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#COLON(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state.match_string(":") {
                                Err(state) => self::r#colon(state),
                                matched => matched,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#EQUALS(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state.match_string("=") {
                                Err(state) => self::r#equals(state),
                                matched => matched,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ARROW(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state.match_string("->") {
                                Err(state) => self::r#arrow(state),
                                matched => matched,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#THEN(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state.match_string("then") {
                                Err(state) => {
                                    state.restore_on_err(|state| self::r#keyword_then(state))
                                }
                                matched => matched,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#ELSE(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state.match_string("else") {
                                Err(state) => {
                                    state.restore_on_err(|state| self::r#keyword_else(state))
                                }
                                matched => matched,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#GOTO(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .sequence(|state| {
                            match match state.match_string("goto") {
                                Err(state) => {
                                    state.restore_on_err(|state| self::r#keyword_goto(state))
                                }
                                matched => matched,
                            } {
                                Ok(state) => self::r#GAP(state),
                                failed => failed,
                            }
                        })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#open(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#open, |state| { state.match_string("(") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#close(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#close, |state| { state.match_string(")") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#open_brace(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#open_brace, |state| { state.match_string("{") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#close_bracket(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(Rule::r#close_bracket, |state| { state.match_string("]") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#comma(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#comma, |state| { state.match_string(",") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#cons(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#cons, |state| { state.match_string("::") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#colon(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#colon, |state| { state.match_string(":") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#equals(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#equals, |state| { state.match_string("=") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#arrow(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state.rule(Rule::r#arrow, |state| { state.match_string("->") })
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_action(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_action,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("action") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_after(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_after,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("after") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_always(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_always,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("always") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_and(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_and,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("and") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_as(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_as,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("as") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_between(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_between,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("between") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_break(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_break,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("break") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_call(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_call,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("call") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_condition(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_condition,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("condition") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_const(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_const,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("const") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_continue(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_continue,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("continue") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_do(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_do,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("do") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_else(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_else,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("else") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_end(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_end,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("end") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_fail(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_fail,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("fail") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_for(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_for,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("for") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_goto(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_goto,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("goto") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_graph(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_graph,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("graph") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_if(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_if,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("if") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_in(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_in,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("in") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_loop(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_loop,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("loop") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_never(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_never,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("never") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_nil(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_nil,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("nil") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_requires(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_requires,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("requires") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_retry(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_retry,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("retry") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_return(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_return,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("return") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_robot(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_robot,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("robot") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_rule(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_rule,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("rule") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_sensor(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_sensor,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("sensor") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_since(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_since,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("since") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_skip(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_skip,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("skip") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_subgraph(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_subgraph,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("subgraph") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_then(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_then,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("then") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_try(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_try,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("try") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_until(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_until,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("until") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_use(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_use,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("use") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_var(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_var,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("var") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_wait(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_wait,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("wait") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
                }
                #[inline]
                #[allow(non_snake_case, unused_variables)]
                pub fn r#keyword_while(
                    state: ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                ) -> ::pest::ParseResult<
                    ::alloc::boxed::Box<::pest::ParserState<'_, Rule>>,
                > {
                    state
                        .rule(
                            Rule::r#keyword_while,
                            |state| {
                                state
                                    .sequence(|state| {
                                        match state.match_string("while") {
                                            Ok(state) => self::r#WORD_END(state),
                                            failed => failed,
                                        }
                                    })
                            },
                        )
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
                    state.rule(Rule::EOI, |state| state.end_of_input())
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
                    state.stack_pop()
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
                    Rule::r#members => rules::r#members(state),
                    Rule::r#member => rules::r#member(state),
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
                    Rule::r#retry => rules::r#retry(state),
                    Rule::r#fail => rules::r#fail(state),
                    Rule::r#loop_break => rules::r#loop_break(state),
                    Rule::r#loop_continue => rules::r#loop_continue(state),
                    Rule::r#early_return => rules::r#early_return(state),
                    Rule::r#skip => rules::r#skip(state),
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
                    Rule::r#REST_OF_LIST => rules::r#REST_OF_LIST(state),
                    Rule::r#CODE_AND_THE_REST => rules::r#CODE_AND_THE_REST(state),
                    Rule::r#plain_code => rules::r#plain_code(state),
                    Rule::r#NAME => rules::r#NAME(state),
                    Rule::r#name => rules::r#name(state),
                    Rule::r#WORD => rules::r#WORD(state),
                    Rule::r#WORD_END => rules::r#WORD_END(state),
                    Rule::r#LETTER => rules::r#LETTER(state),
                    Rule::r#number => rules::r#number(state),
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
                    Rule::r#keyword_condition => rules::r#keyword_condition(state),
                    Rule::r#keyword_const => rules::r#keyword_const(state),
                    Rule::r#keyword_continue => rules::r#keyword_continue(state),
                    Rule::r#keyword_do => rules::r#keyword_do(state),
                    Rule::r#keyword_else => rules::r#keyword_else(state),
                    Rule::r#keyword_end => rules::r#keyword_end(state),
                    Rule::r#keyword_fail => rules::r#keyword_fail(state),
                    Rule::r#keyword_for => rules::r#keyword_for(state),
                    Rule::r#keyword_goto => rules::r#keyword_goto(state),
                    Rule::r#keyword_graph => rules::r#keyword_graph(state),
                    Rule::r#keyword_if => rules::r#keyword_if(state),
                    Rule::r#keyword_in => rules::r#keyword_in(state),
                    Rule::r#keyword_loop => rules::r#keyword_loop(state),
                    Rule::r#keyword_never => rules::r#keyword_never(state),
                    Rule::r#keyword_nil => rules::r#keyword_nil(state),
                    Rule::r#keyword_requires => rules::r#keyword_requires(state),
                    Rule::r#keyword_retry => rules::r#keyword_retry(state),
                    Rule::r#keyword_return => rules::r#keyword_return(state),
                    Rule::r#keyword_robot => rules::r#keyword_robot(state),
                    Rule::r#keyword_rule => rules::r#keyword_rule(state),
                    Rule::r#keyword_sensor => rules::r#keyword_sensor(state),
                    Rule::r#keyword_since => rules::r#keyword_since(state),
                    Rule::r#keyword_skip => rules::r#keyword_skip(state),
                    Rule::r#keyword_subgraph => rules::r#keyword_subgraph(state),
                    Rule::r#keyword_then => rules::r#keyword_then(state),
                    Rule::r#keyword_try => rules::r#keyword_try(state),
                    Rule::r#keyword_until => rules::r#keyword_until(state),
                    Rule::r#keyword_use => rules::r#keyword_use(state),
                    Rule::r#keyword_var => rules::r#keyword_var(state),
                    Rule::r#keyword_wait => rules::r#keyword_wait(state),
                    Rule::r#keyword_while => rules::r#keyword_while(state),
                    Rule::EOI => rules::EOI(state),
                }
            },
        )
    }
}
