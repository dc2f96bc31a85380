import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { TOPICS, type Topic } from "../../engine/variants";
import { PassedError, type Grid, type Value } from "../../functions/cells";
import { keyRows, readAssignment, type Assignment } from "../../functions/variant/tables";
import { errorInInput } from "../../locales/cells/errors";
import { LANGUAGE_NAMES } from "../../locales/pane/shell";
import { LANGUAGES, type Language } from "../../locales/phrase";
import { sheetsMade, tasksRead, TEACHER, unsolvedTask } from "../../locales/variants/pane";
import { TOPIC_TEXT } from "../../locales/variants/topics";
import { Actions, attempt, Button, DataTable, Fields, Fold, Hint, Message, RangeBar, Segmented } from "../kit";
import { Select, TextField, useAction, useKept, usePane, useRange } from "../kit";
import { printed } from "./print/given";
import { PrintSection } from "./print-section";
import { teacherPages, type TaskSource } from "./sheets";
import { newTasks, said, studentNames, type SetForm } from "./task-set";

const SOURCES = [
  { value: "new", label: TEACHER.newSet },
  { value: "own", label: TEACHER.ownTable },
] as const;
const TOPIC_CHOICES = TOPICS.map((value) => ({ value, label: TOPIC_TEXT[value].title }));
const LANGUAGE_CHOICES = LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }));

interface Chosen {
  readonly topic: Topic;
  readonly language: Language;
}

export function TeacherTab(): VNode {
  const pane = usePane();
  const [source, setSource] = useKept<"new" | "own">("teacher.source", "new");
  const [topic, setTopic] = useKept<Topic>("teacher.topic", "fit");
  // Until one is chosen, the tasks follow the pane's language.
  const [language = pane.language, setLanguage] = useKept<Language | undefined>("teacher.language", undefined);
  return (
    <>
      <Segmented label={TEACHER.source} value={source} onChange={setSource} choices={SOURCES} />
      <Fields>
        <Select wide label={TEACHER.topic} value={topic} onChange={setTopic} choices={TOPIC_CHOICES} />
        <Select wide label={TEACHER.language} value={language} onChange={setLanguage} choices={LANGUAGE_CHOICES} />
      </Fields>
      {source === "new" ? <NewSet topic={topic} language={language} /> : <OwnTable topic={topic} language={language} />}
    </>
  );
}

function NewSet({ topic, language }: Chosen): VNode {
  const [form, setForm] = useKept<SetForm>("teacher.form", { count: "50", seed: "1", students: "" });
  const made = useMemo(
    () =>
      attempt(() => {
        const tasks = newTasks(topic, form, language);
        return { tasks, assignment: readAssignment(topic, tasks, language) };
      }),
    [topic, form, language],
  );
  function setStudents(students: string): void {
    const count = studentNames(students).length;
    setForm({ ...form, students, count: count > Number(form.count) ? String(count) : form.count });
  }
  return (
    <>
      <Fields>
        <TextField label={TEACHER.count} value={form.count} onChange={(count) => setForm({ ...form, count })} />
        <TextField label={TEACHER.seed} value={form.seed} onChange={(seed) => setForm({ ...form, seed })} />
        <TextField
          label={TEACHER.students}
          placeholder={TEACHER.studentsOptional}
          lines={3}
          value={form.students}
          onChange={setStudents}
        />
      </Fields>
      {made.reason ? (
        <Message tone="error" text={made.reason} />
      ) : (
        <Outputs assignment={made.value.assignment} source={{ tasks: made.value.tasks, seed: form.seed.trim() }} />
      )}
    </>
  );
}

function OwnTable({ topic, language }: Chosen): VNode {
  const range = useRange("teacher");
  const { contents } = range;
  const read = useMemo(() => contents && readOwn(topic, contents.values, language), [topic, contents, language]);
  return (
    <>
      <RangeBar range={range} hint={TEACHER.selectTable} />
      {read?.reason && <Message tone="error" text={read.reason} />}
      {contents && read?.value && (
        <>
          <Verdict assignment={read.value} />
          <Outputs assignment={read.value} source={{ area: contents.area }} />
        </>
      )}
    </>
  );
}

function readOwn(topic: Topic, tasks: Grid, language: Language): ReturnType<typeof attempt<Assignment>> {
  try {
    return attempt(() => readAssignment(topic, tasks, language));
  } catch (thrown) {
    if (thrown instanceof PassedError) return { reason: errorInInput(thrown.cell.code) };
    throw thrown;
  }
}

/** Printed manuals have slips of their own, and this is where the teacher learns of them. */
function Verdict({ assignment }: { assignment: Assignment }): VNode {
  const unsolved = useMemo(
    () =>
      assignment.labels.flatMap(({ variant }, row) => {
        const outcome = assignment.outcomeOf(row);
        return "error" in outcome ? [{ variant: String(variant), reason: outcome.error.message ?? "" }] : [];
      }),
    [assignment],
  );
  const [first] = unsolved;
  if (!first) return <Message tone="success" text={tasksRead(assignment.labels.length)} />;
  return <Message tone="warning" text={unsolvedTask(first.variant, first.reason, unsolved.length)} />;
}

function Outputs({ assignment, source }: { assignment: Assignment; source: TaskSource }): VNode {
  const run = useAction();
  const isNew = "tasks" in source;
  const makeSheets = (): Promise<void> =>
    run(async ({ sheet }) => {
      const pages = teacherPages(assignment, source, await sheet.sheetNames());
      await sheet.addSheets(pages);
      return sheetsMade(pages.map((page) => page.name));
    });
  return (
    <>
      <Actions>
        <Button primary label={isNew ? TEACHER.makeThree : TEACHER.makeTwo} onClick={makeSheets} />
      </Actions>
      {isNew && <Hint text={TEACHER.threeSheets} />}
      <PrintSection assignment={assignment} />
      {isNew && (
        <Fold id="teacher.tasks" title={TEACHER.tasks} open>
          <DataTable
            label={TEACHER.tasks}
            rows={onOneLine(source.tasks, (text) => printed(text, assignment.language))}
          />
        </Fold>
      )}
      <Fold id={isNew ? "teacher.key" : "teacher.ownKey"} title={TEACHER.key} open={!isNew}>
        <KeyTable assignment={assignment} />
      </Fold>
    </>
  );
}

/** A list of fits or a reason that wrapped, out of sight on the right, would make its row many lines high. */
function onOneLine(rows: readonly (readonly Value[])[], written = (text: string) => text): Value[][] {
  return rows.map((row, at) =>
    row.map((cell) => (at > 0 && typeof cell === "string" ? written(cell).replaceAll(" ", "\u00a0") : cell)),
  );
}

function KeyTable({ assignment }: { assignment: Assignment }): VNode {
  const { language, columns } = assignment;
  const key = useMemo(
    () => attempt(() => keyRows(assignment).map((row) => row.map((cell) => said(cell, language)))),
    [assignment],
  );
  if (key.reason) return <Message tone="error" text={key.reason} />;
  const numbers = [undefined, ...columns.map(({ tolerance }) => (tolerance ? { digits: 4 } : undefined))];
  return <DataTable label={TEACHER.key} rows={onOneLine(key.value)} numbers={numbers} />;
}
