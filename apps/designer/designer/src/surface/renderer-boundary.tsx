import { Component, Suspense, type ReactNode } from 'react';

interface RendererBoundaryProps {
  /** What was drawn. When any of it changes, the renderer gets another try. */
  readonly inputs: readonly unknown[];
  readonly fallback: ReactNode;
  readonly children: ReactNode;
  onError(error: unknown): void;
}

interface RendererBoundaryState {
  readonly hasFailed: boolean;
  readonly inputs: readonly unknown[];
}

/** Without it, one control's error would count as a crash of the whole Designer. */
export class RendererBoundary extends Component<RendererBoundaryProps, RendererBoundaryState> {
  override state: RendererBoundaryState = { hasFailed: false, inputs: this.props.inputs };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  static getDerivedStateFromProps({ inputs }: RendererBoundaryProps, state: RendererBoundaryState) {
    return inputs.every((input, index) => input === state.inputs[index])
      ? null
      : { hasFailed: false, inputs };
  }

  override componentDidCatch(error: unknown) {
    this.props.onError(error);
  }

  override render() {
    return this.state.hasFailed ? this.props.fallback : <Suspense>{this.props.children}</Suspense>;
  }
}
