// What it takes to warm, melt and boil a substance.

/** In J/(g K) near 25 °C, for the state that is given. Ice is taken a little below 0 °C, and steam a little above 100 °C. */
export const SPECIFIC_HEATS = `
H2O(l) 4.184 | H2O(s) 2.09 | H2O(g) 2.01
Li(s) 3.58 | Be(s) 1.825 | Na(s) 1.228 | Mg(s) 1.023 | Al(s) 0.897 | Si(s) 0.712 | K(s) 0.757 | Ca(s) 0.647 | Ti(s) 0.523
Cr(s) 0.449 | Mn(s) 0.479 | Fe(s) 0.449 | Co(s) 0.421 | Ni(s) 0.444 | Cu(s) 0.385 | Zn(s) 0.388 | Ag(s) 0.235 | Cd(s) 0.232
Sn(s) 0.227 | Sb(s) 0.207 | W(s) 0.132 | Pt(s) 0.133 | Au(s) 0.129 | Hg(l) 0.140 | Pb(s) 0.129 | Bi(s) 0.122 | C(s) 0.709
H2(g) 14.3 | He(g) 5.193 | N2(g) 1.040 | O2(g) 0.918 | Ne(g) 1.030 | Ar(g) 0.520 | CO2(g) 0.843 | CH4(g) 2.22 | NH3(g) 2.06
NaCl(s) 0.864 | CH3OH(l) 2.53 | C2H5OH(l) 2.44 ethanol | C6H6(l) 1.74 benzene | C3H6O(l) 2.17 acetone`;

/** The melting point (°C) and heat of fusion (kJ/mol), then the same for boiling at 1 atm. A dash is a figure that we lack. */
export const CHANGES_OF_STATE = `
H2O 0 6.01 100 40.7
NH3 -77.7 5.66 -33.3 23.3
CH4 -182.5 0.94 -161.5 8.19
CH3OH -97.5 3.22 64.6 35.2
C2H5OH -114.1 4.93 78.3 38.6 ethanol
C3H6O -94.7 5.77 56.1 29.1 acetone
C6H6 5.5 9.87 80.1 30.7 benzene
N2 -210.0 0.71 -195.8 5.57
O2 -218.8 0.44 -183.0 6.82
Hg -38.8 2.29 356.6 59.1
Na 97.8 2.60 - -
Al 660.3 10.7 2519 294
Fe 1538 13.8 - -
Cu 1084.6 13.3 - -
Zn 419.5 7.32 - -
Ag 961.8 11.3 - -
Sn 231.9 7.15 - -
Au 1064.2 12.6 - -
Pb 327.5 4.77 1749 179.5
NaCl 800.7 28.2 - -`;
