/** @jest-environment node */
import { toJsonSchema } from '@valibot/to-json-schema';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { entrySchema, manifestFields } from './schema.ts';

it('ships a JSON Schema that says what the checks say (UPDATE=1 rewrites it)', () => {
  const file = join(__dirname, '../manifest.schema.json');
  const whole = v.looseObject({ ...manifestFields, modules: v.array(entrySchema) });
  const schema = {
    title: 'Mullion manifest',
    allowComments: true,
    allowTrailingCommas: true,
    ...toJsonSchema(whole, { errorMode: 'ignore', typeMode: 'output' }),
  };
  if (process.env.UPDATE) writeFileSync(file, JSON.stringify(schema, null, 2));
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(schema);
});
