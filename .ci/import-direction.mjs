import path from "node:path";

const root = path.resolve(import.meta.dirname, "..");

/** A file may import from its own layer and from those below it. The first match counts. */
const LAYERS = [
  [/^lib\/(areas|\w+\/area)$/, 1],
  [/^lib\/common\//, 0],
  [/^lib\/db\//, 2],
  [/^lib\/access\//, 3],
  [/^lib\/operation\//, 4],
  [/^lib\//, 5],
  [/^components\//, 6],
  [/^(app|cli|bench|drill)\//, 7],
];

/** Modules that reach rows without a member's guard, and the only files that may use them. */
const NARROW_PATHS = {
  "lib/db/client": /^(lib\/db|cli|bench)\//,
  "lib/db/transaction":
    /^(lib\/(db|access|accounts|jobs|upkeep)\/|lib\/invitations\/(by-link|mail)$|lib\/site\/setup$|lib\/stage\/calls\/feed$|cli\/|bench\/)/,
  "lib/access/crossing":
    /^lib\/(projects\/create|invitations\/(inbox|by-link)|accounts\/(tokens|endings|download|deletion|erasure\/erase)|site\/\w+|upkeep\/\w+|records\/sharing\/shared-with-me)$/,
};

const layerOf = (file) => LAYERS.find(([pattern]) => pattern.test(file))?.[1];
const areaOf = (file) => /^(?:lib|components)\/(stage|records)\//.exec(file)?.[1];

function objection(from, to) {
  if (layerOf(to) === undefined || layerOf(from) === undefined) return null;
  if (layerOf(to) > layerOf(from))
    return "Imports run app → components → lib/<area> → operation → access → db.";
  if (
    areaOf(to) &&
    areaOf(to) !== areaOf(from) &&
    layerOf(from) < 7 &&
    !/^lib\/(areas|area-hooks|parsers\/worker)$/.test(from)
  ) {
    return "Stage and Records are known only to themselves, to the lists lib/areas.ts, lib/area-hooks.ts and lib/parsers/worker.ts, and to app/.";
  }
  if (/^(app|components)\//.test(from) && to.startsWith("lib/db/"))
    return "Pages reach the database through operations.";
  if (NARROW_PATHS[to]?.test(from) === false)
    return `${to} goes around requireRole. See .ci/import-direction.mjs.`;
  return null;
}

export const importDirection = {
  create(context) {
    const from = path
      .relative(root, context.filename)
      .replaceAll(path.sep, "/")
      .replace(/\.\w+$/, "");
    function check({ source }) {
      const name = source?.value;
      if (typeof name !== "string" || !/^(@\/|\.)/.test(name)) return;
      const message = objection(
        from,
        name.startsWith("@/") ? name.slice(2) : path.posix.join(from, "..", name),
      );
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
