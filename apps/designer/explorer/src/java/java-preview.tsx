import { useState } from 'react';
import { DialogActions } from '../dialogs/dialog-actions.tsx';
import type { JavaSource } from './generate-java.ts';
import styles from './java-preview.module.css';

interface JavaPreviewProps {
  readonly sources: readonly JavaSource[];
  readonly warnings: readonly string[];
  readonly onDownload: () => void;
  readonly onCancel: () => void;
}

// Laying out megabytes of text would freeze the dialog.
const longestPreview = 100_000;

const tokens =
  /("(?:[^"\\\n]|\\.)*"|\/\/.*|\b(?:package|import|public|private|final|class|extends|new|void|long|this|super|if|return|null|true|false)\b)/;

const classOf = (token: string) =>
  token.startsWith('"') ? styles.string : token.startsWith('/') ? styles.comment : styles.keyword;

export function JavaPreview({ sources, warnings, onDownload, onCancel }: JavaPreviewProps) {
  const [shown, setShown] = useState(sources[0]);
  const code = shown?.content ?? '';

  return (
    <div className={styles.preview}>
      {warnings.length > 0 && (
        <div role="alert" className={styles.warnings} tabIndex={0}>
          {warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </div>
      )}
      <div className={styles.panes}>
        <div role="radiogroup" aria-label="Sources" className={styles.sources}>
          {sources.map((source) => (
            <label key={source.path} title={source.path}>
              <input
                type="radio"
                name="java-source"
                checked={source === shown}
                data-autofocus={source === shown || undefined}
                onChange={() => setShown(source)}
              />
              <span>{source.name}</span>
            </label>
          ))}
        </div>
        <pre key={shown?.path} role="region" aria-label="Preview" tabIndex={0} className={styles.code}>
          {code
            .slice(0, longestPreview)
            .split(tokens)
            .map((piece, index) =>
              index % 2 === 0 ? (
                piece
              ) : (
                <span key={index} className={classOf(piece)}>
                  {piece}
                </span>
              ),
            )}
          {code.length > longestPreview && (
            <span className={styles.comment}>{'\n… The download has the rest.'}</span>
          )}
        </pre>
      </div>
      <DialogActions label="Download" onAction={onDownload} onCancel={onCancel} />
    </div>
  );
}
