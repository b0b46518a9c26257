import { OptionError, type Run } from '@genrgens/core';
import { type Annotation, Annotations, bedLines } from './annotations.js';
import { type Framing, framing, type OutputFormat } from './formats.js';
import { Pacer } from './pacer.js';
import { Printer } from './printer.js';
import { Statistics } from './statistics.js';

export interface WriteOptions {
  /** The default is `text`. */
  readonly format?: OutputFormat | undefined;
  /** Letters in a FASTA line, or 0 for one line. The default is 60. */
  readonly width?: number | undefined;
  /** Reports each sequence's symbol counts and frequencies: as fields in `jsonl`, else to `onStatistics`. */
  readonly statistics?: boolean | undefined;
  /** Receives lines of statistics. */
  readonly onStatistics?: ((lines: string) => void) | undefined;
  /** Receives the parts of the sequences, as lines of BED. `jsonl` has them as a field in any case. */
  readonly onAnnotations?: ((lines: string) => void) | undefined;
  /** Hears, before each chunk, how many sequences of the run lie before its end. It may be a fraction. */
  readonly onPosition?: ((position: number) => void) | undefined;
}

/** Bytes in a chunk, give or take a slice: few system calls, and still inside the processor's cache. */
const CHUNK = 2 ** 18;

/** Turns the sequences of a run into the bytes of a file. */
export class RunWriter {
  readonly #run: Run;
  readonly #options: WriteOptions;
  readonly #framing: Framing;
  readonly #printer: Printer;
  readonly #statistics: Statistics | undefined;
  readonly #annotations: Annotations | undefined;
  readonly #pacer = new Pacer();
  #statisticsLines = '';
  #bedLines = '';

  constructor(run: Run, options: WriteOptions = {}) {
    const { format = 'text', width = 60, statistics, onAnnotations } = options;
    if (!['text', 'fasta', 'jsonl'].includes(format))
      throw new OptionError('the format must be text, fasta or jsonl');
    if (!Number.isSafeInteger(width) || width < 0)
      throw new OptionError('the width must be a whole number ≥ 0');
    this.#run = run;
    this.#options = options;
    this.#framing = framing(format, run, width);
    this.#printer = new Printer(this.#framing);
    if (statistics) this.#statistics = new Statistics(run.symbols);
    if (run.annotates && (onAnnotations || format === 'jsonl'))
      this.#annotations = new Annotations(run.printed);
  }

  /** The sequences from index `from` to `to` (excluded), in chunks. A chunk is overwritten by the next. */
  *write(from = 0, to = this.#run.count): Generator<Uint8Array, void, void> {
    const run = this.#run;
    const printer = this.#printer;
    const annotations = this.#annotations;
    const { slice } = printer;
    for (let index = from; index < to; index++) {
      let drawn = 0;
      this.#framing.open(printer, index);
      for (const chunk of run.draw(index, annotations?.annotate)) {
        this.#statistics?.add(chunk);
        annotations?.add(chunk);
        for (let at = 0; at < chunk.length; at += slice) {
          const codes = chunk.length <= slice ? chunk : chunk.subarray(at, at + slice);
          printer.symbols(codes);
          drawn += codes.length;
          if (printer.length < CHUNK && !this.#pacer.isDue()) continue;
          if (annotations && this.#options.format !== 'jsonl') this.#addBed(index, annotations.takeKnown());
          yield this.#flush(index + Math.min(1, drawn / run.size(index)));
        }
      }
      this.#framing.close(printer, this.#endSequence(index));
      if (printer.length >= CHUNK) yield this.#flush(index + 1);
    }
    yield this.#flush(to);
  }

  /** Files the sequence's statistics and parts, and returns those that are JSON fields. */
  #endSequence(index: number): string {
    const parts = this.#annotations?.takeAll();
    if (parts) this.#addBed(index, parts);
    if (this.#options.format === 'jsonl') {
      return (
        (parts ? `,"annotations":${JSON.stringify(parts)}` : '') + (this.#statistics?.takeFields() ?? '')
      );
    }
    if (this.#statistics) this.#statisticsLines += this.#statistics.takeLine(this.#run.id(index));
    return '';
  }

  #addBed(index: number, parts: readonly Annotation[]): void {
    if (this.#options.onAnnotations) this.#bedLines += bedLines(this.#run.id(index), parts);
  }

  #flush(position: number): Uint8Array {
    const { onAnnotations, onStatistics, onPosition } = this.#options;
    if (this.#bedLines) onAnnotations?.(this.#bedLines);
    if (this.#statisticsLines) onStatistics?.(this.#statisticsLines);
    this.#bedLines = this.#statisticsLines = '';
    onPosition?.(position);
    return this.#printer.take();
  }
}

/** The whole of a run as the bytes of a file, in chunks. A chunk is overwritten by the next. */
export function writeRun(run: Run, options: WriteOptions = {}): Iterable<Uint8Array> {
  return new RunWriter(run, options).write();
}
