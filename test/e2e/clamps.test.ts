import { openTab, settle, shownResult } from "./support/pane";
import { Sandbox } from "./support/sandbox";
import { useStage } from "./support/site";

const stage = useStage();
let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await Sandbox.open(stage);
  await openTab(sandbox.pane, "clamps");
});
afterAll(() => sandbox.close());

it("redraws the lever and works it out again when its friction forces are aligned", async () => {
  const { pane } = sandbox;
  await settle(pane);
  const shapes = () => pane.locator(".fw-drawing svg > g").innerHTML();
  const opposed = await shapes();
  await pane.getByLabel("Friction forces").selectOption("aligned");
  // 56·P − 10160 = 2.5·√((0.2·P + 16)² + (P − 100)²) at P = 185.94.
  expect(await shownResult(pane, "Drive force")).toBe("185.94 N");
  expect(await shapes()).not.toBe(opposed);
});

it("says once that a lever jams, not once for each method", async () => {
  await sandbox.pane.getByLabel("Drive arm").fill("2");
  await settle(sandbox.pane);
  expect(await sandbox.pane.getByRole("alert").allInnerTexts()).toEqual([expect.stringContaining("l1 = 2")]);
});
