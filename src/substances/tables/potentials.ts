/** Standard reduction potentials in V at 25 °C: what is reduced, what it becomes, the electrons for one of it, and E°. */
export const REDUCTION_POTENTIALS = `
Li^+ Li 1 -3.04 | K^+ K 1 -2.93 | Ba^2+ Ba 2 -2.91 | Sr^2+ Sr 2 -2.89 | Ca^2+ Ca 2 -2.87 | Na^+ Na 1 -2.71
Mg^2+ Mg 2 -2.372 | Al^3+ Al 3 -1.662 | Mn^2+ Mn 2 -1.185 | Zn^2+ Zn 2 -0.762 | Cr^3+ Cr 3 -0.744 | Fe^2+ Fe 2 -0.447
Cd^2+ Cd 2 -0.403 | Co^2+ Co 2 -0.28 | Ni^2+ Ni 2 -0.257 | Sn^2+ Sn 2 -0.138 | Pb^2+ Pb 2 -0.126 | H^+ H2 1 0
Cu^2+ Cu 2 0.342 | Ag^+ Ag 1 0.800 | Hg^2+ Hg 2 0.851 | Au^3+ Au 3 1.498
Fe^3+ Fe 3 -0.037 | Sn^4+ Sn^2+ 2 0.151 | Cu^2+ Cu^+ 1 0.153 | Cu^+ Cu 1 0.521 | Fe^3+ Fe^2+ 1 0.771 | Cr^3+ Cr^2+ 1 -0.407
I2 I^- 2 0.536 | Br2 Br^- 2 1.066 | Cl2 Cl^- 2 1.358 | F2 F^- 2 2.866 | O2 H2O 4 1.229 | O2 OH^- 4 0.401 | H2O2 H2O 2 1.776
MnO4^- Mn^2+ 5 1.507 | Cr2O7^2- Cr^3+ 6 1.36 | NO3^- NO 3 0.957 | MnO2 Mn^2+ 2 1.224 | AgCl Ag 1 0.222`;
