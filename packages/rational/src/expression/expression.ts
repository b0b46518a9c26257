/** The form of an expression. A class reads any one of its codes, which are sorted. */
type Form =
  | { readonly kind: 'class'; readonly codes: readonly number[] }
  | { readonly kind: 'sequence' | 'union'; readonly parts: readonly Expression[] }
  | { readonly kind: 'repeat'; readonly body: Expression; readonly min: number; readonly max: number };

/** A regular expression over symbol codes. The functions below make one, and merge what a rule can merge. */
export type Expression = Form & {
  /** The number of classes, once repeats are written out. */
  readonly positions: number;
  /** The size of its shortest word. */
  readonly shortest: number;
  /** The size of its longest word, or `Infinity`. */
  readonly longest: number;
};

export const EMPTY_WORD: Expression = { kind: 'sequence', parts: [], positions: 0, shortest: 0, longest: 0 };

export function anyOf(codes: Iterable<number>): Expression {
  const sorted = [...new Set(codes)].sort((a, b) => a - b);
  return { kind: 'class', codes: sorted, positions: 1, shortest: 1, longest: 1 };
}

/** Neighbouring repeats of one class become one: x(1,3)-x(2,5) is x(3,8). */
export function sequence(factors: readonly Expression[]): Expression {
  const parts: Expression[] = [];
  for (const part of factors.flatMap((factor) => (factor.kind === 'sequence' ? factor.parts : factor))) {
    const last = parts.at(-1);
    if (last && isSameClass(bodyOf(last), bodyOf(part))) {
      parts[parts.length - 1] = repeat(
        bodyOf(part),
        last.shortest + part.shortest,
        last.longest + part.longest,
      );
    } else parts.push(part);
  }
  if (parts.length <= 1) return parts[0] ?? EMPTY_WORD;
  return {
    kind: 'sequence',
    parts,
    positions: sum(parts, 'positions'),
    shortest: sum(parts, 'shortest'),
    longest: sum(parts, 'longest'),
  };
}

/** The classes among the alternatives become one, and the empty word makes the rest optional. */
export function union(alternatives: readonly Expression[]): Expression {
  const flat = alternatives.flatMap((part) => (part.kind === 'union' ? part.parts : part));
  const codes = flat.flatMap((part) => (part.kind === 'class' ? part.codes : []));
  const parts = flat.filter((part) => part.kind !== 'class' && part !== EMPTY_WORD);
  if (codes.length > 0) parts.push(anyOf(codes));
  const min = flat.includes(EMPTY_WORD) ? 0 : 1;
  if (parts.length <= 1) return repeat(parts[0] ?? EMPTY_WORD, min, 1);
  const either: Expression = {
    kind: 'union',
    parts,
    positions: sum(parts, 'positions'),
    shortest: parts.reduce((least, part) => Math.min(least, part.shortest), Infinity),
    longest: parts.reduce((most, part) => Math.max(most, part.longest), 0),
  };
  return repeat(either, min, 1);
}

/** From `min` to `max` words of `body`, each chosen afresh. `max` may be `Infinity`. */
export function repeat(body: Expression, min: number, max: number): Expression {
  if (max === 0 || body === EMPTY_WORD) return EMPTY_WORD;
  if (max === 1 && (min === 1 || body.shortest === 0)) return body;
  if (body.shortest === 0) min = 0;
  // (e{a,b}){c,d} is e{ac,bd} when no count falls between cb and (c + 1)a.
  if (body.kind === 'repeat' && (min === max || (min + 1) * body.min <= (min && min * body.max) + 1)) {
    return repeat(body.body, min * body.min, max * body.max);
  }
  return {
    kind: 'repeat',
    body,
    min,
    max,
    positions: body.positions * (max === Infinity ? Math.max(min, 1) : max),
    shortest: body.shortest * min,
    longest: body.longest * max,
  };
}

function sum(parts: readonly Expression[], measure: 'positions' | 'shortest' | 'longest'): number {
  return parts.reduce((total, part) => total + part[measure], 0);
}

function bodyOf(expression: Expression): Expression {
  return expression.kind === 'repeat' ? expression.body : expression;
}

function isSameClass(a: Expression, b: Expression): boolean {
  return (
    a.kind === 'class' &&
    b.kind === 'class' &&
    a.codes.length === b.codes.length &&
    a.codes.every((code, index) => code === b.codes[index])
  );
}
