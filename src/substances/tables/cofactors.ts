import { entriesOf } from "../../base/table.js";

export interface Cofactor {
  readonly formula: string;
  readonly charge: number;
  /** The part that a reaction carries through whole, and the atoms that this form has besides. */
  readonly carried?: { readonly core: string; readonly rest: string };
}

// Name, formula, charge, and for a carrier its core and the rest. Phosphates are uncharged unless a charge is typed.
const TABLE = `
NAD C21H28N7O14P2 1 NAD | NAD C21H27N7O14P2 0 NAD | NADH C21H29N7O14P2 0 NAD H | NADH2 C21H29N7O14P2 0 NAD H2
NADP C21H29N7O17P3 1 NADP | NADP C21H28N7O17P3 0 NADP | NADPH C21H30N7O17P3 0 NADP H | NADPH2 C21H30N7O17P3 0 NADP H2
FAD C27H33N9O15P2 0 FAD | FADH2 C27H35N9O15P2 0 FAD H2 | FMN C17H21N4O9P 0 FMN | FMNH2 C17H23N4O9P 0 FMN H2
ATP C10H16N5O13P3 0 adenosyl H4P3O10 | ADP C10H15N5O10P2 0 adenosyl H3P2O7 | AMP C10H14N5O7P 0 adenosyl H2PO4
GTP C10H16N5O14P3 0 guanosyl H4P3O10 | GDP C10H15N5O11P2 0 guanosyl H3P2O7 | GMP C10H14N5O8P 0 guanosyl H2PO4
UTP C9H15N2O15P3 0 uridyl H4P3O10 | UDP C9H14N2O12P2 0 uridyl H3P2O7 | UMP C9H13N2O9P 0 uridyl H2PO4
CTP C9H16N3O14P3 0 cytidyl H4P3O10 | CDP C9H15N3O11P2 0 cytidyl H3P2O7 | CMP C9H14N3O8P 0 cytidyl H2PO4
CoA C21H36N7O16P3S 0 CoA H | CoASH C21H36N7O16P3S 0 CoA H | CoA-SH C21H36N7O16P3S 0 CoA H
HSCoA C21H36N7O16P3S 0 CoA H | HS-CoA C21H36N7O16P3S 0 CoA H
acetyl-CoA C23H38N7O17P3S 0 CoA C2H3O | succinyl-CoA C25H40N7O19P3S 0 CoA C4H5O3
dATP C10H16N5O12P3 0 | dGTP C10H16N5O13P3 0 | dCTP C9H16N3O13P3 0 | dTTP C10H17N2O14P3 0
Pi H3PO4 0 | Pᵢ H3PO4 0 | PPi H4P2O7 0 | PPᵢ H4P2O7 0
pyruvate C3H3O3 -1 | lactate C3H5O3 -1 | succinate C4H4O4 -2 | fumarate C4H2O4 -2 | malate C4H4O5 -2
oxaloacetate C4H2O5 -2 | isocitrate C6H5O7 -3`;

/** What biochemists write by name. NAD has two forms, so each name has a list. */
export const COFACTORS = new Map<string, Cofactor[]>();
for (const entry of entriesOf(TABLE)) {
  const [name, formula, charge, core, rest = ""] = entry.split(" ");
  const cofactor = { formula, charge: Number(charge), carried: core ? { core, rest } : undefined };
  COFACTORS.set(name, [...(COFACTORS.get(name) ?? []), cofactor]);
}
