export const THEME_COOKIE = "greenroom.theme";

export type Theme = "light" | "dark" | "system";

/** A cookie rather than local storage, so that the server draws the first frame in the right colours. */
export function chooseTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  document.cookie = `${THEME_COOKIE}=${theme}; path=/; max-age=31536000; samesite=lax`;
}
