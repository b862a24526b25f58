// WebKitGTK through W3C WebDriver, with the mouse and keyboard of Playwright, whose own WebKit is a separate download.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const TIMEOUT_MS = 60_000;
/** WebDriver's codes for the keys that type no character. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  ControlOrMeta: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
  ...Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`F${i + 1}`, String.fromCharCode(0xe031 + i)])),
};

/** Marks an error as the driver's lack, not the page's fault. */
export const UNSUPPORTED = "WebKit's driver cannot";

export function unsupported(what: string): never {
  throw new Error(`${UNSUPPORTED} ${what}.`);
}

interface ButtonOptions {
  button?: string;
  clickCount?: number;
}

function keyAction(type: 'keyDown' | 'keyUp', key: string) {
  const value = KEYS[key] ?? key.replace(/^(?:Key|Digit)(.)$/, (_, character) => character.toLowerCase());
  return [...value].length === 1 ? { type, value } : unsupported(`press ${key}`);
}

function buttonAction(type: 'pointerDown' | 'pointerUp', { button = 'left' }: ButtonOptions = {}) {
  return button === 'left' ? { type, button: 0 } : unsupported(`release the ${button} button`);
}

async function request(url: string, method: string, body?: object): Promise<unknown> {
  const response = await fetch(url, {
    method,
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A running browser with one page. */
export class WebKit {
  readonly canUndo = false;
  #pointer = { x: 0, y: 0 };
  #pressed = false;
  readonly #held = new Set<string>();

  private constructor(
    private readonly driver: ChildProcess,
    private readonly session: string,
    readonly version: string,
  ) {}

  static async launch(width: number, height: number): Promise<WebKit> {
    const port = await freePort();
    const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { stdio: 'ignore' });
    await once(driver, 'spawn').catch((cause) => {
      throw new Error('No WebKitWebDriver found. Install webkit2gtk-driver.', { cause });
    });
    try {
      const origin = `http://127.0.0.1:${port}`;
      const isUp = () => request(`${origin}/status`, 'GET').catch(() => false);
      for (const end = Date.now() + TIMEOUT_MS; !(await isUp()) && Date.now() < end;) await sleep(50);
      const { sessionId, capabilities } = (await request(`${origin}/session`, 'POST', {
        capabilities: {},
      })) as {
        sessionId: string;
        capabilities: { browserVersion: string };
      };
      const browser = new WebKit(driver, `${origin}/session/${sessionId}`, capabilities.browserVersion);
      const bars = (await browser.evaluate('outerHeight - innerHeight')) as number;
      await browser.#post('window/rect', { x: 0, y: 0, width, height: height + bars });
      return browser;
    } catch (error) {
      driver.kill();
      throw error;
    }
  }

  goto(url: string): Promise<unknown> {
    return this.#post('url', { url });
  }

  evaluate(expression: string): Promise<unknown> {
    return this.#post('execute/sync', { script: `return ${expression}`, args: [] });
  }

  async close(): Promise<void> {
    await request(this.session, 'DELETE').finally(() => this.driver.kill());
  }

  readonly mouse = {
    move: (x: number, y: number, { steps = 1 } = {}) => this.#act('pointer', this.#moves(x, y, steps)),
    down: (options?: ButtonOptions) => this.#setPressed(true, options),
    up: (options?: ButtonOptions) => this.#setPressed(false, options),
    releaseAll: () => this.#pressed && this.mouse.up(),
    click: (x: number, y: number, options: ButtonOptions = {}) => {
      const click = [buttonAction('pointerDown', options), buttonAction('pointerUp', options)];
      const clicks = Array.from({ length: options.clickCount ?? 1 }, () => click).flat();
      return this.#act('pointer', [...this.#moves(x, y, 1), ...clicks]);
    },
    dblclick: (x: number, y: number) => this.mouse.click(x, y, { clickCount: 2 }),
    // The driver subtracts the last delta of the same device from the next, so each turn gets a device of its own.
    wheel: (deltaX: number, deltaY: number) =>
      [deltaX, deltaY].every(Number.isInteger)
        ? this.#act('wheel', [{ type: 'scroll', ...this.#pointer, deltaX, deltaY }], crypto.randomUUID())
        : unsupported('scroll by a fraction'),
  };

  readonly keyboard = {
    down: (key: string) => {
      if (this.#held.has(key)) unsupported('repeat a key');
      const action = keyAction('keyDown', key);
      this.#held.add(key);
      return this.#act('key', [action]);
    },
    up: (key: string) => {
      this.#held.delete(key);
      return this.#act('key', [keyAction('keyUp', key)]);
    },
    releaseAll: async () => {
      for (const key of this.#held) await this.keyboard.up(key);
    },
    press: (chord: string) => {
      if (/(Control|Meta)\+(Shift\+)?(Key)?[yz]$/i.test(chord)) unsupported('undo or redo');
      const keys = chord.split(/\+(?=.)/);
      const downs = keys.map((key) => keyAction('keyDown', key));
      return this.#act('key', [...downs, ...keys.reverse().map((key) => keyAction('keyUp', key))]);
    },
    type: async (text: string) => {
      for (const character of text) await this.keyboard.press(character === '\n' ? 'Enter' : character);
    },
    insertText: () => unsupported('insert text without keys'),
  };

  #setPressed(pressed: boolean, options?: ButtonOptions): Promise<void> {
    const action = buttonAction(pressed ? 'pointerDown' : 'pointerUp', options);
    this.#pressed = pressed;
    return this.#act('pointer', [action]);
  }

  #moves(x: number, y: number, steps: number): object[] {
    const from = this.#pointer;
    this.#pointer = { x: Math.round(x), y: Math.round(y) };
    return Array.from({ length: steps }, (_, i) => ({
      type: 'pointerMove',
      duration: 0,
      x: Math.round(from.x + ((x - from.x) * (i + 1)) / steps),
      y: Math.round(from.y + ((y - from.y) * (i + 1)) / steps),
    }));
  }

  async #act(type: string, actions: object[], id = type): Promise<void> {
    await this.#post('actions', { actions: [{ type, id, actions }] });
  }

  #post(command: string, body: object): Promise<unknown> {
    return request(`${this.session}/${command}`, 'POST', body);
  }
}
