import { onTestFinished } from 'vitest';
import { cdp } from 'vitest/browser';
import type { WindowOptions } from '../../src/index.js';
import { mouse } from '../support/devices.js';
import { scene } from './support.js';

/** Calls the DevTools protocol, for the input that Playwright has no method for. */
export const devtools = (method: string, parameters: object = {}): Promise<unknown> =>
  (cdp() as { send(method: string, parameters: object): Promise<unknown> }).send(method, parameters);

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Long enough for observers and the frame that they ask for. */
export async function settle(): Promise<void> {
  for (let i = 0; i < 3; i++) await nextFrame();
}

/** Adds an element that goes with the test. */
export function add<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style: string,
  parent: ParentNode = document.body,
) {
  const element = document.createElement(tag);
  element.style.cssText = style;
  parent.append(element);
  onTestFinished(() => element.remove());
  return element;
}

/** The usual scene, open; at the page's corner unless `parent` is given. The mouse starts outside it. */
export async function openScene(options: WindowOptions = {}) {
  await mouse.move(1200, 700);
  const parts = scene({ ...options, parent: options.parent ?? add('div', 'position:fixed;left:0;top:0') });
  await parts.win.open();
  return parts;
}

/** Collects the errors that reach the page, in place of the test runner. */
export function catchErrors(): string[] {
  const messages: string[] = [];
  const listener = (event: ErrorEvent) => {
    event.preventDefault();
    messages.push(event.message);
  };
  addEventListener('error', listener);
  onTestFinished(() => removeEventListener('error', listener));
  return messages;
}

/** Collects, for each event of a type, whether the browser's own response was prevented. */
export function watchDefaults(type: string): boolean[] {
  const prevented: boolean[] = [];
  const listener = (event: Event) => prevented.push(event.defaultPrevented);
  addEventListener(type, listener);
  onTestFinished(() => removeEventListener(type, listener));
  return prevented;
}

export function pixelAt(canvas: HTMLCanvasElement, x: number, y: number): number[] {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.drawImage(canvas, -x, -y);
  return [...context.getImageData(0, 0, 1, 1).data];
}

export const TEAL = [0, 128, 128, 255];
export const WHITE = [255, 255, 255, 255];
