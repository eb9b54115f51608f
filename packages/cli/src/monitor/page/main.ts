// The monitor's page runs this folder as tsc compiles it, so only types may be imported from elsewhere.
import type { Overview } from '../admin/overview.ts';
import { html } from './element.ts';
import { patch } from './patch.ts';
import { showOverview } from './show-overview.ts';
import { clock, isInTrouble, writeHeadline } from './words.ts';

const pause = 2000;
const alert = (...texts: readonly string[]) => fill('alerts', ...texts.map((text) => html('p', {}, text)));
let answeredAt: number | undefined;

function fill(id: string, ...nodes: ChildNode[]) {
  const element = document.getElementById(id);
  if (element) patch(element, nodes);
}

function show(overview: Overview) {
  const headline = writeHeadline(overview.modules);
  document.title = `${overview.modules.some(isInTrouble) ? '✕ ' : ''}${headline} · Mullion monitor`;
  answeredAt = Date.now();
  fill('site', new Text(overview.site));
  fill('updated', new Text(`Updated ${clock(answeredAt, true)}`));
  fill('headline', new Text(headline));
  fill('overview', ...showOverview(overview));
  alert(...overview.problems);
}

function showSilence() {
  const age = answeredAt === undefined ? '' : ` What you see is from ${clock(answeredAt, true)}.`;
  document.title = 'Not answering · Mullion monitor';
  alert(`The monitor has stopped answering.${age} This page keeps trying.`);
}

async function update() {
  try {
    const response = await fetch('health.json', { signal: AbortSignal.timeout(6000) });
    if (response.ok) show((await response.json()) as Overview);
    else showSilence();
  } catch {
    showSilence();
  }
  setTimeout(() => void update(), pause);
}

await update();
// The browser looked for the address's anchor before there was one.
document.getElementById(location.hash.slice(1))?.focus();
