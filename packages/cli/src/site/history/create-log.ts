import { setTimeout } from 'node:timers/promises';
import * as v from 'valibot';
import { CliError } from '../../cli-error.ts';
import type { Storage, StoredFile } from '../../storage/storage.ts';

/** A file of events in .log/site/, oldest first. No module's log has such a path, and no earlier Mullion reads it. */
export function createLog<Event>(name: string, eventSchema: v.GenericSchema<Event>) {
  const path = `.log/site/${name}.json`;
  const schema = v.pipe(
    v.string(),
    v.parseJson(),
    v.object({ formatVersion: v.literal(1), events: v.array(eventSchema) }),
  );

  function parse(stored: StoredFile | undefined): Event[] {
    if (!stored) return [];
    const result = v.safeParse(schema, stored.bytes.toString());
    if (result.success) return result.output.events;
    throw new CliError('LOG_DAMAGED', `${path} is damaged, or of a newer Mullion. Restore or delete it.`);
  }

  return {
    read: async (storage: Storage) => parse(await storage.read(path)),
    /** `edit` may be asked again, even about its own result: a write whose answer was lost may have landed. */
    async update(storage: Storage, edit: (events: Event[]) => Event[]): Promise<void> {
      for (let attempt = 0; attempt < 50; attempt++) {
        const stored = await storage.read(path);
        const lines = edit(parse(stored)).map((event) => JSON.stringify(event));
        const bytes = Buffer.from(`{"formatVersion":1,"events":[\n${lines.join(',\n')}\n]}\n`);
        if (await storage.writeIf(path, bytes, stored?.tag)) return;
        await setTimeout(Math.random() * 100);
      }
      throw new CliError('MANIFEST_CONTENDED', `${path} keeps changing. Try again.`);
    },
  };
}
