import { promisify } from 'node:util';
import { Server, ServerCredentials, type ServerDuplexStream } from '@grpc/grpc-js';
import { SolverServiceService } from '../../src/protocol/equibid/v1/solver';
import type { SolveRequest, SolveResponse } from '../../src/protocol/equibid/v1/solver';
import type { Transcript } from './load';

/**
 * The least that a grpc-js server can do: decode each request and encode the reply that a daemon
 * once gave. A session's id starts with the number of its transcript. Resolves with the address.
 */
export async function startBareServer(transcripts: readonly Transcript[]): Promise<string> {
  function solve(stream: ServerDuplexStream<SolveRequest, SolveResponse>): void {
    let replies: Transcript = [];
    let sent = 0;
    stream.on('data', ({ message }: SolveRequest) => {
      if (message?.$case === 'start') {
        replies = transcripts[parseInt(message.value.sessionId)];
        stream.write(replies[sent++]);
      }
      stream.write(replies[sent++]);
      if (sent === replies.length) stream.end();
    });
  }

  const server = new Server({ 'grpc.enable_channelz': 0 });
  server.addService({ solve: SolverServiceService.solve }, { solve });
  const bind = promisify(server.bindAsync.bind(server));
  return `127.0.0.1:${await bind('127.0.0.1:0', ServerCredentials.createInsecure())}`;
}
