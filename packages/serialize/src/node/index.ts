export { load, openArchive } from './open';
export { save, saveArchive, type SaveOptions } from './save';
