import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { chainDrawing, sharesDrawing, simulationDrawing } from "../../drawings/chains";
import { type ChainCheck, checkChain } from "../../engine/chains";
import { stepRows } from "../../functions/cells";
import { checkSteps } from "../../functions/chain/check-steps";
import type { Chain } from "../../functions/chain/read/chains";
import { CHAIN_LABELS as LABEL, CHAIN_METHOD_NAMES, readableSize } from "../../locales/chains/labels";
import { CHAIN_PANE as TEXT } from "../../locales/chains/pane";
import { localDecimals } from "../../locales/numbers";
import { KIT } from "../../locales/pane/kit";
import type { Language } from "../../locales/phrase";
import { type Area, overlap, type Place } from "../../workbook/addresses";
import { footprint } from "../../workbook/blocks";
import { localNumber } from "../calculator";
import {
  Actions,
  attempt,
  Button,
  choicesOf,
  Fields,
  Figure,
  Fold,
  insertion,
  Message,
  numberText,
  RangeBar,
  type ResultItem,
  Results,
  Select,
  Steps,
  TextField,
  useAction,
  useKept,
  usePane,
  useRange,
} from "../kit";
import { chainBlock, type ChainReport } from "./block";
import { chainIn, type Scatter, scatterOf, type Settings, settingsIn, typedGrid } from "./study";

const EXAMPLE = [
  "B1 = 77 +0.2/0",
  "B2 = -3 0/-0.08",
  "B3 = -12 0/-0.09",
  "B4 = -36 0/-0.17",
  "B5 = -15 0/-0.09",
  "B6 = -9 -0.05/-0.15",
].join("\n");
const EXAMPLE_SETTINGS: Settings = { method: "worst", min: "2.3", max: "2.5" };
const NO_LIMITS: Settings = { method: "worst", min: "", max: "" };

function withLocalLimits({ method, min, max }: Settings, language: Language): Settings {
  return { method, min: localNumber(min, language), max: localNumber(max, language) };
}

export function ChainsTab(): VNode {
  const { language } = usePane();
  const range = useRange("chains");
  const { contents } = range;
  const [typed, setTyped] = useKept("chains.links", localDecimals(EXAMPLE, language));
  // The example's limits mean nothing for a chain from the sheet, so each has its own.
  const [settings, setSettings] = useKept(
    contents ? "chains.ofRange" : "chains.ofTyped",
    contents ? NO_LIMITS : withLocalLimits(EXAMPLE_SETTINGS, language),
  );
  const loaded = useMemo(() => contents && settingsIn(contents.values), [contents]);
  useEffect(() => loaded && setSettings(withLocalLimits(loaded, language)), [JSON.stringify(loaded)]);
  const read = useMemo(() => attempt(() => chainIn(contents?.values ?? typedGrid(typed))), [contents, typed]);
  const unit = read.value?.unit?.symbol;

  return (
    <>
      <RangeBar range={range} hint={TEXT.selectHint} />
      <Fields>
        {!contents && (
          <TextField wide lines={6} label={TEXT.links} value={typed} onChange={setTyped} invalid={!read.value} />
        )}
        <Select
          wide
          label={LABEL.method}
          choices={choicesOf(CHAIN_METHOD_NAMES)}
          value={settings.method}
          onChange={(method) => setSettings({ ...settings, method })}
        />
        <TextField
          label={TEXT.least}
          unit={unit}
          placeholder={TEXT.noLimit}
          value={settings.min}
          onChange={(min) => setSettings({ ...settings, min })}
        />
        <TextField
          label={TEXT.greatest}
          unit={unit}
          placeholder={TEXT.noLimit}
          value={settings.max}
          onChange={(max) => setSettings({ ...settings, max })}
        />
      </Fields>
      {read.value ? (
        <Analysis chain={read.value} settings={settings} source={contents?.area} />
      ) : (
        <Message tone="error" text={read.reason} />
      )}
    </>
  );
}

function exceedsLimits(check: ChainCheck, scatter: Scatter | undefined): boolean {
  const { min = -Infinity, max = Infinity } = scatter?.limits ?? {};
  return check.min < min || check.max > max;
}

function resultItems(
  check: ChainCheck,
  { unit }: Chain,
  scatter: Scatter | undefined,
  language: Language,
): ResultItem[] {
  const closing = readableSize(
    check,
    (value) => numberText(value, language),
    (value) => numberText(value, language, { digits: 4 }),
  );
  const sizes: ResultItem[] = [
    { label: LABEL.closing, value: closing, main: true, failed: exceedsLimits(check, scatter) },
    { label: LABEL.tolerance, value: check.tolerance, digits: 4 },
    { label: LABEL.max, value: check.max },
    { label: LABEL.min, value: check.min },
  ].map((item) => ({ ...item, unit: unit?.symbol }));
  const conformance = scatter?.simulation.conformance;
  if (!conformance) return sizes;
  return [
    ...sizes,
    { label: TEXT.yield, value: scatter.yield, percent: true, digits: 5 },
    { label: TEXT.simulatedYield, value: conformance.yield, percent: true, digits: 5 },
    { label: TEXT.ppm, value: conformance.ppm, decimals: 0 },
    { label: TEXT.cpk, symbol: "Cpk", value: conformance.cpk, decimals: 2 },
    { label: TEXT.trials, value: scatter.simulation.trials },
  ];
}

function Analysis({ chain, settings, source }: { chain: Chain; settings: Settings; source?: Area }): VNode {
  const { language } = usePane();
  const { method, min, max } = settings;
  const check = useMemo(() => checkChain(chain.links, method), [chain, method]);
  const { value: scatter, reason } = useMemo(() => attempt(() => scatterOf(chain, { min, max })), [chain, min, max]);
  const unit = chain.unit?.symbol;
  return (
    <>
      {reason && <Message tone="error" text={reason} />}
      <Results items={resultItems(check, chain, scatter, language)} />
      {exceedsLimits(check, scatter) && <Message tone="warning" text={TEXT.exceeds} />}
      {scatter && <Insert chain={chain} method={method} scatter={scatter} source={source} language={language} />}
      <Figure draw={(options) => chainDrawing({ links: check.links, closing: check }, options)} />
      <Figure draw={(options) => sharesDrawing(check, options)} />
      {scatter && <Figure draw={(options) => simulationDrawing({ ...scatter, check, unit }, options)} />}
      <Fold id="chains.steps" title={KIT.steps}>
        <Solution check={check} chain={chain} />
      </Fold>
    </>
  );
}

function Solution({ check, chain }: { check: ChainCheck; chain: Chain }): VNode {
  return <Steps steps={stepRows(checkSteps(check, chain.unit?.symbol), usePane().language)} />;
}

/** The links are usually still selected. The block then goes beside them, never over the cells that it reads. */
function Insert(report: ChainReport): VNode {
  const run = useAction();
  const { source } = report;
  const block = (at: Place): ReturnType<typeof chainBlock> => chainBlock(report, at);
  const clearOfSource = (at: Area): Area => {
    const covers = source?.sheet === at.sheet && overlap(source, { ...at, ...footprint(block(at)) });
    return covers ? { ...source, column: source.column + source.columns + 1 } : at;
  };
  const insert = (): Promise<void> =>
    run(({ sheet, ...pane }) => {
      const selection = async (): Promise<Area> => clearOfSource(await sheet.selection());
      return insertion(block, TEXT.title)({ ...pane, sheet: { ...sheet, selection } });
    });
  return (
    <Actions>
      <Button primary label={KIT.insert} onClick={insert} />
    </Actions>
  );
}
