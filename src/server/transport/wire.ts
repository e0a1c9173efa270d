import { BinaryReader, WireType } from '@bufbuild/protobuf/wire';

/** The bytes of each message found at a path of field numbers, without decoding any of them. */
export function* messagesAt(bytes: Uint8Array, path: readonly number[]): Generator<Uint8Array> {
  const [field, ...rest] = path;
  const reader = new BinaryReader(bytes);
  while (reader.pos < reader.len) {
    const [number, wireType] = reader.tag();
    if (number !== field || wireType !== WireType.LengthDelimited) reader.skip(wireType, number);
    else if (rest.length === 0) yield reader.bytes();
    else yield* messagesAt(reader.bytes(), rest);
  }
}

/**
 * Cuts a message between its fields, into pieces of about this size. Each piece is itself a message
 * of that type, with some of the fields.
 */
export function* piecesOf(bytes: Uint8Array, size: number): Generator<Uint8Array, void> {
  const reader = new BinaryReader(bytes);
  while (reader.pos < reader.len) {
    const from = reader.pos;
    while (reader.pos < Math.min(from + size, reader.len)) {
      const [number, wireType] = reader.tag();
      reader.skip(wireType, number);
    }
    yield bytes.subarray(from, reader.pos);
  }
}
