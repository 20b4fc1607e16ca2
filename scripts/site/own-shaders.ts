import type { Plugin } from "vite";

/** three.js puts these two into every program. */
const KEPT = /^(colorspace|tonemapping)_pars_fragment$/;
const SHADER = /^(var (\w+_(?:fragment|vertex)\w*|common|packing|bsdfs) = |const (?:vertex|fragment)\$\w+ = )".*";$/gm;

/** Hourglass draws with shaders of its own, so those of three's built-in materials are left out of the site. */
export const ownShaders = (): Plugin => ({
  name: "own-shaders",
  transform: {
    filter: { id: /three\.module\.js$/ },
    handler: (code) => ({
      code: code.replace(SHADER, (whole, start: string, name = "") =>
        KEPT.test(name) ? whole : `${start}"#error Left out by scripts/site/own-shaders.ts";`,
      ),
      map: null,
    }),
  },
});
