import { useId, useState } from 'react';
import { useModules } from '../modules/use-modules.ts';
import panel from '../panel/panel.module.css';
import styles from './graph.module.css';
import { layOutGraph, type GraphEdge, type GraphNode } from './lay-out-graph.ts';

const box = { width: 156, height: 40 };
const step = { x: 204, y: 52 };
const margin = 12;
const longestName = 19;
const left = ({ column }: GraphNode) => margin + column * step.x;
const top = ({ row }: GraphNode) => margin + row * step.y;

function trace({ from, to }: GraphEdge): string {
  const [y1, y2] = [top(from) + box.height / 2, top(to) + box.height / 2];
  if (from === to) return `M${left(from) + box.width} ${y1 - 10}c30 -6 30 26 0 20`;
  // An edge that closes a cycle runs the other way, and lower, so that it doesn't hide its opposite.
  const back = from.column <= to.column;
  const [x1, x2] = back ? [left(from) + box.width, left(to)] : [left(from), left(to) + box.width];
  const [bend, drop] = back ? [28, 12] : [-28, 0];
  const dip = y1 === y2 && Math.abs(from.column - to.column) > 1 ? 36 : drop;
  return `M${x1} ${y1 + drop}C${x1 + bend} ${y1 + dip} ${x2 - bend} ${y2 + dip} ${x2} ${y2 + drop}`;
}

export function GraphView() {
  const modules = useModules();
  const [chosen, setChosen] = useState('');
  const focus = modules.some(({ name }) => name === chosen) ? chosen : '';
  const arrow = useId();
  const { nodes, edges } = layOutGraph(modules, Math.max(1, Math.floor(innerWidth / step.x)), focus);
  const describe = (node: GraphNode) =>
    edges
      .filter(({ from }) => from === node)
      .map(
        ({ to, cyclic }) => `${to.name}${cyclic ? ' (cycle)' : to.state === 'missing' ? ' (missing)' : ''}`,
      )
      .join(', ');

  return (
    <>
      <div className={panel.bar}>
        <select aria-label="Focus on" value={focus} onChange={(event) => setChosen(event.target.value)}>
          <option value="">All modules</option>
          {modules.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        Arrows point to what a module needs. Red dashes mark a cycle or a missing module.
      </div>
      <svg
        role="img"
        aria-label={`Dependency graph. Modules: ${nodes.length}. Dependencies: ${edges.length}. The same follows as text.`}
        className={styles.graph}
        width={Math.max(0, ...nodes.map(left)) + box.width + 2 * margin}
        height={Math.max(0, ...nodes.map(top)) + box.height + margin}
      >
        <marker id={arrow} viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto">
          <path d="M0 0L8 4L0 8z" className={styles.arrow} />
        </marker>
        {edges.map((edge, index) => (
          <path
            key={index}
            d={trace(edge)}
            className={styles.edge}
            data-broken={edge.cyclic || edge.to.state === 'missing'}
            markerEnd={`url(#${arrow})`}
          />
        ))}
        {nodes.map((node) => (
          <g
            key={node.name}
            className={styles.node}
            data-state={node.state}
            transform={`translate(${left(node)} ${top(node)})`}
            onClick={() => setChosen(node.name === focus ? '' : node.name)}
          >
            <title>{node.name}</title>
            <rect {...box} rx="7" strokeWidth={node.name === focus ? 3 : 1.25} />
            <text x="10" y="17">
              {node.name.length > longestName ? `${node.name.slice(0, longestName - 1)}…` : node.name}
            </text>
            <text x="10" y="32" className={styles.state}>
              {node.state}
            </text>
          </g>
        ))}
      </svg>
      <details className={styles.text}>
        <summary>As text</summary>
        <ul>
          {nodes.map((node) => (
            <li key={node.name}>
              {node.name}{' '}
              {node.state === 'missing' ? 'is not in the catalog' : `needs ${describe(node) || 'nothing'}`}
            </li>
          ))}
        </ul>
      </details>
    </>
  );
}
