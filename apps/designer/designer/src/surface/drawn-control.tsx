import { readProperties, type Control, type ControlType, type RendererProps } from '@mullion/designer';
import type { ModuleContext } from '@mullion/infrastructure';
import { ModuleStyles } from '@mullion/infrastructure/react';
import { memo } from 'react';
import { describeFailure } from '../documents/describe-failure.ts';
import { RendererBoundary } from './renderer-boundary.tsx';
import styles from './surface.module.css';

/** What every control of a screen is drawn with. */
export interface Palette extends Pick<RendererProps, 'imageUrl'> {
  readonly types: ReadonlyMap<string, ControlType>;
  readonly context: ModuleContext;
}

interface DrawnControlProps {
  readonly control: Control;
  /** The controls from this one down to the selected one; absent, and so unchanged, off that path. */
  readonly selection: readonly Control[] | undefined;
  readonly palette: Palette;
}

export function drawChildren({ control, selection, palette }: DrawnControlProps) {
  const rest = selection?.slice(1);
  return control.children.map((child) => (
    <DrawnControl
      key={child.id}
      control={child}
      selection={child === rest?.[0] ? rest : undefined}
      palette={palette}
    />
  ));
}

const DrawnControl = memo(function DrawnControl(props: DrawnControlProps) {
  const { control, selection, palette } = props;
  const { context, types, imageUrl } = palette;
  const type = types.get(control.type);
  const { values = {}, problems = [] } = type ? readProperties(control, type) : {};
  const flaws = problems.map(({ message }) => message);
  if (type && !type.isManager && control.children.length > 0)
    flaws.push('It is not a manager, so the controls inside it are left out.');
  const children = control.children.length > 0 && (
    <ModuleStyles of={context}>{drawChildren(props)}</ModuleStyles>
  );

  const placeholder = (reason: string) => (
    <div className={styles.placeholder}>
      <p>
        <strong>{control.type}</strong> {reason}
      </p>
      {children}
    </div>
  );

  function report(cause: unknown) {
    const message = `The renderer of '${control.type}' threw: ${describeFailure(cause)}`;
    context.log({ level: 'error', phase: 'render', code: 'RENDERER_FAILED', message, cause });
  }

  return (
    <div
      className={styles.control}
      data-control={control.id}
      data-type={control.type}
      data-selected={selection?.length === 1 || undefined}
      data-flawed={flaws.length > 0 || undefined}
      title={flaws.join('\n') || undefined}
      draggable
    >
      {type ? (
        <RendererBoundary
          inputs={[type, control.properties]}
          fallback={placeholder('could not be drawn.')}
          onError={report}
        >
          <type.renderer properties={values} imageUrl={imageUrl}>
            {children}
          </type.renderer>
        </RendererBoundary>
      ) : (
        placeholder('is not available. This placeholder keeps its settings.')
      )}
    </div>
  );
});
