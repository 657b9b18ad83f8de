/** The freezing point (°C) and Kf (K·kg/mol) of a solvent, then its boiling point and Kb. A dash is a figure that we lack. */
export const SOLVENT_CONSTANTS = `
H2O 0 1.86 100 0.512
C6H6 5.5 5.12 80.1 2.53 benzene
C6H12 6.5 20.0 80.7 2.79 cyclohexane
CHCl3 -63.5 4.68 61.2 3.63
CCl4 -22.8 29.8 76.8 5.02
CS2 -111.6 3.83 46.2 2.34
C2H5OH -114.1 1.99 78.3 1.22 ethanol
CH3COOH 16.6 3.90 118.1 3.07 acetic acid
C6H5NO2 5.7 - 210.8 5.24 nitrobenzene
C10H8 80.2 6.94 - - naphthalene`;
