/** The standard's series of AQLs, in percent. Those above 10 count defects per 100 units. */
export const AQLS = [
  0.01, 0.015, 0.025, 0.04, 0.065, 0.1, 0.15, 0.25, 0.4, 0.65, 1, 1.5, 2.5, 4, 6.5, 10, 15, 25, 40, 65, 100, 150, 250,
  400, 650, 1000,
];

/** The AQLs of the series on either side of one that is not in it, all as fractions. */
export function aqlsAround(aql: number): number[] {
  const series = AQLS.map((percent) => Number(`${percent}e-2`));
  return [series.findLast((each) => each < aql) ?? [], series.find((each) => each > aql) ?? []].flat();
}
