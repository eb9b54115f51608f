/** @jest-environment node */
import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { escapeInlineScript } from './escape-inline-script.ts';

const text = fc.string({
  unit: fc.constantFrom('</script', '</SCRIPT>', '<!--', '<', '!', '-', '\\', '/', '"', '$&'),
});

it('keeps the value of any string, and leaves nothing that would end or hide a script element', () => {
  fc.assert(
    fc.property(text, (value) => {
      const code = escapeInlineScript(JSON.stringify(value));
      expect(code).not.toMatch(/<\/script|<!--/i);
      expect(runInNewContext(code)).toBe(value);
    }),
  );
});

it('keeps the meaning of a regular expression', () => {
  expect(runInNewContext(escapeInlineScript('/^<!--$/u.test("<" + "!--")'))).toBe(true);
  expect(runInNewContext(escapeInlineScript('"--x-ax".replace(/(?<!--)x/g, "y")'))).toBe('--x-ay');
});
