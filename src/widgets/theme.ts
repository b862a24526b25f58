import { kinds, type Color, type Kind } from '../index.js';
import { check, fail, record } from './checks.js';

/** The tokens that all widgets draw with. */
export interface Theme {
  /** Behind everything. */
  readonly background: Color;
  /** The fill of controls, cards and popups. */
  readonly surface: Color;
  /** Text, and the tint of what is hovered or pressed. */
  readonly text: Color;
  /** Text of less weight. */
  readonly muted: Color;
  /** The outline by which a control is recognised. */
  readonly border: Color;
  /** Lines and tracks that only decorate. */
  readonly divider: Color;
  /** What is chosen, focused or primary. */
  readonly accent: Color;
  /** Text and marks on `accent` and on `danger`. */
  readonly onAccent: Color;
  /** Errors, and actions that destroy. */
  readonly danger: Color;
  /** A CSS list of font families. */
  readonly fontFamily: string;
  /** Of ordinary text. */
  readonly fontSize: number;
  /** Of the corners of controls. */
  readonly radius: number;
  /** Of buttons, fields and rows. */
  readonly controlHeight: number;
}

/** The default theme. */
export const lightTheme: Theme = Object.freeze({
  background: '#f3f4f8',
  surface: '#ffffff',
  text: '#1a1d26',
  muted: '#535b6e',
  border: '#838b9d',
  divider: '#dcdfe8',
  accent: '#2c50cc',
  onAccent: '#ffffff',
  danger: '#bf2630',
  fontFamily: 'system-ui, sans-serif',
  fontSize: 14,
  radius: 6,
  controlHeight: 32,
});

/** Light on dark. */
export const darkTheme: Theme = Object.freeze({
  ...lightTheme,
  background: '#11141c',
  surface: '#1d222e',
  text: '#e8ebf2',
  muted: '#a6afc3',
  border: '#6d778e',
  divider: '#343c4f',
  accent: '#8aa8ff',
  onAccent: '#0e1424',
  danger: '#ff9592',
});

/** How much of `text` tints a hovered and a pressed control, and the opacity of a disabled one. */
export const STRENGTH = { hovered: 0.07, pressed: 0.14, disabled: 0.45 };

/** The tokens that are not colours. */
const METRICS: Record<string, Kind> = {
  fontFamily: kinds.text,
  fontSize: kinds.positive,
  radius: kinds.nonNegative,
  controlHeight: kinds.positive,
};

export const TOKENS = Object.keys(lightTheme) as (keyof Theme)[];

export const isColorToken = (token: string): boolean => !Object.hasOwn(METRICS, token);

/** A theme that could still change is copied. */
export const themeKind: Kind<Theme> = {
  name: 'theme',
  check(name, theme: Theme) {
    for (const token of Object.keys({ ...lightTheme, ...record(name, theme) }) as (keyof Theme)[]) {
      if (!TOKENS.includes(token)) fail(`A key of ${name}`, token, 'the name of a token');
      check(`${name}.${token}`, theme[token], METRICS[token] ?? kinds.color);
    }
    return Object.isFrozen(theme) ? theme : Object.freeze({ ...theme });
  },
};
