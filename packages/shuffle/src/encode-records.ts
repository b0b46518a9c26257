import { type Codes, createCodes, InputError } from '@genrgens/core';

/** A sequence to shuffle. Every character is a letter, and case counts. */
export interface ShuffleRecord {
  readonly id: string;
  /** Text, or its UTF-8 bytes. */
  readonly letters: string | Uint8Array;
}

/** Records as codes, end to end: record `r` lies from `starts[r]` to `starts[r + 1]`. */
export interface EncodedRecords {
  readonly symbols: readonly string[];
  readonly codes: Codes;
  readonly starts: Float64Array;
  readonly longest: number;
}

const LONGEST_RECORD = 2 ** 30;
const MOST_LETTERS = 2 ** 32 - 1;
const ASCII = 0x80;
const CODE_POINTS = 0x110000;

export function encodeRecords(records: readonly ShuffleRecord[]): EncodedRecords {
  let [total, longest] = [0, 0];
  for (const { letters } of records) {
    total += letters.length;
    longest = Math.max(longest, letters.length);
  }
  if (longest > LONGEST_RECORD || total > MOST_LETTERS) {
    throw new InputError({
      message: `a shuffle has a limit of ${LONGEST_RECORD} letters in a record, and ${MOST_LETTERS} in all`,
      hint: 'Split the input.',
    });
  }
  const starts = new Float64Array(records.length + 1);
  return {
    ...(encodeAscii(records, starts, total) ?? encodeUnicode(records, starts, total)),
    starts,
    longest,
  };
}

type Letters = Pick<EncodedRecords, 'symbols' | 'codes'>;

function encodeAscii(
  records: readonly ShuffleRecord[],
  starts: Float64Array,
  total: number,
): Letters | undefined {
  const encoder = new TextEncoder();
  const codes = new Uint8Array(total);
  records.forEach(({ letters }, record) => {
    // Text that is not ASCII leaves a byte above 0x7f among its first `length` bytes.
    const bytes = typeof letters === 'string' ? encoder.encode(letters).subarray(0, letters.length) : letters;
    codes.set(bytes, starts[record]);
    starts[record + 1] = starts[record] + letters.length;
  });
  const symbols: string[] = [];
  const codeOf = new Int16Array(256).fill(-1);
  for (let i = 0; i < total; i++) {
    const byte = codes[i];
    if (codeOf[byte] < 0) {
      if (byte >= ASCII) return undefined;
      codeOf[byte] = symbols.push(String.fromCharCode(byte)) - 1;
    }
    codes[i] = codeOf[byte];
  }
  return { symbols, codes };
}

function encodeUnicode(records: readonly ShuffleRecord[], starts: Float64Array, total: number): Letters {
  const decoder = new TextDecoder();
  const symbols: string[] = [];
  const codeOf = new Int32Array(CODE_POINTS).fill(-1);
  const wide = new Uint32Array(total);
  let end = 0;
  records.forEach(({ letters }, record) => {
    for (const letter of typeof letters === 'string' ? letters : decoder.decode(letters)) {
      const point = letter.codePointAt(0)!;
      if (codeOf[point] < 0) codeOf[point] = symbols.push(letter) - 1;
      wide[end++] = codeOf[point];
    }
    starts[record + 1] = end;
  });
  const codes = createCodes(symbols.length, end);
  codes.set(wide.subarray(0, end));
  return { symbols, codes };
}
