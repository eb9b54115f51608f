import { defineModule } from '@mullion/infrastructure';
import { useViewContext } from '@mullion/infrastructure/react';
import { BrowserRouter, Link, Route, Routes, useParams } from 'react-router';

const Book = () => <p data-place>Book {useParams().id}</p>;

function Shelf() {
  return (
    <BrowserRouter basename={useViewContext().view.basePath}>
      {[1, 2, 3].map((id) => (
        <Link key={id} to={`/books/${id}`}>
          Book {id}
        </Link>
      ))}
      <Routes>
        <Route index element={<p data-place>All books</p>} />
        <Route path="books/:id" element={<Book />} />
      </Routes>
    </BrowserRouter>
  );
}

/** It bundles a router of its own, so each release brings another copy, and only the address holds its place. */
export const shelfModule = defineModule({
  activate: ({ regions }) => regions.add('Pages', { id: 'shelf', title: 'Shelf', view: Shelf }),
});
