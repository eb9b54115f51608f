import type { Command } from 'commander';
import { CliError } from '../cli-error.ts';
import { openStorage } from '../storage/open-storage.ts';
import { formatFrames } from '../trace/format-frames.ts';
import { printReport } from './print-report.ts';

const example = 'mullion trace --site ./site < stack.txt';
const longestInput = 200_000;

async function readStack(): Promise<string> {
  if (process.stdin.isTTY)
    throw new CliError('NO_STACK', `trace reads a stack from a file or a pipe, as in: ${example}`);
  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of process.stdin as AsyncIterable<Buffer>) {
    if ((size += part.length) > longestInput)
      throw new CliError('NO_STACK', 'The input has more than 200 kB. Give trace only the stack.');
    parts.push(part);
  }
  const bytes = Buffer.concat(parts);
  // Windows PowerShell saves text as UTF-16.
  return new TextDecoder(bytes.toString('hex', 0, 2) === 'fffe' ? 'utf-16le' : 'utf-8').decode(bytes);
}

export function addTraceCommand(program: Command): void {
  program
    .command('trace')
    .description('read a stack on stdin, and give the module, version and source line of each frame')
    .requiredOption('--site <site>', 'the site: a folder, s3://bucket/prefix, or its URL')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', `\nExample:\n  ${example}`)
    .action(async (options: { site: string; json?: boolean }) => {
      const { readManifestFile } = await import('../site/manifest/manifest-file.ts');
      const { createTracer } = await import('../trace/create-tracer.ts');
      const storage = await openStorage(options.site, { mayBeUrl: true });
      // The tracer would take a mistyped site for one without maps.
      if (!(await storage.read('manifest.json'))) await readManifestFile(storage);
      const frames = await createTracer(storage).trace(await readStack());
      if (frames.length === 0)
        throw new CliError(
          'NO_STACK',
          "The input has no frame of a stack. A frame looks like 'at save (https://…/remote-entry.js:2:345)' or 'save@https://…/remote-entry.js:2:345'.",
        );
      const report = formatFrames(frames, storage.kind === 'web');
      printReport(report, options, { frames, warnings: report.warnings });
    });
}
