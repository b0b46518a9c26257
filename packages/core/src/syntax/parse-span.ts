import {
  BailErrorStrategy,
  BaseErrorListener,
  CharStream,
  CommonTokenStream,
  type Lexer,
  ParseCancellationException,
  type Parser,
  type ParserRuleContext,
  type RecognitionException,
  Token,
  type TokenStream,
} from 'antlr4ng';
import { InputError } from '../diagnostics/errors.js';
import type { Span } from '../diagnostics/source.js';
import { cite } from '../diagnostics/suggest.js';
import { unclosedQuote } from '../description/scanner.js';

/** A sub-language: its generated classes, its start rule, and the words for its errors. */
export interface Language<P extends Parser, Tree> {
  readonly Lexer: new (input: CharStream) => Lexer;
  readonly Parser: new (input: TokenStream) => P;
  /** Calls the start rule. */
  readonly start: (parser: P) => Tree;
  /** Sees the tokens before the parser does, to retype them or to enforce a limit on nesting. */
  readonly inspect?: (tokens: Token[], spanOf: SpanOf) => void;
  /** The error for the first token that cannot be parsed. At the end of the text, its type is `Token.EOF`. */
  readonly unexpected: (token: Token, span: Span, parser: P) => InputError;
}

/** The place in the source of a token or a rule. */
export type SpanOf = (node: Token | ParserRuleContext) => Span;

/** Parses a stretch of a description file with an ANTLR grammar, and stops at the first error. */
export function parseSpan<P extends Parser, Tree>(
  span: Span,
  language: Language<P, Tree>,
): { tree: Tree; spanOf: SpanOf } {
  return parseExtract(
    span,
    span.source.text.slice(span.start, span.end),
    (offset) => span.start + offset,
    language,
  );
}

/** The same for a `text` taken from `span`, where `origin` maps an offset in it back to the source. */
export function parseExtract<P extends Parser, Tree>(
  { source }: Span,
  text: string,
  origin: (offset: number) => number,
  language: Language<P, Tree>,
): { tree: Tree; spanOf: SpanOf } {
  const units = unitOffsets(text);
  const between = (first: number, next: number): Span => ({
    source,
    start: origin(units(first)),
    end: origin(units(next)),
  });
  const lastEnd = origin(text.trimEnd().length);
  const spanOf: SpanOf = (node) => {
    if (!('ruleIndex' in node)) {
      return node.type === Token.EOF
        ? { source, start: lastEnd, end: lastEnd }
        : between(node.start, node.stop + 1);
    }
    const { start } = spanOf(node.start!);
    return { source, start, end: Math.max(start, spanOf(node.stop ?? node.start!).end) };
  };

  const lexer = new language.Lexer(CharStream.fromString(text));
  lexer.removeErrorListeners();
  const listener = new BaseErrorListener();
  listener.syntaxError = () => {
    const span = between(lexer.tokenStartCharIndex, lexer.tokenStartCharIndex + 1);
    const char = source.text.slice(span.start, span.end);
    throw char === '"' ? unclosedQuote(span) : InputError.at(span, `unexpected character ${cite(char)}`);
  };
  lexer.addErrorListener(listener);
  const tokens = new CommonTokenStream(lexer);
  tokens.fill();
  language.inspect?.(tokens.getTokens(), spanOf);

  const parser = new language.Parser(tokens);
  parser.removeErrorListeners();
  parser.errorHandler = new BailErrorStrategy();
  try {
    return { tree: language.start(parser), spanOf };
  } catch (error) {
    if (!(error instanceof ParseCancellationException)) throw error;
    const token =
      (error.cause as RecognitionException | undefined)?.offendingToken ?? parser.getCurrentToken();
    throw language.unexpected(token, spanOf(token), parser);
  }
}

/** ANTLR counts code points, and spans count UTF-16 units. */
function unitOffsets(text: string): (codePoint: number) => number {
  if (!/[\ud800-\udbff]/.test(text)) return (codePoint) => codePoint;
  const offsets = [0];
  for (const char of text) offsets.push(offsets.at(-1)! + char.length);
  return (codePoint) => offsets[codePoint] ?? text.length;
}
