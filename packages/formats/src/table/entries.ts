import type { Reading } from '../reading.ts';
import type { TableReport } from '../report.ts';
import { parseSize, type Size } from '../size.ts';
import type { Columns } from './columns.ts';
import { RowSorter } from './row-kinds.ts';
import { type Cell, cellAt, filledCells, type Row, textOf } from './sheet.ts';
import { sizeInRow } from './sizes.ts';
import type { Table } from './split.ts';

/** A row of bars, with what the rows above it say about it. */
export interface Entry {
  row: Row;
  member?: string;
  sectionSize?: Size;
  /** Whether it opens a new member or section. */
  opens: boolean;
}

/** A table with its columns chosen. */
export interface Scene extends Table {
  columns: Columns;
  reading: Reading;
  report: TableReport;
}

const DITTO = /^("|''|”|″|〃|,,|-?do\.?-?|ditto|-"-|-\/\/-)$/i;

function resolveDittos(row: Row, previous: Row | undefined): Row {
  const isDitto = (cell: Cell) => typeof cell === 'string' && cell.length < 6 && DITTO.test(cell);
  if (!previous || !row.cells.some(isDitto)) return row;
  return { ...row, cells: row.cells.map((cell, at) => (isDitto(cell) ? cellAt(previous, at) : cell)) };
}

/** Sorts the table's rows: bars are returned, and all others are reported. */
export function findEntries(
  { sheet, rows, above, header, columns, reading, report }: Scene,
  repeats: Set<Row>,
): Entry[] {
  const sorter = new RowSorter(columns);
  const entries: Entry[] = [];
  let sectionSize = [...above, ...header.rows].map(sizeInRow).findLast(Boolean);
  let member: string | undefined;
  let opens = true;
  for (const written of rows) {
    const row = resolveDittos(written, entries.at(-1)?.row);
    const verdict = repeats.has(written)
      ? { kind: 'other', reason: 'the header again', doubtful: false }
      : sorter.sort(row);
    if (!verdict) {
      const named = textOf(cellAt(row, columns.member?.column)) || member;
      entries.push({ row, member: named, sectionSize, opens: opens || named !== member });
      [member, opens] = [named, false];
      continue;
    }
    report.skipped.push({ row: row.number, reason: verdict.reason });
    if (verdict.doubtful)
      reading.warn(
        'row-skipped',
        { ...sheet.place, row: row.number },
        `skipped as ${verdict.reason}. If it is a bar, give it a mark, size, length and quantity.`,
      );
    if (verdict.kind !== 'text') continue;
    const size = sizeInRow(row) ?? parseSize(textOf(cellAt(row, columns.diameter?.column)));
    const texts = filledCells(row);
    if (size) sectionSize = size;
    // `D12` over rows that state their own sizes is a member's name.
    else if (texts.length === 1) [member, opens] = [textOf(texts[0]).slice(0, 60), true];
  }
  return entries;
}

export function warnOfHiddenRows({ sheet, columns, reading }: Scene, entries: Entry[]): void {
  const rowsWhere = (test: (row: Row) => unknown) =>
    entries.filter(({ row }) => test(row)).map(({ row }) => row.number);
  const telling = [columns.mark, columns.length, columns.quantity].map((heading) => heading?.column);
  const isStruck = (row: Row) => row.struck?.some((column) => telling.includes(column));
  const remedy = 'but read all the same. Delete what should not be cut.';
  reading.warnOfRows(
    'hidden-rows',
    sheet.place,
    rowsWhere((row) => row.hidden),
    `hidden or filtered out, ${remedy}`,
  );
  reading.warnOfRows('struck-rows', sheet.place, rowsWhere(isStruck), `struck through, ${remedy}`);
}
