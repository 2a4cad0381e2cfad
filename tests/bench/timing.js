export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
export const median = (values) => quantile(values, 0.5);
export const round = (value) => Number(value.toPrecision(3));

/** Calls `work` for about `milliseconds`, and returns the microseconds that one call took. */
export function microseconds(work, milliseconds = 400) {
  const start = performance.now();
  let calls = 0;
  while (performance.now() - start < milliseconds)
    for (let more = 0; more < 10; more++) work(calls++);
  return ((performance.now() - start) * 1000) / calls;
}
