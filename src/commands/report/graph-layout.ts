import * as untyped from '@dagrejs/dagre';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface LaidGraph {
  graph(): Size;
  /** Its point is its centre. */
  node(name: string): Point & Size;
  edge(from: string, to: string): { points: Point[] };
}

interface Graph extends LaidGraph {
  setGraph(settings: object): void;
  setNode(name: string, size: Size): void;
  setEdge(from: string, to: string, settings: object): void;
}

// dagre's own declarations import without file extensions, which Node's rules for modules cannot follow.
const dagre = untyped as unknown as { graphlib: { Graph: new () => Graph }; layout(graph: Graph): void };

/** Places each node to the right of those that it needs. */
export function layOut(needsOf: Map<string, string[]>, sizeOf: (name: string) => Size): LaidGraph {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 8, edgesep: 6, ranksep: 30, marginx: 2, marginy: 2 });
  for (const [name, needs] of needsOf) {
    graph.setNode(name, sizeOf(name));
    for (const need of needs) graph.setEdge(need, name, {});
  }
  dagre.layout(graph);
  return graph;
}
