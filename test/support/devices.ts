import type { Keyboard, Mouse } from 'playwright';
import { commands } from 'vitest/browser';

function remote<Device extends object>(name: 'mouse' | 'keyboard'): Device {
  const { device } = commands as unknown as { device(...args: unknown[]): Promise<void> };
  return new Proxy({} as Device, {
    get:
      (_, method) =>
      (...args: unknown[]) =>
        device(name, method, ...args),
  });
}

/** The browser's real mouse. The test page fills the viewport, so positions are client coordinates. */
export const mouse = remote<Mouse>('mouse');
/** The browser's real keyboard. */
export const keyboard = remote<Keyboard>('keyboard');
