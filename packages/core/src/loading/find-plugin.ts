import type { ModelPlugin } from '../contract/plugin.js';
import { InputError } from '../diagnostics/errors.js';
import type { Source } from '../diagnostics/source.js';
import { cite, nearestName } from '../diagnostics/suggest.js';
import type { Registry } from './registry.js';

const TYPE_CLAUSE = /^[\0- ]*TYPE[\0- ]*=[\0- ]*([^\0- =;:"]*)/i;

const SEQUENCE_FORMATS: readonly (readonly [string, RegExp])[] = [
  ['a FASTA file', /^(;.*\s+)*>/],
  ['a FASTQ file', /^@.*\s+\S+\s+\+/],
  ['a GenBank file', /^LOCUS\s/],
  ['an EMBL file', /^ID {3}.*\b(BP|AA)\./],
  ['a sequence', /^[ACGTUN\s]{20,}$/i],
];

export function startsWithType(source: Source): boolean {
  return TYPE_CLAUSE.test(source.text);
}

/** The plugin that the file's `TYPE` clause names. */
export function findPlugin(source: Source, registry: Registry): ModelPlugin {
  const found = TYPE_CLAUSE.exec(source.text);
  if (!found) throw notADescription(source);
  const [{ length: end }, type] = found;
  const plugin = registry.find(type);
  if (plugin) return plugin;

  const types = registry.plugins.flatMap((known) => known.types);
  const nearest = nearestName(type, types);
  const known =
    types.length > 0 ? `The known types are ${types.join(', ')}.` : 'No model type is registered.';
  const remedy =
    `Install and import the package that provides it (for a standard type, @genrgens/${packageName(type)}), ` +
    'or load it with --plugin MODULE.';
  throw InputError.at(
    { source, start: end - type.length, end },
    type ? `unknown TYPE ${cite(type)}` : 'TYPE has no value',
    nearest
      ? `Did you mean ${nearest}? Another type needs its package, or --plugin MODULE.`
      : type
        ? `${known} ${remedy}`
        : known,
  );
}

function packageName(type: string): string {
  const name = type.toLowerCase().replace('ratexp', 'rational');
  return ['markov', 'grammar', 'rational', 'master'].includes(name) ? name : '<type>';
}

function notADescription(source: Source): InputError {
  const start = source.text.search(/[^\0- ]/);
  if (start < 0) {
    return InputError.at(
      { source, start: 0, end: 0 },
      'the description file is empty',
      'Start it with TYPE = …',
    );
  }
  const span = { source, start, end: start + 1 };
  const opening = source.text.slice(start, start + 100_000);
  const format = SEQUENCE_FORMATS.find(([, pattern]) => pattern.test(opening))?.[0];
  return format
    ? InputError.at(
        span,
        `this is ${format}, not a description file`,
        'To train a model on it, use genrgens buildmarkov.',
      )
    : InputError.at(span, 'a description file starts with its TYPE clause', 'Put TYPE = … first.');
}
