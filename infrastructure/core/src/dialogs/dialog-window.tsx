import {
  Component,
  useLayoutEffect,
  useRef,
  type ComponentType,
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { adoptDialogStyles } from './adopt-dialog-styles.ts';
import type { DialogFrameProps } from './dialog.ts';

/** A frame, and the module whose styles it needs. */
export interface Frame {
  readonly name: string;
  readonly module: string;
  readonly component: ComponentType<DialogFrameProps>;
}

interface DialogWindowProps extends DialogFrameProps {
  readonly module: string;
  readonly frame: Frame;
  readonly modal: boolean;
}

const noBox = { display: 'contents' };

/** The browser's own dialog element, which traps the focus and gives it back. */
export function DialogWindow({ module, frame, modal, title, dismiss, children }: DialogWindowProps) {
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const element = ref.current as HTMLDialogElement;
    const removeStyles = adoptDialogStyles(element);
    // jsdom has the element, but none of its methods.
    const show = () =>
      typeof element.showModal === 'function'
        ? element[modal ? 'showModal' : 'show']()
        : (element.open = true);
    // A browser may close it without asking, as on a phone's second Back, but only the guard may decide.
    const reopen = () => element.open || show();
    show();
    element.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    element.addEventListener('close', reopen);
    return () => {
      element.removeEventListener('close', reopen);
      const root = element.getRootNode() as Document | ShadowRoot;
      const hadFocus = element.contains(root.activeElement);
      element.close?.();
      if (hadFocus) repeatFocus(root);
      removeStyles?.();
    };
  }, [modal]);

  function onCancel(event: SyntheticEvent) {
    // A file picker inside the dialog raises `cancel` too.
    if (event.type === 'cancel' && event.target !== ref.current) return;
    event.preventDefault();
    dismiss();
  }
  const onKeyDown = (event: KeyboardEvent) =>
    event.key === 'Escape' && !event.defaultPrevented && !event.nativeEvent.isComposing && onCancel(event);

  return (
    <dialog
      ref={ref}
      className="mullion-dialog"
      aria-label={title}
      aria-modal={modal}
      data-frame={frame.name}
      onCancel={onCancel}
      onKeyDown={onKeyDown}
    >
      <div data-mullion-module={frame.module} style={noBox}>
        <frame.component title={title} dismiss={dismiss}>
          <div data-mullion-module={module} style={noBox}>
            {children}
          </div>
        </frame.component>
      </div>
    </dialog>
  );
}

/**
 * The focus that a closing dialog gives back is incomplete: Chromium gives a field no caret, and React,
 * being in a commit, tells no `onFocus`.
 */
function repeatFocus(root: Document | ShadowRoot) {
  const element = root.activeElement;
  queueMicrotask(() => {
    if (!(element instanceof HTMLElement) || element !== root.activeElement) return;
    element.blur();
    element.focus();
  });
}

/** A dialog that can't render fails its caller, who would otherwise wait for good. */
export class DialogBoundary extends Component<{ onError(error: unknown): void; children: ReactNode }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown) {
    this.props.onError(error);
  }

  override render() {
    return this.state.hasFailed ? null : this.props.children;
  }
}
