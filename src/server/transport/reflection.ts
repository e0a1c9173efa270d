import { readFileSync } from 'node:fs';
import type { Server } from '@grpc/grpc-js';
import type { PackageDefinition } from '@grpc/proto-loader';
import { ReflectionService } from '@grpc/reflection';
import { messagesAt } from './wire';

/** `FileDescriptorSet.file`. */
const FILES_PATH = [1];

/**
 * Describes the solver and health services. The descriptors are buf's own, from
 * `make proto-descriptors`, because `buf curl` rejects those that proto-loader rebuilds.
 */
export function addReflection(server: Server): void {
  const set = readFileSync(require.resolve('equibid/proto/descriptors.binpb'));
  const definition = { all: { fileDescriptorProtos: [...messagesAt(set, FILES_PATH)] } };
  new ReflectionService(definition as unknown as PackageDefinition).addToServer(server);
}
