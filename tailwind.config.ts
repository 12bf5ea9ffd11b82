import type { Config } from "tailwindcss";

/** Colours are named for their job. `app/globals.css` gives each a light and a dark value. */
const COLOURS = [
  ...["page", "side", "card", "hover", "line", "edge", "ink", "muted"],
  ...["accent", "accent-ink", "accent-soft", "on-accent"],
  ...["danger", "danger-soft", "warn", "warn-soft", "info", "info-soft"],
];

export default {
  content: ["./app/**/*.tsx", "./components/**/*.{ts,tsx}"],
  theme: {
    extend: {
      colors: Object.fromEntries(COLOURS.map((name) => [name, `var(--${name})`])),
      fontFamily: { sans: ["Inter Variable", "system-ui", "sans-serif"] },
    },
  },
} satisfies Config;
