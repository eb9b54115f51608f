/** The parts of V8's heap snapshot that are read here. Nodes and edges are rows of numbers, laid end to end. */
export interface HeapSnapshot {
  readonly snapshot: {
    readonly meta: {
      readonly node_fields: readonly string[];
      readonly node_types: readonly [readonly string[], ...unknown[]];
      readonly edge_fields: readonly string[];
      readonly edge_types: readonly [readonly string[], ...unknown[]];
    };
  };
  readonly nodes: readonly number[];
  readonly edges: readonly number[];
}

/** Compiled code, with the scripts' text and the engine's notes on it, and the engine's descriptions of objects. */
const enginesTypes = ['code', 'object shape'];
/** The browser's own objects and the engine's tables hold listeners and variables, which count. They themselves don't. */
const passedTypes = ['native', 'synthetic', 'hidden'];

/**
 * The bytes of the JavaScript values that something holds by another way than through compiled code. A release that is
 * not freed counts with all its functions and data, and the browser's copy of its script does not.
 */
export function weighOwnHeap({ snapshot: { meta }, nodes, edges }: HeapSnapshot) {
  const [nodeWidth, edgeWidth] = [meta.node_fields.length, meta.edge_fields.length];
  const column = (rows: readonly number[], fields: readonly string[], name: string) => {
    const offset = fields.indexOf(name);
    return (row: number) => rows[row * fields.length + offset] as number;
  };
  const ofNode = (name: string) => column(nodes, meta.node_fields, name);
  const ofEdge = (name: string) => column(edges, meta.edge_fields, name);
  const [typeOf, sizeOf] = [ofNode('type'), ofNode('self_size')];
  const [edgeCountOf, edgeTypeOf, targetOf] = [ofNode('edge_count'), ofEdge('type'), ofEdge('to_node')];
  const weak = meta.edge_types[0].indexOf('weak');

  const firstEdges = [0];
  for (let node = 0, sum = 0; node < nodes.length / nodeWidth; node++)
    firstEdges.push((sum += edgeCountOf(node)));
  if (firstEdges.at(-1) !== edges.length / edgeWidth)
    throw new Error('The heap snapshot has an unknown format.');

  let bytes = 0;
  const reached = new Set([0]);
  for (const node of reached) {
    const type = meta.node_types[0][typeOf(node)] as string;
    if (enginesTypes.includes(type)) continue;
    if (!passedTypes.includes(type)) bytes += sizeOf(node);
    for (let edge = firstEdges[node] as number; edge < (firstEdges[node + 1] as number); edge++)
      if (edgeTypeOf(edge) !== weak) reached.add(targetOf(edge) / nodeWidth);
  }
  return bytes;
}
