import type { DetailedError, DetailedRelease } from '../admin/overview.ts';
import { html } from './element.ts';
import { ago, nameVersion, several } from './words.ts';

const shownAtFirst = 3;

function showError({ message, source, code, count, phase, frames, lastSeen }: DetailedError, now: number) {
  return html(
    'li',
    { 'data-key': JSON.stringify([message, source]) },
    html('p', { class: 'message' }, message || '(no message)'),
    html('p', { class: 'count' }, several(count, 'browser')),
    source !== undefined &&
      html(
        'p',
        { class: 'source' },
        html('code', { class: 'place' }, source),
        code !== undefined && html('code', {}, code.trim()),
      ),
    html(
      'p',
      { class: 'aside' },
      `Last seen ${ago(lastSeen, now)}${phase && ` · ${phase}`}${source ? '' : ' · no source line is known'}`,
    ),
    frames.length > 0 &&
      html('details', {}, html('summary', {}, 'Stack'), html('pre', {}, frames.join('\n'))),
  );
}

/** A long list folds by CSS alone, so an error that changes its rank stays the same element. */
export function showErrors({ version, errors }: DetailedRelease, role: string, now: number): Element | false {
  const more = errors.length - shownAtFirst;
  return (
    errors.length > 0 &&
    html(
      'div',
      { class: 'errors', 'data-key': version },
      html('h3', {}, `Errors in ${role} ${nameVersion(version)}`),
      html('ol', {}, ...errors.map((error) => showError(error, now))),
      more > 0 && html('details', { class: 'more' }, html('summary', {}, several(more, 'rarer error'))),
    )
  );
}
