export interface Example {
  model: { title: string };
  summary: string;
  /** Link settings. */
  view?: string;
}
