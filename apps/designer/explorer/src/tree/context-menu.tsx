import { useLayoutEffect, useRef } from 'react';
import { Menu, MenuItem } from 'react-aria-components/Menu';
import styles from './explorer-view.module.css';

export interface MenuAction {
  readonly label: string;
  readonly run?: () => unknown;
}

interface ContextMenuProps {
  readonly x: number;
  readonly y: number;
  /** One without `run` is disabled. */
  readonly actions: readonly MenuAction[];
  readonly opener: HTMLElement | null;
  readonly onClose: () => void;
}

const margin = 8;

/** Fixed at a point, so that the panel's scrolling does not clip it. */
export function ContextMenu({ x, y, actions, opener, onClose }: ContextMenuProps) {
  const box = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!box.current) return;
    const { style, offsetWidth, offsetHeight } = box.current;
    style.left = `${Math.max(margin, Math.min(x, innerWidth - offsetWidth - margin))}px`;
    style.top = `${Math.max(margin, Math.min(y, innerHeight - offsetHeight - margin))}px`;
  }, [x, y]);

  // Before any action, so that its dialog gives the focus back to the tree.
  function dismiss() {
    opener?.focus();
    onClose();
  }

  return (
    <div
      ref={box}
      className={styles.popup}
      onContextMenu={(event) => event.preventDefault()}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || onClose()}
      onKeyDownCapture={(event) => {
        if (event.key !== 'Escape' && event.key !== 'Tab') return;
        event.preventDefault();
        event.stopPropagation();
        dismiss();
      }}
    >
      <Menu aria-label="Actions" autoFocus="first" shouldFocusWrap>
        {actions.map(({ label, run }) => (
          <MenuItem
            key={label}
            id={label}
            isDisabled={!run}
            onAction={() => {
              dismiss();
              run?.();
            }}
          >
            {label}
          </MenuItem>
        ))}
      </Menu>
    </div>
  );
}
