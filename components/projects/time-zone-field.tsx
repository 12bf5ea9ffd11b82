"use client";

import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/fields";
import { useHydrated } from "@/components/ui/use-hydrated";

export function TimeZoneField({ current }: { current: string }): ReactNode {
  // The server's list of zones need not be the browser's.
  const known = useHydrated() ? Intl.supportedValuesOf("timeZone") : [];
  const options = [...new Set([current, "UTC", ...known])]
    .sort()
    .map((value) => ({ value, label: value.replaceAll("_", " ") }));
  return (
    <SelectField
      name="timeZone"
      label="Time zone"
      options={options}
      hint="Every time in the project is shown in this zone."
    />
  );
}
