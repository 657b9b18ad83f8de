import { anyOf } from "../../base/pattern.js";
import { setOf } from "../../base/table.js";

/** In the order of their atomic numbers, from 1. */
export const SYMBOLS = [
  ...setOf(`H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr
Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu
Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr
Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts Og`),
];

export interface Particle {
  readonly symbol: string;
  readonly massNumber: number;
  readonly atomicNumber: number;
  /** For one that is not called by its element and mass number. */
  readonly name?: string;
  /** An excited nucleus, as in Tc-99m. */
  readonly isExcited?: boolean;
}

const particle = (name: string, symbol: string, massNumber: number, atomicNumber: number): Particle => ({
  name,
  symbol,
  massNumber,
  atomicNumber,
});

export const NEUTRON = particle("neutron", "n", 1, 0);
export const PROTON = particle("proton", "H", 1, 1);
export const ALPHA = particle("alpha particle", "He", 4, 2);
export const ELECTRON = particle("electron", "e", 0, -1);
export const POSITRON = particle("positron", "e", 0, 1);
export const GAMMA = particle("gamma ray", "γ", 0, 0);
export const NEUTRINO = particle("neutrino", "ν", 0, 0);
export const ANTINEUTRINO = particle("antineutrino", "ν̄", 0, 0);

/** No reaction has more of one particle, so 310n is three neutrons. */
export const MOST_OF_A_KIND = 20;

/** Each particle with its spellings. Where two share one, a sign or an atomic number decides, or else the first. */
export const PARTICLES: readonly (readonly [Particle, ReadonlySet<string>])[] = [
  [NEUTRON, setOf("n neutron")],
  [{ ...PROTON, symbol: "p" }, setOf("p proton")],
  [particle("deuteron", "H", 2, 1), setOf("d D deuteron deuterium")],
  [particle("triton", "H", 3, 1), setOf("t T triton tritium")],
  [ALPHA, setOf("α a alpha")],
  [ELECTRON, setOf("e β ß b B beta electron betaminus")],
  [POSITRON, setOf("e β ß b B beta positron betaplus")],
  [GAMMA, setOf("γ ɣ g y gamma photon hν hv")],
  [NEUTRINO, setOf("ν v νe ve nu neutrino electronneutrino")],
  [ANTINEUTRINO, setOf("ν̄ v̄ ν̄e v̄e ν̅ v̅ ν̅e ῡ ṽ antineutrino antiν antiv electronantineutrino")],
];

/** What may follow a particle's name. */
export const AFTER_A_NAME = /(?:particle|ray|radiation|photon|nucleus|nuclei|atom)?s?$/;

/** Letters that stand for an unknown particle. Y is yttrium wherever it has a mass number of yttrium. */
export const UNKNOWNS = setOf("X x Y Z A Q R E M ? particle nuclide");

/** What is given off and has no numbers to count. */
export const ENERGY = /^(?:energy|heat|[\d.]+ ?(?:[kMG]?eV|k?J))$/i;

/** Each decay that has a name, with the particle that it gives off or takes in. The more exact names come first. */
export const DECAYS: readonly {
  readonly name: string;
  readonly words: RegExp;
  readonly particle: Particle;
  readonly captures?: boolean;
}[] = [
  {
    name: "electron capture",
    words: anyOf(/(?:electron|k|e-?)[- ]capture/, /captur(?:es|ing|e of) an electron/),
    particle: ELECTRON,
    captures: true,
  },
  {
    name: "neutron capture",
    words: anyOf(/neutron[- ](?:capture|absorption)/, /(?:captures|absorbs) a neutron/),
    particle: NEUTRON,
    captures: true,
  },
  {
    name: "positron emission",
    words: anyOf(/positrons?/, /(?:beta|β|b)(?:[- ]?(?:plus|positive)| ?\^?\{?\+\}?)/, /positive beta/),
    particle: POSITRON,
  },
  {
    name: "beta decay",
    words: anyOf(/(?:negative )?(?:beta|β)(?:[- ]?(?:minus|negative)| ?\^\{?-\}?)?/, /electron(?= emission)/),
    particle: ELECTRON,
  },
  { name: "alpha decay", words: /alpha|α/, particle: ALPHA },
  { name: "gamma decay", words: /gamma|γ/, particle: GAMMA },
  {
    name: "neutron emission",
    words: /neutron(?= emission| decay)|(?<=emits (?:a|one|two) )neutrons?/,
    particle: NEUTRON,
  },
  {
    name: "proton emission",
    words: /proton(?= emission| decay)|(?<=emits (?:a|one|two) )protons?/,
    particle: PROTON,
  },
];

/** The words of a sentence that names a decay, beside those that say nothing. Any other may change what is asked. */
export const DECAY_WORDS = setOf(
  `decay decays decayed decaying emission emissions emit emits emitting emitted emitter undergo undergoes undergoing
releases loses radioactive radioisotope radiation ray rays via through followed after daughter element atom
produced formed forms results result resulting becomes become happens describe describes describing showing
represent representing process will new get`,
);

/** Without one of these, an "alpha" is a term of an equation. */
export const NAMES_A_DECAY = /decay|emi[ts]|captur|absor|undergo|releases|loses/i;

/** What follows the nucleus that decays, and what stands before it. */
export const AFTER_THE_PARENT =
  /^(?: nucleus| atom)?,? (?:undergo\w*|emit\w*|decay\w*|captur\w+|absorbs|releases|loses|becomes?|is an? \S+ emitter)/i;
export const BEFORE_THE_PARENT =
  /\b(?:of|by|for|from|in)(?: an?| the)?(?: isotope| nuclide| radioactive)? $/i;

export const NUMBER_WORDS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
