import { cite, InputError, type Span } from '@genrgens/core';
import { parseSpan } from '@genrgens/core/syntax';
import { type TerminalNode, Token } from 'antlr4ng';
import { checkedRepeat, checkedSize, checkedText, checkTokens } from '../expression/checks.js';
import { anyOf, type Expression, repeat, sequence } from '../expression/expression.js';
import type { Reading } from '../expression/read-rational.js';
import { PrositeLexer } from '../generated/PrositeLexer.js';
import { type ElementContext, type ElementsContext, PrositeParser } from '../generated/PrositeParser.js';

const STANDARD = 'ACDEFGHIKLMNPQRSTVWY';

/** The letters that a pattern may name. B and Z are ambiguous, X is unknown, and U is selenocysteine. */
const AMINO_ACIDS = `${STANDARD}BZXU`;

/** For each value of the `ALPHABET` clause, the letters of `x`. Those of `{…}` are the same, without X. */
const WILDCARDS = { EXTENDED: `${STANDARD}BZX`, STANDARD };

export type Alphabet = keyof typeof WILDCARDS;

/** Reads a PROSITE pattern. Its symbols are those of `x`, then any other that it names. */
export function readProsite(text: Span, alphabet: Alphabet): Omit<Reading, 'spacing'> {
  const span = checkedText(text);
  const { OPEN, CLOSE, OPEN_SQUARE, CLOSE_SQUARE, OPEN_CURLY, CLOSE_CURLY } = PrositeLexer;
  const { tree, spanOf } = parseSpan(span, {
    Lexer: PrositeLexer,
    Parser: PrositeParser,
    start: (parser) => parser.pattern(),
    inspect: (tokens, spanOf) =>
      checkTokens(tokens, [OPEN, CLOSE, OPEN_SQUARE, CLOSE_SQUARE, OPEN_CURLY, CLOSE_CURLY], spanOf),
    unexpected,
  });
  const wildcard = [...WILDCARDS[alphabet]];
  const symbols = [...wildcard];

  function classOf(letters: readonly string[]): Expression {
    for (const letter of letters) if (!symbols.includes(letter)) symbols.push(letter);
    return anyOf(letters.map((letter) => symbols.indexOf(letter)));
  }

  function readLetter({ symbol }: TerminalNode): string {
    const letter = symbol.text!.toUpperCase();
    if (AMINO_ACIDS.includes(letter)) return letter;
    throw InputError.at(
      spanOf(symbol),
      `"${symbol.text}" is not an amino acid of PROSITE patterns`,
      `Use one of ${STANDARD}, B, Z or U, or x for any.`,
    );
  }

  function readUnit(node: ElementContext): Expression {
    const [group, listed, excluded] = [node.elements(), node.anyOf(), node.noneOf()];
    if (group) return readElements(group);
    if (listed) {
      const orNothing = listed.START() ?? listed.END();
      return repeat(classOf(listed.LETTER().map(readLetter)), orNothing ? 0 : 1, 1);
    }
    if (excluded) {
      const letters = new Set(['X', ...excluded.LETTER().map(readLetter)]);
      const others = wildcard.filter((letter) => !letters.has(letter));
      if (others.length > 0) return classOf(others);
      throw InputError.at(spanOf(excluded), 'this class excludes every amino acid', 'Leave at least one.');
    }
    const letter = readLetter(node.LETTER()!);
    return classOf(letter === 'X' ? wildcard : [letter]);
  }

  function readElement(node: ElementContext): Expression {
    return node.bounds().reduce((body, bounds) => {
      const [min, max = min] = bounds.NUMBER().map((number) => number.getText());
      return checkedRepeat(body, min, max, spanOf(bounds));
    }, readUnit(node));
  }

  function readElements(node: ElementsContext): Expression {
    return sequence(node.element().map(readElement));
  }

  return { expression: checkedSize(readElements(tree.elements()), span), symbols, span };
}

function unexpected(token: Token, span: Span): InputError {
  const isAnchor = token.type === PrositeLexer.START || token.type === PrositeLexer.END;
  return InputError.at(
    span,
    token.type === Token.EOF ? 'the pattern ends too soon' : `unexpected ${cite(token.text!)} in the pattern`,
    isAnchor
      ? '"<" stands at the start of a pattern, and ">" at its end, also as in [G>].'
      : 'A pattern reads like <C-x(2,4)-[ST](2)-{P}-H>, with at most a period after it.',
  );
}
