import { downloadFile } from '@mullion/designer';

export const downloadZip = (name: string, bytes: Uint8Array<ArrayBuffer>) =>
  downloadFile(`${name}.zip`, new Blob([bytes], { type: 'application/zip' }));
