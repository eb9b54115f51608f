interface DialogActionsProps {
  /** Of the main button, which submits its form unless there is an `onAction`. */
  readonly label?: string;
  readonly onAction?: () => void;
  readonly onCancel?: () => void;
}

export function DialogActions({ label, onAction, onCancel }: DialogActionsProps) {
  return (
    <div className="mullion-dialog-actions">
      {label && (
        <button type="submit" onClick={onAction}>
          {label}
        </button>
      )}
      {onCancel && (
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
      )}
    </div>
  );
}
