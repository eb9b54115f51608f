import { adoptSheet } from '../react/adopt-sheet.ts';

// In a layer, so that any rule of the shell's or the module's wins over them.
const css = `@layer mullion{
.mullion-dialog{position:fixed;inset:0;z-index:20;box-sizing:border-box;inline-size:fit-content;min-inline-size:min(24rem,100vw - 2rem);max-inline-size:calc(100vw - 2rem);max-block-size:calc(100dvh - 2rem);overflow:auto;padding:1.5rem;border:1px solid var(--color-border,#8886);border-radius:var(--radius-large,.75rem);background:var(--color-surface,Canvas);color:var(--color-text,CanvasText);box-shadow:0 24px 64px -16px #0007}
.mullion-dialog::backdrop{background:#0a0c1480}
.mullion-dialog-title{margin:0 2.5rem .75rem 0;font-size:1.25rem;overflow-wrap:anywhere}
.mullion-dialog-close{position:absolute;inset-block-start:1rem;inset-inline-end:1rem;border:0!important;background:none!important;font-size:1.25rem!important;padding:0 .75rem!important}
.mullion-dialog-message{max-inline-size:30rem;margin:0;overflow-wrap:anywhere}
.mullion-dialog-actions{display:flex;flex-wrap:wrap;justify-content:end;gap:.5rem;margin-block-start:1.5rem}
}`;

export const adoptDialogStyles = (element: Element) => adoptSheet(element, css);
