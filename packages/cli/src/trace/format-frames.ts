import type { Frame } from './create-tracer.ts';
import { parseFrame } from './parse-frame.ts';

const labelOf = ({ module, version }: Omit<Frame, 'text'>) =>
  [module ?? '?', version].filter(Boolean).join(' ');
const oneLine = (text: string) => text.trim().replace(/\s+/g, ' ');

/** A line for each frame, with the code of those that are a team's own, and the reasons for what is not known. */
export function formatFrames(frames: readonly Frame[], isFromUrl: boolean) {
  const width = Math.max(...frames.map((frame) => labelOf(frame).length));
  const lines = frames.flatMap((frame) => {
    const { source, text, code, isLibrary, isInferred, candidates = [] } = frame;
    const line = `${labelOf(frame).padEnd(width)}  ${oneLine(source ?? text)}${isInferred ? ' (inferred)' : ''}`;
    const details = [
      ...(code && !isLibrary ? [code] : []),
      ...candidates.map(
        (each) => `maybe ${labelOf(each)} ${each.source}${each.code ? `: ${each.code}` : ''}`,
      ),
    ];
    return [line, ...details.map((detail) => `${' '.repeat(width)}    ${oneLine(detail)}`)];
  });

  const unknown = frames.filter(({ source }) => source === undefined);
  const isShortened = ({ text }: Frame) => {
    const place = parseFrame(text);
    return place?.column === undefined || !place.url.includes('/');
  };
  const unmapped = new Set(unknown.filter((frame) => frame.module && !isShortened(frame)).map(labelOf));
  const warnings = [];
  if (unknown.some(isShortened))
    warnings.push(
      "A console has shortened some frames, so their releases can't be told. The error's own `stack` has whole URLs and columns.",
    );
  if (unmapped.size > 0)
    warnings.push(
      `No source map in this site covers some frames of ${[...unmapped].join(', ')}. ` +
        (isFromUrl
          ? "If its maps are private, give the site's folder or bucket as --site."
          : 'The release may have been pruned, or built without maps.'),
    );
  return { message: lines.join('\n'), warnings };
}
