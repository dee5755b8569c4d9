import { concatenate } from './bytes';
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
  prototype: T;
  name: string;
}

/** The bytes of a structure's file, in pieces. */
export function valuePieces(value: Structure): Uint8Array[] {
  const payload = encodeFields(VALUE_SCHEMA, keyedData(value));
  return [fileHeader(), ...section(VALUE, payload), ...trailer(FILE_HEADER)];
}

/** A structure as the bytes of a file, directories included. The same input gives the same bytes. */
export function serialize(value: Structure): Uint8Array {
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
  const source = sourceOf(bytes);
  const root = rootSection(source);
  if (root.tag !== VALUE)
    throw new FormatError('foreign', 'it is an archive: open it with Archive.from');
  for (const other of walkSections(source))
    if (other.offset !== root.offset) payloadOf(source, other);
  const value = structureOf(decodeFields(VALUE_SCHEMA, payloadOf(source, root)));
  if (type !== undefined && Object.getPrototypeOf(value) !== type.prototype) {
    throw new FormatError('foreign', `it holds a ${value.toData().type}, not a ${type.name}`);
  }
  return value as T;
}
