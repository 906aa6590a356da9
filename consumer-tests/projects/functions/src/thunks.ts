import { rate } from './rates.js';

type Dispatch = (action: unknown) => void;

export const refresh = () => (dispatch: Dispatch) => dispatch(rate('usd'));
export const choose = (currency: string) => (dispatch: Dispatch) => dispatch(new Map([[currency, rate]]));
