import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { CASE_STUDY, readJson } from './command.mjs';

async function save(path, sheets) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of sheets) book.addWorksheet(name).addRows(rows);
  await book.xlsx.writeFile(path);
  return path;
}

/** The case study laid out as its authors keep it: layers in mm, and a sheet per size in unstated metres. */
export function writeAuthorsWorkbooks(folder) {
  const { layers, pieces, settings } = readJson(CASE_STUDY);
  const data = [
    ['Description', 'Contents'],
    ['Concrete cover', 50],
    ['Maximum rebar length', 12_000],
    ...[40, 25].map((size) => [`Rebar unit weight H${size}`, settings.unitWeightKgPerM[size]]),
    ['Inner gap of coupler >H32', 30],
    ['Inner gap of coupler <H32', 20],
  ];
  const runs = [
    ['Layer', 'Diameter', 'No of rebar in bundle', 'Total bar length'],
    ...layers.map(({ name, diameterMm, count, lengthMm }) => [name, diameterMm, count, lengthMm]),
  ];
  const cutsOf = (size) => [
    ['Length', 'Quantity'],
    ...pieces.filter((piece) => piece.size === size).map(({ lengthMm, count }) => [lengthMm / 1000, count]),
  ];
  const sizes = [...new Set(pieces.map((piece) => piece.size))];
  return Promise.all([
    save(join(folder, 'continuous.xlsx'), Object.entries({ Data: data, Optimization: runs })),
    save(
      join(folder, 'cuts.xlsx'),
      sizes.map((size) => [size, cutsOf(size)]),
    ),
  ]);
}
