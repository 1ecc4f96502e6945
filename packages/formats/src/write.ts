import type { Plan } from '@rebaropt/model';
import { jsonBytes } from './json/text.ts';

export const OUTPUT_FORMATS = ['xlsx', 'pdf', 'csv', 'json'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export async function writePlan(plan: Plan, format: OutputFormat): Promise<Uint8Array> {
  if (format === 'json') return jsonBytes(plan);
  throw new Error(`The ${format} writer is not built yet.`);
}
