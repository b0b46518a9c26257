import type { Model } from '../contract/model.js';
import type { Options } from '../contract/options.js';
import type { ModelPlugin } from '../contract/plugin.js';
import type { Codes, Sampler } from '../contract/sampler.js';
import { InputError } from '../diagnostics/errors.js';
import { type FileLoader, loadModel } from '../loading/load-model.js';
import { Registry } from '../loading/registry.js';
import { Random } from '../random/random.js';
import { generate } from '../run/generate.js';
import { mutate } from './mutate.js';

/** A valid description file with no `ALIASES` clause, and a size at which it has many words. */
export interface ContractExample {
  readonly text: string;
  readonly size: number;
  /** Another size that has words, if there is one. */
  readonly otherSize?: number;
  readonly options?: Options;
  /** For a model that names other files: their loader, and the plugins of their types. */
  readonly loader?: FileLoader;
  readonly plugins?: readonly ModelPlugin[];
}

/** A test for any test runner. `run` throws when it fails. */
export interface ContractTest {
  readonly name: string;
  /** Throws if the plugin fails the test. */
  readonly run: () => void;
}

const DRAWS = 20;
const MUTANTS = 300;

function check(holds: boolean, fault: string): void {
  if (!holds) throw new Error(fault);
}

function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function joined(chunks: Iterable<Codes>): number[] {
  return Array.from(chunks, (codes) => [...codes]).flat();
}

/** The rules that every model type keeps, as tests of `plugin` on one example. They do not test its law. */
export function contractTests(plugin: ModelPlugin, example: ContractExample): ContractTest[] {
  const { text, size, otherSize = size, options = {}, loader, plugins = [] } = example;
  const registry = new Registry([plugin, ...plugins]);
  const load = (file = text): Model => loadModel(file, { registry, loader, options });
  const lines = (model: Model, seed = 1, count = DRAWS): string[] =>
    generate(model, { size, count, seed, options });
  const prepared = (sampler: Sampler, ...sizes: number[]): Sampler => {
    for (const each of sizes) sampler.prepare(each);
    return sampler;
  };
  const draws = (sampler: Sampler, indices = [...Array(DRAWS).keys()]): number[][] =>
    indices.map((index) => joined(sampler.draw(size, new Random(1, index))));
  const fresh = (): Sampler => prepared(load().sampler({ options }), size);

  const tests: Record<string, () => void> = {
    'codes name distinct symbols'() {
      const { symbols } = load();
      check(new Set(symbols).size === symbols.length, 'a symbol is listed twice');
      check(
        draws(fresh())
          .flat()
          .every((code) => code < symbols.length),
        'a code has no symbol',
      );
    },
    'a seed fixes each sequence, whatever the count'() {
      check(same(lines(load(), 1, 5), lines(load()).slice(0, 5)), 'the same seed gave other sequences');
    },
    'seeds and indices give different sequences'() {
      check(!same(lines(load(), 1), lines(load(), 2)), 'two seeds gave the same sequences');
      check(new Set(lines(load())).size > 1, 'every sequence is the same');
    },
    'a draw does not depend on the draws before it'() {
      const backward = draws(fresh(), [...Array(DRAWS).keys()].reverse()).reverse();
      check(same(backward, draws(fresh())), 'the order of draws changed them');
    },
    'a draw does not depend on other sizes'() {
      for (const sizes of [
        [size, otherSize],
        [otherSize, size],
      ]) {
        const sampler = prepared(load().sampler({ options }), ...sizes);
        joined(sampler.draw(otherSize, new Random(2)));
        check(same(draws(sampler), draws(fresh())), `preparing size ${otherSize} changed size ${size}`);
      }
    },
    'annotating changes no code, and parts lie inside the sequence'() {
      const ends: number[] = [];
      const codes = joined(
        fresh().draw(size, new Random(1), (start, end) => ends.push(start >= 0 && start <= end ? end : NaN)),
      );
      check(same([codes], draws(fresh(), [0])), 'annotating changed the sequence');
      check(
        ends.every((end) => end <= codes.length),
        'a part lies outside the sequence',
      );
      check(ends.length === 0 || load().annotates === true, 'it annotates, but does not say so');
    },
    'an alias rewrites its symbol'() {
      const { symbols } = load();
      const symbol = symbols[draws(fresh()).flat()[0]];
      check(
        lines(load(`${text}\nALIASES = "${symbol}" = "<alias>"`))
          .join()
          .includes('<alias>'),
        'the alias is not printed',
      );
    },
    'comments and line ends change nothing'() {
      const saved = `\ufeff# a comment\n${text}\n`.replaceAll('\n', ' # ORDER = 1\r\n');
      check(same(lines(load(saved)), lines(load())), 'the sequences changed');
    },
    'a damaged file gives a model or a located error'() {
      for (let index = 0; index < MUTANTS; index++) {
        const mutant = mutate(text, new Random(1, index));
        let model: Model | undefined;
        try {
          model = load(mutant);
          prepared(model.sampler({ options }), size).draw(size, new Random(1))[Symbol.iterator]().next();
        } catch (error) {
          const clear =
            error instanceof InputError && (model !== undefined || error.diagnostic.location !== undefined);
          if (!clear) throw new Error(`no located InputError for:\n${mutant}`, { cause: error });
        }
      }
    },
  };
  return Object.entries(tests).map(([name, run]) => ({ name, run }));
}
