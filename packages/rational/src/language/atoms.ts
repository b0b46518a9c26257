import type { Expression } from '../expression/expression.js';

/** The coarsest partition of the symbols in which every class of an expression is a union of parts, or atoms. */
export interface Atoms {
  /** The atom of each code. */
  readonly atomOf: Int32Array;
  /** The codes of each atom. */
  readonly codes: readonly (readonly number[])[];
}

export function findAtoms(expression: Expression, symbolCount: number): Atoms {
  const part = new Array<number>(symbolCount).fill(0);
  let parts = 1;
  const seen = new Set<Expression>();
  for (const pending = [expression]; pending.length > 0;) {
    const node = pending.pop()!;
    if (seen.has(node)) continue;
    seen.add(node);
    if (node.kind === 'repeat') pending.push(node.body);
    else if (node.kind !== 'class') for (const child of node.parts) pending.push(child);
    else {
      const split = new Map<number, number>();
      for (const code of node.codes) {
        if (!split.has(part[code])) split.set(part[code], parts++);
        part[code] = split.get(part[code])!;
      }
    }
  }

  const numbers = new Map<number, number>();
  const codes: number[][] = [];
  const atomOf = Int32Array.from(part, (name, code) => {
    if (!numbers.has(name)) numbers.set(name, codes.push([]) - 1);
    codes[numbers.get(name)!].push(code);
    return numbers.get(name)!;
  });
  return { atomOf, codes };
}
