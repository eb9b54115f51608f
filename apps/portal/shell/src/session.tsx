import { UserContext, type User } from '@mullion/portal';
import { useEffect, useState, type ReactNode } from 'react';
import { announceSession } from './keep-in-step.ts';
import { queryClient } from './query-client.ts';
import { SignInDialog, SignInPage } from './sign-in.tsx';

interface SessionProps {
  /** Who is signed in now. */
  readonly user: User | undefined;
  readonly children: ReactNode;
  refresh(): Promise<void>;
}

/** A page belongs to the first user who signs in. While they are not signed in, their work stays behind a dialog. */
export function Session({ user, children, refresh }: SessionProps) {
  const [owner, setOwner] = useState(user);
  if (user && !owner) setOwner(user);
  const isLocked = user?.id !== owner?.id;
  const other = isLocked ? user?.id : undefined;

  // Another user gets a fresh page. If the browser asks about unsaved work and is told to stay, it remains locked.
  useEffect(() => void (other && location.reload()), [other]);
  // What failed to load meanwhile is fetched as the lock lifts.
  useEffect(() => (isLocked ? () => void queryClient.invalidateQueries() : undefined), [isLocked]);

  function onSignedIn() {
    announceSession();
    return refresh();
  }

  if (!owner) return <SignInPage onSignedIn={onSignedIn} />;
  return (
    <UserContext value={owner}>
      {children}
      {isLocked && <SignInDialog owner={owner.id} other={other} onSignedIn={onSignedIn} />}
    </UserContext>
  );
}
