export function toIntegers(values: StaticArray<f64>): StaticArray<i64> {
  const integers = new StaticArray<i64>(values.length);
  for (let i = 0; i < values.length; i++) integers[i] = <i64>values[i];
  return integers;
}

export function copyInto<T>(target: StaticArray<T>, source: StaticArray<T>): void {
  memory.copy(changetype<usize>(target), changetype<usize>(source), (<usize>source.length) << alignof<T>());
}
