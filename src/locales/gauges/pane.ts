import { type Phrase, phrase } from "../phrase";

export const GAUGE_PANE = {
  title: phrase(
    "Plain limit gauges (GOST 24853)",
    "Гладкие предельные калибры (ГОСТ 24853)",
    "Гладкі граничні калібри (ГОСТ 24853)",
  ),
  gauge: phrase("Gauge", "Калибр", "Калібр"),
  sizes: phrase("Exact sizes, mm", "Точные размеры, мм", "Точні розміри, мм"),
  markedHint: phrase(
    "Rounded sizes to mark on the gauge drawings:",
    "Исполнительные размеры калибров, округлённые:",
    "Виконавчі розміри калібрів, округлені:",
  ),
  maxClearance: phrase("Greatest clearance passed", "Наибольший зазор по калибрам", "Найбільший зазор за калібрами"),
  minClearance: phrase("Least clearance passed", "Наименьший зазор по калибрам", "Найменший зазор за калібрами"),
  maxInterference: phrase(
    "Greatest interference passed",
    "Наибольший натяг по калибрам",
    "Найбільший натяг за калібрами",
  ),
  minInterference: phrase("Least interference passed", "Наименьший натяг по калибрам", "Найменший натяг за калібрами"),
};

export const unconfirmedValues = (symbols: string): Phrase =>
  phrase(
    `No second source confirms ${symbols} here. Check the standard before machining.`,
    `Нет второго источника для ${symbols}. Сверьте со стандартом до изготовления.`,
    `Немає другого джерела для ${symbols}. Звірте зі стандартом до виготовлення.`,
  );
