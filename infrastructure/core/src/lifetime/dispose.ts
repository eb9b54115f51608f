/** Undoes a registration. Calling it again does nothing. */
export type Dispose = () => void;
