import { concatenate, show } from '@pal/helpers';
import { decodeFields, encodeFields } from './fields';
import { FormatError } from './format-error';
import { keyedData, structureOf, VALUE_SCHEMA, type Structure } from './schema';
import {
  FILE_HEADER,
  fileHeader,
  payloadOf,
  rootSection,
  section,
  sourceOf,
  trailer,
  VALUE,
  walkSections,
} from './sections';
import type { Bytes } from './sections';

/** One of the classes of {@link Structure}. */
export interface StructureClass<T> {
  name: string;
  fromData(data: never): T;
}

/** The bytes of a structure's file, in pieces. */
export function valuePieces(value: Structure): Uint8Array[] {
  const payload = encodeFields(VALUE_SCHEMA, keyedData(value));
  return [fileHeader(), ...section(VALUE, payload), ...trailer(FILE_HEADER)];
}

/** A structure as the bytes of a file, directories included. The same input gives the same bytes. */
export function serialize(value: Structure): Uint8Array<ArrayBuffer> {
  return concatenate(valuePieces(value));
}

/**
 * Verifies every byte of a file and gives its structure, or throws a {@link FormatError}. The
 * structure is made of views of `bytes`, which must then stay as they are. Bytes that do not start
 * at a multiple of 4 are copied first. With `type`, a file of another class is refused.
 */
export function deserialize<T extends Structure = Structure>(
  bytes: Bytes,
  type?: StructureClass<T>,
): T {
  if (type !== undefined && typeof type?.fromData !== 'function') {
    throw new TypeError(`type must be a class such as CompactManacher, got ${show(type)}`);
  }
  const source = sourceOf(bytes);
  const root = rootSection(source);
  if (root.tag !== VALUE)
    throw new FormatError('foreign', 'it is an archive: open it with Archive.from');
  for (const other of walkSections(source))
    if (other.offset !== root.offset) payloadOf(source, other);
  const value = structureOf(decodeFields(VALUE_SCHEMA, payloadOf(source, root)));
  return type === undefined || value.constructor === (type as unknown)
    ? (value as T)
    : recast(value, type);
}

/** The ESM and CJS builds each have their own copy of a class, and either takes the other's data. */
function recast<T>(value: Structure, type: StructureClass<T>): T {
  const data = value.toData();
  try {
    return type.fromData(data as never);
  } catch (cause) {
    throw new FormatError('foreign', `it holds a ${data.type}, not a ${type.name}`, { cause });
  }
}
