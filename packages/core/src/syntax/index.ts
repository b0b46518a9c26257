/**
 * For plugins whose clauses hold a language of their own, written as an ANTLR grammar.
 * @module core/syntax
 */
export { type Language, parseSpan, type SpanOf } from './parse-span.js';
export { splitSymbols } from '../description/symbols.js';
