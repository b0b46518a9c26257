import { InputError, type Run } from '@genrgens/core';
import type { Layout, Printer } from './printer.js';

/** `text` is one sequence a line, `fasta` has titles and no spaces, and `jsonl` is one JSON object a line. */
export type OutputFormat = 'text' | 'fasta' | 'jsonl';

const EXTENSIONS: readonly (readonly [OutputFormat, RegExp])[] = [
  ['fasta', /\.(fa|fas|fasta|fna|faa|ffn|frn|fsa|mfa)(\.gz)?$/i],
  ['jsonl', /\.(jsonl|ndjson)(\.gz)?$/i],
  ['text', /\.txt(\.gz)?$/i],
];

/** The format that a file's name asks for, such as `fasta` for `out.fa.gz`. */
export function formatOfName(name: string): OutputFormat | undefined {
  return EXTENSIONS.find(([, extension]) => extension.test(name))?.[0];
}

/** What a format prints around each sequence. */
export interface Framing extends Layout {
  open(printer: Printer, index: number): void;
  /** `fields` are further members of a JSON object, each with its leading comma. */
  close(printer: Printer, fields: string): void;
}

/** A symbol as FASTA prints it. */
function withoutBlanks(text: string): string {
  return text.replace(/\s/g, '');
}

export function framing(format: OutputFormat, run: Run, width: number): Framing {
  const spaced = run.spacing === 'WORDS';
  switch (format) {
    case 'text':
      return {
        texts: run.printed,
        spaced,
        width: 0,
        open() {},
        close(printer) {
          printer.endSequence();
          printer.text('\n');
        },
      };
    case 'fasta': {
      refuseTitleMark(run);
      const titleEnd = ` seed=${run.seed}\n`;
      return {
        texts: run.printed.map(withoutBlanks),
        spaced: false,
        width,
        open(printer, index) {
          printer.text('>');
          printer.text(run.id(index));
          printer.text(titleEnd);
        },
        close(printer) {
          if (printer.endSequence()) printer.text('\n');
        },
      };
    }
    case 'jsonl':
      return {
        texts: run.printed.map((text) => JSON.stringify(text).slice(1, -1)),
        spaced,
        width: 0,
        open: (printer, index) => printer.text(`{"id":${JSON.stringify(run.id(index))},"sequence":"`),
        close(printer, fields) {
          printer.endSequence();
          printer.text(`","seed":${run.seed}${fields}}\n`);
        },
      };
  }
}

/** At the start of a line, `>` would read as the title of another record. */
function refuseTitleMark({ printed }: Run): void {
  const symbol = printed.find((text) => text.includes('>'));
  if (symbol === undefined) return;
  throw new InputError({
    message: `the symbol "${symbol}" cannot be written as FASTA, where ">" starts a title`,
    hint: 'Give it an alias, or use the text or jsonl format.',
  });
}
