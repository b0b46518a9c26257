import type { LineScanner } from './line-scanner.js';

/** Takes the rest of a line, or as much of it as the piece holds, and is called again for more. */
export type LineAction = () => void;

/** What the readers of all formats work with. */
export interface ReaderContext {
  readonly scanner: LineScanner;
  /** Whether anyone will look at titles. */
  readonly wantsTitles: boolean;
  /** Opens a record, which the characters kept from now on belong to. */
  startRecord(title: string): void;
}

/** The grammar of one format, line by line. */
export interface FormatReader {
  /**
   * Called at the first character of each line that is not blank. It may read on, and returns what to do with the
   * rest of the line: by default, nothing.
   */
  startLine(): LineAction | undefined;
  /** Throws if the file may not end here. */
  finish(): void;
}

/** Opens a record at a line that starts with a mark such as `>`. */
export function readTitle(context: ReaderContext): undefined {
  context.startRecord(context.wantsTitles ? context.scanner.readLine().slice(1) : '');
}

export function mixedFormats(scanner: LineScanner, message: string): Error {
  return scanner.error(message, 'Keep each format in a file of its own.');
}

export const TRUNCATED = 'The file is truncated: download or copy it again.';
