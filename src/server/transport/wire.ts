import { BinaryReader, BinaryWriter, WireType } from '@bufbuild/protobuf/wire';
import { SolveResponse } from '../../protocol/equibid/v1/solver';

/** A writer that has grown past this is not kept. */
const MAX_SPARE_BYTES = 64 * 1024;

let spareWriter: BinaryWriter | undefined;

/** As the generated serializer, but without growing a new buffer for each message, or copying it. */
export function encodeResponse(response: SolveResponse): Buffer {
  const writer = spareWriter ?? new BinaryWriter();
  spareWriter = undefined; // One that throws is left half written.
  const bytes = SolveResponse.encode(response, writer).finish();
  if (bytes.length <= MAX_SPARE_BYTES) spareWriter = writer;
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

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
