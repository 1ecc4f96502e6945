/** Keeps the last result, for as long as the arguments are the very same. */
export function remember<Arguments extends unknown[], Value>(
  compute: (...values: Arguments) => Value,
): (...values: Arguments) => Value {
  let last: { values: Arguments; value: Value } | undefined;
  return (...values) => {
    if (!last?.values.every((value, at) => value === values[at]))
      last = { values, value: compute(...values) };
    return last.value;
  };
}
