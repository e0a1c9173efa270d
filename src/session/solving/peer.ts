import type { Answer, Failure, Options, Problem, Round, Solution, Unavailable } from '../../solver';

export type AnyAnswer = Answer | Unavailable;

export interface Start {
  readonly kind: 'start';
  /** Empty if the client chose none. */
  readonly sessionId: string;
  readonly problem: Problem;
  readonly options: Options;
  readonly fromSession?: string;
  readonly answers: readonly AnyAnswer[];
}

export interface Stop {
  readonly kind: 'stop';
  readonly failure?: Failure;
  /** The client leaves because the open queries have no answers yet. */
  readonly waiting?: boolean;
}

export type Request =
  Start | { readonly kind: 'answers'; readonly answers: readonly AnyAnswer[] } | Stop;

export type Reply =
  | { readonly kind: 'started'; readonly sessionId: string }
  | { readonly kind: 'queries'; readonly round: Round }
  | { readonly kind: 'solution'; readonly sessionId: string; readonly solution: Solution };

/** The client's end of one stream, as a session sees it. */
export interface Peer {
  /** True while the client has not read what it was sent. */
  readonly congested: boolean;
  /** True while `take` has nothing to give. */
  readonly quiet: boolean;
  /** The oldest request that has arrived, if any has. Throws if it is malformed. */
  take(): Request | undefined;
  /** Waits for a request, an interruption or a reply to go out. False if the timeout came first. */
  wait(timeoutMs?: number): Promise<boolean>;
  send(reply: Reply): void;
  /** Asks the session to end with this error. Requests that have arrived can still be taken. */
  interrupt(reason: Error): void;
  throwIfInterrupted(): void;
}
