/** Of the nuclides that courses set problems on, each with its unit. */
export const HALF_LIVES = `
3H 12.32 years | 14C 5730 years | 18F 109.8 min | 24Na 15.0 h | 32P 14.3 days | 40K 1.25e9 years | 60Co 5.27 years
90Sr 28.8 years | 131I 8.02 days | 137Cs 30.1 years | 210Po 138.4 days | 222Rn 3.82 days | 226Ra 1600 years
235U 7.04e8 years | 238U 4.47e9 years | 239Pu 24100 years | 241Am 432 years`;
