import type { OutputFormat } from '@genrgens/sequences';

/**
 * What the forms hold, as it was typed. These names are stored in users' browsers: add to them, and never change
 * what one means.
 */
export interface Settings {
  readonly size: string;
  readonly count: string;
  /** Empty for a fresh seed each time. */
  readonly seed: string;
  readonly format: OutputFormat;
  readonly width: string;
  /** Motifs, set apart by commas. */
  readonly avoid: string;
  readonly require: string;
  readonly bothStrands: boolean;
  readonly unique: boolean;
  readonly statistics: boolean;
  readonly verbose: boolean;
  readonly hideSequences: boolean;
  /** The file to save as soon as the run ends. Empty for none. */
  readonly output: string;
  /** The values of plugins' options as on the command line, by name or else by flag. Empty for the default. */
  readonly options: Readonly<Record<string, string>>;

  readonly order: string;
  readonly phases: string;
  readonly pseudocount: string;
  /** Empty to detect it. */
  readonly alphabet: string;
  readonly trainBothStrands: boolean;
  readonly keepCase: boolean;

  readonly motifs: string;
  readonly sets: string;
  readonly countBothStrands: boolean;
  /** The word length that shuffles keep. Empty to draw from the model. */
  readonly shuffle: string;
}

export const DEFAULT_SETTINGS: Settings = {
  size: '100',
  count: '10',
  seed: '',
  format: 'fasta',
  width: '',
  avoid: '',
  require: '',
  bothStrands: false,
  unique: false,
  statistics: false,
  verbose: false,
  hideSequences: false,
  output: '',
  options: {},
  order: '3',
  phases: '1',
  pseudocount: '',
  alphabet: '',
  trainBothStrands: false,
  keepCase: false,
  motifs: '',
  sets: '1000',
  countBothStrands: false,
  shuffle: '',
};

/** A number as the command line takes it: a form also takes `1,000,000` and `1 000 000`. */
export function plainNumber(typed: string): string {
  const text = typed.trim();
  return /^\d{1,3}([,\s]\d{3})+$/.test(text) ? text.replace(/\D/g, '') : text;
}

/** The motifs in a field. A blank does not end one, since it sets apart the words of a motif. */
export function motifList(typed: string): string[] {
  return typed
    .split(',')
    .map((motif) => motif.trim())
    .filter(Boolean);
}

/** The motifs to avoid and to require. A box ticked for both strands means nothing until there is one. */
export function motifConstraints(settings: Settings): {
  avoid: string[];
  require: string[];
  bothStrands: boolean;
} {
  const [avoid, require] = [motifList(settings.avoid), motifList(settings.require)];
  return { avoid, require, bothStrands: settings.bothStrands && avoid.length + require.length > 0 };
}
