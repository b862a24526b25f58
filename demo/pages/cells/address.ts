import { V, type Vector } from 'nixie-ui';

export const COLUMNS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
export const ROWS = Array.from({ length: 100 }, (_, row) => `${row}`);

/** The name of the cell in column `x` and row `y`, such as `B7`. */
export const nameOf = ({ x, y }: Vector): string => COLUMNS[x] + ROWS[y];

/** The column and row of a name, or null if there is no such cell. */
export function placeOf(name: string): Vector | null {
  return /^[A-Z]\d\d?$/.test(name) ? V(COLUMNS.indexOf(name[0]), Number(name.slice(1))) : null;
}
