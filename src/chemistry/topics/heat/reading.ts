// Says which heat, which temperature and whose specific heat each number of a question is.

import type { Property } from "../../../problem/slot.js";
import type { Question } from "../../../reader/problem/question.js";
import type { Statement } from "../../../reader/problem/statements.js";
import { type Datum, measureIn, type Name } from "../../../reader/problem/tokens.js";
import type { Flag } from "../../../reader/tables/samples.js";
import { WATER } from "../../../substances/common.js";
import { asNamed } from "../../../substances/written.js";
import { type Kind, SIZES, STRENGTHS } from "../../../units/kinds.js";
import { exactly } from "../../../units/measure.js";
import { TEMPERATURE } from "../gases.js";
import {
  asProperty,
  isAny,
  isSameName,
  nameFor,
  nearestName,
  type Restated,
  restated,
  type Said,
  saidIn,
  settled,
  withSettings,
} from "../restate.js";
import * as P from "./properties.js";

const REACTS =
  /\b(?:react\w*|burn\w*|combus\w+|neutrali[sz]\w+|dissol\w+|decompos\w+|displac\w+|precipitat\w+|oxidi[sz]\w+|excess|metaboli[sz]\w+|formed|forms)\b/i;
const GIVES_OFF =
  /\b(?:releas\w+|giv\w+ (?:off|out|up)|gave (?:off|out)|los[et]\w*|produc(?:e|es|ed|ing)|evolv\w+|liberat\w+|remov\w+|generat\w+|emit\w*|extract\w*)\b/;
const TAKES_IN = /\b(?:absorb\w*|requir\w+|need\w*|gain\w*|added|tak(?:e|es|en)|suppl\w+|provid\w+)\b/;
const GOES_DOWN =
  /\b(?:cool\w*|f[ae]ll\w*|drop(?:s|ped)?(?! in(?:to)? (?!temp))|decreas\w+|lower\w*|reduc\w+|down|freez\w+|froze\w*|condens\w+)\b/i;
const GOES_UP = /\b(?:rais\w+|ris(?:e|es|ing)|rose|increas\w+|warm\w*|heat(?:s|ed|ing)?|chang\w+)\b/;
const ENDS_AT =
  /\b(?:to|reach\w*|becomes?|final\w*|maximum|highest|until|equilibrium|ends?|settles?)\b(?:(?!initial|start|from)\D){0,40}$/;
/** Round an amount of water, these make it a product and no bath. */
const MAKES = /\b(?:produc\w+|form\w*|giv\w+|yield\w*|mak\w+)(?: of)? $/;
const IS_MADE = /^(?: \S+){0,3}? (?:formed|forms|produced|made)\b/;
/** The states that a verb takes a substance from and to. */
const CHANGES_OF_STATE: readonly (readonly [RegExp, number, number])[] = [
  [/\b(?:melt(?:s|ed|ing)?|thaw\w*)\b(?! point)/i, 0, 1],
  [
    /\b(?:vapou?ri[sz](?:e|es|ed|ing)|evaporat(?:e|es|ed|ing)|boil(?:s|ed)?|boiling(?= (?:of|off|away|\d)))\b/i,
    1,
    2,
  ],
  [/\bcondens(?:e|es|ed|ing)\b/i, 2, 1],
  [/\b(?:freez(?:e|es|ing)|froze|frozen|solidif(?:y|ies|ied))\b/i, 1, 0],
];
const STATE_FLAGS: readonly Flag[] = ["solid", "neat", "gas"];
const CAPACITIES: readonly (Kind | undefined)[] = ["specificHeat", "heatCapacity", "molarHeatCapacity"];
const OF_EQUATION = P.withNamesakes(P.ENTHALPY, P.GIBBS, P.ENTROPY);
const OF_FORMATION = [P.FORMATION_ENTHALPY, P.FORMATION_GIBBS, P.STANDARD_ENTROPY];
const LATENT = P.withNamesakes(...P.LATENT_HEATS);
/** In J/(g K). No other common body comes near that of water. */
const LIKE_WATER = 4.1;

const isWater = (name: Name | undefined): boolean => name?.species?.formula === WATER.formula;
const isSize = ({ kind }: Said): boolean => SIZES.includes(kind ?? "number");
const isTemperature = (said: Said): boolean =>
  said.kind === "temperature" && !isAny(said, ...P.TRANSITION_POINTS, P.REACTION_TEMPERATURE);
const isHeat = (said: Said): boolean => said.kind === "energy" && !isAny(said, ...OF_EQUATION);

function stateOf({ name, flags }: Statement): number | undefined {
  const named = name?.species && asNamed(name.species).state;
  const said = STATE_FLAGS.findIndex((flag) => flags.includes(flag));
  return said >= 0 ? said : named ? Math.abs(["s", "l", "g"].indexOf(named)) : isWater(name) ? 1 : undefined;
}

/** A heat with no word for its direction goes into what warms, and out of what cools. */
function heatIn({ datum, before, after }: Said, { text }: Question, isReaction: boolean): Property {
  const [near, sentence] = [`${before.slice(-24)} ${after.slice(0, 44)}`, `${before} ${after}`];
  if (datum.measure && datum.measure.value < 0) return P.HEAT;
  if (
    isReaction &&
    /^\W*(?:\w+ ){0,4}?(?:absorbed|gained|taken up|transferred) (?:by|to) the (?:water|solution|calorimeter|surroundings)|^ (?:did|does) the (?:water|calorimeter|solution)/.test(
      after,
    )
  )
    return P.HEAT_OF_BATH;
  const words = [near, sentence].find((one) => GIVES_OFF.test(one) || TAKES_IN.test(one)) ?? "";
  const isOut = GIVES_OFF.test(words) && !(isReaction && TAKES_IN.test(after.slice(0, 24)));
  if (isOut || (datum.measure && isReaction && /to (?:supply|provide)|burn|combus/i.test(text)))
    return P.HEAT_RELEASED;
  return datum.measure && !isReaction && GOES_DOWN.test(text) && !/absorb|added/.test(near)
    ? P.HEAT_RELEASED
    : P.HEAT;
}

function isDifference({ datum, before }: Said, count: number): boolean {
  if (!datum.measure) return false;
  if (
    datum.change ||
    /\b(?:by|(?:rise|increase|drop|decrease|change|fall)(?: \w+){0,2} (?:of|is|was))(?: at most| about| exactly| only)? $/.test(
      before,
    )
  )
    return true;
  return (
    count === 1 &&
    !datum.property &&
    !/\b(?:at|to|from|of|is|was|\() ?$/.test(before) &&
    (GOES_UP.test(before) || GOES_DOWN.test(before))
  );
}

/** Of one body, or of a calorimeter: each temperature is where it starts, where it ends, or by how much it changes. */
function withStartAndEnd(question: Question): Question {
  const all = saidIn(question).filter(isTemperature);
  const plain = all.filter((said) => !isDifference(said, all.length));
  const given = plain.filter(({ datum }) => datum.measure);
  const marked = (said: Said): Property | undefined => {
    if (isAny(said, P.START, P.END)) return said.datum.property;
    if (said.statement.link === "first" || /\b(?:from|initial\w*|original\w*)\b\D{0,14}$/.test(said.before))
      return P.START;
    return said.datum.measure && ENDS_AT.test(said.before) && !/\bat $/.test(said.before) ? P.END : undefined;
  };
  const meaningOf = (said: Said): Property => {
    const others = plain.filter((other) => other.datum.measure?.value !== said.datum.measure?.value);
    const isLater =
      !said.datum.measure ||
      given.some((other) => other.datum.start < said.datum.start && others.includes(other));
    if (others.some((other) => marked(other) === P.END)) return marked(said) ?? P.START;
    return marked(said) ?? (isLater || others.some((other) => marked(other) === P.START) ? P.END : P.START);
  };
  return restated(question, (said) => {
    const own = all.find(({ datum }) => datum === said.datum);
    if (!own) return undefined;
    if (plain.includes(own)) return meaningOf(own);
    return own.datum.change === "less" || GOES_DOWN.test(own.before.slice(-70)) ? P.FALL : P.RISE;
  });
}

/** One that is named, or else water's if it is as large, or else that of the body that is no water. */
function bodyFor(said: Said, bodies: readonly Statement[]): Statement | undefined {
  const { statement, datum } = said;
  if (bodies.includes(statement)) return statement;
  const before = (all: readonly Statement[]): Statement | undefined =>
    all.findLast(({ start }) => start <= statement.start) ?? all[0];
  const named = bodies.filter(({ name }) => isSameName(name, statement.name));
  if (named.length > 0) return before(named);
  if (!CAPACITIES.includes(said.kind))
    return before(statement.role === "metal" ? bodies.filter(({ name }) => !isWater(name)) : bodies);
  const isWaters =
    isWater(statement.name) ||
    (said.kind === "specificHeat" && Math.abs((datum.measure?.value ?? 0) / LIKE_WATER - 1) < 0.03);
  const fitting = bodies.filter(({ name }) => isWater(name) === isWaters);
  return before(fitting.length > 0 || statement.name?.species ? fitting : bodies);
}

function asBodies(
  question: Question,
  bodies: readonly Statement[],
  owners: ReadonlyMap<Said, Statement | undefined>,
  state?: number,
): Question {
  const lone =
    bodies.length === 1
      ? nearestName(question, bodies[0], ({ species }) => species !== undefined)
      : undefined;
  return settled(
    question,
    bodies
      .map((body) => {
        const said = [...owners].flatMap(([one, owner]) => (owner === body ? one : []));
        const held = question.statements[question.statements.indexOf(body) + 1];
        const name =
          body.name ??
          (held?.data.length === 0 && held.lead.length < 2 ? held.name : undefined) ??
          lone ??
          said.find(({ statement }) => statement.name && !isWater(statement.name))?.statement.name;
        const own = state ?? (name?.species ? stateOf({ ...body, name }) : undefined);
        const isUsual = own === 1 && isWater(name);
        return {
          said,
          name,
          start: body.start,
          flags: own === undefined || isUsual ? [] : [STATE_FLAGS[own]],
        };
      })
      .filter(({ said }) => said.length > 0),
  );
}

const isOfBody = (said: Said): boolean =>
  !said.datum.property?.scope &&
  (isSize(said) ||
    CAPACITIES.includes(said.kind) ||
    ["density", "temperature", "molarMass"].includes(said.kind ?? ""));

/** Of three temperatures, the middle one is where two bodies meet. */
function asExchange(question: Question, bodies: readonly Statement[]): Question {
  const temperatures = saidIn(question).filter(isTemperature);
  const byValue = temperatures
    .filter(({ datum }) => datum.measure)
    .sort((a, b) => (a.datum.measure?.value ?? 0) - (b.datum.measure?.value ?? 0));
  const asked = temperatures.find(({ datum }) => datum.asked);
  const asksStart = asked && (isAny(asked, P.START) || asked.statement.link === "first");
  const end =
    temperatures.find((said) => isAny(said, P.END)) ??
    (asked
      ? asksStart
        ? byValue.findLast(({ before }) => ENDS_AT.test(before))
        : asked
      : byValue.length === 3
        ? byValue[1]
        : undefined);
  const isVessels = (said: Said): boolean =>
    said.kind === "heatCapacity" &&
    /calorimeter|cup/.test(said.before + said.after) &&
    !bodies.includes(said.statement);
  const next = restated(question, (said) =>
    said.datum === end?.datum
      ? P.END
      : isTemperature(said)
        ? TEMPERATURE
        : isVessels(said)
          ? P.BATH.vessel
          : undefined,
  );
  const own = bodies.map((body) => next.statements[question.statements.indexOf(body)]);
  const owners = new Map(
    saidIn(next)
      .filter(isOfBody)
      .map((said) => [said, bodyFor(said, own)]),
  );
  const starts = [...owners.keys()]
    .filter(isTemperature)
    .sort((a, b) => Number(own.includes(b.statement)) - Number(own.includes(a.statement)));
  for (const [i, said] of starts.entries()) {
    const isTaken = (body: Statement | undefined): boolean =>
      starts.slice(0, i).some((other) => owners.get(other) === body);
    if (isTaken(owners.get(said))) owners.set(said, own.find((body) => !isTaken(body)) ?? owners.get(said));
  }
  // Two samples of water have one specific heat.
  for (const [said, owner] of [...owners].filter(([{ kind }]) => kind === "specificHeat"))
    for (const twin of own.filter((body) => body !== owner && isSameName(body.name, owner?.name)))
      owners.set({ ...said }, twin);
  return asBodies(next, own, owners);
}

/** The states that the one body starts and ends in, where words say that it changes. */
function changeIn({ text, statements }: Question, body: Statement): [from: number, to: number] | undefined {
  const verbs = CHANGES_OF_STATE.map(([words, from, to]) => ({ at: text.search(words), from, to }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at);
  const later = statements.filter(
    (one) =>
      one.start > body.start &&
      one.sentence === body.sentence &&
      /^(?:to|into|form|becomes?)$/.test(one.lead.at(-1) ?? ""),
  );
  const named = later.flatMap((one) => stateOf(one) ?? []).at(-1);
  const isSaid =
    body.flags.some((flag) => STATE_FLAGS.includes(flag)) ||
    body.name?.species?.implied ||
    body.name?.species?.state;
  const [from, to] = [
    (isSaid ? stateOf(body) : undefined) ?? verbs[0]?.from ?? stateOf(body),
    named ?? verbs.at(-1)?.to,
  ];
  return from !== undefined && to !== undefined && from !== to ? [from, to] : undefined;
}

function asWarming(whole: Question, bodies: readonly Statement[]): Question {
  const change = bodies.length === 1 ? changeIn(whole, bodies[0]) : undefined;
  const isMeasured = [isHeat, isSize].every((fits) =>
    saidIn(whole).some((said) => fits(said) && said.datum.measure),
  );
  const specificHeats = saidIn(whole).filter(({ kind, datum }) => kind === "specificHeat" && datum.measure);
  const next = restated(withStartAndEnd(whole), (said) => {
    const { statement } = said;
    // Some books say heat capacity for that of a gram, which is what the mass is given for.
    if (isAny(said, P.HEAT_CAPACITY) && said.datum.asked && !said.datum.unit && isMeasured)
      return P.SPECIFIC_HEAT;
    if (isHeat(said) || (isAny(said, ...P.withNamesakes(P.ENTHALPY)) && said.datum.asked))
      return heatIn(said, whole, false);
    if (change && !said.datum.property && (said.kind === "molarEnergy" || said.kind === "specificEnergy"))
      return P.withNamesakes(P.LATENT_HEATS[Math.min(...change)])[Number(said.kind === "specificEnergy")];
    const about =
      statement.name || statement.flags.length > 0
        ? statement
        : whole.statements.findLast(({ start, name }) => name && start < statement.start);
    const state = about && stateOf(about);
    return said.kind === "specificHeat" &&
      bodies.length === 1 &&
      state !== undefined &&
      (specificHeats.length > 1 || (change && isWater(about?.name)))
      ? P.SPECIFIC_HEAT_AS[state]
      : undefined;
  });
  const own = bodies.map((body) => next.statements[whole.statements.indexOf(body)]);
  const owners = new Map(
    saidIn(next)
      .filter(isOfBody)
      .map((said) => [said, bodyFor(said, own)]),
  );
  return withSettings(
    asBodies(next, own, owners, change?.[0]),
    ...(change ? [P.ENDS_AS[change[1]].name] : []),
  );
}

/** The water or the solution that a reaction warms is no sample of the reaction. */
function withBath(question: Question): Question {
  const isBath = ({ statement: one, kind, before, after }: Said): boolean =>
    (kind === "mass" || kind === "volume") &&
    !measureIn(one, ...STRENGTHS) &&
    (isWater(one.name)
      ? !(MAKES.test(before) || IS_MADE.test(after))
      : !one.name && one.flags.includes("solution"));
  const isWhole = saidIn(question).some((said) => isBath(said) && !said.statement.name);
  const countsSolids =
    /dissol|addition of/i.test(question.text) &&
    saidIn(question).some(
      ({ kind, before, after }) => kind === "specificHeat" && /solution|mixture/.test(before + after),
    );
  const next = restated(withStartAndEnd(question), (said) => {
    if (isBath(said)) return said.kind === "mass" ? P.BATH.mass : P.BATH.volume;
    if (said.kind === "density" && !(said.statement.name?.species && !isWater(said.statement.name)))
      return P.BATH.density;
    return said.kind === "specificHeat"
      ? P.BATH.specificHeat
      : said.kind === "heatCapacity"
        ? P.BATH.vessel
        : undefined;
  });
  return withSettings(
    next,
    P.CALORIMETRY.name,
    ...(isWhole ? [P.WHOLE_BATH.name] : countsSolids ? [P.SOLIDS_DISSOLVE.name] : []),
  );
}

/** The substance that a heat is per mole of: the one that is named with it, the water of a neutralisation, or the first that is measured. */
function basisOf({ statement, after }: Said, question: Question): Name | undefined {
  const { statements, text } = question;
  const following = statements.filter(
    ({ start, sentence, name }) => start >= statement.start && sentence === statement.sentence && name,
  );
  const perMole = /\b(?:per|1|one|each) mol(?:e)?\b/.test(after)
    ? following.find(
        (one) =>
          /per mol/i.test(text.slice(statement.start, one.end)) || measureIn(one, "moles")?.value === 1,
      )
    : undefined;
  if (perMole) return perMole.name;
  if (/neutrali[sz]/i.test(text)) return nameFor(WATER);
  const measured = statements.filter(
    (one) =>
      one.name &&
      !isWater(one.name) &&
      one.data.some((datum) =>
        SIZES.includes(datum.measure?.unit.kind ?? datum.unit?.kind ?? datum.property?.kind ?? "number"),
      ),
  );
  const isAcidAndBase =
    measured.length === 2 &&
    measured.some(({ name }) => /^H|COOH$/.test(name?.species?.formula ?? "")) &&
    measured.some(({ name }) => /^[A-Z][a-z]?\(?OH/.test(name?.species?.formula ?? ""));
  if (isAcidAndBase) return nameFor(WATER);
  const own = following.find(({ name }) => !isWater(name) && name?.species?.formula !== "O2")?.name;
  const isFuel = /combus|burn/i.test(text);
  return (
    (isFuel ? (own?.species ? own : undefined) : undefined) ??
    measured[0]?.name ??
    own ??
    statements.find(({ name }) => name?.species && !isWater(name))?.name
  );
}

function negated(datum: Datum): Datum {
  const { measure } = datum;
  return measure && measure.value > 0
    ? { ...datum, measure: { ...measure, value: -measure.value, number: `-${measure.number}` } }
    : datum;
}

function formationIn(said: Said, question: Question): Restated {
  const { statement, datum, kind } = said;
  const lastSaid = (words: RegExp): number =>
    [...question.text.slice(0, datum.start).matchAll(words)].at(-1)?.index ?? -1;
  const [enthalpy, gibbs] = [lastSaid(/ΔHf/g), lastSaid(/ΔGf/g)];
  const isListed = !datum.property && kind === "molarEnergy" && Math.max(enthalpy, gibbs) >= 0;
  const property = isListed
    ? OF_FORMATION[Number(gibbs > enthalpy)]
    : !datum.property && kind === "molarHeatCapacity" && /entrop/i.test(question.text)
      ? P.STANDARD_ENTROPY
      : datum.property;
  if (!property || !OF_FORMATION.includes(property)) return undefined;
  const next = question.statements.find(
    ({ start, name, sentence }) => name && start > statement.start && sentence === statement.sentence,
  );
  const owner =
    statement.name ??
    (datum.asked || /^ for\b/.test(said.after) ? next?.name : undefined) ??
    nearestName(question, statement);
  return { datum: asProperty(datum, property), owner };
}

function asReaction(whole: Question): Question {
  const all = saidIn(whole);
  const isMeasured =
    all.some(
      (said) =>
        said.kind === "interval" ||
        (isTemperature(said) && isDifference(said, 2)) ||
        (CAPACITIES.includes(said.kind) &&
          !isAny(said, ...OF_EQUATION, ...OF_FORMATION) &&
          !/entrop/i.test(whole.text)),
    ) || all.filter(isTemperature).length > 1;
  const question = isMeasured ? withBath(whole) : whole;
  const { equations } = question;
  const hasHeat = isMeasured || all.some((said) => isHeat(said) && said.datum.measure);
  const sizes = saidIn(question).filter(
    (said) => isSize(said) && said.datum.measure && !said.datum.property?.scope,
  );
  const isOneMole = ({ datum, kind, statement }: Said): boolean =>
    kind === "moles" &&
    datum.measure?.value === 1 &&
    all.some(
      (other) =>
        other.datum.asked &&
        !isHeat(other) &&
        other.statement.sentence === statement.sentence &&
        other.datum.start < datum.start,
    );
  // "The reaction releases 1204 kJ", with no amount in its sentence, is its ΔH.
  const isOfEquation = ({ datum, statement }: Said): boolean =>
    equations.length === 1 &&
    datum.measure !== undefined &&
    all.some((other) => isHeat(other) && other.datum.asked) &&
    sizes.every((size) => size.statement.sentence !== statement.sentence);
  const isGasVolume =
    sizes.some(({ kind }) => kind === "volume") ||
    all.some(({ kind, datum }) => kind === "volume" && datum.asked);
  const molar = (said: Said, property = P.MOLAR_ENTHALPY): Restated => {
    const datum = {
      ...asProperty(said.datum, property),
      unit: said.datum.unit?.kind === property.kind ? said.datum.unit : undefined,
    };
    const isGivenOff =
      /on combustion/.test(said.before.slice(-70)) ||
      (GIVES_OFF.test(`${said.before} ${said.after}`) && !said.datum.property);
    return { datum: isGivenOff ? negated(datum) : datum, owner: basisOf(said, question) };
  };
  const next = restated(question, (said) => {
    const { datum, kind, after } = said;
    if (hasHeat && sizes.length > 1 && isOneMole(said)) return "dropped";
    if (isHeat(said) && isOfEquation(said))
      return {
        datum: (heatIn(said, question, true) === P.HEAT_RELEASED ? negated : (one: Datum) => one)(
          asProperty(datum, P.ENTHALPY),
        ),
      };
    if (isHeat(said))
      return datum.asked && /^[^.?]{0,30}\bper mol/.test(after) ? molar(said) : heatIn(said, question, true);
    if (isTemperature(said) && !isMeasured && !isGasVolume) return P.REACTION_TEMPERATURE;
    const formed = formationIn(said, question);
    if (formed) return formed;
    if (kind === "specificEnergy" && !isAny(said, ...LATENT)) return molar(said, P.ENTHALPY_PER_GRAM);
    if (isAny(said, P.MOLAR_ENTHALPY) || (kind === "molarEnergy" && !datum.property))
      return equations.length > 1 ? P.withNamesakes(P.ENTHALPY)[1] : molar(said);
    if (!isAny(said, ...P.withNamesakes(P.ENTHALPY)) || equations.length > 1) return undefined;
    const isPerMole =
      /^[^.?]{0,40}\bper mol/.test(after) ||
      (datum.asked && hasHeat && sizes.length > 1 && sizes.some(isOneMole));
    if (
      isPerMole ||
      (equations.length === 0 && sizes.length > 0 && (datum.asked ? hasHeat : kind === "molarEnergy"))
    )
      return molar(said);
    if (
      equations.length === 0 &&
      datum.measure &&
      kind === "molarEnergy" &&
      all.some((other) => isSize(other))
    )
      return molar(said);
    // A ΔH that is measured is given per mole of the equation.
    if (datum.asked && !datum.unit && hasHeat) return P.withNamesakes(P.ENTHALPY)[1];
    // The ΔH of so many grams is their heat.
    return sizes.length > 0 && (datum.asked ? !hasHeat : equations.length === 0)
      ? { datum: { ...asProperty(datum, P.HEAT), unit: undefined } }
      : undefined;
  });
  const makesSteam =
    equations.length === 0 && next.statements.some((one) => isWater(one.name) && stateOf(one) === 2);
  const unread = next.unread.filter((one) => !/^per mole?\b/.test(one.text));
  return withSettings(withTurningPoint({ ...next, unread }), ...(makesSteam ? [P.STEAM_FORMS.name] : []));
}

/** "At what temperature does it become spontaneous?" says that ΔG is zero. */
function withTurningPoint(question: Question): Question {
  const all = saidIn(question);
  const asked = all.find((said) => isAny(said, P.REACTION_TEMPERATURE) && said.datum.asked);
  if (
    !asked ||
    all.some((said) => isAny(said, ...P.withNamesakes(P.GIBBS))) ||
    !/spontaneous|feasible|favou?rable|equilibrium/i.test(question.text)
  )
    return question;
  const zero: Datum = { start: 0, end: 0, property: P.GIBBS, measure: exactly(0, "kJ") };
  return {
    ...question,
    statements: question.statements.map((one) =>
      one === asked.statement ? { ...one, data: [...one.data, zero] } : one,
    ),
  };
}

export function refinedForHeat(question: Question): Question {
  const all = saidIn(question);
  const bodies = [...new Set(all.filter(isSize).map(({ statement }) => statement))];
  const temperatures = all.filter(isTemperature);
  const isOwn = all.some(({ datum }) =>
    datum.property
      ? P.HEAT_PROPERTIES.includes(datum.property)
      : (datum.measure?.unit ?? datum.unit)?.isTopical &&
        P.HEAT_PROPERTIES.some(({ kind }) => kind === (datum.measure?.unit ?? datum.unit)?.kind),
  );
  if (!isOwn && !(temperatures.length > 2 && bodies.length > 1)) return question;
  const changesState = CHANGES_OF_STATE.some(([words]) => words.test(question.text));
  const isReaction =
    question.equations.length > 0 ||
    REACTS.test(question.text.replace(/\b(?:ice|steam|water) (?:is )?form\w+/gi, "")) ||
    all.some(
      (said) =>
        STRENGTHS.includes(said.kind ?? "number") ||
        isAny(said, ...OF_FORMATION) ||
        (isAny(said, ...OF_EQUATION) && !changesState && temperatures.length < 2),
    );
  if (isReaction) return asReaction(question);
  if (bodies.length > 1 && temperatures.length > 2 && !all.some((said) => isHeat(said) && said.datum.measure))
    return asExchange(question, bodies);
  const holder = all.find(isOfBody)?.statement ?? question.statements.find(({ name }) => name);
  return asWarming(question, bodies.length > 0 ? bodies : holder ? [holder] : []);
}
