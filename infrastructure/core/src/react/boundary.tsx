import { Activity, Component, Suspense, type ReactNode } from 'react';
import { describeError } from '../errors/describe-error.ts';
import { Failure } from './failure.tsx';
import type { Screen, Surface } from './placement.ts';

interface BoundaryProps {
  readonly screen: Screen;
  readonly surface: Surface;
  /**
   * Puts an element around the content, with this key. A failure replaces that element whole, as React
   * can't take out nodes one by one which a translator or an extension has moved.
   */
  wrap?(content: ReactNode, key: string): ReactNode;
  readonly children: ReactNode;
}

type BoundaryState =
  /** It is `waiting` while an error may yet pass, or another release may take over. */
  { readonly shows: 'content' | 'waiting' } | { readonly shows: 'failure'; readonly error: unknown };

/** Keeps a view's failure in the view's place, and tells the host. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = { shows: 'content' };
  private isPaused = false;
  private verdict: BoundaryState | undefined;
  /** What it threw before it was last tried again. */
  private earlier: unknown;

  static getDerivedStateFromError(): BoundaryState {
    return { shows: 'waiting' };
  }

  override componentDidMount() {
    const { screen, surface } = this.props;
    surface.setPaused = (isPaused) => {
      this.isPaused = isPaused;
      this.setState(surface.hasFailed ? this.state : { shows: 'content' });
    };
    screen.mounted?.(surface);
  }

  override componentDidCatch(error: unknown) {
    const { screen, surface } = this.props;
    if (this.isPaused) return surface.view?.scope.report('dispose', error);
    // Several parts of a view may throw at once, or throw again as they unmount. The first error decides.
    if (surface.hasFailed) return this.verdict && this.setState(this.verdict);
    surface.hasFailed = true;
    const decide = (isWorthAnother?: unknown) =>
      isWorthAnother === true
        ? this.renderAgain(error)
        : this.setState((this.verdict = { shows: 'failure', error }));
    const isStuck = error instanceof Object && error === this.earlier;
    const recovery = isStuck ? screen.retried?.(surface, true) : screen.crashed(surface, error);
    if (recovery) recovery.then(decide, decide);
    else decide();
  }

  private renderAgain(error: unknown) {
    this.earlier = error;
    this.verdict = undefined;
    this.props.surface.hasFailed = false;
    this.setState({ shows: 'content' });
  }

  override render() {
    const { screen, surface, children, wrap = (content) => content } = this.props;
    const { state } = this;
    const waiting = screen.Waiting && <screen.Waiting surface={surface} />;
    if (state.shows === 'content') {
      const content = <Suspense fallback={waiting}>{children}</Suspense>;
      return wrap(<Activity mode={this.isPaused ? 'hidden' : 'visible'}>{content}</Activity>, 'content');
    }
    if (state.shows !== 'failure') return wrap(waiting, 'failure');

    const retry = async () => {
      screen.retried?.(surface, false);
      this.renderAgain(state.error);
    };
    return wrap(
      <Failure
        title="{module} could not be shown."
        module={surface.owner.name}
        viewTitle={surface.view?.title}
        reason={describeError(state.error)}
        retry={retry}
      />,
      'failure',
    );
  }
}
