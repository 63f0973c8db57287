// The rules that a fill must keep, on the bell curve and in a table.
import type { JSX } from "preact";
import { capitalised, type Format, formatNumber, formatPercent } from "../../../wasm/case/format.js";
import type { Case, Details } from "../../../wasm/engine/types.js";
import { BellPicture } from "../../kit/bell/bell-picture.js";
import type { PictureProps } from "../../kit/model.js";
import { DataTable } from "../../kit/ui/data-table.js";

type Props = PictureProps<"fill-target">;
type Figures = Details<"fill-target">;

/** Rounded up, since a target that is rounded down is unlawful. */
export function formatTarget(mean: number, sigma: number, { measure }: Format): string {
  const step = 10 ** Math.floor(Math.log10(sigma / 10));
  return `${formatNumber(Math.ceil(mean / step - 1e-7) * step, 12)} ${measure}`.trim();
}

export function rulesOf({ inputs }: Case<"fill-target">, details: Figures | undefined, format: Format) {
  const {
    nominalQuantity: label,
    maxShareBelow = 0.01,
    maxShareBelowFirstLimit = 0.025,
    maxShareBelowSecondLimit = 1e-4,
  } = inputs;
  const amount = (limit: number): string => `${formatNumber(limit, 7)} ${format.measure}`.trim();
  const few = (key: Figures["binding"], most: number, lowerLimit: number, share?: number, mean?: number) => ({
    key,
    name: `Under ${amount(lowerLimit)}`,
    demand: `at most ${formatPercent(most)} of packs may be under ${amount(lowerLimit)}`,
    lowerLimit,
    share,
    mean,
  });
  if (inputs.rule === "minimum")
    return [few("minimum", maxShareBelow, label, details?.shareBelowLabel, details?.leastMean)];
  const average = {
    ...few("mean", 0.5, label, details?.shareBelowLabel, label),
    demand: `the average must reach ${amount(label)}`,
  };
  if (details?.firstLimit === undefined || details.secondLimit === undefined) return [average];
  return [
    average,
    few(
      "firstLimit",
      maxShareBelowFirstLimit,
      details.firstLimit,
      details.shareBelowFirstLimit,
      details.meanForFirstLimit,
    ),
    few(
      "secondLimit",
      maxShareBelowSecondLimit,
      details.secondLimit,
      details.shareBelowSecondLimit,
      details.meanForSecondLimit,
    ),
  ];
}

export function RuleTable({ theCase, format, best, own }: Props): JSX.Element {
  const { details } = best ?? own ?? {};
  return (
    <DataTable
      label="The rules"
      rows={rulesOf(theCase, details, format)}
      highlight={({ key }) => best !== undefined && key === details?.binding}
      columns={[
        { label: "Rule", cell: ({ demand }) => capitalised(demand) },
        {
          label: "Least mean",
          numeric: true,
          cell: ({ mean }) =>
            best && mean !== undefined ? formatTarget(mean, theCase.inputs.standardDeviation, format) : "",
        },
        {
          label: "Packs under",
          numeric: true,
          cell: ({ share }) => (share === undefined ? "" : formatPercent(share, 2)),
        },
      ]}
    />
  );
}

export function Picture(props: Props): JSX.Element {
  const { theCase, format, best, own } = props;
  const products = rulesOf(theCase, (best ?? own)?.details, format).map((rule) =>
    rule.key === best?.details.binding ? { ...rule, name: `${rule.name}: binds` } : rule,
  );
  const lane = products.find(({ key }) => key === best?.details.binding);
  const sharesOf = (details: Figures | undefined): string[] | undefined =>
    details && rulesOf(theCase, details, format).map(({ share = 0 }) => (share < 1e-6 ? "0" : formatPercent(share, 2)));
  return (
    <BellPicture
      {...props}
      process={{ products, standardDeviation: theCase.inputs.standardDeviation }}
      tails={lane && { lane, label: "Under the limit that binds" }}
      shares={{ best: sharesOf(best?.details), own: sharesOf(own?.details) }}
      formatBest={formatTarget}
      title="What the packs hold"
      caption="Each bar is one rule, with the share of packs under its limit."
      table={() => <RuleTable {...props} />}
    />
  );
}
