import { cite, type Clause, InputError, Scanner, type Span } from '@genrgens/core';
import { parseSpan, type SpanOf } from '@genrgens/core/syntax';
import { Token, type WritableToken } from 'antlr4ng';
import { WhereLexer } from '../generated/WhereLexer.js';
import { type EntryContext, WhereParser } from '../generated/WhereParser.js';
import { DEEPEST_PARENTHESES, LONGEST_WHERE } from '../limits.js';
import { SizeCompiler } from '../sizes/size-compiler.js';
import type { Size } from '../sizes/size.js';

/** One `symbol : "path" SIZE = size`. */
export interface Entry {
  readonly symbol: string;
  readonly symbolSpan: Span;
  readonly path: string;
  readonly pathSpan: Span;
  readonly size: Size;
}

export interface Where {
  readonly entries: readonly Entry[];
  readonly variables: readonly string[];
  /** Whether a size needs the length of the main sequence. */
  readonly usesLength: boolean;
}

const FORM = 'An entry of WHERE reads symbol : "file" SIZE = size.';
const PUNCTUATION = [WhereParser.COLON, WhereParser.SEMICOLON, WhereParser.EQUALS];

export function parseWhere(clause: Clause): Where {
  if (clause.end - clause.start > LONGEST_WHERE) {
    throw InputError.at(
      clause.head,
      `WHERE is longer than the limit of ${LONGEST_WHERE} characters`,
      'Move some of its entries to a nested MASTER file.',
    );
  }
  const { tree, spanOf } = parseSpan(clause, {
    Lexer: WhereLexer,
    Parser: WhereParser,
    start: (parser) => parser.where(),
    inspect(tokens, spanOf) {
      markSymbols(tokens);
      checkParentheses(tokens, spanOf);
    },
    unexpected,
  });
  const compiler = new SizeCompiler(spanOf);
  const entries = tree.entry().map((entry) => readEntry(entry, spanOf, compiler));
  return { entries, variables: compiler.checkVariables(), usesLength: compiler.usesLength };
}

function readEntry(entry: EntryContext, spanOf: SpanOf, compiler: SizeCompiler): Entry {
  const symbolSpan = { ...spanOf(entry.start!), end: spanOf(entry.SYMBOL().at(-1)!.symbol).end };
  const pathSpan = spanOf(entry.QUOTED().symbol);
  return {
    symbol: new Scanner(symbolSpan).readSymbol('WORDS'),
    symbolSpan,
    path: new Scanner(pathSpan).readSymbol('WORDS'),
    pathSpan,
    size: compiler.compile(entry.sum()),
  };
}

/** The symbol of an entry is the quoted token before its colon, or the tokens there that no blank separates. */
function markSymbols(tokens: Token[]): void {
  tokens.forEach(({ type }, colon) => {
    if (type !== WhereParser.COLON) return;
    for (let at = colon - 1; at >= 0 && !PUNCTUATION.includes(tokens[at].type); at--) {
      const quoted = tokens[at].type === WhereParser.QUOTED;
      (tokens[at] as WritableToken).type = WhereParser.SYMBOL;
      if (quoted || tokens[at - 1]?.stop !== tokens[at].start - 1) break;
    }
  });
}

function checkParentheses(tokens: Token[], spanOf: SpanOf): void {
  const open: Token[] = [];
  for (const token of tokens) {
    if (token.type === WhereParser.OPEN && open.push(token) > DEEPEST_PARENTHESES) {
      throw InputError.at(spanOf(token), `parentheses nest deeper than the limit of ${DEEPEST_PARENTHESES}`);
    }
    if (token.type === WhereParser.CLOSE && !open.pop()) {
      throw InputError.at(spanOf(token), 'this ")" closes nothing', 'Remove it, or add its "(".');
    }
    if (open.length > 0 && (token.type === WhereParser.SYMBOL || token.type === Token.EOF)) {
      throw InputError.at(spanOf(open.at(-1)!), 'this "(" is not closed', 'Add its ")".');
    }
  }
}

function unexpected(token: Token, span: Span, parser: WhereParser): InputError {
  const tokens = parser.tokenStream;
  const before = token.tokenIndex > 0 ? tokens.get(token.tokenIndex - 1) : undefined;
  const word = new Scanner({ ...span, end: span.source.text.length }).token;
  const found = token.type === Token.EOF ? 'the end of the clause' : cite(word);
  const error = (expected: string, hint = FORM): InputError =>
    InputError.at(span, `expected ${expected}, but found ${found}`, hint);

  switch (before?.type) {
    case undefined:
    case WhereParser.SEMICOLON:
      return error('a symbol and ":"');
    case WhereParser.COLON:
      return error('a path in double quotes');
    case WhereParser.QUOTED:
      return error('SIZE');
    case WhereParser.NUMBER:
    case WhereParser.NAME:
    case WhereParser.CLOSE: {
      const after = token.type === WhereParser.COMMA ? tokens.get(token.tokenIndex + 1) : undefined;
      const decimal = before.type === WhereParser.NUMBER && after?.type === WhereParser.NUMBER;
      return error('an operator or the next entry', decimal ? `Write ${before.text}.${after.text}.` : FORM);
    }
    default:
      return error('a number, a name or "("', 'A size is a formula, such as 100 or 3 * uniform(20, 50).');
  }
}
