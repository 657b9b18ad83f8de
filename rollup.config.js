// Finding and compiling hundreds of modules takes Node longer than its own start, so the executable is bundled.
// The library and the worker threads use the modules as tsc leaves them.
import { cpSync } from "node:fs";
import { dirname, relative, sep } from "node:path";

/** Its chunk takes the place of the module, so the executable imports it like any other. */
const PROGRAM = "src/service/program.js";

// tsc leaves out the tables that are text.
cpSync("src", "dist/src", { recursive: true, filter: (path) => !path.endsWith(".ts") });

export default {
  input: `dist/${PROGRAM}`,
  external: (id, importer) => importer !== undefined && /^[\w@][^\\]*$/.test(id),
  // What is imported on first use gets a chunk of its own, which takes what it shares from the first.
  preserveEntrySignatures: "allow-extension",
  output: { dir: "dist", entryFileNames: PROGRAM, chunkFileNames: "bundle/[name].js" },
  plugins: [
    {
      name: "keep-module-urls",
      // A module finds its tables and the worker from where tsc left it.
      resolveImportMeta(property, { chunkId, moduleId }) {
        const path = relative(dirname(`dist/${chunkId}`), moduleId).replaceAll(sep, "/");
        return property === "url" ? `new URL("${path}", import.meta.url).href` : null;
      },
    },
  ],
};
