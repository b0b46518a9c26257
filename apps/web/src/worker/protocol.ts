import type { Diagnostic, Fact, OptionSpec, Progress } from '@genrgens/core';
import type { MotifSignificance } from '@genrgens/significance';
import type { ModelFile } from '../project/project.js';
import type { Settings } from '../project/settings.js';
import type { Survey } from './survey/survey.js';

/** A line of the messages pane. */
export interface Message extends Diagnostic {
  readonly severity: 'error' | 'warning' | 'info';
}

export interface ModelRequest {
  readonly files: readonly ModelFile[];
  readonly settings: Settings;
}

/** What is known of a description file, valid or not. */
export interface Checked {
  /** Its `TYPE`, if it is known. */
  readonly type: string | undefined;
  /** The options of its type, and of its sub-models' types. */
  readonly specs: readonly OptionSpec[];
  readonly messages: readonly Message[];
  /** The path of a sub-model that is named and not open. */
  readonly missing?: string | undefined;
}

/** Text that may be too long to show. */
export interface Output {
  readonly whole: Blob;
  readonly preview: string;
  readonly complete: boolean;
}

export interface Generated {
  readonly count: number;
  readonly sequences: Output;
  /** The file to save: the sequences, gzipped if its name asks for that. */
  readonly file: Blob;
  readonly statistics: Output;
  readonly survey: Survey;
}

export interface Opened {
  readonly descriptions: readonly ModelFile[];
  /** The indices of the files that hold sequences. */
  readonly sequenceFiles: readonly number[];
}

/** What the page can ask of a worker. */
export interface Jobs {
  open: { request: readonly File[]; result: Opened };
  check: { request: ModelRequest; result: Checked };
  describe: { request: ModelRequest; result: readonly Fact[] };
  generate: { request: ModelRequest; result: Generated };
  annotate: { request: ModelRequest; result: Blob };
  train: {
    request: { sources: readonly File[]; settings: Settings };
    result: { text: string; summary: string };
  };
  significance: { request: ModelRequest & { observed: File }; result: readonly MotifSignificance[] };
}

export type JobName = keyof Jobs;

/** How a job speaks while it runs. */
export interface Reporter {
  readonly progress: Progress;
  readonly warn: (warning: Diagnostic) => void;
  readonly inform: (message: string) => void;
}

export type Job<Name extends JobName> = (
  request: Jobs[Name]['request'],
  reporter: Reporter,
) => Jobs[Name]['result'] | Promise<Jobs[Name]['result']>;

export interface Order<Name extends JobName = JobName> {
  readonly name: Name;
  readonly request: Jobs[Name]['request'];
}

export interface Advance {
  readonly task: string;
  /** From 0 to 1, where it is known. */
  readonly fraction?: number | undefined;
}

export type Reply =
  | { readonly kind: 'advance'; readonly advance: Advance }
  | { readonly kind: 'message'; readonly message: Message }
  | { readonly kind: 'done'; readonly result: unknown }
  | { readonly kind: 'failed' };
