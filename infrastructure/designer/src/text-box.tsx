import type { ComponentProps, KeyboardEvent } from 'react';

function ignoreEnter(event: KeyboardEvent) {
  if (event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing) event.preventDefault();
}

/** A field for a text that is mostly one line. An `<input>` would strip its line breaks. Shift+Enter adds one. */
export function TextBox(props: Omit<ComponentProps<'textarea'>, 'rows' | 'onKeyDown'>) {
  return <textarea {...props} rows={1} onKeyDown={ignoreEnter} />;
}
