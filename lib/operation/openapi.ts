import { z } from "zod";
import { createDocument, type ZodOpenApiOperationObject, type ZodOpenApiPathsObject } from "zod-openapi";
import { pathParameters, type Endpoint, type GuardInfo, type Operation } from "./definition";

const errorSchema = z
  .object({
    error: z.object({
      code: z.string(),
      message: z.string(),
      fields: z.record(z.string(), z.string()).optional().describe("A message for each field at fault."),
      missing: z.array(z.string()).optional().describe("The permissions that the caller lacks."),
      current: z.looseObject({}).optional().describe("After a stale edit: the thing as it is now."),
      lost: z.number().optional().describe("How many values a change would lose."),
      examples: z
        .array(z.object({ from: z.string(), to: z.string().nullable() }))
        .optional()
        .describe("Some of those values, and what they would become."),
      rows: z
        .array(z.object({ row: z.number(), column: z.string().nullable(), message: z.string() }))
        .optional()
        .describe("What is wrong in an imported file."),
      retryAfter: z.number().optional().describe("Seconds to wait."),
    }),
  })
  .meta({ id: "Error" });

const REFUSALS = `401 no valid token or session; 403 a member without the right; 404 it does not exist, or is not \
the caller's to know of; 409 a duplicate, a stale edit, the last owner; 410 an invitation that has expired or lost \
its force; 413 and 429 past a limit; 422 bad input.`;

function describeGuard(guard: GuardInfo): string {
  if ("anyone" in guard) return "Needs no token.";
  if ("project" in guard)
    return guard.project === "guest" ? "For any member." : `Needs \`${guard.project}\`.`;
  const who = {
    holder: "Any token.",
    person: "Needs a token without limits.",
    "site-admin": "For site admins.",
  };
  return who[guard.account];
}

function describe(name: string, { guard, input }: Operation, api: Endpoint): ZodOpenApiOperationObject {
  const inPath = pathParameters(api.route);
  const rest = z.object(
    Object.fromEntries(Object.entries(input.shape).filter(([key]) => !inPath.includes(key))),
  );
  const inQuery = /^(GET|DELETE)/.test(api.route);
  const hasBody = !inQuery && Object.keys(rest.shape).length > 0;
  const content = api.output
    ? { "application/json": { schema: api.output } }
    : api.download && Object.fromEntries(api.download.map((type) => [type, {}]));
  return {
    operationId: name,
    summary: api.summary,
    description: describeGuard(guard),
    tags: [/^\w+ (?:\/projects\/\{projectId\}(?=\/))?\/([\w-]+)/.exec(api.route)?.[1] ?? "other"],
    ...("anyone" in guard && { security: [] }),
    requestParams: {
      path: z.object(Object.fromEntries(inPath.map((key) => [key, z.string()]))),
      ...(inQuery && { query: rest }),
    },
    ...(hasBody && {
      requestBody: {
        content: { [api.upload ? "multipart/form-data" : "application/json"]: { schema: rest } },
      },
    }),
    responses: {
      [api.creates ? 201 : content ? 200 : 204]: { description: "Done.", content },
      "4XX": { description: REFUSALS, content: { "application/json": { schema: errorSchema } } },
    },
  };
}

export function openApiDocument(prefix: string, operations: Record<string, Operation>): object {
  const paths: ZodOpenApiPathsObject = {};
  for (const [name, operation] of Object.entries(operations)) {
    if (!operation.api) continue;
    const [method = "", path = ""] = operation.api.route.split(" ");
    paths[path] = { ...paths[path], [method.toLowerCase()]: describe(name, operation, operation.api) };
  }
  return createDocument({
    openapi: "3.1.0",
    info: { title: "Greenroom", version: "1", license: { name: "MIT", identifier: "MIT" } },
    servers: [{ url: prefix }],
    security: [{ token: [] }],
    components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
    paths,
  });
}
