// What kind of file some bytes are.
import { ModelError } from "../model/finding.ts";
import { decodeText } from "./text.ts";

export const IMPORT_KINDS = ["inp", "msh", "dxf", "svg"] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

const READS = "Hourglass opens its own .json models, .inp decks, .msh meshes, and .dxf and .svg outlines.";
const MESH_IT = "Mesh it in Gmsh, and open the .msh file.";
const TRACE_IT = "Save the outline as DXF or SVG, and open that.";

/** Files that people will try: what each is, how it starts, its endings, and what to do about it. */
const FOREIGN: [what: string, start: RegExp | undefined, endings: string, advice: string][] = [
  ["a STEP file", /^\s*ISO-10303-21/, "step stp", MESH_IT],
  ["an IGES file", /^.{72}S[ 0]{6}1\s/, "iges igs", MESH_IT],
  ["an STL surface", /^\s*solid\b.*\s+facet\s/i, "stl", `It has no elements inside. ${MESH_IT}`],
  ["a Gmsh script", undefined, "geo", MESH_IT],
  ["a DWG drawing", /^AC10\d\d/, "dwg", "Save it as DXF, and open that."],
  ["a PDF document", /^%PDF-/, "pdf", TRACE_IT],
  ["an image", /^(‰PNG|ÿØÿ|GIF8[79]a|RIFF.{4}WEBP)/s, "png jpg jpeg gif webp bmp tif tiff", TRACE_IT],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are the formats' signatures.
  ["a compressed archive", /^(PK\x03\x04|\x1f‹|7z¼¯|Rar!)/, "zip gz 7z rar svgz", "Unpack it, and open what it holds."],
  ["a file of results", /^(%%MatrixMarket|# vtk )|<VTKFile\b/, "vtu vtk mtx frd odb csv", READS],
  ["a web page", /^\s*<(!doctype html|html)\b/i, "html htm", READS],
];

/** How each format that we read starts. None can be taken for another. */
const STARTS: [ImportKind | "model", RegExp][] = [
  ["model", /^\s*([{[]|\/[/*]|([a-z]+:\/\/[^\s#]*)?#(m|example|lesson)=)/i],
  ["inp", /^\s*\*/],
  ["msh", /^\s*\$(MeshFormat|Comments|NOD|PhysicalNames)/],
  ["dxf", /^(AutoCAD Binary DXF|\s*(0\s+SECTION|999\s*[\r\n]))/],
  ["svg", /^\s*<(?!!doctype html|html)[\s\S]*(?<=<(\w+:)?)svg\b/i],
];

const HEAD_BYTES = 2 ** 14;

export const endingOf = (name: string): string => /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? "";

/** A file's name without its folders. */
export const baseName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);

/**
 * Content that says what it is counts for more than the ending: CalculiX's own tools write decks that end in .msh.
 * Where it says nothing, the ending chooses the reader, which can then name the line at fault.
 */
export function kindOf(bytes: Uint8Array, name = ""): ImportKind | "model" {
  const head = decodeText(bytes.subarray(0, HEAD_BYTES)).text.replace(/^\uFEFF+/, "");
  if (bytes.length <= HEAD_BYTES && head.trim() === "") throw new ModelError("The file is empty.");
  const ending = endingOf(name);
  // A binary STL file has no signature, but its length follows from the count of its triangles.
  const isStl =
    bytes.length > 84 && bytes.length === 84 + 50 * new DataView(bytes.buffer, bytes.byteOffset).getUint32(80, true);
  // A Gmsh script has comments as a model file has.
  const stated = isStl || ending === "geo" ? undefined : STARTS.find(([, start]) => start.test(head))?.[0];
  if (stated) return stated;
  const foreign =
    FOREIGN.find(([, start]) => start?.test(head)) ??
    FOREIGN.find(([, , endings]) => endings.split(" ").includes(isStl ? "stl" : ending));
  if (foreign) throw new ModelError(`This is ${foreign[0]}, which Hourglass does not read. ${foreign[3]}`);
  const named = ending === "json" ? "model" : IMPORT_KINDS.find((kind) => kind === ending);
  if (named) return named;
  throw new ModelError(`This is no kind of file that Hourglass knows. ${READS}`);
}
