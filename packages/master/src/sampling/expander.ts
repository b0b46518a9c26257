import { type Annotate, type Codes, InputError, type Random, type Sampler } from '@genrgens/core';
import { MOST_NESTED_PARTS } from '../limits.js';
import type { Hierarchy } from '../model/hierarchy.js';
import { inSubModel } from './in-sub-model.js';
import { InnerParts } from './inner-parts.js';
import { MainReader } from './main-reader.js';
import { OutputBuffer } from './output-buffer.js';
import { partSize, preparePart } from './part-size.js';
import type { Lease, SamplerPool } from './sampler-pool.js';

/** The sampler of one master: it walks along a main sequence and replaces each symbol that has a rule. */
export class Expander implements Sampler {
  readonly ignoresSize: boolean;
  readonly #hierarchy: Hierarchy;
  readonly #pool: SamplerPool;
  readonly #lease: Lease | undefined;
  readonly #main: MainReader;
  readonly #output: OutputBuffer;
  readonly #nests: boolean;

  /** `lease` is this sampler's own, when the master is a sub-model. */
  constructor(hierarchy: Hierarchy, pool: SamplerPool, lease: Lease | undefined) {
    this.#hierarchy = hierarchy;
    this.#pool = pool;
    this.#lease = lease;
    this.#main = new MainReader(hierarchy, pool, lease);
    this.#output = new OutputBuffer(hierarchy.symbols.length);
    this.#nests = hierarchy.rules.some(({ nested }) => nested);
    this.ignoresSize = this.#main.ignoresSize;
  }

  prepare(size: number): void {
    this.#main.prepare(size);
  }

  *draw(size: number, random: Random, annotate?: Annotate): Iterable<Codes> {
    const { main, ruleOf, variables } = this.#hierarchy;
    const pool = this.#pool;
    const output = this.#output;
    const mainParts = annotate && main.model.annotates ? new InnerParts() : undefined;
    // A master that has masters both as its main model and as parts draws from at least two of them.
    const mainCopies = (this.#lease?.copies ?? 1) * (this.#nests ? 2 : 1);
    const { blocks, length } = this.#main.draw(size, random, mainCopies, mainParts?.collect);
    const scope = { random, length, variables: variables.map(() => 0) };
    output.restart();

    for (const block of blocks) {
      const copies = this.#copiesOfParts(block);
      for (let at = 0; at < block.length;) {
        const rule = ruleOf[block[at]];
        if (!rule) {
          if (output.full) yield output.flush();
          const from = at;
          at = output.append(block, from, main.recoding);
          mainParts?.pass(block, from, at, main.recoding);
          continue;
        }
        at++;
        const start = output.position;
        const wanted = partSize(rule, rule.size.evaluate(scope), start, pool, this.#lease);
        const lease = pool.take(rule, this.#lease, copies);
        const asked = preparePart(rule, lease, wanted);
        const inner = annotate && rule.model.annotates ? new InnerParts() : undefined;
        try {
          for (const chunk of lease.sampler.draw(asked, random, inner?.collect)) {
            for (let from = 0; from < chunk.length; from = output.append(chunk, from, rule.recoding)) {
              if (output.full) yield output.flush();
            }
            inner?.pass(chunk, 0, chunk.length, rule.recoding);
          }
        } catch (error) {
          throw inSubModel(error, rule.origin);
        }
        pool.release(lease);
        annotate?.(start, output.position, rule.symbol);
        inner?.report(annotate!, start);
        mainParts?.replace(output.position - start);
      }
    }
    mainParts?.report(annotate!, 0);
    yield output.flush();
  }

  /**
   * A few small files can nest into more parts than could ever be drawn, even empty ones. Counting them as they
   * come would take as long, so each level multiplies its count by the number of masters drawn beside it.
   */
  #copiesOfParts(block: Codes): number {
    if (!this.#lease && !this.#nests) return 1;
    const { main, ruleOf } = this.#hierarchy;
    const copies = this.#lease?.copies ?? 1;
    let parts = 0;
    let masters = 0;
    for (let at = 0; at < block.length; at++) {
      const rule = ruleOf[block[at]];
      if (rule) parts++;
      if (rule?.nested) masters++;
    }
    if (copies * parts > MOST_NESTED_PARTS) {
      throw InputError.at(
        main.origin,
        `nested masters multiply to more parts than the limit of ${MOST_NESTED_PARTS.toExponential()} a sequence`,
        'Nest fewer masters, or give them smaller sizes.',
      );
    }
    return copies * masters;
  }
}
