import {
  InputError,
  loadModel,
  type Model,
  type ModelPlugin,
  readWeights,
  Registry,
  type Sampler,
  Scanner,
} from '@genrgens/core';

type Capability = 'unfold' | 'conditioned';

/**
 * A model type whose law can be read off: the words of the WORDS clause, each as often as it is listed, weighted
 * by the product of their letters' weights.
 */
function wordList(capabilities: readonly Capability[]): ModelPlugin {
  return {
    types: ['LIST'],
    clauses: [{ name: 'WORDS' }, { name: 'WEIGHTS', synonyms: ['WEIGHT'] }],
    createModel(description, { warn }) {
      const listed: string[][] = [];
      for (const scanner = new Scanner(description.require('WORDS')); !scanner.done;) {
        listed.push(scanner.readSymbols('LETTERS'));
      }
      const vocabulary = { symbols: [...new Set(listed.flat())], spacing: 'LETTERS' as const };
      const { symbols } = vocabulary;
      const given = readWeights(description, vocabulary, warn);
      const weights = symbols.map((symbol) => given.get(symbol)?.value ?? 1);
      const all = listed.map((word) => Uint8Array.from(word, (symbol) => symbols.indexOf(symbol)));
      const score = (word: Uint8Array, scores: readonly number[]) =>
        word.reduce((sum, code) => sum + scores[code], 0);
      const weigh = (words: Uint8Array[], weights: readonly number[]) => {
        const logs = words.map((word) => score(word, weights.map(Math.log)));
        const largest = Math.max(...logs);
        const shares = logs.map((log) => Math.exp(log - largest));
        return { shares, logTotal: largest + Math.log(shares.reduce((a, b) => a + b, 0)) };
      };

      function sampler(words: Uint8Array[]): Sampler {
        const tables = new Map<number, { words: Uint8Array[]; shares: number[] }>();
        const unfold: Sampler['unfold'] = (size, choose) => {
          let open = tables.get(size)!.words;
          for (let at = 0; at < size; at++) {
            const groups = symbols.map((_, code) => open.filter((word) => word[at] === code));
            open = groups[choose(groups.map((group) => weigh(group, weights).logTotal))];
          }
          return open[choose(open.map(() => 0))];
        };
        return {
          prepare(size) {
            const sized = words.filter(
              (word) => word.length === size && word.every((code) => weights[code] > 0),
            );
            if (sized.length === 0)
              throw new InputError({ code: 'no-word', message: `size ${size} is not in the list` });
            tables.set(size, { words: sized, shares: weigh(sized, weights).shares });
          },
          draw: (size, random) => [tables.get(size)!.words[random.pick(tables.get(size)!.shares)]],
          ...(capabilities.includes('unfold') && { unfold }),
        };
      }

      const ofSize = (size: number) => all.filter(({ length }) => length === size);
      return {
        ...vocabulary,
        sampler: () => sampler(all),
        ...(capabilities.includes('conditioned') && {
          conditioned: ({ next, accepting }) =>
            sampler(
              all.filter(
                (word) => accepting[word.reduce((state, code) => next[state * symbols.length + code], 0)],
              ),
            ),
        }),
        weighting: () => ({
          weights,
          bestScore: (size, scores) => Math.max(...ofSize(size).map((word) => score(word, scores))),
          moments(size, weights) {
            const { shares, logTotal } = weigh(ofSize(size), weights);
            const total = shares.reduce((a, b) => a + b);
            const meanCounts = symbols.map(() => 0);
            ofSize(size).forEach((word, i) =>
              word.forEach((code) => (meanCounts[code] += shares[i] / total)),
            );
            return { logTotal, meanCounts };
          },
        }),
      };
    },
  };
}

export function loadList(text: string, capabilities: readonly Capability[] = []): Model {
  return loadModel(text, { registry: new Registry([wordList(capabilities)]) });
}

/** Every word of a size over some letters. */
export function allWords(letters: string, size: number): string[] {
  return size === 0
    ? ['']
    : allWords(letters, size - 1).flatMap((word) => [...letters].map((letter) => word + letter));
}
