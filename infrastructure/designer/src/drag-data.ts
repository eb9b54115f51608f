/** The format of a drag from the toolbox. Its data is the name of a control type. */
export const newControlFormat = 'application/x-mullion-control-type';
