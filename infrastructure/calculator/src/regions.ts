import { defineRegion } from '@mullion/infrastructure';

/** Holds one view: the company's logo. */
export const companyRegion = defineRegion('CompanyRegion');

/** Holds one view: the application's heading. */
export const applicationRegion = defineRegion('ApplicationRegion');

/** Shows each of its views as a tab. */
export const mathRegion = defineRegion('MathRegion');
