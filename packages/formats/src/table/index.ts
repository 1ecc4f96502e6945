export { readWorkbook } from '../xlsx/read.ts';
export { readSheets } from './read-sheets.ts';
