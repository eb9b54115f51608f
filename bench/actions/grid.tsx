import { memo, useState } from 'react';

/** A row has ten elements. */
const rows = Array.from(
  { length: Number(new URLSearchParams(location.search).get('elements')) / 10 },
  (_, row) => row,
);

function Cell({ initial }: { readonly initial: string }) {
  const [text] = useState(initial);
  return (
    <td>
      <span>{text}</span>
    </td>
  );
}

/** React skips it on each click and key, so whatever grows with its size is the browser's or the host's. */
const Table = memo(function Table() {
  return (
    <table style={{ contain: 'strict', display: 'block', height: 300 }}>
      <tbody>
        {rows.map((row) => (
          <tr key={row}>
            {[1, 2, 3, 4].map((column) => (
              <Cell key={column} initial={`${row}.${column}`} />
            ))}
            <td />
          </tr>
        ))}
      </tbody>
    </table>
  );
});

/** It keeps all in `useState` and gives no word, so after a click a release must wait. */
export function Grid() {
  const [text, setText] = useState('');
  const [clicks, setClicks] = useState(0);
  return (
    <div>
      <button onClick={() => setClicks(clicks + 1)}>{clicks}</button>
      <input value={text} onChange={(event) => setText(event.target.value)} />
      <Table />
    </div>
  );
}
