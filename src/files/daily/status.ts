import { findUsual, keysOf, toHeading } from '../headings/heading';
import type { Layout } from '../tables/layout';
import { cellAt, type Row } from '../tables/table';

/** The campaign's own status outranks a bare one, which may be an ad group's. */
export const STATUSES = [
  keysOf(
    'campaign status, campaign state, campaign delivery, kampagnenstatus, état campagne, ' +
      'estado campaña, status campanha, stato campagna, campagnestatus',
  ),
  keysOf('status, state, effective status, delivery status, état, statut, estado, stato'),
];

const STOPPED = keysOf(
  'paused, campaign paused, removed, deleted, archived, ended, completed, inactive, disabled, ' +
    'off, pausiert, entfernt, beendet, mise en veille, en pause, supprimée, terminée, ' +
    'detenida, en pausa, pausada, retirada, removida, finalizada, in pausa, rimossa, terminata, ' +
    'onderbroken, gepauzeerd, verwijderd, beëindigd',
);

/** Whether all these rows say that their campaign no longer runs. */
export function sayStopped({ headings }: Layout, rows: readonly Row[]): boolean {
  const [status] = findUsual(headings, STATUSES);
  return (
    status !== undefined &&
    rows.every((row) => STOPPED.includes(toHeading(String(cellAt(row, status.index))).key))
  );
}
