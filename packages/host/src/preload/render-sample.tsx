// A browser compiles a function when it is first called, so React's first render costs several times a later one.
// This spends that time on an element outside the page.
import {
  createContext,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const Label = createContext('');
const subscribe = () => () => {};

function Sample() {
  const label = useContext(Label);
  const text = useSyncExternalStore(subscribe, () => label);
  const style = useMemo(() => ({ display: 'contents' }), []);
  const [keys, setKeys] = useState(['first']);
  useLayoutEffect(() => setKeys(['second', 'third']), []);
  useEffect(subscribe, []);
  return keys.map((key) => (
    <div key={key} style={style} className={key}>
      <input value={text} readOnly /> <button type="button">{text}</button>
    </div>
  ));
}

const root = createRoot(document.createElement('div'));
flushSync(() =>
  root.render(
    <Label value="sample">
      <Sample />
    </Label>,
  ),
);
root.unmount();
