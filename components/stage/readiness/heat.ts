/** Six steps from nobody to everybody. Only a full share gets the last, so that it stands out. */
export const heatOf = (share: number): string => `heat-${share >= 0.9999 ? 5 : Math.ceil(share * 4)}`;
