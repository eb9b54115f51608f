// All that needs neither React nor Mullion, for a module on any framework.
export { createFormats } from './create-formats.ts';
export { readLanguage, watchLanguage, type Language } from './language.ts';
export { orderChanged, type OrderChanged } from './order-changed.ts';
export { ApiError, request, sessionEnded } from './request.ts';
export { explainSaveFailure, saveOrder, type SaveFailure } from './save-order.ts';
export { signingOut } from './signing-out.ts';
