/** A file to be read as a stream. A `File` is one, and so is what `openFile` of `@genrgens/core/node` returns. */
export interface InputFile {
  /** Its name in errors. */
  readonly name: string;
  /** Its length in bytes, if that is known. */
  readonly size?: number | undefined;
  /** Its bytes, cut anywhere. A chunk may be overwritten once the next one is asked for. */
  stream(): AsyncIterable<Uint8Array> | Iterable<Uint8Array> | ReadableStream<Uint8Array>;
  /** Inflates gzip, where the platform does so faster than JavaScript. It fails as Node's `zlib` does. */
  readonly gunzip?: ((chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>) | undefined;
}
