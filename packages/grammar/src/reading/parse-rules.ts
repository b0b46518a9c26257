import { cite, InputError, type Spacing, type Span } from '@genrgens/core';
import { parseSpan, type SpanOf, splitSymbols } from '@genrgens/core/syntax';
import { type ParserRuleContext, type TerminalNode, Token } from 'antlr4ng';
import { RulesLexer } from '../generated/RulesLexer.js';
import { RulesParser } from '../generated/RulesParser.js';
import { splitIntoBatches } from './split-into-batches.js';

/** One alternative of a rule, as the file has it. */
export interface WrittenRule {
  readonly left: string;
  readonly right: readonly string[];
  /** The place of the left side. */
  readonly span: Span;
}

const { ARROW, BAR, QUOTED, RESERVED, TEXT } = RulesLexer;
const RULE_FORM = 'A rule reads S -> a S b ;';

/** The rules of a `RULES` clause, in order. */
export function parseRules(clause: Span, spacing: Spacing): WrittenRule[] {
  const rules: WrittenRule[] = [];
  for (const batch of splitIntoBatches(clause, spacing)) {
    let tokens: Token[] = [];
    let locate: SpanOf;
    const { tree, spanOf } = parseSpan(batch, {
      Lexer: RulesLexer,
      Parser: RulesParser,
      start: (parser) => parser.rules(),
      inspect(all, spanOf) {
        [tokens, locate] = [all, spanOf];
        if (spacing === 'WORDS') keepBarsInWords(all);
      },
      unexpected: (token) => syntaxError(tokens, token.tokenIndex, locate),
    });
    for (const production of tree.production()) {
      const span = spanOf(production.head());
      const left = leftSide(symbolsOf(production.head(), spacing), span, spacing);
      for (const side of production.side()) rules.push({ left, right: symbolsOf(side, spacing), span });
    }
  }
  return rules;
}

function touch(first: Token | undefined, second: Token | undefined): boolean {
  const inWord = (token: Token): boolean => token.type === TEXT || token.type === BAR;
  return !!first && !!second && first.stop + 1 === second.start && inWord(first) && inWord(second);
}

/** Under `WORDS` a bar parts alternatives only where it stands alone. */
function keepBarsInWords(tokens: Token[]): void {
  tokens.forEach((token, index) => {
    if (token.type === BAR && (touch(tokens[index - 1], token) || touch(token, tokens[index + 1]))) {
      token.type = TEXT;
    }
  });
}

/** A bare `ε` and an empty pair of quotes are the empty word. */
function symbolsOf(side: ParserRuleContext, spacing: Spacing): string[] {
  const tokens = side.children.map((child) => (child as TerminalNode).symbol);
  const symbols: string[] = [];
  let run = '';
  tokens.forEach((token, index) => {
    run += token.text;
    if (touch(token, tokens[index + 1])) return;
    const empty = token.type === QUOTED ? '' : 'ε';
    for (const symbol of splitSymbols(run, spacing)) if (symbol !== empty) symbols.push(symbol);
    run = '';
  });
  return symbols;
}

function leftSide(symbols: string[], span: Span, spacing: Spacing): string {
  if (symbols.length === 1) return symbols[0];
  const hint =
    spacing === 'LETTERS'
      ? 'Under SYMBOLS = LETTERS a symbol is one character, unless it is in quotes.'
      : 'Write a name without blanks, or in quotes.';
  throw InputError.at(
    span,
    `the left side of a rule is one symbol, but this one holds ${symbols.length}`,
    symbols.length === 0 ? RULE_FORM : hint,
  );
}

function syntaxError(tokens: readonly Token[], index: number, spanOf: SpanOf): InputError {
  const token = tokens[index];
  const text = cite(token.text!);
  if (token.type === RESERVED) {
    return InputError.at(
      spanOf(token),
      `unexpected ${text} in a rule`,
      `${RULE_FORM} As a symbol, write ${text} in quotes.`,
    );
  }
  const lookalike = tokens
    .slice(Math.max(0, index - 50), index)
    .find((earlier) => /[–—−]>|⟶|⇒/.test(earlier.text!));
  if (lookalike && token.type !== ARROW) {
    return InputError.at(
      spanOf(lookalike),
      `${cite(lookalike.text!)} is not an arrow`,
      'Write ->, with a plain hyphen.',
    );
  }
  if (token.type !== ARROW) {
    const found = token.type === Token.EOF ? 'the end of the rules' : text;
    return InputError.at(spanOf(token), `expected an arrow, but found ${found}`, RULE_FORM);
  }
  if (![TEXT, QUOTED].includes(tokens[index - 1]?.type)) {
    return InputError.at(
      spanOf(token),
      'this arrow has no symbol before it',
      `${RULE_FORM} As a symbol, write ${text} in quotes.`,
    );
  }
  let head = index - 1;
  while (touch(tokens[head - 1], tokens[head])) head--;
  return InputError.at(
    { ...spanOf(token), start: spanOf(tokens[head]).start },
    'a ";" is missing before this rule',
    'End each rule with ";".',
  );
}
