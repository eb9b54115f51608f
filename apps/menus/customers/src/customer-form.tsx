import type { Dialog } from '@mullion/infrastructure/dialogs';
import styles from './customer-form.module.css';
import { sectors } from './customers.ts';

export function CustomerForm({ dialog }: { dialog: Dialog }) {
  return (
    <form className={styles.form} action={(data) => void dialog.close('ok', Object.fromEntries(data))}>
      <label>
        Name
        <input name="name" required pattern=".*\S.*" title="More than spaces" autoComplete="off" />
      </label>
      <label>
        Sector
        <select name="sector">
          {sectors.map((sector) => (
            <option key={sector}>{sector}</option>
          ))}
        </select>
      </label>
      <div className="mullion-dialog-actions">
        <button type="submit">Add</button>
        <button type="button" onClick={() => void dialog.close('cancel')}>
          Cancel
        </button>
      </div>
    </form>
  );
}
