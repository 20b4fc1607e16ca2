import { vi } from "vitest";

// The engine keeps no state that a test could change, and stays loaded.
vi.resetModules();
