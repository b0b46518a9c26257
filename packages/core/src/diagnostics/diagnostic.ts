import type { Location } from './source.js';

/** An error or a warning, for the user. */
export interface Diagnostic {
  /** The cause. */
  readonly message: string;
  /** What to do about it. */
  readonly hint?: string | undefined;
  readonly location?: Location | undefined;
  /**
   * For programs. `no-word`: no word fits the request, which is not the same as a limit that stopped the search.
   * `other-length`: a sequence is not as long as the record that it was to be like.
   */
  readonly code?: 'no-word' | 'other-length' | undefined;
  /** The places that named this file, innermost first, when it is a sub-model. */
  readonly trail?: readonly Location[] | undefined;
}

/** Receives warnings. */
export type Warn = (warning: Diagnostic) => void;

function place({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** Control characters from a user's file must not drive the terminal. */
function printable(text: string): string {
  return text.replaceAll('\t', ' ').replace(/\p{Cc}/gu, '\ufffd');
}

/** Plain text: `file:line:column: cause`, the line with the place marked, and what to do. */
export function formatDiagnostic(diagnostic: Diagnostic, severity: 'error' | 'warning' = 'error'): string {
  const { message, hint, location, trail = [] } = diagnostic;
  const lines = [
    (location ? `${place(location)}: ` : '') + (severity === 'warning' ? 'warning: ' : '') + message,
  ];
  if (location?.excerpt?.text.trim()) {
    const { text, offset } = location.excerpt;
    const marks = Math.max(1, Math.min(location.length ?? 1, text.length - offset));
    lines.push(`  | ${text}`, `  | ${' '.repeat(offset)}${'^'.repeat(marks)}`);
  }
  lines.push(...trail.map((origin) => `  used by ${place(origin)}`));
  if (hint) lines.push(`  ${hint}`);
  return lines.map(printable).join('\n');
}
