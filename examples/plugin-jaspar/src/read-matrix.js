/** @import { Clause } from '@genrgens/core' */
import { InputError, Scanner } from '@genrgens/core';

/** In this order, the complement of the code `c` is `3 - c`. */
export const BASES = ['A', 'C', 'G', 'T'];

const FORM = 'A matrix has four rows, in the order A, C, G, T, each like A [ 12 0 3 ].';

/**
 * The counts of the four bases at each position.
 * @param {Clause} clause
 * @returns {number[][]}
 */
export function readMatrix(clause) {
  const { source } = clause;
  const text = source.text.slice(0, clause.end);
  /** @type {number[][]} */
  const rows = [];
  let rest = clause.start;

  for (const base of BASES) {
    const next = new Scanner({ ...clause, start: rest });
    const pattern = new RegExp(String.raw`(${base}\s*\[)[^[\]]*\]`, 'y');
    pattern.lastIndex = next.start;
    const found = pattern.exec(text);
    if (!found) throw next.unexpected(`the row of ${base}, in brackets`, FORM);
    rest = pattern.lastIndex;

    const counts = [];
    const scanner = new Scanner({ source, start: next.start + found[1].length, end: rest - 1 });
    while (!scanner.done) counts.push(scanner.readNumber('a count'));
    if (counts.length === 0) throw InputError.at(next.span, `the row of ${base} is empty`, FORM);
    if (rows.length > 0 && counts.length !== rows[0].length) {
      const message = `the row of ${base} has ${counts.length} counts, but that of A has ${rows[0].length}`;
      throw InputError.at(next.span, message, 'Give each base a count at every position.');
    }
    rows.push(counts);
  }

  const after = new Scanner({ ...clause, start: rest });
  if (!after.done) throw after.unexpected('the end of the matrix', 'Keep one matrix in a file.');
  const columns = rows[0].map((_, position) => rows.map((counts) => counts[position]));
  const empty = columns.findIndex((counts) => counts.every((count) => count === 0));
  if (empty >= 0) {
    throw InputError.at(clause.head, `position ${empty + 1} has only zeros`, 'Give one base a count there.');
  }
  return columns;
}
