import { Sandbox } from "./support/sandbox";
import { useStage } from "./support/site";

const stage = useStage();
let sandbox: Sandbox;

const MARKUP = "<img src=x onerror=alert(1)>";
const GEARBOX = [
  ["Name", "Nominal", "Upper, µm", "Lower, µm", "Ratio"],
  [MARKUP, 77, 200, 0, 1],
  ["=1+1", 3, 0, -80, -1],
  ["B3", 12, 0, -90, -1],
  ["B4", 36, 0, -170, -1],
  ["B5", 15, 0, -90, -1],
  ["B6", 9, -50, -150, -1],
];

const shown = (text: string) => sandbox.pane.locator(".fw-results dd", { hasText: text }).first().waitFor();
const drawn = (figure: number) => sandbox.pane.locator(".fw-drawing svg").nth(figure).locator("text").allTextContents();
const forgetRange = () => sandbox.pane.locator(".fw-range .fw-icon-button").click();

async function insert(expectedAt: string): Promise<void> {
  await sandbox.pane.getByRole("button", { name: "Insert into sheet", exact: true }).click();
  await sandbox.pane.locator(".fw-notice", { hasText: expectedAt }).waitFor();
}

beforeAll(async () => {
  sandbox = await Sandbox.open(stage);
  await sandbox.newSheet("Typed");
  await sandbox.pane.locator("[data-tab=chains]").dispatchEvent("click");
});
afterAll(() => sandbox.close());

it("answers typed links, inserts them as a live block, and loads the block back", async () => {
  await shown("2 +0.78/+0.05");
  await sandbox.pane.getByLabel("Links, one a line").fill(`${MARKUP.replace(/=/g, " ")} = 40 H7\n-40 f7`);
  await sandbox.pane.getByLabel("Least allowed").fill("0,05");
  await sandbox.pane.getByLabel("Greatest allowed").fill("");
  await shown("0 +0.075/+0.025");
  await insert("A1:");
  expect(await sandbox.values("B3:F4")).toEqual([
    [40, 0.025, 0, 1, 0.5],
    [40, -0.025, -0.05, -1, 0.5],
  ]);
  expect(await sandbox.values("H8:I11")).toEqual([
    ["TΔ", 0.05],
    ["AΔmax", 0.075],
    ["AΔmin", 0.025],
    ["P", 0.5],
  ]);

  await sandbox.type("C3", "0.039");
  expect(await sandbox.value("I8")).toBe(0.064);
  await sandbox.select("A1:J14");
  await shown("0 +0.089/+0.025");
  await shown("%");
  expect(await sandbox.pane.getByLabel("Least allowed").inputValue()).toBe("0.05");
  await forgetRange();
});

it("never calls a yield by the normal law certain", async () => {
  await sandbox.newSheet("Far");
  await sandbox.pane.getByLabel("Least allowed").fill("-1");
  await shown("> 99.999");
});

it("reads the selected range, keeps its names as text, and follows an edit", async () => {
  await sandbox.newSheet("Gearbox");
  await sandbox.fill("A1", GEARBOX);
  await sandbox.select("A1:E7");
  await shown("2 +0.78/+0.05");
  expect(await drawn(0)).toEqual(expect.arrayContaining([`A1 ${MARKUP} = 77 +0.2/0`, "=1+1 = 3 (0/−0.08)"]));
  expect(await drawn(1)).toEqual(expect.arrayContaining(["=1+1", "11 %"]));
  expect(await sandbox.pane.locator("img").count()).toBe(0);

  await sandbox.type("C2", "100");
  await shown("2 +0.68/+0.05");
  await sandbox.type("C2", "-100");
  await sandbox.pane.getByRole("alert").filter({ hasText: "row 2" }).waitFor();
  await sandbox.type("C2", "200");
});

it("inserts beside the links while they are selected, with the figures that it shows", async () => {
  await sandbox.select("A1:E7");
  await sandbox.pane.getByLabel("Least allowed").fill("2.3");
  await sandbox.pane.getByLabel("Greatest allowed").fill("2.5");
  await shown("93.013");
  expect(await sandbox.pane.locator("[data-main][data-failed]").count()).toBe(1);
  expect(await drawn(2)).toEqual(expect.arrayContaining(["min 2.3", "max 2.5"]));
  expect(await sandbox.axe()).toEqual([]);

  await insert("G1:");
  expect(await sandbox.values("A1:E7")).toEqual(GEARBOX);
  expect(await sandbox.formula("H8")).toBe("=CHAIN.TOL($A$1:$E$7,,H2)");
  expect(await sandbox.value("H8")).toBe(0.73);
  await shown(String(Number((100 * Number(await sandbox.value("H12"))).toPrecision(5))));
});

it("fits a chain of 20 links into the narrowest pane", async () => {
  await sandbox.newSheet("Stack");
  await sandbox.fill("A1", [
    ["Housing", 200, 0.3, 0],
    ...Array.from({ length: 19 }, (_, at) => [`Spacer ${at + 1}`, -10.5, 0, -0.05]),
  ]);
  await sandbox.setPaneWidth(320);
  await sandbox.select("A1:D20");
  await shown("0.5 +1.25/0");
  expect((await drawn(1)).filter((text) => text.endsWith("%"))).toHaveLength(20);
  const pane = (await sandbox.pane.boundingBox())!;
  for (const figure of await sandbox.pane.locator(".fw-drawing svg").all()) {
    const { x, width } = (await figure.boundingBox())!;
    expect(x + width).toBeLessThanOrEqual(pane.x + pane.width);
  }
});
