import { Component, Suspense, type ReactNode } from 'react';
import { describeError } from '../errors/describe-error.ts';
import type { Owner } from '../lifetime/scope.ts';
import { Failure } from './failure.tsx';

interface BoundaryProps {
  readonly owner: Owner;
  readonly children: ReactNode;
}

interface BoundaryState {
  /** `isFinal` once it is clear that no other release will take over; until then the user sees no error. */
  readonly failure?: { readonly error: unknown; readonly isFinal?: boolean };
}

/** Keeps a view's failure in the view's place, and tells the host, which may have a better release. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: { error } };
  }

  override componentDidCatch(error: unknown) {
    const show = () => this.setState({ failure: { error, isFinal: true } });
    const recovery = this.props.owner.crashed(error);
    if (recovery) recovery.then(show, show);
    else show();
  }

  override render() {
    const { owner, children } = this.props;
    const { failure } = this.state;
    if (!failure) return <Suspense>{children}</Suspense>;
    if (!failure.isFinal) return null;
    const retry = () => owner.retry().finally(() => this.setState({ failure: undefined }));
    return (
      <Failure
        title={`${owner.name} could not be shown.`}
        reason={describeError(failure.error)}
        retry={retry}
      />
    );
  }
}
