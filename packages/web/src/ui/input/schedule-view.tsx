import type { VNode } from 'preact';
import { settingsInForce } from '../../state/selectors.ts';
import type { Store } from '../../state/store.ts';
import { hasRows } from '../../state/table.ts';
import { Messages } from '../parts/messages.tsx';
import { JobTable } from './job-table.tsx';
import { SourceCard } from './source-card.tsx';
import { TypedTable } from './typed-table.tsx';

export function ScheduleView({ store }: { store: Store }): VNode {
  const { sources, table, isTableOpen, reading } = store.state;
  const job = reading?.job;
  return (
    <>
      {sources.map((source) => (
        <SourceCard key={source.id} store={store} source={source} />
      ))}
      {(isTableOpen || hasRows(table)) && <TypedTable store={store} />}
      <Messages kind="warning" texts={job?.warnings?.map(({ message }) => message) ?? []} />
      {job && <JobTable job={job} units={settingsInForce(store.state).settings.units} />}
      {job?.notes && <p class="muted small">{job.notes}</p>}
    </>
  );
}
