import { type FormatReader, type ReaderContext, readTitle, TRUNCATED } from './format-reader.js';

const TITLE = 0x40;
const SEPARATOR = 0x2b;
const LAYOUT = 'A FASTQ record is an @ line, its letters, a + line, and one quality for each letter.';

/** FASTQ. Qualities may wrap and may start with `@` or `+`, so only their number tells where they end. */
export function fastqReader(context: ReaderContext): FormatReader {
  const { scanner } = context;
  let part: 'preamble' | 'letters' | 'qualities' = 'preamble';
  /** Letters read, less qualities read. */
  let unmatched = 0;

  function readLetters(): void {
    const before = scanner.kept;
    scanner.keep('line');
    unmatched += scanner.kept - before;
  }

  function readQualities(): void {
    const before = scanner.kept;
    scanner.keep('line');
    unmatched -= scanner.kept - before;
    scanner.kept = before;
    if (unmatched < 0)
      throw scanner.error('the qualities of this record do not match its letters in number', LAYOUT);
  }

  return {
    startLine() {
      const { byte } = scanner;
      if (part === 'letters') {
        if (byte === TITLE) throw scanner.error('the FASTQ record before this one has no + line', LAYOUT);
        if (byte !== SEPARATOR) return readLetters;
        part = 'qualities';
      } else if (unmatched > 0) return readQualities;
      else if (byte === TITLE) {
        part = 'letters';
        readTitle(context);
      } else if (part === 'qualities') throw scanner.error('expected the @ line of a FASTQ record', LAYOUT);
      return undefined;
    },
    finish() {
      if (part === 'letters' || unmatched > 0)
        throw scanner.error('the file ends inside a FASTQ record', TRUNCATED);
    },
  };
}
