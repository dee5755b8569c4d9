export { Archive, type ArchiveEntry, type ArchiveRecord } from './archive';
export { ArchiveWriter, serializeArchive, type ArchiveContents } from './archive-writer';
export type { ByteSource } from './bytes';
export { fingerprint } from './checksum';
export { FormatError, type FormatFault } from './format-error';
export type { Structure } from './schema';
export { isPalFile, type Bytes } from './sections';
export { deserialize, serialize, type StructureClass } from './serialize';
