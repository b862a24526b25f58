import { forwardRef, memo, useContext, type ReactNode } from 'react';
import { Shape, ShapeGroup } from '../index.js';
import { Binding, type Props } from './binding.js';
import { Mount } from './mount.js';
import type { ShapeClass, ShapeComponent } from './props.js';
import { Parent, renderMarkers, useMount } from './use-mount.js';

/** Makes the component for a class of shapes or widgets. Call it once, outside any component. */
export function component<Class extends ShapeClass>(type: Class): ShapeComponent<Class> {
  if (!(type?.prototype instanceof Shape)) {
    throw new TypeError(`component takes a class of shapes or widgets, not ${type?.name ?? type}.`);
  }
  const isGroup = type.prototype === ShapeGroup.prototype || type.prototype instanceof ShapeGroup;

  const Component = forwardRef<Shape, Props>((props, ref) => {
    const parent = useContext(Parent);
    if (!parent) throw new Error(`${type.name} must be rendered within a <Canvas>.`);
    if (props.children && !isGroup)
      throw new TypeError(`${type.name} is not a group, and takes no children.`);
    const create = (onEdit: () => void) =>
      new Mount(parent.scene, parent, () => new Binding(type, props, onEdit));
    const mount = useMount(create, props, ref);
    return renderMarkers(mount, isGroup ? (props.children as ReactNode) : undefined);
  });
  Component.displayName = type.name;
  return memo(Component) as ShapeComponent<Class>;
}
