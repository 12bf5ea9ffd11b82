"use client";

import type { ReactNode } from "react";
import { Doorstep } from "@/components/shell/doorstep";
import { Button } from "@/components/ui/button";

export default function ErrorPage(): ReactNode {
  return (
    <Doorstep
      title="Something went wrong"
      description="This page could not be shown. Nothing was changed."
      footer={<Button variant="primary" label="Try again" onClick={() => window.location.reload()} />}
    />
  );
}
