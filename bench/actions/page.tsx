import { createRoot } from 'react-dom/client';
import { Grid } from './grid.tsx';

createRoot(document.getElementById('root') as HTMLElement).render(<Grid />);
