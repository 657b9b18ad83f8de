// Scores `mass` on public names, by their source: npm run bench:names -- DATA
import { mass } from "stoichbot";
import { fingerprint } from "../test/support/recount.js";
import { printScores, rowsOf, tallyOn } from "./common.js";

const rows = rowsOf("names");

for (const source of new Set(rows.map((row) => row[2]))) {
  await tallyOn(
    `names, ${source}`,
    rows.filter((row) => row[2] === source),
    async ([name, formula]) => {
      const result = await mass(name);
      return result.status === "ok"
        ? {
            right: fingerprint(result.formula) === fingerprint(formula),
            got: `${result.formula} for ${formula}`,
          }
        : result.error.message;
    },
  );
}

printScores();
