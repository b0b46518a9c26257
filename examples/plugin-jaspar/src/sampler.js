/** @import { OptionValue, Sampler, Span } from '@genrgens/core' */
import { AliasTable, noWordError } from '@genrgens/core';

/**
 * Draws each base of a site independently, in proportion to the counts at its position.
 * @param {number[][]} columns
 * @param {OptionValue | undefined} strand
 * @param {Span} matrix The place to show in an error.
 * @returns {Sampler}
 */
export function createSampler(columns, strand, matrix) {
  const width = columns.length;
  const tables = columns.map((counts) => new AliasTable(counts));
  const site = new Uint8Array(width);
  return {
    prepare(size) {
      if (size !== width) throw noWordError(matrix, size, [width]);
    },
    draw(_size, random) {
      const reversed = strand === 'either' ? random.bernoulli(0.5) : strand === 'reverse';
      for (let position = 0; position < width; position++) {
        const base = tables[position].draw(random);
        if (reversed) site[width - 1 - position] = 3 - base;
        else site[position] = base;
      }
      return [site];
    },
  };
}
