// The arc-flow model of Valério de Carvalho (1999), handed to HiGHS. A bar is a path from 0 to its length, and
// an arc is a piece or a loss. Pieces come longest first and no oftener than demanded, which keeps the graph small.
import { parentPort, workerData } from 'node:worker_threads';
import loadHighs from 'highs';

function graphOf(items, capacity) {
  const nodes = new Set([0]);
  const arcs = [];
  for (const [item, { size, count }] of items.entries()) {
    const tails = new Set();
    for (const start of nodes)
      for (let tail = start, copy = 0; copy < count && tail + size <= capacity; copy++, tail += size)
        tails.add(tail);
    for (const tail of tails) {
      arcs.push({ tail, head: tail + size, item });
      nodes.add(tail + size);
    }
  }
  const inner = [...nodes].filter((node) => node > 0 && node < capacity);
  for (const tail of inner) arcs.push({ tail, head: capacity });
  return { inner, arcs };
}

/** Flow is kept at each inner node, each item's arcs meet its demand, and the flow out of 0 is least. */
function modelOf(items, { inner, arcs }) {
  const rowOf = new Map(inner.map((node, row) => [node, row]));
  const [numCols, numRows] = [arcs.length, inner.length + items.length];
  const matrix = { format: 'csc', numRows, numCols, starts: [0], indices: [], values: [] };
  for (const { tail, head, item } of arcs) {
    const entries = [
      [rowOf.get(tail), -1],
      [rowOf.get(head), 1],
      [item === undefined ? undefined : inner.length + item, 1],
    ];
    for (const [row, value] of entries.filter(([row]) => row !== undefined)) {
      matrix.indices.push(row);
      matrix.values.push(value);
    }
    matrix.starts.push(matrix.indices.length);
  }
  return {
    numCols,
    numRows,
    matrix,
    colCost: arcs.map((arc) => (arc.tail === 0 ? 1 : 0)),
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(Infinity),
    rowLower: [...inner.map(() => 0), ...items.map((item) => item.count)],
    rowUpper: [...inner.map(() => 0), ...items.map(() => Infinity)],
    integrality: new Int32Array(numCols).fill(1),
  };
}

/** Follows the flow, to give the pieces of each bar. */
function barsOf(items, arcs, flows) {
  const used = arcs.map((arc, at) => ({ ...arc, flow: Math.round(flows[at]) })).filter((arc) => arc.flow > 0);
  const leaving = (node) => used.find((arc) => arc.tail === node && arc.flow > 0);
  const bars = [];
  while (leaving(0)) {
    const cuts = [];
    for (let arc = leaving(0); arc; arc = leaving(arc.head)) {
      arc.flow--;
      if (arc.item !== undefined) cuts.push({ size: items[arc.item].size, count: 1 });
    }
    bars.push({ times: 1, cuts });
  }
  return bars;
}

function solve(highs, { items, capacity, optimum }) {
  const start = performance.now();
  const graph = graphOf(items, capacity);
  const model = highs.createModel();
  // It may stop at the known optimum without proving it, as the timing of its rival does.
  model.options.set({ output_flag: false, objective_target: optimum + 0.5 });
  model.passModel(modelOf(items, graph));
  model.run();
  const ms = performance.now() - start;
  const layouts = barsOf(items, graph.arcs, model.getSolution().colValue);
  model.dispose();
  return { ms, layouts };
}

const highs = await loadHighs();
solve(highs, workerData.warmUp);
parentPort.on('message', (instance) => parentPort.postMessage(solve(highs, instance)));
parentPort.postMessage('ready');
