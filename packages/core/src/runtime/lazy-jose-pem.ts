// Load this file only with import(). jose needs TextEncoder as it loads, which Jest's jsdom lacks.
export { importSPKI, importX509 } from 'jose/key/import';
