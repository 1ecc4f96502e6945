export { writeOffcuts } from './csv/write.ts';
export { COLUMN_ROLES, type ColumnRole, type InputFile, type ReadOptions } from './input.ts';
export { writeJob } from './json/job.ts';
export { isSavedPlan, readPlan } from './json/plan.ts';
export { readInventory, readJob } from './read-job.ts';
export { describeReport, ImportError, type ImportReport, type TableReport } from './report.ts';
export { parseSize, type Size } from './size.ts';
export { OUTPUT_FORMATS, type OutputFormat, writeComparison, writePlan, writeTemplate } from './write.ts';
