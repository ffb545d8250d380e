import { extract } from "./history/extract.js";
import { survey } from "./rank/survey.js";
import { trial } from "./rank/trial.js";

/** Everything that parses or learns. Inputs and results are plain data, so that another process can do it. */
const TASKS = { extract, trial, survey };

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface Task<Name extends TaskName = TaskName> {
  name: Name;
  input: TaskInput<Name>;
}

export function perform<Name extends TaskName>({ name, input }: Task<Name>): Promise<TaskResult<Name>> {
  return (TASKS[name] as (input: TaskInput<Name>) => Promise<TaskResult<Name>>)(input);
}
