// Millimetres bought by diameter for the schedules of synthetic.mjs with seed 1, from a separate, plain
// column-generation program.

/** 600 rows: its plans with two lengths per diameter. */
export const TWO_LENGTHS_600 = {
  8: 16_661_200,
  10: 11_772_000,
  12: 23_652_200,
  16: 12_839_200,
  20: 11_258_100,
  25: 8_737_000,
  32: 7_395_600,
  40: 7_906_200,
};

/** 6,000 rows: its LP bound with all 61 lengths, below which no plan can go. */
export const ANY_BOUND_6000 = {
  8: 149_281_400,
  10: 189_556_219,
  12: 184_617_219,
  16: 134_316_820,
  20: 96_138_709,
  25: 79_605_459,
  32: 68_931_230,
  40: 71_201_059,
};
