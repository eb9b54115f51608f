/** An image or font of up to this many bytes travels as a data: URL, which saves a request. */
export const inlineLimit = 4096;
