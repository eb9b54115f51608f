import { Component, Suspense, type ReactNode } from 'react';
import { describeError } from '../errors/describe-error.ts';
import type { Owner } from '../lifetime/scope.ts';
import { Failure } from './failure.tsx';

interface BoundaryProps {
  readonly owner: Owner;
  readonly children: ReactNode;
}

/** Keeps a view's failure in the view's place, and tells the host, which may have a better release. */
export class Boundary extends Component<BoundaryProps, { failure?: { error: unknown } }> {
  override state: { failure?: { error: unknown } } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: { error } };
  }

  override componentDidCatch(error: unknown) {
    this.props.owner.crashed(error);
  }

  override render() {
    const { owner, children } = this.props;
    const { failure } = this.state;
    if (!failure) return <Suspense>{children}</Suspense>;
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
