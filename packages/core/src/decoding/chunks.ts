import type { InputFile } from './input-file.js';

export type Chunks = AsyncGenerator<Uint8Array, void>;

export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

/** The bytes of a file as they are stored, whichever kind of stream it gives. */
export async function* chunksOf(file: InputFile): AsyncGenerator<Uint8Array, void> {
  const stream = file.stream();
  if (!('getReader' in stream)) return yield* stream;
  // Not every browser's streams are iterable.
  const reader = stream.getReader();
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } finally {
    await reader.cancel();
  }
}

/** The first `length` bytes, or all if there are fewer, and the chunks again from the start. */
export async function peek(chunks: Chunks, length: number): Promise<[Uint8Array, Chunks]> {
  const parts: Uint8Array[] = [];
  for (let seen = 0, next; seen < length && !(next = await chunks.next()).done; seen += next.value.length) {
    parts.push(new Uint8Array(next.value));
  }
  const opening = concatenate(parts);
  async function* again(): Chunks {
    try {
      yield opening;
      yield* chunks;
    } finally {
      await chunks.return();
    }
  }
  return [opening.subarray(0, length), again()];
}
