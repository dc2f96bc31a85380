/** One line of the report: a cost as a multiple of its baseline, both measured in this run. */
export interface Figure {
  readonly job: string;
  readonly ratio: number;
  /** What the ratio counts: "sorts", "× numpy". */
  readonly of: string;
  /** The most that the ratio may be. */
  readonly target?: number;
}

/** A figure, or the reason why it could not be taken on this machine. */
export type Report = (line: Figure | { readonly job: string; readonly notMeasured: string }) => void;

/** Each file in `bench/jobs/` exports one of these as `benchmark`. */
export type Benchmark = (report: Report) => void | Promise<void>;

const ROUNDS = 7;
/** Short jobs go on for this long, ms, to outlast a busy spell on a shared machine. */
const LEAST_SPAN = 4000;
const GROWTH_TARGET = 15;
/** Below this, a difference in heap size is noise. */
const MEMORY_FLOOR = 256 * 1024;

function collectGarbage(): void {
  if (!globalThis.gc) throw new Error("Run the benchmark with --expose-gc, as `npm run bench` does.");
  globalThis.gc();
}

function elapsed(job: () => unknown): number {
  collectGarbage();
  const start = performance.now();
  job();
  return performance.now() - start;
}

/** The best time of each job, ms. They take turns, so that a busy spell on the machine falls on all of them. */
function bestTimes(jobs: readonly (() => unknown)[]): number[] {
  const best = jobs.map(() => Infinity);
  const until = performance.now() + LEAST_SPAN;
  for (let round = 0; round < ROUNDS || performance.now() < until; round++) {
    jobs.forEach((job, index) => (best[index] = Math.min(best[index]!, elapsed(job))));
  }
  return best;
}

const unsorted = Float64Array.from({ length: 1_000_000 }, Math.random);
const scratch = new Float64Array(unsorted.length);

/** The yardstick. */
function sortMillion(): void {
  scratch.set(unsorted);
  scratch.sort();
}

/** The best time of a job, ms. */
export function milliseconds(job: () => unknown): number {
  return bestTimes([job])[0]!;
}

export function inSorts(job: string, run: () => unknown, target?: number): Figure {
  const [time, sort] = bestTimes([run, sortMillion]);
  return { job, ratio: time! / sort!, of: "sorts", target };
}

/** One collection may leave array buffers still being freed; a second waits for them. */
function settledUsage(): NodeJS.MemoryUsage {
  collectGarbage();
  collectGarbage();
  return process.memoryUsage();
}

/** Bytes in use once the garbage is gone. */
export function liveBytes(): number {
  const { heapUsed, arrayBuffers } = settledUsage();
  return heapUsed + arrayBuffers;
}

/** Runs a job, leaves it and its result in `kept`, and gives the bytes of typed arrays that it made. */
function runKeeping(kept: unknown[], prepare: () => () => unknown): number {
  const job = prepare();
  const before = settledUsage().arrayBuffers;
  kept.push(job, job());
  return Math.max(0, process.memoryUsage().arrayBuffers - before);
}

/**
 * What a job's input and result hold, with the typed arrays that it left to the collector. It is read as they are
 * let go: read as they are made, it would take in the filling and emptying of the caches, which have their own figure.
 */
function bytesUsed(prepare: () => () => unknown): number {
  const kept: unknown[] = [];
  const buffers = runKeeping(kept, prepare);
  const held = liveBytes();
  kept.length = 0;
  return Math.max(held - liveBytes() + buffers, MEMORY_FLOOR);
}

/** Time and memory at ten times `size`, as multiples of those at `size`. `prepare` makes the input and gives the job. */
export function growth(job: string, size: number, prepare: (size: number) => () => unknown): Figure[] {
  const small = prepare(size);
  // The small job runs ten times over, so that both samples are equally long and meet the collector alike.
  const [tenSmall, large] = bestTimes([() => Array.from({ length: 10 }, () => small()), prepare(10 * size)]);
  // The first reading is thrown away: what the timed runs left may still be freed during it.
  const [, smallBytes, largeBytes] = [size, size, 10 * size].map((each) => bytesUsed(() => prepare(each)));
  const title = `${job}, ${size} → ${10 * size}`;
  return [
    { job: title, ratio: (10 * large!) / tenSmall!, of: "× the time", target: GROWTH_TARGET },
    { job: title, ratio: largeBytes! / smallBytes!, of: "× the memory", target: GROWTH_TARGET },
  ];
}
