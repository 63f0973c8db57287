import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { rowsAt } from "../../../wasm/case/edit.js";
import { formatNumber, formatPercent } from "../../../wasm/case/format.js";
import type { Case, Solved } from "../../../wasm/engine/types.js";
import { Picker } from "../../kit/boxes/typed-input.js";
import { type CaseProps, editCase } from "../../kit/model.js";
import { Board } from "../../kit/sketch/board.js";
import { CellBox, focusName, lackOf } from "../../kit/sketch/editor.js";
import { tableOf, withRowAdded, withRowsRemoved } from "../../kit/table-edits.js";
import { Icon } from "../../kit/ui/icon.js";
import { boxFor } from "../../kit/ui/text-width.js";
import { useWidth } from "../../kit/ui/use-width.js";
import { type Graph, type Layout, layoutsOf, needsStairs, routeOf, stairsOf, withoutCycles } from "./layout.js";
import { afterRemoval, connected, insertedAfter } from "./wiring.js";

type Network = Case<"assembly-network">;
type Props = CaseProps<"assembly-network"> & { best?: Solved<"assembly-network"> };

const MOST_SKETCHED = 300;
const SMALLEST_SCALE = 0.75;

const edit = (change: (theCase: Network) => Case): void => editCase((theCase) => change(theCase as Network));

/** Where the picked operation goes, with a further list for a part that is used in two places. */
function Uses({ name, names, ...props }: Props & { name: string; names: string[] }): JSX.Element {
  const table = tableOf(props.model, "flows");
  const uses = rowsAt(props.theCase, table.pointer).flatMap(({ from, to }, row) => (from === name ? { row, to } : []));
  const options = names.filter((other) => other !== name).map((other) => ({ key: other, label: other }));
  const picker = (label: string, none: string, use?: (typeof uses)[number]): JSX.Element => (
    <label class="control wide">
      <span>{label}</span>
      <Picker
        options={options}
        none={none}
        value={use?.to}
        onValue={(user) => edit((now) => connected(now, name, user, use?.row))}
      />
    </label>
  );
  if (uses.length === 0) return picker("Goes into", "Nothing: it is a product");
  return (
    <>
      {uses.map((use) => (
        <>
          {picker("Goes into", "Nothing", use)}
          <CellBox {...props} table={table} row={use.row} column="quantity" />
        </>
      ))}
      {options.length > uses.length && picker("Also goes into", "Nothing else")}
    </>
  );
}

/** The network as it is typed, finished or not. */
export default function Sketch(props: Props): JSX.Element {
  const { theCase, model, best } = props;
  const [operations, productTable] = [tableOf(model, "operations"), tableOf(model, "products")];
  const rows = rowsAt(theCase, operations.pointer);
  const flows = rowsAt(theCase, "/inputs/flows");
  const products = rowsAt(theCase, productTable.pointer).map(({ operation }) => operation);
  const names = rows.map(({ name }) => String(name ?? ""));
  const [chosen, setChosen] = useState<number>();
  const picked = Math.min(chosen ?? Infinity, rows.length - 1);
  const [frame, room] = useWidth();

  const isDrawn = rows.length > 0 && rows.length <= MOST_SKETCHED;
  const ends = isDrawn
    ? flows.map(({ from, to }) => [names.indexOf(from as string), names.indexOf(to as string)] as [number, number])
    : [];
  const graph: Graph = {
    count: isDrawn ? rows.length : 1,
    links: withoutCycles(ends.filter((link) => !link.includes(-1))),
    box: boxFor(names, 140),
  };
  const [across, down] = useMemo(() => layoutsOf(graph), [JSON.stringify(graph)]) as [Layout, Layout];
  const fitting = across.width * SMALLEST_SCALE <= room || across.width <= down.width ? across : down;
  const layout = needsStairs(graph, room, fitting.width * SMALLEST_SCALE) ? stairsOf(graph, room) : fitting;

  function add(wire: (theCase: Network, name: unknown) => Network, at: number, button: EventTarget | null): void {
    edit((now) => {
      const added = withRowAdded(operations, now, at) as Network;
      return wire(added, rowsAt(added, operations.pointer)[at]?.name);
    });
    setChosen(at);
    focusName(button);
  }
  const remove = (row: number): void =>
    edit((now) => afterRemoval(withRowsRemoved(operations, now, row, 1) as Network, now));
  function drop(part: number, user: number): void {
    const uses = flows.flatMap(({ from }, row) => (from === names[part] ? row : []));
    edit((now) => connected(now, names[part], names[user], uses.length === 1 ? uses[0] : undefined));
  }

  const lackAt = (row: number) => lackOf(operations, row) ?? lackOf(productTable, products.indexOf(names[row]));
  const name = names[picked];
  const boxes = rows.map(({ defectRate }, row) => ({
    name: names[row] ?? "",
    x: layout.centres[row]?.x ?? 0,
    y: layout.centres[row]?.y ?? 0,
    note:
      lackAt(row)?.short.replace("cost of a defect shipped", "a defect's cost") ??
      (typeof defectRate === "number" ? `spoils ${formatPercent(defectRate, 2)}` : ""),
    isUnfinished: lackAt(row) !== undefined,
    isRounded: products.includes(names[row]),
    hasStation: best?.plan.inspect?.includes(names[row] ?? "") ?? false,
  }));
  return (
    <div class="stack tight">
      <p class="caption">Pick an operation to change it, and drag it onto the one that it goes into.</p>
      <div class="sketch" ref={frame}>
        {rows.length > MOST_SKETCHED && (
          <p class="callout">Over {MOST_SKETCHED} operations are edited in the tables.</p>
        )}
        {isDrawn && (
          <Board
            label="The operations, to edit"
            size={layout}
            scale={Math.min(1, Math.max(SMALLEST_SCALE, room / layout.width))}
            box={graph.box}
            boxes={boxes}
            picked={picked}
            onPick={setChosen}
            onDrop={drop}
            onDelete={remove}
          >
            <g class="flow">
              {graph.links.map(([from, to], link) => {
                const { path, label } = routeOf(layout, graph, link);
                const quantity = flows.find((flow) => flow.from === names[from] && flow.to === names[to])?.quantity;
                return (
                  <g key={link}>
                    <path d={path} />
                    {typeof quantity === "number" && quantity !== 1 && (
                      <text {...label}>{`×${formatNumber(quantity)}`}</text>
                    )}
                  </g>
                );
              })}
            </g>
          </Board>
        )}
      </div>
      {isDrawn && name !== undefined && (
        <fieldset class="sketch-editor stack tight" aria-label="The picked operation">
          <div class="row controls packed">
            {["name", "defectRate", "unitCost", "inspectionCost"].map((column) => (
              <CellBox key={column} {...props} table={operations} row={picked} column={column} />
            ))}
            <Uses {...props} name={name} names={names} />
            {products.includes(name) && (
              <CellBox {...props} table={productTable} row={products.indexOf(name)} column="externalFailureCost" />
            )}
          </div>
          {lackAt(picked)?.full && <p class="error">{lackAt(picked)?.full}</p>}
          <div class="row">
            <button
              type="button"
              onClick={(event) => add((now, part) => connected(now, part, name), picked, event.currentTarget)}
            >
              <Icon name="plus" /> A part of it
            </button>
            <button
              type="button"
              onClick={(event) => add((now, step) => insertedAfter(now, name, step), picked + 1, event.currentTarget)}
            >
              <Icon name="plus" /> The next step
            </button>
            <button type="button" class="quiet" disabled={rows.length < 2} onClick={() => remove(picked)}>
              <Icon name="trash" /> Delete
            </button>
          </div>
        </fieldset>
      )}
    </div>
  );
}
