import type { ModuleContext } from '@mullion/infrastructure';
import { noticeRegion, useHostText } from '@mullion/infrastructure/hosting';
import { useState, type CSSProperties } from 'react';

export interface TypedText {
  /** Empty if its field has no name. */
  readonly label: string;
  readonly text: string;
}

const listStyle: CSSProperties = {
  flex: '1 1 100%',
  display: 'grid',
  gap: '.5em',
  maxHeight: '40vh',
  overflow: 'auto',
  padding: 3,
};
const textStyle: CSSProperties = {
  display: 'block',
  boxSizing: 'border-box',
  width: '100%',
  marginTop: '.25em',
  font: 'inherit',
  resize: 'vertical',
};

/** Keeps what the user typed into a view that has gone, in memory alone, until they dismiss it. `module` is its title. */
export function offerTypedTexts(context: ModuleContext, module: string, texts: readonly TypedText[]): void {
  if (texts.length === 0) return;

  function Offer() {
    const say = useHostText();
    const [isOpen, setOpen] = useState(false);
    return (
      <div className="mullion-notice" data-mullion-module="">
        <p role="status">
          {say('What you typed in {module} may be gone from its page. You can copy it from here.', {
            module,
          })}
        </p>
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {say('Show what I typed')}
        </button>
        <button type="button" onClick={() => remove()}>
          {say('Dismiss')}
        </button>
        {isOpen && (
          <section aria-label={say('What you typed in {module}', { module })} style={listStyle}>
            {texts.map(({ label, text }, at) => (
              <label key={at}>
                {label || say('Text')}
                <textarea
                  readOnly
                  value={text}
                  rows={Math.min(text.split('\n').length + 1, 8)}
                  style={textStyle}
                />
              </label>
            ))}
          </section>
        )}
      </div>
    );
  }
  const remove = context.regions.add(noticeRegion, { id: `typed:${Math.random()}`, view: Offer });
}
