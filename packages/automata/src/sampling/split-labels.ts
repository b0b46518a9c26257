import { type Annotate, type Codes, createCodes } from '@genrgens/core';

/** Takes the labels off a walker's codes, and reports each run of one label. */
export function* splitLabels(
  chunks: Iterable<Codes>,
  symbolCount: number,
  names: readonly string[],
  annotate: Annotate | undefined,
): Generator<Codes> {
  let position = 0;
  let start = 0;
  let current = 0;
  for (const chunk of chunks) {
    const codes = chunk instanceof Uint8Array ? chunk : createCodes(symbolCount, chunk.length);
    for (let index = 0, offset = current * symbolCount; index < chunk.length; index++) {
      if (chunk[index] < offset || chunk[index] >= offset + symbolCount) {
        if (position + index > start) annotate?.(start, position + index, names[current]);
        start = position + index;
        current = (chunk[index] / symbolCount) | 0;
        offset = current * symbolCount;
      }
      codes[index] = chunk[index] - offset;
    }
    position += chunk.length;
    yield codes;
  }
  if (position > start) annotate?.(start, position, names[current]);
}
