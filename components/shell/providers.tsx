"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { useEffect, useState, type ReactNode } from "react";
import { Toaster } from "sonner";
import { AppError } from "@/lib/common/errors";

const TOAST_COLOURS = {
  "--normal-bg": "var(--card)",
  "--normal-text": "var(--ink)",
  "--normal-border": "var(--edge)",
  fontFamily: "inherit",
};

const worthRetrying = (failures: number, error: Error): boolean =>
  failures < 2 && !(error instanceof AppError && error.status < 500);

export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [queries] = useState(
    () => new QueryClient({ defaultOptions: { queries: { retry: worthRetrying } } }),
  );
  useEffect(() => document.documentElement.setAttribute("data-ready", ""), []);
  return (
    <QueryClientProvider client={queries}>
      {children}
      <Toaster
        position="top-right"
        offset={12}
        mobileOffset={4}
        duration={3000}
        className="*:pointer-events-none! print:hidden"
        style={TOAST_COLOURS}
      />
    </QueryClientProvider>
  );
}
