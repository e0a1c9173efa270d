/** The TypeScript client, `equibid/client`. `docs/connectors.md` is its manual. */
export type { Connection, Tls } from './connection';
export { EquibidError, type ErrorCode, TerminalError } from './error';
export * from './landscapes/ad-apis';
export type { Algorithm, SolveOptions, SolveProgress } from './solve/options';
export type { Answer, Connector, Measurement, Platform, Query, Reply } from './solve/platform';
export { type CallOptions, deleteSession, getSession, listSessions } from './sessions';
export { solve } from './solve/solve';

// What the functions above return is the protocol's own messages.
export {
  type Allocation,
  Constraint,
  Session,
  SessionState,
  SessionSummary,
  Solution,
  Status,
  WarningCode,
} from '../../src/protocol/equibid/v1/solver';

/** The generated stubs and every message, for those who would rather drive the stream. */
export * as protocol from '../../src/protocol/equibid/v1/solver';
