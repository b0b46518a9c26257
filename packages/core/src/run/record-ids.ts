const NAMELESS = 'seq';

/**
 * Names `count` sequences for each of `records`, in order: the record's id, `_` and a number from 1. Records that
 * share an id share the numbering, so that no name comes twice. A record with no id counts as `seq`.
 */
export function recordIds(
  records: readonly { readonly id: string }[],
  count: number,
): (index: number) => string {
  const stem = (record: number): string => /\S+/.exec(records[record].id)?.[0] ?? NAMELESS;
  let namesakes: Uint32Array | undefined;
  return (index) => {
    namesakes ??= countNamesakes(records.length, stem);
    const record = Math.floor(index / count);
    return `${stem(record)}_${namesakes[record] * count + (index % count) + 1}`;
  };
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
