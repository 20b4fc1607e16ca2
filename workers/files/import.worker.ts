import { expose } from "comlink";
import type { Imported } from "../../src/formats/imported.ts";
import { readModel } from "../../src/formats/json.ts";
import { baseName } from "../../src/formats/kinds.ts";
import { readAnyFile, titleFrom } from "../../src/formats/read.ts";
import { checkFileSize, decodeText } from "../../src/formats/text.ts";
import { type Finding, findingOf, ModelError } from "../../src/model/finding.ts";
import { LIMITS } from "../../src/model/limits.ts";
import type { ImportApi, Parsed } from "./protocol.ts";

/** Only a worker has it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

function bytesOf(file: File): Uint8Array {
  checkFileSize(file.size);
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file));
  } catch {
    throw new ModelError(`The browser cannot read ${file.name}. It may be a folder, or have been moved.`);
  }
}

/** A browser tells no folders, and a deck from Windows may spell a name in another case. */
const keyOf = (name: string): string => baseName(name.trim()).toLowerCase();

function parsed(read: () => Imported, advice = (): string => ""): Parsed | Finding {
  try {
    const { model, remarks } = read();
    return { json: JSON.stringify(model), remarks };
  } catch (error) {
    const finding = findingOf(error);
    return { ...finding, message: finding.message + advice() };
  }
}

const api: ImportApi = {
  async principals(files) {
    const included = new Set<string>();
    for (const file of files.length > 1 ? files.filter(({ size }) => size <= LIMITS.fileBytes) : []) {
      const { text } = decodeText(new Uint8Array(await file.arrayBuffer().catch(() => new ArrayBuffer(0))));
      for (const [, quoted, bare] of text.matchAll(
        /^[ \t]*\*[a-z][^\n]*?input[ \t]*=[ \t]*(?:"([^"\n]*)"|([^,\n]*))/gim,
      ))
        included.add(keyOf(quoted ?? bare));
    }
    const own = [...files.keys()].filter((i) => !included.has(keyOf(files[i].name)));
    // Files that all include each other are left to the reader, which says so.
    return own.length > 0 ? own : [0];
  },
  read(files, index) {
    let missing = false;
    const includes = (name: string): Uint8Array | undefined => {
      const file =
        files.find((each) => each.name === baseName(name)) ?? files.find((each) => keyOf(each.name) === keyOf(name));
      missing = !file;
      return file && bytesOf(file);
    };
    return parsed(
      () => {
        const { name } = files[index];
        const { model, remarks } = readAnyFile(bytesOf(files[index]), { name, includes });
        return { model: { ...model, title: model.title || titleFrom(name) }, remarks };
      },
      () => (missing ? " Choose or drop the deck together with the files that it includes." : ""),
    );
  },
  restore: (text) => parsed(() => ({ model: readModel(text), remarks: [] })),
};

expose(api);
