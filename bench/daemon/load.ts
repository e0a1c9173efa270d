/** The client's side of the benchmarks: bare stubs, so that the load takes little of the machine. */
import { credentials } from '@grpc/grpc-js';
import { SolverServiceClient, Start, Status } from '../../src/protocol/equibid/v1/solver';
import type { SolveResponse } from '../../src/protocol/equibid/v1/solver';
import { remembering, smooth } from '../families';
import { generate } from '../instances';
import { problemOf, type Instance } from '../play';
import { answerTo } from './answers';

export const CONCURRENT_SESSIONS = 100;

/** All that a daemon sent on one stream. */
export type Transcript = readonly SolveResponse[];

/** A problem ready to be sent. */
export interface Job {
  readonly instance: Instance;
  readonly start: Start;
}

export function jobOf(instance: Instance): Job {
  const { platforms, budget, targetRoas } = problemOf(instance);
  const ladders = platforms.map(({ id, levels }) => ({ id, levels }));
  const problem = { platforms: ladders, budget, targetRoas };
  return { instance, start: Start.fromPartial({ problem }) };
}

/** Problems of 10 platforms × 1,000 levels. Their curves are cached, to spare the client. */
export function smallJobs(): Job[] {
  return Array.from({ length: CONCURRENT_SESSIONS }, (_, seed) => {
    const instance = generate(smooth, 10, 1000, seed);
    return jobOf({ ...instance, curves: instance.curves.map(remembering) });
  });
}

/** A connection of its own. */
export function connect(address: string): SolverServiceClient {
  return new SolverServiceClient(address, credentials.createInsecure(), {
    'grpc.max_receive_message_length': -1,
    'grpc.use_local_subchannel_pool': 1,
    'grpc.enable_channelz': 0,
    'grpc.enable_retries': 0,
    'grpc.enable_http_proxy': 0,
  });
}

/** Plays a session to a proved optimum, or leaves its stream open after so many rounds. */
export function runJob(
  stub: SolverServiceClient,
  job: Job,
  rounds = Infinity,
): Promise<Transcript> {
  const call = stub.solve();
  call.write({ message: { $case: 'start', value: job.start } });
  const transcript: SolveResponse[] = [];
  return new Promise((resolve, reject) => {
    call.on('error', reject).on('data', (response: SolveResponse) => {
      const { message } = response;
      transcript.push(response);
      if (message?.$case === 'queries') {
        if (rounds-- === 0) return resolve(transcript);
        const answers = message.value.queries.map((query) => answerTo(job.instance, query));
        call.write({ message: { $case: 'answers', value: { answers } } });
      } else if (message?.$case === 'solution') {
        if (message.value.status === Status.STATUS_OPTIMAL) resolve(transcript);
        else reject(new Error(`a session ended with ${message.value.status}`));
      }
    });
  });
}

/** Runs each job so many times over, all jobs at once on one connection. */
export async function runJobs(
  address: string,
  jobs: readonly Job[],
  times: number,
): Promise<Transcript[]> {
  const stub = connect(address);
  const repeat = async (job: Job): Promise<Transcript> => {
    for (let time = 1; time < times; time++) await runJob(stub, job);
    return runJob(stub, job);
  };
  return Promise.all(jobs.map(repeat)).finally(() => stub.close());
}
