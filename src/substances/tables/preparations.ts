/** What a teaching lab makes by acetylating or esterifying: two reactants, and then the products. All are named as the table of reagents has them. */
export const PREPARATIONS: readonly (readonly [string, string, ...products: string[]])[] = [
  ["salicylic acid", "acetic anhydride", "aspirin", "acetic acid"],
  ["4-aminophenol", "acetic anhydride", "paracetamol", "acetic acid"],
  ["aniline", "acetic anhydride", "acetanilide", "acetic acid"],
  ["ethanol", "acetic anhydride", "ethyl acetate", "acetic acid"],
  ["methanol", "acetic anhydride", "methyl acetate", "acetic acid"],
  ["salicylic acid", "methanol", "methyl salicylate"],
  ["benzoic acid", "methanol", "methyl benzoate"],
  ["benzoic acid", "ethanol", "ethyl benzoate"],
];
