export const FLAG: boolean = false;

export const flagInOwnFile = (): boolean => FLAG;
