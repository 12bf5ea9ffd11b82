import type { ReactNode } from "react";

export function Logo(): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 32 32" className="size-8 shrink-0">
      <rect width="32" height="32" rx="8" fill="#16734a" />
      <path d="M10 25V14a6 6 0 0 1 12 0v11z" fill="#fff" />
      <circle cx="18.6" cy="18" r="1.3" fill="#16734a" />
    </svg>
  );
}
