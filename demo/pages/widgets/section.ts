import type { Shape } from 'nixie-ui';
import { Card, Label, Row } from 'nixie-ui/widgets';

export function section(title: string, ...children: Shape[]): Card {
  return new Card({ children: [new Label({ label: title, heading: 2 }), ...children] });
}

export function row(...children: Shape[]): Row {
  return new Row({ children, gap: 8, wrap: true });
}
