export type {
  Dialog,
  DialogContent,
  DialogDefinition,
  DialogFrameProps,
  DialogOptions,
  DialogParameters,
  DialogResult,
  Dialogs,
  Question,
} from './dialogs/dialog.ts';
export { getDialogs } from './dialogs/get-dialogs.ts';
