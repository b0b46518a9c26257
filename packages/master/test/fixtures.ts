import {
  createCodes,
  createRun,
  generate,
  loadModel,
  locate,
  type ModelPlugin,
  noWordError,
  Registry,
  Scanner,
} from '@genrgens/core';
import { masterPlugin } from '@genrgens/master';

/** The files that each new sampler is for. */
export const samplersMade: string[] = [];

/**
 * A model type that MASTER knows nothing of. It repeats CYCLE in order or, with PICK = T, draws from it. It has
 * words of the size ONLY alone, ends at STOP, and names each RUN symbols. Its chunks have CHUNK symbols and share
 * one buffer and one position, so two draws at once would spoil each other.
 */
export const toy: ModelPlugin = {
  types: ['TOY'],
  clauses: ['CYCLE', 'PICK', 'ONLY', 'STOP', 'RUN', 'CHUNK'].map((name) => ({ name })),
  options: [
    { name: 'whole', kind: 'switch', default: false, description: 'one turn of the cycle, at any size' },
    { name: 'noisy', kind: 'switch', default: false, description: 'warn of each size and check' },
  ],
  createModel(description) {
    const clause = description.require('CYCLE');
    const words = [];
    const scanner = new Scanner(clause);
    do words.push(scanner.readSymbol('WORDS'));
    while (!scanner.done);
    const symbols = [...new Set(words)];
    const cycle = words.map((word) => symbols.indexOf(word));
    const pick = description.keyword('PICK', ['T', 'F'], 'F') === 'T';
    const [only, stop, run] = ['ONLY', 'STOP', 'RUN'].map((name) => description.integer(name, Infinity));
    const chunk = description.integer('CHUNK', 1000);
    return {
      symbols,
      spacing: 'WORDS',
      annotates: run < Infinity,
      describe({ options, warn }) {
        if (options.noisy) warn({ message: 'checked', location: locate(clause) });
        return [];
      },
      sampler({ options, warn }) {
        samplersMade.push(description.source.name);
        const buffer = createCodes(symbols.length, chunk);
        let position = 0;
        return {
          ignoresSize: options.whole === true,
          prepare(size) {
            if (only < Infinity && size !== only) throw noWordError(clause, size, [only]);
            if (options.noisy) warn({ message: `size ${size}`, location: locate(clause) });
          },
          *draw(size, random, annotate) {
            const length = options.whole ? cycle.length + size : Math.min(size, stop);
            for (position = 0; position < length;) {
              let filled = 0;
              for (; filled < chunk && position < length; position++) {
                buffer[filled++] = cycle[pick ? random.below(cycle.length) : position % cycle.length];
              }
              yield buffer.subarray(0, filled);
            }
            for (let at = 0; annotate && run < Infinity && at < length; at += run) {
              annotate(at, Math.min(at + run, length), 'run');
            }
          },
        };
      },
    };
  },
};

export const cycle = (text: string) => `TYPE = TOY CYCLE = ${text}`;

export const master = (where: string, main = 'main') =>
  `TYPE = MASTER\nSYMBOLS = LETTERS\nMAINFILE = "${main}"\nWHERE\n${where}`;

export const FILES = { main: cycle('A'), t: cycle('t'), u: cycle('u'), coin: cycle('h t PICK = T') };

export function loaderOf(files: Record<string, string>) {
  return (name: string) => (Object.hasOwn(files, name) ? [{ name, read: () => files[name] }] : []);
}

export function load(text: string, files: Record<string, string> = {}) {
  const registry = new Registry([masterPlugin, toy]);
  return loadModel(text, { name: 'top', registry, loader: loaderOf({ ...FILES, ...files }) });
}

export function lines(text: string, files = {}, request = {}) {
  return generate(load(text, files), { size: 1, seed: 1, ...request });
}

/** The parts of one sequence, as `label start-end`. */
export function parts(text: string, files: Record<string, string>, size: number) {
  const found: string[] = [];
  const run = createRun(load(text, files), { size, seed: 1 });
  Array.from(run.draw(0, (start, end, label) => found.push(`${label} ${start}-${end}`)));
  return found;
}
