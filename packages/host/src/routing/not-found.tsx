import { useHostText } from '@mullion/infrastructure/hosting';

export interface NotFoundProps {
  /** The site's own path, for a link. */
  readonly home: string;
}

export function NotFound({ home }: NotFoundProps) {
  const say = useHostText();
  return (
    <section>
      <h2>{say('Page not found')}</h2>
      <p>
        {say('There is nothing at this address.')} <a href={home}>{say('Go to the start page')}</a>
      </p>
    </section>
  );
}
