import '@mullion/design/tokens.css';

// What this file exports is what a page finds in the global `FerryDesk`.
export { openContainer } from './open-container.ts';
