export const TYPESCRIPT_NAME = /\.(?:[cm]?ts|tsx)$/
/** The files in which `<` may open a JSX element. */
export const JSX_NAME = /\.(?:[cm]?jsx?|tsx)$/
