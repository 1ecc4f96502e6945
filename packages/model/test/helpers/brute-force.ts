/**
 * The least length bought for a handful of pieces, by trying every way to put them on bars.
 * Infinity where there is none. It knows only the rules as the manual states them.
 */
export function leastPurchase(
  pieces,
  { stockMm, maxLengths, kerfMm, trimMm, minOrderKg, kgPerM, inventory },
) {
  const market = Math.max(...stockMm);
  const spare = inventory.map(([, count]) => count);
  const open = [];
  let least = Infinity;

  function isOrderable() {
    const bought = open.filter((bar) => bar.isBought).map((bar) => bar.length);
    const lengths = [...new Set(bought)];
    const weight = (length) => (bought.filter((other) => other === length).length * length * kgPerM) / 1000;
    return (
      lengths.length <= maxLengths &&
      lengths.every((length) => length === market || weight(length) >= minOrderKg)
    );
  }

  function place(at, purchased) {
    if (purchased >= least) return;
    if (at === pieces.length) {
      if (isOrderable()) least = purchased;
      return;
    }
    const piece = pieces[at];
    const onNewBar = (length, isBought) => {
      if (piece + trimMm > length) return;
      open.push({ length, isBought, used: piece + trimMm });
      place(at + 1, purchased + (isBought ? length : 0));
      open.pop();
    };
    for (const bar of [...open].filter(({ used, length }) => used + kerfMm + piece <= length)) {
      bar.used += kerfMm + piece;
      place(at + 1, purchased);
      bar.used -= kerfMm + piece;
    }
    for (const [index, [length]] of inventory.entries()) {
      if (spare[index]-- > 0) onNewBar(length, false);
      spare[index]++;
    }
    for (const length of stockMm) onNewBar(length, true);
  }

  place(0, 0);
  return least;
}

/** Every list of `count` entries from `choices`. */
export const sequences = (choices, count) =>
  count === 0
    ? [[]]
    : sequences(choices, count - 1).flatMap((rest) => choices.map((choice) => [...rest, choice]));
