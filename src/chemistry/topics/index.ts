import { lexiconOf } from "../../reader/problem/grammar.js";
import { amounts } from "./amounts.js";
import { bottles } from "./bottles.js";
import { dilution } from "./dilution.js";
import { gases } from "./gases.js";
import { gauges } from "./gauges.js";
import { neutralisation } from "./neutralisation.js";
import { parts } from "./parts.js";
import { reactions } from "./reactions.js";
import { solutions } from "./solutions.js";
import type { Topic } from "./topic.js";

/** A law over two samples comes before those of one, so that the working has Boyle's law and not two ideal gases. */
export const TOPICS: readonly Topic[] = [
  dilution,
  gases,
  gauges,
  amounts,
  solutions,
  bottles,
  parts,
  reactions,
  neutralisation,
];

export const PROPERTIES = TOPICS.flatMap(({ properties }) => properties);
export const SETTINGS = TOPICS.flatMap(({ settings = [] }) => settings);
export const LEXICON = lexiconOf(PROPERTIES, SETTINGS);
