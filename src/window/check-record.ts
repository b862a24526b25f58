import type { Vector } from '../geometry/vector.js';
import type { InputRecord } from '../input/records.js';
import { fail, finite, text, vector } from '../properties/checks.js';

/** Throws unless a record, which a program may have made, has what its type needs. */
export function checkRecord(record: InputRecord): InputRecord {
  const type = record?.type;
  const fields = record as Record<'position' | 'delta', Vector> &
    Record<'code' | 'key' | 'text', string> &
    InputRecord;
  if (/^(pointer(down|up|move|cancel|leave)|wheel)$/.test(type)) {
    vector('position', fields.position);
    if (type === 'wheel') vector('delta', fields.delta);
  } else if (/^key(down|up)$/.test(type)) {
    text('code', fields.code);
    text('key', fields.key);
  } else if (/^(text|composition)$/.test(type)) {
    text('text', fields.text);
  } else if (!/^(focus|blur|show|hide|pause|resume)$/.test(type)) {
    fail('type', type, 'the type of an input record');
  }
  finite('time', record.time ?? 0);
  return record;
}
