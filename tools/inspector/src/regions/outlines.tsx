import { useSample } from '../panel/use-sample.ts';
import { findRegions } from './find-regions.ts';
import styles from './outlines.module.css';

const labelHeight = 18;
const letterWidth = 7;

function measure(element: HTMLElement) {
  let rect = element.getBoundingClientRect();
  if (rect.width === 0 && rect.height === 0) {
    // An element with `display: contents` has no box, but a range over its content has.
    const range = document.createRange();
    range.selectNodeContents(element);
    rect = range.getBoundingClientRect();
  }
  return { left: rect.left, top: rect.top, width: rect.width, height: rect.height };
}

function readOutlines() {
  return findRegions()
    .flatMap((region) => [
      { ...region, kind: 'region' },
      ...region.views.map((view) => ({ ...view, kind: 'view' })),
    ])
    .map(({ element, kind, name, owner }) => ({
      kind,
      label: name === owner ? name : `${name} · ${owner}`,
      box: measure(element),
    }))
    .filter(({ box }) => box.width > 0 && box.height > 0);
}

type Outline = ReturnType<typeof readOutlines>[number];

/** A region's label sits above it, unless the window's edge or an earlier label is in the way. */
function lacksRoom({ box }: Outline, earlier: readonly Outline[]): boolean {
  return (
    box.top < labelHeight ||
    earlier.some(
      (other) =>
        other.kind === 'region' &&
        Math.abs(other.box.top - box.top) < labelHeight &&
        Math.abs(other.box.left - box.left) < other.label.length * letterWidth,
    )
  );
}

export function Outlines() {
  // No observer hears of every move (a transform, a neighbour's growth), so this measures on each frame.
  const outlines = useSample(readOutlines);
  return (
    <div aria-hidden className={styles.outlines}>
      {outlines.map((outline, index) => (
        <div
          key={index}
          data-outline={outline.kind}
          data-inside={lacksRoom(outline, outlines.slice(0, index))}
          style={outline.box}
        >
          <span>{outline.label}</span>
        </div>
      ))}
    </div>
  );
}
