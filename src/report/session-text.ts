/** Sessions for a terminal. */
import type { Session, SessionSummary } from '../protocol/equibid/v1/solver';
import { printable } from '../protocol/text';
import { counted, formatBid, formatCount } from './numbers';
import { planText } from './plan/text';
import { textTable } from './text-table';

const MOST_PENDING_SHOWN = 20;

export function sessionListText(summaries: readonly SessionSummary[]): string {
  if (summaries.length === 0) return 'There are no sessions.\n';
  return `${summaryTable(summaries).join('\n')}\n`;
}

export function sessionText({ summary, pending, problem, solution }: Session): string {
  const parts = [
    summary && sessionListText([summary]),
    pending.length > 0 && `${pendingTable(pending).join('\n')}\n`,
    problem && solution && planText(problem, solution),
  ];
  return parts.filter(Boolean).join('\n');
}

function summaryTable(summaries: readonly SessionSummary[]): string[] {
  const rows = summaries.map(({ sessionId, state, platforms, createTime, updateTime }) => [
    printable(sessionId),
    state.replace('SESSION_STATE_', ''),
    formatCount(platforms),
    formatTime(createTime),
    formatTime(updateTime),
  ]);
  const titles = ['Session', 'State', 'Platforms', 'Started', 'Changed'];
  return textTable([titles, ...rows], [false, false, true]);
}

function pendingTable(pending: Session['pending']): string[] {
  const rows = pending
    .slice(0, MOST_PENDING_SHOWN)
    .map(({ platformId, level, bid }) => [
      printable(platformId),
      String(level),
      bid === undefined ? '-' : formatBid(bid),
    ]);
  const more = pending.length - rows.length;
  return [
    `Waiting for ${counted(pending.length, 'answer')}:`,
    ...textTable([['Platform', 'Level', 'Bid'], ...rows], [false, true, true]),
    ...(more > 0 ? [`and ${formatCount(more)} more, which --json lists`] : []),
  ];
}

function formatTime(time: Date | undefined): string {
  return time?.toISOString().replace(/\.\d+/, '') ?? '-';
}
