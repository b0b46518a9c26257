import { type Codes, OptionError, type Run } from '@genrgens/core';
import { type Annotation, Annotations, bedLines } from './annotations.js';
import { type Framing, framing, type OutputFormat } from './formats.js';
import { Pacer } from './pacer.js';
import { Printer } from './printer.js';
import { Statistics } from './statistics.js';

/** How to write a run. */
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
const CHUNK = 7 * 2 ** 16;

/** Turns the sequences of a run into the bytes of a file. */
export class RunWriter {
  readonly #run: Run;
  readonly #options: WriteOptions;
  readonly #framing: Framing;
  readonly #printer: Printer;
  readonly #statistics: Statistics | undefined;
  readonly #annotations: Annotations | undefined;
  readonly #pacer = new Pacer();
  /** The sequence being written. */
  #index = 0;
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

  /** The sequences from index `from` to `to` (excluded), in chunks. A chunk is overwritten by the next. One call is under way at a time. */
  *write(from = 0, to = this.#run.count): Generator<Uint8Array, void, void> {
    for (this.#index = from; this.#index < to;) {
      const chunks = this.#writeShort(to);
      if (chunks) yield* this.#writeLong(chunks);
      else yield this.#flush(this.#index);
    }
    if (this.#printer.length > 0 || this.#bedLines || this.#statisticsLines) yield this.#flush(to);
  }

  /**
   * Writes sequences that come as one small chunk, until it is time to flush; or opens one that does not, and returns
   * its chunks. This is no generator, which would double the time that a short sequence takes.
   */
  #writeShort(to: number): Iterable<Codes> | undefined {
    const printer = this.#printer;
    const { slice } = printer;
    while (this.#index < to && printer.length < CHUNK && !this.#pacer.isDue()) {
      this.#framing.open(printer, this.#index);
      const chunks = this.#run.draw(this.#index, this.#annotations?.annotate);
      if (!Array.isArray(chunks) || chunks.length !== 1 || chunks[0].length > slice) return chunks;
      this.#add(chunks[0]);
      this.#close();
    }
    return undefined;
  }

  *#writeLong(chunks: Iterable<Codes>): Generator<Uint8Array, void, void> {
    const { slice } = this.#printer;
    let drawn = 0;
    for (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += slice) {
        const codes = chunk.length <= slice ? chunk : chunk.subarray(at, at + slice);
        this.#add(codes);
        drawn += codes.length;
        if (this.#printer.length < CHUNK && !this.#pacer.isDue()) continue;
        if (this.#annotations && this.#options.format !== 'jsonl')
          this.#addBed(this.#annotations.takeKnown());
        yield this.#flush(this.#index + Math.min(1, drawn / this.#run.size(this.#index)));
      }
    }
    this.#close();
  }

  #add(codes: Codes): void {
    this.#statistics?.add(codes);
    this.#annotations?.add(codes);
    this.#printer.symbols(codes);
  }

  /** Ends the current sequence. Its parts and statistics are fields in `jsonl`, and lines for the callbacks. */
  #close(): void {
    const parts = this.#annotations?.takeAll();
    if (parts) this.#addBed(parts);
    let fields = '';
    if (this.#options.format === 'jsonl') {
      fields =
        (parts ? `,"annotations":${JSON.stringify(parts)}` : '') + (this.#statistics?.takeFields() ?? '');
    } else if (this.#statistics)
      this.#statisticsLines += this.#statistics.takeLine(this.#run.id(this.#index));
    this.#framing.close(this.#printer, fields);
    this.#index++;
  }

  #addBed(parts: readonly Annotation[]): void {
    if (this.#options.onAnnotations) this.#bedLines += bedLines(this.#run.id(this.#index), parts);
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
