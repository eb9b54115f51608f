import { createContext, use, type Context } from 'react';
import { fillText, type TextValues } from '../modules/fill-text.ts';

/** Each text that the host shows, in English. A name in braces stands for a value, and `{module}` in a notice for the title of that module's view. */
export type HostText =
  | 'Retry'
  | 'Dismiss'
  | 'Reload'
  | 'Close'
  | 'OK'
  | 'Yes'
  | 'No'
  | 'Cancel'
  | 'Loading…'
  | '{module} could not be loaded.'
  | '{module} could not be shown.'
  | '{module} is waiting for the network.'
  | 'The list of modules could not be loaded.'
  | 'A new version of this page is available.'
  | '{module} has a new version. If you update now, you will lose what you have not saved in {views}.'
  | '{module} has been taken back to an earlier version. If you update now, you will lose what you have not saved in {views}.'
  | '{module} has been taken off this site. If you update now, you will lose what you have not saved in {views}.'
  | '{module} must be loaded again. If you update now, you will lose what you have not saved in {views}.'
  | 'Update now'
  | '{module} has failed again.'
  | 'Use the previous version'
  | "The previous version of {module} can't be used in this page."
  | 'What you typed in {module} may be gone from its page. You can copy it from here.'
  | 'What you typed in {module}'
  | 'Show what I typed'
  | 'Text'
  | 'The saved data of {module} comes from a newer release. It is kept as it is, and changes are not saved.'
  | 'The saved data of {module} cannot be read. It is kept as it is, and changes are not saved.'
  | 'Set it aside and start afresh'
  | "This browser's storage is full, so changes in {module} last only until the page is closed."
  | "This browser's storage cannot be used, so changes in {module} last only until the page is closed."
  | "Changes to '{field}' in {module} cannot all be saved, and may be lost when the page is closed."
  | 'This link leads to the preview {name}. Its code has not been released, and can do all that you can do here.'
  | 'Open the preview'
  | 'This is the preview {name}. What it sends to a server is real.'
  | 'The preview {name} has ended. Until you leave it, what this tab stores is kept apart.'
  | 'Leave the preview'
  | 'This site has no preview {name}.'
  | 'Page not found'
  | 'There is nothing at this address.'
  | 'Go to the start page'
  | "The link leads to '{view}', which was not found."
  | 'Open {title}'
  | 'Open the start page';

/** What to show in place of each text. `{reason}` stands for the technical cause that follows a failure. */
export type HostTexts = Readonly<Partial<Record<HostText | '{reason}', string>>>;

/** Give it a value in the shell's `providers`. What the host shows changes with that value. */
export const HostTextsContext: Context<HostTexts> = createContext({});

export function useHostText() {
  const texts = use(HostTextsContext);
  return (text: keyof HostTexts, values?: TextValues) =>
    fillText((Object.hasOwn(texts, text) && texts[text]) || text, values);
}
