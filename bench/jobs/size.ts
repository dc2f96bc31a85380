import { functionsKilobytes, paneKilobytes } from "../../scripts/site-size";
import type { Benchmark } from "../harness";

export const benchmark: Benchmark = (report) => {
  report({ job: "functions.js, gzipped", ratio: functionsKilobytes(), of: "kB", target: 120 });
  report({ job: "the rest of the pane, gzipped", ratio: paneKilobytes(), of: "kB", target: 200 });
};
