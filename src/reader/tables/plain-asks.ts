// The words that a plain question about one substance may have. Any other word asks something else of it:
// "name the anion in NaCl", "is CaCO3 soluble in acid".

import { setOf } from "../../base/table.js";

const COURTESY = `a an the this that these those it its is are be would will do does can could should i you we me my s
what whats how of for to and or each all following below given here please pls plz hey hi hello help thanks thx
know need want tell say give write state determine find provide identify chemistry homework again so ok someone anyone
compound compounds substance substances chemical formula formulas formulae with has have having whose ionic solid`;

export const ASKS_A_NAME = setOf(`${COURTESY} name names named naming called call stand stands mean iupac
systematic stock system using use proper properly correct correctly full nomenclature covalent molecular binary inorganic
ion ions polyatomic acid acids base bases salt salts hydrate hydrates hydrated molecule molecules element symbol
aq aqueous gas as roman numeral numerals in words out`);

export const ASKS_IF_SOLUBLE =
  setOf(`${COURTESY} soluble insoluble solubility dissolve dissolves in if whether
which not predict classify decide as rule rules table using use by according based on salt salts aqueous`);

export const ASKS_FOR_A_SALT =
  setOf(`${COURTESY} name proper correct ion ions cation anion pair pairs two from
between by when form forms formed make makes made combine combined combining containing contains composed salt neutral`);

export const ASKS_LOWEST_TERMS = setOf(
  `${COURTESY} empirical simplest molecular molecule if calculate deduce work out acid corresponding`,
);

/** Words for taking the subscripts down to their lowest terms. */
export const ASKS_EMPIRICAL = /empirical|simplest/;
