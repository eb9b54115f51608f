import { defineCollection } from '@mullion/infrastructure';
import type { ComponentType, ReactNode } from 'react';
import type { Control } from './control.ts';

/** Every value is text: `true` or `false`, digits, `#rrggbb` or nothing, an image's path, or one choice a line. */
export type PropertyDefinition = {
  readonly name: string;
  readonly label: string;
  readonly default: string;
} & (
  | { readonly kind: 'text' | 'lines' | 'boolean' | 'colour' | 'image' }
  | { readonly kind: 'integer'; readonly min: number; readonly max: number }
  | { readonly kind: 'choice'; readonly options: readonly string[] }
);

export interface PropertyProblem {
  /** The property's name. */
  readonly name: string;
  /** A sentence, which says what is used instead. */
  readonly message: string;
}

export interface RendererProps {
  /** As `readProperties` gives them. */
  readonly properties: Control['properties'];
  /** A manager's controls, already drawn. */
  readonly children?: ReactNode;
  /** A URL for an image of the project, by its path. */
  imageUrl(path: string): string | undefined;
}

/** The only way for a property's value to enter generated code. */
export interface JavaWriter {
  /** A string literal for any text. */
  string(text: string): string;
  /** An integer literal within the range; `min` for a text that is no integer. */
  integer(text: string | undefined, min: number, max: number): string;
  /** Imports a class by its full name, and gives its simple name. */
  use(className: string): string;
}

export interface JavaControl {
  /** The full name of the field's class. */
  readonly className: string;
  readonly constructorArguments?: readonly string[];
  /** Calls on the new field, such as `setText("Hello")`. */
  readonly calls?: readonly string[];
}

/** A kind of control, with all that it needs to be drawn, edited and generated. */
export interface ControlType {
  /** Such as `LabelField`: a legal name in both XML and Java. */
  readonly type: string;
  readonly description: string;
  readonly category: string;
  /** The outline of an icon, as SVG path data on a grid of 16 by 16. */
  readonly icon?: string;
  /** A manager holds other controls. */
  readonly isManager?: boolean;
  readonly properties: readonly PropertyDefinition[];
  readonly renderer: ComponentType<RendererProps>;
  /** What `toJava` and the renderer have to cut or clamp, given the other properties. */
  findProblems?(properties: Control['properties']): readonly PropertyProblem[];
  /** `properties` are as `readProperties` gives them. */
  toJava(properties: Control['properties'], java: JavaWriter): JavaControl;
}

export const controlTypes = defineCollection<ControlType>('designer/control-types');
