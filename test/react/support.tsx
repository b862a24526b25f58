import type { ShapeGroup, Window } from 'nixie-ui';
import { Canvas, type CanvasProps } from 'nixie-ui/react';
import { Component, createRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, vi } from 'vitest';
import { add } from '../window/page-support.js';

/** Fails the test if React warns. Returns the spy, for a test that expects errors to clear. */
export function forbidWarnings() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => {
    const { calls } = spy.mock;
    spy.mockRestore();
    expect(calls).toEqual([]);
  });
  return spy;
}

/** A React root at the page's corner, whose renders are committed at once. */
export function openRoot() {
  const warnings = forbidWarnings();
  const element = add('div', 'position:fixed;left:0;top:0');
  const root = createRoot(element);
  onTestFinished(() => root.unmount());
  return { element, warnings, render: (node: ReactNode) => flushSync(() => root.render(node)) };
}

/** An open Canvas of 300 by 200. `show` gives it other children. */
export async function openCanvas(children: ReactNode, props?: CanvasProps) {
  const { render, warnings } = openRoot();
  const ref = createRef<Window>();
  const show = (children: ReactNode) =>
    render(
      <Canvas width={300} height={200} renderer="canvas" ref={ref} {...props}>
        {children}
      </Canvas>,
    );
  show(children);
  await ref.current!.open();
  return { win: ref.current!, show, warnings };
}

export const namesIn = (group: ShapeGroup): string => group.children.map(({ name }) => name).join(' ');

/** Shows the message of what its children threw. */
export class Boundary extends Component<{ children: ReactNode; fallback(message: string): ReactNode }> {
  override state = { message: '' };

  static getDerivedStateFromError = ({ message }: Error) => ({ message });

  override render(): ReactNode {
    return this.state.message ? this.props.fallback(this.state.message) : this.props.children;
  }
}
