import type { NamedExoticComponent, ReactNode, RefAttributes } from 'react';
import type { Shape, ShapeEvents, ShapeGroup } from '../index.js';

/** A class of shapes or widgets whose constructor takes its options. */
export type ShapeClass = new (options: never) => Shape;

/** The words that begin the events whose names have two. */
type FirstWord =
  'aux' | 'before' | 'column' | 'dbl' | 'drag' | 'file' | 'focus' | 'item' | 'key' | 'long' | 'pointer';

type TwoWords<Type, First extends string = FirstWord> = First extends unknown
  ? Type extends `${First}${infer Second}`
    ? `${First}${Capitalize<Second>}`
    : never
  : never;

/** `onDragEnd` for `'dragend'`. */
type HandlerName<Type extends string> =
  `on${Capitalize<[TwoWords<Type>] extends [never] ? Type : TwoWords<Type>>}`;

type EventOf<Instance, Type extends keyof ShapeEvents> = Type extends 'change' | 'commit'
  ? ShapeEvents[Type] & (Instance extends { value: infer Value } ? { readonly value: Value } : unknown)
  : ShapeEvents[Type];

/** A handler for each event: `onClick`, `onPointerDown`, `onDragEnd` and so on. */
export type EventProps<Instance = Shape> = {
  [Type in keyof ShapeEvents as HandlerName<Type>]?: (event: EventOf<Instance, Type>) => void;
} & {
  /** React's name for `onDblClick`. */
  onDoubleClick?: (event: ShapeEvents['dblclick']) => void;
};

type OptionsOf<Class extends ShapeClass> =
  ConstructorParameters<Class> extends [] ? object : NonNullable<ConstructorParameters<Class>[0]>;

/** The props of a class's component: its options and events, children for a group, and `defaultValue` for a widget. */
export type ShapeProps<Class extends ShapeClass> = Omit<OptionsOf<Class>, 'children'> &
  EventProps<InstanceType<Class>> &
  (InstanceType<Class> extends ShapeGroup ? { children?: ReactNode } : unknown) &
  (OptionsOf<Class> extends { value?: infer Value }
    ? 'value' extends keyof OptionsOf<Class>
      ? { defaultValue?: Value }
      : unknown
    : unknown);

/** The component for a class. Its `ref` gives the instance. */
export type ShapeComponent<Class extends ShapeClass> = NamedExoticComponent<
  ShapeProps<Class> & RefAttributes<InstanceType<Class>>
>;
