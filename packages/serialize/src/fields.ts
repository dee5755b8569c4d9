/** The inner layer of the format: a tree of tagged fields, read and written by a schema. */
import { show } from '@pal/helpers';
import { ALIGNMENT, isSkippable, readTag, readUint64, tagged, viewOf } from './bytes';
import { FormatError } from './format-error';

const FIELD_HEADER = 16;

const ARRAYS = { u8: Uint8Array, u16: Uint16Array, u32: Uint32Array };
const KINDS = { number: 0, u8: 1, u16: 2, text: 3, u32: 4, group: 5 };

const ENCODER = /* @__PURE__ */ new TextEncoder();
const DECODER = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });
const PADDINGS = /* @__PURE__ */ Array.from(
  { length: ALIGNMENT },
  (_, size) => new Uint8Array(size),
);

export type Data = Record<string, unknown>;

/** A property of plain data, and its type. A group may be absent, and a list of groups empty. */
type Field = [key: string, type: Exclude<keyof typeof KINDS, 'group'> | Schema, list?: 'list'];

export interface Schema {
  /** By tag, in the order in which they are written. */
  fields: Record<string, Field>;
  /** Properties that the tag of the group implies. */
  implied?: Data;
}

function kindOf(type: Field[1]): number {
  return KINDS[typeof type === 'string' ? type : 'group'];
}

/** Adds the pieces of a field to `pieces`, and gives their length. */
function addField(pieces: Uint8Array[], tag: string, type: Field[1], value: unknown): number {
  if (type === 'number') {
    pieces.push(tagged(FIELD_HEADER, tag, KINDS.number, value as number));
    return FIELD_HEADER;
  }
  if (typeof type !== 'string') {
    const header = pieces.push(PADDINGS[0]) - 1;
    const length = addFields(pieces, type, value as Data);
    pieces[header] = tagged(FIELD_HEADER, tag, KINDS.group, length);
    return FIELD_HEADER + length;
  }
  const array = type === 'text' ? ENCODER.encode(value as string) : (value as Uint8Array);
  const { byteLength } = array;
  if (byteLength === 0) return 0;
  const padding = PADDINGS[(ALIGNMENT - (byteLength % ALIGNMENT)) % ALIGNMENT];
  const bytes = new Uint8Array(array.buffer, array.byteOffset, byteLength);
  pieces.push(tagged(FIELD_HEADER, tag, KINDS[type], byteLength), bytes, padding);
  return FIELD_HEADER + byteLength + padding.length;
}

function addFields(pieces: Uint8Array[], { fields }: Schema, data: Data): number {
  let length = 0;
  for (const tag in fields) {
    const [key, type, list] = fields[tag];
    for (const value of list ? (data[key] as unknown[]) : [data[key]]) {
      if (value !== undefined) length += addField(pieces, tag, type, value);
    }
  }
  return length;
}

/** The bytes of some data, in pieces. Its arrays are among them, uncopied. */
export function encodeFields(schema: Schema, data: Data): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  addFields(pieces, schema, data);
  return pieces;
}

function decodeBody(type: Exclude<Field[1], 'number'>, body: Uint8Array): unknown {
  if (typeof type !== 'string') return decodeFields(type, body);
  // Browsers do not decode shared memory, hence the copy.
  if (type === 'text') return DECODER.decode(body.slice());
  const { BYTES_PER_ELEMENT } = ARRAYS[type];
  if (body.length % BYTES_PER_ELEMENT !== 0)
    throw new FormatError('damaged', 'an array ends inside an element');
  return new ARRAYS[type](
    body.buffer as ArrayBuffer,
    body.byteOffset,
    body.length / BYTES_PER_ELEMENT,
  );
}

/** Plain data whose arrays are views of `bytes`. */
export function decodeFields({ fields, implied }: Schema, bytes: Uint8Array): Data {
  const data: Data = { ...implied };
  const view = viewOf(bytes);
  for (let at = 0; at < bytes.length;) {
    const body = at + FIELD_HEADER;
    if (body > bytes.length) throw new FormatError('damaged', 'a field is cut short');
    const tag = readTag(bytes, at);
    const kind = view.getUint32(at + 4, true);
    const value = readUint64(view, at + 8);
    at = kind === KINDS.number ? body : body + Math.ceil(value / ALIGNMENT) * ALIGNMENT;
    if (at > bytes.length) throw new FormatError('damaged', `the field ${show(tag)} is too long`);
    if (!Object.hasOwn(fields, tag)) {
      if (isSkippable(tag)) continue;
      throw new FormatError('newer', `it has a field ${show(tag)}`);
    }
    const [key, type, list] = fields[tag];
    if (kind !== kindOf(type) || (!list && key in data)) {
      throw new FormatError('damaged', `the field ${tag} is repeated or of the wrong kind`);
    }
    const decoded =
      type === 'number' ? value : decodeBody(type, bytes.subarray(body, body + value));
    if (list) ((data[key] ??= []) as unknown[]).push(decoded);
    else data[key] = decoded;
  }
  // What is empty is not written.
  for (const [key, type, list] of Object.values(fields)) {
    if (key in data) continue;
    if (list) data[key] = [];
    else if (type === 'number') throw new FormatError('damaged', `a field for ${key} is missing`);
    else if (typeof type === 'string') data[key] = type === 'text' ? '' : new ARRAYS[type](0);
  }
  return data;
}
