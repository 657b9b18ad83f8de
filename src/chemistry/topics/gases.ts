// Ideal gases: one state, a change of state, mixtures, and a gas that is collected over water.

import { say } from "../../notation/phrase.js";
import type { Law } from "../../problem/fact.js";
import {
  assuming,
  type Constant,
  factor,
  onlyFor,
  product,
  same,
  supplied,
  term,
  total,
} from "../../problem/laws.js";
import { Body, type Property } from "../../problem/slot.js";
import { vapourPressureOfWater } from "../../substances/vapour.js";
import { exactly } from "../../units/measure.js";
import { unitSpelled } from "../../units/units.js";
import { amountLaws, DENSITY, MASS, MOLAR_MASS, MOLES, PARTICLES, VOLUME } from "./amounts.js";
import { pouredInto, volumesAdd } from "./dilution.js";
import { ALL } from "./parts.js";
import { placeIn, YIELD } from "./reactions.js";
import { fractionLaws, MOLE_FRACTION, VOLUME_FRACTION } from "./solutions.js";
import {
  datumOf,
  gives,
  isSameStuff,
  MIXTURE,
  type Scene,
  type Specimen,
  speaksOf,
  type Topic,
} from "./topic.js";

export const TEMPERATURE: Property = {
  name: "temperature",
  symbol: "T",
  kind: "temperature",
  unit: "K",
  words: "temp | temperatures",
};
export const PRESSURE: Property = {
  name: "pressure",
  symbol: "P",
  kind: "pressure",
  unit: "atm",
  words: "pressures",
};
const MOLAR_VOLUME: Property = {
  name: "molar volume",
  symbol: "Vm",
  kind: "molarVolume",
  unit: "L/mol",
  words: "molar gas volume",
};

export const STANDARD = { temperature: exactly(0, "°C"), pressure: exactly(1, "atm") };
export const OVER_WATER = "over water";

export const R: Constant = {
  value: 0.082057366,
  symbol: "R",
  shown: ["0.08206 L·atm/(mol·K)"],
  dimension: { volume: 1, pressure: 1, amount: -1, temperature: -1 },
};

const idealGas = (body: Body, vessel: Body): Law =>
  product(
    "ideal gas law",
    [body.slot(PRESSURE), vessel.slot(VOLUME)],
    [body.slot(MOLES), R, vessel.slot(TEMPERATURE)],
  );

const gasesIn = ({ specimens }: Scene): Specimen[] => specimens.filter(({ phase }) => phase === "gas");
const isChange = ({ link, earlier, phase }: Specimen): boolean =>
  link === "then" && phase === "gas" && earlier?.phase === "gas";
const changes = (one: Specimen, scene: Scene): boolean =>
  isChange(one) || scene.specimens.some((other) => other.earlier === one && isChange(other));

function stateLaws({ substance, whole }: Specimen, scene: Scene): Law[] {
  // A molar volume in the question beats our constant.
  const typed = scene.specimens.find((one) => gives(one, MOLAR_VOLUME));
  if (typed)
    return [
      product(
        "molar volume",
        [whole.slot(VOLUME)],
        [substance.slot(MOLES), typed.substance.slot(MOLAR_VOLUME)],
      ),
    ];
  const [pressure, temperature] = [whole.slot(PRESSURE), whole.slot(TEMPERATURE)];
  return [
    idealGas(substance, whole),
    product(
      "gas density",
      [pressure, whole.slot(MOLAR_MASS)],
      [term(whole.slot(DENSITY), { unit: "g/L" }), R, temperature],
    ),
    product("ideal gas law", [pressure, whole.slot(MOLAR_VOLUME)], [R, temperature]),
  ];
}

/** A gas with no conditions of its own has those of another in the problem, or else standard ones. */
function conditionLaws(one: Specimen, scene: Scene): Law[] {
  const saying = (property: Property): Specimen | undefined =>
    scene.specimens.find((other) => speaksOf(other, property));
  if (changes(one, scene)) return [];
  const isStandard = !saying(TEMPERATURE) && !saying(PRESSURE);
  if (isStandard && gives(one, DENSITY) && datumOf(one, VOLUME)) return [];
  const note = isStandard ? say`Took gases at STP: 0 °C and 1 atm.` : say`Took the pressure as 1 atm.`;
  return [TEMPERATURE, PRESSURE].flatMap((property): Law[] => {
    const [slot, other] = [one.whole.slot(property), saying(property)];
    if (speaksOf(one, property) || (property === PRESSURE && one.whole !== one.substance && other)) return [];
    if (other)
      return other.whole === one.whole
        ? []
        : [onlyFor(slot, assuming("default", same(slot, other.whole.slot(property))))];
    // A pressure with no temperature is likelier a slip than 0 °C.
    if (property === TEMPERATURE && !isStandard) return [];
    return datumOf(one, VOLUME) && datumOf(one, TEMPERATURE)?.asked !== undefined
      ? []
      : [supplied("default", slot, STANDARD[property === PRESSURE ? "pressure" : "temperature"].value, note)];
  });
}

/** By the symbols of what changes. */
const LAWS_OF_CHANGE: Readonly<Record<string, string>> = {
  PV: "Boyle's law",
  VT: "Charles's law",
  PT: "Gay-Lussac's law",
  Vn: "Avogadro's law",
  Vm: "Avogadro's law",
  VN: "Avogadro's law",
};

/** Boyle's law and its kin are one law over two states, in whichever of P, V, n and T the problem lets change. */
function changeLaws(earlier: Specimen, later: Specimen): Law[] {
  const pair = [earlier, later];
  const sizes = [MOLES, MASS, PARTICLES, ALL.atoms.number];
  const isSteady = (property: Property): boolean => datumOf(later, property)?.change === "same";
  const amountChanges =
    pair.every((one) => sizes.some((size) => datumOf(one, size) && !isSteady(size))) ||
    sizes.some((size) => datumOf(later, size)?.change && !isSteady(size));
  const amount = sizes.find((size) => pair.every((one) => datumOf(one, size))) ?? MOLES;
  const varies = (property: Property): boolean =>
    !isSteady(property) && pair.some((one) => speaksOf(one, property));
  // Taking the water out changes a gas's own pressure, though the total stays the same.
  const pressure = varies(PRESSURE) || earlier.whole !== earlier.substance ? [PRESSURE] : [];
  const [above, below] = [
    [...pressure, ...[VOLUME].filter(varies)],
    [...(amountChanges ? [amount] : []), ...[TEMPERATURE].filter(varies)],
  ];
  const termsOf = (i: number, properties: readonly Property[]) =>
    properties.map((property) => {
      const body = pair[i][property === VOLUME || property === TEMPERATURE ? "whole" : "substance"];
      const unit =
        property === TEMPERATURE
          ? undefined
          : pair
              .map((one) => datumOf(one, property)?.measure?.unit)
              .find((own) => own?.kind === property.kind);
      return term(body.slot(property), { unit, symbol: property.symbol + "₁₂"[i] });
    });
  const symbols = [...above, ...below].map(({ symbol }) => symbol).join("");
  const unsaid = [PRESSURE, VOLUME, TEMPERATURE]
    .filter((property) => !pair.some((one) => speaksOf(one, property)))
    .map(({ name }) => name);
  const law = product(
    LAWS_OF_CHANGE[symbols] ?? "combined gas law",
    [...termsOf(0, above), ...termsOf(1, below)],
    [...termsOf(1, above), ...termsOf(0, below)],
  );
  return [
    ...(symbols.length > 1
      ? [
          assuming(
            "law",
            law,
            unsaid.length > 0 ? say`Took the ${unsaid.join(" and ")} as constant.` : undefined,
          ),
        ]
      : []),
    ...[MOLAR_MASS, ...(amountChanges ? [] : [MOLES, MASS])].map((property) =>
      same(earlier.substance.slot(property), later.substance.slot(property)),
    ),
  ];
}

function mixtureLaws(members: readonly Specimen[]): Law[] {
  const [{ whole }] = members;
  const sum = (name: string, property: Property): Law =>
    total(
      name,
      whole.slot(property),
      members.map(({ substance }) => substance.slot(property)),
    );
  return [
    sum("Dalton's law", PRESSURE),
    sum("total moles", MOLES),
    sum("total mass", MASS),
    idealGas(whole, whole),
    ...amountLaws(whole),
    supplied("choice", whole.slot(MOLES), 1, say`Take 1 mol of the mixture.`),
    supplied("choice", whole.slot(MASS), 100, say`Take 100 g of the mixture.`),
  ];
}

function shareLaws({ substance, whole }: Specimen): Law[] {
  return [
    product(
      "partial pressure",
      [substance.slot(PRESSURE)],
      [substance.slot(MOLE_FRACTION), term(whole.slot(PRESSURE), { symbol: "P(total)" })],
    ),
    same(substance.slot(VOLUME_FRACTION), substance.slot(MOLE_FRACTION)),
    ...fractionLaws(substance, whole),
  ];
}

/** Gases in vessels that are joined each spread through all of them. */
function joiningLaws(result: Specimen, scene: Scene): Law[] {
  const joined = pouredInto(result, scene);
  const spread = joined.map(({ substance }) => new Body(substance.name));
  const own = spread.filter((_, i) => isSameStuff(joined[i], result));
  const sum = (body: Body, of: readonly Body[]): Law =>
    of.length === 1
      ? same(body.slot(PRESSURE), of[0].slot(PRESSURE))
      : total(
          "Dalton's law",
          body.slot(PRESSURE),
          of.map((one) => one.slot(PRESSURE)),
        );
  const stateOf = (body: Body, vessel: Body, i: number) => [
    term(body.slot(PRESSURE), { symbol: `P${"₁₂"[i]}` }),
    term(vessel.slot(VOLUME), { symbol: `V${"₁₂"[i]}` }),
  ];
  if (joined.length < 2) return [];
  return [
    ...joined.map(({ substance, whole }, i) =>
      product("Boyle's law", stateOf(substance, whole, 0), stateOf(spread[i], result.whole, 1)),
    ),
    sum(result.whole, spread),
    ...(own.length > 0 ? [sum(result.substance, own)] : []),
    volumesAdd(result, joined),
  ];
}

function overWaterLaws({ substance, solvent, whole }: Specimen): Law[] {
  const tabled: Law = {
    name: "vapour pressure of water",
    slots: [solvent.slot(PRESSURE)],
    turn: "table",
    solve(_, known) {
      const fact = known.get(whole.slot(TEMPERATURE));
      const value = fact && vapourPressureOfWater(fact.value);
      if (!fact || !value) return undefined;
      const note = say`Took the vapour pressure of water as ${Number((760 * value).toPrecision(3))} torr.`;
      return {
        value,
        from: [fact],
        note,
        sum: ["P at ", { fact, unit: unitSpelled("°C") }],
        unit: unitSpelled("atm"),
      };
    },
  };
  return [
    tabled,
    total("Dalton's law", whole.slot(PRESSURE), [substance.slot(PRESSURE), solvent.slot(PRESSURE)]),
  ];
}

/** Under one set of conditions, gases react in volumes that are as their coefficients. */
function combiningVolumes(scene: Scene): Law[] {
  const { specimens, reactions } = scene;
  const sayOnce = (property: Property): boolean =>
    new Set(specimens.flatMap((one) => datumOf(one, property) ?? []).map(({ measure }) => measure?.value))
      .size <= 1;
  const isPlain = (one: Specimen): boolean =>
    one.phase === "gas" &&
    !one.link &&
    one.whole === one.substance &&
    datumOf(one, VOLUME) !== undefined &&
    !datumOf(one, YIELD);
  if (
    reactions.length !== 1 ||
    specimens.length !== 2 ||
    !specimens.every(isPlain) ||
    ![TEMPERATURE, PRESSURE].every(sayOnce)
  )
    return [];
  const [{ equation, coefficients }] = reactions;
  const [known, sought] = gives(specimens[0], VOLUME) ? specimens : specimens.toReversed();
  const [from, to] = [known, sought].map(({ species }) =>
    Number(coefficients[(species && placeIn(equation, species)) ?? -1]),
  );
  const ratio = factor(
    to / from,
    say`(${to} mol ${sought.substance.name} / ${from} mol ${known.substance.name})`,
    "mole ratio",
  );
  return from && to
    ? [
        product(
          "Avogadro's law",
          [sought.whole.slot(VOLUME)],
          [term(known.whole.slot(VOLUME), { symbol: "V₀" }), ratio],
        ),
      ]
    : [];
}

function lawsOf(one: Specimen, scene: Scene): Law[] {
  const { earlier, whole, substance, link } = one;
  const isInMixture = whole !== substance && (link === "mixed" || scene.settings.includes(MIXTURE));
  return [
    ...(earlier && isChange(one) ? changeLaws(earlier, one) : []),
    ...(link === "mixed" ? joiningLaws(one, scene) : []),
    ...(whole === substance
      ? []
      : isInMixture || !scene.settings.includes(OVER_WATER)
        ? shareLaws(one)
        : overWaterLaws(one)),
    ...stateLaws(one, scene),
    ...conditionLaws(one, scene),
  ];
}

export const gases: Topic = {
  name: "gases",
  properties: [TEMPERATURE, PRESSURE, MOLAR_VOLUME],
  settings: [
    {
      name: OVER_WATER,
      words: "displacement of water | water displacement | displacing water | saturated with water",
      sharesVessel: true,
    },
  ],
  laws(scene) {
    const mixed = scene.settings.includes(MIXTURE) ? gasesIn(scene).filter(({ link }) => !link) : [];
    return [
      ...combiningVolumes(scene),
      ...(mixed.length > 1 ? mixtureLaws(mixed) : []),
      ...gasesIn(scene).flatMap((one) => lawsOf(one, scene)),
    ];
  },
  spare(scene) {
    const { specimens } = scene;
    const values = (property: Property): number =>
      new Set(specimens.map((one) => datumOf(one, property)?.measure?.value).filter(Boolean)).size;
    const isLinked = specimens.some(({ earlier, link }) => link === "mixed" || (earlier && link === "then"));
    return specimens.flatMap((one) =>
      changes(one, scene)
        ? // It is the same gas before and after, however much there is of it.
          [MOLES, MASS]
            .filter((size) => specimens.filter((other) => gives(other, size)).length === 1)
            .map((size) => one.substance.slot(size))
        : [TEMPERATURE, PRESSURE].flatMap((property) =>
            isLinked && values(property) > 1
              ? []
              : [one.whole.slot(property), ...(property === TEMPERATURE ? [one.solvent.slot(property)] : [])],
          ),
    );
  },
  examples: [
    ["What is the pressure of 0.50 mol of N2 in a 10.0 L tank at 27 °C?", 1.231, "atm"],
    ["At what temperature does 2.0 mol of a gas fill 40 L at 1.5 atm?", 365.6, "K"],
    ["A gas occupies 4.0 L at 1.0 atm. What is its volume at 2.5 atm?", 1.6, "L"],
    [
      "A balloon holds 2.00 L at 20 °C. What is its volume at 80 °C, if the pressure is constant?",
      2.409,
      "L",
    ],
    ["A gas has a volume of 500 mL at 25 °C and 740 torr. Find its volume at STP.", 0.446, "L"],
    ["V1 = 3.0 L, P1 = 2.0 atm, P2 = 5.0 atm, find V2", 1.2, "L"],
    [
      "A 6.0 L sample of gas has its pressure doubled at constant temperature. What is the new volume?",
      3,
      "L",
    ],
    [
      "A balloon has 0.20 mol of helium in 4.8 L. What is the volume after 0.10 mol of helium is added?",
      7.2,
      "L",
    ],
    ["What is the density of CO2 at 100 °C and 2.0 atm?", 2.875, "g/L"],
    ["A gas has a density of 1.25 g/L at STP. What is its molar mass?", 28.02, "g/mol"],
    [
      "A flask holds 2.0 mol of N2 and 3.0 mol of O2 at a total pressure of 10 atm. What is the partial pressure of O2?",
      6,
      "atm",
    ],
    [
      "A mixture has 0.30 atm of He, 0.45 atm of Ne and 0.15 atm of Ar. What is the total pressure?",
      0.9,
      "atm",
    ],
    [
      "Hydrogen is collected over water at 25 °C and 755 torr. What is the pressure of the dry hydrogen?",
      0.9621,
      "atm",
    ],
    [
      "A 1.0 L bulb of He at 3.0 atm is connected to a 2.0 L bulb of Ne at 1.5 atm. What is the final pressure?",
      2,
      "atm",
    ],
    ["What volume of O2 is needed to burn 4.0 L of methane under the same conditions?", 8, "L"],
    ["What volume does 0.50 mol of gas occupy, if the molar volume is 24 dm3/mol?", 12, "L"],
  ],
};
