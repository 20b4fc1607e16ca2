/** For the undashed series, in order. The first is the theme's accent. */
export const SERIES_COLOURS = {
  light: ["#4f51d8", "#d9540b", "#0b8a5f", "#c2278f", "#0b8fb8", "#9a7400", "#272b36", "#8a4b2d"],
  dark: ["#a3a5ff", "#ff9c66", "#56d6a6", "#ff8ad0", "#5ccdf0", "#e8cf5a", "#dfe2ea", "#c49a7c"],
};
