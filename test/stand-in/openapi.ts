import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Ajv, type ValidateFunction } from "ajv";
import addFormats from "ajv-formats";

/* GitHub's own description of its API. A schema is compiled when it is first used. */

type Schema = Record<string, any>;

const description: Schema = JSON.parse(
  readFileSync(createRequire(import.meta.url).resolve("@octokit/openapi/generated/api.github.com.json"), "utf8"),
);
const ajv = new Ajv({
  strict: false,
  inlineRefs: false,
  validateSchema: false,
  logger: false,
  code: { optimize: false },
});
addFormats.default(ajv);
// GitHub's own `slug[bot]` addresses and `{/templates}` break these formats.
for (const format of ["uri", "uri-template"]) ajv.addFormat(format, true);
const validators = new WeakMap<Schema, ValidateFunction>();

function resolve(schema: Schema): Schema {
  if (!schema.$ref) return schema;
  return resolve(
    (schema.$ref as string)
      .split("/")
      .slice(1)
      .reduce((part, key) => part[key], description),
  );
}

/** OpenAPI 3.0 to JSON Schema, registering the components that it refers to. */
const registered = new Set<string>();
function convert(schema: any): any {
  if (Array.isArray(schema)) return schema.map(convert);
  if (typeof schema !== "object" || schema === null) return schema;
  if (typeof schema.$ref === "string") {
    const name = schema.$ref.split("/").at(-1);
    if (!registered.has(name)) {
      registered.add(name);
      ajv.addSchema(convert(resolve(schema)), name);
    }
    return { $ref: name };
  }
  const converted: Schema = {};
  for (const [key, value] of Object.entries<any>(schema)) {
    if (key === "properties") {
      converted[key] = Object.fromEntries(Object.entries(value).map(([name, property]) => [name, convert(property)]));
    } else if (!["nullable", "discriminator", "example", "examples", "default"].includes(key)) {
      // Many of GitHub's `oneOf` alternatives overlap.
      converted[key === "oneOf" ? "anyOf" : key] = convert(value);
    }
  }
  return schema.nullable ? { anyOf: [{ type: "null" }, converted] } : converted;
}

function mismatch(schema: Schema, value: unknown): string | undefined {
  const validate = validators.get(schema) ?? ajv.compile(convert(schema));
  validators.set(schema, validate);
  return validate(value) ? undefined : ajv.errorsText(validate.errors);
}

/** The schema with its `allOf` parts, and the alternative that fits `value`, merged in. */
function flatten(reference: Schema, value: any): Schema {
  const schema = resolve(reference);
  const alternatives: Schema[] = (schema.oneOf ?? schema.anyOf ?? []).map(resolve);
  const fits = (alternative: Schema) =>
    Array.isArray(value) === (alternative.type === "array") &&
    (alternative.properties?.type?.enum?.includes(value?.type) ?? true);
  const parts = [...(schema.allOf ?? []), ...[alternatives.find(fits) ?? alternatives[0] ?? []].flat()];
  return parts
    .map((part) => flatten(part, value))
    .reduce(
      (merged, part) => ({
        ...part,
        ...merged,
        properties: (part.properties ?? merged.properties) && { ...part.properties, ...merged.properties },
        required: [...(merged.required ?? []), ...(part.required ?? [])],
      }),
      schema,
    );
}

/** Fills the required fields that the stand-in does not model, and rejects fields that GitHub does not have. */
function complete(reference: Schema, value: any, path: string): unknown {
  const schema = flatten(reference, value);
  if (value === undefined) return placeholder(schema, path);
  if (Array.isArray(value)) return value.map((item) => complete(schema.items ?? {}, item, `${path}[]`));
  if (typeof value !== "object" || value === null || !schema.properties) return value;
  const given = Object.keys(value).filter((key) => value[key] !== undefined);
  const unknown = given.find((key) => !(key in schema.properties));
  if (unknown && !schema.additionalProperties) throw new Error(`GitHub has no field ${path}.${unknown}`);
  const keys = new Set<string>([...given, ...(schema.required ?? [])]);
  return Object.fromEntries(
    [...keys].map((key) => [key, complete(schema.properties[key] ?? {}, value[key], `${path}.${key}`)]),
  );
}

function placeholder(schema: Schema, path: string): unknown {
  if (schema.nullable) return null;
  if (schema.enum) return schema.enum[0];
  if (schema.format === "date-time") return "2020-01-01T00:00:00Z";
  const byType: Schema = { string: "", integer: 0, number: 0, boolean: false, array: [] };
  return byType[schema.type] ?? complete(schema, {}, path);
}

function conforming(schema: Schema, value: unknown, name: string): unknown {
  const completed = complete(schema, value, name);
  const asParsed = JSON.parse(JSON.stringify(completed, (_, part) => (typeof part === "bigint" ? Number(part) : part)));
  const problem = mismatch(schema, asParsed);
  if (problem) throw new Error(`${name} departs from GitHub's description: ${problem}`);
  return completed;
}

const jsonSchemaOf = (holder: Schema | undefined): Schema | undefined =>
  holder && resolve(holder).content?.["application/json"]?.schema;

function operation(route: string): Schema {
  const [method, path] = route.split(" ");
  const found = description.paths[path]?.[method.toLowerCase()];
  if (!found) throw new Error(`GitHub has no operation ${route}`);
  return found;
}

/** What is wrong with a request, if anything. GitHub ignores unknown names; here they count, as likely slips. */
export function requestMistake(route: string, query: URLSearchParams, body: any): string | undefined {
  const { parameters = [], requestBody } = operation(route);
  for (const [name, text] of query) {
    const parameter = parameters.map(resolve).find((known: Schema) => known.in === "query" && known.name === name);
    if (!parameter) return `unknown parameter ${name}`;
    const problem = mismatch(parameter.schema, parameter.schema.type === "integer" ? Number(text) : text);
    if (problem) return `parameter ${name}: ${problem}`;
  }
  const schema = jsonSchemaOf(requestBody);
  if (!schema || (body === undefined && !requestBody.required)) return undefined;
  const { properties } = flatten(schema, body);
  const unknown = Object.keys(body ?? {}).find((key) => properties && !(key in properties));
  return unknown ? `unknown field ${unknown}` : mismatch(schema, body);
}

export function conformingReply(route: string, status: number, body: unknown): unknown {
  const response = operation(route).responses[status];
  if (!response) throw new Error(`GitHub does not answer ${route} with ${status}`);
  const schema = jsonSchemaOf(response);
  return schema && conforming(schema, body, route);
}

export function conformingEvent(event: string, payload: { action?: string }): unknown {
  const name = [event, payload.action].filter(Boolean).join("-").replaceAll("_", "-");
  const schema = jsonSchemaOf(description["x-webhooks"][name]?.post.requestBody);
  if (!schema) throw new Error(`GitHub has no webhook ${name}`);
  return conforming(schema, payload, name);
}
