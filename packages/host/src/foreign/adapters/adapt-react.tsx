import { shellInfo } from '@mullion/host/shell-info';
import { MullionError, type ViewContext } from '@mullion/infrastructure';
import * as shellReact from 'react';
import type { ComponentType, ReactNode } from 'react';
import { explainReact } from '../explain-failure.ts';
import { findExport } from './find-export.ts';
import type { AdaptedView, ExposedRemote } from './remote-adapter.ts';

type React = Pick<typeof shellReact, 'Component' | 'Suspense' | 'createElement'>;
type RemoteComponent = ComponentType<{ context: ViewContext; basePath: string }>;

interface Renderer {
  createRoot?(element: Element, options: object): { render(tree: ReactNode): void; unmount(): void };
  flushSync?(action: () => void): void;
  render?(tree: ReactNode, element: Element): unknown;
  unmountComponentAtNode?(element: Element): unknown;
}

/** A call would tell for sure, but might do anything. So this rules out what can't be one: another class, or a function that gives nothing. */
function isComponent(value: unknown) {
  if (typeof value !== 'function')
    return /memo|forward_ref|lazy/.test(
      String((Object(value) as { $$typeof?: symbol }).$$typeof?.description),
    );
  const source = String(value);
  const hasBlock = /^(async )?function\b|^(async ?)?(\([^()]*\)|[\w$]+)\s*=>\s*\{/.test(source);
  return (
    'isReactComponent' in Object(value.prototype) ||
    !(/^class\b/.test(source) || (hasBlock && !/\b(return|throw)\b|\[native code\]/.test(source)))
  );
}

/** A component is part of the shell's tree if it has the shell's React, and otherwise gets a root of its own. */
export async function adaptReact(
  remote: ExposedRemote,
  ownVersion?: string,
): Promise<AdaptedView | undefined> {
  // Beside a custom element, a name such as `formatPrice` is a helper's.
  const isHelper = (name: string) => remote.elements.length > 0 && /^(?!default$)[a-z]/.test(name);
  const helpers = Object.entries(remote.exports).flatMap(([name, value]) => (isHelper(name) ? [value] : []));
  const Component = findExport<RemoteComponent>(
    remote,
    (value) => !helpers.includes(value) && isComponent(value),
  );
  if (!Component) return;
  const propsOf = (context: ViewContext) => ({ context, basePath: context.view.basePath });
  if (!ownVersion) {
    return {
      create: (context) => ({
        view: () => (
          <Explainer>
            <Component {...propsOf(context)} />
          </Explainer>
        ),
      }),
    };
  }

  const load = async <T,>(name: string) => Object(await remote.loadShared(name)) as T;
  const react = await load<React>('react');
  const dom = { ...(await load<Renderer>('react-dom')), ...(await load<Renderer>('react-dom/client')) };
  if (typeof react.createElement !== 'function' || !(dom.createRoot ?? dom.render)) {
    const [renderer, change] =
      parseInt(ownVersion) > 18 ? ["'react-dom/client'", 'it'] : ["'react' and 'react-dom'", 'both'];
    const message = `It was built with react ${ownVersion}, but the shell has ${shellInfo.versions.react}, and it offers no renderer of its own. Put ${renderer} into its 'shared' and import ${change} somewhere, or expose a mount function.`;
    throw new MullionError('REQUIRES_UNMET', message);
  }
  const Boundary = defineBoundary(react);

  return {
    mount(element, context, fail = reportError) {
      const content = react.createElement(Component, propsOf(context));
      // Suspense came with React 16.6.
      const waiting = react.Suspense
        ? react.createElement(react.Suspense, { fallback: null }, content)
        : content;
      const tree = react.createElement(Boundary, { onError: (error) => fail(explainReact(error)) }, waiting);
      const root = dom.createRoot?.(element, { onCaughtError() {} });
      // At once, so that a release which can't render is found out before it replaces another.
      if (root) (dom.flushSync ?? ((render) => render()))(() => root.render(tree));
      else dom.render?.(tree, element);
      return () => (root ? root.unmount() : dom.unmountComponentAtNode?.(element));
    },
  };
}

function defineBoundary({ Component }: React) {
  return class extends Component<{ children?: ReactNode; onError(error: unknown): void }> {
    override state = { hasFailed: false };
    static getDerivedStateFromError = () => ({ hasFailed: true });
    override componentDidCatch = (error: unknown) => this.props.onError(error);
    override render = () => (this.state.hasFailed ? null : this.props.children);
  };
}

/** Hands the view's boundary an error in plain words. */
class Explainer extends shellReact.Component<{ children: ReactNode }, { failure?: { error: unknown } }> {
  static getDerivedStateFromError = (error: unknown) => ({ failure: { error } });

  override render() {
    if (this.state?.failure) throw explainReact(this.state.failure.error);
    return this.props.children;
  }
}
