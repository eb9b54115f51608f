const unknownControl = 'M2.5 2.5h11v11h-11z';

/** An outline on a grid of 16 by 16, in the colour of the text around it. */
export function Icon({ path = unknownControl }: { readonly path?: string }) {
  return (
    <svg
      aria-hidden
      width="16"
      height="16"
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.4"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={path} />
    </svg>
  );
}
