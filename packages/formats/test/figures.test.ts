import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeReport, parseSize } from '../src/index.ts';
import { read, refusal } from './helpers/read.ts';

const column = (header, cells, size = '16') =>
  [`Size\tQty\t${header}`, ...cells.map((cell) => `${size}\t2\t${cell}`)].join('\n');
const lengthsOf = async (text, options?) =>
  (await read(text, options)).job.pieces.map(({ lengthMm }) => lengthMm);

describe('sizes', () => {
  // biome-ignore format: a table
  it.each([
    ['H40', 40], ['t16', 16], ['Y12', 12], ['DB16', 16], ['D19', 19], ['Ø12', 12], ['φ 12', 12], ['12 mm', 12],
    ['15M', 16], ['10M', 11.3], ['#5', 15.875], ['No. 8', 25.4], ['5/8"', 15.875], ['#16', 15.875],
  ])('%s is %d mm, of no grade', (text, diameterMm) => {
    expect(parseSize(text)?.diameterMm).toBe(diameterMm);
    expect(parseSize(text)?.grade).toBeUndefined();
  });

  it.each(['', 'H', '0', '500', '4H16', 'Q12', '-12', 'constructor'])('"%s" is none', (text) => {
    expect(parseSize(text)).toBeUndefined();
  });

  it('beside feet are US bar numbers, with a warning', async () => {
    const result = await read(column('Length (ft)', ['10'], '5'));
    expect(result).toMatchObject({ bars: ['2 × 15.875 × 3048'], codes: ['bar-numbers'] });
  });
});

describe('lengths', () => {
  it.each([
    ['Length (cm)', ['246.5'], [2465]],
    ['length_m', ['2.465', '11'], [2465, 11_000]],
    ['Length [m]', ['2,465', '3,5'], [2465, 3500]],
    ['Length (mm)', ['2,465', '900'], [2465, 900]],
    ['Length (mm)', ['2.465', '11 500', "1'200"], [2465, 11_500, 1200]],
    ['Length (in)', ['90 19/32', '21-1/2'], [2301.08125, 546.1]],
    ['Length (ft-in)', ['10-06', '8-3 1/2', '7'], [3200.4, 2527.3, 2133.6]],
    ['Length', ['2.4 m', '240cm', '2400 mm'], [2400, 2400, 2400]],
    ['Length', [`10' - 6 1/2"`, '8′3½″', '6 ft 3 in'], [3213.1, 2527.3, 1905]],
    ['Length\tUnit', ['2.4\tm', '240\tcm'], [2400, 2400]],
    ['Length (ft)\tLength (in)', ['10\t6', '8\t', '\t9 1/2'], [3200.4, 2438.4, 241.3]],
    ['Length (ft)\tLength (in)', ['10.5\t126', '8\t96'], [3200.4, 2438.4]],
    ['Length\t\n\t\tft\tin', ['10\t6', '8\t0'], [3200.4, 2438.4]],
    ['Feet\tInches', ['10\t6'], [3200.4]],
  ])('under %j of %j are %j mm', async (header, cells, expected) => {
    expect(await lengthsOf(column(header, cells, 'H16'))).toEqual(expected);
  });

  it.each([
    [['2465', '900'], 'mm'],
    [['2.465', '0.9'], 'm'],
  ])('of %j are inferred to be in %s, which is said once', async (cells, unit) => {
    const { bars, report, warnings } = await read(column('Length', cells));
    expect(bars).toEqual(['2 × 16 × 2465', '2 × 16 × 900']);
    expect(describeReport(report)[0]).toContain(`in ${unit} (inferred)`);
    expect(warnings).toEqual([]);
  });

  it('that could be in two units need the option, a note or a total', async () => {
    const text = column('Length', ['235', '1150']);
    expect(await refusal(text)).toMatch(/could be in cm or mm.*--length-unit/);
    expect(await lengthsOf(text, { lengthUnit: 'cm' })).toEqual([2350, 11_500]);
    expect(await lengthsOf(`All dimensions in cm\n${text}`)).toEqual([2350, 11_500]);
    expect(await lengthsOf(column('Length\tTotal length (m)', ['235\t4.7', '1150\t23']))).toEqual([
      2350, 11_500,
    ]);
  });

  it.each([
    ['Length', ['2.4', '2400'], 'too short for a bar'],
    ['Length (mm)', ['1200-1800'], 'Write one length'],
    ['Length (ft-in)', ['10.06'], 'decimal feet, or feet and inches'],
    ['Length (ft)\t(in)', ['10.5\t3'], 'make no length'],
  ])('under %j of %j are refused', async (header, cells, message) => {
    expect(await refusal(column(header, cells, 'H16'))).toContain(message);
  });

  it('come back exactly, however they are written', async () => {
    const grouped = (mm, sign) => String(mm).replace(/\B(?=(\d{3})+$)/g, sign);
    const spellings = [
      ['Length (mm)', (mm) => grouped(mm, ',')],
      ['Length (mm)', (mm) => grouped(mm, '.')],
      ['Length (m)', (mm) => (mm / 1000).toFixed(3)],
      ['Length (m)', (mm) => String(mm / 1000).replace('.', ',')],
      ['Length (cm)', (mm) => String(mm / 10).replace('.', ',')],
      ['Length', (mm) => `${mm / 1000} m`],
      ['Length', (mm) => String(mm / 1000)],
    ];
    const lengths = fc.array(fc.integer({ min: 100, max: 18_000 }), { minLength: 1, maxLength: 6 });
    const property = fc.asyncProperty(
      lengths,
      fc.constantFrom(...spellings),
      async (all, [header, spell]) => {
        expect(await lengthsOf(column(header, all.map(spell)))).toEqual(all);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('counts', () => {
  it.each([
    ['Size,Length (m),Qty\n16,2.4,"1,200"', 1200],
    ['Size;Length (m);Qty\n16;2,4;1.200', 1200],
    ['Size,Length (mm),Qty\n16,2400,12 nos', 12],
    ['Size,Length (mm),Qty\n16,2400,3 x 4', 12],
  ])('in %j are %i', async (text, count) => {
    expect((await read(text)).job.pieces[0].count).toBe(count);
  });

  it('that read two ways need --decimal', async () => {
    const text = 'Size,Length (mm),Qty\n16,2400,2.000';
    expect(await refusal(text)).toContain('--decimal');
    expect((await read(text, { decimal: ',' })).job.pieces[0].count).toBe(2000);
  });
});
