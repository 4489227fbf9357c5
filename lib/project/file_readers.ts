// The readers of other files than the project. Their libraries are slow to load, so the command
// imports this only for a project that names such files.
import { readCatalogue } from "./catalogue/read_catalogue.ts";
import { readGlyphFiles, readLetterFiles, readPictures } from "./read_imports.ts";

export interface FileReaders {
  readonly readCatalogue: typeof readCatalogue;
  readonly readGlyphFiles: typeof readGlyphFiles;
  readonly readLetterFiles: typeof readLetterFiles;
  readonly readPictures: typeof readPictures;
}

export const FILE_READERS: FileReaders = {
  readCatalogue,
  readGlyphFiles,
  readLetterFiles,
  readPictures,
};
