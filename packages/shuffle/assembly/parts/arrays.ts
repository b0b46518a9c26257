// An array of unsigned integers at an address.
@unmanaged
export class Cells<Cell> {
  @inline
  address(index: u32): usize {
    return changetype<usize>(this) + index * sizeof<Cell>();
  }

  @inline
  @operator('[]')
  get(index: u32): u32 {
    return <u32>load<Cell>(this.address(index));
  }

  @inline
  @operator('[]=')
  set(index: u32, value: u32): void {
    store<Cell>(this.address(index), value);
  }
}

// A distinct word of k − 1 letters.
@unmanaged
export class Vertex {
  lastLetter: u32;
  hash: u32;
  // Where the word last starts in the record.
  lastSeen: u32;
  // Its edges are the `degree` entries of `heads` from `firstEdge` on.
  firstEdge: u32;
  degree: u32;
  // During a walk: where its next two edges lead, and the address of the edge after those.
  next: Vertex;
  afterNext: Vertex;
  rest: usize;
}

@unmanaged
export class Vertices {
  @inline
  @operator('[]')
  get(index: u32): Vertex {
    return changetype<Vertex>(changetype<usize>(this) + index * offsetof<Vertex>());
  }
}
