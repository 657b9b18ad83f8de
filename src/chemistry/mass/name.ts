// The name of a formula. No name is given unless the reader of names makes that formula of it again.

import { type Species, sameComposition } from "../../notation/equation.js";
import { readName } from "../../reader/term/name.js";
import { type Naming, namingOf } from "../../substances/names/naming.js";

/** Whether the name means this substance, and as likely no other. */
function readsBack(name: string, one: Species): boolean {
  const meant = readName(name).filter(({ rank }) => rank === 0);
  const isIsomer = ({ reagent }: Species): boolean =>
    Boolean(reagent && one.reagent && reagent !== one.reagent);
  return (
    meant.length > 0 && meant.every(({ species }) => sameComposition(species, one) && !isIsomer(species))
  );
}

/** There is none where the first name does not read back, since the others are only its alternatives. */
export function nameOf(one: Species): Naming | undefined {
  const { names, why } = namingOf(one);
  const sure = names.filter((name) => readsBack(name, one));
  return sure.length > 0 && sure[0] === names[0] ? { names: sure, why } : undefined;
}
