const NAMELESS = 'seq';

/**
 * Names `count` sequences for each of `records`, in order: the record's id, `_` and a number from 1. Records that
 * share an id share the numbering, so that no name comes twice. A record with no id counts as `seq`.
 */
export function recordIds(
  records: Pick<readonly { readonly id: string }[], 'length' | 'at'>,
  count: number,
): (index: number) => string {
  const stem = (record: number): string => stemOf(records.at(record)!.id);
  let namesakes: Uint32Array | undefined;
  let current = -1;
  let prefix = '';
  return (index) => {
    namesakes ??= countNamesakes(records.length, stem);
    const record = Math.floor(index / count);
    if (record !== current) prefix = `${stem((current = record))}_`;
    return prefix + (namesakes[record] * count + (index % count) + 1);
  };
}

/** The first word of an id. Most are one word of ASCII, which a loop tells sooner than a search. */
function stemOf(id: string): string {
  for (let i = 0; i < id.length; i++) {
    const char = id.charCodeAt(i);
    if (char <= 0x20 || char >= 0x80) return /\S+/.exec(id)?.[0] ?? NAMELESS;
  }
  return id || NAMELESS;
}

/** For each record, how many earlier ones have its stem. A `Map` would stop at 2^24 records. */
function countNamesakes(length: number, stem: (record: number) => string): Uint32Array {
  const namesakes = new Uint32Array(length);
  const hashes = new Int32Array(length);
  const latest = new Int32Array(2 * length + 1).fill(-1);
  for (let record = 0; record < length; record++) {
    const name = stem(record);
    const hash = (hashes[record] = fnv1a(name));
    let slot = (hash >>> 0) % latest.length;
    for (let other; (other = latest[slot]) >= 0; slot = (slot + 1) % latest.length) {
      if (hashes[other] !== hash || stem(other) !== name) continue;
      namesakes[record] = namesakes[other] + 1;
      break;
    }
    latest[slot] = record;
  }
  return namesakes;
}

function fnv1a(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}
