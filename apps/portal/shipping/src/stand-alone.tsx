import { render } from 'react-dom';
import Shipping from './shipping.tsx';

render(<Shipping />, document.getElementById('root'));
