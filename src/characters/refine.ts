type Key = number | string;

/** The pieces of these sets of rows on which the key is constant, without those that are down to one row. */
export function refine(parts: readonly number[][], key: (row: number) => Key): number[][] {
  const finer: number[][] = [];
  for (const part of parts) {
    if (part.length < 2) continue;
    const first = key(part[0]);
    let same = 1;
    while (same < part.length && key(part[same]) === first) same++;
    if (same < part.length) cut(part, key, finer);
    else finer.push(part);
  }
  return finer;
}

function cut(part: readonly number[], key: (row: number) => Key, finer: number[][]): void {
  const pieces = new Map<Key, number[]>();
  for (const row of part) {
    const value = key(row);
    const piece = pieces.get(value);
    if (piece === undefined) pieces.set(value, [row]);
    else if (piece.push(row) === 2) finer.push(piece);
  }
}
