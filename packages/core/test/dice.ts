import { AliasTable, createCodes, InputError, type ModelPlugin, readWeights, Scanner } from '@genrgens/core';

/** A small model type for core's own tests: independent draws among the symbols of FACES. */
export const dice: ModelPlugin = {
  types: ['DICE', 'DIE'],
  clauses: [
    { name: 'FACES' },
    { name: 'WEIGHTS', synonyms: ['WEIGHT'] },
    { name: 'WHERE', equalsOptional: true, innerNames: ['SIZE'] },
    { name: 'INCLUDE' },
  ],
  options: [{ name: 'loaded', kind: 'switch', default: false, description: 'always roll the first face' }],
  createModel(description, { warn, loadModel }) {
    const spacing = description.spacing();
    const faces = description.require('FACES');
    const found = new Set<string>();
    for (const scanner = new Scanner(faces); !scanner.done;) {
      for (const symbol of scanner.readSymbols(spacing)) found.add(symbol);
    }
    if (found.size === 0) throw InputError.at(faces.head, 'no face');
    const include = description.find('INCLUDE');
    for (const scanner = include && new Scanner(include); scanner && !scanner.done;) {
      const { span } = scanner;
      for (const symbol of loadModel(scanner.readSymbol('WORDS'), span).printed) found.add(symbol);
    }
    const symbols = [...found];
    const weights = readWeights(description, { symbols, spacing }, warn);
    const table = new AliasTable(symbols.map((symbol) => weights.get(symbol)?.value ?? 1));
    return {
      symbols,
      spacing,
      sampler: ({ options }) => ({
        prepare() {},
        draw: (size, random) => [
          createCodes(symbols.length, size).map(() => (options.loaded ? 0 : table.draw(random))),
        ],
      }),
    };
  },
};
