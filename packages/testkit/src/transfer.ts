function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return Object(value) === value ? Object.values(value as object).flatMap(buffersIn) : [];
}

/** Moves every buffer of plain data to a clone, as posting it with a transfer list does. */
export function transferAll<Data>(data: Data): Data {
  return structuredClone(data, { transfer: [...new Set(buffersIn(data))] });
}
