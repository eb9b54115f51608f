import type { ControlType } from '@mullion/designer';
import { alignmentArguments, alignmentProperty } from './alignment.ts';
import styles from './controls.module.css';

export const bitmapField: ControlType = {
  type: 'BitmapField',
  description: 'Bitmap',
  category: 'Display',
  icon: 'M2 3h12v10H2zM2 11l3.5-3.5 3 3 2-2L14 12M10.5 5.8h.1',
  properties: [{ name: 'image', label: 'Image', kind: 'image', default: '' }, alignmentProperty],

  renderer({ properties: { image, alignment }, imageUrl }) {
    const url = image && imageUrl(image);
    return url ? (
      <img className={styles.bitmap} data-alignment={alignment} src={url} alt={image} draggable={false} />
    ) : (
      <div className={styles.noBitmap} data-alignment={alignment}>
        {image ? `Missing: ${image}` : 'No image'}
      </div>
    );
  },

  toJava({ image, alignment }, java) {
    const bitmap = image
      ? `${java.use('net.rim.device.api.system.Bitmap')}.getBitmapResource(${java.string(image)})`
      : 'null';
    return {
      className: 'net.rim.device.api.ui.component.BitmapField',
      constructorArguments: [bitmap, ...alignmentArguments(alignment, java)],
    };
  },
};
