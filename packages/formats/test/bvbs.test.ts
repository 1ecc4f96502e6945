import { expect, it } from 'vitest';
import { problemsOf, read, refusal } from './helpers/read.ts';

const sealed = (body, encoding = 'latin1') =>
  `${body}@C${96 - (Buffer.from(`${body}@C`, encoding).reduce((sum, byte) => sum + byte, 0) % 32)}@`;
const bar = (fields, kind = 'BF2D', drawing = 'S1') =>
  `${kind}@HjDepot@r${drawing}@ia@${fields}@s64@v@Gl700@w90@l300@w0`;
const FIRST = bar('p7@l2350@n12@e3.71@d16@gB500B');

it('reads the header block, and not the same letters in other blocks', async () => {
  const lines = [
    FIRST,
    `${bar('p8.1@l900@n4@d12@gB500A')}@MaGrip@bS12@c1@nGrip@oS12@p2@Pl5@d40`,
    bar('p9@l1500@n6@d10@gB500B', 'BF3D'),
    `BFWE@HjDepot@rS1@ia@p10@l9400@n2@d8@g@Gr200@w360@n7@g100`,
  ];
  const { job, bars, codes } = await read(`${lines.map((line) => sealed(line)).join('\r\n')}\r\n\x1a`);
  expect(bars).toEqual(['12 × 16 × 2350', '4 × 12 × 900', '6 × 10 × 1500', '2 × 8 × 9400']);
  expect(job.pieces[1]).toMatchObject({ mark: '8.1', grade: 'B500A', source: { row: 2 } });
  expect(codes).toEqual([]);
});

it('skips meshes, girders and spacers, and says so', async () => {
  const others = ['BFMA', 'BFGT', 'BFAU'].map((kind) => bar('p1@l4000@n5', kind));
  const { bars, table, warnings } = await read([FIRST, ...others].map((line) => sealed(line)).join('\n'));
  expect(bars).toHaveLength(1);
  expect(table.skipped.map(({ row }) => row)).toEqual([2, 3, 4]);
  expect(warnings[0]).toBe('bars, row 2: skipped, since a mesh is not cut from bars.');
});

it('names every record that is damaged or incomplete', async () => {
  const lines = [
    sealed(FIRST).replace('n12', 'n13'),
    sealed(FIRST),
    FIRST,
    'notes',
    sealed(bar('p1@l@n2.5@d12')),
  ];
  expect(await problemsOf(lines.join('\n'))).toEqual(
    [
      /row 1: the checksum/,
      /row 3: .*without a checksum/,
      /row 4: "notes"/,
      /row 5: the length/,
      /row 5: the quantity/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

it('warns of a file with no checksums, and refuses one that is cut short', async () => {
  expect((await read(`${FIRST}@`)).codes).toEqual(['no-checksum']);
  expect(await refusal('BF2D@Hp1@d12@l2000@n1')).toContain('without a checksum');
});

it.each(['latin1', 'utf8'])('verifies a checksum over %s bytes', async (encoding) => {
  const { job } = await read(Buffer.from(sealed(bar('pBügel@l900@n4@d8'), encoding), encoding));
  expect(job.pieces[0].mark).toBe('Bügel');
});

it('tells the marks of two drawings apart, even on one line', async () => {
  const { job } = await read(sealed(FIRST) + sealed(bar('p7@l800@n1@d8', 'BF2D', 'S2')));
  expect(job.pieces.map(({ member }) => member)).toEqual(['Drawing S1', 'Drawing S2']);
});
