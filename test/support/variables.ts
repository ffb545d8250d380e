import { afterEach } from "@jest/globals";

const original = { ...process.env };

/** Makes these the only variables until the test ends. Assigning to `process.env` would not reach the product. */
export function setVariables(variables: Record<string, string | undefined>): void {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, variables);
}

afterEach(() => setVariables(original));
