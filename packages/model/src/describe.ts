// Figures as words, so that the terminal, the page and the papers all say the same.
import { exactMm, MM_PER_UNIT } from './length.ts';
import type { Cut, Run, Totals } from './plan.ts';
import { SETTINGS } from './settings/declarations.ts';
import { formatSetting } from './settings/resolve.ts';
import type { Settings, Units } from './settings/settings.ts';

export const APPROVAL = 'An engineer must approve the joint positions before any bar is cut.';

export const LB_PER_KG = 1 / 0.45359237;

/** `1,234.50`. Written out because loading `Intl` takes longer than the published method's whole solve. */
export function formatNumber(value: number, decimals = 0): string {
  const digits = Math.abs(value).toFixed(decimals);
  const [whole, fraction] = digits.split('.');
  const sign = value < 0 && Number(digits) > 0 ? '-' : '';
  return sign + whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
}

export const counted = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

const everyDigit = (value: number, most: number): string => formatNumber(value, most).replace(/\.?0+$/, '');

/** Undefined where the length is no whole number of 64ths. */
function feetAndInches(mm: number): string | undefined {
  const parts = Math.round((mm / MM_PER_UNIT.in) * 64);
  if (parts < 0 || exactMm((parts / 64) * MM_PER_UNIT.in) !== mm) return undefined;
  const feet = Math.floor(parts / 768);
  const inches = Math.floor((parts % 768) / 64);
  const rest = parts % 64;
  const common = rest & -rest;
  const fraction = rest ? `${rest / common}/${64 / common}` : '';
  if (parts < 64 && fraction) return `${fraction}"`;
  return `${feet ? `${feet}'-` : ''}${inches}${fraction && ` ${fraction}`}"`;
}

/** A length to cut: `1,587 mm` or `8'-8 1/2"`. One that is no fraction of an inch gets decimal inches. */
export function formatLength(mm: number, units: Units = 'metric'): string {
  if (units === 'metric') return `${everyDigit(mm, 3)} mm`;
  return feetAndInches(mm) ?? `${everyDigit(mm / MM_PER_UNIT.in, 3)}"`;
}

/** For drawings, where the unit is stated beside them. */
export const bareLength = (mm: number, units: Units): string => formatLength(mm, units).replace(' mm', '');

/** A length to order: `11.9 m` or `40'-0"`. */
export function formatBarLength(mm: number, units: Units = 'metric'): string {
  if (units === 'imperial') return feetAndInches(mm) ?? `${formatLength(mm, units)} (${formatBarLength(mm)})`;
  return `${mm % 1000 === 0 ? formatNumber(mm / 1000, 1) : everyDigit(mm / 1000, 6)} m`;
}

/** `173.532 t` or `382,573 lb`. */
export function formatWeight(kg: number, units: Units = 'metric'): string {
  return units === 'metric' ? `${formatNumber(kg / 1000, 3)} t` : `${formatNumber(kg * LB_PER_KG)} lb`;
}

export function formatCarbon(kg: number): string {
  return Math.abs(kg) < 1000 ? `${formatNumber(kg)} kg CO2e` : `${formatNumber(kg / 1000, 1)} t CO2e`;
}

export const formatMoney = (amount: number, currency: string): string =>
  `${currency} ${formatNumber(amount)}`;

/** `part` as a percentage of `whole`. */
export function formatShare(part: number, whole = 1, decimals = 1): string {
  return `${formatNumber(whole === 0 ? 0 : (100 * part) / whole, decimals)} %`;
}

type Gap = Pick<Totals, 'gap' | 'lowerBoundKg'>;

/** `optimal`, or the gap rounded up so that the sentence stays true. */
export function describeGap({ gap, lowerBoundKg }: Gap): string {
  if (gap === 0) return 'optimal';
  if (lowerBoundKg === 0) return 'not proven optimal';
  const decimals = gap < 0.001 ? 2 : 1;
  const scale = 100 * 10 ** decimals;
  return `at most ${formatShare(Math.ceil(gap * scale), scale, decimals)} above the best possible`;
}

/** For a sentence: `proven optimal`, or the gap. */
export const describeProof = (totals: Gap): string =>
  totals.gap === 0 ? 'proven optimal' : describeGap(totals);

/** For a column headed "Steel bought is". */
export const shortGap = (totals: Gap): string => describeGap(totals).replace(' the best possible', ' best');

export function describeAlternate({ alternate }: Run): string {
  if (!alternate) return '';
  return alternate === 'odd' ? 'bars 1, 3, 5…' : 'bars 2, 4, 6…';
}

/** The marks that a cut serves, each once, with their members: `Cage 1 A1`. */
export function cutMarks(cut: Cut): string[] {
  const names = cut.marks.map(({ member, mark }) => [member, mark].filter(Boolean).join(' '));
  return [...new Set(names.filter(Boolean))];
}

/** Which rates are in force, and whose they are. */
export function describeRates(settings: Settings): string {
  const { currency, steelPricePerT, carbonTaxPerT, disposalPerT, steelCarbonPerT } = settings;
  const changed = SETTINGS.filter(
    (rate) =>
      rate.section === 'Rates' &&
      rate.key !== 'unitWeightKgPerM' &&
      formatSetting(rate, settings) !== rate.kind.format(rate.default),
  );
  const own = changed.length > 0 ? `, except your ${changed.map((rate) => `--${rate.flag}`).join(', ')}` : '';
  const bySize = (table: Record<string, number>): string =>
    Object.entries(table)
      .map(([diameter, figure]) => `${figure} (Ø${diameter})`)
      .join(', ') || 'none';
  return (
    `The paper's Singapore rates${own}. In ${currency}: steel ${steelPricePerT}/t; ` +
    `couplers ${bySize(settings.couplerPrice)}; carbon tax ${carbonTaxPerT}/t; disposal ${disposalPerT}/t. ` +
    `CO2e: steel ${steelCarbonPerT} t/t; couplers in kg ${bySize(settings.couplerCarbonKg)}.`
  );
}
