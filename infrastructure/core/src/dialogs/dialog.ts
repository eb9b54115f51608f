import type { ComponentType, ReactNode } from 'react';
import type { Dispose } from '../lifetime/dispose.ts';

export type DialogParameters = Readonly<Record<string, unknown>>;

export interface DialogResult {
  /** Such as `ok`, `cancel`, `yes` or `no`; `none` if the dialog was dismissed. */
  readonly outcome: string;
  readonly parameters: DialogParameters;
}

/** One opening of a dialog. */
export interface Dialog {
  readonly parameters: DialogParameters;
  /** Aborted once it has closed. */
  readonly signal: AbortSignal;
  /** Asks the close guard, and resolves with whether the dialog closed. */
  close(outcome?: string, parameters?: DialogParameters): Promise<boolean>;
}

export interface DialogContent {
  readonly title: string;
  readonly view: ComponentType<{ readonly dialog: Dialog }>;
  onOpened?(parameters: DialogParameters): unknown;
  canClose?(result: DialogResult): boolean | Promise<boolean>;
  onClosed?(result: DialogResult): unknown;
}

/** The content, or a function that makes it anew for each opening. */
export type DialogDefinition = DialogContent | ((dialog: Dialog) => DialogContent);

/** A frame is what surrounds the content, inside the `<dialog>` element. */
export interface DialogFrameProps {
  readonly title: string;
  readonly children: ReactNode;
  dismiss(): void;
}

export interface DialogOptions {
  /** True by default. */
  readonly modal?: boolean;
  /** The name of a registered frame. */
  readonly frame?: string;
}

export interface Question {
  readonly title: string;
  readonly message: string;
  /** Texts for the buttons, by outcome. */
  readonly labels?: Readonly<Partial<Record<'ok' | 'yes' | 'no' | 'cancel', string>>>;
}

export interface Dialogs {
  /** A module whose `provides` lists `mullion/dialog/<name>` is loaded when the dialog is opened. */
  register(name: string, definition: DialogDefinition): Dispose;
  /** A frame named `default` replaces the built-in one. */
  registerFrame(name: string, frame: ComponentType<DialogFrameProps>): Dispose;
  open(name: string, parameters?: DialogParameters, options?: DialogOptions): Promise<DialogResult>;
  /** Offers OK and Cancel. */
  confirm(question: Question): Promise<boolean>;
  /** Offers Yes, No and Cancel. Dismissing it counts as Cancel. */
  ask(question: Question): Promise<'yes' | 'no' | 'cancel'>;
}
