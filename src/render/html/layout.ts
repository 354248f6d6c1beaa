// Places the steps of a proof in columns, with premises to the left of what they give.

export interface Cell {
  /** Counted leftwards from the root. */
  readonly depth: number;
  readonly row: number;
}

export interface Layout<Node> {
  readonly cells: ReadonlyMap<Node, Cell>;
  readonly edges: readonly (readonly [premise: Node, consequence: Node])[];
  readonly depth: number;
  readonly rows: number;
}

/** The premises of each node, less those that it also rests on through another. */
function directPremises<Node>(nodes: readonly Node[], premisesOf: (node: Node) => readonly Node[]): Map<Node, Node[]> {
  const below = new Map<Node, Set<Node>>();
  const direct = new Map<Node, Node[]>();
  for (const node of nodes) {
    const indirect = new Set(premisesOf(node).flatMap((premise) => [...below.get(premise)!]));
    direct.set(node, premisesOf(node).filter((premise) => !indirect.has(premise)));
    below.set(node, new Set([...indirect, ...premisesOf(node)]));
  }
  return direct;
}

/** Premises come before what they give, and the last node is the root, which rests on all the others. */
export function layOut<Node>(nodes: readonly Node[], premisesOf: (node: Node) => readonly Node[]): Layout<Node> {
  const premises = directPremises(nodes, premisesOf);
  const depths = new Map(nodes.map((node) => [node, 0]));
  for (const node of nodes.toReversed()) {
    for (const premise of premises.get(node)!) {
      depths.set(premise, Math.max(depths.get(premise)!, depths.get(node)! + 1));
    }
  }
  // Each node hangs from one in the next column. Leaves take a row each, and the others are centred on theirs.
  const cells = new Map<Node, Cell>();
  let rows = 0;
  const place = (node: Node): number => {
    const depth = depths.get(node)!;
    const children = premises.get(node)!.filter((premise) => depths.get(premise) === depth + 1 && !cells.has(premise));
    const taken = children.map(place);
    const row = taken.length === 0 ? rows++ : (taken[0] + taken.at(-1)!) / 2;
    cells.set(node, { depth, row });
    return row;
  };
  place(nodes.at(-1)!);
  const edges = nodes.flatMap((node) => premises.get(node)!.map((premise) => [premise, node] as const));
  return { cells, edges, depth: Math.max(...depths.values()), rows };
}
