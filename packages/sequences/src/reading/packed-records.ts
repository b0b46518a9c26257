import { InputError } from '@genrgens/core';

/** A record in memory. */
export interface HeldRecord {
  readonly id: string;
  /** In UTF-8. They lie in shared memory where there is any, so that threads need no copy. */
  readonly letters: Uint8Array;
}

/**
 * Records as plain data, with no object for each, so that millions are cheap to hold and to send to a thread.
 * `listRecords` reads them: the layout may change.
 */
export interface PackedRecords {
  readonly length: number;
  readonly slabs: readonly ArrayBufferLike[];
  /** A page has some records' ids, end to end, and a row of numbers for each record. */
  readonly pages: readonly { readonly ids: string; readonly rows: Int32Array }[];
}

const SLAB_BYTES = 2 ** 22;
const LONGEST_RECORD = 2 ** 31 - 1;
const PAGE_RECORDS = 256;
/** A row: the record's slab, the start and length of its letters there, and the end of its id in the page. */
const [SLAB, START, LENGTH, ID_END, ROW] = [0, 1, 2, 3, 4];

/** Packed records, read as an array is with `at`, for an index from 0. */
export function listRecords(packed: PackedRecords): Pick<readonly HeldRecord[], 'length' | 'at'> {
  const { length } = packed;
  return {
    length,
    at: (index) => (index >= 0 && index < length ? new PackedRecord(packed, index) : undefined),
  };
}

/** Makes its id and its letters only when they are asked for. */
class PackedRecord implements HeldRecord {
  readonly #slabs: PackedRecords['slabs'];
  readonly #page: PackedRecords['pages'][number];
  readonly #row: number;

  constructor({ slabs, pages }: PackedRecords, index: number) {
    this.#slabs = slabs;
    this.#page = pages[Math.floor(index / PAGE_RECORDS)];
    this.#row = (index % PAGE_RECORDS) * ROW;
  }

  get id(): string {
    const { ids, rows } = this.#page;
    const row = this.#row;
    return ids.slice(row === 0 ? 0 : rows[row - ROW + ID_END], rows[row + ID_END]);
  }

  get letters(): Uint8Array {
    const { rows } = this.#page;
    const row = this.#row;
    return new Uint8Array(this.#slabs[rows[row + SLAB]], rows[row + START], rows[row + LENGTH]);
  }
}

/** Maps the letters in place, and drops those that map to 0. */
export function rewriteLetters(packed: PackedRecords, table: Uint8Array): void {
  for (let index = 0; index < packed.length; index++) {
    const { letters } = new PackedRecord(packed, index);
    let length = 0;
    for (let at = 0; at < letters.length; at++) if ((letters[length] = table[letters[at]]) !== 0) length++;
    packed.pages[Math.floor(index / PAGE_RECORDS)].rows[(index % PAGE_RECORDS) * ROW + LENGTH] = length;
  }
}

/** Fills slabs of memory so that each record lies in one. */
export class Packer {
  /** The number of finished records. */
  length = 0;
  /** The offset of the end of the characters. */
  end = 0;
  /** The offset of the unfinished record. */
  #start = 0;
  #memory: ArrayBufferLike = new ArrayBuffer(0);
  #ids: string[] = [];
  #idEnd = 0;
  readonly #rows = new Int32Array(PAGE_RECORDS * ROW);
  readonly #slabs: ArrayBufferLike[] = [];
  readonly #pages: PackedRecords['pages'][number][] = [];

  /** Returns the offset at which the characters now lie. */
  append(characters: Uint8Array, file: string): number {
    if (this.end + characters.length > this.#memory.byteLength) {
      const unfinished = new Uint8Array(this.#memory, this.#start, this.end - this.#start);
      const needed = unfinished.length + characters.length;
      if (needed > LONGEST_RECORD) {
        throw new InputError(`${file}: a record is past the limit of ${LONGEST_RECORD} letters`);
      }
      const Memory = globalThis.SharedArrayBuffer ?? ArrayBuffer;
      this.#memory = new Memory(Math.min(SLAB_BYTES + 2 * needed, LONGEST_RECORD));
      new Uint8Array(this.#memory).set(unfinished);
      [this.#start, this.end] = [0, unfinished.length];
    }
    new Uint8Array(this.#memory).set(characters, this.end);
    this.end += characters.length;
    return this.end - characters.length;
  }

  /** Finishes a record at an offset, where the next one starts. */
  endRecord(id: string, end: number): void {
    if (this.#slabs.at(-1) !== this.#memory) this.#slabs.push(this.#memory);
    const row = this.#ids.length * ROW;
    this.#rows[row + SLAB] = this.#slabs.length - 1;
    this.#rows[row + START] = this.#start;
    this.#rows[row + LENGTH] = end - this.#start;
    this.#rows[row + ID_END] = this.#idEnd += id.length;
    this.#start = end;
    this.length++;
    if (this.#ids.push(id) === PAGE_RECORDS) this.#endPage();
  }

  finish(): PackedRecords {
    this.#endPage();
    return { length: this.length, slabs: this.#slabs, pages: this.#pages };
  }

  #endPage(): void {
    this.#pages.push({ ids: this.#ids.join(''), rows: this.#rows.slice() });
    this.#ids = [];
    this.#idEnd = 0;
  }
}
