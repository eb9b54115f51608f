import { printable } from './print-report.ts';

/** Hears what a command is doing now. */
export type Progress = (text: string) => void;

/** Runs a command with one line of progress on a terminal, which is gone when it ends. A log gets none. */
export async function showProgress<T>(work: (onProgress: Progress) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work(() => {});

  const clear = '\r\x1b[2K';
  let [text, since, drawn] = ['', 0, 0];
  const kindOf = (line: string) => line.replace(/\d.*/s, '');
  function draw() {
    drawn = performance.now();
    const seconds = Math.floor((drawn - since) / 1000);
    const line = printable(seconds > 0 ? `${text} (${seconds} s)` : text).replaceAll('\n', ' ');
    // A line that wraps could not be cleared.
    if (text) stderr.write(clear + line.slice(0, (stderr.columns || 80) - 1));
  }
  const timer = setInterval(draw, 250);
  try {
    return await work((next) => {
      const isNewPhase = kindOf(next) !== kindOf(text);
      text = next;
      if (isNewPhase) since = performance.now();
      if (isNewPhase || performance.now() - drawn > 80) draw();
    });
  } finally {
    clearInterval(timer);
    if (text) stderr.write(clear);
  }
}
