import { type FormatReader, type ReaderContext, readTitle } from './format-reader.js';

const TITLE = 0x3e;
const COMMENT = 0x3b;
const HASH = 0x23;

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
      if (!opened) context.startRecord('');
      opened = true;
      inTitle = false;
      return readSequence;
    },
    finish() {},
  };
}
