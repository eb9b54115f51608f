const [width, height] = [464, 130];

const shapes = [
  ['#fff3c9', 'M322 62a24 24 0 1 0 48 0a24 24 0 1 0-48 0'],
  ['#7d7fb0', 'M0 86 58 42l40 28 52-44 70 58 46-22 58 30 66-26 74 28v36H0z'],
  ['#4c8a78', 'M0 104C60 66 120 78 190 98S340 76 464 100v30H0z'],
  ['#25604c', 'M0 116c90-20 150 6 240-2s150-26 224-10v26H0z'],
  ['#173f33', 'M392 118l12-42 12 42zM412 120l15-56 15 56zM30 122l10-34 10 34z'],
] as const;

/** Hills at sunset, as a PNG. */
export async function drawSampleImage(): Promise<Uint8Array<ArrayBuffer>> {
  const canvas = new OffscreenCanvas(width, height);
  const pen = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  const sky = pen.createLinearGradient(0, 0, 0, height);
  sky.addColorStop(0, '#5b74c4');
  sky.addColorStop(0.45, '#f0a58c');
  sky.addColorStop(0.75, '#ffd98e');
  pen.fillStyle = sky;
  pen.fillRect(0, 0, width, height);
  for (const [colour, path] of shapes) {
    pen.fillStyle = colour;
    pen.fill(new Path2D(path));
  }
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
