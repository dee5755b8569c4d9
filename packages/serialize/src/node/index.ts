export { load, openArchive } from './open';
export { save, saveArchive, saveStream, type SaveOptions } from './save';
