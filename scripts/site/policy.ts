import type { Plugin } from "vite";

const POLICY = [
  "default-src 'self'",
  // The solver's kernels are WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  // KaTeX sets formulas with style attributes.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** The policy is in the page, so it needs no header. The development server's own inline scripts would break it. */
export const contentSecurityPolicy = (): Plugin => ({
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(/<meta charset.*/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
});
