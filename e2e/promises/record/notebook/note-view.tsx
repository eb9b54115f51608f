export function NoteView({ text }: { readonly text: string | undefined }) {
  return <article>{text}</article>;
}
