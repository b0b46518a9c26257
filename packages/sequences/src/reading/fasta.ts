import { type FormatReader, mixedFormats, type ReaderContext, readTitle } from './format-reader.js';
import type { LineScanner } from './line-scanner.js';

const TITLE = 0x3e;
const COMMENT = 0x3b;
const HASH = 0x23;
const FASTQ_TITLE = 0x40;

/** Files of two formats may have been joined. Their headers must not pass for letters. */
function refuseOtherFormat(scanner: LineScanner): void {
  const format =
    scanner.byte === FASTQ_TITLE
      ? 'FASTQ'
      : scanner.startsWith('LOCUS  ')
        ? 'GenBank'
        : scanner.startsWith('ID   ')
          ? 'EMBL'
          : undefined;
  if (format) throw mixedFormats(scanner, `a record of ${format} follows FASTA records`);
}

/**
 * FASTA, and flat files, which are a sequence with no title.
 * @param titled Whether the file opens with a title.
 * @param isText Whether the user said that it is text, where `>` and `#` are characters like any other.
 */
export function fastaReader(context: ReaderContext, titled: boolean, isText: boolean): FormatReader {
  const { scanner } = context;
  let opened = false;
  let inTitle = false;

  function readSequence(): void {
    if (!inTitle) scanner.keep(titled && !isText ? 'record' : 'lines');
    // Joining files that lack their last line end puts a title in the middle of a line.
    if (!inTitle && scanner.byte === TITLE) {
      readTitle(context);
      inTitle = true;
    }
    if (inTitle) scanner.skipLine();
  }

  return {
    startLine() {
      const { byte } = scanner;
      if (byte === COMMENT || (byte === HASH && (!isText || (titled && !opened)))) return undefined;
      if (byte === TITLE && (titled || !isText)) {
        opened = titled = true;
        return readTitle(context);
      }
      if (titled && !isText) refuseOtherFormat(scanner);
      if (!opened) context.startRecord('');
      opened = true;
      inTitle = false;
      return readSequence;
    },
    finish() {},
  };
}
