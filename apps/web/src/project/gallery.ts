import { gatherFiles } from './gather-files.js';
import { baseName, normalize } from './paths.js';
import { createProject, type Project } from './project.js';
import { DEFAULT_SETTINGS } from './settings.js';

/** A file under examples/ whose comments give a title and a command that runs it. */
export interface Example {
  /** Its path in the repository. */
  readonly path: string;
  readonly title: string;
  readonly text: string;
  /** The words of that command. */
  readonly command: readonly string[];
}

/** The shelves of the gallery, one for each folder. */
export const SHELVES = [
  { folder: 'markov', title: 'Markov chains' },
  { folder: 'grammar', title: 'Grammars' },
  { folder: 'rational', title: 'Patterns' },
  { folder: 'master', title: 'Composite models' },
] as const;

const COMMAND = /^#\s+(genrgens .* -(?:size|nb) .*)/m;

const TEXTS = new Map(
  Object.entries(
    import.meta.glob<string>('../../../../examples/{markov,grammar,rational,master}/**/*.ggd', {
      query: '?raw',
      import: 'default',
      eager: true,
    }),
  ).map(([path, text]) => [path.slice(path.indexOf('examples/')), text]),
);

export function examplesIn(folder: string): Example[] {
  const examples = [...TEXTS].flatMap(([path, text]) => {
    const title = /^# *(.+)/.exec(text)?.[1];
    const command = COMMAND.exec(text)?.[1].split(/\s+/);
    return path.startsWith(`examples/${folder}/`) && title && command ? [{ path, title, text, command }] : [];
  });
  return examples.sort((one, other) => one.title.localeCompare(other.title, 'en'));
}

/** What a first visit opens on. */
export const FIRST_EXAMPLE = SHELVES.flatMap(({ folder }) => examplesIn(folder))[0];

/** Comments wrapped to fit the editor, and without the command, since the page shows its own. */
function rewrapHeader(text: string): string {
  return text.replace(/^(#.*\n)((?:#.*\n)+)/, (_, title: string, comments: string) => {
    const prose = comments.replace(COMMAND, '').replace(/^#/gm, '').trim().split(/\s+/).join(' ');
    return `${title}${prose.replace(/(.{1,56})(?: |$)/g, '# $1\n')}\n`;
  });
}

/** A fresh copy of an example, set up as its command is. */
export function exampleProject({ path, text, command }: Example): Project {
  const files = gatherFiles([{ name: baseName(path), text: rewrapHeader(text) }], (name) =>
    TEXTS.get(normalize(`${path}/../${name}`)),
  );
  const flags = command.flatMap((word, index) => (word.startsWith('-') ? [[word, command[index + 1]]] : []));
  const {
    '-size': size = DEFAULT_SETTINGS.size,
    '-nb': count = '1',
    '--format': format = 'text',
    ...options
  } = Object.fromEntries(flags);
  return { ...createProject(files, { ...DEFAULT_SETTINGS, size, count, format, options }), example: path };
}
